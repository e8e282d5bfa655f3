#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/search/columns/column_generation.hpp"
#include "core/search/sheets/plan_builder.hpp"
#include "core/search/sheets/sheet_state.hpp"

namespace lowline {

// Turns the linear programme's fractions into whole sheets. It cuts the sheets that the programme uses at least once,
// or else rounds one up, and solves the rest again. When the rest would cost too much, it goes back and rounds another
// (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa 2019).
class Dive {
 public:
  struct Settings {
    // It looks for a cheaper plan, or else for one with fewer sheets or fewer different ones.
    bool seeks_cheaper = true;
    int effort = 0;
    // This limits the solving of the rest after one step.
    std::int64_t most_work = 0;
    // From 0 to 1: how far its choices stray from the programme's.
    double noise = 0;
    // The user has no good plan yet, so it takes long steps, and does not go back.
    bool is_quick = false;
  };

  // It goes on from the sheets of `start`.
  Dive(const SheetProblem& problem, PlanBuilder start, Settings settings, Random random);

  // Offers the state each plan that it completes. Returns the work done.
  std::int64_t advance(SheetState& state);
  bool ended() const;

  bool ran_out_of_work() const { return ran_out_of_work_; }
  // By item. It is empty unless the dive has solved the programme of the whole job.
  const std::vector<double>& values() const { return values_; }

 private:
  // A point to which the dive can come back.
  struct Fork {
    PlanBuilder plan;
    double expected = 0;
    std::vector<ColumnRef> columns;
    // Sheets still to be tried, the next one last.
    std::vector<ColumnRef> choices;
  };

  std::int64_t begin(SheetState& state);
  Area budget(const SheetState& state) const;
  double good_enough_rest(const SheetState& state) const;
  std::int64_t solve_rest(const SheetState& state, const std::vector<ColumnRef>& columns);
  bool is_hopeless(const SheetState& state) const;
  bool cut_whole_sheets(std::vector<Master::Use> uses);
  std::vector<ColumnRef> ranked_choices(const std::vector<Master::Use>& uses);
  std::int64_t round_up(SheetState& state, const std::vector<Master::Use>& uses, std::vector<ColumnRef> columns);
  std::int64_t descend(SheetState& state);
  std::int64_t take_next_choice(SheetState& state);
  std::int64_t go_on(SheetState& state, const std::vector<ColumnRef>& columns);

  const SheetProblem& problem_;
  Settings settings_;
  Random random_;
  PlanBuilder plan_;
  bool has_begun_ = false;
  bool has_shown_rough_plan_ = false;
  int setbacks_ = 0;
  // What the whole plan costs by the last programme, in units of the dearest sheet.
  double expected_ = 0;
  std::optional<ColumnGeneration> rest_;
  std::vector<Fork> forks_;
  bool ran_out_of_work_ = false;
  std::vector<double> values_;
};

}  // namespace lowline
