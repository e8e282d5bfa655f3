#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace lowline {

inline constexpr int max_population = 1'000;
inline constexpr int max_generations = 10'000;
// A run's history keeps a record of every individual, and a generation keeps every gene.
inline constexpr std::int64_t max_individuals = 2'000'000;
inline constexpr std::int64_t max_genes = 20'000'000;

// The values of these three are stored in links.
enum class Variant : std::uint8_t { paper, stage1, stage2, roulette, adaptive, random, hill, anneal };
enum class Placer : std::uint8_t { front_line, bottom_left, improved_bottom_left };
// The paper can be read both ways: mutation draws its parent from everyone, or from those not selected.
enum class MutationPool : std::uint8_t { all, rest };

// By value, as the command line spells them.
inline constexpr std::array<std::string_view, 8> variant_names{"paper",    "stage1", "stage2", "roulette",
                                                               "adaptive", "random", "hill",   "anneal"};
inline constexpr std::array<std::string_view, 3> placer_names{"front-line", "bottom-left", "improved-bottom-left"};

// Random search, hill climbing and annealing keep one order and no population. They show what a population is worth.
inline bool is_control(Variant variant) { return variant >= Variant::random; }

// The four sources of a generation, in the order of their factors ps, pc, pme and pmr.
enum class Source : std::uint8_t { kept, crossover, exchange, rotation, random };
inline constexpr int factor_count = 4;

// In millionths, so that their sum is exact.
using Factors = std::array<int, factor_count>;
inline constexpr int whole_share = 1'000'000;

// The defaults are the paper's Table II.
struct GeneticSettings {
  Variant variant = Variant::paper;
  Placer placer = Placer::front_line;
  MutationPool mutation_pool = MutationPool::all;
  int population = 100;
  int generations = 300;
  // The stage changes after this many generations without a better best.
  int patience = 5;
  std::array<Factors, 2> stages{{{800'000, 100'000, 50'000, 50'000}, {200'000, 400'000, 200'000, 200'000}}};
  std::uint32_t seed = 1;

  bool operator==(const GeneticSettings&) const = default;
};

// Throws InputError.
void check_settings(const GeneticSettings& settings);

}  // namespace lowline
