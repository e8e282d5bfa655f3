#pragma once

#include <vector>

#include "core/formats/lists/findings.hpp"
#include "core/formats/lists/markup.hpp"
#include "core/formats/lists/table.hpp"

namespace lowline {

// Follows the titles and the prose between a list's rows, and knows which section a row is in.
class SectionReader {
 public:
  SectionReader(Outline& outline, Findings& findings) : outline_(outline), findings_(findings) {}

  // A line that is no row.
  void take_text(int line, const PlainLine& text);
  // Throws InputError once such lines far outnumber the rows, so that a long text that is no list is soon refused.
  void count_line_without_row(int line);
  // The section of the row that comes now.
  int section_of_row();
  // At the end of the text.
  void finish();

 private:
  struct OpenTitle {
    int level = 0;
    int section = 0;
  };

  void open_section(int line, const PlainLine& title);
  void take_unit(const PlainLine& text, bool is_title);
  int current() const { return open_.empty() ? 0 : open_.back().section; }

  Outline& outline_;
  Findings& findings_;
  // From the outermost to the innermost.
  std::vector<OpenTitle> open_;
  // Of the prose since the last title or row.
  std::vector<MaterialWords> prose_materials_;
  bool section_has_rows_ = false;
  int rows_ = 0;
  int lines_without_row_ = 0;
};

}  // namespace lowline
