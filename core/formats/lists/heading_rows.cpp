#include "core/formats/lists/heading_rows.hpp"

#include <algorithm>

#include "core/formats/lists/edge_columns.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/headings.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {
namespace {

constexpr std::size_t longest_unit_cell = 12;

bool is_unit(const std::string& cell) {
  return cell.size() <= longest_unit_cell && !has_digit(cell) && unit_in_heading(cell) &&
         split_at(cell, " ").size() <= 2 && !meanings_in(cell).mentions_any({Word::length, Word::width, Word::height});
}

// Such as "Cut size" or "Edges", over several columns.
bool heads_a_group(const std::string& cell) {
  return meanings_in(cell).mentions_any({Word::size, Word::to_cut, Word::finished, Word::not_a_size});
}

const std::string& cell_at(const std::vector<std::string>& cells, std::size_t at) {
  static const std::string empty;
  return at < cells.size() ? cells[at] : empty;
}

bool has_spanning_cell(const std::vector<std::string>& upper, const std::vector<std::string>& lower) {
  for (std::size_t at = 0; at < upper.size(); ++at) {
    const bool spans_on = cell_at(upper, at + 1).empty() && !cell_at(lower, at + 1).empty();
    if (spans_on && heads_a_group(upper[at])) return true;
    // A cell that is merged downward leaves the lower one empty, or repeats in it.
    const bool spans_down = !upper[at].empty() && (cell_at(lower, at).empty() || lower[at] == upper[at]);
    if (spans_down && upper != lower && read_headings({upper[at]})[0].role != Role::ignored) return true;
  }
  return false;
}

bool belong_together(const std::vector<std::string>& upper, const std::vector<std::string>& lower) {
  if (std::count_if(lower.begin(), lower.end(), is_unit) >= 2) return true;
  if (!has_spanning_cell(upper, lower)) return false;
  // "Edging" over "L1", "L2", "W1" and "W2".
  const bool lists_edges =
      std::count_if(lower.begin(), lower.end(), heads_one_edge) >= 2 && count_sides(read_headings(upper)) >= 2;
  return lists_edges || count_sides(read_headings(lower)) > 0;
}

}  // namespace

std::optional<std::vector<std::string>> joined_heading_rows(const std::vector<std::string>& upper,
                                                            const std::vector<std::string>& lower) {
  if (!belong_together(upper, lower)) return std::nullopt;
  std::vector<std::string> headings;
  std::string group;
  for (std::size_t at = 0; at < std::max(upper.size(), lower.size()); ++at) {
    const std::string& above = cell_at(upper, at);
    const std::string& below = cell_at(lower, at);
    const bool whole_alone = below.empty() || below == above;
    if (!above.empty() || whole_alone) group = whole_alone || is_unit(below) ? "" : above;
    // A group ends where a heading below it is no size.
    const Role role = read_headings({below})[0].role;
    if (above.empty() && !is_side(role) && !heads_one_edge(below) && role != Role::thickness && role != Role::ignored)
      group.clear();
    const std::string& first = above.empty() ? group : above;
    headings.push_back(whole_alone ? above : first.empty() ? below : std::string(first).append(" ").append(below));
  }
  return headings;
}

}  // namespace lowline
