#include "core/formats/lists/remarks.hpp"

#include <algorithm>
#include <string>

#include "core/formats/lists/edge_words.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/grain.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// A typed line has no cell for remarks, so they are among the words of its label.
const std::string& remark_of(const Entry& entry) { return entry.table->typed ? entry.part.label : entry.remark; }

Meanings meanings_of_remark(const Entry& entry) {
  return entry.table->typed ? meanings_in(entry.part.label) : entry.remark_meanings;
}

bool has_remark(const Entry& entry) { return !entry.stock && !entry.table->known_form && !remark_of(entry).empty(); }

void ask_about_withdrawn(std::vector<Entry>& entries, Findings& findings) {
  const auto is_withdrawn = [](const Entry& it) {
    return has_remark(it) && meanings_of_remark(it).mentions(Word::withdrawn);
  };
  const auto first = std::find_if(entries.begin(), entries.end(), is_withdrawn);
  if (first == entries.end()) return;
  ask_about_rows(entries, is_withdrawn,
                 {"withdrawn", "Some rows say " + in_quotes(remark_of(*first)) + ". Are they to be cut?",
                  "its remark says that it is not to be cut"},
                 findings);
}

void ask_about_turning(Entry& entry, Findings& findings) {
  const Meanings meanings = meanings_of_remark(entry);
  const bool denies = meanings.mentions(Word::negation);
  const bool has_grain = meanings.mentions(Word::grain) && !denies && !meanings.mentions(Word::no);
  if (!has_grain && !(meanings.mentions(Word::rotate) && denies)) return;
  const Doubt doubt{"grain-in-remarks",
                    "A remark says " + in_quotes(remark_of(entry)) + ". May such parts be turned?",
                    {{"fixed", "No, keep their direction"}, {"free", "Yes, they may turn"}},
                    {entry.line}};
  if (findings.ask(doubt) == "free") return;
  entry.part.may_rotate = false;
  const bool runs_across = has_grain && meanings.mentions(Word::cross_grain);
  entry.part.grain = runs_across ? other_side(entry.length_side) : entry.length_side;
}

void note_banding(const Entry& entry, Findings& findings) {
  if (!speaks_of_edges(remark_of(entry))) return;
  findings.note_once("edges in remarks", "line " + std::to_string(entry.line) + ": " + in_quotes(remark_of(entry)) +
                                             " is not read as edge banding; only columns of edges are");
}

}  // namespace

void settle_remarks(std::vector<Entry>& entries, Findings& findings) {
  ask_about_withdrawn(entries, findings);
  for (Entry& entry : entries) {
    if (!has_remark(entry)) continue;
    const Columns& columns = entry.table->columns;
    const bool has_own_column = has_role(columns, Role::grain) || has_role(columns, Role::may_rotate) ||
                                has_role(columns, Role::may_not_rotate);
    if (entry.part.may_rotate && !has_own_column) ask_about_turning(entry, findings);
    if (!entry.part.edges.any()) note_banding(entry, findings);
  }
}

}  // namespace lowline
