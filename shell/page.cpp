#include "shell/page.hpp"

#include <memory>
#include <span>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/panels/row_colours.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {
namespace {

constexpr float header_height = 52;

// Returns the room for messages.
Rect draw_screen(App& app, PageMemory& memory, Rect rect) {
  if (app.view.mode == Mode::saw) {
    // They come at the top, since the buttons must stay under the thumb.
    Rect measured = rect;
    const Rect messages = rect.cut_top(cut_room_for_messages(app.messages, measured, rect.height / 4).height);
    saw_view(app.viewer, app.job_stock, rect);
    return messages;
  }
  const Region panel("tabpanel", "Workspaces", rect);
  if (app.viewer.lecturing()) return lecture(app, memory.figure, rect);
  return app.view.workspace == Workspace::cut ? cut_workspace(app, memory, rect) : learn_workspace(app, memory, rect);
}

}  // namespace

void draw_page(App& app, PageMemory& memory) {
  const ImVec2 size = ImGui::GetIO().DisplaySize;
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = style.DisplaySafeAreaPadding = {0, 0};
  style.WindowBorderSize = style.PopupBorderSize = 0;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(size);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBackground);
  mirror().begin_frame();
  actions = &app.actions;
  display().now = app.platform.now();
  display().takes_fractions = app.job()->unit == Unit::inch;
  display().mark = app.editor.mark();
  const std::shared_ptr<const Shown> shown = app.viewer.shown();
  row_colours =
      shown && !app.view.generation && !app.classroom.puzzle ? shown->colours : std::span<const std::uint32_t>();
  memory.columns.follow(app.job(), app.view.workspace);
  Rect rect{0, 0, size.x, size.y};
  if ((!app.view.presenting || app.classroom.puzzle) && app.view.mode != Mode::saw)
    header(app, rect.cut_top(header_height));
  {
    const Region main("main", "", rect);
    const Rect messages = draw_screen(app, memory, rect);
    if (app.screen.popover == Popover::none) messages_panel(app.editor, app.platform, memory.notice, messages);
    popovers(app, memory, rect);
  }
  mirror().end_frame();
  ImGui::End();
  if (pointed_next.part < 0 && app.view.workspace == Workspace::cut) pointed_next.part = app.screen.chosen_part;
  const Pointed before = std::exchange(pointed, std::exchange(pointed_next, {}));
  if (before.part != pointed.part || before.piece != pointed.piece) display().animating = true;
}

}  // namespace lowline::ui
