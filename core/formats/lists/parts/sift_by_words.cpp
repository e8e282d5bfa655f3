#include <array>
#include <limits>
#include <set>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/parts/sifting.hpp"
#include "core/formats/lists/parts/stages.hpp"
#include "core/formats/lists/words/cells.hpp"

namespace lowline::reader {
namespace {

using LineAnswer = Decisions::LineAnswer;
// In a longer remark, a word such as "omit" is about some detail.
constexpr std::size_t longest_status = 60;

using SizeKey = std::pair<Length, Length>;

// The two largest of its numbers, by which a sentence is seen to speak of a part that is listed elsewhere.
SizeKey key_of(const Item& item) {
  std::vector<Length> values{0, 0};
  for (const Size& size : item.sizes) values.push_back(size.measure.value);
  std::sort(values.rbegin(), values.rend());
  return {values[0], values[1]};
}

bool has_size_of_a_sheet(const Item& item) {
  for (std::size_t at = 0; at + 1 < item.sizes.size(); ++at) {
    const Measure& one = item.sizes[at].measure;
    const Measure& other = item.sizes[at + 1].measure;
    if (is_common_sheet(one, other) ||
        (is_sheet_in_feet(one, other) && item.label_words.mentions({Word::a_sheet, Word::sheet_material})))
      return true;
  }
  return false;
}

// Timber is sold in even feet from 6 up, or in steps of 300 mm from 1.8 m up.
bool has_length_of_stock(const Item& item) {
  if (item.sizes.empty() || !has_words_of_a_bar(item)) return false;
  const Measure& length = item.sizes.back().measure;
  if (length.unit == Unit::inch) return length.value >= 72 * one_unit && length.value % (24 * one_unit) == 0;
  return in_millimetres(length) >= 1800 * one_unit && in_millimetres(length) % (300 * one_unit) == 0;
}

bool is_sound_row(const Item& item) {
  return !item.typed && !item.sizes.empty() && item.section->purpose <= Purpose::parts;
}
bool is_listed(const Item& item) {
  return item.typed && !item.typed->is_in_prose && !item.typed->is_in_title &&
         item.section->purpose <= Purpose::parts && (item.sizes.size() > 1 || item.is_counted) &&
         !item.label_words.mentions({Word::fasteners, Word::overall, Word::total});
}

class WordSifter {
 public:
  explicit WordSifter(const Draft& draft) : draft_(draft) {
    for (const Item& item : draft.items) {
      if (is_sound_row(item)) first_row_ = std::min(first_row_, item.line);
      if (is_sound_row(item)) last_row_ = item.line;
      has_listed_ = has_listed_ || is_listed(item);
      if (item.section->purpose == Purpose::parts && (is_listed(item) || is_sound_row(item)))
        first_under_title_ = std::min(first_under_title_, item.line);
      has_times_signs_ = has_times_signs_ || (is_listed(item) && !item.typed->phrase.size.lacks_times_signs);
      has_plain_items_ = has_plain_items_ || is_sound_row(item) || is_listed(item) ||
                         (item.section->purpose <= Purpose::parts && item.is_counted);
      if (item.typed && !is_listed(item)) first_mentions_.try_emplace(key_of(item), &item);
    }
    const bool has_typed = has_listed_ || !first_mentions_.empty();
    for (const Item& item : draft.items) {
      if (!first_mentions_.empty() && (is_sound_row(item) || is_listed(item))) first_mentions_[key_of(item)] = &item;
      if (has_typed && is_sound_row(item)) sizes_of_rows_.insert(key_of(item));
      if (has_typed && is_sound_row(item)) lines_of_rows_.insert(item.line);
    }
  }

