#pragma once

#include <cstdint>
#include <vector>

#include "core/genetic/evolution.hpp"

namespace lowline {

struct GenerationStats {
  // Utilisations.
  double best = 0;
  double mean = 0;
  double worst = 0;
  // The chance that two individuals have different genes at a position.
  double diversity = 0;
  // The stage and the factors that bred this generation.
  int stage = 0;
  Factors factors{};
  // The schedule's count after this generation.
  int stalled = 0;
  // Its best is the best of the run so far.
  bool improved = false;
  std::int64_t placings = 0;
  // Generations since the best of a generation last differed from the one before. A change of stage does not reset it.
  int unchanged = 0;
  // Where its best came from, and that one's height.
  Source source_of_best = Source::random;
  Coord best_height = 0;
  // The next generation is bred in the other stage.
  bool ends_stage = false;

  bool operator==(const GenerationStats&) const = default;
};

// Names an individual of a run.
struct IndividualId {
  int generation = 0;
  int rank = 0;
  bool operator==(const IndividualId&) const = default;
};

// A run that can give back any of its generations. It keeps every individual's origin and height, but genes only
// at checkpoints, so a replay repeats the operators and never has to place anything.
class History {
 public:
  static constexpr std::int64_t default_checkpoint_bytes = 32 << 20;

  History(const Instance& instance, const GeneticSettings& settings,
          std::int64_t checkpoint_bytes = default_checkpoint_bytes);

  // Makes one more individual.
  void step();
  // The last whole generation, or -1.
  int reached() const { return evolution_.generation(); }
  const std::vector<GenerationStats>& stats() const { return stats_; }
  // Any generation up to reached().
  Population replay(int generation) const;
  // The generation after `parents`, which is generation - 1.
  void replay_next(const Population& parents, int generation, Population& children) const;

  // Where an individual was made, however often it has been kept since.
  IndividualId birth_of(IndividualId individual) const;
  const Origin& origin_of(IndividualId individual) const {
    return records_[individual.generation][individual.rank].origin;
  }
  Coord height_of(IndividualId individual) const { return records_[individual.generation][individual.rank].height; }

 private:
  struct Record {
    Origin origin;
    Coord height = 0;
  };

  void record_generation(GenerationStats stats);

  const Instance& instance_;
  Evolution evolution_;
  std::vector<GenerationStats> stats_;
  std::vector<std::vector<Record>> records_;
  double best_so_far_ = -1;
  // Checkpoint i is generation i × spacing. When they fill their budget, every other one goes.
  std::vector<Population> checkpoints_;
  int spacing_ = 8;
  std::size_t most_checkpoints_;
};

}  // namespace lowline
