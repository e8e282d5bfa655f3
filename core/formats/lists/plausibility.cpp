#include "core/formats/lists/plausibility.hpp"

#include <algorithm>
#include <string>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// In millimetres.
constexpr Length narrowest_part = 5 * one_unit;
constexpr Length longest_part = 20'000 * one_unit;
// Without a unit, a side is a sliver if it is this small, and the other this many times as long.
constexpr Length narrowest_bare_side = 4 * one_unit;
constexpr int slenderest_part = 40;
// Bare sizes up to this are taken for inches or centimetres.
constexpr Length longest_in_large_units = 250 * one_unit;

Length shorter_side(const Entry& entry) { return std::min(entry.part.width, entry.part.height); }
Length longer_side(const Entry& entry) { return std::max(entry.part.width, entry.part.height); }
Area entry_area(const Entry& entry) { return area_of(entry.part.width, entry.part.height); }

std::string described(const Entry& entry) {
  const std::string size = decimal_text(entry.part.width) + " × " + decimal_text(entry.part.height);
  return entry.part.label.empty() ? size : in_quotes(entry.part.label) + ", " + size + ",";
}

bool is_open(const Entry& entry, const Findings& findings) {
  return !entry.table->known_form && findings.wish_for(entry.line) == Findings::Wish::none;
}

// Asks of the parts that the test picks, with the first as the example in place of "{}".
template <class Test>
void ask_about_parts(std::vector<Entry>& entries, const Test& test, RowQuestion question, Findings& findings) {
  const auto in_question = [&](const Entry& entry) { return !entry.stock && test(entry) && is_open(entry, findings); };
  const auto first = std::find_if(entries.begin(), entries.end(), in_question);
  if (first == entries.end()) return;
  question.question.replace(question.question.find("{}"), 2, described(*first));
  // A list must keep some parts, or there is nothing to show the question on.
  if (std::all_of(entries.begin(), entries.end(), [&](const Entry& it) { return it.stock || in_question(it); }))
    question.cut_unless_told = true;
  ask_about_rows(entries, in_question, question, findings);
}

void ask_part_or_stock(const std::vector<Entry*>& rows, const std::string& topic, const std::string& question,
                       bool stock_unless_told, Findings& findings) {
  if (rows.empty()) return;
  Doubt doubt{
      topic, "Is " + described(*rows[0]) + question, {{"part", "A part to cut"}, {"stock", "A sheet to cut from"}}};
  if (stock_unless_told) std::swap(doubt.choices[0], doubt.choices[1]);
  for (const Entry* entry : rows) doubt.lines.push_back(entry->line);
  const bool stock = findings.ask(std::move(doubt)) == "stock";
  for (Entry* entry : rows) entry->stock = stock;
}

void ask_about_sheets(std::vector<Entry>& entries, Unit unit, Findings& findings) {
  std::vector<Entry*> like_sheets;
  Area largest_part = 0;
  int parts = 0;
  bool named_as_sheets = true;
  for (Entry& entry : entries) {
    if (entry.stock) continue;
    ++parts;
    largest_part = std::max(largest_part, entry_area(entry));
  }
  for (Entry& entry : entries) {
    if (entry.stock || !is_open(entry, findings)) continue;
    const bool common = is_common_sheet({entry.part.width, unit}, {entry.part.height, unit});
    if (!common && entry_area(entry) < largest_part) continue;
    const Meanings label = meanings_in(entry.part.label);
    const bool named =
        label.means(Word::stock) || (label.mentions(Word::a_sheet) && common && !label.mentions(Word::furniture));
    if (!common && !named) continue;
    like_sheets.push_back(&entry);
    named_as_sheets = named_as_sheets && named;
  }
  ask_part_or_stock(like_sheets, "sheet-sized", " a part to cut, or a sheet to cut from?",
                    named_as_sheets && std::ssize(like_sheets) < parts, findings);

  // "Sheets" may be the title of the parts that are cut from sheets.
  std::vector<Entry*> like_parts;
  for (Entry& entry : entries) {
    const bool common = entry.stock_by_title && is_common_sheet({entry.part.width, unit}, {entry.part.height, unit});
    const bool named_as_part = entry.stock_by_title && meanings_in(entry.part.label).mentions(Word::furniture);
    if (entry.stock_by_title && !common && (entry_area(entry) < largest_part || named_as_part))
      like_parts.push_back(&entry);
  }
  ask_part_or_stock(like_parts, "small-stock", " a sheet to cut from, as its title says, or a part to cut?", true,
                    findings);
}

