#include "core/experiments/paper_tables.hpp"
#include "core/genetic/control_solver.hpp"
#include "core/service/search.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"

namespace lowline {

namespace {

Layout after_placings(const Job& job, const GeneticSettings& settings, std::int64_t placings) {
  ControlSolver solver(Instance(job), settings, placings);
  while (!solver.finished()) solver.advance();
  CHECK(solver.placings() == placings);
  return solver.best();
}

}  // namespace

TEST_CASE("a control does the work that it is given, repeatably, and its layouts are valid") {
  const Variant variant = GENERATE(Variant::random, Variant::hill, Variant::anneal);
  Random random(5);
  for (int round = 0; round < 30; ++round) {
    const Job job(odd_job(random));
    if (!suits_genetic_methods(job)) continue;
    const GeneticSettings settings{.variant = variant, .placer = static_cast<Placer>(round % 3), .population = 7};
    const Layout layout = after_placings(job, settings, 45);
    CHECK(fault_in(job, layout).empty());
    CHECK(after_placings(job, settings, 45) == layout);
  }
}

TEST_CASE("climbing and annealing beat random orders, and take different ways") {
  const Job job(table_one_job());
  const Layout climbed = after_placings(job, {Variant::hill}, 3'000);
  const Layout annealed = after_placings(job, {Variant::anneal}, 3'000);
  const Length drawn = total_height(after_placings(job, {Variant::random}, 3'000));
  CHECK(total_height(climbed) < drawn);
  CHECK(total_height(annealed) < drawn);
  CHECK(climbed != annealed);
}

TEST_CASE("a control's link shows its layout, and names no generation") {
  const Job job(table_one_job());
  const Document packed =
      with_layout({job, std::nullopt, {Variant::hill}}, after_placings(job, {Variant::hill}, 10), 3);
  CHECK_FALSE(packed.generation);
  CHECK(packed.settings == GeneticSettings{});
}

}  // namespace lowline
