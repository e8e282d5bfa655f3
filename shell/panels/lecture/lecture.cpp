#include "shell/panels/lecture/lecture.hpp"

#include <algorithm>
#include <cstdint>
#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/learn/narration.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/timeline.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

constexpr float side_width = 410;
constexpr float least_side_width = 320;
constexpr float least_side_height = 320;
constexpr float least_drawing_width = 240;
// Lower than this, the column beside the drawing has no room for a sentence in large letters.
constexpr float least_tall_height = 420;

// Its room is the same for a short sentence and a long one, so that nothing jumps.
Rect sentence_room(Rect& room, Face face, int lines) {
  return room.cut_bottom(static_cast<float>(lines) * line_height(face), 4).inset(margin, 0);
}

Face largest_face_for(const std::string& sentence, Rect room, bool tall) {
  for (const Face face : {Face::sentence, Face::title}) {
    if ((tall || face == Face::title) && paragraph_height(sentence, room.width, face) <= room.height) return face;
  }
  return Face::strong;
}

// These cut their room off the bottom. `tall` says that it is a column of its own, with room for large letters.

void puzzle_controls(App& app, Rect& room, bool tall) {
  puzzle_buttons(app.classroom, room);
  const Face face = tall ? Face::sentence : Face::strong;
  Rect words = sentence_room(room, face, tall ? 3 : 1);
  paragraph(words, app.classroom.puzzle->sentence(), {face}, "status");
}

void run_controls(App& app, Rect& room, bool has_tabs) {
  transport(app.viewer, room.cut_bottom(control_height() + 12));
  // Below all that differs from view to view, so that a tab stays under the pointer.
  if (has_tabs) view_tabs(app.viewer, room.cut_bottom(control_height() + gap).inset(margin, 4));
}

void genes_and_sentence(App& app, Rect& room, bool tall) {
  const std::string sentence = run_sentence(app.viewer);
  if (sentence.empty()) return;
  const bool is_cramped = room.height < (app.classroom.lesson ? 480 : 320) || !tall;
  if (!shows_breeding(app.viewer)) chromosome_editor(app.viewer, room, is_cramped ? (tall ? 3.F : 2.F) : 6.F, tall);
  Rect words = sentence_room(room, tall ? Face::sentence : Face::strong,
                             (shows_placing(app.viewer) || shows_breeding(app.viewer)) && tall ? 4 : 3);
  narrate(app.viewer, words, sentence, largest_face_for(sentence, words, tall));
}

void other_controls(App& app, Rect& room, bool beside) {
  const bool has_strayed =
      app.classroom.lesson && app.view.mode == Mode::pack && app.classroom.lesson->current().scene != Scene::pack;
  if (has_strayed &&
      button(room.cut_bottom(control_height() + 12).inset(margin, 6), "Back to the slide", {Look::primary}))
    later([&app] { go_to_slide(app.classroom, app.classroom.lesson->slide); });
  const bool has_left_run =
      !app.classroom.lesson && app.view.mode == Mode::pack && app.view.workspace == Workspace::learn;
  if (has_left_run &&
      button(room.cut_bottom(control_height() + 12).inset(margin, 6), "Return to the run", {Look::primary}))
    later([&app] { app.viewer.choose_mode(Mode::evolve); });
  if (app.view.mode == Mode::compare) {
    const Rect rect = room.cut_bottom(beside ? room.height : room.height * 0.35F);
    fill(rect, theme().panel);
    Scroller scroller("Compare settings", rect, margin);
    compare_panel(app.viewer, scroller.content);
  } else if (beside) {
    Scroller scroller("Pack settings", room.cut_bottom(room.height), margin);
    pack_panel(app.viewer, app.editor, scroller.content);
    search_settings(app.viewer, scroller.content);
  }
}

void draw_scene(App& app, FigureMemory& figure, Rect rect) {
  const Region region("region", "Layout", rect);
  if (app.classroom.puzzle) return puzzle_view(app.classroom, rect);
  if (app.view.mode == Mode::compare) return results_view(app.viewer, rect);
  if (app.view.mode == Mode::evolve) {
    const Region panel("tabpanel", "Views of the run", rect);
    if (run_view_is_layout(app.viewer)) layout_controls(app.viewer, rect);
    return run_view(app.viewer, figure, rect);
  }
  unplaced_note(app.viewer, rect);
  layout_controls(app.viewer, rect);
  layout_view(app.viewer, figure, rect);
}

// Returns the room for messages.
Rect drawing(App& app, FigureMemory& figure, Rect rect) {
  const Rect messages = cut_room_for_messages(app.messages, rect, rect.height / 3);
  draw_scene(app, figure, rect);
  return messages;
}

bool follows_run(const App& app) { return !app.classroom.puzzle && app.view.mode == Mode::evolve; }

enum class Place : std::uint8_t { around_drawing, low_column, tall_column };

// All but the drawing. A low column is left to the lesson, without the genes and the sentence.
void words_and_controls(App& app, Rect& room, Place place) {
  const bool beside = place != Place::around_drawing;
  const bool tall = place == Place::tall_column;
  const bool has_status = !app.classroom.puzzle;
  if (has_status) status_bar(app.editor, app.viewer, room, control_height() + 12, /*offers_editing=*/false);
  const auto card = [&](float most_height) {
    if (!app.classroom.lesson) return;
    room.cut_top(has_status ? 0 : gap);
    const float height = lesson_card_height(app.classroom, room.width - 2 * gap, most_height, tall);
    lesson_card(app.classroom, room.cut_top(height, 4).inset(gap, 0));
  };
  // The controls at the bottom come first, and the lesson has what they leave. Panels of settings scroll instead.
  const bool has_panel = !app.classroom.puzzle && !follows_run(app);
  // On a small phone, a question takes the room of the tabs, so that it can be read with its choices.
  const bool has_question = app.classroom.lesson && !app.classroom.lesson->current().question.empty();
  const bool has_tabs = beside || !has_question || room.height > 560;
  if (!beside || has_panel)
    card(std::max(room.height * (beside ? 0.55F : has_question ? 0.44F : 0.31F), 3.2F * control_height()));
  if (app.classroom.puzzle) puzzle_controls(app, room, tall);
  if (has_panel) other_controls(app, room, beside);
  if (follows_run(app)) run_controls(app, room, has_tabs);
  if (follows_run(app) && place != Place::low_column) genes_and_sentence(app, room, tall);
  if (beside && !has_panel) card(std::max(room.height - 4, 3 * control_height()));
}

}  // namespace

Rect lecture(App& app, FigureMemory& figure, Rect rect) {
  const bool beside = rect.width >= least_drawing_width + least_side_width && rect.width > rect.height;
  if (!beside) {
    words_and_controls(app, rect, Place::around_drawing);
    return drawing(app, figure, rect);
  }
  Rect side = rect.cut_right(std::clamp(rect.width * 0.55F, least_side_width, side_width));
  fill(side, theme().panel);
  if (side.height >= least_tall_height) {
    words_and_controls(app, side, Place::tall_column);
    return drawing(app, figure, rect.inset(0, 4));
  }
  {
    Scroller scroller("Lesson and controls", side, 0);
    Rect column = scroller.content.cut_top(std::max(side.height, least_side_height));
    words_and_controls(app, column, Place::low_column);
  }
  if (follows_run(app)) genes_and_sentence(app, rect, /*tall=*/false);
  return drawing(app, figure, rect.inset(0, 4));
}

}  // namespace lowline::ui
