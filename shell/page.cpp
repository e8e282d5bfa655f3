#include "shell/page.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/panels/row_colours.hpp"
#include "shell/state/opening.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

constexpr float method_width = 320;
constexpr float least_stage_width = 400;

Welcome welcome_of(App& app) {
  if (!is_first_screen(app)) return nullptr;
  return [&app](Rect rect) { welcome_card(app.classroom, rect); };
}

void method_column(App& app, Rect rect) {
  const Region region("region", "Method", rect);
  // Editing goes on beside the result of the search.
  const Mode mode = app.view.mode == Mode::edit ? Mode::pack : app.view.mode;
  const Rect row = rect.cut_top(control_height() + 22).inset(margin, 11);
  const std::vector<std::string> names{"Search", "Evolve", "Compare"};
  if (const auto chosen = tabs(row, "Modes", names, static_cast<int>(mode))) {
    later([&app, chosen] { app.viewer.choose_mode(static_cast<Mode>(*chosen)); });
  }
  const Region panel("tabpanel", "Modes", rect);
  Scroller scroller(names[static_cast<int>(mode)] + " settings", rect, margin);
  if (mode == Mode::pack) pack_panel(app.viewer, app.editor, app.job_stock, scroller.content);
  if (mode == Mode::evolve) evolve_panel(app.viewer, scroller.content, welcome_of(app));
  if (mode == Mode::compare) compare_panel(app.viewer, scroller.content);
  scroller.content.cut_top(gap);
}

void stock_panel(App& app, PageMemory& memory, Rect rect) {
  Scroller scroller("Stock settings", rect, margin);
  material_cards(app.editor, app.viewer, app.shop, memory.materials, scroller);
  saw_settings(app.editor, scroller.content);
  shop_standing(app.job_stock, app.screen, scroller.content);
}

void job_column(App& app, PageMemory& memory, Rect rect) {
  Rect stock = rect.cut_bottom(rect.height * 0.4F);
  parts_table(app, memory.columns, rect, [&](Rect& room) {
    table_tools(app.editor, memory.columns, room);
    list_sources(app.lists, app.screen, room, gap);
  });
  fill(stock.cut_top(hairline()), theme().line);
  stock_panel(app, memory, stock);
}

// This and `one_column` return the room that messages lie over.
Rect columns(App& app, PageMemory& memory, Rect rect) {
  // Pieces are easier to move when they are large.
  const bool shows_job = app.view.mode != Mode::edit;
  const Rect left = rect.cut_left(shows_job ? full_width(memory.columns) : 0);
  const Rect right = rect.cut_right(method_width);
  fill(left, theme().panel);
  fill(right, theme().panel);
  fill(rect.cut_left(hairline()), theme().line);
  fill(rect.cut_right(hairline()), theme().line);
  if (shows_job) job_column(app, memory, left);
  rect = among_cards(app, memory.offer, rect, /*covers_table=*/false,
                     [&](Rect room) { stage_panel(app.viewer, memory.figure, room, nullptr); });
  method_column(app, right);
  rect.cut_bottom(control_height() + 24);
  return rect;
}

void chosen_pane(App& app, PageMemory& memory, Rect rect) {
  const CutStep pane = app.view.step;
  const Rect form = rect.centred(std::min(rect.width, 560.F), rect.height);
  const Region panel("tabpanel", "Parts of the page", rect);
  if (pane == CutStep::parts)
    parts_table(app, memory.columns, form, [&](Rect& room) {
      table_tools(app.editor, memory.columns, room);
      list_sources(app.lists, app.screen, room, gap);
    });
  if (pane == CutStep::materials) stock_panel(app, memory, form);
  if (pane == CutStep::layout) stage_panel(app.viewer, memory.figure, rect, welcome_of(app));
  if (pane == CutStep::output) method_column(app, form);
}

Rect one_column(App& app, PageMemory& memory, Rect rect) {
  Rect bar = rect.cut_bottom(control_height() + 12);
  const CutStep pane = app.view.step;
  if (pane != CutStep::layout) fill(rect, theme().panel);
  rect =
      among_cards(app, memory.offer, rect, pane == CutStep::parts, [&](Rect room) { chosen_pane(app, memory, room); });
  fill(bar, theme().panel);
  fill(bar.cut_top(hairline()), theme().line);
  if (const auto chosen = tabs(bar.inset(gap, 5), "Parts of the page", {"Parts", "Stock", "Result", "Method"},
                               static_cast<int>(pane))) {
    later([&app, chosen] { app.view.step = static_cast<CutStep>(*chosen); });
  }
  rect.cut_bottom(control_height() + 24);
  return rect;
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
  gene_in_hand.reset();
  const std::shared_ptr<const Shown> shown = app.viewer.shown();
  row_colours =
      shown && !app.view.generation && !app.classroom.puzzle ? shown->colours : std::span<const std::uint32_t>();
  memory.columns.follow(app.job(), app.view.workspace);
  Rect rect{0, 0, size.x, size.y};
  if ((!app.view.presenting || app.classroom.puzzle) && app.view.mode != Mode::saw) header(app, rect.cut_top(52));
  {
    const Region main("main", "", rect);
    Rect room = rect;
    Rect messages;
    if (app.view.mode == Mode::saw) {
      // At the top, since the buttons must stay under the thumb.
      Rect top = room;
      messages = room.cut_top(cut_room_for_messages(app.messages, top, room.height / 4).height);
      saw_view(app.viewer, app.job_stock, room);
    } else if (app.viewer.lecturing()) {
      messages = lecture(app, memory.figure, room);
    } else {
      messages = cut_room_for_messages(app.messages, room, room.height / 3);
      const bool wide = rect.width >= full_width(memory.columns) + least_stage_width + method_width - 40;
      wide ? columns(app, memory, room) : one_column(app, memory, room);
    }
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
