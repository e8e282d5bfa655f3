#include "core/search/sheets/sequential_fill.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "core/search/common/areas.hpp"
#include "core/search/common/work.hpp"
#include "core/search/fill/best_patterns.hpp"
#include "core/search/sheets/cheaper_stock.hpp"

namespace lowline {

namespace {

// Rounding must not lose the last copy of a size that fills a sheet exactly.
constexpr double rounding_margin = 0.001;

}  // namespace

bool SequentialFill::suits_beams(const SheetProblem& problem) {
  const double area = area_of_all_pieces(problem);
  const auto pieces = static_cast<double>(piece_count(problem));
  const auto holds = [&](const Bin& bin) { return std::min(pieces, bin.area() * pieces / area) < Beam::most_pieces; };
  return problem.max_stages == 0 && std::all_of(problem.bins.begin(), problem.bins.end(), holds);
}

SequentialFill::SequentialFill(const SheetProblem& problem, Filler filler, Random random)
    : problem_(problem),
      filler_(filler),
      random_(random),
      by_size_(problem.items.size()),
      values_(problem.items.size(), 1) {
  std::iota(by_size_.begin(), by_size_.end(), 0);
  const auto size = [&](int item) {
    return std::pair(problem.items[item].width + problem.items[item].height, problem.items[item].width);
  };
  std::stable_sort(by_size_.begin(), by_size_.end(), [&](int a, int b) { return size(a) > size(b); });
}

void SequentialFill::begin_plan(const SheetState& state) {
  builder_.emplace(problem_);
  if (std::ssize(state.best()) > tuning::fill::short_plan_sheets || !random_.chance(tuning::fill::cheaper_stock_chance))
    return;
  if (auto stock = cheaper_stock(problem_, state, state.rating().cost - 1, random_))
    builder_->limit_stock(std::move(*stock));
}

// For the largest item that still has pieces and stock. Chooses none when the plan is whole.
void SequentialFill::choose_bins() {
  for (; lead_ < by_size_.size(); ++lead_) {
    if (builder_->left().pieces[by_size_[lead_]] > 0) bins_to_try_ = builder_->bins_for(by_size_[lead_]);
    if (!bins_to_try_.empty()) break;
  }
  if (bins_to_try_.size() <= tuning::fill::most_bins_tried) return;
  constexpr int last = tuning::fill::most_bins_tried - 1;
  std::swap(bins_to_try_[last], bins_to_try_[random_.between(last, static_cast<int>(bins_to_try_.size()) - 1)]);
  bins_to_try_.resize(tuning::fill::most_bins_tried);
}

// Those of the sheet's material that are left and fit, the largest first.
std::vector<int> SequentialFill::items_for(const Bin& bin) const {
  const int material = problem_.materials[by_size_[lead_]];
  std::vector<int> items;
  for (std::size_t at = lead_; at < by_size_.size(); ++at) {
    const int item = by_size_[at];
    if (builder_->left().pieces[item] > 0 && problem_.materials[item] == material && bin.fits(problem_.items[item]))
      items.push_back(item);
  }
  return items;
}

void SequentialFill::start_beam() {
  const Bin& bin = problem_.bins[bins_to_try_.back()];
  std::vector<int> offered;
  double area = 0;
  for (const int item : items_for(bin)) {
    const int copies = static_cast<int>(
        std::min<double>(builder_->left().pieces[item], bin.area() / problem_.items[item].area() + rounding_margin));
    offered.insert(offered.end(), copies, item);
    area += copies * problem_.items[item].area();
  }
  const double mean_area = area / static_cast<double>(offered.size());
  // Of too many, the largest few and an even draw from the rest.
  const double choice = tuning::fill::sheets_of_choice * bin.area() / mean_area;
  int wanted = static_cast<int>(std::clamp<double>(choice, tuning::fill::least_offered, Beam::most_pieces));
  BeamSettings settings{bin.width, bin.height, problem_.guillotine, true, static_cast<int>(beam_width_)};
  pieces_.clear();
  for (int at = 0, count = static_cast<int>(offered.size()); at < count; ++at) {
    if (at >= tuning::fill::largest_always_offered && random_.below(count - at) >= wanted) continue;
    --wanted;
    const Item& item = problem_.items[offered[at]];
    pieces_.push_back(piece_of_item(item, offered[at], bin.width, 1, bin.turning_of(item)));
    settings.worth.push_back(static_cast<float>(pieces_.back().area() * values_[offered[at]]));
  }
  settings.part_cost = static_cast<float>(mean_area * random_.fraction() * tuning::fill::most_part_cost);
  settings.waste_cost =
      static_cast<float>(tuning::fill::least_waste_cost + tuning::fill::waste_cost_range * random_.fraction());
  beam_ = make_beam(pieces_, std::move(settings));
}

std::int64_t SequentialFill::fill_by_table() {
  const Bin& bin = problem_.bins[bins_to_try_.back()];
  const std::vector<int> items = items_for(bin);
  const int stages = problem_.max_stages == 0 ? max_cut_stages : problem_.max_stages;
  PatternRequest request{.bin = bin,
                         .stages = std::min(stages, tuning::fill::table_stages),
                         .most_rows = static_cast<int>(
                             std::min(tuning::fill::rows_per_beam_width * beam_width_, tuning::fill::most_rows))};
  std::vector<double> worth(values_.size());
  int wanted = static_cast<int>(std::min(tuning::fill::offers_per_beam_width * beam_width_, tuning::fill::most_offers));
  for (int at = 0, count = static_cast<int>(items.size()); at < count; ++at) {
    if (at >= tuning::fill::largest_always_offered && random_.below(count - at) >= wanted) continue;
    --wanted;
    const int item = items[at];
    const double size_bonus = size_bonus_ * std::sqrt(problem_.items[item].area() / bin.area());
    worth[item] = problem_.items[item].area() * (values_[item] + size_bonus);
    request.offers.push_back({item, 0, builder_->left().pieces[item]});
  }
  const double scale = value_scale(problem_, worth);
  for (Offer& offer : request.offers) offer.value = std::max(1, whole_value(worth[offer.item], scale));
  FoundPatterns found = best_patterns(problem_, request, 1, random_);
  judge(found.patterns.empty() ? std::vector<PlacedItem>() : std::move(found.patterns.front().placed_items));
  return found.work;
}

void SequentialFill::judge(std::vector<PlacedItem> placed_items) {
  Pattern sheet{bins_to_try_.back(), std::move(placed_items)};
  bins_to_try_.pop_back();
  double worth = 0;
  for (const PlacedItem& placed : sheet.placed_items)
    worth += problem_.items[placed.item].area() * values_[placed.item];
  const double merit = worth / static_cast<double>(problem_.bins[sheet.bin].cost);
  if (merit >= best_merit_) {
    best_merit_ = merit;
    best_sheet_ = std::move(sheet);
  }
  if (!bins_to_try_.empty()) return;

  int repeats = max_pieces;
  for (const PlacedItem& placed : best_sheet_.placed_items)
    repeats = std::min(repeats, builder_->left().pieces[placed.item]);
  if (best_sheet_.placed_items.empty()) {
    builder_->give_up(by_size_[lead_]);
  } else {
    builder_->add(column_of(std::move(best_sheet_)), random_.between(1, repeats));
  }
  best_merit_ = 0;
}

void SequentialFill::correct_values(const Plan& plan) {
  std::vector<double> sums(values_.size());
  for (const Pattern& sheet : plan) {
    const double area = placed_area(problem_, sheet.placed_items);
    for (const PlacedItem& placed : sheet.placed_items)
      sums[placed.item] += std::min(tuning::fill::highest_value, problem_.bins[sheet.bin].area() / area);
  }
  const std::vector<int> left = left_over(problem_, plan);
  for (std::size_t item = 0; item < values_.size(); ++item) {
    const double earned = (sums[item] + tuning::fill::highest_value * left[item]) / problem_.items[item].count;
    values_[item] += (earned * earned - values_[item]) * tuning::fill::most_correction * random_.fraction();
  }
}

std::int64_t SequentialFill::work(SheetState& state) {
  if (state.cost_is_least()) return 0;
  if (beam_) {
    const std::int64_t work = beam_->advance();
    if (beam_->ended()) judge(std::exchange(beam_, nullptr)->arrangement().placed_items);
    return work;
  }
  if (!builder_) begin_plan(state);
  if (bins_to_try_.empty()) choose_bins();
  if (!bins_to_try_.empty()) {
    if (filler_ == Filler::beam) start_beam();
    return work_of::starting_a_sheet(std::ssize(by_size_)) + (filler_ == Filler::table ? fill_by_table() : 0);
  }
  Plan plan = builder_->plan();
  correct_values(plan);
  const std::int64_t work = work_of::correcting_a_sheet * (std::ssize(plan) + 1);
  for (const PlanBuilder::Stack& stack : builder_->stacks()) state.columns.keep(stack.column);
  state.offer(std::move(plan));
  builder_.reset();
  lead_ = 0;
  size_bonus_ = tuning::fill::least_size_bonus + tuning::fill::size_bonus_range * random_.fraction();
  beam_width_ = std::min(beam_width_ * tuning::fill::beam_growth, tuning::fill::widest_beam);
  return work;
}

}  // namespace lowline
