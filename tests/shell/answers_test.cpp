#include <string>

#include "core/formats/link.hpp"
#include "shell/state/opening.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

constexpr const char* unclear_list = "Name,Length,Width,Lots\nside,70,50,2\nshelf,60,40,3\n";

}  // namespace

TEST_CASE_METHOD(Page, "a doubt stays open in the result and its link until it is answered") {
  act([&] { open_input(app, unclear_list, ""); });
  CHECK_THAT(status(), has("5 pieces") && has("a question is open"));
  CHECK_THAT(open_link(link_fragment(app.document())).job->parts_question, has("Lots"));
  answer("column-4", "ignore");
  CHECK_THAT(status(), has("2 pieces") && !has("question"));
  CHECK(app.lists.open_doubts() == nullptr);
}

TEST_CASE_METHOD(Page, "confirming what was taken keeps the user's edits") {
  act([&] { open_input(app, unclear_list, ""); });
  type_width("55");
  answer("column-4", "quantity");
  CHECK(app.job()->parts[0].width == units(55));
  CHECK_THAT(status(), has("5 pieces") && !has("question"));
}

TEST_CASE_METHOD(Page, "an answer is remembered for its headings, until it is forgotten") {
  act([&] { open_input(app, unclear_list, ""); });
  answer("column-4", "ignore");
  act([&] { open_input(app, "NAME;LENGTH;WIDTH;LOTS\ndoor;30;20;4\ntop;35;25;3\n", ""); });
  CHECK_THAT(status(), has("2 pieces") && !has("question"));
  CHECK_THAT(app.messages.notice, has("earlier answers"));
  act([&] { app.lists.forget_answers(*app.lists.of_job()); });
  CHECK_THAT(status(), has("7 pieces") && has("a question is open"));
  act([&] { open_input(app, unclear_list, ""); });
  CHECK_THAT(status(), has("a question is open"));
}

TEST_CASE_METHOD(Page, "an answer about one row or other headings is not carried over") {
  act([&] { open_input(app, unclear_list, ""); });
  answer("column-4", "quantity");
  answer("line-2", "skip");
  CHECK_THAT(status(), has("3 pieces"));
  act([&] { open_input(app, unclear_list, ""); });
  CHECK_THAT(status(), has("5 pieces") && !has("question"));
  act([&] { open_input(app, "Name,Length,Width,Bins\nside,70,50,2\nshelf,60,40,3\n", ""); });
  CHECK_THAT(status(), has("a question is open"));
}

TEST_CASE_METHOD(Page, "giving a column the role of another swaps them") {
  act([&] { open_input(app, "Length,Width\n70,50\n", ""); });
  act([&] { app.lists.give_role(*app.lists.of_job(), 0, 0, Role::width); });
  CHECK(app.job()->parts[0].width == units(70));
  CHECK(app.job()->parts[0].height == units(50));
}

TEST_CASE_METHOD(Page, "a question that came in a link can be marked as checked") {
  act([&] { open_input(app, unclear_list, ""); });
  Page other;
  other.act([&] { open_input(other.app, "#" + link_fragment(app.document()), ""); });
  CHECK_THAT(other.status(), has("a question is open"));
  CHECK(other.app.lists.open_doubts() == nullptr);
  other.act([&] { other.app.lists.mark_as_checked(); });
  CHECK_THAT(other.status(), has("5 pieces") && !has("question"));
}

TEST_CASE_METHOD(Page, "Undo takes an answer back, also for the next list with those headings") {
  act([&] { open_input(app, unclear_list, ""); });
  const JobState before = app.work.state();
  const auto [topic, choice] =
      GENERATE(std::pair("column-4", "ignore"), std::pair("column-4", "quantity"), std::pair("line-2", "skip"));
  answer(topic, choice);
  REQUIRE(app.work.state() != before);
  act([&] { app.work.undo(); });
  CHECK(app.work.state() == before);
  CHECK(app.lists.open_doubts() != nullptr);

  act([&] { open_input(app, unclear_list, ""); });
  CHECK_THAT(status(), has("5 pieces") && has("a question is open"));
}

TEST_CASE_METHOD(Page, "a file that is refused leaves the open question its choices") {
  act([&] { open_input(app, unclear_list, ""); });
  act([&] { open_input(app, "width,height\n3,x4y\n", "bad.csv"); });
  CHECK(app.lists.reviewed()->source.name == "bad.csv");
  REQUIRE(app.lists.open_doubts() != nullptr);
  answer("column-4", "ignore");
  CHECK_THAT(status(), has("2 pieces"));
  CHECK_FALSE(app.lists.refused());
}

}  // namespace lowline
