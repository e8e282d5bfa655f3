#include "core/genetic/breeding_story.hpp"

#include <algorithm>

#include "core/experiments/paper_tables.hpp"
#include "core/genetic/generation_story.hpp"
#include "tests/support/checks.hpp"

namespace lowline {

TEST_CASE("what is told of each generation is what the run did") {
  const GeneticSettings settings{.variant = GENERATE(Variant::paper, Variant::roulette, Variant::adaptive),
                                 .population = 20};
  const Instance instance{Job(table_one_job())};
  History history(instance, settings);
  while (history.reached() < 80) history.step();
  const std::vector<GenerationStats>& stats = history.stats();

  int unchanged = 0;
  Coord lowest = history.height_of({0, 0});
  for (int generation = 1; generation < 80; ++generation) {
    const Population parents = history.replay(generation - 1);
    const Population children = history.replay(generation);
    const auto sentence = [&](BreedingMoment moment) {
      return breeding_sentence(instance, children, parents, stats[generation], settings, moment);
    };
    for (const Source source : {Source::kept, Source::crossover, Source::exchange, Source::rotation}) {
      const auto count = std::count_if(children.begin(), children.end(),
                                       [&](const Individual& it) { return it.origin.source == source; });
      CHECK_THAT(sentence(moment_of(source)), has(" " + std::to_string(count) + " "));
    }
    unchanged = children[0].height == parents[0].height ? unchanged + 1 : 0;
    if (unchanged > 1)
      CHECK_THAT(sentence(BreedingMoment::sorted), has("for " + std::to_string(unchanged) + " generations"));
    const bool changes = stats[generation + 1].stage != stats[generation].stage;
    CHECK((sentence(BreedingMoment::sorted).find("changes to stage") != std::string::npos) == changes);

    std::vector<int> places = places_before_sorting(children);
    std::sort(places.begin(), places.end());
    CHECK((places.front() == 0 && places.back() == 19 &&
           std::adjacent_find(places.begin(), places.end()) == places.end()));
    lowest = std::min(lowest, children[0].height);
  }

  Length gained = 0;
  for (const GainOfRun& gain : gains_of_run(instance, {stats.begin(), stats.begin() + 80})) {
    CHECK(gain.source == history.origin_of({gain.generation, 0}).source);
    gained += gain.gain;
  }
  CHECK(gained == instance.length(history.height_of({0, 0})) - instance.length(lowest));
}

}  // namespace lowline