  void find_objections(const Item& item, std::vector<Objection>& objections) const {
    const auto object = [&](Issue issue, int weight, std::string value = "") {
      objections.push_back({{issue, item.line, {std::move(value)}}, weight});
    };
    if (draft_.outline.unknown_keys.contains(item.line)) object(Issue::unknown_key, likely, item.row->cell(0));
    if (const auto mark = draft_.marks.find(item.line); mark != draft_.marks.end())
      object(mark->second == RowMark::hidden       ? Issue::hidden_row
             : mark->second == RowMark::struck_out ? Issue::struck_row
                                                   : Issue::merged_row,
             likely);
    if (item.is_literal()) return;
    if (item.row != nullptr && (item.row->cell(0).starts_with("# ") || item.row->cell(0).starts_with("//")))
      object(Issue::commented_row, likely);
    if (draft_.options.stock) return;
    const bool is_set_aside = item.section->purpose > Purpose::stock ||
                              (item.typed && item.section->purpose == Purpose::stock && item.typed->is_in_prose);
    if (has_plain_items_ && is_set_aside)
      object(Issue::other_section, is_plainly_bought(item) ? certain : likely, item.section->title);
    if (const int weight = weight_as_hardware(item)) object(Issue::hardware, weight, item.description());
    if (item.remark_words.mentions(Word::withdrawn) && item.remark.size() <= longest_status)
      object(Issue::withdrawn, possible, item.remark);
    if (item.label_words.mentions(Word::offcut) && !item.label_words.mentions(Word::furniture) && !item.is_stock &&
        !item.typed)
      object(Issue::leftover, likely, item.description());
    const bool comes_before_cut_list = item.section->purpose == Purpose::unknown && item.line < first_under_title_ &&
                                       first_under_title_ < std::numeric_limits<int>::max();
    if (comes_before_cut_list && (has_size_of_a_sheet(item) || has_length_of_stock(item)))
      object(Issue::stock_in_text, item.typed ? certain : likely, item.text());
    if (item.typed && tells_of_stock(item)) object(Issue::stock_in_text, certain, item.text());
    if (item.typed) {
      const int weight = weight_as_mere_text(item);
      object(weight < 0 ? Issue::listed_size : Issue::size_in_text, weight, item.text());
    }
    if (item.is_round && !has_words_of_a_bar(item))
      object(Issue::round_part, possible, item.part.label.empty() ? item.description() : in_quotes(item.part.label));
  }

 private:
  // It is a sheet, a stick of timber, or something that its label calls hardware.
  static bool is_plainly_bought(const Item& item) {
    const Purpose purpose = item.section->purpose;
    return item.sizes.size() < 2 || purpose == Purpose::overall || has_size_of_a_sheet(item) ||
           has_words_of_a_bar(item) || is_lumber_section(item.sizes[0].measure, item.sizes[1].measure) ||
           (item.typed && item.typed->is_in_prose) ||
           item.label_words.mentions({Word::fasteners, Word::not_a_part, Word::a_sheet}) ||
           (purpose == Purpose::hardware && !item.has_column(Role::width));
  }

  static int weight_as_hardware(const Item& item) {
    if (!item.label_words.mentions(Word::fasteners) || has_words_of_a_bar(item)) return 0;
    // "Hinge plate" and "screw strip" are named after what they carry.
    const Tokens words(item.part.label);
    for (int at = 0; at < words.size(); ++at) {
      const Token& next = words[at + 1];
      if (words[at].has(Word::fasteners) && !words[at].text.ends_with('s') && next.is(TokenKind::word) &&
          !next.has({Word::connective, Word::fasteners}) && item.sizes.size() > 1)
        return 0;
    }
    const bool is_small = std::any_of(item.sizes.begin(), item.sizes.end(),
                                      [](const Size& it) { return in_millimetres(it.measure) <= 12 * one_unit; }) &&
                          item.sizes.size() < 3;
    if (item.label_words.mentions({Word::furniture, Word::sheet_material}))
      return is_small && item.typed && !item.label_words.mentions(Word::furniture) ? certain : 0;
    return is_small || item.sizes.size() < 2 ? certain : likely;
  }

  bool tells_of_stock(const Item& item) const {
    const Meanings& words = item.label_words;
    if (item.section->purpose == Purpose::stock) return false;
    if (words.means(Word::stock) || folded(item.part.label).starts_with("stock")) return true;
    const bool is_mentioned = item.typed->is_in_prose || item.typed->is_in_title || last_row_ > 0;
    if (has_size_of_a_sheet(item))
      return words.mentions(Word::a_sheet) || (is_mentioned && !words.mentions(Word::furniture));
    return is_mentioned && !item.is_counted && words.mentions(Word::a_sheet) &&
           !words.mentions({Word::furniture, Word::description});
  }

