#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "core/search/columns/column.hpp"
#include "core/search/columns/simplex.hpp"

namespace lowline {

// What is still to be cut, and from what.
struct Demand {
  // The first has an entry for each item, and the second for each bin.
  std::vector<int> pieces;
  std::vector<int> sheets;
};
Demand whole_demand(const SheetProblem& problem);

// Of the dearest sheet, which is the programme's unit of cost.
double highest_cost(const SheetProblem& problem);

// The linear programme of Gilmore and Gomory (1961): how often to cut each known pattern, in fractions if need be, to
// meet a demand at the least cost. It has a row for each item, and one for each bin that can run out.
class Master {
 public:
  struct Rules {
    // A pattern may hold more pieces of an item than are wanted. Only then can the best pattern be found exactly.
    bool relaxed = false;
    // Not everything can be placed, so a missing piece counts by its area alone.
    bool stock_runs_out = false;
  };
  struct Use {
    ColumnRef column;
    double amount = 0;
  };

  // Whether the programme is small enough to be solved again and again.
  static bool suits(const SheetProblem& problem);

  Master(const SheetProblem& problem, Demand demand, Rules rules);

  // Returns false if it has such a column, or no use for it.
  bool add(const ColumnRef& column);
  std::int64_t advance() { return simplex_.advance(); }
  bool is_solved() const { return simplex_.is_optimal(); }

  const SheetProblem& problem() const { return *problem_; }
  const Demand& demand() const { return demand_; }
  const Rules& rules() const { return rules_; }
  std::size_t column_count() const { return columns_.size(); }

  // By Bin::cost: what the solution's sheets cost, less a margin for rounding.
  double least_likely_cost() const;

  // The other costs and values are in units of the dearest sheet.
  double cost() const { return simplex_.cost(); }
  bool meets_demand() const;
  // By item: what a piece more would cost.
  std::vector<double> values() const;
  // What the pieces on a sheet must be worth for a new pattern to pay.
  double price_of(int bin) const;
  std::vector<Use> solution() const;
  // The solution's columns, and then those that are nearest to paying.
  std::vector<ColumnRef> best_columns(std::size_t most) const;

 private:
  std::vector<Simplex::Row> make_rows();
  double cost_of(int bin) const;

  const SheetProblem* problem_;
  Demand demand_;
  Rules rules_;
  double cost_unit_;
  // -1 where there is no row.
  std::vector<int> item_rows_;
  std::vector<int> bin_rows_;
  Simplex simplex_;
  std::vector<ColumnRef> columns_;
  std::set<std::uint64_t> keys_;
  std::vector<Simplex::Entry> entries_;
};

}  // namespace lowline
