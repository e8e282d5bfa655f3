#include "core/search/fill/beam_search.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "core/search/common/work.hpp"

namespace lowline {

BeamSearch::BeamSearch(std::vector<Piece> pieces, Aim aim, Random random)
    : pieces_(std::move(pieces)), aim_(aim), random_(random), urgency_(pieces_.size(), 1) {
  for (const Piece& piece : pieces_) mean_area_ += piece.area() / static_cast<double>(pieces_.size());
}

BeamSettings BeamSearch::draw_settings() {
  const auto around = [&](double middle) {
    const double once = middle * (0.5 + random_.fraction());
    return static_cast<float>(once * (0.5 + random_.fraction()));
  };
  BeamSettings settings{aim_.width, target_, aim_.guillotine, false, static_cast<int>(beam_width_)};
  double part_cost = aim_.guillotine ? tuning::beam::part_cost_guillotine : tuning::beam::part_cost_free;
  if (aim_.at_bound) part_cost = tuning::beam::part_cost_at_bound;
  settings.part_cost = around(part_cost * mean_area_);
  settings.waste_cost = around(tuning::beam::waste_cost);
  // Worth goes by perimeter: long, thin pieces are as hard to place late as large ones.
  for (std::size_t index = 0; index < pieces_.size(); ++index) {
    const auto sides =
        static_cast<double>(pieces_[index].orientations[0].width + pieces_[index].orientations[0].height);
    settings.worth.push_back(static_cast<float>(sides * std::sqrt(mean_area_) / 2 * urgency_[index]));
  }
  return settings;
}

void BeamSearch::learn_from_failure() {
  for (std::size_t index = 0; index < pieces_.size(); ++index) {
    const double gain = beam_->left_over(static_cast<int>(index)) ? tuning::beam::urgency_gain : 0;
    urgency_[index] = 1 + (urgency_[index] - 1) * tuning::beam::urgency_kept + gain;
  }
  target_step_ = std::max<Coord>(1, target_step_ / 2);
  if (!beam_->was_truncated()) return;
  const double widest = tuning::beam::most_moves / static_cast<double>(pieces_.size() + tuning::beam::moves_per_state);
  beam_width_ = std::min(beam_width_ * tuning::beam::beam_growth, widest);
}

std::int64_t BeamSearch::work(StripState& state) {
  if (!beam_ || target_ >= state.best.height || target_ < state.bound) {
    target_ = aim_.at_bound ? state.bound : state.target(target_step_);
    beam_ = make_beam(pieces_, draw_settings());
  }
  const std::int64_t work = beam_->advance();
  if (!beam_->ended()) return work;
  if (beam_->placed_all()) {
    state.offer(beam_->arrangement());
    target_step_ = state.longer_step(target_step_, tuning::strip::gap_divisor);
  } else {
    learn_from_failure();
  }
  beam_.reset();
  return work + work_of::starting_a_beam(static_cast<std::int64_t>(beam_width_));
}

}  // namespace lowline
