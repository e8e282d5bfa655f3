#include "shell/ui/widgets.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"

namespace lowline::ui {

namespace {

constexpr float icon_room = 20;

std::optional<int> index_from(int id, int most) {
  const std::optional<std::string> text = mirror().activation(id);
  if (!text || text->empty()) return std::nullopt;
  return std::clamp(std::stoi(*text), 0, most);
}

std::optional<int> add_select(Rect rect, const ControlName& name, const std::vector<std::string>& options, int index) {
  const int id =
      mirror().add({"select", name.words, rect, name.id, std::nullopt, "", options, static_cast<double>(index)});
  return index_from(id, static_cast<int>(options.size()) - 1);
}

void draw_button(Rect rect, const std::string& text, const ButtonStyle& style) {
  const bool lit = style.enabled && hovered(rect);
  const bool primary = style.look == Look::primary && style.enabled;
  if (primary) {
    fill(rect, faded(theme().accent, lit ? 225 : 255), radius);
  } else if (style.look != Look::quiet) {
    card(rect, lit ? theme().hover : theme().panel, faded(theme().edge, style.enabled ? 150 : 70));
  } else if (lit || style.open == true) {
    fill(rect, theme().hover, radius);
  }
  const ImU32 colour = primary ? theme().on_accent : faded(theme().ink, style.enabled ? 255 : 100);
  const Face face = style.look == Look::primary ? Face::strong : Face::body;
  if (style.icon == Icon::none) {
    draw_text(rect.inset(4, 0), text, {face, colour, Align::centre});
  } else if (text.empty()) {
    draw_icon(style.icon, rect.centre(), colour);
  } else {
    Rect content = rect.centred(std::min(rect.width, text_width(text, face) + icon_room + 2), rect.height);
    draw_icon(style.icon, content.cut_left(14, icon_room - 14).centre(), colour);
    draw_text(content, text, {face, colour});
  }
}

}  // namespace

bool hovered(Rect rect) {
  return !display().touch && ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(rect.min(), rect.max());
}

bool has_left_press() {
  constexpr float slack = 6;
  return ImGui::GetIO().MouseDragMaxDistanceSqr[0] >= slack * slack;
}

float button_width(std::string_view text, Icon icon) {
  return std::ceil(text_width(text)) + 24 + (icon == Icon::none ? 0 : icon_room);
}

bool button(Rect rect, const ControlName& name, const ButtonStyle& style) {
  draw_button(rect, style.shown.value_or(name.words), style);
  Node node{"button", name.words, rect, name.id};
  if (style.shown == "") node.hint = name.words;
  if (!style.enabled) node.flags.emplace_back("disabled");
  if (style.once) node.flags.emplace_back("once");
  if (style.open) node.flags.emplace_back(*style.open ? "open" : "closed");
  return mirror().activation(mirror().add(std::move(node))) && style.enabled;
}

bool icon_button(Rect rect, const ControlName& name, Icon icon, bool enabled) {
  return button(rect, name, {Look::quiet, icon, "", enabled});
}

bool delete_button(Rect rect, const ControlName& name) {
  if (hovered(rect)) fill(rect, theme().danger_soft, radius);
  draw_icon(Icon::close, rect.centre(), hovered(rect) ? theme().danger : theme().edge);
  Node node{"button", name.words, rect, name.id};
  node.flags = {"once"};
  return mirror().activation(mirror().add(std::move(node))).has_value();
}

bool hotspot(Rect rect, const ControlName& name, std::optional<bool> pressed) {
  Node node{"button", name.words, rect, name.id};
  if (pressed) node.flags.emplace_back(*pressed ? "on" : "off");
  return mirror().activation(mirror().add(std::move(node))).has_value();
}

bool was_pressed_with_shift() { return mirror().activation(mirror().last_id()) == "shift"; }

bool grip(Rect rect, const ControlName& name, bool pressed) {
  Node node{"button", name.words, rect, name.id};
  node.flags = {pressed ? "on" : "off", "grip"};
  return mirror().activation(mirror().add(std::move(node))).has_value();
}

std::optional<std::string> field(Rect rect, const ControlName& name, const std::string& value,
                                 const FieldStyle& style) {
  if (style.invalid) {
    card(rect, theme().danger_soft, theme().danger);
  } else if (!style.cell || hovered(rect)) {
    card(rect, theme().field, theme().edge);
  }
  const ImU32 colour = style.invalid ? theme().danger : value.empty() || style.quiet ? theme().muted : theme().ink;
  Rect text = rect.inset(7, 0);
  // A number grows to the left, and may use the padding there.
  if (style.number) text.cut_left(-6);
  draw_text(text, value.empty() ? style.placeholder : value,
            {Face::body, colour, style.number ? Align::right : Align::left});
  Node node{"textbox", name.words, rect, name.id, value};
  node.hint = style.reason;
  if (style.number) node.flags.emplace_back("right");
  if (style.number && !display().takes_fractions) node.flags.emplace_back("decimal");
  if (style.live) node.flags.emplace_back("live");

  if (style.invalid) node.flags.emplace_back("invalid");
  return mirror().activation(mirror().add(std::move(node)));
}

std::optional<std::string> text_area(Rect rect, const ControlName& name, const std::string& value, bool wraps) {
  Node node{"textarea", name.words, rect, name.id, value};
  if (wraps) node.flags.emplace_back("wrap");
  return mirror().activation(mirror().add(std::move(node)));
}

bool checkbox(Rect rect, const ControlName& name, bool on) {
  const bool captioned = rect.width > 60;
  Rect text = rect;
  const Rect box = (captioned ? text.cut_left(16, gap) : rect).centred(16, 16);
  fill(box, on ? theme().accent : hovered(rect) ? theme().hover : theme().field, 4);
  if (on) draw_icon(Icon::check, box.centre(), theme().on_accent);
  if (!on) outline(box, theme().edge, 4);
  if (captioned) draw_text(text, name.words);
  Node node{"checkbox", name.words, rect, name.id};
  node.flags = {on ? "on" : "off"};
  return mirror().activation(mirror().add(std::move(node))).has_value();
}

std::optional<int> select(Rect rect, const ControlName& name, const std::vector<std::string>& options, int index) {
  card(rect, hovered(rect) ? theme().hover : theme().field, theme().edge);
  Rect text = rect.inset(7, 0);
  draw_icon(Icon::down, text.cut_right(12, 2).centre(), theme().muted);
  draw_text(text, options[index]);
  return add_select(rect, name, options, index);
}

std::optional<int> cell_select(Rect rect, const ControlName& name, const std::vector<std::string>& options, int index,
                               const std::string& word) {
  if (hovered(rect)) card(rect, theme().hover, theme().edge);
  Rect inside = rect.inset(7, 0);
  const Rect arrow = inside.cut_right(10);
  if (hovered(rect) || display().touch) draw_icon(Icon::down, arrow.centre(), theme().muted);
  draw_text(inside, word.empty() ? "–" : word, {Face::body, word.empty() ? theme().muted : 0});
  return add_select(rect, name, options, index);
}

std::optional<int> slider(Rect rect, const ControlName& name, int value, int most, const std::string& value_text) {
  // The browser's unseen thumb is 16 pixels wide too.
  const Rect track = rect.inset(8, 0).with_height(4);
  const float filled = most > 0 ? track.width * value / most : 0;
  fill(track, theme().hatch, 2);
  fill({track.x, track.y, filled, track.height}, theme().accent, 2);
  pen().AddCircleFilled({track.x + filled, track.centre().y}, hovered(rect) ? 8 : 7, theme().accent);
  const Node node{
      "slider", name.words, rect, name.id, value_text, "", {}, static_cast<double>(value), static_cast<double>(most)};
  return index_from(mirror().add(node), most);
}

bool tab(Rect rect, const ControlName& name, bool is_chosen) {
  Node node{"tab", name.words, rect, name.id};
  node.flags = {is_chosen ? "on" : "off"};
  return mirror().activation(mirror().add(std::move(node))).has_value();
}

std::optional<int> tabs(Rect rect, const ControlName& name, const std::vector<std::string>& names, int index,
                        TabsOf kind) {
  fill(rect, theme().line, radius + 1);
  mirror().enter(mirror().add({"tablist", name.words, rect, name.id}), rect.min());
  std::vector<std::string> shown = names;
  for (std::size_t at = 0; kind == TabsOf::steps && at < shown.size(); ++at)
    shown[at].insert(0, std::to_string(at + 1) + "  ");
  const auto spare_in = [&](Face face) {
    float spare = rect.width;
    for (const std::string& text : shown) spare -= text_width(text, face);
    return spare / static_cast<float>(names.size());
  };
  const bool is_tight = spare_in(Face::body) < gap;
  const Face face = is_tight ? Face::caption : Face::body;
  const float spare = spare_in(face);
  std::optional<int> chosen;
  for (int at = 0; at < std::ssize(names); ++at) {
    const Rect cell = rect.cut_left(text_width(shown[at], face) + spare);
    const bool is_chosen = at == index;
    if (is_chosen || hovered(cell)) fill(cell.inset(2), faded(theme().panel, is_chosen ? 255 : 110), radius - 1);
    draw_text(cell.inset(-2, 0), shown[at],
              {is_chosen && !is_tight ? Face::strong : face, is_chosen ? theme().ink : theme().muted, Align::centre});
    if (tab(cell, {std::to_string(at), names[at]}, is_chosen)) chosen = at;
  }
  mirror().leave();
  return chosen;
}

void progress_bar(Rect rect, const ControlName& name, double share) {
  fill(rect, theme().line, rect.height / 2);
  fill({rect.x, rect.y, static_cast<float>(rect.width * share), rect.height}, theme().accent, rect.height / 2);
  mirror().add({"progress", name.words, rect, name.id, std::nullopt, "", {}, std::floor(share * 100)});
}

Surface surface(Rect rect, const char* key, const std::string& description) {
  mirror().add({"image", description, rect, key});
  ImGui::SetCursorScreenPos(rect.min());
  const bool released = ImGui::InvisibleButton(key, {std::max(1.F, rect.width), std::max(1.F, rect.height)});
  return {ImGui::IsItemHovered(), ImGui::IsItemActive(), released && !has_left_press()};
}

}  // namespace lowline::ui
