#include "core/formats/size_words.hpp"

#include <algorithm>

#include "core/formats/summary.hpp"
#include "core/model/fields.hpp"
#include "core/model/matching.hpp"
#include "core/support/utf8.hpp"
#include "core/workshop/cut_plan.hpp"

namespace lowline {

std::string length_by_width(const Job& job, Sides size) { return saw_size_text(job, size.height, size.width); }

std::string stock_size_text(const Job& job, Length width, Length height) {
  return saw_size_text(job, std::max(width, height), std::min(width, height));
}

Sides with_length_as_height(const Stock& stock) {
  const bool is_turned =
      stock.grain == SheetGrain::width || (stock.grain != SheetGrain::height && stock.width > stock.height);
  return is_turned && stock.height > 0 ? Sides{stock.height, stock.width} : Sides{stock.width, stock.height};
}

std::string sheet_noun(const Job& job, const Sheet& sheet) {
  return sheet.stock == Sheet::strip ? "strip" : std::string(form_names[static_cast<int>(form_of(job, sheet))]);
}

std::string sheet_name(const Job& job, const Layout& layout, const std::vector<int>& sheets) {
  std::string noun = sheet_noun(job, layout.sheets[sheets.front()]);
  noun[0] = static_cast<char>(noun[0] - 'a' + 'A');
  return noun + (sheets.size() > 1 ? "s " : " ") + sheet_numbers(layout, sheets);
}

std::string sheet_in_sentence(const Job& job, const Layout& layout, int sheet) {
  return sheet_noun(job, layout.sheets[sheet]) + " " + sheet_numbers(layout, {sheet});
}

std::string sheet_size_text(const Job& job, const Sheet& sheet) {
  return (form_of(job, sheet) == Form::roll ? length_by_width(job, {sheet.width, sheet.height})
                                            : stock_size_text(job, sheet.width, sheet.height)) +
         unit_suffix(job);
}

std::string match_words(const Job& job, int part) {
  if (!has_partners(job, part)) return "";
  const std::vector<int>& rows = job.set_of(part)->rows;
  const auto place = std::lower_bound(rows.begin(), rows.end(), part) - rows.begin();
  return on_one_line(job->parts[part].match) + ", " + std::to_string(place + 1) + " of " + std::to_string(rows.size());
}

std::string sheet_heading(const Job& job, const Layout& layout, const SheetGroup& group) {
  const Sheet& sheet = layout.sheets[group.sheet];
  const std::string& material = material_of(job, sheet);
  return sheet_name(job, layout, group.sheets) + ": " + sheet_size_text(job, sheet) +
         (material.empty() ? "" : ", " + on_one_line(material));
}

}  // namespace lowline
