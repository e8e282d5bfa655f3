#include <string>
#include <vector>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/timeline.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

struct Timeline {
  int position = 0;
  int last = 0;
  bool playing = false;
  // What is counted beside the slider, and how a screen reader says it.
  int count = 0;
  int total = 0;
  std::string words;
};

Timeline timeline_of(Viewer& viewer) {
  const Playback& playback = viewer.playback;
  if (!shows_placing(viewer)) {
    return {playback.position(), playback.last(), playback.playing() || viewer.breeding.playing(),
            playback.position(), playback.last(), "generation " + std::to_string(playback.position())};
  }
  Inspector& inspector = viewer.inspector;
  const int placed = inspector.moment().placed;
  const int pieces = inspector.instance().pieces();
  return {inspector.moment_index(),
          inspector.moments() - 1,
          playback.playing() || inspector.next_moment_at.has_value(),
          placed,
          pieces,
          std::to_string(placed) + " of " + count_text(pieces, "piece") + " placed"};
}

void mark_improvements(const Playback& playback, Rect track) {
  const std::vector<GenerationStats>& stats = playback.view()->stats;
  for (std::size_t generation = 1; generation < stats.size(); ++generation) {
    if (stats[generation].improved)
      fill({track.x + track.width * generation / playback.last(), track.centre().y - 10, 1.5F, 5}, theme().series[3]);
  }
}

}  // namespace

void transport(Viewer& viewer, Rect rect) {
  const bool of_placing = shows_placing(viewer);
  const Region region("group", "Playback", rect);
  const Timeline timeline = timeline_of(viewer);
  const bool narrow = rect.width < 480;
  // A lesson's text calls the buttons by their names.
  const bool icons_alone = narrow && !viewer.lecturing();
  Rect row = rect.inset(margin, 0).with_height(control_height());
  const auto control = [&](const char* name, const char* key, Icon icon, bool enabled) {
    const bool is_play = std::string_view(key) == "play";
    const bool is_icon = icons_alone && !is_play;
    const Rect place = row.cut_left(is_icon                  ? control_height()
                                    : narrow && !icons_alone ? 52
                                    : is_play && !narrow     ? 96
                                                             : 78,
                                    4);
    return button(place, {key, name},
                  {.look = is_play && !viewer.work.is_slide() ? Look::primary : Look::plain,
                   .icon = narrow && !icons_alone ? Icon::none : icon,
                   .shown = is_icon ? "" : name,
                   .enabled = enabled});
  };
  if (control("Back", "back", Icon::back, timeline.position > 0)) later([&viewer] { step(viewer, -1); });
  if (control(timeline.playing ? "Pause" : "Play", "play", timeline.playing ? Icon::pause : Icon::play, true))
    later([&viewer] { play_or_pause(viewer); });
  if (control("Step", "step", Icon::step,
              timeline.position < timeline.last || (shows_breeding(viewer) && !viewer.breeding.is_at_end())))
    later([&viewer] { step(viewer, 1); });

  const std::string total = std::to_string(timeline.total);
  draw_text(row.cut_right(text_width(total + " / " + total, Face::caption) + 6),
            std::to_string(timeline.count) + " / " + total, caption(Align::right));
  row.cut_left(4);
  if (!of_placing && viewer.playback.view()) mark_improvements(viewer.playback, row.inset(8, 0));
  const auto to = slider(row, "Timeline", timeline.position, timeline.last, timeline.words);
  if (to && of_placing) later([&viewer, by = *to - timeline.position] { step(viewer, by); });
  if (to && !of_placing) later([&viewer, to] { viewer.evolve([to](Playback& it) { it.seek(*to); }); });
}

}  // namespace lowline::ui
