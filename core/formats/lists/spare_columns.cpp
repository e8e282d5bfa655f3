#include "core/formats/lists/spare_columns.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "core/formats/lists/missing_roles.hpp"
#include "core/formats/lists/scored_readings.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

using Other = HeadingGuess::Other;

// More columns of marks than this are the four edges to band.
constexpr int most_lone_flag_columns = 2;

void ask_about_sets(OpenColumns& open, int column) {
  const bool has_total = open.has(Role::quantity) && open.votes[open.column_of(Role::quantity)].guess.is_total;
  if (has_total) open.table.columns[column].role = Role::ignored;
  if (!has_total && open.has(Role::quantity) && open.profile(column).most > 1)
    open.ask(column, {Role::sets, Role::ignored});
  open.asked.insert(column);
}

// A column of cabinets beside labels such as "Side" and "Side".
void note_if_it_tells_parts_apart(OpenColumns& open, int column) {
  if (!open.has(Role::label) || open.profile(column).numeric()) return;
  std::map<std::string_view, std::string_view> first_cells;
  for (const TableRow& row : open.table.rows) {
    const std::string& label = row.cell(open.column_of(Role::label));
    if (label.empty() || row.cell(column).empty() ||
        first_cells.try_emplace(label, row.cell(column)).first->second == row.cell(column))
      continue;
    return open.findings.note_once("groups", open.table.column_name(column) +
                                                 " is not kept, so only their numbers tell the parts called " +
                                                 in_quotes(label) + " apart");
  }
}

// Its heading asks for a role that another column has won.
void account_for_rival(OpenColumns& open, int column) {
  const Role role = open.votes[column].guess.role;
  const int winner = open.column_of(role);
  if (winner < 0) return;
  const Meanings own = meanings_in(open.table.columns[column].heading);
  const Meanings other = meanings_in(open.table.columns[winner].heading);
  const bool cutting_size_won = role != Role::quantity && other.mentions(Word::to_cut) && !own.mentions(Word::to_cut);
  const bool is_finished = cutting_size_won || own.mentions(Word::finished);
  if (is_side(role) && is_finished && !own.mentions_any({Word::stock, Word::a_sheet}) &&
      open.table.columns[column].unit == open.table.columns[winner].unit)
    open.table.finished_columns[role] = column;
  if (role != Role::size && repeats_column(open.table, column, winner) && role != Role::quantity) return;
  const auto differs = [&](const TableRow& row) {
    return !row.cell(column).empty() && row.cell(column) != row.cell(winner);
  };
  if (std::none_of(open.table.rows.begin(), open.table.rows.end(), differs) ||
      own.mentions_any({Word::stock, Word::a_sheet}))
    return;
  if (role == Role::size && open.table.columns[column].unit != open.table.columns[winner].unit) return;
  if (is_finished || open.votes[winner].guess.is_total) {
    return open.findings.note_once("rival " + name_of(role), open.table.column_name(winner) + " is used, and not " +
                                                                 in_quotes(open.table.columns[column].heading));
  }
  if (role == Role::quantity) return open.ask(column, {Role::ignored, Role::quantity, Role::sets});
  open.ask(column, {Role::ignored, role});
}

Role role_for_materials(const OpenColumns& open) { return open.has(Role::material) ? Role::finish : Role::material; }

void account_for_finish(OpenColumns& open, int column) {
  // "#ff0000" is the colour of a drawing.
  if (open.table.columns[column].sample.starts_with('#') || open.has(Role::finish) || !open.splits_materials(column))
    return;
  if (open.profile(column).sentences > 0) return open.ask(column, {Role::ignored, role_for_materials(open)});
  open.ask(column, {role_for_materials(open), Role::ignored});
}

void account_for_flags(OpenColumns& open, int column) {
  const auto is_flags = [&](const ColumnVotes& it) {
    return it.guess.role == Role::ignored && it.profile.filled > 0 && it.profile.flags == it.profile.filled;
  };
  const bool varies = open.profile(column).distinct > 1 || open.profile(column).filled < std::ssize(open.table.rows);
  if (!varies || std::count_if(open.votes.begin(), open.votes.end(), is_flags) > most_lone_flag_columns) return;
  open.ask(column, {Role::ignored, Role::may_rotate, Role::grain, Role::enabled});
}

