#pragma once

#include <memory>

#include "core/search/bars/bar_knapsack.hpp"
#include "core/search/bars/bar_state.hpp"
#include "core/search/columns/simplex.hpp"

namespace lowline {

// The linear programme of Gilmore and Gomory (1961) for one demand of bars, solved by column generation.
class BarProgramme {
 public:
  struct Use {
    BarPattern pattern;
    double amount = 0;
  };

  // It starts from `columns`, less the pieces that are not wanted. If the stock runs out, a missing piece counts by its
  // length. The knapsack is only borrowed, for its memory.
  BarProgramme(const BarProblem& problem, BarDemand demand, const BarPlan& columns, bool stock_runs_out,
               BarKnapsack& knapsack);

  // Takes copies of a pattern off the demand. Solving then goes on from where it was.
  void cut(const BarPattern& pattern, int copies);
  // Most of its rows are of pieces that are all cut, so a new programme for its demand would be faster.
  bool is_mostly_cut() const;
  const BarDemand& demand() const { return demand_; }

  // Pivots or prices a little, and returns the work done.
  std::int64_t advance();
  bool is_solved() const { return is_solved_; }

  // These hold for the demand at any time, and rise as it is solved.
  const BarBounds& bounds() const { return bounds_; }
  std::vector<Use> solution() const;
  // Those that are nearest to paying, which are the ones to start a similar programme from.
  BarPlan best_columns() const;

 private:
  std::vector<Simplex::Row> make_rows(bool stock_runs_out);
  BarPattern without_unwanted(BarPattern pattern) const;
  std::vector<Simplex::Entry> entries_of(const BarPattern& pattern, int copies) const;
  bool add(const BarPattern& offered);
  void price();
  void raise_bounds(const std::vector<std::int32_t>& values, const std::vector<std::int64_t>& most_on_a_bar);

  const BarProblem& problem_;
  BarDemand demand_;
  BarKnapsack& knapsack_;
  double cost_unit_ = 1;
  std::int64_t longest_bar_ = 0;
  // -1 where there is no row.
  std::vector<int> item_rows_;
  std::vector<int> bin_rows_;
  Simplex simplex_;
  // A dive copies programmes, and they share these.
  std::vector<std::shared_ptr<const BarPattern>> columns_;
  // These are sorted.
  std::vector<std::uint64_t> keys_;
  BarBounds bounds_;
  bool is_solved_ = false;
  std::int64_t work_ = 0;
};

}  // namespace lowline
