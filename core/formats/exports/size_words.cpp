#include "core/formats/exports/size_words.hpp"

#include <algorithm>

#include "core/formats/summary.hpp"
#include "core/support/utf8.hpp"
#include "core/workshop/cut_plan.hpp"

namespace lowline {

std::string length_by_width(const Job& job, Sides size) { return saw_size_text(job, size.height, size.width); }

std::string stock_size_text(const Job& job, Length width, Length height) {
  return saw_size_text(job, std::max(width, height), std::min(width, height));
}

std::string sheet_name(const Job& job, const std::vector<int>& sheets) {
  return (!job->on_sheets ? "Strip " : sheets.size() > 1 ? "Sheets " : "Sheet ") + sheet_numbers(sheets);
}

std::string sheet_heading(const Job& job, const Layout& layout, const SheetGroup& group) {
  const Sheet& sheet = layout.sheets[group.sheet];
  const std::string& material = material_of(job, sheet);
  const std::string size = job->on_sheets ? stock_size_text(job, sheet.width, sheet.height)
                                          : length_by_width(job, {sheet.width, sheet.height});
  return sheet_name(job, group.sheets) + ": " + size + unit_suffix(job) +
         (material.empty() ? "" : ", " + on_one_line(material));
}

}  // namespace lowline
