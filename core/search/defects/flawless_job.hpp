#pragma once

#include "core/search/defects/placed_tree.hpp"

namespace lowline {

// A job as if its sheets had no defects. Rows that then are alike become one, since the search is slower for each row.
struct FlawlessJob {
  Job job;
  // By row of its stock: the rows of the true job that it stands for.
  std::vector<std::vector<int>> true_rows;
};
FlawlessJob without_defects(const Job& job);

// A layout of the flawless job, brought onto the true sheets.
struct DealtSheets {
  std::vector<PlacedTree> trees;
  // Those that cuts cannot take apart. They lie on sheets without defects, and stay as they are.
  std::vector<Sheet> fixed;
  // The part of each piece that had to go, or that the layout did not place.
  std::vector<int> waiting;
  // This has an entry for each row of the true stock.
  std::vector<int> sheets_left;
  std::int64_t work = 0;
};
// Gives each flawed sheet the pattern that loses least to its defects. A flawed sheet that is not needed is still used
// if a pattern can get past all its defects.
DealtSheets deal_onto_true_sheets(const Job& job, const FlawlessJob& flawless, const Layout& layout, Random& random);

}  // namespace lowline
