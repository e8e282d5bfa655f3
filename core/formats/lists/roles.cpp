#include "core/formats/lists/roles.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/column_votes.hpp"
#include "core/formats/lists/edge_columns.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/scored_readings.hpp"
#include "core/formats/lists/spare_columns.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr std::size_t longest_sample = 60;

std::vector<std::string> headings_of(const Table& table) {
  std::vector<std::string> headings;
  for (const Column& column : table.columns) headings.push_back(column.heading);
  return headings;
}

void join_tables_with_same_headings(std::vector<Table>& tables) {
  std::vector<Table> kept;
  for (Table& table : tables) {
    if (table.rows.empty() && tables.size() > 1) continue;
    const auto same = std::find_if(kept.begin(), kept.end(), [&](const Table& it) {
      return table.heading_line > 0 && headings_of(it) == headings_of(table);
    });
    if (same == kept.end()) {
      if (!kept.empty() && table.topic_suffix.empty())
        table.topic_suffix = "-of-table-" + std::to_string(kept.size() + 1);
      kept.push_back(std::move(table));
      continue;
    }
    std::move(table.rows.begin(), table.rows.end(), std::back_inserter(same->rows));
    std::move(table.totals.begin(), table.totals.end(), std::back_inserter(same->totals));
  }
  tables = std::move(kept);
}

// Where commas or spaces separate the cells, one too many is a split number or label: records.cpp deals with that.
void add_columns_without_headings(Table& table, char separator, const ListOptions& options) {
  const bool splits_cells = separator == ',' || separator == ' ';
  std::size_t columns = std::max(table.columns.size(), table.topic_suffix.empty() ? options.columns.size() : 0);
  if (table.heading_line == 0 || !splits_cells) {
    for (const TableRow& row : table.rows) columns = std::max(columns, row.cells.size());
  }
  table.columns.resize(columns);
}

void take_samples(Table& table) {
  for (std::size_t at = 0; at < std::min(table.rows.size(), cells_sampled); ++at) {
    const std::vector<std::string>& cells = table.rows[at].cells;
    for (std::size_t column = 0; column < std::min(cells.size(), table.columns.size()); ++column) {
      std::string& sample = table.columns[column].sample;
      if (sample.empty()) sample = cells[column].substr(0, cells[column].find(' ', longest_sample));
    }
  }
}

Role role_named(std::string_view name, const std::string& topic) {
  const auto found = std::find(role_names.begin(), role_names.end(), name);
  if (found == role_names.end()) refuse_value("--answer " + topic, name, "is not the role of a column");
  return static_cast<Role>(found - role_names.begin());
}

void take_answers(Table& table, std::vector<ColumnVotes>& votes, const ListOptions& options, Findings& findings) {
  std::vector<Role> all = table.topic_suffix.empty() ? options.columns : std::vector<Role>();
  const std::string topic = "columns" + table.topic_suffix;
  const std::string answer = findings.answer_to(topic).value_or("");
  const bool given_whole = !all.empty();
  if (!given_whole) {
    for (const std::string_view name : split_at(answer, ",")) all.push_back(role_named(name, topic));
  }
  for (std::size_t column = 0; !all.empty() && column < table.columns.size(); ++column) {
    table.columns[column].role = column < all.size() ? all[column] : Role::ignored;
    // The question that this answers was about the numbers alone.
    votes[column].settled = given_whole || votes[column].profile.numeric();
  }
  for (int column = 0; column < std::ssize(table.columns); ++column) {
    const std::optional<std::string> name = findings.answer_to(table.topic_of(column));
    if (!name) continue;
    const Role role = role_named(*name, table.topic_of(column));
    for (int other = 0; other < std::ssize(table.columns); ++other) {
      if (table.columns[other].role != role || role == Role::trim || role == Role::ignored) continue;
      table.columns[other].role = Role::ignored;
      votes[other].settled = true;
    }
    table.columns[column].role = role;
    votes[column].settled = true;
  }
}

int column_of_size_pairs(const Table& table, const std::vector<ColumnVotes>& votes) {
  int best = -1;
  for (int column = 0; column < std::ssize(votes); ++column) {
    const Profile& cells = votes[column].profile;
    const Role role = table.columns[column].role;
    const bool is_free = role == Role::ignored || role == Role::label || role == Role::size || role == Role::material;
    if (!is_free || votes[column].settled || !cells.mostly(cells.size_pairs)) continue;
    // A material's size is most often that of its stock.
    const bool is_last_resort = role == Role::material;
    if (is_last_resort && (best >= 0 || count_sides(table.columns) > 0)) continue;
    if (best < 0 || table.columns[best].role == Role::material || cells.distinct > votes[best].profile.distinct)
      best = column;
  }
  return best;
}

void infer_rectangles(Table& table, std::vector<ColumnVotes>& votes, Findings& findings) {
  const int pairs = column_of_size_pairs(table, votes);
  if (pairs >= 0) {
    table.columns[pairs].role = Role::size;
  } else {
    infer_sides(table, votes, findings);
  }
}

// Its first column holds the headings.
bool runs_across(const Table& table) {
  const auto names_a_side = [](const TableRow& row) {
    return is_side(read_headings({row.cell(0)})[0].role) && row.cell(0).size() > 1;
  };
  return table.rows.size() <= Record().cells.size() &&
         std::count_if(table.rows.begin(), table.rows.end(), names_a_side) >= 2;
}

bool may_hold_parts(const Outline& outline, const Table& table) {
  return std::any_of(table.rows.begin(), table.rows.end(),
                     [&](const TableRow& row) { return outline.sections[row.section].purpose <= Purpose::parts; });
}

