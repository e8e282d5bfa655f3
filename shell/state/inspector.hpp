#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/formats/document.hpp"
#include "core/genetic/placing_story.hpp"
#include "core/service/generations.hpp"

namespace lowline {

// The individual that the user is looking into, or the order that they have made of it by hand. The View says which.
class Inspector {
 public:
  static constexpr int by_hand = -1;

  explicit Inspector(View& view) : view_(&view) {}

  void restart(const Document& document);
  // Takes a new generation, and in it the view's individual.
  void enter(const Population& population);
  void choose(int rank);
  // The rank of an individual with this layout, if there is one.
  std::optional<int> rank_with(const Layout& layout);

  // These act on the selected gene, and make the order one made by hand.
  void move_gene(int by);
  void flip_gene();

  bool empty() const { return genes_.empty(); }
  int rank() const { return view_->order.empty() ? view_->rank : by_hand; }
  const Chromosome& genes() const { return genes_; }
  const Instance& instance() const { return *instance_; }
  Layout layout_of(const Chromosome& genes) const;
  // Placed when it is first asked for.
  const Layout& thumbnail(int rank);
  bool has_thumbnail(int rank) const { return thumbnails_[rank].has_value(); }

  // Where the gene at a position stands in the layout (strip and index), and the other way round.
  std::pair<int, int> place_of(int position) const;
  int position_at(int strip, int index) const;
  // The piece of each placement on the strip, from 0.
  std::vector<int> pieces_on(int strip) const;

  int moments();
  int moment_index() { return std::min(view_->moment, moments() - 1); }
  const PlacingMoment& moment();
  void go_to_moment(int index);
  void play_or_pause(double now);
  // Moves a playing placing on, when its time has come.
  void tick(double now);
  // Set while it plays.
  std::optional<double> next_moment_at;

  // The family tree in view. It stays while the individual in hand is on it, so that one can go up and down.
  const std::vector<Ancestor>& family(const Ancestry& ancestry);

  // Whether the landing that led to this moment was called right. Empty if it was not called.
  std::string verdict;
  // A position in the order, or -1.
  int selected_gene = -1;
  // The position that the rows of genes last scrolled to.
  int revealed_gene = -1;

 private:
  void forget_story();

  View* view_;
  std::optional<Job> job_;
  Placer placer_ = Placer::front_line;
  std::optional<Instance> instance_;
  Population population_;
  std::vector<std::optional<Layout>> thumbnails_;
  Chromosome genes_;
  int moments_ = 0;
  std::optional<PlacingMoment> moment_;
  std::vector<Ancestor> family_;
};

}  // namespace lowline
