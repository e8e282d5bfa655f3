#include "core/formats/lists/materials.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <string>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// Past this, comparing each name with each would take too long, and they are no materials.
constexpr std::size_t most_hints = 200;
// A longer label describes the part, and a small length in it is a groove or a gap.
constexpr int most_words_of_a_name = 8;

// A value that is written only where it changes holds for the empty cells below it.
void fill_down(std::vector<Entry>& entries, Role role, std::string Entry::* cell, Findings& findings) {
  for (auto begin = entries.begin(); begin != entries.end();) {
    const auto end = std::find_if(begin, entries.end(), [&](const Entry& it) { return it.table != begin->table; });
    const std::span<Entry> rows(&*begin, end - begin);
    begin = end;
    const Table& table = *rows[0].table;
    const auto repeats = [&](const Entry& a, const Entry& b) { return !(a.*cell).empty() && a.*cell == b.*cell; };
    if (table.typed || table.known_form || !has_role(table.columns, role) || (rows[0].*cell).empty() ||
        std::adjacent_find(rows.begin(), rows.end(), repeats) != rows.end())
      continue;
    Doubt doubt{"empty-" + name_of(role),
                "Some rows have no " + name_of(role) + ". Is it that of the row above?",
                {{"above", "Yes, as above"}, {"none", "No, they have none"}}};
    for (const Entry& entry : rows) {
      if ((entry.*cell).empty() && !entry.stock) doubt.lines.push_back(entry.line);
    }
    if (doubt.lines.empty() || findings.ask(doubt) != "above") continue;
    for (std::size_t at = 1; at < rows.size(); ++at) {
      if ((rows[at].*cell).empty() && !rows[at].stock) rows[at].*cell = rows[at - 1].*cell;
    }
  }
}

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
  const bool is_short = std::count(entry.part.label.begin(), entry.part.label.end(), ' ') < most_words_of_a_name;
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

// A title between the rows that is not understood may name a material.
void ask_about_titles(std::vector<Entry>& entries, const Outline& outline, Findings& findings) {
  std::set<int> sections;
  for (const Entry& entry : entries) {
    if (!entry.stock && entry.material_name.empty()) sections.insert(entry.row->section);
  }
  Doubt doubt{"titles", "", {{"groups", "No, they only group the parts"}, {"materials", "Yes, keep them apart"}}};
  for (const int index : sections) {
    const Section& section = outline.sections[index];
    if (section.understood) continue;
    if (doubt.lines.empty())
      doubt.question = "Do titles such as " + in_quotes(section.title) + " name the material of the parts below them?";
    doubt.lines.push_back(section.line);
  }
  if (sections.size() < 2 || doubt.lines.empty() || findings.ask(std::move(doubt)) == "groups") return;
  for (Entry& entry : entries) {
    if (!entry.stock && entry.material_name.empty()) entry.material_name = outline.sections[entry.row->section].title;
  }
}

// The text around a list may name two boards, and not say which part is of which.
void ask_about_materials_in_prose(const std::vector<Entry>& entries, const Outline& outline, Findings& findings) {
  const auto has_own = [](const Entry& it) { return !it.part.material.empty(); };
  if (std::any_of(entries.begin(), entries.end(), has_own)) return;
  std::vector<MaterialWords> named = outline.other_materials;
  for (const Section& section : outline.sections) named.push_back(section.material);
  std::erase_if(named, [](const MaterialWords& it) { return it.thickness == 0; });
  const auto other = std::find_if(named.begin(), named.end(), [&](const MaterialWords& it) {
    return it.several || it.thickness != named[0].thickness;
  });
  if (other == named.end()) return;
  findings.ask({"materials-in-text",
                "The text names more than one thickness, as in " + in_quotes(other->text) +
                    ", but the rows do not. Are all the parts of one material?",
                {{"one", "Yes, of one"}}});
}

