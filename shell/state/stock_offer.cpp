#include "shell/state/stock_offer.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/formats/summary.hpp"
#include "shell/state/edits.hpp"
#include "shell/state/material_stock.hpp"

namespace lowline {

namespace {

constexpr std::size_t most_offered = 4;
// No board is longer than this in inches, or in centimetres.
constexpr Length longest_in_inches = 130 * one_unit;
constexpr Length longest_in_centimetres = 330 * one_unit;

Length usual_kerf(Unit unit) { return unit == Unit::inch ? one_unit / 8 : convert(3 * one_unit, Unit::mm, unit); }

Board board_of(int length, int width, Unit unit, const char* use) {
  return {std::to_string(length) + " × " + std::to_string(width) + " " + std::string(unit_name(unit)), width * one_unit,
          length * one_unit, unit, use};
}

Board bar_of(int length, Unit unit, const char* use) {
  return {std::to_string(length) + " " + std::string(unit_name(unit)), 0, length * one_unit, unit, use};
}

int parts_that_fit(const JobSpec& job, Sides sheet) {
  return static_cast<int>(std::count_if(job.parts.begin(), job.parts.end(), [&](const Part& part) {
    const bool may_turn = part.grain != Side::none || (part.may_rotate && job.may_rotate);
    return part.is_bar() || (part.width <= sheet.width && part.height <= sheet.height) ||
           (may_turn && part.height <= sheet.width && part.width <= sheet.height);
  }));
}

Sides size_of(const Board& board, const JobSpec& job) {
  const Sides named{convert(board.width, board.unit, job.unit), convert(board.height, board.unit, job.unit)};
  const Sides turned{named.height, named.width};
  // Parts that are placed as listed may need it the other way round.
  return parts_that_fit(job, turned) > parts_that_fit(job, named) ? turned : named;
}

bool has_own_sheets(const JobSpec& job) { return job.on_sheets && !job.stock.empty() && !has_stock_of_example(job); }

bool has_metric_boards(const JobSpec& job) {
  return std::any_of(job.stock.begin(), job.stock.end(),
                     [](const Stock& it) { return is_common_sheet({it.width, Unit::mm}, {it.height, Unit::mm}); });
}

// Beside stock of the user's own it is only for the materials that lack some. A free, endless row for all of them would
// be cut before their priced and counted sheets.
void add_where_lacking(JobSpec& job, Stock row) {
  const auto is_of_form = [&](const Stock& it) { return it.form == row.form; };
  std::vector<std::string> lacking;
  for (const MaterialStock& one : stock_by_material(Job(job)).materials) {
    if (one.form == row.form && !one.has_whole_stock) lacking.push_back(one.material);
  }
  if (lacking.empty() || std::none_of(job.stock.begin(), job.stock.end(), is_of_form)) lacking = {""};
  for (const std::string& material : lacking) {
    row.material = material;
    job.stock.push_back(row);
  }
}

// Somebody who has chosen sheets before has chosen their saw too.
void pack_for_a_saw(Editor& editor, Viewer& viewer, JobSpec with_sheets) {
  std::string saw = has_own_sheets(*editor.job()) ? "" : set_up_saw(with_sheets);
  if (lacks_stock(Job(with_sheets), Form::bar)) {
    const Board bar = bars_for(with_sheets).front();
    add_where_lacking(with_sheets, stock_of(bar, with_sheets));
    saw = trimmed("Bars of " + bar.name + " are assumed. " + saw);
  }
  editor.change_job(std::move(with_sheets));
  viewer.pack();
  editor.messages.notice = saw;
}

}  // namespace

const std::vector<Board>& common_boards() {
  static const std::vector<Board> boards{
      board_of(2440, 1220, Unit::mm, "plywood"),   board_of(96, 48, Unit::inch, "plywood"),
      board_of(2800, 2070, Unit::mm, "chipboard"), board_of(2500, 1250, Unit::mm, "plywood"),
      board_of(3050, 1220, Unit::mm, "MDF"),       board_of(1525, 1525, Unit::mm, "birch"),
      board_of(60, 60, Unit::inch, "birch"),       board_of(120, 60, Unit::inch, "MDF"),
      board_of(3210, 2250, Unit::mm, "glass"),     board_of(2000, 1000, Unit::mm, "sheet metal")};
  return boards;
}

std::vector<Board> boards_for(const JobSpec& job) {
  std::vector<Board> boards = common_boards();
  std::erase_if(boards, [&](const Board& it) { return (it.unit == Unit::inch) != (job.unit == Unit::inch); });
  boards.resize(std::min(boards.size(), most_offered));
  std::stable_sort(boards.begin(), boards.end(), [&](const Board& a, const Board& b) {
    return parts_that_fit(job, size_of(a, job)) > parts_that_fit(job, size_of(b, job));
  });
  Length longest = 0;
  for (const Part& part : job.parts) longest = std::max({longest, part.width, part.height});
  if (job.unit != Unit::none || longest > longest_in_centimetres) return boards;

  boards = {common_boards()[0], board_of(244, 122, Unit::cm, "plywood")};
  if (longest > 0 && longest <= longest_in_inches) boards.insert(boards.begin(), common_boards()[1]);
  return boards;
}

const std::vector<Board>& common_bars() {
  static const std::vector<Board> bars{bar_of(2400, Unit::mm, "timber"),  bar_of(3000, Unit::mm, "timber"),
                                       bar_of(4200, Unit::mm, "timber"),  bar_of(6000, Unit::mm, "metal"),
                                       bar_of(96, Unit::inch, "timber"),  bar_of(120, Unit::inch, "timber"),
                                       bar_of(144, Unit::inch, "timber"), bar_of(240, Unit::inch, "metal")};
  return bars;
}

std::vector<Board> bars_for(const JobSpec& job) {
  Length longest = 0;
  for (const Part& part : job.parts) longest = std::max(longest, part.is_bar() ? part.height : 0);
  const bool is_in_inches = job.unit == Unit::inch || (job.unit == Unit::none && longest <= longest_in_inches);
  std::vector<Board> bars = common_bars();
  std::erase_if(bars, [&](const Board& it) { return (it.unit == Unit::inch) != is_in_inches; });
  // A list without a unit may as well be in centimetres.
  if (job.unit == Unit::none && longest <= longest_in_centimetres) {
    bars.insert(is_in_inches ? bars.end() - 1 : bars.begin() + 1,
                bar_of(longest <= 240 * one_unit ? 240 : 420, Unit::cm, "timber"));
    bars.resize(most_offered);
  }
  std::stable_partition(bars.begin(), bars.end(),
                        [&](const Board& it) { return convert(it.height, it.unit, job.unit) >= longest; });
  return bars;
}

Stock stock_of(const Board& board, JobSpec& job) {
  if (job.unit == Unit::none) job.unit = board.unit;
  if (board.width == 0) return {.height = convert(board.height, board.unit, job.unit), .form = Form::bar};
  const Sides size = size_of(board, job);
  return {size.width, size.height};
}

std::string set_up_saw(JobSpec& job) {
  // A job that is on sheets already has the kind of cuts that it was given.
  if (!std::exchange(job.on_sheets, true)) job.guillotine = true;
  if (job.unit == Unit::none && has_metric_boards(job)) job.unit = Unit::mm;
  if (job.kerf > 0) return "";
  if (job.unit == Unit::none)
    return "There is no kerf, because the list has no unit. Enter your saw's under Materials before you cut.";
  job.kerf = usual_kerf(job.unit);
  return "A saw with a kerf of " + length_text(job.kerf, job.notation) +
         (job.notation == Notation::fraction ? "" : " " + std::string(unit_name(job.unit))) +
         " is assumed. Change that, and the trim, under Materials.";
}

bool lacks_stock(const Job& job, Form form) {
  const std::vector<MaterialStock> materials = stock_by_material(job).materials;
  return std::any_of(materials.begin(), materials.end(),
                     [form](const MaterialStock& it) { return it.form == form && !it.has_stock; });
}

bool lacks_stock(const Job& job) { return lacks_stock(job, Form::sheet) || lacks_stock(job, Form::bar); }

std::vector<Board> stock_to_offer(const Job& job) {
  return job->on_sheets && !lacks_stock(job, Form::sheet) && lacks_stock(job, Form::bar) ? bars_for(*job)
                                                                                         : boards_for(*job);
}

bool offers_stock(const JobState& state) { return state.wants_stock && state.document.job.piece_count() > 0; }

void decline_offer(Work& work) {
  JobState state = work.state();
  state.wants_stock = false;
  work.change(std::move(state));
}

std::optional<JobSpec> with_stock_of_workbook(const Job& job, const ListReading& reading) {
  const JobSpec& offered = reading.offered_stock;
  if (offered.stock.empty()) return std::nullopt;
  JobSpec stocked = *job;
  take_stock(stocked, offered);
  const auto is_in_job = [&](const Stock& row) {
    return std::find(job->stock.begin(), job->stock.end(), row) != job->stock.end();
  };
  if (job->on_sheets && std::all_of(stocked.stock.begin(), stocked.stock.end(), is_in_job)) return std::nullopt;
  stocked.stock_question = offered.stock_question;
  return stocked;
}

void take_offer(Editor& editor, Viewer& viewer, const Board* board) {
  JobSpec job = *editor.job();
  if (board != nullptr && !has_own_sheets(job)) job.stock.clear();
  if (board != nullptr) add_where_lacking(job, stock_of(*board, job));
  pack_for_a_saw(editor, viewer, std::move(job));
}

void take_stock_of_workbook(Editor& editor, Viewer& viewer, const ListReading& reading) {
  if (std::optional<JobSpec> job = with_stock_of_workbook(editor.job(), reading))
    pack_for_a_saw(editor, viewer, std::move(*job));
}

void pack_job(Editor& editor, Viewer& viewer) {
  if (!has_no_sheets(*editor.job())) return viewer.pack();
  viewer.require_ready();
  const Board board = stock_to_offer(editor.job()).front();
  take_offer(editor, viewer, &board);
  editor.messages.notice = trimmed(
      (board.width == 0 ? "No length was chosen, so this is on bars of " : "No sheet was chosen, so this is on ") +
      board.name + ". " + editor.messages.notice);
}

}  // namespace lowline
