#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "core/formats/exports/folding.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "shell/panels/drawing/boards.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/sawing.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

constexpr float large_button = 60;

Projection filling(const Box& box, Rect room, bool turned) {
  if (box.width == 0)
    return Projection::along_bar(room.with_height(std::min(room.height, large_button)), box.y, box.height);
  const FoldingRoom as_seen{turned ? room.height : room.width, turned ? room.width : room.height, false};
  return Projection::centring(box, room.centre(), best_folding({box.width, box.height}, as_seen).scale, turned);
}

void heading_row(Viewer& viewer, const Shown& shown, Rect& column) {
  const int group = viewer.view.saw.sheet;
  const int copies = shown.groups[group].count;
  const std::string& material = material_of(shown.job, shown.layout.sheets[shown.groups[group].sheet]);
  Rect row = column.cut_top(control_height());
  const Rect close = row.cut_right(control_height(), gap);
  label(row,
        sheet_name(shown.job, shown.layout, shown.groups[group].sheets) + " of " +
            std::to_string((shown.sheet_of(group).is_bar() ? bars_of : flat_sheets)(shown.layout).size()) +
            (copies > 1 ? " · cut " + std::to_string(copies) + " alike" : "") +
            (material.empty() ? "" : " · " + material),
        {Face::strong}, "title");
  if (icon_button(close, "Leave the saw", Icon::close)) later([&viewer] { viewer.view.mode = Mode::pack; });
}

void instruction(const Shown& shown, const std::vector<Cut>& cuts, int made, Rect& column) {
  const Job& job = shown.job;
  const Cut& cut = cuts[made - 1];
  const std::string count = "Cut " + std::to_string(made) + " of " + std::to_string(cuts.size());
  const bool shaves = cut.stage == 0 || cut.measure <= 0;
  const bool keeps_fence = made > 1 && cuts[made - 2].stage > 0 && cuts[made - 2].measure == cut.measure;
  const std::string finished = finished_words(job, cut);
  mirror().add({"status", count + ". " + row_words(job, cut), column, "status"});
  draw_text(column.cut_top(28),
            count + (shaves        ? " · take off"
                     : keeps_fence ? " · the fence stays at"
                                   : " · set the fence to"),
            {Face::title, theme().muted});
  const Length measure = cut.stage == 0 ? cut.trim : shaves ? cut.measure + cut.kerf : cut.measure;
  draw_text(column.cut_top(62), saw_text(job, measure) + unit_suffix(job), {Face::measure});
  draw_text(column.cut_top(28), (cut.is_on_bar() ? "Length " : "Board ") + row_of(job, cut).board, {Face::title});
  draw_text(column.cut_top(28, gap), finished.empty() ? "" : "Gives " + finished, {Face::title, theme().accent});
}

void end_buttons(Viewer& viewer, JobStock& stock, const Shown& shown, Rect& column) {
  SawPlace& place = viewer.view.saw;
  const std::vector<int> left = sheets_to_saw(place, shown);
  const Rect row = column.cut_top(control_height(), gap);
  if (!left.empty()) {
    if (button(row, {"go to sheet",
                     "Go to " + sheet_in_sentence(shown.job, shown.layout, shown.groups[left.front()].sheet)}))
      later([&place, sheet = left.front()] { place.sheet = sheet; });
  } else if (shown.job->on_sheets && button(row, "Mark as cut", {.enabled = !shown.is_all_booked(), .once = true})) {
    later([&stock] { stock.book_all(); });
  }
}

// The whole sheet shows where the board came from, and the board lies the same way round.
void drawings(const std::shared_ptr<const Shown>& shown, int group, int made, Rect in_hand, Rect overview) {
  const Sheet& sheet = shown->layout.sheets[shown->groups[group].sheet];
  const Box whole{0, 0, sheet.width, sheet.height};
  const std::vector<Cut>& cuts = shown->cuts(group);
  const bool turned = best_folding({sheet.width, sheet.height}, {overview.width, overview.height}).turned;
  const BoardInView board{group, filling(whole, overview.inset(gap), turned), whole};
  mirror().add({"image", "The sheet, with its finished parts ticked", overview, "sheet"});
  draw_board(shown, board, {});
  draw_cuts(*shown, board, made);
  if (made > std::ssize(cuts)) return;

  const Cut& cut = cuts[made - 1];
  const Projection projection = filling(cut.board, in_hand.inset(gap + 2), turned);
  mirror().add({"image", "The board in hand, with the cut marked", in_hand, "board"});
  {
    const Clip clip(projection.of(cut.board).inset(-1));
    draw_ground(projection, sheet, true);
    draw_pieces(shown->job, projection, sheet);
    draw_defects(projection, defects_of(shown->job, sheet));
  }
  outline(projection.of(cut.board).inset(-1), theme().accent, 0, 2);
  draw_blade(projection, cut);
}

}  // namespace

void saw_view(Viewer& viewer, JobStock& stock, Rect rect) {
  SawPlace& place = viewer.view.saw;
  const std::shared_ptr<const Shown> shown = viewer.shown();
  const std::vector<Cut>& cuts = shown->cuts(place.sheet);
  const int cut = place.cuts_made[place.sheet] + 1;
  const bool done = is_sawn(place, *shown, place.sheet);
  fill(rect, theme().page);

  Rect column = rect.inset(margin, gap);
  heading_row(viewer, *shown, column);
  // A phone on its side has the drawing beside the words.
  const bool is_wide = column.width > 1.2F * column.height;
  Rect beside = is_wide ? column.cut_right(column.width / 2, margin) : Rect{};
  Rect buttons = column.cut_bottom(large_button + gap, gap).cut_top(large_button);
  if (cut <= std::ssize(cuts)) {
    instruction(*shown, cuts, cut, column);
  } else {
    column.cut_top(margin);
    const Sheet& sheet = shown->sheet_of(place.sheet);
    const std::string uncut = has_cuts(shown->job, sheet)
                                  ? "This " + sheet_noun(shown->job, sheet) + " is a part as it is."
                                  : "These pieces lie freely, and are not sawn.";
    paragraph(column, done ? what_is_left(place, *shown) : uncut, {Face::title}, "status");
  }
  if (done) end_buttons(viewer, stock, *shown, column);
  if (!is_wide) beside = column;
  const Rect overview = done ? beside : beside.cut_bottom(beside.height * 0.42F);
  drawings(shown, place.sheet, cut, beside, overview);

  const bool can_go_back = place.sheet > 0 || cut > 1;
  if (button(buttons.cut_left(buttons.width / 3, gap), "Previous cut", {.shown = "Back", .enabled = can_go_back}))
    step_cut(place, *shown, -1);
  // It stays in its place at the end, so that a tap too many lands on nothing else.
  if (button(buttons, "Next cut", {.look = Look::primary, .enabled = !done})) step_cut(place, *shown, 1);
}

}  // namespace lowline::ui