void account_for_numbers(OpenColumns& open, int column) {
  const Profile& cells = open.profile(column);
  const std::vector<int> sides = open.side_columns();
  const auto repeats = [&](int side) { return repeats_column(open.table, column, side); };
  if (cells.whole && cells.rises && (cells.counts_rows || column == 0) && open.has(Role::quantity)) return;
  if (cells.counts_rows && cells.filled >= rows_that_prove_an_index) return;
  if (open.is_area(column, -1) || open.is_area(column, open.column_of(Role::quantity)) ||
      std::any_of(sides.begin(), sides.end(), repeats))
    return;
  if (open.lacks_thickness() && cells.common_thicknesses) {
    if (cells.distinct > 1 || cells.filled < std::ssize(open.table.rows))
      return open.ask(column, {Role::thickness, Role::ignored, Role::sets});
    // The same thickness in every row changes nothing.
    if (thickness_score(cells) > quantity_score(cells) + 1) return;
  }
  if (cells.could_count() && cells.median <= largest_small_count)
    return open.ask(column, {Role::ignored, Role::sets, Role::quantity});
  if (sides.empty()) return open.ask(column, {Role::ignored, Role::thickness});
  open.ask(column,
           {Role::ignored, open.table.columns[sides[0]].role, open.table.columns[sides.back()].role, Role::thickness});
}

void account_for_text(OpenColumns& open, int column) {
  const Profile& cells = open.profile(column);
  if (cells.mostly(cells.units) && !open.has(Role::unit)) return open.ask(column, {Role::unit, Role::ignored});
  if (cells.mostly(cells.grain_words) && !open.has(Role::grain)) return open.ask(column, {Role::grain, Role::ignored});
  if (cells.mostly(cells.size_pairs) && open.has(Role::size) && !cells.repeats())
    return open.ask(column, {Role::ignored, Role::size});
  const bool like_names = cells.mostly(cells.furniture) || cells.sentences > 0 || cells.mostly(cells.size_pairs);
  const bool always_differs = cells.distinct == cells.filled && cells.filled > 4;
  if (!like_names && open.may_say_grain(column) && !open.splits_materials(column))
    return open.ask(column, {Role::ignored, Role::grain});
  if (like_names || always_differs || open.has(Role::finish) || !open.splits_materials(column))
    return open.table.remark_columns.push_back(column);
  const bool like_materials = !open.has(Role::material) && open.lacks_thickness() && cells.furniture == 0 &&
                              cells.repeats() && cells.filled == std::min(open.table.rows.size(), cells_sampled);
  if (like_materials) return open.ask(column, {Role::material, Role::ignored});
  open.ask(column, {Role::ignored, role_for_materials(open), Role::grain});
}

void account_for(OpenColumns& open, int column) {
  const HeadingGuess& guess = open.votes[column].guess;
  if (guess.other == Other::area) return open.table.area_columns.push_back(column);
  if (is_side(guess.role) || guess.role == Role::thickness || guess.role == Role::quantity || guess.role == Role::size)
    return account_for_rival(open, column);
  if (guess.other == Other::colour || guess.role == Role::material) return account_for_finish(open, column);
  if (guess.role == Role::label || guess.other == Other::remark) {
    if (!open.profile(column).numeric()) open.table.remark_columns.push_back(column);
    return;
  }
  if (guess.other == Other::harmless) note_if_it_tells_parts_apart(open, column);
  if (!open.is_unknown(column)) return;
  if (open.profile(column).flags == open.profile(column).filled) return account_for_flags(open, column);
  if (open.profile(column).numeric()) return account_for_numbers(open, column);
  account_for_text(open, column);
}

// Under "Board" or a second "Material", small numbers may be the only count that the list has.
bool may_be_the_only_count(const OpenColumns& open, int column) {
  const Profile& cells = open.profile(column);
  if (open.has(Role::quantity) || !cells.could_count() || cells.most == 1 || cells.median > largest_small_count)
    return false;
  const std::vector<TableRow>& rows = open.table.rows;
  const auto is_less = [&](const TableRow& a, const TableRow& b) {
    return number_in(a.cell(column)) < number_in(b.cell(column));
  };
  const bool numbers_the_sheets =
      number_in(rows.front().cell(column)) == 1 && std::is_sorted(rows.begin(), rows.end(), is_less);
  return !numbers_the_sheets && meanings_in(open.table.columns[column].heading).mentions(Word::material);
}

}  // namespace

void account_for_spare_columns(Table& table, const std::vector<ColumnVotes>& votes, Findings& findings) {
  OpenColumns open{table, votes, findings};
  find_missing_roles(open);
  for (int column = 0; column < open.count(); ++column) {
    if (table.columns[column].role == Role::sets && !votes[column].settled) ask_about_sets(open, column);
    if (open.is_spare(column)) account_for(open, column);
    if (open.is_spare(column) && may_be_the_only_count(open, column)) open.ask(column, {Role::ignored, Role::quantity});
  }
}

}  // namespace lowline
