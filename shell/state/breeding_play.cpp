#include "shell/state/breeding_play.hpp"

namespace lowline {

void BreedingPlay::go_to(int generation, int moments_left) {
  playback_.seek(generation);
  view_.generation = playback_.position();
  view_.rank = 0;
  view_.order.clear();
  view_.moments_left = generation > 0 ? moments_left : 0;
}

void BreedingPlay::wait_a_moment() {
  // A single generation is for reading along, and a whole run for seeing its rhythm.
  const double seconds = goes_on_ ? 0.7 : 1.6;
  next_moment_at_ = platform_.now() + seconds;
  platform_.wake_in(seconds);
}

void BreedingPlay::next_moment() {
  stop();
  if (view_.moments_left > 0) {
    --view_.moments_left;
  } else if (!is_at_end()) {
    go_to(playback_.position() + 1, last_breeding_moment);
  }
}

void BreedingPlay::step_on() {
  const bool begins_generation = view_.moments_left == 0 && !is_at_end();
  next_moment();
  goes_on_ = false;
  if (begins_generation) wait_a_moment();
}

void BreedingPlay::step_back() {
  stop();
  if (playback_.position() == 0) return;
  if (view_.moments_left < last_breeding_moment) {
    ++view_.moments_left;
  } else {
    go_to(playback_.position() - 1, 0);
  }
}

void BreedingPlay::play() {
  if (is_at_end()) go_to(0, 0);
  next_moment();
  goes_on_ = true;
  wait_a_moment();
}

bool BreedingPlay::tick() {
  if (!next_moment_at_ || playback_.seeking()) return false;
  if (const double wait = *next_moment_at_ - platform_.now(); wait > 0) {
    platform_.wake_in(wait);
    return false;
  }
  next_moment();
  if (view_.moments_left > 0 || (goes_on_ && !is_at_end())) wait_a_moment();
  return true;
}

}  // namespace lowline
