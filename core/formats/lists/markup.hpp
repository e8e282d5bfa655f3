#pragma once

#include <string>
#include <string_view>

namespace lowline {

// A line of a note or of Markdown, without its marks.
struct PlainLine {
  std::string text;
  // How many # stood before it; 0 if it is no heading.
  int heading_level = 0;
  // It had a bullet or a number.
  bool is_item = false;
  // How many spaces or tabs stood before it.
  int indent = 0;
};
PlainLine plain_line(std::string_view line);

// Without Markdown's emphasis, code marks and links. A star between numbers is a times sign, and stays.
std::string without_markup(std::string_view text);

// "|---|---|" or "=====".
bool is_rule(std::string_view line);

// Tables that a terminal has drawn, with bars for their lines.
std::string with_plain_bars(std::string text);

// Turns a program's tuples, as in `sizes = [(3, 4), (5, 6)]`, into a row each. Any other text stays as it is.
std::string with_tuples_as_rows(std::string text);

// Takes off what a program's console puts around each line of its output, as in `ECHO: "side, 720, 560"`.
std::string without_log_prefixes(std::string text);

}  // namespace lowline
