#include "core/formats/lists/missing_roles.hpp"

#include <utility>

#include "core/formats/lists/scored_readings.hpp"

namespace lowline {
namespace {

using Other = HeadingGuess::Other;

constexpr int rows_that_suggest_codes = 4;

// An area that is only right with this count in it.
bool is_confirmed_by_an_area(const OpenColumns& open, int count) {
  for (int column = 0; column < open.count(); ++column) {
    if (column != count && open.profile(column).numeric() && open.is_area(column, count) && !open.is_area(column, -1))
      return true;
  }
  return false;
}

int side_or_size(const OpenColumns& open) {
  return open.has(Role::size) ? open.column_of(Role::size) : open.side_columns().front();
}

bool may_count(const OpenColumns& open, int column) {
  const Profile& cells = open.profile(column);
  const bool named = open.table.columns[column].may_be_index || open.votes[column].guess.may_count;
  const Role role = open.table.columns[column].role;
  if (open.votes[column].settled || !cells.could_count() || (role != Role::ignored && role != Role::label))
    return false;
  if (cells.counts_rows && cells.filled >= rows_that_prove_an_index && (named || column < side_or_size(open)))
    return false;
  if (open.table.columns[column].may_be_index) return true;
  // "No." or "Part" over rising numbers names the rows.
  if (named)
    return !cells.counts_rows && !(cells.rises && cells.filled >= rows_that_prove_an_index) &&
           cells.median <= largest_small_count;
  return open.is_unknown(column) && cells.median <= 10 * largest_small_count;
}

void find_quantity(OpenColumns& open) {
  int best = -1;
  int rivals = 0;
  for (int column = 0; column < open.count(); ++column) {
    if (!may_count(open, column)) continue;
    ++rivals;
    if (best < 0 || quantity_score(open.profile(column)) > quantity_score(open.profile(best))) best = column;
  }
  if (best < 0) return;
  const Column& column = open.table.columns[best];
  const bool like_a_thickness =
      open.lacks_thickness() && thickness_score(open.profile(best)) > quantity_score(open.profile(best)) + 1;
  const bool plain = (column.may_be_index || open.table.heading_line == 0) && !like_a_thickness &&
                     open.profile(best).median <= largest_small_count &&
                     !(open.profile(best).counts_rows && open.profile(best).filled > 1);
  if ((rivals == 1 && (plain || open.profile(best).most == 1)) || is_confirmed_by_an_area(open, best)) {
    open.table.columns[best].role = Role::quantity;
    if (open.table.heading_line > 0)
      open.findings.note_once("quantity", open.table.column_name(best) + " is taken as the quantity");
  } else if (like_a_thickness && !column.may_be_index) {
    open.ask(best, {Role::thickness, Role::quantity, Role::ignored});
  } else if (open.profile(best).median > largest_small_count ||
             (column.role == Role::label && open.profile(best).rises && open.profile(best).filled > 1)) {
    open.ask(best, {column.role, Role::quantity});
  } else if (open.lacks_thickness() && open.profile(best).common_thicknesses) {
    open.ask(best, {Role::quantity, Role::thickness, Role::ignored});
  } else {
    open.ask(best, {Role::quantity, Role::ignored});
  }
}

void find_material(OpenColumns& open) {
  for (int column = 0; column < open.count(); ++column) {
    const Profile& cells = open.profile(column);
    const bool is_kind = open.table.columns[column].role == Role::kind && !open.votes[column].settled;
    const bool is_free = is_kind || (open.is_spare(column) && open.votes[column].guess.role != Role::label);
    const bool is_finish =
        open.votes[column].guess.other != Other::unknown && open.votes[column].guess.other != Other::colour;
    if (!is_free || is_finish || !cells.mostly(cells.materials) ||
        (cells.sentences > 0 && cells.distinct == cells.filled) || cells.mostly(cells.furniture))
      continue;
    open.table.columns[column].role = Role::material;
    if (open.table.heading_line > 0)
      open.findings.note_once("material", open.table.column_name(column) + " is taken as the material");
    return;
  }
}

// In a firm's software, "Material" is the article number. Taken as materials, they would each get a sheet.
void ask_about_codes(OpenColumns& open, int column) {
  const Profile& cells = open.profile(column);
  const bool all_differ = cells.filled >= rows_that_suggest_codes && cells.distinct == cells.filled;
  if (open.votes[column].settled || !all_differ || cells.materials > 0 || !cells.mostly(cells.with_digits)) return;
  open.ask(column, {Role::material, open.has(Role::label) ? Role::ignored : Role::label});
}

// The text that varies most.
void find_label(OpenColumns& open) {
  int best = -1;
  int texts = 0;
  for (int column = 0; column < open.count(); ++column) {
    const Profile& cells = open.profile(column);
    const bool is_text = !cells.numeric() && cells.flags < cells.filled && !cells.mostly(cells.grain_words) &&
                         !cells.mostly(cells.size_pairs) && !cells.mostly(cells.units);
    if (!open.is_spare(column) || !open.is_unknown(column) || !is_text) continue;
    ++texts;
    if (best < 0 || std::pair(cells.distinct, cells.furniture) >
                        std::pair(open.profile(best).distinct, open.profile(best).furniture))
      best = column;
  }
  if (best < 0) return;
  const Profile& cells = open.profile(best);
  // Nothing shows these words to be names.
  const bool is_open =
      cells.furniture == 0 && (open.table.heading_line > 0 || cells.distinct < cells.filled || texts > 1);
  if (is_open && !open.has(Role::material) && open.splits_materials(best))
    return open.ask(best, {Role::label, Role::material});
  if (open.may_say_grain(best)) return open.ask(best, {Role::label, Role::grain});
  open.table.columns[best].role = Role::label;
}

}  // namespace

void find_missing_roles(OpenColumns& open) {
  if (!open.has(Role::quantity)) find_quantity(open);
  if (!open.has(Role::material)) find_material(open);
  if (open.has(Role::material)) ask_about_codes(open, open.column_of(Role::material));
  if (!open.has(Role::label)) find_label(open);
}

}  // namespace lowline
