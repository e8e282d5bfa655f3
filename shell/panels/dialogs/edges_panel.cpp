#include <array>
#include <string>

#include "core/formats/lists/fold.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/row_colours.hpp"
#include "shell/panels/table/part_sketch.hpp"
#include "shell/state/edits.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

constexpr float drawing_height = 230;
constexpr float band_thickness_drawn = 7;

void part_choice(Editor& editor, int row, Rect rect) {
  const Rect previous = rect.cut_left(control_height(), gap);
  const Rect next = rect.cut_right(control_height(), gap);
  if (button(previous, "Previous part", {Look::plain, Icon::left, "", row > 0}))
    later([&editor, row] { show_edges(editor, row - 1); });
  label(rect, part_name(editor.job(), row), {Face::strong, 0, Align::centre}, "notice");
  if (button(next, "Next part", {Look::plain, Icon::right, "", row + 1 < std::ssize(editor.job()->parts)}))
    later([&editor, row] { show_edges(editor, row + 1); });
}

void edge_buttons(Editor& editor, int row, Rect room) {
  constexpr std::array names{"Left edge", "Right edge", "Bottom edge", "Top edge"};
  const Job& job = editor.job();
  const Part& part = job->parts[row];
  const Rect sketch = sketch_of(part, room.inset(control_height()));
  const Sides size = finished_size(job, row);
  fill(sketch, row_colour(row));
  draw_text(sketch.inset(0, 2).cut_bottom(line_height()), job.text(size.width), {Face::body, part_ink, Align::centre});
  draw_text(sketch.inset(5, 0), job.text(size.height), {Face::body, part_ink});
  for (const Edge edge : all_edges) {
    const Rect target = beside(sketch, edge, control_height());
    const bool banded = !part.edges[edge].empty();
    if (hovered(target)) fill(target, theme().hover, 4);
    const Rect bar = beside(sketch, edge, band_thickness_drawn);
    if (banded) fill(bar, part.edges[edge] == editor.screen.band ? theme().accent : theme().ink);
    if (!banded) outline(bar, theme().edge);
    if (hotspot(target, names[static_cast<int>(edge)], banded))
      later([&editor, row, edge] { toggle_edge(editor, row, edge); });
  }
}

}  // namespace

void edges_panel(Editor& editor, Rect& column) {
  const Job& job = editor.job();
  const int row = editor.screen.banded_part;
  if (row >= std::ssize(job->parts)) return paragraph(column, "This part is gone.");
  part_choice(editor, row, column.cut_top(control_height(), 4));
  edge_buttons(editor, row, column.cut_top(drawing_height));
  const Part& part = job->parts[row];
  paragraph(column, part.edges.any() ? "Banded " + edge_words(job, row) : "Press an edge to band it.",
            caption(Align::centre));

  const std::string& band = editor.screen.band;
  entry(form_row(column, "Band to put on", 170), "Band to put on", band,
        [&editor](const std::string& text) { editor.screen.band = trimmed(text).empty() ? plain_band : trimmed(text); },
        {.number = false});
  const Length thickness = band_thickness(*job, band);
  entry(form_row(column, "Take off for this band"), "Take off for this band", thickness > 0 ? job.text(thickness) : "",
        [&editor](const std::string& text) { set_band_thickness(editor, editor.screen.band, text); },
        {.placeholder = "nothing"});
  const Sides finished = finished_size(job, row);
  const Sides cut = job.cut_size(row);
  fact(column, "Finished size", length_by_width(job, finished) + unit_suffix(job));
  fact(column, "Cut size", length_by_width(job, cut) + unit_suffix(job));
  if (is_listed_as_cut(part)) {
    column.cut_top(gap);
    paragraph(column, "The list gave the size to cut, so nothing more is taken off. Changing an edge ends that.",
              caption());
  }
}

}  // namespace lowline::ui
