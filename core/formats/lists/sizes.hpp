#pragma once

#include <map>

#include "core/formats/lists/list_options.hpp"
#include "core/formats/lists/table.hpp"

namespace lowline {

// Reads the sizes of one table. What a cell leaves open, its decimal mark or its unit, is settled by the cells around
// it.
class SizeReader {
 public:
  // The table's cells that hold several sizes must have been split. Throws InputError.
  SizeReader(const Table& table, char separator, const ListOptions& options, Notes& notes);

  // The unit that the table is mostly in, and the way that it writes lengths.
  Unit unit() const { return unit_; }
  Notation notation() const;
  // As far as the sizes prove it.
  DecimalMark decimal_mark() const;

  // Throws InputError.
  Length read(const Record& record, Role role, Unit wanted) const;

 private:
  struct Evidence {
    bool proves_point = false;
    bool proves_comma = false;
    // Of the sizes whose spelling leaves no doubt, and of the others if their mark is decimal.
    int sure = 0;
    double sure_logs = 0;
    int doubtful = 0;
    double doubtful_logs = 0;
    const Record* first_doubtful = nullptr;
    DecimalMark doubtful_mark = DecimalMark::unknown;
    std::map<Unit, int> units;

    void add(const Record& record, const Measure& measure);
    DecimalMark proven() const;
  };

  struct Reading {
    DecimalMark mark = DecimalMark::unknown;
    Unit unit = Unit::none;
    int multiple = 1;
  };

  void settle_units(const Table& table, const ListOptions& options, Notes& notes);
  DecimalMark settle_mark(Role role, char separator, Notes& notes) const;

  std::map<Role, Evidence> columns_;
  Evidence all_;
  std::map<Role, Reading> readings_;
  Unit unit_ = Unit::none;
  bool imperial_style_ = false;
};

// Moves the sizes that share a cell into cells of their own. Throws InputError.
void split_shared_cells(Table& table);

}  // namespace lowline
