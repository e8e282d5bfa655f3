#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/learn/narration.hpp"
#include "shell/panels/learn/run_charts.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/timeline.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

void improvement_buttons(Viewer& viewer, Rect& column) {
  const Playback& playback = viewer.playback;
  Rect row = form_row(column, playback.position() > 0 ? "Gains" : "", 2 * control_height() + 4 + gap + 88);
  const std::optional<int> before = playback.previous_improvement();
  const auto move = [&](std::function<void(Playback&)> how) {
    later([&viewer, how = std::move(how)] { viewer.evolve(how); });
  };
  const Rect previous = row.cut_left(control_height(), 4);
  if (playback.position() > 0 &&
      button(previous, "Previous improvement", {Look::plain, Icon::left, "", before.has_value()}))
    move([before](Playback& it) { it.seek(*before); });
  const bool more = playback.position() < playback.last();
  const Rect next = row.cut_left(control_height(), gap);
  if (playback.position() > 0 && button(next, "Next improvement", {Look::plain, Icon::right, "", more}))
    move(&Playback::seek_improvement);
  if (button(row, "To the end", {.enabled = more})) move([](Playback& it) { it.seek(it.last()); });
}

void progress_of_run(Viewer& viewer, Rect& column) {
  utilisation_chart(viewer, column.cut_top(150, 2));
  const GenerationStats& stats = viewer.playback.view()->stats[viewer.playback.view()->generation];
  const GeneticSettings& settings = viewer.document().settings;
  const std::string stuck = std::to_string(stats.stalled);
  const std::string stage = settings.variant == Variant::paper
                                ? "Stage " + std::to_string(stats.stage) + " · stuck for " + stuck + " of " +
                                      std::to_string(settings.patience)
                                : "Stuck for " + stuck;
  // The view Breeding has its own count, which is of the moment and not of the finished generation.
  if (!shows_breeding(viewer))
    label(column.cut_top(18, 4), stage + " · " + std::to_string(stats.placings) + " placings", caption());
  improvement_buttons(viewer, column);
}

void run_details(Viewer& viewer, Scroller& scroller) {
  Rect& column = scroller.content;
  if (const std::string sentence = run_sentence(viewer); !sentence.empty()) {
    // Its room is the same for a short sentence and a long one, so that nothing jumps.
    const float lines = column.width < 300 ? 4 : 3;
    Rect words = column.cut_top(std::max(lines * line_height(), paragraph_height(sentence, column.width)), 4);
    narrate(viewer, words, sentence, Face::body);
  }
  if (!viewer.playback.view()) return;
  if (!shows_placing(viewer)) progress_of_run(viewer, column);
  if (viewer.document().layout && !viewer.document().layout->is_quick &&
      button(column.cut_top(control_height(), 4),
             viewer.work.state().moved.empty() ? "Show the best layout found" : "Show your own layout"))
    later([&viewer] { viewer.leave_run(); });
  if (!viewer.inspector.empty()) genes_panel(viewer, scroller);
}

void own_layout_details(Editor& editor, Viewer& viewer, Rect& column) {
  if (viewer.view.mode == Mode::pack)
    paragraph(
        column,
        std::string(
            viewer.work.state().moved.empty()
                ? "This layout is not the genetic run's. Pack uses a stronger search, to show how low one can get."
                : "This layout was made by hand.") +
            " Play goes back to the run.",
        caption());
  pack_panel(viewer, editor, column);
}

}  // namespace

void headline(Rect& column) {
  paragraph(column, "How low can these rectangles be packed in the strip?", {Face::strong}, "heading");
  column.cut_top(-4);
  paragraph(column,
            "The genetic algorithm of Liu, Zhou, Wu and Yuan breeds ever better orders to place them in. Press Play.");
}

void settings_button(const Viewer& viewer, Screen& screen, Rect rect) {
  const int changed = changed_settings(viewer.draft());
  const ControlName name{"settings", changed == 0 ? "Settings" : "Settings, " + std::to_string(changed) + " changed"};
  if (button(rect, name,
             {Look::quiet, screen.shows_settings ? Icon::down : Icon::right, "Settings", true, screen.shows_settings}))
    later([&screen] { screen.shows_settings ^= true; });
  if (changed == 0) return;
  const Rect badge{rect.right() - 11, rect.y - 3, 16, 16};
  fill(badge, theme().accent, 8);
  draw_text(badge, std::to_string(changed), {Face::caption, theme().on_accent, Align::centre});
}

void details_panel(Editor& editor, Viewer& viewer, Rect rect) {
  const Mode mode = viewer.view.mode;
  const bool shows_settings = editor.screen.shows_settings;
  // Each has a scroller of its own name, so that it opens at its top.
  Scroller scroller(shows_settings          ? "All settings"
                    : mode == Mode::compare ? "What to compare"
                                            : "About the layout",
                    rect, margin);
  if (shows_settings) settings_panel(viewer, scroller.content);
  if (mode == Mode::compare) {
    compare_panel(viewer, scroller.content);
  } else if (mode == Mode::evolve) {
    run_details(viewer, scroller);
  } else if (viewer.job().piece_count() > 0) {
    own_layout_details(editor, viewer, scroller.content);
  }
  scroller.content.cut_top(gap);
}

}  // namespace lowline::ui
