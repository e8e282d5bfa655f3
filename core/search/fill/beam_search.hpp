#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/search/common/strip_state.hpp"
#include "core/search/common/tuning.hpp"
#include "core/search/fill/beam.hpp"
#include "core/support/random.hpp"

namespace lowline {

inline bool suits_beam(const std::vector<Piece>& pieces) { return pieces.size() <= Beam::most_pieces; }

// Lowers a strip by one beam search after another, each with preferences drawn anew, and wider as time goes on. Pieces
// that a beam leaves over are more urgent in the next.
//
// Chosen for strips of up to Beam::most_pieces pieces, unless stages are limited. It follows no one paper; widening the
// beam by restarts is known as iterative beam search.
class BeamSearch : public StripEngine {
 public:
  struct Aim {
    Coord width = 0;
    bool guillotine = false;
    // At the lower bound, which prunes hardest; otherwise just below the best.
    bool at_bound = false;
  };

  BeamSearch(std::vector<Piece> pieces, Aim aim, Random random);

  std::int64_t work(StripState& state) override;

 private:
  BeamSettings draw_settings();
  void learn_from_failure();

  std::vector<Piece> pieces_;
  Aim aim_;
  Random random_;
  std::unique_ptr<Beam> beam_;
  Coord target_ = 0;
  double beam_width_ = tuning::beam::first_beam_width;
  // How far below the best it aims.
  Coord target_step_ = 1;
  double mean_area_ = 0;
  // By piece: grows each time that it is left over.
  std::vector<double> urgency_;
};

}  // namespace lowline
