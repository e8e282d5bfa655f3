#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "core/search/fill/cut_sheet.hpp"
#include "core/support/random.hpp"

namespace lowline {

// Looks for a guillotine plan within a limit on cost, after Gardeyn and Wauters (2022): it removes a few subtrees of
// cuts, and puts pieces back where the leftovers lose least value. Ours: a piece that stays unplaced grows in weight,
// which drives the search out of dead ends.
//
// It serves CostSearch, OffcutSearch and guillotine strips, and keeps to a limit on stages.
class RuinRecreate {
 public:
  RuinRecreate(const SheetProblem& problem, Random random);

  // Starts from as much of `start` as these bins and this cost allow. `start` refers to `bins`.
  void aim(std::vector<Bin> bins, Area most_cost, const Plan& start);

  // From now on it also counts each cut, and each setting of the fence, against a plan. It comes after aim().
  void mind_effort();

  // One ruin and recreate. Returns the work done.
  std::int64_t iterate();

  bool placed_all() const { return waiting_.empty(); }
  double unplaced_area() const;
  // Summed over the sheets, while it minds the effort.
  int effort() const;
  Plan plan() const;

 private:
  struct Hole {
    std::array<Coord, 2> size;
    // Worked out when it is first needed; until then, -1.
    double value;
    int sheet;
    int node;
  };

  struct Choice {
    double loss = std::numeric_limits<double>::max();
    int hole = -1;
    bool turned = false;
    int first_axis = 0;
  };

  double value_of(Coord width, Coord height) const;
  double value_of(const CutSheet& sheet) const;
  double weight_waiting() const;
  void choose_window();
  CutSheet& touch(int sheet);
  int draw_used_node(const CutSheet& sheet);
  void queue_waiting_pieces();
  bool accepts(double weight_before);
  void take_back();
  void update_weights();
  bool may_start_either_way(const CutSheet& sheet) const {
    return sheet.nodes.size() == 1 && problem_.first_cut == FirstCut::any;
  }
  bool is_hole(const CutSheet::Node& node) const;
  void ruin();
  void recreate();
  void list_holes(int index);
  void consider(int index, const Item& item, bool turned, Choice& best);
  bool insert(int index);
  bool open_sheet(int item);
  // Counts a sheet as used (1) or given back (-1).
  void account(const CutSheet& sheet, int sign);

  const SheetProblem& problem_;
  Random random_;
  int deepest_;
  bool minds_effort_ = false;
  Coord least_side_;
  double mean_area_ = 0;
  std::vector<double> areas_;
  std::vector<double> weights_;

  std::vector<Bin> bins_;
  Area cost_left_ = 0;
  // A blank one is not in use, and its place may be taken by any bin.
  std::vector<CutSheet> sheets_;
  std::vector<int> waiting_;
  // The sheets that are worked on for now: all of them, unless there are many.
  std::vector<int> window_;
  std::int64_t iterations_ = 0;
  std::int64_t work_ = 0;

  // These are noted so that an iteration can be taken back.
  std::vector<int> touched_;
  std::vector<CutSheet> before_;
  std::vector<int> waiting_before_;

  std::vector<Hole> holes_;
  std::vector<std::pair<double, int>> queue_;
};

}  // namespace lowline
