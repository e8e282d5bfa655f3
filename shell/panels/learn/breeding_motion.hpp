#pragma once

#include <cstdlib>
#include <utility>

#include "shell/ui/motion.hpp"

namespace lowline::ui {

// The way of the tiles from one moment to the next, or back.
class BreedingMotion {
 public:
  // Moments are counted on through all generations. Returns where the picture is now, between two of them.
  float follow(int moment) {
    if (moment != to_) {
      const bool is_beside = std::abs(moment - to_) == 1;
      from_ = std::exchange(to_, moment);
      is_beside ? motion_.start() : motion_.finish();
    }
    return between(static_cast<float>(from_), static_cast<float>(to_), motion_.progress());
  }

 private:
  int from_ = 0;
  int to_ = -2;
  Motion motion_{0.65};
};

}  // namespace lowline::ui
