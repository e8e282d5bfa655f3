#include "shell/state/piece_numbers.hpp"

#include "core/model/grid.hpp"

namespace lowline {

std::vector<int> first_piece_numbers(const Job& job) {
  std::vector<int> firsts(job->parts.size(), -1);
  int next = 0;
  for (const int row : placeable_parts(job)) {
    firsts[row] = next;
    next += job->parts[row].pieces();
  }
  return firsts;
}

std::vector<std::vector<int>> piece_numbers(const Job& job, const Layout& layout) {
  std::vector<int> next = first_piece_numbers(job);
  std::vector<std::vector<int>> numbers;
  for (const Sheet& sheet : layout.sheets) {
    std::vector<int>& on_sheet = numbers.emplace_back();
    for (const Placement& placement : sheet.placements) on_sheet.push_back(next[placement.part]++);
  }
  return numbers;
}

}  // namespace lowline
