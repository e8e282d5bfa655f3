#include "core/formats/lesson_link.hpp"

#include "core/formats/link.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/documents.hpp"

namespace lowline {
namespace {

Lesson small_lesson() {
  const Job job(strip_job(10, {{3, 5, 1}, {3, 2, 2}}));
  return {"Урок <b>1</b>",
          {{{job}, Scene::your_turn, 0, 0, "Pack these."},
           {{job, std::nullopt, {.seed = 7}, 12}, Scene::placing, 3, 2, "=1+1", "Why?", "Because."},
           {full_document(), Scene::pack}}};
}

std::string refusal_of(const Lesson& lesson) {
  return refusal([&] { open_lesson_link(lesson_fragment(lesson)); });
}

}  // namespace

TEST_CASE("a lesson comes back whole from its address and from its file") {
  const Lesson lesson = small_lesson();
  CHECK(open_lesson_link("https://school.example/lesson=v/#" + lesson_fragment(lesson)) == lesson);
  CHECK(open_lesson_link("\xEF\xBB\xBF" + lesson_file(lesson)) == lesson);
}

TEST_CASE("a lesson of format 2 opens for good") {
  CHECK(open_lesson_link(file_text("tests/samples/v2-own.lesson")).slides.size() == 2);
  const Slide slide = open_lesson_link(file_text("tests/samples/v2-own.lesson")).slides[1];
  CHECK((slide.scene == Scene::placing && slide.moment == 2 && slide.document.generation == 1));
  CHECK(slide.answer == "Because it is <b>too wide</b>.");
}

TEST_CASE("lessons, jobs and lists are told apart") {
  CHECK_FALSE(looks_like_lesson(job_file(full_document())));
  CHECK_FALSE(looks_like_lesson("lesson=3"));
  CHECK_FALSE(looks_like_lesson("width,height\n3,4 #lesson=v2."));
  CHECK_THAT(refusal([] { open_link(lesson_file(small_lesson())); }), has("this is a lesson"));
}

TEST_CASE("a lesson that is cut short or cannot be shown is refused, with the cause") {
  Lesson lesson = small_lesson();
  const std::string fragment = lesson_fragment(lesson);
  CHECK_THAT(refusal([&] { open_lesson_link(fragment.substr(0, fragment.size() - 8)); }), has("the lesson is damaged"));
  SECTION("an individual that the run lacks") {
    lesson.slides[1].rank = 100;
    CHECK_THAT(refusal_of(lesson), has("slide 2: its individual is out of range"));
  }
  SECTION("a run on sheets") {
    lesson.slides[2].scene = Scene::origin;
    CHECK_THAT(refusal_of(lesson), has("slide 3: the genetic methods cannot"));
  }
  SECTION("a puzzle that is too large, or has no answer") {
    lesson.slides[0].document.job = Job(strip_job(10, {{1, 1, 31}}));
    CHECK_THAT(refusal_of(lesson), has("from 1 to 30 pieces, and this job has 31"));
    lesson.slides[0].document.job = Job(strip_job(10, {{11, 11, 1}}));
    CHECK_THAT(refusal_of(lesson), has("row 1 does not fit"));
  }
  SECTION("a layout that is not valid") {
    lesson.slides[2].document.layout->sheets[0].placements[0].x = 0;
    CHECK_THAT(refusal_of(lesson), has("its layout is not valid"));
  }
}

TEST_CASE("a limit on a list holds for each slide or sheet, and not for all of them together") {
  Lesson lesson = small_lesson();
  for (Slide& slide : lesson.slides) slide.choices.assign(max_choices, "Yes");
  CHECK(open_lesson_link(lesson_fragment(lesson)) == lesson);

  JobSpec job = sheet_job({{3, 5, 1}}, {});
  job.stock.assign(2, {.width = units(90), .height = units(90), .count = 1});
  for (Stock& stock : job.stock) stock.defects.assign(max_defects, {0, 0, units(1), units(1)});
  const Document document{Job(job)};
  CHECK(open_link(link_fragment(document)) == document);
}

}  // namespace lowline
