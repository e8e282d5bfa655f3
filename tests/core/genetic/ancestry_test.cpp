#include "core/genetic/ancestry.hpp"

#include "core/experiments/paper_tables.hpp"
#include "core/genetic/generation_story.hpp"
#include "core/genetic/origin_story.hpp"
#include "tests/support/checks.hpp"

namespace lowline {
namespace {

constexpr int population = 20;
constexpr int last = 25;

struct PaperRun {
  explicit PaperRun(Variant variant) : history(instance, {.variant = variant, .population = population}) {
    while (history.reached() < last) history.step();
  }
  Individual at(IndividualId id) const { return history.replay(id.generation)[id.rank]; }

  Instance instance{Job(table_one_job())};
  History history;
};

}  // namespace

TEST_CASE("each ancestor is made again from the next and its mate, back to generation 0") {
  const PaperRun run(GENERATE(Variant::paper, Variant::roulette));
  const Ancestry ancestry = ancestry_of(run.history, last, population);
  for (const int rank : {0, population - 1}) {
    const std::vector<Ancestor> line = ancestry.line_of(rank);
    CHECK(run.at(line.front().id).genes == run.at({last, rank}).genes);
    CHECK(line.back().id.generation == 0);
    for (std::size_t index = 0; index + 1 < line.size(); ++index) {
      const Ancestor& child = line[index];
      const Population parents = run.history.replay(child.id.generation - 1);
      const int fitter = child.origin.parent == child.mate && child.origin.other_parent != Origin::none
                             ? child.origin.other_parent
                             : child.origin.parent;
      CHECK(parents[fitter].genes == run.at(line[index + 1].id).genes);
      CHECK(child.height == run.at(child.id).height);
      if (child.mate != Origin::none) CHECK(child.mate_height >= line[index + 1].height);
    }
  }
}

TEST_CASE("a family's gains are summed by operator") {
  const Instance instance(Job(strip_job(10, {{1, 1, 3}})));
  const Origin crossed{.source = Source::crossover, .parent = 0, .other_parent = 1};
  const Origin flipped{.source = Source::rotation, .parent = 0, .flipped = 0};
  CHECK(gains_sentence(instance, {{{}, crossed, 20}, {{}, flipped, 26}, {{}, crossed, 25}, {{}, {}, 28}}) ==
        "From height 28 to 20 in 3 steps: crossover gained 9, setbacks lost 1.");
}

TEST_CASE("a generation's sentence names the pieces that brought a gain") {
  const Instance instance(Job(strip_job(10, {{1, 1, 3}})));
  const Population parents{{{1, 2, 3}, 9}};
  const Origin exchange{.source = Source::exchange, .parent = 0, .exchanged = 0, .exchanged_with = 2};
  CHECK(generation_sentence(instance, {{{3, 2, 1}, 7, exchange}}, parents, 0, {}) ==
        "Exchanging piece 3 and piece 1 lowers the best height from 9 to 7.");
  CHECK(generation_sentence(instance, parents, parents, 0, {.unchanged = 4}) ==
        "No child beats height 9, for 4 generations now.");
  CHECK_THAT(generation_sentence(instance, {{{3, 2, 1}, 11, exchange}}, parents, 0, {}), has("rises from 9 to 11"));
}

TEST_CASE("a gene that travels in a story arrives as the piece that it was") {
  const PaperRun run(Variant::stage2);
  const Population parents = run.history.replay(last - 1);
  int journeys = 0;
  for (const Individual& child : run.history.replay(last)) {
    for (const OriginStep& step : origin_steps(child.origin, parents)) {
      for (const GeneJourney& journey : step.journeys) {
        const int parent = journey.from_other_parent ? child.origin.other_parent : child.origin.parent;
        CHECK(piece_of(parents[parent].genes[journey.from]) == piece_of(step.child[journey.to]));
        ++journeys;
      }
    }
  }
  CHECK(journeys > 50);
}

}  // namespace lowline
