#pragma once

#include <utility>

#include "core/genetic/placing_story.hpp"
#include "shell/ui/motion.hpp"

namespace lowline::ui {

// The way from one moment to the next: first the piece travels, and then the front line rises.
class PlacingMotion {
 public:
  void follow(int index, const PlacingMoment& moment) {
    if (index == index_) {
      now_ = moment;
      return;
    }
    before = std::exchange(now_, moment);
    const bool is_next = std::exchange(index_, index) + 1 == index;
    is_next ? motion_.start() : motion_.finish();
  }
  bool is_new_piece() const { return before.kind == PlacingMoment::Kind::start || before.position != now_.position; }
  float travelled() { return now_.kind == PlacingMoment::Kind::raised ? risen() : motion_.progress(0, 0.65F); }
  float risen() { return now_.kind == PlacingMoment::Kind::raised ? motion_.progress() : motion_.progress(0.6F, 1); }

  PlacingMoment before;

 private:
  PlacingMoment now_;
  int index_ = -2;
  Motion motion_{0.7};
};

}  // namespace lowline::ui
