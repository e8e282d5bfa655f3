#include "core/search/fill/cut_sheet.hpp"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>

#include "core/model/slicing.hpp"
#include "core/support/random.hpp"

namespace lowline {

namespace {

// Each round slices the sheet anew, and moves less than the one before.
constexpr int most_rounds_of_pushing = 5;

std::optional<Slicing> slice_pattern(const SheetProblem& problem, const Bin& bin, const Pattern& sheet) {
  std::vector<Box> boxes;
  boxes.reserve(sheet.placed_items.size());
  for (const PlacedItem& placed : sheet.placed_items) boxes.push_back(box_of(placed, problem.items));
  SlicingRules rules = problem.slicing_rules();
  rules.keeps_offcut = sheet.keeps_offcut;
  return best_slicing({0, 0, bin.width, bin.height}, boxes, rules);
}

}  // namespace

std::optional<CutSheet> CutSheet::from(const SheetProblem& problem, const Bin& bin, const Pattern& sheet) {
  const std::optional<Slicing> slicing = slice_pattern(problem, bin, sheet);
  if (!slicing) return std::nullopt;
  CutSheet tree{sheet.bin, problem.materials[sheet.placed_items[0].item]};
  // By depth: the waste of the group that is open there, gathered into one leftover.
  std::vector<std::optional<Node>> gathered;
  const auto close_below = [&](std::size_t depth) {
    for (; gathered.size() > depth; gathered.pop_back()) {
      if (gathered.back()) tree.nodes.push_back(*gathered.back());
    }
  };
  for (const Slicing::Slice& slice : slicing->slices) {
    close_below(slice.depth);
    gathered.resize(slice.depth);
    Node node{{slice.box.width, slice.box.height}, slice.content, slice.depth, slicing->stacked(slice.depth) ? 1 : 0};
    if (slice.content >= 0) {
      const PlacedItem& placed = sheet.placed_items[slice.content];
      node.content = 2 * placed.item + (placed.rotated ? 1 : 0);
    }
    if (slice.content != Slicing::waste) {
      tree.nodes.push_back(node);
      continue;
    }
    if (gathered.back()) node.size[node.axis] += gathered.back()->size[node.axis];
    gathered.back() = node;
  }
  close_below(0);
  return tree;
}

void CutSheet::insert(int at, int content, std::array<Coord, 2> size, int first_axis) {
  Node room = nodes[at];
  std::array<Node, 5> made;
  int count = 0;
  const auto deeper = [](Node node) { return Node{node.size, node.content, node.depth + 1, 1 - node.axis}; };
  if (room.axis != first_axis && size[0] < room.size[0] && size[1] < room.size[1]) {
    made[count++] = {room.size, group, room.depth, room.axis};
    room = deeper(room);
  }
  const int axis = room.axis;
  Node strip = room;
  strip.size[axis] = size[axis];
  strip.content = strip.size == size ? content : group;
  made[count++] = strip;
  if (strip.content == group) {
    made[count++] = deeper({size, content, strip.depth, strip.axis});
    strip.size[1 - axis] -= size[1 - axis];
    made[count++] = deeper({strip.size, leftover, strip.depth, strip.axis});
  }
  room.size[axis] -= size[axis];
  if (room.size[axis] > 0) made[count++] = room;
  nodes[at] = made[0];
  nodes.insert(nodes.begin() + at + 1, made.begin() + 1, made.begin() + count);
}

void CutSheet::remove(int at, std::vector<int>& removed) {
  // A group with nothing but a leftover in it is a leftover itself.
  while (at >= 0) at = free_node(at, removed);
}

int CutSheet::free_node(int at, std::vector<int>& removed) {
  Node freed = nodes[at];
  int end = at;
  do {
    if (nodes[end].content >= 0) removed.push_back(nodes[end].content / 2);
    ++end;
  } while (end < static_cast<int>(nodes.size()) && nodes[end].depth > freed.depth);
  nodes.erase(nodes.begin() + at, nodes.begin() + end);

  freed.content = leftover;
  int last = at;
  while (last < static_cast<int>(nodes.size()) && nodes[last].depth >= freed.depth) ++last;
  if (last > at && nodes[last - 1].depth == freed.depth && nodes[last - 1].content == leftover) {
    nodes[--last].size[freed.axis] += freed.size[freed.axis];
  } else {
    nodes.insert(nodes.begin() + last, freed);
  }
  return last > 0 && nodes[last - 1].depth < freed.depth ? last - 1 : -1;
}

bool CutSheet::sizes_add_up() const {
  for (std::size_t at = 0; at < nodes.size(); ++at) {
    const Node& parent = nodes[at];
    if (parent.content != group) continue;
    const int axis = 1 - parent.axis;
    Coord length = 0;
    for (std::size_t next = at + 1; next < nodes.size() && nodes[next].depth > parent.depth; ++next) {
      const Node& child = nodes[next];
      if (child.depth > parent.depth + 1) continue;
      if (child.axis != axis || child.size[parent.axis] != parent.size[parent.axis]) return false;
      length += child.size[axis];
    }
    if (length != parent.size[axis]) return false;
  }
  return true;
}

void CutSheet::sort() {
  // The sheet itself comes after the last node.
  const int count = static_cast<int>(nodes.size());
  std::vector<std::vector<int>> children(count + 1);
  std::vector<int> parents{count};
  for (int at = 0; at < count; ++at) {
    parents.resize(nodes[at].depth);
    children[parents.back()].push_back(at);
    parents.push_back(at);
  }
  // The same for nodes that hold the same.
  std::vector<std::uint64_t> likeness(count);
  for (int at = count - 1; at >= 0; --at) {
    std::uint64_t contents = nodes[at].content;
    for (const int child : children[at]) contents += likeness[child];
    likeness[at] = Random(contents, nodes[at].size[nodes[at].axis]).next();
  }
  const auto rank = [&](int at) {
    return std::tuple(nodes[at].content == leftover, -nodes[at].size[nodes[at].axis], likeness[at], at);
  };
  std::vector<Node> sorted;
  sorted.reserve(nodes.size());
  for (std::vector<int> waiting{count}; !waiting.empty();) {
    const int at = waiting.back();
    waiting.pop_back();
    if (at < count) sorted.push_back(nodes[at]);
    std::sort(children[at].begin(), children[at].end(), [&](int a, int b) { return rank(a) > rank(b); });
    waiting.insert(waiting.end(), children[at].begin(), children[at].end());
  }
  nodes = std::move(sorted);
}

int CutSheet::effort() const {
  int effort = -1;
  for (int at = 0; at < std::ssize(nodes); ++at) {
    const Node& node = nodes[at];
    effort += node.content == group ? 0 : 1;
    if (node.content == leftover) continue;
    bool is_new_size = true;
    for (int before = at - 1; is_new_size && before >= 0 && nodes[before].depth >= node.depth; --before)
      is_new_size = nodes[before].depth > node.depth || nodes[before].size != node.size;
    effort += is_new_size ? 1 : 0;
  }
  return std::max(0, effort);
}

Pattern CutSheet::pattern() const {
  Pattern sheet{bin};
  // For each depth, this is where the next node starts.
  std::vector<std::array<Coord, 2>> corners(2);
  for (const Node& node : nodes) {
    const std::array<Coord, 2> corner = corners[node.depth];
    corners.resize(node.depth + 2);
    corners[node.depth + 1] = corner;
    corners[node.depth][node.axis] += node.size[node.axis];
    if (node.content >= 0)
      sheet.placed_items.push_back({node.content / 2, node.content % 2 == 1, corner[0], corner[1]});
  }
  return sheet;
}

bool can_be_cut(const SheetProblem& problem, const Pattern& sheet) {
  return CutSheet::from(problem, problem.bins[sheet.bin], sheet).has_value();
}

int stages_of(const SheetProblem& problem, const Pattern& sheet) {
  return slice_pattern(problem, problem.bins[sheet.bin], sheet).value_or(Slicing()).stages;
}

bool tidy_up(const SheetProblem& problem, Pattern& sheet) {
  const auto distance_from_origin = [&] {
    Area sum = 0;
    for (const PlacedItem& placed : sheet.placed_items) sum += placed.x + placed.y;
    return sum;
  };
  // Closing gaps can open new cuts, and those can free more room.
  for (int round = 1;; ++round) {
    std::optional<CutSheet> tree = CutSheet::from(problem, problem.bins[sheet.bin], sheet);
    if (!tree) return false;
    const Area before = distance_from_origin();
    sheet.placed_items = tree->pattern().placed_items;
    if (distance_from_origin() < before && round < most_rounds_of_pushing) continue;
    tree->sort();
    sheet.placed_items = tree->pattern().placed_items;
    return true;
  }
}

}  // namespace lowline
