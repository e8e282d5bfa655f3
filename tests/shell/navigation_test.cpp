#include "shell/state/keys.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/timeline.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

TEST_CASE_METHOD(Page, "a reload restores the job and the whole view, whether or not the job is saved") {
  if (GENERATE(false, true)) type_width("7");
  act([&] { app.viewer.evolve([](Playback& playback) { playback.seek(3); }, 7); });
  app.viewer.inspector.selected_gene = 2;
  act([&] { app.viewer.inspect(&Inspector::flip_gene); });
  app.view.run_view = RunView::placing;
  app.view.comparison = {.placers = bit_of(Placer::bottom_left), .swept = Swept::patience, .values = "1, 9"};
  act([&] { step(app.viewer, 4); });
  const Document before = app.viewer.shown_document();
  const std::size_t saved_before = saved_jobs().size();

  reload();
  CHECK(app.viewer.shown_document() == before);
  CHECK((saved_jobs().size() == saved_before && history.size() == 1));
}

TEST_CASE_METHOD(Page, "each tab comes back to its own job, even to an older one") {
  act([&] { open_input(app, "w,h\n3,4\n", "Old.csv"); });
  const std::string old = app.work.id();
  act([&] { open_input(app, "w,h\n5,6\n", "New.csv"); });
  Page other(profile);
  act([&] { app.job_list.open(old); });
  reload();
  other.reload();
  CHECK((app.job()->name == "Old" && other.app.job()->name == "New"));
  go_by(-1);
  CHECK(app.job()->name == "New");
}

TEST_CASE_METHOD(Page, "a reload keeps an edit that the database has not seen, a refused entry and a typed list") {
  type_width("4O");
  app.screen.typed_list = "3 x 60x40";
  set_part_cell(app.editor, 0, PartCell::height, "11");
  reload();
  CHECK(app.job()->parts[0].height == units(11));
  CHECK(app.messages.rejected.at("Width of row 1").text == "4O");
  CHECK(app.screen.typed_list == "3 x 60x40");
  CHECK(saved_jobs() == std::vector{app.work.state()});
}

TEST_CASE_METHOD(Page, "a reload keeps an open question with its choices, and the offer of sheets") {
  act([&] { open_input(app, "Name,Length (mm),Width (mm),Lots\nside,700,300,2\nshelf,600,200,3\n", ""); });
  reload();
  REQUIRE(app.lists.open_doubts() != nullptr);
  CHECK(offers_stock(app.work.state()));
  answer("column-4", "ignore");
  CHECK_THAT(status(), has("2 pieces"));
}

TEST_CASE_METHOD(Page, "Back leaves the saw, and sets no cut back") {
  JobSpec job = sheet_job({{60, 70, 1}}, {{units(100), units(100)}});
  job.guillotine = true;
  act([&] { open_job(app.work, job); });
  act([&] { go_to_saw(app.viewer); });
  act([&] { press_key(app, "ArrowRight"); });
  go_by(-1);
  CHECK(app.view.mode == Mode::pack);
  CHECK(Page(profile).app.view.saw.cuts_made == std::vector{1});
  go_by(1);
  CHECK((app.view.mode == Mode::saw && app.view.saw.cuts_made == std::vector{1}));
}

TEST_CASE_METHOD(Page, "a link of one's own job opens that job, and makes no copy") {
  type_width("7");
  act([&] { lowline::share(app.classroom, app.navigation); });
  Page other(profile);
  other.go_to(address());
  other.type_width("8");
  CHECK(saved_jobs().size() == 1);
}

TEST_CASE_METHOD(Page, "an edit says that it disturbs the sawing, and Undo brings the place back") {
  JobSpec job = sheet_job({{60, 70, 1}}, {{units(100), units(100)}});
  job.guillotine = true;
  act([&] { open_job(app.work, job); });
  act([&] { go_to_saw(app.viewer); });
  act([&] { press_key(app, "ArrowRight"); });
  act([&] { press_key(app, "Escape"); });
  job.stock[0].width = units(110);
  act([&] { app.editor.change_job(job); });
  CHECK_THAT(app.messages.loss, has("You have begun to saw"));
  act([&] { go_to_saw(app.viewer); });
  CHECK(app.view.saw.cuts_made == std::vector{0});
  act([&] { app.work.undo(); });
  CHECK(app.view.saw.cuts_made == std::vector{1});
}

TEST_CASE_METHOD(Page, "the end of a lesson leads back to the student's own job") {
  type_width("7");
  const std::string own = app.work.id();
  act([&] { open_lesson(app.classroom, 1); });
  act([&] { go_to_slide(app.classroom, 1); });
  act([&] { end_lesson(app.classroom); });
  CHECK(app.work.id() == own);
}

}  // namespace lowline
