#include <algorithm>
#include <array>

#include "shell/state/landing_call.hpp"
#include "shell/state/timeline.hpp"
#include "tests/support/class.hpp"

namespace lowline {

// Each number and claim of the built-in lessons, held to the run that its slide shows. Those of the comparisons take
// millions of placings, so tests/page/whole_class.test.mjs has them.

namespace {

struct Claims : Class {
  void says(const std::string& words) const {
    const Slide& slide = app.classroom.lesson->current();
    CHECK_THAT(slide.text + " " + slide.question + " " + slide.answer, has(words));
  }
  const GenerationView& run() const { return *app.viewer.playback.view(); }
  std::string text_of(Coord height) const { return app.job().text(app.viewer.inspector.instance().length(height)); }
  void seek(int generation) {
    act([&] { app.viewer.evolve([generation](Playback& it) { it.seek(generation); }); });
  }
};

}  // namespace

TEST_CASE_METHOD(Class, "the built-in slides show what their words say") {
  open(1, 1);
  act([&] { step(app.viewer, 1); });
  CHECK(app.viewer.inspector.moment().kind == PlacingMoment::Kind::too_narrow);
  open(2, 1);
  CHECK(source_in_hand() == Source::crossover);
  open(2, 2);
  CHECK(source_in_hand() == Source::exchange);
  open(2, 4);
  const auto falls = [](const GenerationStats& one, const GenerationStats& next) { return next.best < one.best; };
  CHECK(std::adjacent_find(stats().begin(), stats().end(), falls) != stats().end());
  open(2, 5);
  const std::vector<Ancestor> line = app.viewer.playback.view()->ancestry.line_of(0);
  const auto gains_nothing = [](const Ancestor& child, const Ancestor& parent) {
    return child.height >= parent.height;
  };
  CHECK(std::adjacent_find(line.begin(), line.end(), gains_nothing) != line.end());
  open(4, 1);
  CHECK(app.view.comparison.variants == (bit_of(Variant::paper) | bit_of(Variant::stage1) | bit_of(Variant::stage2)));
  open(3, 1);
  CHECK(stats().back().diversity < stats().front().diversity * 2 / 3);
}

TEST_CASE_METHOD(Claims, "lessons 1 and 2 give the run's own numbers") {
  open(1, 2);
  seek(300);
  says("thousands of orders");
  CHECK(stats().back().placings >= 2'000);
  CHECK(std::is_sorted(stats().begin(), stats().end(),
                       [](const auto& one, const auto& next) { return one.best < next.best; }));
  open(1, 3);
  CHECK(position_to_call(app.viewer) == 0);
  open(2, 0);
  says("is " + std::to_string(run().population.size()) + " orders");
  open(2, 6);
  CHECK(app.view.run_view == RunView::practice);
}

TEST_CASE_METHOD(Claims, "lesson 3 says what the stages do to the mean and the diversity") {
  open(3, 0);
  const double diversity = stats()[60].diversity;
  int beginnings = 0;
  for (int generation = 1; generation <= 60; ++generation) {
    if (stats()[generation].stage != 2 || stats()[generation - 1].stage != 1) continue;
    ++beginnings;
    CHECK(stats()[generation].mean < stats()[generation - 1].mean);
  }
  CHECK(beginnings > 2);
  seek(5);
  const int kept_in_first = count_by_source(run().population)[0];
  seek(6);
  const int kept_in_second = count_by_source(run().population)[0];
  says("keeps " + std::to_string(kept_in_first) + " of the 100 orders, and stage 2 only " +
       std::to_string(kept_in_second));
  CHECK(100 - kept_in_second == 4 * (100 - kept_in_first));
  const auto is_worse = [&](const Individual& it) { return it.height > run().parents[it.origin.parent].height; };
  CHECK(2 * std::count_if(run().population.begin(), run().population.end(), is_worse) > 100 - kept_in_second);

  open(3, 1);
  CHECK(stats()[60].diversity < diversity);
}

TEST_CASE_METHOD(Claims, "lesson 3 counts the gains of its run") {
  open(3, 3);
  const std::vector<GainOfRun> gains = gains_of_run(app.viewer.inspector.instance(), stats());
  std::array<Length, factor_count> sums{};
  for (const GainOfRun& gain : gains) sums[static_cast<int>(gain.source)] += gain.gain;
  says("from " + text_of(stats().front().best_height) + " to " + text_of(stats().back().best_height));
  says("crossover gained " + decimal_text(sums[1]) + ", exchange " + decimal_text(sums[2]) + " and rotation " +
       decimal_text(sums[3]));
  open(3, 2);
  says("In only " + std::to_string(gains.size()) + ".");
  CHECK((stats()[4].unchanged == 4 && stats()[5].ends_stage));
}

TEST_CASE_METHOD(Claims, "lesson 5 gives the algorithm's height, and Pack removes nearly all of its waste") {
  open(5, 0);
  says(std::to_string(app.job().piece_count()) + " pieces");
  says("lowest height is " + app.job().text(app.viewer.shown()->layout.bound));
  seek(300);
  const Length evolved = total_height(app.viewer.shown()->layout);
  search_steps = 100;
  open(5, 1);
  says("ends at height " + app.job().text(evolved));
  CHECK(5 * (total_height(app.viewer.shown()->layout) - units(200)) <= evolved - units(200));
}

}  // namespace lowline
