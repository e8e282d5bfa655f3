#include "shell/ui/containers.hpp"

#include <algorithm>
#include <functional>
#include <string>

#include "shell/ui/icons.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"

namespace lowline::ui {

Region::Region(const char* role, const std::string& name, Rect rect) {
  mirror().enter(mirror().add({role, name, rect}), rect.min());
}

Region::~Region() { mirror().leave(); }

Layer::Layer(const std::string& name, Rect rect) {
  ImGui::SetCursorScreenPos(rect.min());
  ImGui::BeginChild(name.c_str(), {std::max(1.F, rect.width), std::max(1.F, rect.height)}, ImGuiChildFlags_None,
                    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBackground);
}

Layer::~Layer() { ImGui::EndChild(); }

Scroller::Scroller(const std::string& name, Rect rect, float padding)
    : rect_(rect), layer_(name, rect), id_(mirror().add({"scroller", name, rect})) {
  Mirror::Scrolling& state = mirror().scrolling(id_);
  if (!state.moved) state.offset = std::clamp<double>(state.offset, 0, std::max(0.F, state.content - rect.height));
  top_ = rect.y - static_cast<float>(state.offset);
  content = {rect.x + padding, top_, rect.width - 2 * padding, rect.height};
  mirror().enter(id_, {rect.x, top_});
}

// NOLINTNEXTLINE(bugprone-exception-escape): only by running out of memory.
Scroller::~Scroller() {
  mirror().leave();
  Node& node = mirror().node(id_);
  node.most = mirror().scrolling(id_).content = used();
  if (used() > rect_.height + 1) node.flags.emplace_back("on");
  // Phones hide their scroll bars, so nothing else would say that there is more.
  if (display().touch && content.y > rect_.bottom() + 12 && rect_.height > 30) {
    const ImVec2 centre{rect_.right() - 10, rect_.bottom() - 9};
    pen().AddCircleFilled(centre, 8, theme().muted);
    draw_icon(Icon::down, centre, theme().panel);
  }
}

void Scroller::rows(int count, float height, const std::function<void(int, Rect)>& draw, int kept) {
  const Rect all = content.cut_top(count * height);
  // A row beyond each edge gives Tab somewhere to go, and the browser then scrolls to it.
  const int first = std::max(0, static_cast<int>((rect_.y - all.y) / height) - 1);
  const int end = std::min(count, static_cast<int>((rect_.bottom() - all.y) / height) + 3);
  const auto draw_row = [&](int row) {
    draw(row, {all.x, static_cast<float>(all.y + double{height} * row), all.width, height});
  };
  if (kept >= 0 && kept < std::min(first, count)) draw_row(kept);
  for (int row = first; row < end; ++row) draw_row(row);
  if (kept >= std::max(first, end) && kept < count) draw_row(kept);
}

void Scroller::scroll_to(float offset) const {
  Mirror::Scrolling& state = mirror().scrolling(id_);
  state.offset = std::max(0.F, offset);
  state.moved = true;
  display().animating = true;
}

void Scroller::reveal(float top, float height) const {
  const float offset = rect_.y - top_;
  if (top < offset) scroll_to(top);
  if (top + height > offset + rect_.height) scroll_to(top + height - rect_.height);
}

void draw_raised(Rect rect, ImU32 colour, ImU32 edge) {
  pen().PushClipRectFullScreen();
  for (int spread = 1; spread <= 8; ++spread) {
    const Rect shadow = rect.inset(-spread);
    fill({shadow.x, shadow.y + 3, shadow.width, shadow.height}, rgb(0, display().dark ? 12 : 4), radius + spread);
  }
  card(rect, colour, edge);
  pen().PopClipRect();
}

}  // namespace lowline::ui
