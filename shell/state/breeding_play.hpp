#pragma once

#include <optional>

#include "core/formats/view.hpp"
#include "core/genetic/breeding_story.hpp"
#include "shell/state/playback.hpp"

namespace lowline {

// Moves through the moments of the generations, for the view Breeding. The View has the place.
class BreedingPlay {
 public:
  BreedingPlay(Platform& platform, View& view, Playback& playback)
      : platform_(platform), view_(view), playback_(playback) {}

  // From the end of a generation, it plays the whole next one. Within one, it goes a single moment.
  void step_on();
  void step_back();
  // One moment, as for a clicker.
  void next_moment();
  // Plays on through all generations.
  void play();
  void stop() { next_moment_at_.reset(); }
  // Returns whether it has moved.
  bool tick();

  bool playing() const { return next_moment_at_.has_value(); }
  bool is_at_end() const { return view_.moments_left == 0 && playback_.position() >= playback_.last(); }
  // While the next generation is on its way, the last one stays as it ended.
  BreedingMoment moment() const {
    return static_cast<BreedingMoment>(last_breeding_moment - (playback_.seeking() ? 0 : view_.moments_left));
  }

 private:
  void go_to(int generation, int moments_left);
  void wait_a_moment();

  Platform& platform_;
  View& view_;
  Playback& playback_;
  std::optional<double> next_moment_at_;
  bool goes_on_ = false;
};

}  // namespace lowline
