#pragma once

#include <optional>
#include <vector>

#include "core/genetic/origin.hpp"
#include "core/genetic/origin_story.hpp"
#include "shell/ui/motion.hpp"

namespace lowline::ui {

// The making of the individual in hand, worked out when that changes.
struct Story {
  Individual child;
  std::vector<int> parent_ranks;
  // The parents', then the child's.
  std::vector<Layout> layouts;
  std::vector<OriginStep> steps;
  int step = 0;
  std::optional<double> next_step_at;
  // This moves the genes that the step changes.
  Motion motion{0.9};

  void go_to_step(int index) {
    step = index;
    motion.start();
  }
};

}  // namespace lowline::ui