  // Adds up what speaks for and against a typed size being a part.
  int weight_as_mere_text(const Item& item) const {
    const TypedSize& typed = *item.typed;
    const Phrase& phrase = typed.phrase;
    const bool is_wordy_length =
        item.sizes.size() == 1 && !item.is_counted && phrase.word_count > 4 && !has_words_of_a_bar(item);
    const bool is_line = !typed.is_in_prose && !is_wordy_length && (!typed.is_in_title || item.is_counted);
    const bool is_instruction = item.is_counted && phrase.speaks_of_cutting;
    const bool is_beside_table = last_row_ > 0;
    const bool is_bare_above_bare_rows =
        is_beside_table && phrase.word_count == 0 && draft_.outline.tables[0].heading_line == 0;
    const bool is_length = item.sizes.size() == 1;
    const auto first = first_mentions_.find(key_of(item));
    const bool repeats = is_line ? sizes_of_rows_.contains(key_of(item)) && !item.is_counted
                                 : first != first_mentions_.end() && first->second != &item &&
                                       (is_beside_table || (!is_instruction && (has_listed_ || !item.is_counted)));
    std::vector<Measure> measures;
    for (const Size& size : item.sizes) measures.push_back(size.measure);
    const auto evidence = std::to_array<std::pair<bool, int>>({
        {is_line, -20},
        {item.is_counted, -8},
        {is_line && phrase.word_count == 0, -8},
        {phrase.speaks_of_cutting, -5},
        {item.label_words.mentions(Word::furniture), -5},
        {typed.is_in_prose && phrase.word_count <= 14 && (is_beside_table || has_listed_), -5},
        {is_length && has_words_of_a_bar(item), -8},
        {typed.sizes_in_line > 2 && !is_length && !is_beside_table, -8},
        {typed.lead.mentions({Word::total, Word::supplies, Word::overall, Word::remark}) ||
             typed.lead.means(Word::stock),
         item.is_counted && !is_beside_table ? 30 : 45},
        {is_beside_table, is_line ? 27 : 21},
        {is_beside_table && item.line < first_row_ && !item.is_counted && !is_bare_above_bare_rows, 15},
        {!is_beside_table && has_listed_ && !is_line && !typed.is_in_title, is_instruction ? 6 : 16},
        {repeats, 25},
        {typed.is_in_prose && phrase.speaks_of_buying, 25},
        {typed.is_in_title, typed.line->plain.heading_level == 0 && phrase.speaks_of_cutting &&
                                    item.sizes.size() == 2 && !item.label_words.mentions(Word::furniture)
                                ? 14
                                : 32},
        {phrase.is_beside_detail, 22},
        {(item.label_words.mentions(Word::overall) && !item.is_counted) || item.label_words.mentions(Word::total) ||
             (is_length && item.label_words.mentions({Word::kerf, Word::not_a_part})),
         45},
        {is_box(measures) && !item.is_counted, 28},
        {phrase.size.lacks_times_signs && phrase.word_count > 0 && has_times_signs_, 15},
        {is_length && !is_line, item.is_counted                                                 ? 8
                                : phrase.label_words.mentions({Word::description, Word::piece}) ? 3
                                                                                                : 28},
        {is_length && (is_beside_table || (has_listed_ && !is_line)), 22},
    });
    int weight = 0;
    for (const auto& [holds, points] : evidence) weight += holds ? points : 0;
    // A line between two rows may be a row that was not understood.
    if (lines_of_rows_.contains(item.line - 1) && lines_of_rows_.contains(item.line + 1) && !typed.is_in_title)
      weight = std::min(weight, certain - 1);
    // A table is the list, so nothing beside it is cut without a question, and only what looks like a row is cut at
    // all.
    const bool is_like_a_row = is_line && !is_length && !phrase.size.lacks_times_signs &&
                               (item.is_counted ? typed.line->plain.is_item : phrase.word_count == 0);
    return is_beside_table ? std::max(weight, is_like_a_row ? 1 - certain : likely) : weight;
  }

