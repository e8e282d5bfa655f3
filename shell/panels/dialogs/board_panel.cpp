#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/typed_numbers.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

struct Bar {
  std::string name;
  int count = 0;
  std::string remark;
};

void draw_bars(const std::vector<Bar>& bars, Rect& column) {
  int most = 1;
  float name_width = 24;
  for (const Bar& bar : bars) {
    most = std::max(most, bar.count);
    name_width = std::max(name_width, text_width(bar.name) + 1);
  }
  for (const Bar& bar : bars) {
    Rect row = column.cut_top(24);
    unseen_text(row,
                bar.name + ": " + count_text(bar.count, "student") + (bar.remark.empty() ? "" : ", " + bar.remark));
    draw_text(row.cut_left(std::min(name_width, row.width * 0.45F), gap), bar.name, {.align = Align::right});
    const float full = std::max(40.F, row.width - 170);
    fill(
        row.cut_left(std::max(2.F, full * static_cast<float>(bar.count) / static_cast<float>(most)), 6).with_height(16),
        bar.count > 0 ? theme().accent : theme().line, 3);
    const std::string count = std::to_string(bar.count);
    draw_text(row.cut_left(text_width(count, Face::strong) + 1, gap), count, {Face::strong});
    if (!bar.remark.empty()) draw_text(row, "← " + bar.remark, {Face::body, theme().series[2]});
  }
  column.cut_top(gap);
}

// A bar for each value. Where there are many, neighbouring values share one.
std::vector<Bar> spread_of_values(const std::map<std::int64_t, int>& counts, std::optional<std::int64_t> of_algorithm) {
  constexpr int most_bars = 12;
  const int in_a_bar = divide_up(static_cast<int>(counts.size()), most_bars);
  const auto text = [](std::int64_t value) { return with_mark(decimal_text(value), display().mark); };
  std::vector<Bar> bars;
  int index = 0;
  std::int64_t first = 0;
  for (const auto& [value, count] : counts) {
    if (index++ % in_a_bar == 0) {
      first = value;
      bars.emplace_back();
    }
    Bar& bar = bars.back();
    bar.name = value == first ? text(value) : text(first) + "–" + text(value);
    bar.count += count;
    if (value == of_algorithm) bar.remark = "the algorithm";
  }
  return bars;
}

void best_layouts(const ClassBoard& board, const PuzzleTally& tally, Rect& column) {
  if (tally.entries.empty()) return;
  const int places = std::clamp(static_cast<int>(column.width / 120), 2, 4);
  const int shown = std::min(places, static_cast<int>(tally.entries.size()));
  const float width = column.width / static_cast<float>(places);
  Rect row = column.cut_top(width + 24, gap);
  for (int place = 0; place < shown; ++place) {
    const PuzzleTally::Entry& entry = tally.entries[place];
    Rect cell = row.cut_left(width).inset(4, 0);
    Rect words = cell.cut_bottom(22, 2);
    const std::string height = tally.puzzle.job.text(total_height(entry.layout));
    unseen_text(words, board.name_of(entry.student) + ": height " + height);
    draw_text(words, std::string(height).append(" · ").append(board.name_of(entry.student)), {.align = Align::centre});
    draw_thumbnail(tally.puzzle.job, entry.layout, cell, total_height(tally.entries[shown - 1].layout));
  }
}

void puzzle_results(const ClassBoard& board, const PuzzleTally& tally, Rect& column) {
  const Job& job = tally.puzzle.job;
  heading(column, job->name.empty() ? "Heights" : "Heights: " + job->name);
  std::map<std::int64_t, int> counts;
  for (const PuzzleTally::Entry& entry : tally.entries) ++counts[total_height(entry.layout)];
  const std::optional<Length> algorithm = board.height_of_algorithm(tally.puzzle);
  if (algorithm) {
    counts.try_emplace(*algorithm, 0);
    const auto lower = std::count_if(tally.entries.begin(), tally.entries.end(),
                                     [&](const auto& it) { return total_height(it.layout) < *algorithm; });
    paragraph(column, std::to_string(lower) + " of " + std::to_string(tally.entries.size()) +
                          " beat the genetic algorithm's " + job.text(*algorithm) + ".");
  }
  const bool is_wide = column.width > 640;
  Rect right = is_wide ? Rect(column).cut_right(column.width * 0.55F) : Rect{};
  Rect left = is_wide ? Rect(column).cut_left(column.width * 0.45F - margin) : column;
  if (!counts.empty()) draw_bars(spread_of_values(counts, algorithm), left);
  best_layouts(board, tally, is_wide ? right : left);
  column.cut_top(std::max(left.y, is_wide ? right.y : left.y) - column.y);
  for (const PuzzleTally::Refused& refused : tally.refused)
    paragraph(column, "The layout of " + board.name_of(refused.student) + " is not counted: " + refused.reason + ".",
              {Face::body, theme().danger});
}

void question_results(const QuestionTally& tally, Rect& column) {
  label(column.cut_top(18), tally.source, caption());
  paragraph(column, tally.question, {Face::strong}, "heading");
  std::map<std::int64_t, int> counts;
  for (const auto& [student, value] : tally.by_student) ++counts[value];
  if (tally.choices.empty()) return draw_bars(spread_of_values(counts, std::nullopt), column);
  std::vector<Bar> bars;
  for (const std::string& choice : tally.choices) bars.push_back({choice, counts[std::ssize(bars)]});
  draw_bars(bars, column);
}

void what_was_skipped(const ClassBoard& board, Rect& column) {
  constexpr std::size_t most_named = 20;
  const std::vector<std::string>& damaged = board.damaged();
  if (!damaged.empty())
    paragraph(column, count_text(std::ssize(damaged), "code") + " skipped:", {Face::strong, theme().danger});
  // The words around a code are often a name.
  for (std::size_t at = 0; at < std::min(damaged.size(), most_named) && !board.hides_names(); ++at)
    paragraph(column, damaged[at], {Face::body, theme().danger});
  if (const int others = board.tally().of_other_lessons; others > 0)
    paragraph(column,
              "Not counted yet: " + count_text(others, "answer") +
                  " to a lesson that is not here. Open that lesson's link, and then this board again.",
              {Face::body, theme().warning});
}

}  // namespace

void board_panel(ClassBoard& board, Rect& column) {
  ButtonRows rows(column);
  const std::string count = count_text(board.size(), "result");
  label(rows.place(text_width(count, Face::title) + gap), count, {Face::title}, "notice");
  if (checkbox(rows.place(112), "Hide names", board.hides_names()))
    later([&board] { board.hide_names(!board.hides_names()); });
  tool_button(rows, "Save as CSV", board.size() > 0, [&board] { board.save_csv(); });
  tool_button(rows, "Clear the board", board.size() > 0, [&board] { board.clear(); });
  if (board.can_bring_back()) tool_button(rows, "Bring them back", true, [&board] { board.bring_back(); });
  what_was_skipped(board, column);
  for (const PuzzleTally& puzzle : board.tally().puzzles) puzzle_results(board, puzzle, column);
  for (const QuestionTally& question : board.tally().questions) question_results(question, column);
  paragraph(column,
            "Students press Send my result in a lesson. Paste or drop their codes or links anywhere on this page, with "
            "any text around them.",
            caption());
  // A phone can paste only into a field.
  if (!display().touch) return;
  if (const auto text = text_area(column.cut_top(60, gap), "Codes to add", ""))
    later([&board, text] { board.add(*text); });
}

}  // namespace lowline::ui