// Of a table whose headings give no rectangles, beside one whose headings do.
void settle_further_table(const Outline& outline, Table& table, std::vector<ColumnVotes>& votes, Findings& findings) {
  if (!may_hold_parts(outline, table) || runs_across(table)) return;
  Table tried = table;
  std::vector<ColumnVotes> tried_votes = votes;
  Findings unheard;
  infer_rectangles(tried, tried_votes, unheard);
  const int line = table.heading_line > 0 ? table.heading_line : table.rows[0].line;
  Doubt doubt{"table" + table.topic_suffix, "", {{"skip", "Leave it out"}}, {line}};
  if (gives_rectangles(tried.columns)) {
    doubt.question =
        "A further table has numbers, but no headings for a width and a length. Does it hold parts to cut?";
    doubt.choices.push_back({"cut", "Cut them"});
  } else if (count_sides(table.columns) == 1 && has_role(table.columns, Role::quantity)) {
    doubt.question =
        "A table gives only one side of its parts, so Lowline cannot lay them out. Is it right to leave it out?";
  } else {
    return;
  }
  if (findings.ask(std::move(doubt)) == "cut") infer_rectangles(table, votes, findings);
}

void refuse_double_roles(const Columns& columns) {
  for (const Column& column : columns) {
    const auto same = [&](const Column& other) { return other.role == column.role; };
    const bool is_single = column.role != Role::ignored && column.role != Role::trim;
    if (is_single && std::count_if(columns.begin(), columns.end(), same) > 1)
      throw InputError("two columns are given as " + name_of(column.role));
  }
}

[[noreturn]] void refuse_for_lack_of_sides(const std::vector<Table>& tables) {
  const Table& table = *std::max_element(tables.begin(), tables.end(), [](const Table& a, const Table& b) {
    return count_sides(a.columns) < count_sides(b.columns);
  });
  if (runs_across(table))
    throw InputError("the list has its headings down the first column; give each part a row, with the headings on top");
  if (count_sides(table.columns) == 0)
    throw InputError("it is not clear which columns are the width and the height: add headings, or choose the columns");
  throw InputError(has_role(table.columns, Role::width) ? "the list has a width, but no length or height column"
                                                        : "the list has no width column; a part needs two sides");
}

void note_inferred_roles(const Table& table, Findings& findings) {
  std::string roles;
  for (const Column& column : table.columns) roles += (roles.empty() ? "" : ", ") + name_of(column.role);
  const std::string cause = table.heading_line == 0 ? "there are no headings" : "the headings are unknown";
  findings.note_once("columns", cause + ", so the columns are taken as " + roles);
}

// As Lowline writes its own lists of parts and of stock.
bool is_own_form(const Table& table) {
  std::string names;
  for (const Column& column : table.columns) names += column.heading.substr(0, column.heading.find(" (")) + ",";
  return names.starts_with("width,height,quantity,label,material,rotate,") ||
         names == "width,height,quantity,material,price,offcut,grain,";
}

bool heads_stock(const Table& table) {
  return std::any_of(table.columns.begin(), table.columns.end(), [](const Column& column) {
    const Meanings meanings = meanings_in(column.heading);
    return (column.role == Role::size || is_side(column.role)) && meanings.mentions_any({Word::stock, Word::a_sheet});
  });
}

std::vector<ColumnVotes> first_roles(Table& table, char separator, const ListOptions& options, Findings& findings) {
  const bool has_roles = table.typed || table.known_form;
  if (!has_roles) add_columns_without_headings(table, separator, options);
  take_samples(table);
  if (has_roles) return {};
  std::vector<ColumnVotes> votes = vote_on_roles(table);
  find_edge_columns(table, votes, findings);
  take_answers(table, votes, options, findings);
  refuse_double_roles(table.columns);
  table.known_form = is_own_form(table);
  table.stock = heads_stock(table);
  return votes;
}

}  // namespace

void settle_roles(Outline& outline, const ListOptions& options, Findings& findings) {
  std::vector<Table>& tables = outline.tables;
  join_tables_with_same_headings(tables);
  std::vector<std::vector<ColumnVotes>> votes;
  votes.reserve(tables.size());
  for (Table& table : tables) votes.push_back(first_roles(table, outline.separator, options, findings));
  const bool any_headed = std::any_of(tables.begin(), tables.end(), [&](const Table& it) {
    return gives_rectangles(it.columns) && may_hold_parts(outline, it) && !it.stock;
  });

  for (std::size_t at = 0; at < tables.size(); ++at) {
    Table& table = tables[at];
    const bool headed = gives_rectangles(table.columns);
    if (!headed && !table.rows.empty() && any_headed) settle_further_table(outline, table, votes[at], findings);
    if (!headed && !table.rows.empty() && !any_headed && !runs_across(table))
      infer_rectangles(table, votes[at], findings);
    table.left_out = !gives_rectangles(table.columns);
    if (table.left_out) {
      const int line = table.heading_line > 0 || table.rows.empty() ? table.heading_line : table.rows[0].line;
      findings.note("the table from line " + std::to_string(line) + " is left out: it has no width and height");
      continue;
    }
    // Columns about hardware or what to buy raise no questions.
    const bool matters = !any_headed || options.stock || may_hold_parts(outline, table);
    if (!votes[at].empty() && matters) account_for_spare_columns(table, votes[at], findings);
    if (!headed) note_inferred_roles(table, findings);
  }
  const auto is_left_out = [](const Table& it) { return it.left_out; };
  if (!tables.empty() && std::all_of(tables.begin(), tables.end(), is_left_out)) refuse_for_lack_of_sides(tables);
}

}  // namespace lowline
