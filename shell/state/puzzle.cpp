#include "shell/state/puzzle.hpp"

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <utility>

#include "core/editing/rules.hpp"
#include "core/editing/snapping.hpp"
#include "core/formats/link.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/model/input_error.hpp"
#include "core/service/bounded_instance.hpp"

namespace lowline {

namespace {

// Ample for so few pieces, and short enough to wait for.
constexpr double seconds_for_pack = 1;

}  // namespace

Puzzle::Puzzle(Platform& platform, const Document& document)
    : platform_(platform), run_{document.job, std::nullopt, document.settings}, link_(link_fragment({job()})) {
  const Instance instance = bounded_instance(job());
  bound_ = instance.bound();
  for (Gene gene = 1; gene <= instance.pieces(); ++gene)
    pieces_.push_back({{instance.shape(gene).part, instance.shape(gene).rotated}});
  resume();
}

// A phone reloads a tab that has been out of sight. What is kept is the job's link, and four numbers for each piece.
void Puzzle::keep() const {
  std::string text = link_;
  for (const auto& [placement, on_strip] : pieces_) {
    for (const Length number : {Length{on_strip}, Length{placement.rotated}, placement.x, placement.y})
      text += " " + std::to_string(number);
  }
  platform_.keep_text(Shelf::tab, "puzzle", text);
}

void Puzzle::resume() {
  const std::string text = platform_.kept_text(Shelf::tab, "puzzle");
  const std::vector<std::string_view> words = split_at(text, " ");
  if (words.size() != 1 + 4 * pieces_.size() || words[0] != link_) return;
  auto word = words.begin();
  const auto next_number = [&]() -> Length { return std::stoll(std::string(*++word)); };
  Pieces pieces = pieces_;
  for (auto& [placement, on_strip] : pieces) {
    on_strip = next_number() != 0;
    placement = {placement.part, next_number() != 0, next_number(), next_number()};
  }
  if (std::any_of(pieces.begin(), pieces.end(), [](const Piece& it) { return it.on_strip; })) change(std::move(pieces));
}

int Puzzle::pieces_left() const {
  return static_cast<int>(std::count_if(pieces_.begin(), pieces_.end(), [](const Piece& it) { return !it.on_strip; }));
}

Sheet Puzzle::strip(std::optional<int> without) const {
  Sheet strip{Sheet::strip, job()->strip_width};
  for (int piece = 0; piece < std::ssize(pieces_); ++piece) {
    if (pieces_[piece].on_strip && piece != without) strip.placements.push_back(pieces_[piece].placement);
  }
  strip.height = used_length(job(), strip.placements);
  return strip;
}

Length Puzzle::bound() const { return std::max(bound_, packed_ ? packed_->bound : 0); }

Placement Puzzle::landing(int piece, Length x, Length y, Length reach) const {
  const Sheet others = strip(piece);
  const Placement& now = pieces_[piece].placement;
  Placement wanted = snapped(job(), others, {now.part, now.rotated, x, y}, reach);
  // It is to slip between the pieces far below it, too.
  for (const Length stop : stops_along(Side::width, job(), others, wanted, std::max(y, others.height))) {
    Placement there = wanted;
    there.x = stop;
    const bool falls_further = at_rest(job(), others, there).y < at_rest(job(), others, wanted).y;
    if (std::abs(stop - x) <= reach && falls_further) wanted = there;
  }
  return at_rest(job(), others, wanted);
}

void Puzzle::drop(int piece, const Placement& landing) {
  Pieces pieces = pieces_;
  pieces[piece] = {landing, true};
  change(std::move(pieces));
  chosen_ = piece;
}

void Puzzle::choose(int piece) {
  chosen_ = piece;
  if (!pieces_[piece].on_strip)
    drop(piece, at_rest(job(), strip(), lowest_free_corner(job(), strip(), pieces_[piece].placement).value()));
}

void Puzzle::nudge(int by) {
  if (!chosen_) return;
  const Sheet others = strip(chosen_);
  Placement piece = pieces_[*chosen_].placement;
  std::vector<Length> stops = stops_along(Side::width, job(), others, piece, std::max(piece.y, others.height));
  std::erase_if(stops, [&](Length stop) { return by > 0 ? stop <= piece.x : stop >= piece.x; });
  if (stops.empty()) return;
  piece.x = by > 0 ? stops.front() : stops.back();
  drop(*chosen_, at_rest(job(), others, piece));
}

void Puzzle::turn() {
  if (!chosen_) return;
  Placement piece = pieces_[*chosen_].placement;
  piece.rotated = !piece.rotated;
  piece = at_rest(job(), strip(chosen_), piece);
  if (const auto broken = rule_against(job(), strip(chosen_), piece)) throw InputError(rule_words(job(), *broken));
  drop(*chosen_, piece);
}

void Puzzle::take_back() {
  if (!chosen_) return;
  Pieces pieces = pieces_;
  pieces[*std::exchange(chosen_, std::nullopt)].on_strip = false;
  change(std::move(pieces));
}

void Puzzle::start_again() {
  Pieces pieces = pieces_;
  for (Piece& piece : pieces) piece.on_strip = false;
  chosen_.reset();
  change(std::move(pieces));
}

// From the lowest up, each piece falls onto those below it.
void Puzzle::let_fall(Pieces& pieces) const {
  std::vector<Placement*> pile;
  for (Piece& piece : pieces) {
    if (piece.on_strip) pile.push_back(&piece.placement);
  }
  std::stable_sort(pile.begin(), pile.end(),
                   [](const Placement* one, const Placement* other) { return one->y < other->y; });
  Sheet settled{Sheet::strip, job()->strip_width};
  for (Placement* piece : pile) {
    *piece = at_rest(job(), settled, *piece);
    settled.placements.push_back(*piece);
    settled.height = used_length(job(), settled.placements);
  }
}

void Puzzle::change(Pieces pieces) {
  let_fall(pieces);
  if (pieces == pieces_) return;
  undo_.push_back(std::exchange(pieces_, std::move(pieces)));
  redo_.clear();
  meeting_ = false;
  keep();
}

void Puzzle::travel(std::vector<Pieces>& from, std::vector<Pieces>& to) {
  if (from.empty()) return;
  to.push_back(std::exchange(pieces_, std::move(from.back())));
  from.pop_back();
  if (chosen_ && !pieces_[*chosen_].on_strip) chosen_.reset();
  meeting_ = false;
  keep();
}

void Puzzle::meet_rivals() {
  meeting_ = true;
  chosen_.reset();
  if (!evolved_) {
    platform_.stop_seeking();
    platform_.seek_generation(run_, run_.settings.generations);
  } else if (!packed_) {
    platform_.start_search(run_, seconds_for_pack);
  }
}

void Puzzle::on_generation(const GenerationView& view) {
  if (view.generation < run_.settings.generations) return;
  evolved_ = view.layout;
  platform_.start_search(run_, seconds_for_pack);
}

std::string Puzzle::sentence() const {
  const Length height = strip().height;
  const std::string yours = job().text(height);
  if (pieces_left() == std::ssize(pieces_)) return "Drag a piece onto the strip, or press it.";
  if (pieces_left() > 0) return "Height " + yours + ", with " + count_text(pieces_left(), "piece") + " to go.";
  if (!meeting_) return "All placed, at height " + yours + ". Can you go lower?";
  if (!evolved_ || !packed_) return "Now the two searches have their turn…";
  if (height == bound()) return "Perfect: no layout can be lower than " + yours + ".";
  const Length evolved = total_height(*evolved_);
  const std::string lead = job().text(std::abs(evolved - height));
  return height < evolved    ? "You beat the genetic algorithm by " + lead + "."
         : height == evolved ? "You are level with the genetic algorithm."
                             : "The genetic algorithm beats you by " + lead + ".";
}

}  // namespace lowline
