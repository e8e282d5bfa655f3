#include "core/formats/lists/spare_columns.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <utility>

#include "core/formats/lists/scored_readings.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

using Other = HeadingGuess::Other;

// More columns of marks than this are the four edges to band.
constexpr int most_lone_flag_columns = 2;
// Larger whole numbers are lengths or codes.
constexpr double largest_small_count = 50;
constexpr int rows_that_prove_an_index = 3;
constexpr int rows_that_suggest_codes = 4;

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

class SpareColumns {
 public:
  SpareColumns(Table& table, const std::vector<ColumnVotes>& votes, Findings& findings)
      : table_(table), votes_(votes), findings_(findings) {}

  void account() {
    if (!has(Role::quantity)) find_quantity();
    if (!has(Role::material)) find_material();
    if (has(Role::material)) ask_about_codes(column_of(Role::material));
    if (!has(Role::label)) find_label();
    for (int column = 0; column < std::ssize(votes_); ++column) {
      if (table_.columns[column].role == Role::sets && !votes_[column].settled) ask_about_sets(column);
      if (is_spare(column)) account_for(column);
    }
  }

 private:
  bool has(Role role) const { return has_role(table_.columns, role); }
  int column_of(Role role) const { return index_of(table_.columns, role); }
  const Profile& profile(int column) const { return votes_[column].profile; }
  bool is_spare(int column) const {
    return table_.columns[column].role == Role::ignored && !votes_[column].settled && profile(column).filled > 0 &&
           !asked_.contains(column);
  }
  bool is_unknown(int column) const {
    return votes_[column].guess.role == Role::ignored && votes_[column].guess.other == Other::unknown;
  }
  bool lacks_thickness() const { return !has(Role::thickness) && count_sides(table_.columns) < 3; }

  // The first role is taken. An answer never comes back from here: it has settled the column before.
  void ask(int column, const std::vector<Role>& roles) {
    const Column& it = table_.columns[column];
    Doubt doubt{table_.topic_of(column),
                "What is " + table_.column_name(column) + ", with cells such as " + in_quotes(it.sample) + "?"};
    for (const Role role : roles) doubt.choices.push_back({name_of(role), words_for(role)});
    findings_.ask(std::move(doubt));
    table_.columns[column].role = roles[0];
    asked_.insert(column);
  }

  bool is_area(int column, int count) const {
    const std::vector<int> sides = side_columns();
    return sides.size() == 2 && is_area_of(table_, column, sides[0], sides[1], count);
  }

  std::vector<int> side_columns() const {
    std::vector<int> sides;
    for (const Role role : side_roles) {
      if (has(role)) sides.push_back(column_of(role));
    }
    return sides;
  }

  // An area that is only right with this count in it.
  bool is_confirmed_by_an_area(int count) const {
    for (int column = 0; column < std::ssize(votes_); ++column) {
      if (column != count && profile(column).numeric() && is_area(column, count) && !is_area(column, -1)) return true;
    }
    return false;
  }

  bool may_count(int column) const {
    const Profile& cells = profile(column);
    const bool named = table_.columns[column].may_be_index || votes_[column].guess.may_count;
    const Role role = table_.columns[column].role;
    if (votes_[column].settled || !cells.could_count() || (role != Role::ignored && role != Role::label)) return false;
    if (cells.counts_rows && cells.filled >= rows_that_prove_an_index && (named || column < side_or_size()))
      return false;
    if (table_.columns[column].may_be_index) return true;
    // "No." or "Part" over rising numbers names the rows.
    if (named)
      return !cells.counts_rows && !(cells.rises && cells.filled >= rows_that_prove_an_index) &&
             cells.median <= largest_small_count;
    return is_unknown(column) && cells.median <= 10 * largest_small_count;
  }

  int side_or_size() const { return has(Role::size) ? column_of(Role::size) : side_columns().front(); }

