#include "core/formats/lists/sections.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/formats/lists/count_text.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/headings.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// A title that is not marked as one lies deeper than all of Markdown's.
constexpr int plain_level = 7;
constexpr std::size_t most_words_in_a_title = 9;
constexpr std::size_t longest_title = 200;
// Past this, more text is only counted.
constexpr std::size_t most_lines_kept = 20'000;
// Beyond two for each row.
constexpr int most_lines_without_row = 20'000;

bool is_title(const PlainLine& line) {
  if (line.text.size() > longest_title) return false;
  if (line.heading_level > 0 || line.text.ends_with(':')) return true;
  const bool sentence = line.text.ends_with('.') || line.text.ends_with('!');
  // "Sheet 2440 x 1220, oak" is a title, and "2 @ 30" is a part that lacks a side.
  std::string words = line.text;
  take_marked_count(words);
  const bool list_like = line.is_item && has_digit(words);
  return !sentence && !list_like && split_at(line.text, " ").size() <= most_words_in_a_title;
}

Purpose purpose_of(const Meanings& meanings) {
  if (meanings.mentions(Word::not_a_part) && !meanings.mentions(Word::parts_title)) return Purpose::hardware;
  if (meanings.means(Word::stock)) return Purpose::stock;
  if (meanings.mentions(Word::parts_title)) return Purpose::parts;
  if (meanings.mentions(Word::supplies)) return Purpose::supplies;
  if (meanings.mentions(Word::overall)) return Purpose::overall;
  return meanings.mentions(Word::stock) && !meanings.mentions(Word::sheet_material) ? Purpose::stock : Purpose::unknown;
}

// "Drawer (x3)", "Drawers, make 3" or "3 drawers".
int sets_in(std::string title, const Meanings& meanings) {
  if (find_sizes(title) || meanings.mentions_any({Word::a_sheet, Word::parts_title, Word::total, Word::sheet_material}))
    return 1;
  std::string count = take_marked_count(title);
  if (count.empty() && meanings.mentions(Word::furniture)) count = take_plain_count(title);
  return count.empty() || count.size() > 3 ? 1 : std::max(1, std::stoi(count));
}

}  // namespace

void SectionReader::count_line_without_row(int line) {
  if (++lines_without_row_ <= most_lines_without_row + 2 * rows_) return;
  throw InputError("line " + std::to_string(line) + ": the text is over the limit of " +
                   std::to_string(most_lines_without_row) + " lines that are no parts");
}

void SectionReader::take_text(int line, const PlainLine& text) {
  count_line_without_row(line);
  if (text.text.empty()) return;
  const bool title = is_title(text);
  if (outline_.sections.size() + outline_.text_lines.size() + outline_.other_materials.size() > most_lines_kept) {
    if (has_digit(text.text) && outline_.row_count > 0) findings_.leave_out(line, "it is no row");
    if (title && outline_.row_count > 0) {
      findings_.ask({"unread-titles",
                     "The list has so much text that its later titles are not read. Is it right that they name no "
                     "material and no count?",
                     {{"groups", "Yes, they only group the parts"}},
                     {line}});
    }
    return;
  }
  take_unit(text, title);
  if (title) {
    open_section(line, text);
  } else if (MaterialWords material = material_in_text(text.text); !material.empty()) {
    prose_materials_.push_back(std::move(material));
  }
  outline_.text_lines.push_back({line, text.text, current(), text.is_item});
}

void SectionReader::take_unit(const PlainLine& text, bool is_title) {
  if (outline_.row_count > 0 || has_digit(text.text)) return;
  std::string words = text.text;
  // In a line of text, these are quotation marks and no inches.
  std::erase(words, '"');
  const auto unit = unit_in_heading(words);
  const Meanings meanings = meanings_in(words);
  const bool about_sizes = meanings.mentions_any({Word::size, Word::parts_title, Word::length, Word::width}) ||
                           folded(words).starts_with("unit");
  const bool bracketed = words.ends_with(')') || words.ends_with(']');
  if (unit && (about_sizes || (is_title && (bracketed || unit->first == Unit::mm || unit->first == Unit::cm))))
    outline_.unit = unit;
}

void SectionReader::open_section(int line, const PlainLine& title) {
  finish();
  const int level = title.heading_level > 0 ? title.heading_level : plain_level;
  const Section before = outline_.sections[current()];
  const bool follows_plain_title = !open_.empty() && open_.back().level == plain_level && level == plain_level;
  const bool before_had_rows = std::exchange(section_has_rows_, false);
  while (!open_.empty() && open_.back().level >= level) open_.pop_back();
  // Two plain titles in a row are a title and its subtitle.
  const Section outer = follows_plain_title && !before_had_rows ? before : outline_.sections[current()];

  const Meanings meanings = meanings_in(title.text);
  Section section{line, std::string(title.text.substr(0, title.text.find_last_not_of(": ") + 1)), purpose_of(meanings),
                  material_in_title(title.text)};
  section.sets = sets_in(title.text, meanings);
  // No material has a name as long as a sentence.
  const bool is_sentence = split_at(title.text, " ").size() > 12;
  section.understood =
      title.is_item || is_sentence || !section.material.empty() || section.purpose != Purpose::unknown ||
      meanings.mentions_any({Word::furniture, Word::grouping, Word::a_sheet, Word::total, Word::remark, Word::size});
  if (section.purpose == Purpose::unknown && (!follows_plain_title || outer.purpose == Purpose::parts))
    section.purpose = outer.purpose;
  if (section.sets == 1 && !follows_plain_title) section.sets = outer.sets;
  if (section.material.several) outline_.other_materials.push_back(std::exchange(section.material, {}));
  if (section.material.empty()) {
    section.material_carried_over = follows_plain_title && before_had_rows && !before.material.empty();
    section.material = section.material_carried_over ? before.material : outer.material;
  }
  open_.push_back({level, static_cast<int>(outline_.sections.size())});
  outline_.sections.push_back(std::move(section));
}

int SectionReader::section_of_row() {
  ++rows_;
  // "Cut these from 6 mm MDF." just above the rows is as good as a title.
  const bool has_own = !section_has_rows_ && !material_in_title(outline_.sections[current()].title).empty();
  if (!has_own && !section_has_rows_ && prose_materials_.size() == 1 && !prose_materials_[0].several) {
    Section& section = outline_.sections[current()];
    section.material = std::move(prose_materials_[0]);
    section.material_from_prose = true;
    section.material_carried_over = false;
    prose_materials_.clear();
  }
  finish();
  section_has_rows_ = true;
  return current();
}

void SectionReader::finish() {
  for (MaterialWords& material : prose_materials_) outline_.other_materials.push_back(std::move(material));
  prose_materials_.clear();
}

}  // namespace lowline
