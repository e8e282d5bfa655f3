#include "shell/state/row_merge.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/model/fields.hpp"

namespace lowline {
namespace {

constexpr int no_row = -1;

// It is 0 for rows that cannot be versions of one part.
int likeness(const Part& one, const Part& other) {
  const std::array telling{one.width == other.width, one.height == other.height,
                           !one.label.empty() && one.label == other.label};
  const std::array supporting{one.quantity == other.quantity, one.material == other.material};
  const auto agreeing = std::count(telling.begin(), telling.end(), true);
  return agreeing == 0 ? 0 : static_cast<int>(2 * agreeing + std::count(supporting.begin(), supporting.end(), true));
}

// Gives each earlier row its later version, in order and with the greatest likeness in all.
std::vector<int> later_versions(const std::vector<Part>& earlier, const std::vector<Part>& later) {
  std::vector<std::vector<int>> best(earlier.size() + 1, std::vector<int>(later.size() + 1));
  for (std::size_t row = 0; row < earlier.size(); ++row) {
    for (std::size_t other = 0; other < later.size(); ++other)
      best[row + 1][other + 1] = std::max(
          {best[row][other + 1], best[row + 1][other], best[row][other] + likeness(earlier[row], later[other])});
  }
  // Going backwards prefers the later of two equal rows, which suits a list that was added below others.
  std::vector<int> versions(earlier.size(), no_row);
  for (std::size_t row = earlier.size(), other = later.size(); row > 0 && other > 0;) {
    const int gain = likeness(earlier[row - 1], later[other - 1]);
    if (gain > 0 && best[row][other] == best[row - 1][other - 1] + gain) {
      versions[--row] = static_cast<int>(--other);
    } else {
      --(best[row][other] == best[row - 1][other] ? row : other);
    }
  }
  return versions;
}

Part merged_row(const Part& as_read, const Part& edited, Part read_again) {
  for_each_field<Part>([&]<class Value>(Value Part::* member, const FieldRules&) {
    if (edited.*member != as_read.*member) read_again.*member = edited.*member;
  });
  return read_again;
}

}  // namespace

std::vector<Part> merged_rows(const std::vector<Part>& as_read, const std::vector<Part>& edited,
                              const std::vector<Part>& read_again) {
  if (edited == as_read) return read_again;
  const std::vector<int> in_edited = later_versions(as_read, edited);
  // An answer that keeps the number of rows keeps their order too, however much it changes in them.
  std::vector<int> in_new_reading(as_read.size());
  std::iota(in_new_reading.begin(), in_new_reading.end(), 0);
  if (read_again.size() != as_read.size()) in_new_reading = later_versions(as_read, read_again);

  std::vector<Part> rows;
  // Rows that only one side has keep their place among the others.
  const auto add_up_to = [&rows](const std::vector<Part>& side, int& next, int end) {
    if (end == no_row) return;
    rows.insert(rows.end(), side.begin() + next, side.begin() + end);
    next = end + 1;
  };
  int next_edited = 0;
  int next_read = 0;
  for (std::size_t row = 0; row < as_read.size(); ++row) {
    add_up_to(edited, next_edited, in_edited[row]);
    add_up_to(read_again, next_read, in_new_reading[row]);
    if (in_edited[row] == no_row) continue;
    const Part& own = edited[in_edited[row]];
    if (in_new_reading[row] != no_row) {
      rows.push_back(merged_row(as_read[row], own, read_again[in_new_reading[row]]));
    } else if (own != as_read[row]) {
      rows.push_back(own);
    }
  }
  add_up_to(edited, next_edited, static_cast<int>(edited.size()));
  add_up_to(read_again, next_read, static_cast<int>(read_again.size()));
  return rows;
}

}  // namespace lowline