bool is_box(const Entry& entry, Unit unit) {
  if (unit != Unit::none) return convert(entry.third_side, unit, Unit::mm) > thickest_board;
  const bool in_large_units = longer_side(entry) <= longest_in_large_units;
  return entry.third_side > thickest_board ||
         (in_large_units && entry.third_side > 6 * one_unit && 2 * entry.third_side > shorter_side(entry));
}

bool has_unlikely_size(const Entry& entry, Unit unit) {
  if (unit == Unit::none)
    return shorter_side(entry) <= narrowest_bare_side && longer_side(entry) >= slenderest_part * shorter_side(entry);
  return convert(shorter_side(entry), unit, Unit::mm) < narrowest_part ||
         convert(longer_side(entry), unit, Unit::mm) > longest_part;
}

Length usual_longer_side(const std::vector<Entry>& entries) {
  std::vector<Length> sides;
  sides.reserve(entries.size());
  for (const Entry& entry : entries) sides.push_back(longer_side(entry));
  if (sides.empty()) return 0;
  const auto middle = sides.begin() + std::ssize(sides) / 2;
  std::nth_element(sides.begin(), middle, sides.end());
  return *middle;
}

// 1.2 by 0.6, among parts of 720 by 560.
bool is_in_metres(const Entry& entry, Length usual_side) {
  const bool is_whole = entry.part.width % one_unit == 0 && entry.part.height % one_unit == 0;
  return longer_side(entry) <= narrowest_bare_side && !is_whole && usual_side > longest_in_large_units;
}

bool is_hardware(const Entry& entry) {
  const Meanings label = meanings_in(entry.part.label);
  return label.mentions(Word::fasteners) && !label.mentions_any({Word::furniture, Word::sheet_material});
}

// A cross-section that is all the size that a row gives: "2x4, 8 ft" with its length unread.
bool is_bare_section(const Entry& entry, Unit unit) {
  const bool says_lumber = entry.table->typed || has_role(entry.table->columns, Role::size);
  return says_lumber && unit == Unit::none && is_lumber_section({entry.part.width}, {entry.part.height}) &&
         entry.part.width <= 2 * one_unit;
}

}  // namespace

void check_plausibility(std::vector<Entry>& entries, Unit unit, Findings& findings) {
  ask_about_sheets(entries, unit, findings);
  ask_about_parts(entries, is_hardware, {"hardware", "Is {} a part to cut?", "it is hardware", false}, findings);
  ask_about_parts(
      entries, [&](const Entry& it) { return it.is_bar || is_bare_section(it, unit); },
      {"bars",
       "Some rows are bars with a cross-section, and Lowline cuts rectangles from sheets. Is {} to be cut as one?",
       "it is a bar", true},
      findings);
  ask_about_parts(
      entries, [&](const Entry& it) { return is_box(it, unit); },
      {"boxes", "Some rows have three large sizes, as a whole cabinet has. Is {} a flat part to cut?",
       "it is no flat part", true},
      findings);
  const Length usual_side = usual_longer_side(entries);
  ask_about_parts(
      entries, [&](const Entry& it) { return has_unlikely_size(it, unit) || is_in_metres(it, usual_side); },
      {"unlikely-sizes", "The part {} has an unlikely size: a unit or a column may be wrong. Is it to be cut so?",
       "its size is unlikely", true},
      findings);
}

}  // namespace lowline
