#include "core/experiments/curves.hpp"

#include <algorithm>

#include "core/experiments/paper_tables.hpp"
#include "core/service/trial.hpp"
#include "tests/support/checks.hpp"

namespace lowline {
namespace {

Experiment one_method(int runs) { return {{table_one_job()}, {genetic_contender({})}, runs}; }

}  // namespace

TEST_CASE("a curve is the median of the runs in their middle half, and ends with the shortest run") {
  std::vector<Trial> trials;
  for (const double end : {0.9, 0.6, 0.8, 0.7, 1.0})
    trials.push_back({static_cast<int>(trials.size()), 0, end, 180 + std::ssize(trials), {{100, 0.5}, {150, end}}});
  const Plot plot = convergence_plot(one_method(5), trials);
  const std::vector<PlotPoint>& curve = plot.lines[0].points;
  CHECK(plot.lines[0].name == "The paper's method");
  CHECK((curve.front().x == 100 && curve.back().x == 180));
  CHECK((curve[49].y == 0.5 && curve[50].y == 0.8));
  CHECK((curve.back().low == 0.7 && curve.back().high == 0.9));
}

TEST_CASE("a trial's gains rise to its result") {
  Experiment experiment = one_method(1);
  experiment.budget.placings = 1'500;
  const Trial trial = run_trial(experiment, 0, [] { return false; });
  REQUIRE(trial.gains.size() > 2);
  CHECK(trial.gains.back().utilisation == trial.utilisation);
  const auto does_not_rise = [](const Gain& a, const Gain& b) {
    return b.placings <= a.placings || b.utilisation <= a.utilisation;
  };
  CHECK(std::adjacent_find(trial.gains.begin(), trial.gains.end(), does_not_rise) == trial.gains.end());
}

TEST_CASE("a sweep has a line for each method, with a point and an interval for each value") {
  Experiment experiment = one_method(2);
  const Contender roulette = genetic_contender({Variant::roulette});
  experiment.contenders = {experiment.contenders[0], roulette, experiment.contenders[0], roulette};
  experiment.sweep = {"population", {"10", "20"}};
  std::vector<Trial> trials(8);
  for (int index = 0; index < 8; ++index) trials[index] = {index, 0, 0.5 + 0.01 * index};
  const Plot plot = sweep_plot(experiment, trials);
  REQUIRE(plot.lines.size() == 2);
  CHECK(plot.lines[1].name == "Roulette");
  CHECK(plot.lines[1].points[1].y == Catch::Approx(0.55));
  // Student's t for one degree of freedom, times the standard error of 0.53 and 0.57.
  CHECK(plot.lines[1].points[1].high == Catch::Approx(0.55 + 12.706 * 0.02));
}

TEST_CASE("a chart's words stay text in its SVG") {
  const std::string svg = plot_svg({"<script>", "a & b", "\"x\"", {{"</text>", 0, {{0, 0.5}, {1, 0.6}}}}});
  CHECK_THAT(svg, has("&#60;script&#62;") && has("a &#38; b") && has("&#60;/text&#62;") && !has("<script"));
}

TEST_CASE("a sweep's numbers rise, and each stands once") {
  CHECK(sweep_values("100, 20, 20, 50", "Values") == std::vector<std::string>{"20", "50", "100"});
  CHECK(sweep_values("paper,hill,paper", "Values") == std::vector<std::string>{"paper", "hill"});
}

}  // namespace lowline
