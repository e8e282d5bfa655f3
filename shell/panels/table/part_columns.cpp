#include "shell/panels/table/part_columns.hpp"

#include <string>

#include "shell/state/piece_numbers.hpp"
#include "shell/ui/text.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {
namespace {

constexpr float cell_padding = 16;
constexpr float widest_text = 340;
constexpr int rows_measured = 1'000;

float delete_width() { return display().touch ? 40 : 26; }

bool holds_words(PartCell cell) { return !holds_number(cell) && cell != PartCell::grain && cell != PartCell::edges; }

ColumnNeeds measure(const Job& job, Workspace workspace) {
  const bool is_cut = workspace == Workspace::cut;
  ColumnNeeds needs{job, workspace, columns_of(*job, workspace)};
  needs.number = text_width(std::to_string(job->parts.size() + 1), Face::caption) + (is_cut ? 22 : 8);
  needs.cells = {is_cut ? 150.F : 70.F, 110, 60, 62, is_cut ? 56.F : 46.F, 80, 70, 50, 70};
  needs.has_groups_or_notes = any_part_has(*job, &Part::group) || any_part_has(*job, &Part::note);
  if (!is_cut) {
    needs.first_pieces = first_piece_numbers(job);
    const std::string last = std::to_string(std::max(10, job.piece_count()));
    needs.pieces = text_width(last + "–" + last, Face::caption) + cell_padding;
  }
  for (int row = 0; row < std::min(rows_measured, static_cast<int>(job->parts.size())); ++row) {
    const Part& part = job->parts[row];
    for (const PartCell cell : needs.columns) {
      if (cell == PartCell::grain || cell == PartCell::edges) continue;
      float width = text_width(cell_text(job, row, cell)) + cell_padding;
      if (cell == PartCell::group && !part.group.empty()) width += group_count_width;
      if (cell == PartCell::quantity && part.copies_of_group() > 1) width += text_width(" 000 in all", Face::caption);
      needs.cells[static_cast<int>(cell)] = std::clamp(width, needs[cell], widest_text);
    }
  }
  return needs;
}

}  // namespace

void ColumnNeeds::follow(const Job& now, Workspace in_view) {
  if (!job || &**job != &*now || workspace != in_view) *this = measure(now, in_view);
}

float full_width(const ColumnNeeds& needs) {
  float width = needs.number + needs.pieces + delete_width();
  for (const PartCell cell : needs.columns) width += needs[cell];
  return width;
}

int lines_per_row(const ColumnNeeds& needs, float width, bool shows_groups) {
  constexpr float least_for_one_line = 640;
  if (needs.workspace == Workspace::learn || width >= least_for_one_line) return 1;
  return shows_groups || needs.has_groups_or_notes ? 3 : 2;
}

PartColumns::PartColumns(const ColumnNeeds& needs, Rect row, int lines) {
  const float height = row.height / static_cast<float>(lines);
  Rect first = row.cut_top(height);
  number = first.cut_left(needs.number);
  pieces = first.cut_left(needs.pieces);
  remove = first.cut_right(delete_width());
  if (lines == 1) {
    share_line(needs, first, needs.columns);
    return;
  }
  share_line(needs, first, {PartCell::label, PartCell::material});
  share_line(needs, row.cut_top(height),
             {PartCell::height, PartCell::width, PartCell::quantity, PartCell::grain, PartCell::edges});
  if (lines == 3) share_line(needs, row, {PartCell::group, PartCell::note});
}

// Words take the room that is over, and give up what is missing. A note gives way before any name does.
void PartColumns::share_line(const ColumnNeeds& needs, Rect line, const std::vector<PartCell>& columns) {
  constexpr float narrowest_note = 70;
  float of_words = 0;
  float of_all = 0;
  for (const PartCell cell : columns) {
    of_all += needs[cell];
    of_words += holds_words(cell) ? needs[cell] : 0;
  }
  const bool has_note = columns.back() == PartCell::note;
  const float off_note = has_note ? std::clamp(of_all - line.width, 0.F, needs[PartCell::note] - narrowest_note) : 0;
  const float spare = line.width - of_all + off_note;
  const float stretch = 1 + spare / (of_words > 0 ? of_words - off_note : of_all);
  for (const PartCell cell : columns) {
    const float width = needs[cell] - (cell == PartCell::note ? off_note : 0);
    cells[static_cast<int>(cell)] =
        line.cut_left(holds_words(cell) || of_words == 0 ? std::max(24.F, width * stretch) : width);
  }
}

}  // namespace lowline::ui
