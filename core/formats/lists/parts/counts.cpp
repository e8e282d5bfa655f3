#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/parts/stages.hpp"
#include "core/formats/lists/words/cells.hpp"

namespace lowline::reader {
namespace {

void set_quantity(Item& item, std::int64_t pieces) {
  if (pieces > max_pieces) throw Refusal({Issue::list_over_limit, item.line, {std::to_string(max_pieces) + " pieces"}});
  item.part.quantity = static_cast<int>(pieces);
  item.is_counted = true;
}

// "1,000" is one piece or a thousand.
Length value_of_count(const Item& item, Role role, const Measure& measure, Draft& draft) {
  if (measure.doubtful == DecimalMark::unknown) return measure.value;
  const Length thousands = std::min(measure.value, max_length) * 1000;
  if (draft.decimal_mark != DecimalMark::unknown)
    return draft.decimal_mark == measure.doubtful ? measure.value : thousands;
  const bool is_csv = draft.outline.separator == ',';
  if (!is_csv && measure.value % one_unit == 0) throw Refusal(item.about_cell(Issue::unclear_mark, role));
  const Length value = is_csv && measure.doubtful == DecimalMark::point ? measure.value : thousands;
  draft.decisions.note_once(item.about_cell(Issue::count_taken, role, std::to_string(value / one_unit)));
  return value;
}

// Reads a count with what people write around one, such as "4 pcs", "x5", "two" or "3 pairs".
int read_count(Item& item, Role role, Draft& draft) {
  const std::string& cell = item.cell(role);
  if (shows_an_error(cell)) throw Refusal(item.about_cell(Issue::spreadsheet_error, role));
  const std::optional<NumberInCell> number = number_in(cell);
  if (!number && meanings_of(cell).number > 0) return meanings_of(cell).number;
  if (!number || number->size.measure.unit != Unit::none) throw Refusal(item.about_cell(Issue::no_whole_number, role));
  const Length value = value_of_count(item, role, number->size.measure, draft);
  if (value < 0) throw Refusal(item.about_cell(Issue::negative_count, role));
  if (value > max_pieces * one_unit)
    throw Refusal(item.about_cell(Issue::over_limit, role, std::to_string(max_pieces) + " pieces"));
  if (value % one_unit != 0) throw Refusal(item.about_cell(Issue::no_whole_number, role));
  int count = static_cast<int>(value / one_unit);
  const Meanings& word = number->words_after;
  if (word.mentions(Word::pair))
    draft.decisions.note_once(item.about_cell(Issue::count_taken, role, std::to_string(count *= 2)));
  if (word.mentions(Word::each)) count *= count_names(item.part.label);
  const bool has_bracket = cell.find('(') != std::string::npos;
  if (number->has_other_number || number->has_other_words || (has_bracket && mentions(cell, Word::pair)))
    item.unaccounted.push_back({Issue::more_than_a_count, item.line, {cell, std::to_string(count)}});
  return count;
}

void read_count_cells(Item& item, Draft& draft) {
  const std::string& cell = item.cell(Role::quantity);
  const bool has_count = item.is_stock ? !is_blank(cell) && cell != "-1" && !means(cell, Word::unlimited)
                                       : attempts_a_number(cell) || meanings_of(cell).number > 0;
  if (has_count) set_quantity(item, read_count(item, Role::quantity, draft));
  const bool lacks_count = !item.is_counted && !item.is_stock && item.has_column(Role::quantity);
  if (lacks_count && draft.decisions.answer_for(item.line) == Decisions::LineAnswer::none)
    item.part.quantity = std::stoi(draft.decisions.decide({Issue::no_quantity, item.line}));
  if (!is_blank(item.cell(Role::sets)))
    set_quantity(item, std::int64_t{item.part.quantity} * read_count(item, Role::sets, draft));
}

// A table without a column of quantities may have them in its labels or remarks.
void take_counts_from_words(Draft& draft) {
  std::vector<std::pair<Item*, Phrase>> found;
  for (Item& item : draft.items) {
    if (item.typed || item.is_counted || item.is_stock || item.is_literal() || item.has_column(Role::quantity))
      continue;
    for (const std::string* text : {&item.part.label, &item.remark}) {
      const bool is_plain_name = text->find_first_of("x(×*") == std::string::npos && !text->empty() &&
                                 is_digit(text->back()) && !item.label_words.mentions(Word::quantity);
      if (text->empty() || is_plain_name) continue;
      Phrase phrase = read_statement(std::string_view(*text).substr(0, 200), {.names_material = true}).without_size;
      // "2 sides" counts, but "2" and "02 Side" are names.
      if (!phrase.count ||
          !(phrase.is_count_marked || (text == &item.part.label && phrase.label_words.mentions(Word::furniture) &&
                                       text->ends_with(phrase.label))))
        continue;
      if (text == &item.remark) phrase.label = item.part.label;
      found.emplace_back(&item, std::move(phrase));
      break;
    }
  }
  const auto example = std::find_if(found.begin(), found.end(), [](const auto& it) { return it.second.count != 1; });
  if (example == found.end()) return;
  const std::string words = joined({example->first->part.label, example->first->remark});
  // "Side (1)" and then "Side (2)" number two parts, while a word such as "three" or "pcs" can only count.
  const auto numbers_on = [](const auto& a, const auto& b) {
    return b.second.count == *a.second.count + 1 && (a.second.label == b.second.label || a.second.count >= 3);
  };
  const auto is_spelled_out = [](const auto& it) {
    return !has_digit(it.first->part.label) &&
           (!has_digit(it.first->remark) || it.first->remark_words.mentions(Word::piece));
  };
  const Claim claim =
      std::all_of(found.begin(), found.end(), is_spelled_out)
          ? Claim{"quantity", sure_lead}
          : Claim{"name", std::adjacent_find(found.begin(), found.end(), numbers_on) != found.end() ? 1 : 0};
  for (auto& [item, phrase] : found) {
    if (draft.decisions.decide({Issue::count_in_label, item->line, {words}}, {claim}) != "quantity") continue;
    item->part.label = phrase.label;
    item->label_words = meanings_of(phrase.label);
    set_quantity(*item, *phrase.count);
  }
}

void settle_pairs_and_names(Item& item, bool is_headed_pairs, Decisions& decisions) {
  const bool may_name_several = item.typed ? !item.typed->is_in_prose : !item.has_column(Role::quantity);
  const int names = may_name_several && item.label_words.mentions(Word::furniture) ? count_names(item.part.label) : 1;
  if (names > 1 && item.typed && item.typed->phrase.counts_each_name)
    set_quantity(item, std::int64_t{item.part.quantity} * names);
  const bool is_joined =
      item.label_words.mentions(Word::conjunction) || item.part.label.find_first_of("/&") != std::string::npos;
  const bool names_only_parts = names > 1 && is_joined && split_at(item.part.label, " /").size() <= 2 * names + 1;
  if (names_only_parts && !item.is_counted &&
      decisions.decide({Issue::several_names, item.line, {item.part.label}}) == "each")
    set_quantity(item, names);
  const bool is_headed = is_headed_pairs && !mentions(item.cell(Role::quantity), Word::pair);
  const bool is_told =
      item.part.quantity % 2 == 1 && (item.label_words.mentions(Word::pair) || item.remark_words.mentions(Word::pair));
  if ((is_headed || is_told) &&
      decisions.decide({is_headed ? Issue::column_of_pairs : Issue::pairs, item.line}) == "pairs")
    set_quantity(item, 2 * std::int64_t{item.part.quantity});
}

void take_sets_from_titles(Draft& draft) {
  std::map<int, std::vector<Item*>> by_title;
  for (Item& item : draft.items) {
    if (!item.is_stock && item.section->sets > 1) by_title[item.section->title_line].push_back(&item);
  }
  for (const auto& [line, items] : by_title) {
    const Section& section = *items[0]->section;
    // The title "braces (2x)" may have its size on the next line.
    // A title of only "50x" may as well be a size that was not typed to its end.
    const std::string title = folded(section.title);
    const bool has_name = std::any_of(title.begin(), title.end(), [](char it) { return is_letter(it) && it != 'x'; });
    const bool names_its_part =
        has_name && items.size() == 1 && !items[0]->is_counted && !items[0]->label_words.mentions(Word::furniture);
    const bool are_multiples =
        std::all_of(items.begin(), items.end(), [&](const Item* it) { return it->part.quantity % section.sets == 0; });
    std::int64_t pieces = 0;
    for (const Item* item : items) pieces += item->part.quantity;
    // "Six pieces:" only announces what follows.
    const Claim claim = names_its_part ? Claim{"one", sure_lead}
                        : pieces == section.sets && !mentions(section.title, Word::furniture)
                            ? Claim{"all", sure_lead}
                            : Claim{"one", are_multiples ? 0 : 1};
    if (draft.decisions.decide(
            {Issue::sets, line, {section.title, std::to_string(section.sets)}, -1, -1, "-" + std::to_string(line)},
            {claim}) == "all")
      continue;
    for (Item* item : items) set_quantity(*item, std::int64_t{item->part.quantity} * section.sets);
  }
}

}  // namespace

void settle_counts(Draft& draft) {
  std::vector<bool> is_headed_pairs;
  for (const Table& table : draft.outline.tables)
    is_headed_pairs.push_back(table.has(Role::quantity) &&
                              mentions(table.columns[table.column_of(Role::quantity)].heading, Word::pair));
  for (Item& item : draft.items)
    item.typed&& item.is_counted ? set_quantity(item, item.part.quantity) : read_count_cells(item, draft);
  take_counts_from_words(draft);
  for (Item& item : draft.items) {
    if (!item.is_stock && !item.is_literal())
      settle_pairs_and_names(item, item.table != nullptr && is_headed_pairs[item.table->index], draft.decisions);
  }
  take_sets_from_titles(draft);
  std::erase_if(draft.items, [&](const Item& item) {
    if (item.part.pieces() == 0) draft.decisions.leave_out({Issue::zero, item.line});
    return item.part.pieces() == 0;
  });
}

}  // namespace lowline::reader
