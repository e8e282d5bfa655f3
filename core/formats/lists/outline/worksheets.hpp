#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/lists/decisions/decisions.hpp"
#include "core/formats/lists/list_options.hpp"

namespace lowline::reader {

// What a spreadsheet knows of a row, and its text does not show.
enum class RowMark : std::uint8_t { hidden, repeated_by_merge, struck_out };

struct Worksheet {
  // These name all of the workbook's worksheets.
  std::vector<std::string> names;
  // From 1. Of several that are read together, the first.
  int number = 0;
  // Of one that is not read, and seems to list the stock. 0 if there is none.
  int number_of_stock = 0;
  // Its cells, with tabs between them.
  std::string text;
  // The keys are line numbers.
  std::map<int, RowMark> marks;
};

// Chooses the worksheet with the parts, and asks if there are several. The workbook is text, as read_list.hpp
// describes. Throws InputError.
Worksheet choose_worksheet(std::string_view workbook, const ListOptions& options, Decisions& decisions);

}  // namespace lowline::reader
