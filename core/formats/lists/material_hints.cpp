#include "core/formats/lists/material_hints.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// Past this, comparing each name with each would take too long, and they are no materials.
constexpr std::size_t most_hints = 200;
// A longer label describes the part, and a small length in it is a groove or a gap.
constexpr int most_words_of_a_label = 8;

// What the words around a row say of its material, beyond what its cells do.
struct Hint {
  MaterialWords words;
  // It stands where a material is usually given.
  bool sure = false;
};

Hint hint_for(const Entry& entry, const Outline& outline) {
  const bool has_name = !entry.material_name.empty();
  const bool has_thickness = !entry.thickness.empty() || has_digit(entry.material_name);
  if (entry.stock || entry.table->known_form || (has_name && has_thickness)) return {};
  const Section& section = outline.sections[entry.row->section];
  Hint hint{section.material, !section.material_carried_over && !section.material_from_prose};
  MaterialWords own = material_in_text(entry.part.label);
  const bool in_label = !own.empty();
  if (!in_label) own = material_in_text(entry.remark);
  // "back, 6 mm okoume" names a wood that is not known.
  const bool is_short = std::count(entry.part.label.begin(), entry.part.label.end(), ' ') < most_words_of_a_label;
  const std::string_view label = entry.part.label;
  const bool has_number_inside = has_digit(label.substr(0, label.find_last_not_of("0123456789") + 1));
  if (own.empty() && !has_thickness && is_short && has_number_inside) own = material_in_title(entry.part.label);
  // "plywood" under the title "18 mm plywood" says nothing new.
  if (own.thickness == 0) own.thickness = hint.words.thickness;
  if (!own.empty() && (hint.words.empty() || !may_be_the_same(own, hint.words))) {
    const bool sure = in_label ? entry.table->typed || !own.thickness_text.empty() : own.text == entry.remark;
    hint = {std::move(own), sure};
  }
  MaterialWords& words = hint.words;
  if (has_name)
    words = {.text = words.thickness_text, .thickness_text = words.thickness_text, .thickness = words.thickness};
  if (has_thickness) words = {.text = words.name, .name = words.name, .known_words = words.known_words};
  return hint;
}

// Gives hints that may be one material the words of the first.
void unify_hints(std::vector<Hint>& hints, Findings& findings) {
  std::map<std::string, const MaterialWords*> by_text;
  std::vector<const MaterialWords*> firsts;
  for (Hint& hint : hints) {
    if (hint.words.empty() || firsts.size() > most_hints) continue;
    const auto [known, added] = by_text.try_emplace(hint.words.text, &hint.words);
    const auto same = std::find_if(firsts.begin(), firsts.end(),
                                   [&](const MaterialWords* it) { return may_be_the_same(*it, hint.words); });
    if (added && same != firsts.end()) {
      const auto plain_name = [](const MaterialWords& it) { return words_of(folded(it.name)); };
      const Doubt doubt{"alike-materials",
                        "Are " + in_quotes((*same)->text) + " and " + in_quotes(hint.words.text) + " one material?",
                        {{"one", "One material"}, {"apart", "Keep them apart"}}};
      if (plain_name(**same) == plain_name(hint.words) || findings.ask(doubt) == "one") known->second = *same;
    }
    if (added && known->second == &hint.words) firsts.push_back(&hint.words);
    if (known->second != &hint.words) hint.words = *known->second;
  }
}

