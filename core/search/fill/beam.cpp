#include "core/search/fill/beam.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <tuple>
#include <utility>

#include "core/search/common/work.hpp"
#include "core/search/fill/cut_space.hpp"
#include "core/search/fill/skyline_space.hpp"
#include "core/support/invariant.hpp"
#include "core/support/random.hpp"

namespace lowline {

namespace {

// Moves are rated in floats, whose rounding must not rule out a perfect fit.
constexpr double float_margin = 1.000001;

using PieceSet = std::array<std::uint64_t, Beam::most_pieces / 64>;

bool contains(const PieceSet& set, int piece) { return (set[piece / 64] >> piece % 64 & 1U) != 0; }
void toggle(PieceSet& set, int piece) { set[piece / 64] ^= std::uint64_t{1} << piece % 64; }

// A beam's lengths have 32 bits, and one stray decimal can make the grid too fine for that. It then counts in tens or
// hundreds, with pieces rounded up and the room down, which leaves all the round sizes exact.
Coord coarsening_for(const BeamSettings& settings) {
  Coord coarsening = 1;
  while (std::max(settings.width, settings.height) / coarsening >= Beam::longest) coarsening *= 10;
  return coarsening;
}

template <class Space>
class BeamOver final : public Beam {
 public:
  BeamOver(const std::vector<Piece>& pieces, BeamSettings settings)
      : pieces_(pieces),
        settings_(std::move(settings)),
        coarsening_(coarsening_for(settings_)),
        beam_width_(settings_.beam_width),
        seen_(std::bit_ceil(4 * beam_width_)) {
    const auto unit_area = static_cast<float>(coarsening_ * coarsening_);
    for (float& worth : settings_.worth) worth /= unit_area;
    settings_.part_cost /= unit_area;
    const Size room = as_seen(settings_.width / coarsening_, settings_.height / coarsening_);
    start_.space = Space(room);
    spare_area_ = static_cast<double>(room.width) * room.height;
    for (int index = 0; index < static_cast<int>(pieces.size()); ++index) {
      for (const int shape : {0, 1}) {
        const Orientation& orientation = pieces[index].orientations[orientation_of(shape)];
        sizes_.push_back(as_seen(coarsened(orientation.width), coarsened(orientation.height)));
      }
      if (!settings_.fills) spare_area_ -= static_cast<double>(sizes_.back().width) * sizes_.back().height;
      if (index > 0 && pieces[index].same_sizes(pieces[index - 1])) toggle(repeats_, index);
      toggle(start_.waiting, index);
      by_width_.push_back(index);
    }
    by_height_ = by_width_;
    // A piece's first shape is its wider.
    std::stable_sort(by_width_.begin(), by_width_.end(),
                     [&](int a, int b) { return sizes_[2 * a + 1].width < sizes_[2 * b + 1].width; });
    std::stable_sort(by_height_.begin(), by_height_.end(),
                     [&](int a, int b) { return sizes_[2 * a].height < sizes_[2 * b].height; });
    start_.least = least_of(start_.waiting);
    best_ = start_;
    states_ = {start_};
  }

  std::int64_t advance() override {
    for (work_ = 1; work_ < work_of::short_turn && !ended_;) {
      if (expanded_ < states_.size()) {
        expand(static_cast<int>(expanded_++));
        if (expanded_ == states_.size()) keep_best_moves();
      } else if (made_ < moves_.size() && children_.size() < beam_width_) {
        make_child(moves_[made_++]);
      } else {
        finish_level();
      }
    }
    return work_;
  }

  bool ended() const override { return ended_; }
  bool was_truncated() const override { return truncated_; }
  bool placed_all() const override { return best_level_ == pieces_.size(); }
  bool left_over(int piece) const override { return contains(best_.waiting, piece); }