  void find_quantity() {
    int best = -1;
    int rivals = 0;
    for (int column = 0; column < std::ssize(votes_); ++column) {
      if (!may_count(column)) continue;
      ++rivals;
      if (best < 0 || quantity_score(profile(column)) > quantity_score(profile(best))) best = column;
    }
    if (best < 0) return;
    const Column& column = table_.columns[best];
    const bool like_a_thickness =
        lacks_thickness() && thickness_score(profile(best)) > quantity_score(profile(best)) + 1;
    const bool plain = (column.may_be_index || table_.heading_line == 0) && !like_a_thickness &&
                       profile(best).median <= largest_small_count &&
                       !(profile(best).counts_rows && profile(best).filled > 1);
    if ((rivals == 1 && (plain || profile(best).most == 1)) || is_confirmed_by_an_area(best)) {
      table_.columns[best].role = Role::quantity;
      if (table_.heading_line > 0)
        findings_.note_once("quantity", table_.column_name(best) + " is taken as the quantity");
    } else if (like_a_thickness && !column.may_be_index) {
      ask(best, {Role::thickness, Role::quantity, Role::ignored});
    } else if (profile(best).median > largest_small_count ||
               (column.role == Role::label && profile(best).rises && profile(best).filled > 1)) {
      ask(best, {column.role, Role::quantity});
    } else if (lacks_thickness() && profile(best).common_thicknesses) {
      ask(best, {Role::quantity, Role::thickness, Role::ignored});
    } else {
      ask(best, {Role::quantity, Role::ignored});
    }
  }

  void find_material() {
    for (int column = 0; column < std::ssize(votes_); ++column) {
      const Profile& cells = profile(column);
      const bool is_kind = table_.columns[column].role == Role::kind && !votes_[column].settled;
      const bool open = is_kind || (is_spare(column) && votes_[column].guess.role != Role::label);
      const bool is_finish =
          votes_[column].guess.other != Other::unknown && votes_[column].guess.other != Other::colour;
      if (!open || is_finish || !cells.mostly(cells.materials) ||
          (cells.sentences > 0 && cells.distinct == cells.filled) || cells.mostly(cells.furniture))
        continue;
      table_.columns[column].role = Role::material;
      if (table_.heading_line > 0)
        findings_.note_once("material", table_.column_name(column) + " is taken as the material");
      return;
    }
  }

  // In a firm's software, "Material" is the article number. Taken as materials, they would each get a sheet.
  void ask_about_codes(int column) {
    const Profile& cells = profile(column);
    const bool all_differ = cells.filled >= rows_that_suggest_codes && cells.distinct == cells.filled;
    if (votes_[column].settled || !all_differ || cells.materials > 0 || !cells.mostly(cells.with_digits)) return;
    ask(column, {Role::material, has(Role::label) ? Role::ignored : Role::label});
  }

  // A few unknown words under an unknown heading.
  bool may_say_grain(int column) const {
    const Profile& cells = profile(column);
    return table_.heading_line > 0 && !has(Role::grain) && cells.distinct <= 2 &&
           cells.furniture + cells.materials + cells.with_digits == 0;
  }

  // The text that varies most.
  void find_label() {
    int best = -1;
    int texts = 0;
    for (int column = 0; column < std::ssize(votes_); ++column) {
      const Profile& cells = profile(column);
      const bool is_text = !cells.numeric() && cells.flags < cells.filled && !cells.mostly(cells.grain_words) &&
                           !cells.mostly(cells.size_pairs) && !cells.mostly(cells.units);
      if (!is_spare(column) || !is_unknown(column) || !is_text) continue;
      ++texts;
      if (best < 0 ||
          std::pair(cells.distinct, cells.furniture) > std::pair(profile(best).distinct, profile(best).furniture))
        best = column;
    }
    if (best < 0) return;
    const Profile& cells = profile(best);
    // Nothing shows these words to be names.
    const bool is_open =
        cells.furniture == 0 && (table_.heading_line > 0 || cells.distinct < cells.filled || texts > 1);
    if (is_open && !has(Role::material) && splits_materials(best)) return ask(best, {Role::label, Role::material});
    if (may_say_grain(best)) return ask(best, {Role::label, Role::grain});
    table_.columns[best].role = Role::label;
  }

