#pragma once

#include <vector>

#include "core/formats/lists/sizes.hpp"
#include "core/model/job.hpp"

namespace lowline {

// A row as it was read, whether it is a part or a sheet.
struct Entry {
  int line = 0;
  Part part;
  // Whether it gave a quantity. A sheet without one is unlimited.
  bool counted = false;
  Money price = 0;
  bool offcut = false;
  bool stock = false;
};

// The rows that are left out go into the notes. Throws InputError.
std::vector<Entry> read_entries(const Table& table, const SizeReader& sizes, Unit unit, char separator, Notes& notes);

// Takes out the rows that are switched off or are no parts, before their cells are read, and settles whether a column
// such as "Number" counts pieces.
void sift_records(Table& table, Notes& notes);

}  // namespace lowline
