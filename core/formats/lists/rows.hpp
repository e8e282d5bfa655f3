#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lowline {

struct Row {
  int line = 0;
  // Trimmed, and without the empty ones at the end.
  std::vector<std::string> cells;
  // As it stands in the text.
  std::string_view text;
};

// Splits text into rows of cells. With a space as the separator, a run of spaces is one.
class RowReader {
 public:
  // Columns that are aligned by two or more spaces, so that a cell may hold single ones.
  static constexpr char wide_spaces = '\v';

  RowReader(std::string_view text, char separator, int first_line = 1)
      : rest_(text), separator_(separator), line_(first_line) {}

  // Returns false at the end. Throws InputError.
  bool next(Row& row);

 private:
  bool take_quoted(std::string& cell);
  void take_plain(std::string& cell);
  std::size_t separator_length(std::string_view text) const;

  std::string_view rest_;
  char separator_;
  int line_;
};

}  // namespace lowline
