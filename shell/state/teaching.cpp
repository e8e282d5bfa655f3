#include "shell/state/teaching.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "core/formats/lesson_link.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/model/input_error.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/lessons.hpp"

namespace lowline {

namespace {

void begin(App& app, OpenLesson open) {
  if (open.lesson.slides.empty()) throw InputError("the lesson has no slides");
  open.slide = std::min(open.slide, static_cast<int>(open.lesson.slides.size()) - 1);
  show_slide(app, open.current(), Work::Standing::slide);
  // It stays there, so that a reload comes back to this slide.
  if (open.fragment.empty())
    open.fragment = open.number ? "lesson=" + std::to_string(*open.number) : lesson_fragment(open.lesson);
  app.platform.set_address(open.fragment + (open.slide > 0 ? "/" + std::to_string(open.slide + 1) : ""));
  app.lesson = std::move(open);
}

// On a phone, Back is a reflex, and must not lead off the site.
void go_forward(App& app, OpenLesson open) {
  app.screen.popover = Popover::none;
  app.platform.leave_address_behind();
  begin(app, std::move(open));
}

}  // namespace

void show_slide(App& app, const Slide& slide, Work::Standing standing) {
  View view = view_of(slide);
  view.presenting = app.view.presenting;
  app.work.open(state_of(slide.document), view, standing);
  if (view.mode == Mode::puzzle) app.puzzle.emplace(app.platform, slide.document);
  if (slide.scene == Scene::pack && !slide.document.layout && !view.generation) app.stage.pack();
}

Slide slide_of(const App& app) {
  if (app.puzzle) return {{app.job(), std::nullopt, app.document().settings}, Scene::your_turn};
  Slide slide{app.stage.shown_document(), Scene::pack};
  View view = view_of(slide.document);
  view.pane = Pane::layout;
  view.presenting = false;
  if (view.mode == Mode::edit) view.mode = Mode::pack;
  // The seed gives an individual's layout again.
  if (view.generation && view.rank != View::rank_of_layout) slide.document.layout.reset();

  // Earlier releases know only these four of the view.
  if (view.generation) slide.scene = view.mode == Mode::evolve ? static_cast<Scene>(view.run_view) : Scene::layout;
  if (view.mode == Mode::compare) slide.scene = Scene::compare;
  slide.rank = std::max(0, view.rank);
  slide.moment = view.moment;
  slide.methods = view.mode == Mode::compare ? view.comparison.variants : 0;
  slide.document.view = std::move(view);
  return slide;
}

void open_lesson(App& app, Lesson lesson, int slide) { go_forward(app, {std::move(lesson), std::nullopt, slide}); }

void open_lesson(App& app, int number) { go_forward(app, {lessons()[number], number}); }

void open_lesson_at(App& app, std::string_view text) {
  int slide = 0;
  if (const std::size_t slash = text.find('/', text.find('#') + 1); slash != std::string_view::npos) {
    slide =
        static_cast<int>(read_whole(std::string(trimmed(text.substr(slash + 1))), 1, max_slides, "the link's slide")) -
        1;
    text = text.substr(0, slash);
  }
  app.screen.popover = Popover::none;
  if (looks_like_lesson(text)) return begin(app, {open_lesson_link(text), std::nullopt, slide});
  const std::string digits(text.substr(text.find('=') + 1));
  const auto number = static_cast<int>(read_whole(digits, 0, std::ssize(lessons()) - 1, "the link's lesson"));
  begin(app, {lessons()[number], number, slide});
}

Slide puzzle_slide(const App& app) {
  check_puzzle(app.job());
  Slide slide = lessons().front().slides.front();
  slide.document = {app.job(), std::nullopt, app.document().settings};
  return slide;
}

void open_puzzle(App& app) { open_lesson(app, {lessons().front().title, {puzzle_slide(app)}}); }

void end_lesson(App& app) {
  app.leave_lesson();
  app.work.end_slide();
  if (app.view.mode != Mode::puzzle) return;
  app.view.mode = app.document().layout ? Mode::pack : Mode::evolve;
  app.stage.show_view();
}

void go_to_slide(App& app, int slide) {
  if (!app.lesson || slide < 0 || slide >= std::ssize(app.lesson->lesson.slides)) return;
  if (slide != app.lesson->slide) app.platform.leave_address_behind();
  begin(app, {app.lesson->lesson, app.lesson->number, slide, /*answer_shown=*/false, app.lesson->fragment});
}

bool has_next_lesson(const App& app) { return app.lesson->number && *app.lesson->number + 1 < std::ssize(lessons()); }

bool has_placing_to_show(App& app) {
  const OpenLesson& open = *app.lesson;
  const Slide& slide = open.current();
  if (slide.scene != Scene::placing || open.answer_shown) return false;
  const int moment = app.stage.inspector.moment_index();
  if (moment + 1 == app.stage.inspector.moments()) return false;
  const Slide& next = open.lesson.slides[open.slide + (open.is_at_end() ? 0 : 1)];
  const auto run_of = [](const Slide& it) {
    return std::tie(it.document.job, it.document.settings, it.document.generation);
  };
  const bool goes_on_there = next.scene == Scene::placing && run_of(next) == run_of(slide) && next.rank == slide.rank &&
                             next.moment > slide.moment;
  if (goes_on_there) return moment < next.moment;
  return moment <= slide.moment || app.stage.inspector.moment().kind != PlacingMoment::Kind::raised;
}

void go_on(App& app) {
  OpenLesson& open = *app.lesson;
  if (!open.answer_shown && !open.current().answer.empty()) {
    open.answer_shown = true;
  } else if (!open.is_at_end()) {
    go_to_slide(app, open.slide + 1);
  } else if (has_next_lesson(app)) {
    open_lesson(app, *open.number + 1);
  }
}

std::string lesson_heading(const std::string& title, std::optional<int> number) {
  if (number > 0) return "Lesson " + std::to_string(*number) + ": " + title;
  return title.empty() ? "Lesson" : title;
}

void finish_puzzle(App& app) {
  if (!app.puzzle || app.puzzle->pieces_left() > 0) return;
  lay_out_by_hand(app.stage, {{app.puzzle->strip()}, app.puzzle->bound()});
  app.puzzle->meet_rivals();
}

}  // namespace lowline
