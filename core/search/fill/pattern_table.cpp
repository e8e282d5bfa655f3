#include "core/search/fill/pattern_table.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/search/common/tuning.hpp"
#include "core/search/common/work.hpp"

namespace lowline {

namespace {

// Floors are worked out in doubles. Their error is far below one unit of value, so this keeps every row that counts.
constexpr double rounding_margin = 1;

// A limit that the sheet has no room to exceed is none.
std::vector<int> limits_of(const std::vector<Item>& items, const PatternRequest& request) {
  std::vector<int> limits;
  for (const Offer& offer : request.offers) {
    const bool plenty = offer.count == max_pieces || (offer.count + 1) * items[offer.item].area() > request.bin.area();
    limits.push_back(plenty ? Blocks::no_limit : offer.count);
  }
  return limits;
}

// If pieces could be melted down, the sheet would be filled with the densest first.
struct MeltedFilling {
  double value = 0;
  // This is the density of the last piece that went in.
  double density = 0;
};

MeltedFilling melted_filling(const std::vector<Item>& items, const PatternRequest& request) {
  std::vector<std::pair<double, double>> densities_and_areas;
  for (const Offer& offer : request.offers) {
    const double area = items[offer.item].area();
    densities_and_areas.emplace_back(offer.value / area,
                                     offer.count == max_pieces ? request.bin.area() : area * offer.count);
  }
  std::sort(densities_and_areas.rbegin(), densities_and_areas.rend());
  MeltedFilling filling;
  double room = request.bin.area();
  for (const auto& [density, area] : densities_and_areas) {
    filling.value += density * std::min(area, room);
    if (area >= room) return {filling.value, density};
    room -= area;
  }
  return filling;
}

}  // namespace

PatternTable::PatternTable(const std::vector<Item>& items, const PatternRequest& request, int first_axis)
    : room_{request.bin.width, request.bin.height},
      to_beat_(request.to_beat),
      most_rows_(request.most_rows),
      stage_(request.stages == PatternRequest::any_stages ? -1 : request.stages),
      axis_(request.stages % 2 == 1 ? first_axis : 1 - first_axis),
      blocks_(limits_of(items, request)),
      knapsack_(blocks_, axis_, room_[axis_]) {
  const MeltedFilling ceiling = melted_filling(items, request);
  const double lead = ceiling.value - request.to_beat;
  density_ = ceiling.density - (1 - request.tolerance) * lead / request.bin.area();
  allowance_ = request.tolerance * lead + rounding_margin;
  add_pieces(items, request);
  begin_stage();
  ended_ = allowance_ < 0;
}

void PatternTable::add_pieces(const std::vector<Item>& items, const PatternRequest& request) {
  for (int index = 0; index < std::ssize(request.offers); ++index) {
    const Offer& offer = request.offers[index];
    const Item& item = items[offer.item];
    for (const bool rotated : {false, true}) {
      const Box box = box_of({offer.item, rotated}, items);
      if (!request.bin.is_worth_trying(item, rotated) || box.width > room_[0] || box.height > room_[1]) continue;
      pieces_.push_back({box.width, box.height, offer.value, blocks_.add_piece(index, {offer.item, rotated}), true});
    }
  }
}

void PatternTable::begin_stage() {
  taken_.swap(made_);
  made_.clear();
  for (SizedBlock& block : taken_) std::swap(block.length, block.thickness);
  // A piece that a better row has hidden is wanted again when that row's pieces run out.
  if (is_innermost_ || blocks_.words() > 0) {
    for (SizedBlock piece : pieces_) {
      if (axis_ == 1) std::swap(piece.length, piece.thickness);
      taken_.push_back(piece);
    }
  }
  for (SizedBlock& block : taken_) block.thickness = stage_ == 1 ? room_[1 - axis_] : block.thickness;
  std::sort(taken_.begin(), taken_.end(), [](const SizedBlock& a, const SizedBlock& b) {
    return std::tie(a.thickness, a.length, b.value, a.block, a.is_piece) <
           std::tie(b.thickness, b.length, a.value, b.block, b.is_piece);
  });
  work_ += work_of::sorting_a_block * std::ssize(taken_);
  next_ = 0;
  knapsack_ = RowKnapsack(blocks_, axis_, room_[axis_]);
  passed_on_ = {BlockRow()};
}

void PatternTable::add_blocks_of_next_thickness() {
  const Coord thickness = taken_[next_].thickness;
  const ValueFloor floor{density_ * static_cast<double>(thickness), allowance_};
  const std::int64_t visited_before = knapsack_.rows_visited();
  const std::size_t blocks_before = blocks_.size();
  for (; next_ < taken_.size() && taken_[next_].thickness == thickness; ++next_) {
    const SizedBlock& block = taken_[next_];
    const BlockRow& rival = knapsack_.best_within(block.length);
    const bool may_stand_in = (block.is_piece || stage_ == 1) && blocks_.has_scarce_pieces(rival.block);
    if (rival.value >= block.value && (!may_stand_in || rival.block == block.block)) continue;
    knapsack_.add({block.length, block.value, block.block}, floor);
    if (most_rows_ != PatternRequest::all_rows) knapsack_.thin_to(most_rows_, floor);
  }
  const std::int64_t visited = knapsack_.rows_visited() - visited_before;
  work_ += work_of::merging_rows(visited, blocks_.size() - blocks_before, blocks_.words());
  if (visited == 0 || stage_ == 1) return;
  knapsack_.drop_below(floor);
  pass_on_new_rows(thickness);
}

// A row that a thinner block could make is passed on already. Of strips, which span the sheet, only the best counts.
void PatternTable::pass_on_new_rows(Coord thickness) {
  const std::span<const BlockRow> rows = knapsack_.rows();
  if (stage_ == 2) {
    const BlockRow& best = rows.back();
    if (best.value > (made_.empty() ? 0 : made_.back().value))
      made_.push_back({best.length, thickness, best.value, best.block});
    return;
  }
  auto known = passed_on_.begin();
  for (const BlockRow& row : rows) {
    while (known != passed_on_.end() && known->length < row.length) ++known;
    if (known == passed_on_.end() || known->block != row.block)
      made_.push_back({row.length, thickness, row.value, row.block});
  }
  passed_on_.assign(rows.begin(), rows.end());
}

bool PatternTable::stage_gained_nothing() const {
  const auto same = [](const SizedBlock& a, const SizedBlock& b) {
    return a.length == b.length && a.thickness == b.thickness && a.value == b.value;
  };
  return !is_innermost_ && std::equal(taken_.begin(), taken_.end(), made_.begin(), made_.end(), same);
}

void PatternTable::end_stage() {
  ended_ = stage_ == 1;
  if (ended_) return;
  const bool is_endless = stage_ < 0;
  gave_up_ = ended_ = is_endless && -stage_ == tuning::table::most_stages;
  // Two more stages change nothing then, but leave the strips that the results are made of.
  stage_ = is_endless && stage_gained_nothing() ? 2 : stage_ - 1;
  is_innermost_ = false;
  axis_ = 1 - axis_;
  begin_stage();
}

std::int64_t PatternTable::advance() {
  while (!ended_ && work_ < work_of::short_turn) {
    if (next_ == taken_.size()) {
      end_stage();
      continue;
    }
    add_blocks_of_next_thickness();
    const std::size_t bytes = blocks_.bytes() + made_.size() * sizeof(SizedBlock);
    const bool is_inexact = most_rows_ == PatternRequest::all_rows && knapsack_.overflowed();
    gave_up_ = ended_ = bytes > tuning::table::most_bytes || is_inexact;
  }
  return std::exchange(work_, 0) + work_of::starting_a_table;
}

std::vector<ValuedPattern> PatternTable::best_patterns(int most) {
  if (best_value() <= to_beat_) return {};
  // A strip, and the best row that fits beside it.
  struct Completed {
    Value value;
    int strip;
    BlockRow row;
  };
  std::vector<Completed> completed{{best_value(), Blocks::empty, knapsack_.rows().back()}};
  for (const SizedBlock& strip : taken_) {
    const BlockRow* row = &knapsack_.best_within(room_[axis_] - strip.length);
    while (row->value + strip.value > to_beat_ && !blocks_.can_join(row->block, strip.block)) --row;
    if (row->value + strip.value > to_beat_) completed.push_back({row->value + strip.value, strip.block, *row});
  }
  std::stable_sort(completed.begin(), completed.end(),
                   [](const Completed& a, const Completed& b) { return a.value > b.value; });
  std::vector<ValuedPattern> patterns;
  for (const Completed& it : completed) {
    if (std::ssize(patterns) == most) break;
    if (!patterns.empty() && patterns.back().value == it.value) continue;
    const bool is_whole = it.strip == Blocks::empty;
    const int block = is_whole ? it.row.block : blocks_.join(it.row.block, it.strip, it.row.length, axis_);
    patterns.push_back({it.value, blocks_.pieces_of(block)});
  }
  return patterns;
}

std::vector<PatternTable::Strip> PatternTable::best_strips() const {
  std::vector<Strip> strips;
  for (const int member : blocks_.members_of(knapsack_.rows().back().block, axis_)) {
    const auto strip =
        std::find_if(taken_.begin(), taken_.end(), [&](const SizedBlock& it) { return it.block == member; });
    if (strip != taken_.end()) strips.push_back({strip->length, {strip->value, blocks_.pieces_of(member)}});
  }
  return strips;
}

}  // namespace lowline