  Arrangement arrangement() const override {
    std::vector<Move> path;
    for (std::size_t level = best_level_; level-- > 0;)
      path.push_back(trail_[level][path.empty() ? best_index_ : path.back().parent]);
    State state = start_;
    Arrangement arrangement;
    for (auto move = path.rbegin(); move != path.rend(); ++move) {
      if (move != path.rbegin()) settle(state);
      Corner corner = apply(*move, state);
      if (settings_.sideways()) std::swap(corner.x, corner.y);
      arrangement.add(pieces_[move->shape / 2], orientation_of(move->shape), corner.x * coarsening_,
                      corner.y * coarsening_);
    }
    LOWLINE_INVARIANT(arrangement.height <= settings_.height);
    return arrangement;
  }

 private:
  struct State {
    PieceSet waiting{};
    std::uint64_t placed_hash = 0;
    float worth = 0;
    Size least{};
    Space space;
  };

  struct Move {
    float cost;
    int parent;
    // Twice the piece, plus 1 for its narrower orientation.
    std::int16_t shape;
    std::int16_t variant;
  };

  Coord coarsened(Coord side) const { return std::min(divide_up(side, coarsening_), Beam::longest); }

  Size as_seen(Coord width, Coord height) const {
    if (settings_.sideways()) std::swap(width, height);
    return {static_cast<std::int32_t>(width), static_cast<std::int32_t>(height)};
  }

  int orientation_of(int shape) const { return settings_.sideways() ? 1 - shape % 2 : shape % 2; }

  Size least_of(const PieceSet& waiting) const {
    const auto waits = [&](int piece) { return contains(waiting, piece); };
    return {sizes_[2 * *std::find_if(by_width_.begin(), by_width_.end(), waits) + 1].width,
            sizes_[2 * *std::find_if(by_height_.begin(), by_height_.end(), waits)].height};
  }

  void expand(int parent) {
    const State& state = states_[parent];
    // Of equal pieces, only the first that waits is tried.
    std::array<std::int16_t, 2 * most_pieces> shapes;
    int count = 0;
    std::uint64_t carry = 0;
    for (int word = 0; word * 64 < static_cast<int>(pieces_.size()); carry = state.waiting[word++] >> 63U) {
      const std::uint64_t waiting = state.waiting[word];
      for (std::uint64_t rest = waiting & ~(repeats_[word] & (waiting << 1U | carry)); rest != 0; rest &= rest - 1) {
        const int piece = word * 64 + std::countr_zero(rest);
        shapes[count] = static_cast<std::int16_t>(2 * piece);
        shapes[count + 1] = static_cast<std::int16_t>(2 * piece + 1);
        count += pieces_[piece].orientation_count;
      }
    }
    const auto each_shape = [&](Size hole, const auto& visit) {
      // Sifted without branches first, since which shapes fit cannot be foreseen.
      std::array<std::int16_t, 2 * most_pieces + 1> fitting;
      int fits = 0;
      for (int at = 0; at < count; ++at) {
        fitting[fits] = shapes[at];
        const Size size = sizes_[shapes[at]];
        fits += static_cast<int>(size.width <= hole.width) & static_cast<int>(size.height <= hole.height);
      }
      for (int at = 0; at < fits; ++at) visit(fitting[at], sizes_[fitting[at]]);
      work_ += work_of::sifting(count, fits);
      return fits > 0;
    };
    const auto spare = static_cast<float>(spare_area_ * float_margin);
    state.space.moves(state.least, settings_.part_cost / settings_.waste_cost, each_shape,
                      [&](int shape, int variant, float waste, int parts) {
                        const float cost = waste * settings_.waste_cost +
                                           settings_.part_cost * static_cast<float>(parts) - state.worth -
                                           settings_.worth[shape / 2];
                        if (cost < worst_cost_ && waste <= spare)
                          offer({cost, parent, static_cast<std::int16_t>(shape), static_cast<std::int16_t>(variant)});
                      });
  }

  void offer(const Move& move) {
    moves_.push_back(move);
    work_ += work_of::keeping_a_move;
    if (moves_.size() == 4 * beam_width_) keep_best_moves();
  }

