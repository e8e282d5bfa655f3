#include "shell/state/timeline.hpp"

namespace lowline {

bool shows_placing(const Viewer& viewer) {
  return viewer.view.mode == Mode::evolve && viewer.view.run_view == RunView::placing && !viewer.inspector.empty();
}

bool shows_breeding(const Viewer& viewer) {
  return viewer.view.mode == Mode::evolve && viewer.view.run_view == RunView::breeding && !viewer.inspector.empty();
}

void step(Viewer& viewer, int by) {
  if (shows_breeding(viewer) && !viewer.playback.playing())
    return by > 0 ? viewer.breeding.step_on() : viewer.breeding.step_back();
  if (shows_placing(viewer)) {
    viewer.inspector.next_moment_at.reset();
    return viewer.inspector.go_to_moment(viewer.inspector.moment_index() + by);
  }
  viewer.evolve([by](Playback& playback) {
    const int target = playback.position() + by;
    if (playback.playing()) playback.stop();
    playback.seek(target);
  });
}

void play_or_pause(Viewer& viewer) {
  if (viewer.playback.playing() || viewer.breeding.playing()) {
    viewer.pause();
  } else if (shows_breeding(viewer)) {
    viewer.breeding.play();
  } else if (shows_placing(viewer)) {
    viewer.inspector.play_or_pause(viewer.platform.now());
  } else {
    viewer.evolve([](Playback& playback) { playback.play(); });
  }
}

}  // namespace lowline
