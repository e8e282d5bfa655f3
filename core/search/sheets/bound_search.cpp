#include "core/search/sheets/bound_search.hpp"

#include <algorithm>
#include <utility>

#include "core/search/common/areas.hpp"
#include "core/search/common/tuning.hpp"
#include "core/search/common/work.hpp"
#include "core/search/fill/best_patterns.hpp"

namespace lowline {

namespace {

// The programme is relaxed, so it would cover whole sheets with a tiny part of which only a few are wanted. Leaving
// such parts out costs the bound little.
Demand demand_without_tiny_parts(const SheetProblem& problem) {
  const double largest_bin = largest_bin_area(problem);
  Demand demand = whole_demand(problem);
  for (std::size_t item = 0; item < problem.items.size(); ++item) {
    const int most =
        std::max(tuning::columns::tiny_parts_per_sheet, tuning::columns::tiny_part_excess * demand.pieces[item]);
    if (problem.items[item].area() * most < largest_bin) demand.pieces[item] = 0;
  }
  return demand;
}

}  // namespace

void BoundSearch::begin(const SheetState& state, bool relaxed) {
  const Master::Rules rules{.relaxed = relaxed, .stock_runs_out = state.stock_runs_out()};
  const int highest = ColumnGeneration::highest_effort(problem_);
  const int first_effort = generation_ ? tuning::columns::first_relaxed_effort : 0;
  const int last_effort = relaxed || !problem_.guillotine ? highest : tuning::columns::effort_for_dives;
  ColumnGeneration::Limits limits{std::min(highest, first_effort), std::min(highest, last_effort)};
  if (leaning_ != Leaning::none && !relaxed) limits.own_axis = leaning_ == Leaning::columns ? 0 : 1;
  Master master(problem_, relaxed ? demand_without_tiny_parts(problem_) : whole_demand(problem_), rules);
  for (const ColumnRef& column : state.relaxation.columns) master.add(column);
  generation_.emplace(std::move(master), limits, Random(random_.next()));
  pool_clock_ = 0;
}

BoundSearch::Progress BoundSearch::progress_since(const SheetState::Relaxation& before) const {
  const Master& master = generation_->master();
  if (master.rules().relaxed || generation_->ended() || generation_->effort() >= tuning::columns::effort_for_dives ||
      work_ >= tuning::columns::most_work_before_dives)
    return Progress::settled;
  const bool is_level = rounds_ > tuning::columns::least_rounds_before_dives &&
                        before.cost - master.cost() < tuning::columns::level_share * master.cost();
  return is_level ? Progress::levelling : before.progress;
}

std::int64_t BoundSearch::trade_columns(SheetState& state) {
  Master& master = generation_->master();
  if (master.is_solved()) {
    const std::size_t shared = tuning::columns::least_kept + 2 * problem_.items.size();
    if (!master.rules().relaxed || !has_many_copies(problem_)) {
      state.relaxation = {master.cost(), master.best_columns(shared), work_, progress_since(state.relaxation)};
    } else {
      for (const Master::Use& use : master.solution()) state.columns.keep(use.column);
      pool_clock_ = state.columns.clock();
    }
  }
  const std::vector<ColumnRef> news = state.columns.kept_since(pool_clock_);
  for (const ColumnRef& column : news) master.add(column);
  pool_clock_ = state.columns.clock();
  return work_of::pooling_a_column * std::ssize(news) + work_of::ranking_a_column * master.column_count();
}

// The programme's cost only falls, and no bound from it can be higher.
bool BoundSearch::could_raise(const SheetBounds& bounds) const {
  const Master& master = generation_->master();
  return !master.meets_demand() || master.least_likely_cost() > static_cast<double>(bounds.cost);
}

void BoundSearch::begin_proof() {
  const Master& master = generation_->master();
  values_ = generation_->steady_values();
  scale_ = value_scale(problem_, values_);
  capacities_.assign(problem_.bins.size(), 0);
  work_since_proof_ = work_of_last_proof_ = 0;
  for (const SheetKind kind : sheet_kinds(problem_, master.demand())) {
    // Without a limit on stages, the first cuts' direction makes no difference.
    for (int axis = problem_.max_stages == 0 ? 1 : 0; axis < 2; ++axis) {
      if (problem_.may_start_along(axis, problem_.max_stages)) waiting_tables_.push_back({kind, axis});
    }
  }
}

std::int64_t BoundSearch::prove(SheetState& state) {
  const auto [kind, first_axis] = waiting_tables_.back();
  if (!table_) {
    const PatternRequest request = paying_patterns(generation_->master(), kind, values_, scale_);
    capacities_[kind.bin] = std::max<Area>(capacities_[kind.bin], request.to_beat);
    table_.emplace(problem_.items, request, first_axis);
  }
  const std::int64_t work = table_->advance();
  work_of_last_proof_ += work;
  if (!table_->ended()) return work;
  ended_ = table_->gave_up();
  capacities_[kind.bin] = std::max<Area>(capacities_[kind.bin], table_->best_value());
  for (ValuedPattern& pattern : table_->best_patterns(tuning::columns::patterns_per_exact_table))
    found_.push_back(column_of({kind.bin, std::move(pattern.placed_items)}));
  table_.reset();
  waiting_tables_.pop_back();
  if (waiting_tables_.empty() && !ended_) end_proof(state);
  return work;
}

void BoundSearch::end_proof(SheetState& state) {
  Area total = 0;
  for (std::size_t item = 0; item < values_.size(); ++item)
    total += Area{whole_value(values_[item], scale_)} * problem_.items[item].count;
  state.prove(bounds_by_value(problem_, total, capacities_));

  const bool was_last = generation_->ended();
  trade_columns(state);
  bool added = false;
  for (const ColumnRef& column : std::exchange(found_, {})) added = generation_->master().add(column) || added;
  ended_ = was_last && !added;
  if (was_last && added) generation_->resume();
}

// Once the best plan is within a sheet of the programme, the dives have little to gain until the programme moves on.
double BoundSearch::urgency(const SheetState& state) const {
  return state.gap_to_relaxation() < 1 && has_many_copies(problem_) ? tuning::share::urgent_proof_factor : 1;
}

std::int64_t BoundSearch::end_round(SheetState& state) {
  if (!generation_->master().rules().relaxed) {
    if (!generation_->ended()) return 0;
    const std::int64_t work = trade_columns(state);
    // One proof is enough for all workers.
    ended_ = !problem_.guillotine || leaning_ == Leaning::pieces;
    if (!ended_) begin(state, /*relaxed=*/true);
    return work;
  }
  const bool can_prove = problem_.guillotine && !state.stock_runs_out() && could_raise(state.bounds());
  if (!can_prove) {
    ended_ = generation_->ended() || !has_many_copies(problem_);
    return ended_ ? trade_columns(state) : 0;
  }
  // A proof need not wait for the optimum, but it should take only a share of the time.
  const std::int64_t wait = tuning::columns::work_before_proof + tuning::columns::proof_spacing * work_of_last_proof_;
  if (generation_->ended() || work_since_proof_ > wait) begin_proof();
  return 0;
}

std::int64_t BoundSearch::work(SheetState& state) {
  if (ended_ || state.cost_is_least()) return 0;
  if (!waiting_tables_.empty()) return prove(state);
  std::int64_t work = 1;
  if (!generation_ || generation_->master().rules().stock_runs_out != state.stock_runs_out()) {
    begin(state, !has_many_copies(problem_));
    state.relaxation.progress = has_many_copies(problem_) ? Progress::falling : Progress::settled;
    state.columns.keep(state.best());
    return work + trade_columns(state);
  }
  if (generation_->between_rounds() && rounds_++ % tuning::columns::rounds_per_trade == 0) work += trade_columns(state);
  work += generation_->advance();
  work_ += work;
  work_since_proof_ += work;
  if (!generation_->between_rounds()) return work;
  return work + end_round(state);
}

}  // namespace lowline
