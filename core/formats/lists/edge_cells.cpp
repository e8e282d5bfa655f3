#include "core/formats/lists/edge_cells.hpp"

#include <algorithm>

#include "core/formats/exports/csv.hpp"
#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/edge_words.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/profiles.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/banding.hpp"
#include "core/support/utf8.hpp"

namespace lowline {

namespace {

// Some lists mark an edge by giving its length.
constexpr double thickest_band = 50;

bool says_no_band(const std::string& cell) {
  return is_blank(cell) || cell_means(cell, Word::no) || (is_number(cell) && number_in(cell) == 0);
}

bool is_mark(const std::string& cell) {
  return cell_means(cell, Word::yes) || cell == "+" || cell == "*" || cell == "×" || cell == "•" || cell == "1.0";
}

}  // namespace

EdgeReader::EdgeReader(const Table& table, const GrainReader& grain, Findings& findings)
    : table_(table), grain_(grain), findings_(findings) {
  for (int column = 0; column < std::ssize(table.columns); ++column) {
    const Role role = table.columns[column].role;
    if (is_about_edges(role) && role != Role::band) columns_.push_back(column);
    if (is_about_edges(role) && speaks_of_shape(table.columns[column].heading)) has_headings_of_shape_ = true;
    if (!is_about_edges(role) || role > Role::edge_back) continue;
    const Profile cells = profile_of(table, column);
    has_thicknesses_ = has_thicknesses_ || (cells.most <= thickest_band && (cells.most > 1 || !cells.whole));
  }
  width_is_vertical_ =
      !columns_.empty() && findings.answer_to("grain-vertical") == "width" && !has_role(table.columns, Role::height);
}

bool EdgeReader::goes_by_shape(const Record& record) const {
  return has_headings_of_shape_ || speaks_of_shape(record.row->cell(index_of(table_.columns, Role::edges)));
}

Side EdgeReader::length_side(const Record& record, const RowSides& sides) const {
  const Side longer = sides.width > sides.height ? Side::width : Side::height;
  Side length = grain_.length_side(sides);
  if (goes_by_shape(record)) {
    if (length == Side::none || length == longer || sides.width == sides.height)
      return length == Side::none ? longer : length;
    const Doubt doubt{"edge-long",
                      "Some parts are wider than their length. Which are their long edges?",
                      {{"longer", "The longer ones"}, {"length", "Those along the length"}},
                      {record.line}};
    return findings_.ask(doubt) == "longer" ? longer : length;
  }
  // Beside a depth, the other side is the one that shows.
  if (length == Side::none && sides.of_width == Role::depth) length = Side::height;
  if (length == Side::none && sides.of_height == Role::depth) length = Side::width;
  if (length != Side::none) return length;
  const Doubt doubt{"edge-length",
                    "Edges are banded along the length, but no column is called the length. Which side is it?",
                    {{"longer", "The longer"}, {"width", "The width"}, {"height", "The height"}},
                    {record.line}};
  const std::string choice = findings_.ask(doubt);
  return choice == "longer" ? longer : choice == "width" ? Side::width : Side::height;
}

EdgeReader::Pairs EdgeReader::pairs_of(const Record& record, const RowSides& sides) const {
  const Side length = length_side(record, sides);
  const std::array upright{Edge::left, Edge::right};
  const std::array lying{Edge::bottom, Edge::top};
  return length == Side::height ? Pairs{upright, lying} : Pairs{lying, upright};
}

// A front and a back run along the length. Beside them, left and right, or bottom and top, are the other two.
Edge EdgeReader::edge_of(Role role, const Record& record, const RowSides& sides, bool has_front) const {
  const int index = static_cast<int>(role) - static_cast<int>(Role::edge_l1);
  if (role <= Role::edge_w2) return pairs_of(record, sides)[index / 2][index % 2];
  if (role >= Role::edge_front) return pairs_of(record, sides)[0][index % 2];
  return has_front ? pairs_of(record, sides)[1][index % 2] : all_edges[(index + (width_is_vertical_ ? 2 : 0)) % 4];
}

std::string EdgeReader::band_in(const std::string& cell, const std::string& marked) const {
  if (table_.known_form) return std::string(csv::unguarded(cell));
  if (says_no_band(cell)) return "";
  const bool is_thickness = has_thicknesses_ && is_number(cell);
  const bool is_length = is_number(cell) && number_in(cell) > thickest_band;
  return (is_mark(cell) && !is_thickness) || is_length ? marked : std::string(csv::unguarded(cell));
}

// "L1 W2", "2 long, 1 short", "LLW", "front" or "all round". Returns false if it is none of those.
bool EdgeReader::read_list_of_edges(const std::string& cell, const Record& record, const RowSides& sides,
                                    Edges& edges) const {
  const std::vector<EdgeTerm> terms = edge_terms(cell);
  const auto has = [&](EdgeWord word) {
    return std::any_of(terms.begin(), terms.end(), [&](const EdgeTerm& term) { return term.word == word; });
  };
  if (has(EdgeWord::other) || has(EdgeWord::band)) return false;
  for (const EdgeTerm& term : terms) {
    if (term.word == EdgeWord::all || (term.word == EdgeWord::edge && term.number_before == 4)) {
      for (const Edge edge : all_edges) edges[edge] = plain_band;
    } else if (term.word == EdgeWord::length || term.word == EdgeWord::width) {
      if (term.number_before > 2 || term.number_after > 2) return false;
      const std::array<Edge, 2> pair = pairs_of(record, sides)[term.word == EdgeWord::length ? 0 : 1];
      if (term.number_after > 0) edges[pair[term.number_after - 1]] = plain_band;
      const int count = term.number_after >= 0 ? 0 : term.number_before < 0 ? 1 : term.number_before;
      for (int marked = 0; marked < count; ++marked) edges[pair[edges[pair[0]].empty() ? 0 : 1]] = plain_band;
    } else if (term.word != EdgeWord::edge) {
      const int from_left = static_cast<int>(term.word) - static_cast<int>(EdgeWord::left);
      const auto role = static_cast<Role>(static_cast<int>(Role::edge_left) + from_left);
      edges[edge_of(role, record, sides, has(EdgeWord::front) || has(EdgeWord::back))] = plain_band;
    }
  }
  return edges.any() ||
         std::any_of(terms.begin(), terms.end(), [](const EdgeTerm& it) { return it.number_before == 0; });
}

Edges EdgeReader::read(const Record& record, const RowSides& sides) const {
  Edges edges;
  if (columns_.empty()) return edges;
  const std::string& named = record.row->cell(index_of(table_.columns, Role::band));
  const std::string marked = says_no_band(named) ? std::string(plain_band) : named;
  const bool has_front = has_role(table_.columns, Role::edge_front) || has_role(table_.columns, Role::edge_back);
  for (const int column : columns_) {
    const Role role = table_.columns[column].role;
    const std::string& cell = record.row->cell(column);
    const std::string band = band_in(cell, marked);
    if (band.empty()) continue;
    if (shows_an_error(cell)) refuse_value(record.place(role), cell, "is an error of the spreadsheet, not a band");
    if (role <= Role::edge_back) {
      edges[edge_of(role, record, sides, has_front)] = band;
      continue;
    }
    Edges listed;
    const std::string count = is_mark(cell) ? "1" : cell;
    const std::string list = role == Role::edges ? cell : count + (role == Role::length_edges ? " L" : " W");
    if (!read_list_of_edges(list, record, sides, listed)) {
      findings_.note_once("edges", record.place(role) + ": " + in_quotes(cell) +
                                       " does not say which edges are banded, so such rows have none marked");
      continue;
    }
    for (const Edge edge : all_edges) edges[edge] = listed[edge].empty() || !edges[edge].empty() ? edges[edge] : marked;
  }
  return edges;
}

}  // namespace lowline
