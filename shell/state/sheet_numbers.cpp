#include "shell/state/sheet_numbers.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "core/editing/locks.hpp"

namespace lowline {
namespace {

// A sheet's places outlast a change of its parts' row numbers.
auto places_on(const Job& job, const Sheet& sheet) {
  std::vector<std::array<Length, 4>> boxes;
  for (const Box& box : taken_boxes(job, sheet)) boxes.push_back({box.x, box.y, box.width, box.height});
  std::sort(boxes.begin(), boxes.end());
  return std::pair(material_of(job, sheet), std::move(boxes));
}

// `wanted` has the index that each sheet should get, or -1. The others fill the gaps in their order.
void reorder(std::span<Sheet> sheets, std::span<const int> wanted) {
  std::multimap<int, Sheet> fixed;
  std::deque<Sheet> others;
  for (std::size_t index = 0; index < sheets.size(); ++index) {
    if (wanted[index] < 0) {
      others.push_back(std::move(sheets[index]));
    } else {
      fixed.emplace(wanted[index], std::move(sheets[index]));
    }
  }
  for (int index = 0; index < std::ssize(sheets); ++index) {
    if (others.empty() || (!fixed.empty() && fixed.begin()->first <= index)) {
      sheets[index] = std::move(fixed.extract(fixed.begin()).mapped());
    } else {
      sheets[index] = std::move(others.front());
      others.pop_front();
    }
  }
}

}  // namespace

void keep_sheet_numbers(const JobState& state, const Shown& before, Layout& layout) {
  const Document& document = state.document;
  std::vector<Sheet> held = document.locked;
  held.insert(held.end(), state.moved.begin(), state.moved.end());
  if (held.empty()) return;
  const auto first_bar = [](const Layout& it) { return std::ssize(it.sheets) - std::ssize(bars_of(it)); };
  std::multimap<decltype(places_on(document.job, {})), int> indexes;
  // Of equal sheets, a locked one has the first claim to its number.
  for (const bool of_locked : {true, false}) {
    for (int index = 0; index < std::ssize(before.layout.sheets); ++index) {
      const Sheet& sheet = before.layout.sheets[index];
      if (before.locked[index] == of_locked)
        indexes.emplace(places_on(before.job, sheet), index - (sheet.is_bar() ? first_bar(before.layout) : 0));
    }
  }
  const std::vector<bool> locked = locked_flags(layout, held);
  std::vector<int> wanted(locked.size(), -1);
  for (std::size_t index = 0; index < locked.size(); ++index) {
    if (!locked[index]) continue;
    const auto [first, end] = indexes.equal_range(places_on(document.job, layout.sheets[index]));
    if (first != end) wanted[index] = indexes.extract(first).mapped();
  }
  const auto bars = static_cast<std::size_t>(first_bar(layout));
  reorder(std::span(layout.sheets).first(bars), std::span(wanted).first(bars));
  reorder(std::span(layout.sheets).subspan(bars), std::span(wanted).subspan(bars));
}

}  // namespace lowline
