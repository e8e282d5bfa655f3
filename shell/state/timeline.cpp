#include "shell/state/timeline.hpp"

namespace lowline {

bool shows_placing(const Stage& stage) {
  return stage.view.mode == Mode::evolve && stage.view.run_view == RunView::placing && !stage.inspector.empty();
}

void step(Stage& stage, int by) {
  if (shows_placing(stage)) {
    stage.inspector.next_moment_at.reset();
    return stage.inspector.go_to_moment(stage.inspector.moment_index() + by);
  }
  stage.evolve([by](Playback& playback) {
    const int target = playback.position() + by;
    if (playback.playing()) playback.stop();
    playback.seek(target);
  });
}

void play_or_pause(Stage& stage) {
  if (stage.playback.playing()) {
    stage.pause();
  } else if (shows_placing(stage)) {
    stage.inspector.play_or_pause(stage.platform.now());
  } else {
    stage.evolve([](Playback& playback) { playback.play(); });
  }
}

}  // namespace lowline
