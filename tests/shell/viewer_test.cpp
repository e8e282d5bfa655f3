#include "core/formats/link.hpp"
#include "shell/state/examples.hpp"
#include "shell/state/keys.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/timeline.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

// The job has a layout from a long search, and every later search is too short to match it.
struct WellPacked : Page {
  WellPacked() {
    search_steps = 60;
    act([&] { app.viewer.pack(); });
    search_steps = 0;
    Page other;
    other.search_steps = 0;
    other.act([&] { other.app.viewer.pack(); });
    best = sheets();
    REQUIRE(total_height({best}) < total_height({other.app.viewer.shown()->layout.sheets}));
  }
  const std::vector<Sheet>& sheets() const { return app.viewer.shown()->layout.sheets; }

  std::vector<Sheet> best;
};

}  // namespace

TEST_CASE_METHOD(WellPacked, "Pack never ends with a worse layout than the job has") {
  SECTION("at once") {}
  SECTION("after a look at the genetic run") {
    act([&] { step(app.viewer, 1); });
    act([&] { app.viewer.change_settings({.population = 10}); });
  }
  SECTION("after an edit that leaves the layout valid") {
    act([&] { edit_job(app.editor, [](JobSpec& job) { job.min_offcut = units(9); }); });
  }
  SECTION("after an edit that is typed back") {
    type_width("26");
    type_width("25");
  }
  act([&] { app.viewer.pack(); });
  CHECK(sheets() == best);
  CHECK_THAT(status(), !has("quick") && has("could still be saved"));
}

TEST_CASE_METHOD(WellPacked, "a band that takes nothing off keeps the layout as it is") {
  const Layout before = app.viewer.shown()->layout;
  act([&] { toggle_edge(app.editor, 0, Edge::top); });
  CHECK(app.job()->parts[0].edges.any());
  CHECK(app.viewer.shown()->layout == before);
}

TEST_CASE_METHOD(Page, "a link opens an order that was changed by hand, at the same moment of its placing") {
  act([&] { app.viewer.evolve([](Playback& playback) { playback.seek(3); }, 7); });
  app.viewer.inspector.selected_gene = 0;
  act([&] { app.viewer.inspect(&Inspector::flip_gene); });
  app.view.run_view = RunView::placing;
  act([&] { step(app.viewer, 4); });

  Page other;
  other.go_to(link_fragment(app.viewer.shown_document()));
  CHECK(other.app.view == app.view);
  CHECK(other.app.viewer.inspector.genes() == app.viewer.inspector.genes());
  CHECK(other.app.viewer.inspector.moment().sentence == app.viewer.inspector.moment().sentence);
}

TEST_CASE_METHOD(Page, "a view from a link is brought within what its job allows") {
  Document document = app.viewer.shown_document();
  document.settings.generations = 4;
  document.view = View{.mode = Mode::saw, .generation = 99, .rank = 5'000, .order = {1, 1, 900}, .moment = -3};
  go_to(link_fragment(document));
  CHECK(app.view == View{.generation = 4, .rank = 99});
  CHECK_THAT(status(), has("Generation 4 · rank 100"));
}

TEST_CASE_METHOD(Page, "a comparison's results go with the job that they are of") {
  act([&] { app.viewer.compare(experiment_of(app.view.comparison, app.document()), "This job", true); });
  REQUIRE(app.viewer.comparison.experiment().runs > 0);
  SECTION("another job") {
    act([&] { open_job(app.work, example_job("four")); });
  }
  SECTION("an edit") { type_width("9"); }
  CHECK(app.viewer.comparison.experiment().runs == 0);
}

TEST_CASE_METHOD(Page, "the saw remembers the cut of each sheet, and says what is still to do") {
  JobSpec job = sheet_job({{60, 70, 1}, {80, 90, 1}, {500, 500, 1}}, {{units(100), units(100)}});
  job.guillotine = true;
  act([&] { open_job(app.work, job); });
  const auto press = [&](const char* key) { act([&] { press_key(app, key); }); };
  const SawPlace& place = app.view.saw;
  act([&] { go_to_saw(app.viewer); });
  press("ArrowRight");
  press("Escape");
  app.view.sheet = 1;
  act([&] { go_to_saw(app.viewer); });
  for (int cut = 0; cut < 5; ++cut) press("ArrowRight");
  CHECK(place.cuts_made == std::vector{1, 2});
  CHECK(what_is_left(place, *app.viewer.shown()) == "Still to cut: sheet 1, and 1 piece that no sheet holds.");

  press("Escape");
  act([&] { go_to_saw(app.viewer); });
  CHECK((place.sheet == 1 && place.cuts_made == std::vector{1, 2}));
}

TEST_CASE_METHOD(Page, "Undo takes back a change of a gene, and brings back an order that Step has left") {
  const Chromosome first = app.viewer.inspector.genes();
  app.viewer.inspector.selected_gene = 0;
  act([&] { app.viewer.inspect(&Inspector::flip_gene); });
  const Chromosome own = app.view.order;
  act([&] { step(app.viewer, 1); });
  REQUIRE(app.view.order.empty());
  act([&] { app.work.undo(); });
  CHECK(app.viewer.inspector.genes() == own);
  act([&] { app.work.undo(); });
  CHECK(app.viewer.inspector.genes() == first);
}

}  // namespace lowline
