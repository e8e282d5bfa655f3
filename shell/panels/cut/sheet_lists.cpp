#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/size_words.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/panels/row_colours.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

// By row of the table: how many of its pieces lie on the sheet in view, or on all.
std::map<int, int> pieces_in_view(const Shown& shown, int group) {
  std::map<int, int> counts;
  for (int sheet = 0; sheet < std::ssize(shown.layout.sheets); ++sheet) {
    if (group >= 0 && sheet != shown.groups[group].sheet) continue;
    for (const Placement& placement : shown.layout.sheets[sheet].placements) ++counts[placement.part];
  }
  return counts;
}

void piece_row(const Shown& shown, Screen& screen, int part, int count, Rect rect) {
  if (hovered(rect)) pointed_next.part = part;
  const bool is_chosen = screen.chosen_part == part;
  if (is_chosen || pointed.part == part)
    fill(rect.inset(-gap, 1), is_chosen ? theme().accent_soft : theme().hover, radius);
  const std::string size = length_by_width(shown.job, shown.job.cut_size(part));
  const std::string times = std::to_string(count) + " ×";
  const std::string sheets = sheets_of_part(shown, part);
  Rect words = rect.with_height(36);
  const Rect chip =
      words.cut_left(std::max(26.F, text_width(std::to_string(part + 1), Face::caption) + 6), gap).with_height(20);
  fill(chip, row_colour(part), 4);
  draw_text(chip, std::to_string(part + 1), {Face::caption, part_ink, Align::centre});
  Rect first = words.cut_top(19);
  draw_text(first.cut_right(text_width(times), 4), times);
  const Part& listed = shown.job->parts[part];
  draw_text(first, listed.label.empty() ? size : listed.label);
  if (!listed.label.empty()) draw_text(words.cut_left(text_width(size, Face::caption), gap), size, caption());
  if (shown.layout.sheets.size() > 1) draw_text(words, sheets, caption(Align::right));
  const std::string name = times + " " + part_name(shown.job, part) + ", " + size + ". " + sheets;
  if (hotspot(rect, {std::to_string(part), name}, is_chosen))
    later([&screen, part, is_chosen] { screen.chosen_part = is_chosen ? -1 : part; });
}

int group_in_view(const Viewer& viewer) {
  return viewer.shown()->groups.size() == 1 ? 0
                                            : std::min<int>(viewer.view.sheet, std::ssize(viewer.shown()->groups) - 1);
}

}  // namespace

void pieces_list(Viewer& viewer, Screen& screen, Scroller& scroller) {
  if (!viewer.shown()) return;
  const Shown& shown = *viewer.shown();
  const std::map<int, int> counts = pieces_in_view(shown, group_in_view(viewer));
  const std::vector<std::pair<int, int>> rows(counts.begin(), counts.end());
  scroller.rows(static_cast<int>(rows.size()), 44,
                [&](int row, Rect rect) { piece_row(shown, screen, rows[row].first, rows[row].second, rect); });
}

void cuts_list(Viewer& viewer, Scroller& scroller) {
  if (!viewer.shown()) return;
  const Shown& shown = *viewer.shown();
  const int group = group_in_view(viewer);
  if (group < 0 || !has_cuts(shown.job, shown.sheet_of(group))) {
    const char* words =
        group < 0 && shown.is_for_saw()
            ? "Choose a sheet to see its cuts."
            : "The pieces lie freely, as for a router or a laser. For a saw, choose Guillotine cuts under Materials.";
    return paragraph(scroller.content, words, {Face::body, theme().muted});
  }
  const std::vector<Cut>& cuts = shown.cuts(group);
  scroller.rows(static_cast<int>(cuts.size()), control_height(), [&](int index, Rect rect) {
    const bool is_chosen = viewer.view.cuts_made == index + 1;
    if (is_chosen || hovered(rect)) fill(rect.inset(-gap, 1), is_chosen ? theme().accent_soft : theme().hover, radius);
    const CutRow cut = row_of(shown.job, cuts[index]);
    std::string parts;
    for (const int part : cut.parts) parts += " #" + std::to_string(part + 1);
    Rect words = rect;
    draw_text(words.cut_left(22, gap), std::to_string(index + 1), caption(Align::right));
    draw_text(words.cut_left(std::max(48.F, text_width(cut.setting, Face::strong)), gap), cut.setting,
              {Face::strong, 0, Align::right});
    draw_text(words.cut_right(text_width(parts)), parts);
    draw_text(words, "from " + cut.board, caption());
    const std::string number = "Cut " + std::to_string(index + 1);
    if (hotspot(rect, {number, number + ": " + row_words(shown.job, cuts[index])}, is_chosen))
      later([&viewer, made = is_chosen ? 0 : index + 1] { viewer.view.cuts_made = made; });
  });
}

void sheet_booking_button(Viewer& viewer, JobStock& stock, Rect& room) {
  if (!viewer.shown() || !viewer.shown()->job->on_sheets || viewer.shown()->groups.empty() || group_in_view(viewer) < 0)
    return;
  const int group = group_in_view(viewer);
  const std::vector<int> uncut = viewer.shown()->uncut_sheets(group);
  const int sheet = uncut.empty() ? viewer.shown()->groups[group].sheets.back() : uncut.front();
  const bool is_ready = viewer.settled() && !viewer.packing.running() && !uncut.empty();
  if (button(room.cut_bottom(control_height() + 12).inset(margin, 6),
             {"book one", "Mark " + sheet_in_sentence(viewer.shown()->job, viewer.shown()->layout, sheet) + " as cut"},
             {.enabled = is_ready, .once = true}))
    later([&stock, sheet] { stock.book({sheet}); });
}

}  // namespace lowline::ui