// "Oak" and "oak", or "18mm MDF" and "18 mm MDF".
void ask_about_spellings(std::vector<Entry>& entries, Findings& findings) {
  std::map<std::string, std::string> spelling_of;
  std::map<std::string, std::string> by_words;
  for (Entry& entry : entries) {
    std::string& material = entry.part.material;
    if (entry.table->known_form || material.empty()) continue;
    const auto [spelling, is_new] = spelling_of.try_emplace(material, material);
    if (is_new) {
      const auto [first, added] = by_words.try_emplace(words_of(folded(material)), material);
      const auto question = [&] {
        return "Are " + in_quotes(by_words[words_of(folded(material))]) + " and " + in_quotes(material) +
               " one material?";
      };
      if (!added &&
          findings.ask(
              {"spellings", question(), {{"one", "One material"}, {"apart", "Keep them apart"}}, {entry.line}}) ==
              "one")
        spelling->second = first->second;
    }
    material = spelling->second;
  }
}

// "18" beside "18mm", in a list that has no unit.
void give_thicknesses_their_unit(std::vector<Entry>& entries) {
  std::set<std::string> metric;
  for (const Entry& entry : entries) {
    if (entry.thickness.ends_with(" mm")) metric.insert(entry.thickness);
  }
  for (Entry& entry : entries) {
    if (!metric.empty() && metric.contains(entry.thickness + " mm")) entry.thickness += " mm";
  }
}

// A gap among the thicknesses would set its row apart as a material of its own.
void ask_about_missing_thicknesses(std::vector<Entry>& entries, Findings& findings) {
  const auto lacks_one = [](const Entry& it) {
    return !it.stock && !it.table->known_form && !it.table->typed && !has_digit(it.thickness) &&
           has_role(it.table->columns, Role::thickness);
  };
  if (std::none_of(entries.begin(), entries.end(), lacks_one) || findings.answer_to("empty-thickness")) return;
  std::map<std::string, std::string> first_thickness;
  for (const Entry& entry : entries) {
    if (has_digit(entry.thickness)) first_thickness.try_emplace(entry.material_name, entry.thickness);
  }
  for (Entry& entry : entries) {
    const auto usual = first_thickness.find(entry.material_name);
    if (!lacks_one(entry) || usual == first_thickness.end()) continue;
    const Doubt doubt{"missing-thickness",
                      "Some rows give no thickness. Are they as thick as the others of their material, such as " +
                          in_quotes(usual->second) + "?",
                      {{"apart", "Keep them apart"}, {"same", "As thick as the first of them"}},
                      {entry.line}};
    if (findings.ask(doubt) == "same") entry.thickness = usual->second;
  }
}

// "Oak (from the shed)" beside "Oak".
void ask_about_remarks(std::vector<Entry>& entries, Findings& findings) {
  const auto has_remark = [](const Entry& it) { return !it.table->known_form && it.material_name.ends_with(')'); };
  if (std::none_of(entries.begin(), entries.end(), has_remark)) return;
  std::set<std::pair<std::string, std::string>> materials;
  for (const Entry& entry : entries) materials.emplace(entry.material_name, entry.thickness);
  for (Entry& entry : entries) {
    if (!has_remark(entry)) continue;
    const std::string plain = entry.material_name.substr(0, entry.material_name.rfind(" ("));
    if (plain == entry.material_name || !materials.contains({plain, entry.thickness})) continue;
    const Doubt doubt{"material-remarks",
                      "Are " + in_quotes(plain) + " and " + in_quotes(entry.material_name) + " one material?",
                      {{"apart", "Keep them apart"}, {"one", "One material"}},
                      {entry.line}};
    if (findings.ask(doubt) == "one") entry.material_name = plain;
  }
}

}  // namespace

void settle_materials(std::vector<Entry>& entries, const Outline& outline, Findings& findings) {
  give_thicknesses_their_unit(entries);
  fill_down(entries, Role::material, &Entry::material_name, findings);
  fill_down(entries, Role::thickness, &Entry::thickness, findings);
  ask_about_remarks(entries, findings);
  take_hints(entries, outline, findings);
  ask_about_missing_thicknesses(entries, findings);
  ask_about_titles(entries, outline, findings);
  for (Entry& entry : entries) {
    const bool has_both = !entry.material_name.empty() && !entry.thickness.empty();
    entry.part.material = entry.material_name + (has_both ? " · " : "") + entry.thickness;
  }
  ask_about_spellings(entries, findings);
  ask_about_materials_in_prose(entries, outline, findings);
}

}  // namespace lowline
