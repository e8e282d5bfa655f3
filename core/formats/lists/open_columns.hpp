#pragma once

#include <set>
#include <vector>

#include "core/formats/lists/column_votes.hpp"
#include "core/formats/lists/findings.hpp"

namespace lowline {

// Larger whole numbers are lengths or codes.
inline constexpr double largest_small_count = 50;
inline constexpr int rows_that_prove_an_index = 3;

// A table whose sizes are known, while the roles of its other columns are still open.
struct OpenColumns {
  Table& table;
  const std::vector<ColumnVotes>& votes;
  Findings& findings;
  std::set<int> asked;

  int count() const { return static_cast<int>(votes.size()); }
  bool has(Role role) const { return has_role(table.columns, role); }
  int column_of(Role role) const { return index_of(table.columns, role); }
  const Profile& profile(int column) const { return votes[column].profile; }
  bool lacks_thickness() const { return !has(Role::thickness) && count_sides(table.columns) < 3; }
  std::vector<int> side_columns() const;

  // It has cells, but no role, and nobody has been asked about it.
  bool is_spare(int column) const;
  // Its heading says nothing.
  bool is_unknown(int column) const;
  // Whether it gives the area of the sides, times the column of counts if that is not -1.
  bool is_area(int column, int counts) const;
  // A few unknown words under an unknown heading.
  bool may_say_grain(int column) const;
  // Whether rows that are of one material differ in this column.
  bool splits_materials(int column) const;

  // The first role is taken. An answer never comes back from here: it has settled the column before.
  void ask(int column, const std::vector<Role>& roles);
};

}  // namespace lowline
