#include "core/formats/lists/counts.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "core/formats/lists/count_text.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/quantity_cell.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// With its count.
constexpr std::size_t most_words_of_a_title = 5;

void set_quantity(Entry& entry, std::int64_t pieces) {
  if (pieces > max_pieces)
    throw InputError("line " + std::to_string(entry.line) + " is over the limit of " + std::to_string(max_pieces) +
                     " pieces");
  entry.part.quantity = static_cast<int>(pieces);
  entry.counted = true;
}

// Takes the count out of the label, or out of the remark.
std::string take_count(std::string& label, std::string remark) {
  std::string count = take_marked_count(label);
  if (count.empty()) count = take_marked_count(remark);
  std::string rest = label;
  const bool leads =
      count.empty() && !label.empty() && (is_digit(label[0]) || number_named(label.substr(0, label.find(' '))) > 1);
  if (leads) count = take_plain_count(rest);
  if (!leads || count.empty()) return count;
  // "2 sides" counts, but "2" and "02 Side" are names.
  const bool counts = !count.starts_with('0') && meanings_in(rest).mentions(Word::furniture);
  if (counts) label = rest;
  return counts ? count : "";
}

void take_counts_from_labels(std::vector<Entry>& entries, Findings& findings) {
  struct Found {
    Entry* entry;
    std::string label;
    int count;
  };
  std::vector<Found> found;
  for (Entry& entry : entries) {
    if (entry.counted || entry.stock || entry.table->typed || entry.table->known_form ||
        has_role(entry.table->columns, Role::quantity))
      continue;
    std::string label = entry.part.label;
    const std::string count = take_count(label, entry.remark);
    if (!count.empty()) found.push_back({&entry, without_punctuation(label), std::stoi(count)});
  }
  const auto example = std::find_if(found.begin(), found.end(), [](const Found& it) { return it.count != 1; });
  if (example == found.end()) return;
  const Entry& entry = *example->entry;
  Doubt doubt{"counts-in-labels",
              "There is no column of quantities. Is the number in " +
                  in_quotes(without_punctuation(entry.part.label + " " + entry.remark)) + " one?",
              {{"quantity", "Yes, a quantity"}, {"name", "No, part of the name"}}};
  for (const Found& each : found) doubt.lines.push_back(each.entry->line);
  // "Side (1)" and then "Side (2)" number two parts.
  const auto numbers_on = [](const Found& a, const Found& b) {
    return b.count == a.count + 1 && (a.label == b.label || a.count >= 3);
  };
  if (std::adjacent_find(found.begin(), found.end(), numbers_on) != found.end())
    std::swap(doubt.choices[0], doubt.choices[1]);
  if (findings.ask(std::move(doubt)) != "quantity") return;
  for (Found& each : found) {
    each.entry->part.label = std::move(each.label);
    set_quantity(*each.entry, each.count);
    if (each.count == 0) findings.leave_out(each.entry->line, "its quantity is 0");
  }
  std::erase_if(entries, [](const Entry& it) { return !it.stock && it.part.quantity == 0; });
}

void take_sets_from_titles(std::vector<Entry>& entries, const Outline& outline, Findings& findings) {
  std::map<int, std::vector<Entry*>> by_section;
  for (Entry& entry : entries) {
    if (!entry.stock && outline.sections[entry.row->section].sets > 1) by_section[entry.row->section].push_back(&entry);
  }
  for (const auto& [index, rows] : by_section) {
    const Section& section = outline.sections[index];
    const int sets = section.sets;
    // "braces (2x)", and the size on the next line.
    const bool names_its_row = rows.size() == 1 && !rows[0]->counted &&
                               split_at(section.title, " ").size() <= most_words_of_a_title &&
                               !meanings_in(rows[0]->part.label).mentions(Word::furniture);
    if (names_its_row) {
      set_quantity(*rows[0], sets);
      continue;
    }
    Doubt doubt{"sets-" + std::to_string(section.line),
                "The title " + in_quotes(section.title) + " has a count. Are the quantities below it for all " +
                    std::to_string(sets) + ", or for one?",
                {{"all", "For all"}, {"one", "For one: multiply them"}},
                {section.line}};
    const bool are_multiples =
        std::all_of(rows.begin(), rows.end(), [&](const Entry* it) { return it->part.quantity % sets == 0; });
    // "Shelf, as the top but 20 narrower x2" is a part of its own.
    const bool is_a_part = rows[0]->table->typed && split_at(section.title, " ").size() > most_words_of_a_title;
    if (!are_multiples && !is_a_part) std::swap(doubt.choices[0], doubt.choices[1]);
    if (findings.ask(std::move(doubt)) == "all") continue;
    for (Entry* entry : rows) set_quantity(*entry, std::int64_t{entry->part.quantity} * sets);
  }
}

bool mentions_pairs(const std::string& text) { return meanings_in(text).mentions(Word::pair); }

// Its column is headed "Pairs", or the words beside an odd number speak of a pair.
void ask_about_pairs(std::vector<Entry>& entries, Findings& findings) {
  std::map<const Table*, bool> headed_tables;
  for (Entry& entry : entries) {
    if (entry.stock || entry.table->known_form) continue;
    const int column = index_of(entry.table->columns, Role::quantity);
    const auto [table, is_new] = headed_tables.try_emplace(entry.table);
    if (is_new) table->second = column >= 0 && mentions_pairs(entry.table->columns[column].heading);
    const bool headed = table->second && !counts_pairs(entry.row->cell(column));
    const bool told = entry.part.quantity % 2 == 1 &&
                      (mentions_pairs(entry.part.label) || entry.remark_meanings.mentions(Word::pair));
    if (!headed && !told) continue;
    Doubt doubt{headed ? "column-of-pairs" : "pairs",
                "The list speaks of pairs. Does the quantity count pieces, or pairs of them?",
                {{"pieces", "Pieces"}, {"pairs", "Pairs: double it"}},
                {entry.line}};
    if (headed) std::swap(doubt.choices[0], doubt.choices[1]);
    if (findings.ask(std::move(doubt)) == "pairs") set_quantity(entry, 2 * std::int64_t{entry.part.quantity});
  }
}

}  // namespace

void settle_counts(std::vector<Entry>& entries, const Outline& outline, Findings& findings) {
  take_counts_from_labels(entries, findings);
  ask_about_pairs(entries, findings);
  take_sets_from_titles(entries, outline, findings);
}

}  // namespace lowline
