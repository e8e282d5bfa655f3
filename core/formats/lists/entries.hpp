#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/formats/lists/sizes.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/job.hpp"

namespace lowline {

// A row as it was read, whether it is a part or a sheet.
struct Entry {
  int line = 0;
  const Table* table = nullptr;
  const TableRow* row = nullptr;
  // Its material is joined from the next two once the whole list is known.
  Part part;
  std::string material_name;
  std::string thickness;
  std::string remark;
  // Several stages ask, and a remark may be long.
  Meanings remark_meanings;
  // The side in the column called Length, if there is one.
  Side length_side = Side::none;
  // Of three sides, the least, which was taken as the thickness.
  Length third_side = 0;
  // Two of its sizes were given as a cross-section.
  bool is_bar = false;
  // Whether it gave a quantity. A sheet without one is unlimited.
  bool counted = false;

  bool stock = false;
  // Only a title or a heading says that it is stock.
  bool stock_by_title = false;
  bool offcut = false;
  Money price = 0;
  // By Edge.
  std::array<Length, 4> trims{};
  SheetGrain sheet_grain = SheetGrain::as_job;
};

// How the rows of one table are to be read.
struct EntrySetting {
  const Table& table;
  const Outline& outline;
  const SizeReader& sizes;
  Unit unit = Unit::none;
  // Whether titles and headings tell stock from parts. If they do not, the user has said which all the rows are.
  bool titles_tell_stock = false;
  bool all_stock = false;
};

// Appends the rows that give pieces. Throws InputError.
void read_entries(const Records& records, const EntrySetting& setting, std::vector<Entry>& entries, Findings& findings);

}  // namespace lowline
