#include "core/formats/lists/text_lines.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <string>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

using Wish = Findings::Wish;

// A longer sentence explains something, unless it opens with a number, or a word such as "also" or "cut".
constexpr std::size_t most_words_about_a_part = 14;
constexpr int words_of_an_opening = 4;

class TextLineReader {
 public:
  TextLineReader(const Outline& outline, const std::vector<Entry>& entries, Findings& findings)
      : outline_(outline), findings_(findings), typed_(outline.separator == 0) {
    for (const Table& table : outline.tables) {
      if (table.rows.empty() || table.left_out) continue;
      first_line_ = std::min(first_line_, table.heading_line > 0 ? table.heading_line : table.rows[0].line);
      last_line_ = std::max(last_line_, table.rows.back().line);
    }
    for (const Entry& entry : entries) sizes_.insert(std::minmax(entry.part.width, entry.part.height));
  }

  std::vector<NumberedLine> read() {
    for (const TextLine& line : outline_.text_lines) take(line);
    ask_about(listed_, {"listed-sizes", "", "it is not in the table", true});
    ask_about(mentioned_, {"sizes-in-text", "", "it is text, not a row", false});
    return std::move(taken_);
  }

 private:
  void take(const TextLine& line) {
    const Wish wish = findings_.wish_for(line.line);
    const std::optional<TypedLine> typed = read_typed_line(line.text);
    const std::string place = "line " + std::to_string(line.line);
    if (wish == Wish::skip) return findings_.leave_out(line.line, "you have said so");
    if (wish != Wish::none && !typed) refuse_value(place, line.text, "has no size such as 600 x 400");
    if (wish != Wish::none) return taken_.push_back({line.line, line.section, *typed});
    const bool among_parts = outline_.sections[line.section].purpose <= Purpose::parts;
    if (!typed) {
      if (typed_ && among_parts && has_mistyped_size(line.text))
        refuse_value(place, line.text, "is not a part such as 600 x 400");
      if (among_parts && is_like_a_row(line)) ask_about_lacking_size(line);
      if (line.line > first_line_ && !gives_material(line))
        findings_.leave_out(line.line, in_quotes(line.text) + " has no size");
    } else if (tells_of_stock(*typed) || is_trade_size(*typed)) {
      findings_.leave_out(line.line, "it tells of the stock");
    } else if (!among_parts || tells_of_no_part(*typed) || repeats_a_part(*typed) ||
               only_mentions_a_size(line, *typed)) {
      findings_.leave_out(line.line, "it is text, not a row");
    } else {
      const bool is_listed = line.is_item && !typed->quantity.empty() && !typed->is_broken && !typed->has_more_sizes &&
                             outline_.sections[line.section].purpose == Purpose::parts;
      (is_listed ? listed_ : mentioned_).push_back(&line);
    }
  }

  bool gives_material(const TextLine& line) const {
    const Section& section = outline_.sections[line.section];
    return section.line == line.line && !section.material.empty();
  }

  // Among typed parts: "2 rails, 600 long", or "600 400".
  bool is_like_a_row(const TextLine& line) const {
    if (!typed_ || !has_digit(line.text) || line.line + 1 < first_line_ ||
        (line.line > last_line_ + 1 && !line.is_item))
      return false;
    const Meanings meanings = meanings_in(line.text);
    if (meanings.mentions_any({Word::total, Word::kerf, Word::fasteners, Word::a_sheet, Word::not_a_part}))
      return false;
    const std::vector<LengthText> lengths = find_lengths(line.text);
    const auto is_large = [](const LengthText& it) {
      return !could_be_thickness(it.measure) && (it.has_unit() || it.measure.value >= 10 * one_unit);
    };
    const Section& section = outline_.sections[line.section];
    // With a count and a length, a line says more than a title does.
    const bool is_title = section.line == line.line && (section.sets == 1 || !section.material.empty());
    return std::any_of(lengths.begin(), lengths.end(), is_large) && (lengths.size() > 1 || !is_title);
  }

  void ask_about_lacking_size(const TextLine& line) {
    findings_.ask({"lacking-sides",
                   "A line such as " + in_quotes(line.text) +
                       " does not give two sides, so Lowline cannot lay it out. Is it right to leave it out?",
                   {{"skip", "Leave it out"}},
                   {line.line}});
  }

  static bool is_trade_size(const TypedLine& typed) {
    const Measure one = measure_of(typed.sizes[0]);
    const Measure other = measure_of(typed.sizes[1]);
    const bool ends_in_a_sheet =
        is_common_sheet(measure_of(typed.sizes[typed.sizes.size() - 2]), measure_of(typed.sizes.back()));
    return is_common_sheet(one, other) || ends_in_a_sheet ||
           (typed.sizes.size() == 2 && (is_sheet_in_feet(one, other) || is_lumber_section(one, other)));
  }

  // The size of the whole piece in a title, or a size in the course of an explanation.
  bool only_mentions_a_size(const TextLine& line, const TypedLine& typed) const {
    const auto is_large = [](const std::string& size) {
      return measure_of(size).value > (measure_of(size).unit == Unit::inch ? 6 * one_unit : thickest_board);
    };
    if (typed.sizes.size() == 3 && std::all_of(typed.sizes.begin(), typed.sizes.end(), is_large)) return true;
    if (line.line < first_line_ && outline_.sections[line.section].line == line.line && typed.quantity.empty() &&
        !typed_)
      return true;
    const std::vector<std::string_view> words = split_at(line.text, " ");
    const auto asks_for_a_part = [](std::string_view word) { return cell_means(word, Word::also); };
    const auto opening = words.begin() + std::min<std::ptrdiff_t>(std::ssize(words), words_of_an_opening);
    return !is_digit(line.text[0]) && split_at(typed.label, " ").size() > most_words_about_a_part &&
           std::none_of(words.begin(), opening, asks_for_a_part);
  }

  // Prose about a part of the list, with no count of its own.
  bool repeats_a_part(const TypedLine& typed) const {
    return typed.quantity.empty() &&
           sizes_.contains(std::minmax(measure_of(typed.sizes[0]).value, measure_of(typed.sizes[1]).value));
  }

  void ask_about(const std::vector<const TextLine*>& lines, RowQuestion question) {
    if (lines.empty()) return;
    question.question = "The text gives a size in " + in_quotes(lines[0]->text) + ". Is that a part to cut?";
    std::vector<int> numbers;
    numbers.reserve(lines.size());
    for (const TextLine* line : lines) numbers.push_back(line->line);
    if (!ask_whether_cut(question, numbers, findings_)) return;
    for (const TextLine* line : lines) {
      if (const std::optional<TypedLine> typed = read_typed_line(line->text))
        taken_.push_back({line->line, line->section, *typed});
    }
  }

  const Outline& outline_;
  Findings& findings_;
  bool typed_;
  int first_line_ = std::numeric_limits<int>::max();
  int last_line_ = 0;
  std::set<std::pair<Length, Length>> sizes_;
  // Lines with a size: those that are items with a count, and the others.
  std::vector<const TextLine*> listed_;
  std::vector<const TextLine*> mentioned_;
  std::vector<NumberedLine> taken_;
};

}  // namespace

std::vector<NumberedLine> account_for_text_lines(const Outline& outline, const std::vector<Entry>& entries,
                                                 Findings& findings) {
  if (outline.text_lines.empty()) return {};
  return TextLineReader(outline, entries, findings).read();
}

}  // namespace lowline
