#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "core/genetic/history.hpp"

namespace lowline {

// The making of one generation out of the one before, told in moments.
enum class BreedingMoment : std::uint8_t { ranked, selection, crossover, exchange, rotation, sorted };
inline constexpr int last_breeding_moment = static_cast<int>(BreedingMoment::sorted);

// The moment in which a source's children are made.
inline BreedingMoment moment_of(Source source) { return static_cast<BreedingMoment>(static_cast<int>(source) + 1); }

// By rank: where each child stands before the sorting. They stand by source, and the two of one crossover side by side.
std::vector<int> places_before_sorting(const Population& children);

std::array<int, factor_count> count_by_source(const Population& children);

// `parents` is the generation before, and is not empty.
std::string breeding_sentence(const Instance& instance, const Population& children, const Population& parents,
                              const GenerationStats& stats, const GeneticSettings& settings, BreedingMoment moment);

struct GainOfRun {
  int generation = 0;
  Source source = Source::kept;
  Length gain = 0;
};

// Each time that the best of the run so far was beaten, with the source of the child that beat it.
std::vector<GainOfRun> gains_of_run(const Instance& instance, const std::vector<GenerationStats>& stats);

}  // namespace lowline
