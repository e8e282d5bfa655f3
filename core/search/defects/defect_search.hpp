#pragma once

#include <limits>
#include <utility>

#include "core/search/defects/placed_tree.hpp"

namespace lowline {

// Finds room for the pieces that defects have driven off their sheets. It is ruin and recreate, as in
// fill/ruin_recreate.hpp, on trees that know their places: a piece goes into a corner of a leftover or beside a defect,
// and a leftover is worth only what can be cut from it around its defects.
class DefectSearch {
 public:
  // `waiting` has the part of each piece that is on none of the sheets. The job must outlive the search.
  DefectSearch(const Job& job, std::vector<PlacedTree> sheets, std::vector<int> waiting, Random random);

  // One ruin and recreate. Returns the work done.
  std::int64_t iterate();
  double waiting_area() const;
  bool placed_all() const { return waiting_.empty(); }

  // Its sheets, with the waiting pieces on further ones as far as `sheets_left`, by row of the stock, allows.
  std::vector<Sheet> completed(std::vector<int> sheets_left) const;

 private:
  using Pair = PlacedTree::Pair;

  struct Place {
    double loss = std::numeric_limits<double>::max();
    int sheet = -1;
    int node = 0;
    int content = 0;
    Pair from{};
    Pair size{};
    int first_axis = 0;
  };

  double value_of(const PlacedTree& sheet, Pair from, Pair size, int depth, bool minds_defects = true) const;
  double value_of(const PlacedTree& sheet) const;
  void consider_corner(const PlacedTree& sheet, Place place, double value_before, Place& best);
  void consider_hole(int index, int node, int content, Place& best);
  bool insert(int part, const std::vector<int>& sheets);
  PlacedTree& touch(int sheet);
  std::vector<int> draw_window();
  void ruin(const std::vector<int>& window);
  double weight_waiting() const;

  const Job& job_;
  Random random_;
  int deepest_;
  Length least_side_ = max_length;
  double mean_area_ = 0;
  // This has the area of each part.
  std::vector<double> areas_;
  std::vector<double> weights_;
  std::vector<PlacedTree> sheets_;
  std::vector<int> waiting_;
  // The sheets that this iteration has changed, as they were before it.
  std::vector<std::pair<int, PlacedTree>> touched_;
  std::int64_t iterations_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace lowline
