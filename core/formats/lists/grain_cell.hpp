#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/formats/lists/records.hpp"
#include "core/model/job.hpp"

namespace lowline {

// The two sides of a row as they were read, and the roles of their columns.
struct RowSides {
  Length width = 0;
  Length height = 0;
  Role of_width = Role::ignored;
  Role of_height = Role::ignored;
};

struct GrainReading {
  // Unset if the row says nothing about it.
  std::optional<bool> has_grain;
  // Side::none where the list does not say which.
  Side side = Side::none;
};

// Reads what the rows of one table say of their grain, in a cell or in the headings of their sides.
class GrainReader {
 public:
  GrainReader(const Records& records, Findings& findings);

  GrainReading read(const Record& record, const RowSides& sides) const;
  // The side in the column called Length, if there is one.
  Side length_side(const RowSides& sides) const;

 private:
  std::string topic_for(const std::string& cell) const;
  Side side_in_headings(const RowSides& sides) const;
  std::optional<Side> side_in_cell(const Record& record, const RowSides& sides) const;
  Side upright_side(const Record& record, const RowSides& sides, bool vertical) const;
  Side lengthwise_side(const Record& record, const RowSides& sides) const;

  const Records& records_;
  Findings& findings_;
  // An H among W is a height, and else it is horizontal.
  bool has_letter_for_width_ = false;
  mutable std::vector<std::string> unknown_marks_;
};

}  // namespace lowline
