#include "shell/state/inspector.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "core/genetic/placing.hpp"
#include "core/service/bounded_instance.hpp"

namespace lowline {

namespace {

// An order from a link may be anything.
bool is_order_of(int pieces, const Chromosome& genes) {
  std::set<int> seen;
  for (const Gene gene : genes) {
    if (gene == 0 || gene < -pieces || gene > pieces) return false;
    seen.insert(piece_of(gene));
  }
  return std::ssize(genes) == pieces && seen.size() == genes.size();
}

}  // namespace

void Inspector::restart(const Document& document) {
  *this = Inspector(*view_);
  job_ = document.job;
  placer_ = document.settings.placer;
}

void Inspector::enter(const Population& population) {
  if (!instance_ && !population.empty()) instance_ = bounded_instance(*job_);
  population_ = population;
  thumbnails_.assign(population.size(), std::nullopt);
  if (population.empty() || !is_order_of(instance_->pieces(), view_->order)) view_->order.clear();
  if (view_->rank < 0 || view_->rank >= std::ssize(population)) view_->rank = 0;
  genes_ = view_->order.empty() && !population.empty() ? population[view_->rank].genes : view_->order;
  forget_story();
}

void Inspector::choose(int rank) {
  if (rank >= static_cast<int>(population_.size())) return;
  view_->rank = rank;
  view_->order.clear();
  genes_ = population_[rank].genes;
  forget_story();
}

std::optional<int> Inspector::rank_with(const Layout& layout) {
  for (int rank = 0; rank < static_cast<int>(population_.size()); ++rank) {
    if (instance_->length(population_[rank].height) == total_height(layout) &&
        thumbnail(rank).sheets == layout.sheets) {
      return rank;
    }
  }
  return std::nullopt;
}

void Inspector::move_gene(int by) {
  const int target = selected_gene + by;
  if (selected_gene < 0 || target < 0 || target >= static_cast<int>(genes_.size())) return;
  const Gene gene = genes_[selected_gene];
  genes_.erase(genes_.begin() + selected_gene);
  genes_.insert(genes_.begin() + target, gene);
  selected_gene = target;
  view_->order = genes_;
  forget_story();
}

void Inspector::flip_gene() {
  if (selected_gene < 0) return;
  genes_[selected_gene] *= -1;
  view_->order = genes_;
  forget_story();
}

Layout Inspector::layout_of(const Chromosome& genes) const { return lowline::layout_of(*instance_, genes, placer_); }

const Layout& Inspector::thumbnail(int rank) {
  if (!thumbnails_[rank]) thumbnails_[rank] = layout_of(population_[rank].genes);
  return *thumbnails_[rank];
}

std::pair<int, int> Inspector::place_of(int position) const {
  const int strip = instance_->shape(genes_[position]).strip;
  const auto on_strip = [&](Gene gene) { return instance_->shape(gene).strip == strip; };
  return {strip, static_cast<int>(std::count_if(genes_.begin(), genes_.begin() + position, on_strip))};
}

int Inspector::position_at(int strip, int index) const {
  for (int position = 0; position < static_cast<int>(genes_.size()); ++position) {
    if (instance_->shape(genes_[position]).strip == strip && index-- == 0) return position;
  }
  return -1;
}

std::vector<int> Inspector::pieces_on(int strip) const {
  std::vector<int> pieces;
  for (const Gene gene : genes_) {
    if (instance_->shape(gene).strip == strip) pieces.push_back(piece_of(gene));
  }
  return pieces;
}

int Inspector::moments() {
  if (moments_ == 0) moments_ = count_moments(*instance_, genes_, placer_);
  return moments_;
}

const PlacingMoment& Inspector::moment() {
  if (!moment_) moment_ = placing_moment(*instance_, genes_, placer_, moment_index());
  return *moment_;
}

void Inspector::go_to_moment(int index) {
  view_->moment = std::clamp(index, 0, moments() - 1);
  moment_.reset();
  verdict.clear();
}

void Inspector::play_or_pause(double now) {
  if (std::exchange(next_moment_at, std::nullopt)) return;
  if (moment_index() == moments() - 1) go_to_moment(0);
  next_moment_at = now;
}

void Inspector::tick(double now) {
  constexpr double seconds_a_moment = 1.1;
  if (!next_moment_at || now < *next_moment_at) return;
  go_to_moment(moment_index() + 1);
  next_moment_at = moment_index() < moments() - 1 ? std::optional(now + seconds_a_moment) : std::nullopt;
}

const std::vector<Ancestor>& Inspector::family(const Ancestry& ancestry) {
  const IndividualId head = ancestry.ancestors[ancestry.heads[rank()]].id;
  if (std::none_of(family_.begin(), family_.end(), [&](const Ancestor& it) { return it.id == head; }))
    family_ = ancestry.line_of(rank());
  return family_;
}

void Inspector::forget_story() {
  moments_ = 0;
  moment_.reset();
  verdict.clear();
}

}  // namespace lowline
