#pragma once

#include <cstdint>

#include "core/genetic/fast_front_line.hpp"
#include "core/genetic/instance.hpp"
#include "core/genetic/origin.hpp"
#include "core/genetic/settings.hpp"
#include "core/model/solver.hpp"
#include "core/support/random.hpp"

namespace lowline {

// Random search, hill climbing and simulated annealing, with the paper's orders, placing and mutations. A step is as
// many placings as the settings' population, so that steps can stand beside generations.
class ControlSolver : public Solver {
 public:
  // With a limit on placings, it finishes on reaching it. Throws InputError.
  ControlSolver(Instance instance, const GeneticSettings& settings, std::int64_t most_placings = 0);

  void advance() override;
  std::int64_t steps() const override { return placings_ / settings_.population - 1; }
  std::int64_t placings() const override { return placings_; }
  bool finished() const override { return most_placings_ > 0 && placings_ >= most_placings_; }
  int revision() const override { return revision_; }
  Layout best() const override;

 private:
  void try_an_order();
  void mutate(Chromosome& genes);
  Coord height_of_order(const Chromosome& genes) const;
  bool accepts(Coord height);

  Instance instance_;
  GeneticSettings settings_;
  std::int64_t most_placings_;
  FastFrontLine fast_front_line_;
  Random random_;
  Individual current_;
  Individual best_;
  Chromosome tried_;
  std::int64_t placings_ = 0;
  int revision_ = 0;
};

}  // namespace lowline