  void ask_about_sets(int column) {
    const bool has_total = has(Role::quantity) && votes_[column_of(Role::quantity)].guess.is_total;
    if (has_total) table_.columns[column].role = Role::ignored;
    if (!has_total && has(Role::quantity) && profile(column).most > 1) ask(column, {Role::sets, Role::ignored});
    asked_.insert(column);
  }

  void account_for(int column) {
    const HeadingGuess& guess = votes_[column].guess;
    if (guess.other == Other::area) return table_.area_columns.push_back(column);
    if (is_side(guess.role) || guess.role == Role::thickness || guess.role == Role::quantity ||
        guess.role == Role::size)
      return account_for_rival(column);
    if (guess.other == Other::colour || guess.role == Role::material) return account_for_finish(column);
    if (guess.role == Role::label || guess.other == Other::remark) {
      if (!profile(column).numeric()) table_.remark_columns.push_back(column);
      return;
    }
    if (guess.other == Other::harmless) note_if_it_tells_parts_apart(column);
    if (!is_unknown(column)) return;
    if (profile(column).flags == profile(column).filled) return account_for_flags(column);
    if (profile(column).numeric()) return account_for_numbers(column);
    account_for_text(column);
  }

  // A column of cabinets beside labels such as "Side" and "Side".
  void note_if_it_tells_parts_apart(int column) {
    if (!has(Role::label) || profile(column).numeric()) return;
    std::map<std::string_view, std::string_view> first_cells;
    for (const TableRow& row : table_.rows) {
      const std::string& label = row.cell(column_of(Role::label));
      if (label.empty() || row.cell(column).empty() ||
          first_cells.try_emplace(label, row.cell(column)).first->second == row.cell(column))
        continue;
      return findings_.note_once("groups", table_.column_name(column) +
                                               " is not kept, so only their numbers tell the parts called " +
                                               in_quotes(label) + " apart");
    }
  }

  // Its heading asks for a role that another column has won.
  void account_for_rival(int column) {
    const Role role = votes_[column].guess.role;
    const int winner = column_of(role);
    if (winner < 0) return;
    const Meanings own = meanings_in(table_.columns[column].heading);
    const Meanings other = meanings_in(table_.columns[winner].heading);
    const bool cutting_size_won = role != Role::quantity && other.mentions(Word::to_cut) && !own.mentions(Word::to_cut);
    const bool is_finished = cutting_size_won || own.mentions(Word::finished);
    if (is_side(role) && is_finished && !own.mentions_any({Word::stock, Word::a_sheet}) &&
        table_.columns[column].unit == table_.columns[winner].unit)
      table_.finished_columns[role] = column;
    if (role != Role::size && repeats_column(table_, column, winner) && role != Role::quantity) return;
    const auto differs = [&](const TableRow& row) {
      return !row.cell(column).empty() && row.cell(column) != row.cell(winner);
    };
    if (std::none_of(table_.rows.begin(), table_.rows.end(), differs) || own.mentions_any({Word::stock, Word::a_sheet}))
      return;
    if (role == Role::size && table_.columns[column].unit != table_.columns[winner].unit) return;
    if (is_finished || votes_[winner].guess.is_total) {
      return findings_.note_once("rival " + name_of(role), table_.column_name(winner) + " is used, and not " +
                                                               in_quotes(table_.columns[column].heading));
    }
    if (role == Role::quantity) return ask(column, {Role::ignored, Role::quantity, Role::sets});
    ask(column, {Role::ignored, role});
  }

  // Whether rows that are of one material differ in this column.
  bool splits_materials(int column) const {
    std::set<std::pair<std::string_view, std::string_view>> materials;
    std::set<std::tuple<std::string_view, std::string_view, std::string_view>> with_column;
    for (const TableRow& row : table_.rows) {
      const std::string& material = row.cell(column_of(Role::material));
      const std::string& thickness = row.cell(column_of(Role::thickness));
      materials.emplace(material, thickness);
      with_column.emplace(material, thickness, row.cell(column));
      if (with_column.size() > materials.size()) return true;
    }
    return false;
  }

