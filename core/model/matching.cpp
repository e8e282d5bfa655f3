#include "core/model/matching.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "core/model/grain.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

std::string fault_of(const JobSpec& job, const std::vector<int>& rows) {
  const Part& first = job.parts[rows.front()];
  for (const int row : rows) {
    const Part& part = job.parts[row];
    if (part.material == first.material && part.quantity == first.quantity) continue;
    return "the parts matched as " + in_quotes(first.match) + " need one " +
           (part.material == first.material ? "quantity" : "material") + ", but rows " +
           std::to_string(rows.front() + 1) + " and " + std::to_string(row + 1) + " differ";
  }
  return "";
}

// Gives the part's size with its grain running up.
Sides upright_size(const Job& job, int part) {
  const Sides size = job.cut_size(part);
  return job->parts[part].effective_grain() == Side::height ? size : Sides{size.height, size.width};
}

bool runs_across(const Job& job, const Placement& placement) { return placed_grain(job, placement) == Side::width; }

}  // namespace

std::vector<MatchedSet> find_matched_sets(const JobSpec& job) {
  std::vector<MatchedSet> sets;
  std::map<std::string_view, std::size_t> known;
  for (int row = 0; row < std::ssize(job.parts); ++row) {
    const Part& part = job.parts[row];
    if (!part.is_matched() || part.pieces() == 0) continue;
    const auto [entry, is_new] = known.try_emplace(part.match, sets.size());
    if (is_new) sets.emplace_back();
    sets[entry->second].rows.push_back(row);
  }
  for (MatchedSet& set : sets) set.fault = fault_of(job, set.rows);
  return sets;
}

Sides size_of_set(const Job& job, int part) {
  Sides size{0, -job.kerf_for(part)};
  for (const int row : job.set_of(part)->rows) {
    const Sides its = upright_size(job, row);
    size = {std::max(size.width, its.width), size.height + its.height + job.kerf_for(part)};
  }
  return job->parts[part].effective_grain() == Side::height ? size : Sides{size.height, size.width};
}

std::vector<Placement> set_at(const Job& job, const MatchedSet& set, const Placement& first) {
  const bool across = runs_across(job, first);
  std::vector<Placement> pieces;
  Placement next = first;
  for (const int row : set.rows) {
    next.part = row;
    next.rotated = across != (job->parts[row].effective_grain() == Side::width);
    pieces.push_back(next);
    (across ? next.x : next.y) += upright_size(job, row).height + job.kerf_for(row);
  }
  return pieces;
}

std::optional<std::vector<PlacedSet>> placed_sets(const Job& job, const Sheet& sheet) {
  // By x, y and row. The first of those that are left starts a set.
  std::map<std::tuple<Length, Length, int>, int> left;
  for (int index = 0; index < std::ssize(sheet.placements); ++index) {
    const Placement& piece = sheet.placements[index];
    if (has_partners(job, piece.part)) left[{piece.x, piece.y, piece.part}] = index;
  }
  std::vector<PlacedSet> sets;
  while (!left.empty()) {
    const Placement start = sheet.placements[left.begin()->second];
    MatchedSet set = *job.set_of(start.part);
    const int first_row = set.rows.front();
    if (start.part != first_row) std::reverse(set.rows.begin(), set.rows.end());
    if (start.part != set.rows.front()) return std::nullopt;
    PlacedSet& placed = sets.emplace_back();
    for (const Placement& wanted : set_at(job, set, start)) {
      const auto found = left.find({wanted.x, wanted.y, wanted.part});
      if (found == left.end() || sheet.placements[found->second] != wanted) return std::nullopt;
      placed.pieces.push_back(found->second);
      if (wanted.part == first_row) placed.corner = {first_row, wanted.rotated, start.x, start.y};
      left.erase(found);
    }
  }
  return sets;
}

}  // namespace lowline
