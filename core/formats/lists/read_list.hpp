#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/formats/lists/code_pages.hpp"
#include "core/formats/lists/list_options.hpp"
#include "core/formats/lists/preview.hpp"
#include "core/model/job.hpp"

namespace lowline {

inline constexpr std::size_t max_list_bytes = 64 << 20;

// A workbook arrives as this mark, then for each worksheet a form feed, its name on a line, and its cells with tabs.
inline constexpr std::string_view workbook_mark = "lowline workbook\n";

struct ListReading {
  // The parts and their unit, and any stock, kerf or name that the list gives.
  JobSpec job;
  std::vector<std::string> notes;

  // What was understood, for the user to check.
  std::string encoding;
  // 0 for lines typed by hand.
  char separator = 0;
  Columns columns;
  std::vector<std::string> worksheets;
  int worksheet = 0;

  // Why the list cannot be used, naming the line, the cell and the rule. Empty if it can.
  std::string refusal;

  // What a person must confirm before they cut. The job has each one's first choice.
  std::vector<Doubt> doubts;
  Preview preview;
  // It was read as a list of sheets.
  bool of_stock = false;
  // Another worksheet that is named for stock, or 0; and the sheets in it, if it can be read. The job has none of them.
  int stock_worksheet = 0;
  JobSpec offered_stock;
};

// For a glance to check: "3 parts, 6 pieces, 1 material, in mm; the largest is 600 × 400".
std::string understood_line(const ListReading& reading);
// The size is width by height, unless a workshop is to read it, which says the length first.
std::string understood_line(const ListReading& reading, bool length_first);

// A refused list still tells what was understood of it, so that the user can correct that.
ListReading examine_list(std::string_view bytes, const ListOptions& options = {}, const LegacyDecoder& decoder = {});

// Throws InputError.
ListReading read_list(std::string_view bytes, const ListOptions& options = {}, const LegacyDecoder& decoder = {});

}  // namespace lowline
