#include "core/formats/lists/open_columns.hpp"

#include <string>
#include <tuple>
#include <utility>

#include "core/support/utf8.hpp"

namespace lowline {
namespace {

std::string words_for(Role role) {
  switch (role) {
    case Role::ignored: return "It does not matter";
    case Role::sets: return "It multiplies the quantity";
    case Role::finish: return "It tells materials apart";
    case Role::may_rotate: return "Whether a part may turn";
    case Role::may_not_rotate: return "Whether a part must not turn";
    case Role::enabled: return "Whether a part is cut";
    default: return "The " + name_of(role);
  }
}

}  // namespace

std::vector<int> OpenColumns::side_columns() const {
  std::vector<int> sides;
  for (const Role role : side_roles) {
    if (has(role)) sides.push_back(column_of(role));
  }
  return sides;
}

bool OpenColumns::is_spare(int column) const {
  return table.columns[column].role == Role::ignored && !votes[column].settled && profile(column).filled > 0 &&
         !asked.contains(column);
}

bool OpenColumns::is_unknown(int column) const {
  const HeadingGuess& guess = votes[column].guess;
  return guess.role == Role::ignored && guess.other == HeadingGuess::Other::unknown;
}

bool OpenColumns::is_area(int column, int counts) const {
  const std::vector<int> sides = side_columns();
  return sides.size() == 2 && is_area_of(table, column, sides[0], sides[1], counts);
}

bool OpenColumns::may_say_grain(int column) const {
  const Profile& cells = profile(column);
  return table.heading_line > 0 && !has(Role::grain) && cells.distinct <= 2 &&
         cells.furniture + cells.materials + cells.with_digits == 0;
}

bool OpenColumns::splits_materials(int column) const {
  std::set<std::pair<std::string_view, std::string_view>> materials;
  std::set<std::tuple<std::string_view, std::string_view, std::string_view>> with_column;
  for (const TableRow& row : table.rows) {
    const std::string& material = row.cell(column_of(Role::material));
    const std::string& thickness = row.cell(column_of(Role::thickness));
    materials.emplace(material, thickness);
    with_column.emplace(material, thickness, row.cell(column));
    if (with_column.size() > materials.size()) return true;
  }
  return false;
}

void OpenColumns::ask(int column, const std::vector<Role>& roles) {
  const Column& it = table.columns[column];
  Doubt doubt{table.topic_of(column),
              "What is " + table.column_name(column) + ", with cells such as " + in_quotes(it.sample) + "?"};
  for (const Role role : roles) doubt.choices.push_back({name_of(role), words_for(role)});
  findings.ask(std::move(doubt));
  table.columns[column].role = roles[0];
  asked.insert(column);
}

}  // namespace lowline
