#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "core/model/objective.hpp"
#include "core/search/bounds/sheet_bound.hpp"
#include "core/search/columns/column.hpp"
#include "core/search/common/engine_trial.hpp"
#include "core/search/common/sheet_problem.hpp"

namespace lowline {

struct RatedPattern {
  Pattern pattern;
  SheetFigures figures;
  Area free_area = 0;
};
// The keys come from contents_key().
using RatedPatterns = std::map<std::uint64_t, RatedPattern>;

// What a plan is judged by before its offcut and its cuts count: unplaced area, cost, sheets and stages.
using PlanClass = std::array<Area, 4>;

// What is known of one problem: its best plan so far, its bounds, and patterns that were of use.
class SheetState {
 public:
  explicit SheetState(const SheetProblem& problem) : columns(problem), problem_(problem) {}

  // Keeps the plan if it is better, with the sheets of a material together and the emptiest last. That one is first
  // shelved anew if its rest would fall into pieces. The plan must keep to the problem's rules.
  void offer(Plan plan);

  const SheetProblem& problem() const { return problem_; }
  const Plan& best() const { return best_; }
  const Rating& rating() const { return rating_; }
  PlanClass plan_class() const {
    return {rating_.unplaced, rating_.cost, rating_.sheets, rating_.prefers_cuts ? rating_.stages : 0};
  }
  // No sheet of the best plan has more.
  int most_stages() const { return most_stages_; }

  void prove(const SheetBounds& bounds);
  const SheetBounds& bounds() const { return bounds_; }
  bool stock_runs_out() const { return rating_.unplaced > 0; }
  bool cost_is_least() const { return !stock_runs_out() && rating_.cost <= bounds_.cost; }

  // It changes with the best plan, and the second with the bounds or the staged plans.
  int revision = 0;
  int findings = 0;
  // By limit on stages: the best plan that a StagedSearch has, if that places everything.
  std::map<int, Plan> staged_plans;
  // The class of the last plan whose offcut and cuts have had all their work.
  std::optional<PlanClass> finished_class;
  ColumnPool columns;
  EngineTrial* trial = nullptr;

  // The linear programme of the whole job, as far as it has been solved.
  struct Relaxation {
    // The dearest sheet costs 1.
    double cost = 0;
    std::vector<ColumnRef> columns;
    std::int64_t work = 0;
    // Its cost falls quickly at first, and then slowly until it is as good as the dives need it.
    enum class Progress : std::uint8_t { falling, levelling, settled };
    Progress progress = Progress::settled;
  };
  Relaxation relaxation;
  // How much more the best plan costs, in the same units.
  double gap_to_relaxation() const;

 private:
  void lay_out(std::vector<std::uint64_t> keys);

  const SheetProblem& problem_;
  Plan best_;
  // Those of the best plan. Most offers change only a few sheets, and the others need not be rated again.
  RatedPatterns patterns_;
  Rating rating_;
  int most_stages_ = 0;
  SheetBounds bounds_;
};

// Workers that share a problem lean different ways: to whole patterns and the proof, or to moving single pieces.
enum class Leaning : std::uint8_t { none, columns, pieces };

// One way of searching. Several take turns; see scheduler.hpp.
class SheetEngine {
 public:
  virtual ~SheetEngine() = default;

  // Works a little, and returns how much (see work.hpp). Returns 0 when it has nothing more to try.
  virtual std::int64_t work(SheetState& state) = 0;
  // A factor for its share of the work, as things stand.
  virtual double urgency(const SheetState& /*state*/) const { return 1; }
};

}  // namespace lowline