  // Twice the beam's width, since some will turn out hopeless or the same as another. The order is total, so every
  // standard library keeps the same ones.
  void keep_best_moves() {
    const auto better = [](const Move& a, const Move& b) {
      return a.cost != b.cost ? a.cost < b.cost
                              : std::tie(a.parent, a.shape, a.variant) < std::tie(b.parent, b.shape, b.variant);
    };
    if (moves_.size() > 2 * beam_width_) {
      const auto cut = moves_.begin() + static_cast<std::ptrdiff_t>(2 * beam_width_);
      std::nth_element(moves_.begin(), cut, moves_.end(), better);
      worst_cost_ = cut->cost;
      moves_.erase(cut, moves_.end());
    }
    if (expanded_ == states_.size()) std::sort(moves_.begin(), moves_.end(), better);
  }

  Corner apply(const Move& move, State& state) const {
    const int piece = move.shape / 2;
    toggle(state.waiting, piece);
    state.placed_hash += Random(piece).next();
    state.worth += settings_.worth[piece];
    return state.space.apply(sizes_[move.shape], move.variant, state.least);
  }

  // Returns whether the state can still succeed.
  bool settle(State& state) const {
    state.least = least_of(state.waiting);
    if (!state.space.settle(state.least) || state.space.waste > spare_area_) return false;
    if (settings_.fills) return true;
    int word = 0;
    while (state.waiting[word] == 0) ++word;
    const int hardest = word * 64 + std::countr_zero(state.waiting[word]);
    return state.space.holds(sizes_[2 * hardest]) || state.space.holds(sizes_[2 * hardest + 1]);
  }

  void make_child(const Move& move) {
    work_ += work_of::making_a_child;
    State& child = children_.emplace_back(states_[move.parent]);
    apply(move, child);
    if (trail_.size() == pieces_.size() || settle(child)) {
      const std::uint64_t hash = child.placed_hash + child.space.hash();
      std::uint64_t& last_seen = seen_[hash >> 24U & (seen_.size() - 1)];
      if (last_seen != hash) {
        last_seen = hash;
        trail_.back().push_back(move);
        return;
      }
    }
    children_.pop_back();
  }

  void finish_level() {
    truncated_ = truncated_ || children_.size() == beam_width_ || moves_.size() == 2 * beam_width_;
    ended_ = children_.empty() || trail_.size() == pieces_.size();
    for (int index = 0; index < static_cast<int>(children_.size()); ++index) {
      if (settings_.fills ? children_[index].worth <= best_.worth : index > 0) continue;
      best_ = children_[index];
      best_level_ = trail_.size();
      best_index_ = index;
    }
    states_.swap(children_);
    trail_.emplace_back();
    children_.clear();
    moves_.clear();
    expanded_ = made_ = 0;
    worst_cost_ = std::numeric_limits<float>::max();
  }

  const std::vector<Piece>& pieces_;
  BeamSettings settings_;
  Coord coarsening_;
  std::size_t beam_width_;
  double spare_area_ = 0;
  std::vector<Size> sizes_;
  PieceSet repeats_{};
  std::vector<int> by_width_;
  std::vector<int> by_height_;
  State start_;

  std::vector<State> states_;
  std::vector<State> children_;
  std::vector<Move> moves_;
  float worst_cost_ = std::numeric_limits<float>::max();
  std::vector<std::uint64_t> seen_;
  // By level: the move that made each state.
  std::vector<std::vector<Move>> trail_{1};
  std::size_t expanded_ = 0;
  std::size_t made_ = 0;
  std::int64_t work_ = 0;
  bool ended_ = false;
  bool truncated_ = false;

  State best_;
  std::size_t best_level_ = 0;
  int best_index_ = 0;
};

}  // namespace

std::unique_ptr<Beam> make_beam(const std::vector<Piece>& pieces, BeamSettings settings) {
  if (settings.guillotine) return std::make_unique<BeamOver<CutSpace>>(pieces, std::move(settings));
  return std::make_unique<BeamOver<SkylineSpace>>(pieces, std::move(settings));
}

}  // namespace lowline