  Role role_for_materials() const { return has(Role::material) ? Role::finish : Role::material; }

  void account_for_finish(int column) {
    // "#ff0000" is the colour of a drawing.
    if (table_.columns[column].sample.starts_with('#') || has(Role::finish) || !splits_materials(column)) return;
    if (profile(column).sentences > 0) return ask(column, {Role::ignored, role_for_materials()});
    ask(column, {role_for_materials(), Role::ignored});
  }

  void account_for_flags(int column) {
    const auto is_flags = [&](const ColumnVotes& it) {
      return it.guess.role == Role::ignored && it.profile.filled > 0 && it.profile.flags == it.profile.filled;
    };
    const bool varies = profile(column).distinct > 1 || profile(column).filled < std::ssize(table_.rows);
    if (!varies || std::count_if(votes_.begin(), votes_.end(), is_flags) > most_lone_flag_columns) return;
    ask(column, {Role::ignored, Role::may_rotate, Role::grain, Role::enabled});
  }

  void account_for_numbers(int column) {
    const Profile& cells = profile(column);
    const std::vector<int> sides = side_columns();
    const auto repeats = [&](int side) { return repeats_column(table_, column, side); };
    if (cells.whole && cells.rises && (cells.counts_rows || column == 0) && has(Role::quantity)) return;
    if (cells.counts_rows && cells.filled >= rows_that_prove_an_index) return;
    if (is_area(column, -1) || is_area(column, column_of(Role::quantity)) ||
        std::any_of(sides.begin(), sides.end(), repeats))
      return;
    if (lacks_thickness() && cells.common_thicknesses) {
      if (cells.distinct > 1 || cells.filled < std::ssize(table_.rows))
        return ask(column, {Role::thickness, Role::ignored, Role::sets});
      // The same thickness in every row changes nothing.
      if (thickness_score(cells) > quantity_score(cells) + 1) return;
    }
    if (cells.could_count() && cells.median <= largest_small_count)
      return ask(column, {Role::ignored, Role::sets, Role::quantity});
    if (sides.empty()) return ask(column, {Role::ignored, Role::thickness});
    ask(column, {Role::ignored, table_.columns[sides[0]].role, table_.columns[sides.back()].role, Role::thickness});
  }

  void account_for_text(int column) {
    const Profile& cells = profile(column);
    if (cells.mostly(cells.units) && !has(Role::unit)) return ask(column, {Role::unit, Role::ignored});
    if (cells.mostly(cells.grain_words) && !has(Role::grain)) return ask(column, {Role::grain, Role::ignored});
    if (cells.mostly(cells.size_pairs) && has(Role::size) && !cells.repeats())
      return ask(column, {Role::ignored, Role::size});
    const bool like_names = cells.mostly(cells.furniture) || cells.sentences > 0 || cells.mostly(cells.size_pairs);
    const bool always_differs = cells.distinct == cells.filled && cells.filled > 4;
    if (!like_names && may_say_grain(column) && !splits_materials(column))
      return ask(column, {Role::ignored, Role::grain});
    if (like_names || always_differs || has(Role::finish) || !splits_materials(column))
      return table_.remark_columns.push_back(column);
    const bool like_materials = !has(Role::material) && lacks_thickness() && cells.furniture == 0 && cells.repeats() &&
                                cells.filled == std::min(table_.rows.size(), cells_sampled);
    if (like_materials) return ask(column, {Role::material, Role::ignored});
    ask(column, {Role::ignored, role_for_materials(), Role::grain});
  }

  Table& table_;
  const std::vector<ColumnVotes>& votes_;
  Findings& findings_;
  std::set<int> asked_;
};

}  // namespace

void account_for_spare_columns(Table& table, const std::vector<ColumnVotes>& votes, Findings& findings) {
  SpareColumns(table, votes, findings).account();
}

}  // namespace lowline
