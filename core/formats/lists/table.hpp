#pragma once

#include <array>
#include <set>
#include <string>
#include <vector>

#include "core/formats/lists/columns.hpp"

namespace lowline {

// The cells of one row that have a role, as text.
struct Record {
  int line = 0;
  std::array<std::string, role_names.size()> cells;

  std::string& operator[](Role role) { return cells[static_cast<int>(role)]; }
  const std::string& operator[](Role role) const { return cells[static_cast<int>(role)]; }
  // "line 3, width"
  std::string place(Role role) const { return "line " + std::to_string(line) + ", " + name_of(role); }
};

struct Table {
  Columns columns;
  std::vector<Record> records;
  // Its rows are sheets to cut from, not parts.
  bool stock = false;
};

// What a reading has to tell: each row left out, and each choice that was not certain.
class Notes {
 public:
  void add(std::string note);
  void leave_out(int line, const std::string& reason) {
    add("line " + std::to_string(line) + " is left out: " + reason);
  }
  // Only the first of its kind is kept.
  void add_once(const std::string& kind, std::string note);
  std::vector<std::string> take();

 private:
  std::vector<std::string> notes_;
  std::set<std::string> kinds_;
  int more_ = 0;
};

// What was found in a text, before any number is read.
struct Found {
  std::vector<Table> tables;
  // 0 for lines typed by hand.
  char separator = 0;
  std::string name;
  std::string kerf;
};

// Throws InputError once there are more rows than a job can have.
void add_record(Table& table, Record record);

}  // namespace lowline
