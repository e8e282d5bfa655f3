#include "core/formats/lists/materials.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <string>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/material_hints.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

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
