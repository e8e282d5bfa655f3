#include <algorithm>

#include "core/experiments/paper_tables.hpp"
#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "shell/state/examples.hpp"
#include "shell/state/keys.hpp"
#include "shell/state/lessons.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/timeline.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/class.hpp"
#include "tests/support/page.hpp"

namespace lowline {

TEST_CASE("every built-in lesson is whole, and travels as a teacher's own does") {
  REQUIRE(lessons().size() == 7);
  for (const Lesson& lesson : lessons()) {
    CHECK(open_lesson_link(lesson_fragment(lesson)) == lesson);
    for (const Slide& slide : lesson.slides) {
      CHECK_FALSE(slide.text.empty());
      CHECK(slide.question.ends_with('?') == !slide.answer.empty());
    }
  }
}

TEST_CASE_METHOD(Class, "a clicker goes through answers, slides and lessons, and the address keeps the lesson") {
  open(3);
  const auto click = [&] { act([&] { press_key(app, "PageDown"); }); };
  click();
  CHECK((app.classroom.lesson->slide == 0 && app.classroom.lesson->answer_shown));
  click();
  CHECK(app.document().settings.variant == Variant::stage2);
  CHECK(address() == "lesson=3/2");
  Page reloaded;
  reloaded.go_to(address());
  CHECK(reloaded.app.document() == app.document());
  CHECK(saved_jobs().empty());
  while (app.classroom.lesson->number == 3) click();
  CHECK(address() == "lesson=4");
  act([&] { press_key(app, "PageUp"); });
  CHECK(address() == "lesson=3/4");
  act([&] { end_lesson(app.classroom); });
  CHECK(address().empty());
  act([&] { app.work.undo(); });
  CHECK_FALSE(app.work.can_undo());
  CHECK(*app.job() == table_one_job());
  CHECK(app.view == View{.mode = Mode::evolve, .generation = 0});
}

TEST_CASE_METHOD(Class, "a clicker steps a placing until the slide has been shown") {
  open(1);
  const auto click = [&] { act([&] { press_key(app, "PageDown"); }); };
  for (int moment = 1; moment <= 3; ++moment) {
    click();
    CHECK((app.classroom.lesson->slide == 0 && app.viewer.inspector.moment_index() == moment));
  }
  click();
  CHECK((app.classroom.lesson->slide == 1 && app.viewer.inspector.moment_index() == 3));
  click();
  click();
  CHECK((app.viewer.inspector.moment().kind == PlacingMoment::Kind::raised && !app.classroom.lesson->answer_shown));
  click();
  CHECK(app.classroom.lesson->answer_shown);
  click();
  CHECK(app.classroom.lesson->slide == 2);
}

TEST_CASE_METHOD(Class, "the browser's Back goes through the slides, and then to the student's own job") {
  type_width("7");
  const JobState own = app.work.state();
  open(3, 1);
  REQUIRE((history.size() == 3 && history[1].fragment == "lesson=3"));
  if (GENERATE(false, true)) reload();
  go_by(-1);
  CHECK(app.classroom.lesson->slide == 0);
  go_by(-1);
  CHECK_FALSE(app.classroom.lesson);
  CHECK(app.work.state() == own);
  CHECK(history.size() == 3);
}

TEST_CASE_METHOD(Class, "a teacher's slides open for a student as the teacher saw them") {
  act([&] { open_job(app.work, example_job("twelve")); });
  act([&] { app.lesson_draft.add(puzzle_slide(app.classroom)); });
  act([&] { app.viewer.evolve([](Playback& playback) { playback.seek(4); }, 30); });
  app.view.run_view = RunView::placing;
  act([&] { step(app.viewer, 5); });
  const Chromosome genes = app.viewer.inspector.genes();
  act([&] { app.lesson_draft.add(slide_of(app.classroom)); });
  act([&] { app.viewer.pack(); });
  act([&] { app.lesson_draft.add(slide_of(app.classroom)); });
  act([&] { share_draft(app.lesson_draft, app.classroom, app.navigation); });

  Page student;
  student.go_to(address());
  CHECK(student.app.classroom.puzzle->pieces_left() == 12);
  student.act([&] { go_on(student.app.classroom); });
  CHECK(shows_placing(student.app.viewer));
  CHECK(student.app.viewer.inspector.genes() == genes);
  CHECK(student.app.viewer.inspector.moment_index() == 5);
  student.act([&] { go_on(student.app.classroom); });
  CHECK(student.app.viewer.shown_document() == app.viewer.shown_document());
}

TEST_CASE_METHOD(Class, "a draft is kept by the browser, and its changes can be undone") {
  LessonDraft& draft = app.lesson_draft;
  for (const Scene scene : {Scene::layout, Scene::charts}) draft.add({app.document(), scene});
  draft.move_chosen(-1);
  CHECK(draft.lesson().slides[0].scene == Scene::charts);
  CHECK_THAT(refusal([&] { draft.edit([](Lesson& it) { it.slides[1].text.assign(2'001, 'x'); }); }),
             has("slide 2: its text is longer"));
  draft.delete_chosen();
  draft.undo();
  settle();
  const Page later(profile);
  CHECK(later.app.lesson_draft.lesson().slides.size() == 2);
  CHECK(later.app.lesson_draft.lesson() == draft.lesson());
}

TEST_CASE_METHOD(Class, "a finished puzzle becomes the layout, and meets both searches") {
  open(0);
  for (int piece = 0; piece < 12; ++piece) app.classroom.puzzle->choose(piece);
  act([&] { finish_puzzle(app.classroom); });
  const Puzzle& puzzle = *app.classroom.puzzle;
  CHECK(app.document().layout->sheets == std::vector{puzzle.strip()});
  REQUIRE((puzzle.evolved() && puzzle.packed()));
  CHECK(puzzle.strip().height > total_height(*puzzle.evolved()));
  CHECK_THAT(puzzle.sentence(),
             has("beats you by " + app.job().text(puzzle.strip().height - total_height(*puzzle.evolved()))));
  CHECK(puzzle.bound() <= total_height(*puzzle.packed()));
}

TEST_CASE("whatever a student does in a puzzle, the finished strip passes the checker") {
  Random random(3);
  FakeBrowser browser;
  int finished = 0;
  for (int round = 0; round < 200; ++round) {
    const Job job(odd_job(random));
    if (!refusal([&] { check_puzzle(job); }).empty()) continue;
    Puzzle puzzle(browser, {job});
    const int last = job.piece_count() - 1;
    for (int action = 0; action < 60; ++action) {
      const int piece = random.between(0, last);
      const Length x = units(random.between(-9, 70));
      const Length y = units(random.between(-9, 90));
      switch (random.between(0, 5)) {
        case 0: puzzle.nudge(random.chance(0.5) ? 1 : -1); break;
        case 1: refusal([&] { puzzle.turn(); }); break;
        case 2: random.chance(0.5) ? puzzle.take_back() : puzzle.undo(); break;
        default: puzzle.drop(piece, puzzle.landing(piece, x, y, units(2)));
      }
    }
    for (int piece = 0; piece <= last; ++piece) puzzle.choose(piece);
    REQUIRE(fault_in(job, {{puzzle.strip()}, puzzle.bound()}).empty());
    ++finished;
  }
  CHECK(finished > 50);
}

TEST_CASE_METHOD(Class, "a puzzle goes on after a reload, but not in another tab") {
  open(0);
  for (const int piece : {3, 0, 7}) act([&] { app.classroom.puzzle->choose(piece); });
  Class reloaded;
  reloaded.in_tab = in_tab;
  reloaded.open(0);
  CHECK(reloaded.app.classroom.puzzle->strip() == app.classroom.puzzle->strip());
  CHECK(reloaded.app.classroom.puzzle->can_undo());
  Class other_tab;
  other_tab.profile->local_storage = profile->local_storage;
  other_tab.open(0);
  CHECK(other_tab.app.classroom.puzzle->strip().placements.empty());
}

TEST_CASE_METHOD(Class, "a slide from one tab and a title from another are both kept") {
  act([&] { app.lesson_draft.add(slide_of(app.classroom)); });
  Page other(profile);
  const bool clashes = other.is_deaf = GENERATE(false, true);
  act([&] { app.lesson_draft.add(slide_of(app.classroom)); });
  other.settle();
  other.act([&] { other.app.lesson_draft.edit([](Lesson& lesson) { lesson.title = "Week 3"; }); });
  reload();

  std::set<std::pair<std::string, std::size_t>> kept;
  for (const auto& [id, draft] : app.lesson_draft.all()) {
    if (!id.empty()) kept.emplace(draft.lesson.title, draft.lesson.slides.size());
  }
  CHECK(kept == (clashes ? decltype(kept){{"", 2}, {"Week 3 (other version)", 1}} : decltype(kept){{"Week 3", 2}}));
}

TEST_CASE_METHOD(Class, "a lesson that is corrected while it is tried is shared as corrected") {
  act([&] { app.lesson_draft.add(slide_of(app.classroom)); });
  act([&] { try_draft(app.classroom, app.lesson_draft, 0); });
  if (GENERATE(false, true)) reload();
  act([&] { app.lesson_draft.edit([](Lesson& lesson) { lesson.slides[0].question = "Why?"; }); });
  act([&] { lowline::share(app.classroom, app.navigation); });
  CHECK(open_lesson_link(address()).slides[0].question == "Why?");
}

TEST_CASE_METHOD(Class, "a slide of Compare keeps its whole setup") {
  app.view.mode = Mode::compare;
  app.view.comparison = {.placers = bit_of(Placer::bottom_left), .runs = 7, .swept = Swept::patience, .values = "1, 9"};
  Page student;
  student.go_to(lesson_fragment({"", {slide_of(app.classroom)}}));
  CHECK(student.app.view == app.view);
}

TEST_CASE_METHOD(Class, "a piece falls when the one below it is taken back") {
  open(0);
  Puzzle& puzzle = *app.classroom.puzzle;
  for (const int piece : {0, 1}) puzzle.drop(piece, puzzle.landing(piece, 0, units(40), 0));
  REQUIRE(puzzle.pieces()[1].placement.y == units(10));
  puzzle.choose(0);
  puzzle.take_back();
  CHECK(puzzle.pieces()[1].placement.y == 0);
}

TEST_CASE_METHOD(Class, "the end of a lesson leads back to a friend's link") {
  const Document shared{Job(strip_job(70, {{30, 20, 2}}))};
  go_to(link_fragment(shared));
  open(2, 1);
  act([&] { end_lesson(app.classroom); });
  CHECK(app.job()->parts == shared.job->parts);
}

TEST_CASE_METHOD(Class, "a puzzle's narrow strip is not kept for a list that it cannot hold") {
  open(0);
  act([&] { end_lesson(app.classroom); });
  act([&] { open_input(app, "30x40\n50x60\n", ""); });
  CHECK(app.viewer.shown()->unplaced.empty());
}

TEST_CASE_METHOD(Class, "a finished comparison is there again after one click too many") {
  open(4);
  Comparison& comparison = app.viewer.comparison;
  act([&] { click_on(app.classroom); });
  for (int trial = 0; comparison.running(); ++trial) comparison.take({.index = trial, .utilisation = 0.8});
  act([&] { go_to_slide(app.classroom, 1); });
  CHECK(comparison.done() == 0);
  act([&] { click_back(app.classroom); });
  CHECK(comparison.done() == 100);
}

}  // namespace lowline