  const Draft& draft_;
  int first_row_ = std::numeric_limits<int>::max();
  int last_row_ = 0;
  // This is the first line of a part under a title such as "Cut list".
  int first_under_title_ = std::numeric_limits<int>::max();
  bool has_listed_ = false;
  bool has_times_signs_ = false;
  bool has_plain_items_ = false;
  std::map<SizeKey, const Item*> first_mentions_;
  std::set<SizeKey> sizes_of_rows_;
  std::set<int> lines_of_rows_;
};

// These need no weighing.
void drop_rows_that_say_so(Draft& draft) {
  std::vector<bool> enabled_if_empty;
  for (const Table& table : draft.outline.tables) enabled_if_empty.push_back(empty_says_yes(table, Role::enabled));
  const auto reason_for = [&](const Item& item) -> std::optional<Diagnostic> {
    const LineAnswer answer = draft.decisions.answer_for(item.line);
    if (answer == LineAnswer::skip) return Diagnostic{Issue::skipped, item.line};
    if (answer != LineAnswer::none || item.typed) return std::nullopt;
    const auto is_empty = [&](Role role) { return is_blank(item.cell(role)); };
    if (item.sizes.empty() && is_empty(Role::size) && std::all_of(side_roles.begin(), side_roles.end(), is_empty))
      return Diagnostic{Issue::no_size, item.line, {item.part.label.empty() ? item.text() : item.part.label}};
    if (!read_flag(item, Role::enabled, enabled_if_empty[item.table->index]) || read_flag(item, Role::disabled, false))
      return Diagnostic{Issue::switched_off, item.line};
    if (mentions(item.cell(Role::kind), Word::not_a_part))
      return Diagnostic{Issue::other_type, item.line, {item.cell(Role::kind)}};
    return std::nullopt;
  };
  std::erase_if(draft.items, [&](const Item& item) {
    std::optional<Diagnostic> reason = reason_for(item);
    if (reason) draft.decisions.leave_out(*reason);
    return reason.has_value();
  });
}

// A title sets rows apart only from other rows. A lone table is what the user says that it is.
void mark_stock(Draft& draft) {
  const auto is_called_stock = [](const Item& item) {
    const Meanings type = meanings_of(item.cell(Role::kind));
    const bool is_marked = flag_in(item.cell(Role::kind)) == true &&
                           mentions(item.table->columns[item.table->column_of(Role::kind)].heading, Word::stock);
    return is_marked || (item.table != nullptr && item.table->is_stock) || item.section->purpose == Purpose::stock ||
           type.means(Word::stock) || type.means(Word::offcut);
  };
  for (Item& item : draft.items) item.is_stock = is_called_stock(item);
  const auto is_wanted = [&](const Item& item) {
    return draft.options.stock ? item.is_stock : !item.is_stock && item.section->purpose <= Purpose::parts;
  };
  const bool titles_tell = std::any_of(draft.items.begin(), draft.items.end(), is_wanted);
  // Where no row of a stock list is called a part, "bar" beside "sheet" is another form of stock.
  const bool kinds_are_forms =
      draft.options.stock && std::none_of(draft.items.begin(), draft.items.end(), [](const Item& it) {
        return mentions(it.cell(Role::kind), Word::description);
      });
  for (Item& item : draft.items) {
    if (!titles_tell || (kinds_are_forms && !item.cell(Role::kind).empty())) item.is_stock = draft.options.stock;
    if (const LineAnswer answer = draft.decisions.answer_for(item.line); answer != LineAnswer::none)
      item.is_stock = answer == LineAnswer::stock;
  }
}

Diagnostic about_missing_side(const Item& item) {
  for (const Role side : side_roles) {
    if (item.has_column(side) && !attempts_a_number(item.cell(side)))
      return item.about_cell(item.cell(side).empty() ? Issue::empty_side : Issue::no_length, side);
  }
  return item.about_cell(Issue::no_size_in_cell, item.has_column(Role::size) ? Role::size : Role::length);
}

// One length is a bar, or a panel whose other side is missing.
void settle_lone_lengths(Draft& draft) {
  const auto is_panel = [](const Item& item) { return item.sizes.size() > 1 || item.is_round; };
  const bool has_panels = std::any_of(draft.items.begin(), draft.items.end(), is_panel);
  std::erase_if(draft.items, [&](const Item& item) {
    if (item.sizes.size() > 1 || (item.is_round && !has_words_of_a_bar(item))) return false;
    if (item.sizes.size() == 1 && item.is_stock && means(item.cell(Role::kind), Word::roll)) return false;
    const bool is_wanted = draft.decisions.answer_for(item.line) != LineAnswer::none;
    const bool may_be_bar = item.sizes.size() == 1 && (item.typed || item.sizes[0].side == Role::length ||
                                                       item.sizes[0].side == Role::ignored || has_words_of_a_bar(item));
    if (!may_be_bar && !item.typed && (is_wanted || !has_panels)) throw Refusal(about_missing_side(item));
    if (is_wanted) return false;
    const MaterialWords* material = item.cell_material != nullptr ? item.cell_material : item.own_material.get();
    const bool is_of_sheet =
        material != nullptr && material->is_sheet && !material->is_bar && (material->thickness > 0 || item.thickness);
    const bool has_no_other_side = item.typed ? !has_panels : !gives_rectangles(item.table->columns);
    const int weight = has_words_of_a_bar(item) || (has_no_other_side && !is_of_sheet) ? certain : has_panels ? 0 : 1;
    const Diagnostic question{may_be_bar ? Issue::one_side : Issue::no_side, item.line, {item.text()}};
    if (draft.decisions.decide(question, may_be_bar ? std::vector<Claim>{{"bar", weight}} : std::vector<Claim>()) ==
            "bar" &&
        may_be_bar)
      return false;
    draft.decisions.leave_out(question);
    return true;
  });
}

}  // namespace

void sift_by_words(Draft& draft) {
  drop_rows_that_say_so(draft);
  mark_stock(draft);
  const WordSifter sifter(draft);
  sift(draft, [&](const Item& item, std::vector<Objection>& objections) { sifter.find_objections(item, objections); });
  settle_lone_lengths(draft);
  for (const Item& item : draft.items) {
    if (item.fault) throw Refusal(*item.fault);
  }
}

}  // namespace lowline::reader
