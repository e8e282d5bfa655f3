#include "core/search/columns/master.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/search/common/areas.hpp"
#include "core/search/common/tuning.hpp"
#include "core/search/fill/best_patterns.hpp"
#include "core/support/random.hpp"

namespace lowline {

namespace {

// Well above the simplex's perturbation of the demands.
constexpr double least_amount = 1e-5;

}  // namespace

double highest_cost(const SheetProblem& problem) {
  Area cost = 1;
  for (const Bin& bin : problem.bins) cost = std::max(cost, bin.cost);
  return static_cast<double>(cost);
}

Demand whole_demand(const SheetProblem& problem) {
  Demand demand{left_over(problem, {})};
  for (const Bin& bin : problem.bins) demand.sheets.push_back(bin.count);
  return demand;
}

bool Master::suits(const SheetProblem& problem) {
  const std::int64_t pieces = piece_count(problem);
  const auto scarce_bins =
      std::count_if(problem.bins.begin(), problem.bins.end(), [&](const Bin& bin) { return bin.count < pieces; });
  return problem.items.size() + scarce_bins <= tuning::columns::most_rows && suits_tables(problem);
}

Master::Master(const SheetProblem& problem, Demand demand, Rules rules)
    : problem_(&problem),
      demand_(std::move(demand)),
      rules_(rules),
      cost_unit_(highest_cost(problem)),
      simplex_(make_rows()) {}

std::vector<Simplex::Row> Master::make_rows() {
  const double cost_per_piece = rules_.stock_runs_out ? 0 : tuning::columns::shortage_per_piece;
  const double cost_per_area = tuning::columns::shortage_per_sheet_area / largest_bin_area(*problem_);

  std::vector<Simplex::Row> rows;
  for (std::size_t item = 0; item < demand_.pieces.size(); ++item) {
    const double wanted = demand_.pieces[item];
    item_rows_.push_back(wanted > 0 ? static_cast<int>(rows.size()) : -1);
    if (wanted > 0) rows.push_back({wanted, cost_per_piece + cost_per_area * problem_->items[item].area()});
  }
  // "At most so many sheets" is written as "at least minus so many", and may never fall short.
  const int pieces = std::accumulate(demand_.pieces.begin(), demand_.pieces.end(), 0);
  for (const int sheets : demand_.sheets) {
    const bool can_run_out = sheets > 0 && sheets < pieces;
    bin_rows_.push_back(can_run_out ? static_cast<int>(rows.size()) : -1);
    if (can_run_out) rows.push_back({-static_cast<double>(sheets), tuning::columns::forbidding_cost});
  }
  return rows;
}

double Master::cost_of(int bin) const {
  return static_cast<double>(problem_->bins[bin].cost) / cost_unit_ + tuning::columns::cost_of_handling;
}

bool Master::add(const ColumnRef& column) {
  const int bin = column->pattern.bin;
  if (demand_.sheets[bin] == 0) return false;
  entries_.clear();
  std::uint64_t key = bin;
  for (const auto& [item, pieces] : column->counts) {
    if (item_rows_[item] < 0) continue;
    const int counted = rules_.relaxed ? pieces : std::min(pieces, demand_.pieces[item]);
    entries_.push_back({item_rows_[item], static_cast<double>(counted)});
    key += Random(item, counted).next();
  }
  if (entries_.empty() || !keys_.insert(key).second) return false;
  if (bin_rows_[bin] >= 0) entries_.push_back({bin_rows_[bin], -1});
  simplex_.add_column(cost_of(bin), entries_);
  columns_.push_back(column);
  return true;
}

double Master::least_likely_cost() const {
  double cost = 0;
  for (const Use& use : solution())
    cost += use.amount * static_cast<double>(problem_->bins[use.column->pattern.bin].cost);
  return cost - least_amount * cost_unit_;
}

bool Master::meets_demand() const { return simplex_.shortage() < least_amount; }

std::vector<double> Master::values() const {
  std::vector<double> values;
  values.reserve(item_rows_.size());
  for (const int row : item_rows_) values.push_back(row < 0 ? 0 : std::max(0.0, simplex_.duals()[row]));
  return values;
}

double Master::price_of(int bin) const {
  return cost_of(bin) + (bin_rows_[bin] < 0 ? 0 : std::max(0.0, simplex_.duals()[bin_rows_[bin]]));
}

std::vector<Master::Use> Master::solution() const {
  const std::vector<double> amounts = simplex_.amounts();
  std::vector<Use> uses;
  for (std::size_t column = 0; column < amounts.size(); ++column) {
    if (amounts[column] > least_amount) uses.push_back({columns_[column], amounts[column]});
  }
  return uses;
}

std::vector<ColumnRef> Master::best_columns(std::size_t most) const {
  const std::vector<double> amounts = simplex_.amounts();
  std::vector<std::pair<double, int>> ranked;
  ranked.reserve(columns_.size());
  for (int column = 0; column < std::ssize(columns_); ++column)
    ranked.emplace_back(amounts[column] > 0 ? -1 - amounts[column] : simplex_.reduced_cost(column), column);
  std::sort(ranked.begin(), ranked.end());
  ranked.resize(std::min(most, ranked.size()));
  std::vector<ColumnRef> best;
  best.reserve(ranked.size());
  for (const auto& [rank, column] : ranked) best.push_back(columns_[column]);
  return best;
}

}  // namespace lowline
