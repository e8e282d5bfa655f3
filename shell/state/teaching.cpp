#include "shell/state/teaching.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "core/formats/lesson_link.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/model/input_error.hpp"
#include "shell/state/carrying.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/lessons.hpp"
#include "shell/state/timeline.hpp"

namespace lowline {

namespace {

struct PlannedComparison {
  Experiment experiment;
  const char* title;
  bool is_of_job;
};

PlannedComparison planned_comparison(const Viewer& viewer) {
  const Document& document = viewer.document();
  const ComparePlan& plan = viewer.view.comparison;
  const Experiment table = table_three();
  const ComparePlan of_table{.variants = bit_of(Variant::paper) | bit_of(Variant::roulette),
                             .effort = Effort::generations,
                             .runs = table.runs};
  // The paper's own experiment has the printed figures beside its results.
  if (plan == of_table && document.settings == GeneticSettings{} && packs_alike(Job(table.jobs[0]), document.job))
    return {table, "Table III", false};
  return {experiment_of(plan, document), "This job", true};
}

void begin(Classroom& classroom, OpenLesson open) {
  if (open.lesson.slides.empty()) throw InputError("the lesson has no slides");
  open.slide = std::min(open.slide, static_cast<int>(open.lesson.slides.size()) - 1);
  if (open.fragment.empty())
    open.fragment = open.number ? "lesson=" + std::to_string(*open.number) : lesson_fragment(open.lesson);
  classroom.screen.popover = Popover::none;
  // A slide shows the votes on the board with its answer.
  classroom.board.read();
  if (!open.number) classroom.board.note_lesson(open.lesson);
  const bool was_comparing = classroom.viewer.comparison.running();
  classroom.lesson = std::move(open);
  show_slide(classroom.viewer, classroom.lesson->current(), Work::Standing::slide);
  if (was_comparing) classroom.viewer.messages.notice = "The comparison of the last slide was stopped before its end.";
}

}  // namespace

void show_slide(Viewer& viewer, const Slide& slide, Work::Standing standing) {
  View view = view_of(slide);
  view.presenting = viewer.view.presenting;
  viewer.work.open(state_of(slide.document), view, standing);
  if (slide.scene == Scene::pack && !slide.document.layout && !view.generation) viewer.pack();
}

Slide slide_of(const Classroom& classroom) {
  if (classroom.puzzle)
    return {{classroom.viewer.job(), std::nullopt, classroom.viewer.document().settings}, Scene::your_turn};
  Slide slide{classroom.viewer.shown_document(), Scene::pack};
  View view = view_of(slide.document);
  view.pane = LearnPane::figure;
  view.step = CutStep::layout;
  view.presenting = false;
  if (view.mode == Mode::edit) view.mode = Mode::pack;
  // The seed gives an individual's layout again.
  if (view.generation && view.rank != View::rank_of_layout) slide.document.layout.reset();

  // Earlier releases know only these four of the view.
  if (view.generation)
    slide.scene = view.mode == Mode::evolve && view.run_view <= RunView::family ? static_cast<Scene>(view.run_view)
                                                                                : Scene::layout;
  if (view.mode == Mode::compare) slide.scene = Scene::compare;
  slide.rank = std::max(0, view.rank);
  slide.moment = view.moment;
  slide.methods = view.mode == Mode::compare ? view.comparison.variants : 0;
  slide.document.view = std::move(view);
  return slide;
}

void open_lesson(Classroom& classroom, Lesson lesson) { begin(classroom, {std::move(lesson)}); }

void try_draft(Classroom& classroom, const LessonDraft& draft, int slide) {
  begin(classroom, {.lesson = draft.lesson(), .slide = slide, .draft = draft.id()});
}

void follow_draft(Classroom& classroom, const std::string& id, const Lesson& lesson) {
  if (!classroom.lesson || classroom.lesson->draft != id) return;
  if (lesson.slides.empty()) return end_lesson(classroom);
  OpenLesson& open = *classroom.lesson;
  const Slide before = open.current();
  open.lesson = lesson;
  open.fragment = lesson_fragment(lesson);
  open.slide = std::min(open.slide, static_cast<int>(lesson.slides.size()) - 1);
  if (open.current().document != before.document || open.current().scene != before.scene)
    show_slide(classroom.viewer, open.current(), Work::Standing::slide);
}

void open_lesson(Classroom& classroom, int number) { begin(classroom, {lessons()[number], number}); }

void open_lesson_at(Classroom& classroom, std::string_view text) {
  int slide = 0;
  if (const std::size_t slash = text.find('/', text.find('#') + 1); slash != std::string_view::npos) {
    slide =
        static_cast<int>(read_whole(std::string(trimmed(text.substr(slash + 1))), 1, max_slides, "the link's slide")) -
        1;
    text = text.substr(0, slash);
  }
  if (looks_like_lesson(text)) return begin(classroom, {open_lesson_link(text), std::nullopt, slide});
  const std::string digits(text.substr(text.find('=') + 1));
  const auto number = static_cast<int>(read_whole(digits, 0, std::ssize(lessons()) - 1, "the link's lesson"));
  begin(classroom, {lessons()[number], number, slide});
}

Slide puzzle_slide(const Classroom& classroom) {
  check_puzzle(classroom.viewer.job());
  Slide slide = lessons().front().slides.front();
  slide.document = {classroom.viewer.job(), std::nullopt, classroom.viewer.document().settings};
  return slide;
}

void open_puzzle(Classroom& classroom) { open_lesson(classroom, {lessons().front().title, {puzzle_slide(classroom)}}); }

void end_lesson(Classroom& classroom) {
  classroom.lesson.reset();
  classroom.end_puzzle();
  classroom.viewer.work.end_slide();
  if (classroom.viewer.view.mode != Mode::puzzle) return;
  classroom.viewer.view.mode = classroom.viewer.document().layout ? Mode::pack : Mode::evolve;
  classroom.viewer.show_view();
}

void go_to_slide(Classroom& classroom, int slide) {
  if (!classroom.lesson || slide < 0 || slide >= std::ssize(classroom.lesson->lesson.slides)) return;
  OpenLesson open = *classroom.lesson;
  const bool goes_back = std::exchange(open.slide, slide) > slide;
  open.answer_shown = open.has_tried_comparison = open.was_asked_to_wait = false;
  begin(classroom, std::move(open));
  // Only on the way back, so that a rehearsal gives no results away before the class has voted.
  if (goes_back) recall_comparison(classroom.viewer);
}

bool has_next_lesson(const Classroom& classroom) {
  return classroom.lesson->number && *classroom.lesson->number + 1 < std::ssize(lessons());
}

namespace {

// Up to where the next slide takes over, or a line has risen.
bool has_placing_to_show(Classroom& classroom) {
  const OpenLesson& open = *classroom.lesson;
  const Slide& slide = open.current();
  if (slide.scene != Scene::placing || open.answer_shown) return false;
  const int moment = classroom.viewer.inspector.moment_index();
  if (moment + 1 == classroom.viewer.inspector.moments()) return false;
  constexpr int landings_to_call = 6;
  if (classroom.viewer.view.calls_landings) return classroom.viewer.inspector.moment().placed < landings_to_call;
  const Slide& next = open.lesson.slides[open.slide + (open.is_at_end() ? 0 : 1)];
  const auto run_of = [](const Slide& it) {
    return std::tie(it.document.job, it.document.settings, it.document.generation);
  };
  const bool goes_on_there = next.scene == Scene::placing && run_of(next) == run_of(slide) && next.rank == slide.rank &&
                             next.moment > slide.moment;
  if (goes_on_there) return moment < next.moment;
  return moment <= slide.moment || classroom.viewer.inspector.moment().kind != PlacingMoment::Kind::raised;
}

}  // namespace

void click_on(Classroom& classroom) {
  Viewer& viewer = classroom.viewer;
  OpenLesson& open = *classroom.lesson;
  const bool is_comparing = viewer.view.mode == Mode::compare && !open.answer_shown;
  if (shows_placing(viewer) && has_placing_to_show(classroom)) return step(viewer, 1);
  if (viewer.view.run_view == RunView::breeding && viewer.view.moments_left > 0) return viewer.breeding.next_moment();
  if (is_comparing && viewer.comparison.experiment().runs == 0 && !std::exchange(open.has_tried_comparison, true))
    return compare_as_planned(viewer);
  if (is_comparing && viewer.comparison.running() && !std::exchange(open.was_asked_to_wait, true)) {
    viewer.messages.notice = "The runs are not all in yet. Press again to go on all the same.";
    return;
  }
  go_on(classroom);
}

void click_back(Classroom& classroom) {
  const OpenLesson& open = *classroom.lesson;
  if (open.slide > 0 || open.number.value_or(0) == 0) return go_to_slide(classroom, open.slide - 1);
  const int before = *open.number - 1;
  begin(classroom, {lessons()[before], before, static_cast<int>(lessons()[before].slides.size()) - 1});
  recall_comparison(classroom.viewer);
}

void recall_comparison(Viewer& viewer) {
  if (viewer.view.mode != Mode::compare || viewer.comparison.experiment().runs > 0) return;
  try {
    PlannedComparison planned = planned_comparison(viewer);
    viewer.comparison.recall(std::move(planned.experiment), planned.title, planned.is_of_job);
  } catch (const InputError&) {
    // A setup that cannot be run has no results, and Run comparison says why.
    return;
  }
}

void compare_as_planned(Viewer& viewer) {
  viewer.require_ready();
  PlannedComparison planned = planned_comparison(viewer);
  viewer.compare(std::move(planned.experiment), planned.title, planned.is_of_job);
}

void go_on(Classroom& classroom) {
  OpenLesson& open = *classroom.lesson;
  if (!open.answer_shown && !open.current().answer.empty()) {
    open.answer_shown = true;
  } else if (!open.is_at_end()) {
    go_to_slide(classroom, open.slide + 1);
  } else if (has_next_lesson(classroom)) {
    open_lesson(classroom, *open.number + 1);
  }
}

std::string lesson_heading(const std::string& title, std::optional<int> number) {
  if (number > 0) return "Lesson " + std::to_string(*number) + ": " + title;
  return title.empty() ? "Lesson" : title;
}

void finish_puzzle(Classroom& classroom) {
  if (!classroom.puzzle || classroom.puzzle->pieces_left() > 0) return;
  lay_out_by_hand(classroom.viewer, {{classroom.puzzle->strip()}, classroom.puzzle->bound()});
  classroom.puzzle->meet_rivals();
}

}  // namespace lowline
