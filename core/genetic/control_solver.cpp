#include "core/genetic/control_solver.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "core/genetic/placing.hpp"

namespace lowline {
namespace {

// Ours. The temperature is a share of the current height, and falls geometrically from the first to the last over the
// run. They are the round numbers that were tried first, since the paper's settings are not tuned either.
constexpr double first_temperature = 0.01;
constexpr double last_temperature = 0.0005;

}  // namespace

ControlSolver::ControlSolver(Instance instance, const GeneticSettings& settings, std::int64_t most_placings)
    : instance_(std::move(instance)),
      settings_(settings),
      most_placings_(most_placings),
      fast_front_line_(instance_),
      random_(settings.seed) {
  check_settings(settings);
}

void ControlSolver::advance() {
  constexpr int genes_per_call = 10'000;
  for (int genes = 0; genes < genes_per_call && !finished(); genes += std::max(1, instance_.pieces())) {
    try_an_order();
    if (placings_ % settings_.population == 0) break;
  }
}

void ControlSolver::try_an_order() {
  const bool is_first = placings_ == 0;
  if (is_first || settings_.variant == Variant::random) {
    randomise(tried_, instance_.pieces(), random_);
  } else {
    tried_ = current_.genes;
    mutate(tried_);
  }
  const Coord height = height_of_order(tried_);
  ++placings_;
  if (is_first || height < best_.height) {
    best_ = {tried_, height};
    ++revision_;
  }
  if (!is_first && !accepts(height)) return;
  current_.genes.swap(tried_);
  current_.height = height;
}

// An exchange or a rotation, at even odds as in both of the paper's stages.
void ControlSolver::mutate(Chromosome& genes) {
  const auto count = static_cast<int>(genes.size());
  if (count == 0) return;
  const int position = random_.below(count);
  if (count > 1 && random_.chance(0.5)) {
    std::swap(genes[position], genes[random_.below_except(count, position)]);
  } else {
    genes[position] *= -1;
  }
}

Coord ControlSolver::height_of_order(const Chromosome& genes) const {
  if (settings_.placer == Placer::front_line) {
    if (const std::optional<Coord> height = fast_front_line_.height_of(genes)) return *height;
  }
  return height_of(instance_, genes, place_order(instance_, genes, settings_.placer));
}

// An order of equal height is taken too. Most changes leave the height as it is, and a climber must cross them.
bool ControlSolver::accepts(Coord height) {
  if (height <= current_.height) return true;
  if (settings_.variant != Variant::anneal) return false;
  // A run that goes on past its generations, as for a time, is heated again.
  const std::int64_t length =
      most_placings_ > 0 ? most_placings_ : std::int64_t{settings_.generations + 1} * settings_.population;
  const double progress = static_cast<double>(placings_ % length) / static_cast<double>(length);
  const double temperature = first_temperature * std::pow(last_temperature / first_temperature, progress);
  const double rise = static_cast<double>(height - current_.height) / static_cast<double>(current_.height);
  return random_.chance(std::exp(-rise / temperature));
}

Layout ControlSolver::best() const { return layout_of(instance_, best_.genes, settings_.placer); }

}  // namespace lowline
