#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/search/common/tuning.hpp"
#include "core/search/fill/beam.hpp"
#include "core/search/sheets/plan_builder.hpp"
#include "core/search/sheets/sheet_state.hpp"
#include "core/support/random.hpp"

namespace lowline {

// Fills one sheet after another. After each plan, pieces that ended up on poorly used sheets gain in value, so that the
// next plan takes them sooner (sequential value correction).
//
// Chosen with beams where a sheet holds fewer pieces than a beam can, and otherwise, or if stages are limited, with
// pattern tables. It follows no one paper.
class SequentialFill : public SheetEngine {
 public:
  enum class Filler : std::uint8_t { beam, table };

  // Whether a beam can fill this problem's sheets, and keep to its rules.
  static bool suits_beams(const SheetProblem& problem);

  SequentialFill(const SheetProblem& problem, Filler filler, Random random);

  std::int64_t work(SheetState& state) override;

 private:
  void begin_plan(const SheetState& state);
  void choose_bins();
  std::vector<int> items_for(const Bin& bin) const;
  void start_beam();
  std::int64_t fill_by_table();
  void judge(std::vector<PlacedItem> placed_items);
  void correct_values(const Plan& plan);

  const SheetProblem& problem_;
  Filler filler_;
  Random random_;
  std::vector<int> by_size_;
  std::vector<double> values_;
  double size_bonus_ = tuning::fill::first_size_bonus;
  double beam_width_ = tuning::fill::first_beam_width;

  std::optional<PlanBuilder> builder_;
  // In by_size_: the largest item with pieces left, which decides the sheet's material.
  std::size_t lead_ = 0;
  std::vector<int> bins_to_try_;
  std::vector<Piece> pieces_;
  std::unique_ptr<Beam> beam_;
  Pattern best_sheet_;
  double best_merit_ = 0;
};

}  // namespace lowline
