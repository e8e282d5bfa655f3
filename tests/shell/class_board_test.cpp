#include <array>
#include "shell/state/lessons.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/teaching.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

namespace {

Lesson lesson_with_question() {
  Lesson lesson = lessons().front();
  lesson.slides.resize(1);
  lesson.slides.push_back(
      {.document = lesson.slides[0].document, .question = "Why, then?", .answer = "So.", .choices = {"=Yes", "No"}});
  return lesson;
}

struct Student : Page {
  explicit Student(const std::string& name) {
    act([&] { open_lesson(app.classroom, lesson_with_question()); });
    for (int piece = 0; piece < 12; ++piece) act([&] { app.classroom.puzzle->choose(piece); });
    act([&] { go_on(app.classroom); });
    own().set_name(name);
  }
  OwnResult& own() { return app.classroom.own_result; }
  void vote(int choice) { own().respond(question_key(lesson_with_question(), 1), choice); }
};

struct Teacher : Page {
  using Page::Page;
  void paste(const std::string& text) {
    act([&] { open_input(app, text, ""); });
  }
  const ClassBoard& board() const { return app.classroom.board; }
};

}  // namespace

TEST_CASE("a vote stands once its answer has been shown, also after a reload") {
  Student student("Ann");
  student.vote(0);
  student.vote(1);
  student.act([&] { go_on(student.app.classroom); });
  student.reload();
  student.vote(0);
  CHECK(student.own().result().responses == std::vector<Response>{{question_key(lesson_with_question(), 1), 1}});
  CHECK(student.own().result().piles.size() == 1);
}

TEST_CASE_METHOD(Teacher, "the board counts a student's latest code, once its lesson is at hand") {
  Student student("=cmd");
  student.vote(1);
  const std::string earlier = result_code(student.own().result());
  student.vote(0);
  paste(result_code(student.own().result()) + " and before that " + earlier);
  CHECK((board().size() == 1 && board().tally().of_other_lessons == 1 && app.screen.popover == Popover::board));

  act([&] { open_lesson(app.classroom, lesson_with_question()); });
  const Tally& tally = board().tally();
  CHECK(tally.questions.at(0).votes_for(0) == 1);
  CHECK(board().height_of_algorithm(tally.puzzles.at(0).puzzle) == units(22));
  board().save_csv();
  const std::string height = decimal_text(total_height(tally.puzzles[0].entries.at(0).layout));
  CHECK(downloaded_bytes == "\xEF\xBB\xBFname,height in A puzzle,\"Why, then?\"\r\n'=cmd," + height + ",'=Yes\r\n");
  app.classroom.board.hide_names(true);
  board().save_csv();
  CHECK_THAT(downloaded_bytes, has("Student 1,") && !has("cmd"));
}

TEST_CASE_METHOD(Teacher, "a layout that breaks a rule is not counted") {
  ClassResult cheat = Student("Ben").own().result();
  std::vector<Placement>& pieces = cheat.piles.at(0).placements;
  SECTION("pieces overlap") {
    for (Placement& piece : pieces) piece.y = 0;
  }
  SECTION("a piece is missing") { pieces.pop_back(); }
  SECTION("a piece is of another job") { pieces[0].part = 99; }
  paste(result_code(cheat));
  CHECK((board().tally().puzzles.at(0).entries.empty() && board().tally().puzzles[0].refused.size() == 1));
}

TEST_CASE_METHOD(Teacher, "300 results from two tabs outlast a reload, and Clear can be taken back") {
  ClassResult result = Student("Kim").own().result();
  Teacher other(profile);
  for (Teacher* tab : std::array<Teacher*, 2>{this, &other}) {
    std::string chat;
    for (int student = 0; student < 150; ++student, ++result.sender) chat += "Kim: " + result_code(result) + "\n";
    tab->paste(chat);
  }
  reload();
  act([&] { app.screen.popover = Popover::board; });
  CHECK(board().tally().puzzles.at(0).entries.size() == 300);
  app.classroom.board.clear();
  CHECK(board().size() == 0);
  app.classroom.board.bring_back();
  CHECK(board().size() == 300);
}

TEST_CASE_METHOD(Teacher, "a code that an earlier version made still counts") {
  paste(file_text("tests/samples/v2-class.results"));
  CHECK(board().name_of(0) == "Student 1");
  CHECK(total_height(board().tally().puzzles.at(0).entries.at(0).layout) == units(25));
  CHECK(board().tally().questions.at(0).votes_for(1) == 1);
}

TEST_CASE("a student's tabs have one result, which the next day's class does not inherit") {
  Student student("Ann");
  Page second_tab(student.profile);
  second_tab.app.classroom.own_result.respond(7, 1);
  student.vote(0);
  CHECK(student.own().result().responses.size() == 2);
  student.profile->date += 86'400'000;
  CHECK(Page(student.profile).app.classroom.own_result.is_empty());
}

TEST_CASE_METHOD(Teacher, "a paste without codes on the board opens no job") {
  act([&] { open_lesson(app.classroom, 1); });
  app.screen.popover = Popover::board;
  paste("Ann 12 25\nBo 13 24\n");
  CHECK_THAT(app.messages.alert, has("no student's code"));
  CHECK(app.classroom.lesson);
}

TEST_CASE_METHOD(Teacher, "answers still count after the shared lesson has been reworded") {
  act([&] { app.lesson_draft.edit([](Lesson& lesson) { lesson = lesson_with_question(); }); });
  act([&] { share_draft(app.lesson_draft, app.classroom, app.navigation); });
  act([&] { app.lesson_draft.edit([](Lesson& lesson) { lesson.slides[1].text = "Corrected."; }); });
  Student student("A");
  student.vote(1);
  Teacher later_tab(profile);
  later_tab.paste(result_code(student.own().result()));
  REQUIRE(later_tab.board().tally().questions.size() == 1);
  CHECK(later_tab.board().tally().questions[0].votes_for(1) == 1);
  CHECK(later_tab.board().tally().questions[0].source == "Your turn, slide 2");
}

}  // namespace lowline
