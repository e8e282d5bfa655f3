#pragma once

#include <memory>
#include <set>

#include "core/search/bars/bar_programme.hpp"
#include "core/support/random.hpp"

namespace lowline {

// Solves the linear programme, which gives the bound, and then cuts its patterns one after another, solving it again
// for what is left. Where the rest can no longer beat the best plan, it goes back and tries other patterns (diving with
// backtracking, after Sadykov and others 2019). After some dead ends it gives back a random share of the bars that it
// has cut, and dives again from there. That undoes early mistakes too, and the smaller programmes are much faster.
class BarDive {
 public:
  BarDive(const BarProblem& problem, Random random) : problem_(problem), random_(random) {}

  // Returns the work done.
  std::int64_t work(BarState& state);
  bool is_done(const BarState& state) const;

 private:
  using Use = BarProgramme::Use;

  struct Node {
    std::unique_ptr<BarProgramme> programme;
    // How many bars are cut above it, and their cost.
    std::size_t bars_cut = 0;
    Area cost = 0;
    // The patterns to try, with the best last, and those that have failed here or above.
    std::vector<Use> untried;
    std::set<BarPattern> tabu;
  };

  bool can_beat(const BarState& state, Area cost) const;
  void solve(BarState& state);
  void choose_patterns(Node& node);
  void descend(BarState& state);
  void meet_dead_end();
  void start_again(const BarState& state);

  const BarProblem& problem_;
  Random random_;
  BarKnapsack knapsack_;
  // The root comes first.
  std::vector<Node> path_;
  BarPlan cut_;
  // The most bars that this dive has cut before a dead end.
  BarPlan deepest_;
  int dives_ = 0;
  int dead_ends_left_ = 0;
  bool has_no_way_down_ = false;
  std::int64_t work_ = 0;
  std::int64_t work_without_gain_ = 0;
};

}  // namespace lowline
