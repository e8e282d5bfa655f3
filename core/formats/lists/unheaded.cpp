#include "core/formats/lists/unheaded.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {

namespace {

struct Profile {
  int index = 0;
  int filled = 0;
  int numbers = 0;
  int pairs = 0;
  int flags = 0;
  bool whole = true;
  // 1, 2, 3 and so on, or the same from 0.
  bool counts_rows = true;
  Length last = 0;
  Length most = 0;
  double sum = 0;

  bool numeric() const { return 2 * numbers > filled; }
};

std::vector<Profile> profiles_of(const std::vector<Row>& rows) {
  std::vector<Profile> profiles;
  for (const Row& row : rows) {
    if (profiles.size() < row.cells.size()) profiles.resize(row.cells.size());
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
      const std::string& cell = row.cells[index];
      Profile& profile = profiles[index];
      profile.index = static_cast<int>(index);
      if (cell.empty()) continue;
      ++profile.filled;
      if (sizes_in_cell(cell)) ++profile.pairs;
      if (cell.size() > 1 && (cell_means(cell, Word::yes) || cell_means(cell, Word::no))) ++profile.flags;
      const std::optional<Measure> measure = parse_measure(cell, DecimalMark::unknown);
      if (!measure) continue;
      profile.whole = profile.whole && measure->value % one_unit == 0 && measure->unit == Unit::none;
      profile.counts_rows = profile.counts_rows && (profile.numbers == 0 ? measure->value <= one_unit
                                                                         : measure->value == profile.last + one_unit);
      ++profile.numbers;
      profile.last = measure->value;
      profile.most = std::max(profile.most, measure->value);
      profile.sum += static_cast<double>(measure->value);
    }
  }
  return profiles;
}

// Width, height and quantity is the usual order, and stands unless the numbers speak against it.
bool quantity_comes_first(const Profile& first, const Profile& second, const Profile& third) {
  return first.whole && (!third.whole || (4 * first.sum < third.sum && 4 * first.sum < second.sum));
}

void assign_numbers(std::vector<Profile> numbers, Columns& columns) {
  const auto give = [&](std::size_t number, Role role) { columns[numbers[number].index].role = role; };
  const std::size_t sides = has_role(columns, Role::size) ? 0 : 2;
  const std::size_t most = sides + (has_role(columns, Role::quantity) ? 0 : 1);
  if (numbers.size() > most && numbers[0].counts_rows && numbers[0].numbers > 1) numbers.erase(numbers.begin());
  if (numbers.size() < sides || numbers.size() > most) return;
  const bool quantity_first = numbers.size() == 3 && quantity_comes_first(numbers[0], numbers[1], numbers[2]);
  if (numbers.size() > sides) give(quantity_first ? 0 : sides, Role::quantity);
  if (sides == 0) return;
  give(quantity_first ? 1 : 0, Role::width);
  give(quantity_first ? 2 : 1, Role::height);
}

}  // namespace

bool has_sizes(const Row& row) {
  int numbers = 0;
  for (const std::string& cell : row.cells) {
    numbers += parse_measure(cell, DecimalMark::unknown) ? 1 : sizes_in_cell(cell) ? 2 : 0;
    if (numbers >= 2) return true;
  }
  return false;
}

Columns infer_columns(const std::vector<Row>& rows, Columns known) {
  const std::vector<Profile> profiles = profiles_of(rows);
  Columns columns = std::move(known);
  columns.resize(std::max(columns.size(), profiles.size()));
  std::vector<Profile> numbers;
  for (const Profile& profile : profiles) {
    if (profile.filled == 0 || columns[profile.index].role != Role::ignored) continue;
    Role& role = columns[profile.index].role;
    if (profile.numeric()) {
      numbers.push_back(profile);
    } else if (2 * profile.pairs > profile.filled && !has_role(columns, Role::size)) {
      role = Role::size;
    } else if (profile.flags < profile.filled && !has_role(columns, Role::label)) {
      role = Role::label;
    }
  }
  assign_numbers(numbers, columns);
  // opcut's form: quantity, height, width, name, canRotate.
  if (profiles.size() == 5 && columns[0].role == Role::quantity && columns[2].role == Role::height &&
      profiles[4].flags == profiles[4].filled) {
    std::swap(columns[1].role, columns[2].role);
    columns[4].role = Role::may_rotate;
  }
  return columns;
}

}  // namespace lowline