// "Plywood" beside "plywood 10 mm" is likely the same board, if only one is named so.
void complete_hints(const std::vector<Entry>& entries, std::vector<Hint>& hints, Findings& findings) {
  std::map<std::string, MaterialWords> with_thickness;
  for (const Hint& hint : hints) {
    if (hint.words.thickness > 0 && with_thickness.size() < most_hints)
      with_thickness.try_emplace(hint.words.text, hint.words);
  }
  for (std::size_t at = 0; at < hints.size(); ++at) {
    MaterialWords& words = hints[at].words;
    if (words.thickness > 0 || words.known_words.empty() || !entries[at].thickness.empty()) continue;
    const auto is_named_so = [&](const auto& it) {
      return std::includes(it.second.known_words.begin(), it.second.known_words.end(), words.known_words.begin(),
                           words.known_words.end());
    };
    const auto fuller = std::find_if(with_thickness.begin(), with_thickness.end(), is_named_so);
    if (fuller == with_thickness.end()) continue;
    Doubt doubt{"lacking-thickness",
                in_quotes(words.text) + " has no thickness. Is it " + in_quotes(fuller->first) + "?",
                {{"one", "One material"}, {"apart", "Keep them apart"}},
                {entries[at].line}};
    if (std::any_of(std::next(fuller), with_thickness.end(), is_named_so))
      std::swap(doubt.choices[0], doubt.choices[1]);
    if (findings.ask(std::move(doubt)) == "one") words = fuller->second;
  }
}

// Whether rows that their cells make one material differ in their hints.
bool tell_materials_apart(const std::vector<Entry>& entries, const std::vector<Hint>& hints) {
  std::map<std::pair<std::string_view, std::string_view>, std::string_view> hint_of;
  for (std::size_t at = 0; at < entries.size(); ++at) {
    if (entries[at].stock) continue;
    const auto [known, added] =
        hint_of.try_emplace({entries[at].material_name, entries[at].thickness}, hints[at].words.text);
    if (known->second != hints[at].words.text) return true;
  }
  return false;
}

bool confirm_hints(const std::vector<Entry>& entries, const std::vector<Hint>& hints, Findings& findings) {
  Doubt doubt{"materials", "", {{"apart", "Keep them apart"}, {"one", "It makes no difference"}}};
  std::string example;
  bool all_hinted = true;
  bool any_thickness = false;
  for (std::size_t at = 0; at < entries.size(); ++at) {
    const Hint& hint = hints[at];
    if (entries[at].stock) continue;
    all_hinted = all_hinted && !hint.words.empty();
    any_thickness = any_thickness || hint.words.thickness > 0 || (hint.sure && !hint.words.empty());
    if (hint.words.empty() || (hint.sure && hint.words.thickness > 0 && !hint.words.several)) continue;
    if (example.empty() || !hint.sure) example = hint.words.text;
    doubt.lines.push_back(entries[at].line);
  }
  const bool all_sure = std::all_of(hints.begin(), hints.end(),
                                    [](const Hint& it) { return it.words.empty() || (it.sure && !it.words.several); });
  if (doubt.lines.empty() || (all_sure && all_hinted)) return true;
  if (!all_hinted && !any_thickness) std::swap(doubt.choices[0], doubt.choices[1]);
  doubt.question = "The words beside some rows name a material, such as " + in_quotes(example) +
                   ". Are those parts of another material than the rest?";
  return findings.ask(std::move(doubt)) == "apart";
}

}  // namespace

void take_hints(std::vector<Entry>& entries, const Outline& outline, Findings& findings) {
  std::vector<Hint> hints;
  for (std::size_t at = 0; at < entries.size(); ++at) {
    Hint hint = hint_for(entries[at], outline);
    if (hint.words.empty() && hints.empty()) continue;
    // Most long lists have none, and need no room for them.
    hints.resize(at);
    hints.push_back(std::move(hint));
  }
  if (hints.empty()) return;
  unify_hints(hints, findings);
  complete_hints(entries, hints, findings);
  if (!tell_materials_apart(entries, hints) || !confirm_hints(entries, hints, findings)) return;
  for (std::size_t at = 0; at < entries.size(); ++at) {
    if (!hints[at].words.empty())
      (entries[at].material_name.empty() ? entries[at].material_name : entries[at].thickness) = hints[at].words.text;
  }
  findings.note_once("hints", "materials are taken from the titles and the words beside the parts");
}

}  // namespace lowline
