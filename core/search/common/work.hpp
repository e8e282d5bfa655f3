#pragma once

#include <cstdint>

// Engines count their work instead of timing it, so that a run can be repeated on any machine. A unit is about a
// nanosecond. These estimates decide only how the engines share the time, but a change to one changes seeded runs.
namespace lowline::work_of {

// A step of the best search: about five milliseconds.
inline constexpr std::int64_t step = 5'000'000;
// An engine comes back after this much, so that Stop is prompt and the others get their turns.
inline constexpr std::int64_t short_turn = 200'000;
inline constexpr std::int64_t long_turn = 300'000;

inline constexpr std::int64_t idling = 1'000;
inline constexpr std::int64_t greedy_piece = 500;
inline constexpr std::int64_t exact_branch = 100;
inline constexpr std::int64_t stacking_a_piece = 10;
inline constexpr std::int64_t visiting_a_band = 1'000;
constexpr std::int64_t skyline_step(int pieces) { return 24 + pieces / 20; }
constexpr std::int64_t starting_to_fill_holes(std::int64_t large, std::int64_t small) {
  return 100 * large * large + 150 * small;
}
constexpr std::int64_t filling_a_hole(std::int64_t holes) { return 50 + 2 * holes; }

// Beams.
inline constexpr std::int64_t keeping_a_move = 25;
inline constexpr std::int64_t making_a_child = 150;
constexpr std::int64_t sifting(int shapes, int fitting) { return 40 + 2 * shapes + 4 * fitting; }
constexpr std::int64_t starting_a_beam(std::int64_t beam_width) { return 5'000 + 4 * beam_width; }
constexpr std::int64_t starting_a_sheet(std::int64_t items) { return 20'000 + 10 * items; }

// Ruin and recreate.
inline constexpr std::int64_t converting_a_piece = 600;
inline constexpr std::int64_t scanning_a_node = 2;
inline constexpr std::int64_t scanning_a_bin = 3;
inline constexpr std::int64_t rating_a_hole = 25;
constexpr std::int64_t starting_an_iteration(std::int64_t waiting) { return 200 + 4 * waiting; }
constexpr std::int64_t copying_a_sheet(std::int64_t nodes) { return 60 + 12 * nodes; }
constexpr std::int64_t judging_effort(std::int64_t nodes) { return 10 * nodes; }
constexpr std::int64_t scanning_holes(std::int64_t holes) { return 20 + holes; }
constexpr std::int64_t inserting(std::int64_t holes) { return 60 + holes; }

// Pattern tables.
inline constexpr std::int64_t starting_a_table = 5'000;
inline constexpr std::int64_t sorting_a_block = 80;
constexpr std::int64_t merging_rows(std::int64_t rows, std::int64_t joins, std::int64_t words) {
  return 50 + 4 * rows + (15 + 5 * words) * joins;
}
constexpr std::int64_t laying_out(std::int64_t pieces) { return 300 + 60 * pieces; }

// The exact search of two-stage plans.
inline constexpr std::int64_t rating_a_strip = 150;
constexpr std::int64_t visiting_a_set(std::int64_t entries) { return 5 + 2 * entries; }
constexpr std::int64_t comparing_entries(std::int64_t entries) { return 25 + entries; }
constexpr std::int64_t covering_a_set(std::int64_t subsets) { return 200 + 15 * subsets; }

// Column generation.
inline constexpr std::int64_t making_a_column = 2'000;
inline constexpr std::int64_t adding_a_column = 200;
inline constexpr std::int64_t pooling_a_column = 300;
inline constexpr std::int64_t ranking_a_column = 150;
constexpr std::int64_t making_a_master(std::int64_t items, std::int64_t columns) {
  return 5'000 + 200 * items + 150 * columns;
}
constexpr std::int64_t pricing_variables(std::int64_t variables, std::int64_t entries) {
  return 8 * variables + 2 * entries;
}
constexpr std::int64_t pivoting(std::int64_t rows, std::int64_t changed) {
  return 300 + 12 * rows + rows * changed / 2;
}

// Bars.
constexpr std::int64_t copying_a_programme(std::int64_t rows, std::int64_t columns) {
  return 20'000 + rows * rows + 30 * columns;
}
constexpr std::int64_t filling_a_knapsack(std::int64_t cells) { return 3'000 + cells / 2; }
constexpr std::int64_t refilling_bars(std::int64_t pieces, std::int64_t subsets) {
  return 800 + 40 * pieces + 12 * subsets;
}

// Sheets with defects.
constexpr std::int64_t judging_a_place(std::int64_t defects) { return 60 + 40 * defects; }

// Whole plans.
inline constexpr std::int64_t correcting_a_sheet = 2'000;
inline constexpr std::int64_t rating_a_sheet = 5'000;
inline constexpr std::int64_t converting_a_sheet = 300;
constexpr std::int64_t offering_a_plan(std::int64_t sheets, std::int64_t changed_pieces) {
  return 20'000 + 500 * sheets + 1'500 * changed_pieces;
}
constexpr std::int64_t gathering_a_subproblem(std::int64_t pieces) { return 20'000 + 1'000 * pieces; }

}  // namespace lowline::work_of
