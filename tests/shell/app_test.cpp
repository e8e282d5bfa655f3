#include <new>
#include <stdexcept>
#include <string>

#include "core/formats/link.hpp"
#include "shell/state/downloads.hpp"
#include "shell/state/examples.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/timeline.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

TEST_CASE_METHOD(Page, "a failure of Lowline itself is told, and outlasts the opening of another job") {
  act([] { throw std::logic_error("two pieces overlap"); });
  CHECK(app.messages.failure == "Lowline failed: two pieces overlap.");
  act([&] { open_input(app, "3,4\n", ""); });
  CHECK_THAT(status(), has("1 piece"));
  CHECK_THAT(app.messages.failure, has("two pieces overlap"));
  act([] { throw std::bad_alloc(); });
  CHECK_THAT(app.messages.failure, has("out of memory"));
}

TEST_CASE_METHOD(Page, "Back returns to the very layout that Step left") {
  CHECK_THAT(status(), has("Generation 0 · 59 pieces"));
  const Layout first = app.viewer.shown()->layout;
  act([&] { step(app.viewer, 1); });
  CHECK_THAT(status(), has("Generation 1 "));
  act([&] { step(app.viewer, -1); });
  CHECK(app.viewer.shown()->layout == first);
}

TEST_CASE_METHOD(Page, "Play follows the clock, and ends at the last generation") {
  act([&] { app.viewer.change_settings({.population = 10, .generations = 3}); });
  act([&] { play_or_pause(app.viewer); });
  CHECK(app.viewer.playback.position() == 1);
  for (int second = 0; second < 5; ++second) act([&] { clock += 1; });
  CHECK(app.viewer.playback.position() == 3);
  CHECK_FALSE(app.viewer.playback.playing());
}

TEST_CASE_METHOD(Page, "a refused entry stays, changes nothing, and holds Pack back") {
  const Job before = app.job();
  type_width("-5");
  CHECK_THAT(app.messages.alert, has("row 1, width: \"-5\" is negative"));
  CHECK(app.messages.rejected.at("Width of row 1").text == "-5");
  CHECK(app.job() == before);
  CHECK_THAT(refusal([&] { app.viewer.pack(); }), has("negative"));
  type_width("5");
  CHECK(app.messages.alert.empty());
  CHECK(app.job()->parts[0].width == units(5));
}

TEST_CASE_METHOD(Page, "a bad list or link leaves the job alone, and a good one can be undone") {
  const Document before = app.document();
  act([&] { open_input(app, "width,height\n3,x4y\n", ""); });
  CHECK_THAT(app.messages.alert, has("line 2"));
  go_to("v1.AAAAAAAAAAAAAAAAAAAA");
  CHECK_THAT(app.messages.alert, has("damaged"));
  CHECK(app.document() == before);
  act([&] { open_input(app, "width,height\n3,4\n", ""); });
  CHECK_THAT(status(), has("1 piece"));
  act([&] { app.work.undo(); });
  CHECK(app.document() == before);
}

TEST_CASE_METHOD(Page, "the result of Pack is one undo away after a Step") {
  act([&] { app.viewer.pack(); });
  const Document packed = app.viewer.shown_document();
  act([&] { step(app.viewer, 1); });
  act([&] { app.work.undo(); });
  CHECK(app.viewer.shown_document() == packed);
}

TEST_CASE_METHOD(Page, "a link opens on the same individual of the same generation") {
  act([&] { app.viewer.evolve([](Playback& playback) { playback.seek(4); }, 30); });
  act([&] { lowline::share(app.classroom, app.navigation); });
  Page other;
  other.go_to(address());
  CHECK(other.app.viewer.shown_document() == app.viewer.shown_document());
  CHECK_THAT(other.status(), has("Generation 4 · rank 31 · 59 pieces"));
  CHECK(other.app.viewer.inspector.genes() == app.viewer.inspector.genes());
  CHECK(other.app.viewer.playback.position() == 4);
}

TEST_CASE_METHOD(Page, "flipping a gene by hand turns its piece") {
  const bool rotated = app.viewer.shown()->layout.sheets[0].placements[0].rotated;
  app.viewer.inspector.selected_gene = 0;
  act([&] { app.viewer.inspect(&Inspector::flip_gene); });
  CHECK(app.viewer.shown()->layout.sheets[0].placements[0].rotated != rotated);
  CHECK_FALSE(app.viewer.shown_document().generation);
}

TEST_CASE_METHOD(Page, "the next improvement is found beyond the generations run so far") {
  act([&] { app.viewer.change_settings({.population = 20, .generations = 30}); });
  const Length before = total_height(app.viewer.shown()->layout);
  act([&] { app.viewer.evolve(&Playback::seek_improvement); });
  CHECK(total_height(app.viewer.shown()->layout) < before);
  CHECK(app.viewer.playback.previous_improvement() == 0);
}

TEST_CASE_METHOD(Page, "each job that is opened saves apart, and an edit clears the address") {
  CHECK(saved_jobs().empty());
  type_width("7");
  act([&] { open_input(app, "w,h\n3,4\n", "new.csv"); });
  act([&] { lowline::share(app.classroom, app.navigation); });
  type_width("9");
  CHECK(address().empty());
  REQUIRE(saved_jobs().size() == 2);
  CHECK(saved_jobs()[0].document.job->parts[0].width == units(7));
  CHECK(saved_jobs()[1] == app.work.state());
}

TEST_CASE_METHOD(Page, "a saved job from a newer version is never saved over") {
  type_width("6");
  StoredRecord& record = profile->records.at(job_key(app.work.id()));
  // A field with the tag 60 that may not be skipped.
  const Blob newer(std::string{120, 0, 0});
  record.body = newer;

  Page later(profile);
  CHECK_THAT(later.app.messages.notice, has("newer version"));
  later.type_width("7");
  CHECK(record.body == newer);
}

TEST_CASE_METHOD(Page, "a list is read again once its columns are chosen") {
  act([&] { open_input(app, "60,40,18,3\n", ""); });
  const Lists::Shared list = app.lists.reviewed();
  REQUIRE(list->reading.columns.size() == 4);
  act([&] { app.lists.correct(*list, {.columns = {Role::width, Role::height, Role::thickness, Role::quantity}}); });
  CHECK_THAT(status(), has("3 pieces"));
  CHECK(app.messages.alert.empty());
}

TEST_CASE("every example is a job") {
  for (const Example& example : examples()) CHECK(Job(example_job(example.id)).piece_count() > 0);
}

TEST_CASE_METHOD(Page, "a refused entry holds an export and a link back, as it does Pack") {
  type_width("4O");
  CHECK_THAT(refusal([&] { export_layout(app.viewer, app.screen, "json", ".json"); }), has("4O"));
  CHECK_THAT(refusal([&] { lowline::share(app.classroom, app.navigation); }), has("4O"));
  CHECK(downloaded.empty());
}

}  // namespace lowline
