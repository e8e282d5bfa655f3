#include "shell/state/edits.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"

namespace lowline {

void edit_job(Editor& editor, const std::function<void(JobSpec&)>& change) {
  JobSpec job = *editor.job();
  change(job);
  editor.change_job(std::move(job));
}

void write_part_cell(JobSpec& job, int row, PartCell cell, const std::string& text, DecimalMark mark) {
  if (row == std::ssize(job.parts)) {
    if (trimmed(text).empty()) return;
    job.parts.push_back({.material = job.parts.empty() ? "" : job.parts.back().material});
  }
  const std::string place = "row " + std::to_string(row + 1) + ", ";
  Part& part = job.parts[row];
  // The list's finished size keeps its distance from the size to cut.
  const auto resize = [&](Length& side, Length& finished, const char* name) {
    const Length length = take_length(job, text, Measured::size, mark, place + name);
    if (finished > 0) finished = std::max<Length>(0, finished + length - side);
    side = length;
  };
  switch (cell) {
    case PartCell::label: part.label = trimmed(text); break;
    case PartCell::material: part.material = trimmed(text); break;
    case PartCell::width: resize(part.width, part.finished_width, "width"); break;
    case PartCell::height: resize(part.height, part.finished_height, "height"); break;
    case PartCell::quantity: part.quantity = typed_whole(text, 0, max_pieces, mark, place + "quantity"); break;
  }
}

void set_part_cell(Editor& editor, int row, PartCell cell, const std::string& text) {
  edit_job(editor, [&](JobSpec& job) { write_part_cell(job, row, cell, text, editor.mark()); });
  const bool zero =
      cell >= PartCell::width && parse_measure(text, DecimalMark::unknown).value_or(Measure{1}).value == 0;
  if (zero) editor.messages.notice = "Row " + std::to_string(row + 1) + " is left out: its size or quantity is 0.";
}

void delete_part(Editor& editor, int row) {
  // Refused entries are kept by the names of their rows, which now shift.
  editor.messages.clear();
  edit_job(editor, [&](JobSpec& job) { job.parts.erase(job.parts.begin() + row); });
  editor.screen.row_order.forget(row);
}

void show_edges(Editor& editor, int row) {
  Screen& screen = editor.screen;
  screen.popover = Popover::edges;
  screen.banded_part = row;
  std::vector<std::string> names = band_names({.parts = {editor.job()->parts[row]}});
  if (names.empty() && screen.band == plain_band) names = band_names(*editor.job());
  if (!names.empty() && std::count(names.begin(), names.end(), screen.band) == 0) screen.band = names.front();
}

void toggle_edge(Editor& editor, int row, Edge edge) {
  edit_job(editor, [&](JobSpec& job) {
    // The list's allowance was for other edges, so the part goes by its finished size from now on.
    Part& part = job.parts[row];
    const Sides finished = finished_size(editor.job(), row);
    part.width = finished.width;
    part.height = finished.height;
    part.finished_width = part.finished_height = 0;
    std::string& band = part.edges[edge];
    band = band == editor.screen.band ? "" : editor.screen.band;
  });
}

void set_band_thickness(Editor& editor, const std::string& band, const std::string& text) {
  edit_job(editor, [&](JobSpec& job) {
    const Length thickness = take_length(job, text, Measured::cut, editor.mark(), "the thickness of the band");
    std::erase_if(job.bands, [&](const Band& it) { return it.name == band; });
    if (thickness != band_thickness(job, band)) job.bands.push_back({band, thickness});
  });
}

void set_job_length(Editor& editor, Length JobSpec::* length, const std::string& name, const std::string& text) {
  const Measured measured = length == &JobSpec::kerf || length == &JobSpec::trim ? Measured::cut : Measured::size;
  edit_job(editor, [&](JobSpec& job) { job.*length = take_length(job, text, measured, editor.mark(), name); });
  if (length != &JobSpec::strip_width || !editor.work.state().strip_follows_parts) return;
  // The width that was typed is the one that the strip had reached by itself, and it is now to stay.
  JobState state = editor.work.state();
  state.strip_follows_parts = false;
  editor.work.change(std::move(state));
}

void set_unit(Editor& editor, Unit unit) {
  edit_job(editor, [&](JobSpec& job) { convert_job(job, unit); });
}

void choose_meaning(Editor& editor, Actions& actions, int meaning) {
  if (!editor.messages.is_asking()) return;
  const Messages::Question question = *std::exchange(editor.messages.question, std::nullopt);
  const AmbiguousEntry::Meaning& chosen = question.meanings[meaning];
  if (chosen.unit != Unit::none) set_unit(editor, chosen.unit);
  actions.enter(question.field, chosen.text, question.commit);
}

}  // namespace lowline
