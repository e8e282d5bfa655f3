#pragma once

#include <cstdint>
#include <vector>

namespace lowline {

// A linear programme: the cheapest amounts of the columns, none negative, that give each row at least its demand.
// Columns may be added at any time, and solving goes on from where it was.
//
// It is the revised primal simplex method with a dense inverse, which suits a few hundred rows. It uses only the four
// basic operations, in a fixed order, so every machine gets the same result.
class Simplex {
 public:
  struct Row {
    double demand = 0;
    // The cost of each unit that is missing. It makes any programme feasible from the start.
    double shortage_cost = 0;
  };
  struct Entry {
    int row = 0;
    double amount = 0;
  };

  explicit Simplex(const std::vector<Row>& rows);

  // Columns are numbered from 0, in the order in which they are added.
  void add_column(double cost, const std::vector<Entry>& entries);

  // Lowers the demands by these amounts. The dual simplex method then goes on from the optimum that there was.
  void lower_demands(const std::vector<Entry>& amounts);

  // Pivots for about a turn, and returns the work done.
  std::int64_t advance();
  bool is_optimal() const { return is_optimal_; }

  double cost() const;
  // What a unit more of each row's demand would cost.
  const std::vector<double>& duals() const { return duals_; }
  double reduced_cost(int column) const { return reduced_cost_of(first_column() + column); }
  // Gives the amount of each column.
  std::vector<double> amounts() const;
  // Summed over the rows.
  double shortage() const;

 private:
  // The variables are each row's surplus, then each row's shortage, and then the columns.
  int first_column() const { return 2 * rows_; }
  void add_variable(double cost, const std::vector<Entry>& entries);
  double reduced_cost_of(int variable) const;
  void list_candidates();
  int take_best_candidate();
  void find_direction(int entering);
  int leaving_place() const;
  void pivot(int entering, int place);
  void pivot_towards_feasibility();

  int rows_;
  std::vector<double> costs_;
  // A variable's entries run from its start to the next one's.
  std::vector<std::size_t> starts_{0};
  std::vector<Entry> entries_;

  // This has the column at each place in the basis.
  std::vector<int> basis_;
  std::vector<double> amounts_;
  std::vector<double> direction_;
  // The inverse of the basis: by row, then by place.
  std::vector<double> inverse_;
  std::vector<double> duals_;
  // The best of the last look at all variables. Several pivots share such a look.
  std::vector<int> candidates_;
  bool is_optimal_ = false;
  // Some amounts are negative, since demands were lowered.
  bool is_infeasible_ = false;
  std::int64_t work_ = 0;
  std::int64_t pivots_since_change_ = 0;
};

}  // namespace lowline
