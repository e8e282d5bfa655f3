#include "core/formats/lists/grain_cell.hpp"

#include <algorithm>
#include <string>

#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/grain.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

Side side_of(Role role, const RowSides& sides) {
  return sides.of_width == role ? Side::width : sides.of_height == role ? Side::height : Side::none;
}

Side side_that_is_longer(const RowSides& sides) { return sides.width > sides.height ? Side::width : Side::height; }

bool says_no_grain(const std::string& cell) {
  const Meanings meanings = meanings_in(cell);
  const bool names_a_run = meanings.mentions_any({Word::along_grain, Word::cross_grain, Word::vertical});
  return meanings.means(Word::no) || (meanings.mentions_any({Word::negation, Word::no}) && !names_a_run);
}

}  // namespace

GrainReader::GrainReader(const Records& records, Findings& findings) : records_(records), findings_(findings) {
  has_letter_for_width_ = std::any_of(records.rows.begin(), records.rows.end(), [](const Record& record) {
    return record[Role::grain].size() == 1 && cell_means(record[Role::grain], Word::width);
  });
}

Side GrainReader::length_side(const RowSides& sides) const {
  return records_.names_length ? side_of(Role::length, sides) : Side::none;
}

GrainReading GrainReader::read(const Record& record, const RowSides& sides) const {
  const std::string& cell = record[Role::grain];
  const Side headed = side_in_headings(sides);
  if (cell.empty()) return headed == Side::none ? GrainReading{} : GrainReading{true, headed};
  if (is_blank(cell) || says_no_grain(cell)) return {false};
  if (const std::optional<Side> named = side_in_cell(record, sides)) return {true, *named};
  const Side marked = headed != Side::none ? headed : length_side(sides);
  if (cell_means(cell, Word::yes) || cell_means(cell, Word::grain) || cell_means(cell, Word::fixed) || cell == "+")
    return {true, marked};
  Doubt doubt{topic_for(cell),
              "What does " + in_quotes(cell) + " say of the grain?",
              {{"length", marked == Side::none ? "The part must not turn" : "It runs along the length"},
               {"none", "It does not matter"}},
              {record.line}};
  if (marked != Side::none) doubt.choices.push_back({"across", "It runs across the length"});
  const std::string choice = findings_.ask(doubt);
  if (choice == "none") return {false};
  return {true, choice == "across" ? other_side(marked) : marked};
}

// Two unknown marks in one column are unlikely to mean the same, so each gets its own question.
std::string GrainReader::topic_for(const std::string& cell) const {
  constexpr int most_topics = 5;
  auto known = std::find(unknown_marks_.begin(), unknown_marks_.end(), folded(cell));
  if (known == unknown_marks_.end() && unknown_marks_.size() < most_topics)
    known = unknown_marks_.insert(known, folded(cell));
  const auto index = known - unknown_marks_.begin();
  return index == 0 ? "grain-words" : "grain-words-" + std::to_string(index + 1);
}

Side GrainReader::side_in_headings(const RowSides& sides) const {
  for (const Column& column : records_.columns) {
    const Side side = column.grain == GrainRun::unknown ? Side::none : side_of(column.role, sides);
    if (side != Side::none) return column.grain == GrainRun::along ? side : other_side(side);
  }
  return Side::none;
}

std::optional<Side> GrainReader::side_in_cell(const Record& record, const RowSides& sides) const {
  const std::string& cell = record[Role::grain];
  const Meanings meanings = meanings_in(cell);
  const bool is_h = cell == "h" || cell == "H";
  if (meanings.mentions(Word::longer_side)) return side_that_is_longer(sides);
  if (meanings.mentions(Word::shorter_side)) return other_side(side_that_is_longer(sides));
  if (meanings.mentions(Word::vertical) || cell == "|") return upright_side(record, sides, true);
  if (meanings.mentions(Word::horizontal) || (is_h && !has_letter_for_width_))
    return upright_side(record, sides, false);
  for (const auto& [meaning, role] :
       {std::pair(Word::height, Role::height), {Word::depth, Role::depth}, {Word::width, Role::width}}) {
    if (meanings.mentions(meaning) && side_of(role, sides) != Side::none) return side_of(role, sides);
  }
  // The codes of panel saws: 0 none, 1 lengthwise, 2 crosswise.
  if (meanings.mentions(Word::cross_grain) || cell == "2") return other_side(lengthwise_side(record, sides));
  if (meanings.mentions(Word::along_grain)) return lengthwise_side(record, sides);
  // "along 720" gives the side by its size.
  for (const Role role : {sides.of_width, sides.of_height}) {
    if (cell.size() > 1 && cell == record[role]) return side_of(role, sides);
  }
  return std::nullopt;
}

// Vertical and horizontal name a side only where one is called the height.
Side GrainReader::upright_side(const Record& record, const RowSides& sides, bool vertical) const {
  Side upright = side_of(Role::height, sides);
  if (upright == Side::none) {
    const bool by_length = records_.names_length;
    const Doubt doubt{"grain-vertical",
                      "The grain is given as " + in_quotes(record[Role::grain]) + ". Which side of a part is vertical?",
                      {{"length", by_length ? "Its length" : "The second size"},
                       {"width", by_length ? "Its width" : "The first size"}},
                      {record.line}};
    upright = by_length ? length_side(sides) : Side::height;
    if (findings_.ask(doubt) == "width") upright = other_side(upright);
  }
  return vertical ? upright : other_side(upright);
}

Side GrainReader::lengthwise_side(const Record& record, const RowSides& sides) const {
  if (length_side(sides) != Side::none) return length_side(sides);
  const Doubt doubt{"grain-length",
                    "The grain is given as " + in_quotes(record[Role::grain]) +
                        ", but no column is called the length. Which side is the length?",
                    {{"longer", "The longer"}, {"width", "The width"}, {"height", "The height"}},
                    {record.line}};
  const std::string choice = findings_.ask(doubt);
  return choice == "longer" ? side_that_is_longer(sides) : choice == "width" ? Side::width : Side::height;
}

}  // namespace lowline
