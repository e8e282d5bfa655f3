#include "core/formats/lists/outline/outline.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/roles/edge_claims.hpp"
#include "core/formats/lists/roles/heading_claims.hpp"
#include "core/formats/lists/words/cells.hpp"
#include "core/model/input_error.hpp"

namespace lowline::reader {
namespace {

constexpr std::size_t most_tables = 200;
constexpr std::size_t most_text_lines = 3 * max_pieces;

int count_filled(const std::vector<std::string>& cells) {
  return static_cast<int>(std::count_if(cells.begin(), cells.end(), [](const auto& cell) { return !cell.empty(); }));
}

int count_roles(const Columns& columns) {
  return static_cast<int>(
      std::count_if(columns.begin(), columns.end(), [](const Column& it) { return it.role != Role::ignored; }));
}

bool is_value(const std::string& cell) {
  return is_number(cell) || shows_an_error(cell) || size_in(cell) == SizeInCell::alone;
}

// Gives headings in two rows as one, such as "Size" over "Length" and "Width", or units below their names.
std::optional<std::vector<std::string>> joined_headings(const TableRow& upper, const TableRow& lower) {
  const auto role_of = [](const std::string& cell) { return columns_headed_by({cell})[0].role; };
  const auto is_unit = [&](const std::string& cell) {
    return cell.size() <= 12 && !has_digit(cell) && unit_in_heading(cell) && !is_side(role_of(cell));
  };
  bool has_spanning_cell = false;
  std::vector<std::string> headings;
  std::string group;
  for (int at = 0; at < std::max(std::ssize(upper.cells), std::ssize(lower.cells)); ++at) {
    const std::string& above = upper.cell(at);
    const std::string& below = lower.cell(at);
    // A cell that is merged downward leaves the lower one empty, or repeats in it.
    const bool stands_alone = below.empty() || below == above;
    const bool spans_on = upper.cell(at + 1).empty() && !lower.cell(at + 1).empty() &&
                          meanings_of(above).mentions({Word::size, Word::to_cut, Word::finished, Word::not_a_size});
    has_spanning_cell = has_spanning_cell || spans_on ||
                        (stands_alone && upper.cells != lower.cells && role_of(above) != Role::ignored);
    if (!above.empty() || stands_alone) group = stands_alone || is_unit(below) ? "" : above;
    // A group ends at a heading that is about neither a size nor an edge.
    const Role role = role_of(below);
    if (above.empty() && role != Role::ignored && !is_side(role) && role != Role::thickness && !heads_one_edge(below))
      group.clear();
    headings.push_back(stands_alone ? above : joined({above.empty() ? group : above, below}));
  }
  const bool lists_edges = std::count_if(lower.cells.begin(), lower.cells.end(), heads_one_edge) >= 2 &&
                           count_sides(columns_headed_by(upper.cells)) >= 2;
  const bool belong_together = std::count_if(lower.cells.begin(), lower.cells.end(), is_unit) >= 2 ||
                               (has_spanning_cell && (lists_edges || count_sides(columns_headed_by(lower.cells)) > 0));
  return belong_together ? std::optional(headings) : std::nullopt;
}

// Spaces split a name of two words too. The words are joined again if that brings all rows into line.
void join_split_names(Table& table) {
  std::vector<TableRow> rows;
  bool were_in_line = true;
  for (const TableRow& row : table.rows) {
    were_in_line = were_in_line && row.cells.size() == table.rows[0].cells.size();
    std::vector<std::string>& cells = rows.emplace_back(TableRow{row.line}).cells;
    for (const std::string& cell : row.cells) {
      if (cells.empty() || has_digit(cell) || has_digit(cells.back()))
        cells.push_back(cell);
      else
        cells.back() += " " + cell;
    }
    if (cells.size() != rows[0].cells.size()) return;
  }
  if (!were_in_line) table.rows = std::move(rows);
}

class OutlineBuilder {
 public:
  OutlineBuilder(Outline& outline, const Decisions& decisions)
      : outline_(outline), separator_(outline.separator), decisions_(decisions) {}

  void take(Row& row) {
    if (row.cells.empty() || is_rule(row.text)) return take_break(row);
    if ((separator_ == '|' || row.text.find("**") != std::string_view::npos) && count_filled(row.cells) > 1) {
      for (std::string& cell : row.cells) cell = without_markup(cell);
    }
    if (is_data(row)) return take_data(row);
    if (may_be_headings(row)) return take_possible_headings(row);
    // Headings that are not known are told by the rows below them, and a title may stand in between.
    const bool may_be_title = table_ < 0 && candidate_ && row.line == candidate_->line + 1 &&
                              count_filled(row.cells) == 1 && separator_ != ' ' &&
                              count_sides(candidate_columns_) < 2 && !has_spaced_commas(*candidate_);
    if (!may_be_title) settle_candidate(false);
    take_text(row);
  }

  void finish() {
    settle_candidate(false);
    if (outline_.tables.size() > 1)
      std::erase_if(outline_.tables, [](const Table& table) { return table.rows.empty(); });
    for (int index = 0; index < std::ssize(outline_.tables); ++index) {
      Table& table = outline_.tables[index];
      table.index = index;
      if (index > 0) table.topic_suffix = "-of-table-" + std::to_string(index + 1);
      if (separator_ == ' ' && table.heading_line == 0) join_split_names(table);
    }
    std::stable_sort(outline_.text_lines.begin(), outline_.text_lines.end(),
                     [](const TextLine& a, const TextLine& b) { return a.line < b.line; });
  }

 private:
  // People type a space after a comma, and programs do not.
  bool has_spaced_commas(const Row& row) const {
    return separator_ == ',' && row.text.find(", ") != std::string_view::npos && !row.text.starts_with('"');
  }
  Table& table() const { return outline_.tables[table_]; }
  const Columns* columns_in_force() const {
    return candidate_ ? &candidate_columns_ : table_ >= 0 ? &table().columns : nullptr;
  }

  // How many of the row's cells that stand under headings of sizes have digits.
  int count_sizes_in_place(const Row& row, bool (*holds_size)(std::string_view)) const {
    const Columns* columns = columns_in_force();
    int sizes = 0;
    for (std::size_t at = 0; columns != nullptr && at < std::min(columns->size(), row.cells.size()); ++at) {
      const Role role = (*columns)[at].role;
      // "Size 1" over the sizes is a heading, digit or not.
      const std::string& cell = row.cells[at];
      if ((is_side(role) || role == Role::size) && holds_size(cell) &&
          (is_digit(cell[0]) || !meanings_of(cell).mentions({Word::size, Word::length, Word::width, Word::height})))
        ++sizes;
    }
    return sizes;
  }

  // Where spaces or commas separate the cells, they split sentences too.
  bool is_sentence(const Row& row) const {
    if (separator_ != ' ' && !has_spaced_commas(row)) return false;
    const auto values = std::count_if(row.cells.begin(), row.cells.end(), is_value);
    const Columns* columns = columns_in_force();
    const int sides = columns == nullptr || separator_ == ' ' ? 2 : std::clamp(count_sides(*columns), 1, 2);
    if (count_sizes_in_place(row, has_digit) >= sides && values > 0 &&
        (separator_ != ' ' || count_sizes_in_place(row, is_number) >= 2))
      return false;
    const bool names_its_values = std::count(row.text.begin(), row.text.end(), '=') > 1;
    if (separator_ == ' ')
      return names_its_values || (row.cells.size() > 4 && 3 * values <= std::ssize(row.cells) && !candidate_);
    return (values == 0 || (table_ >= 0 && !has_spaced_rows_)) && split_at(row.text, " ").size() > 2 * row.cells.size();
  }

  // A cell with a digit where a size should be makes data too, so that "45O" is refused and not passed over.
  bool is_data(const Row& row) const {
    if ((separator_ == '|' && row.text.find('|') == std::string_view::npos) || is_sentence(row)) return false;
    // A size that fills its line was typed, and is no row of a table that has not begun.
    if (columns_in_force() == nullptr) return row.cells.size() > 1 && has_sizes(row.cells);
    if (row.cells.size() == 1) return is_value(row.cells[0]) && count_sizes_in_place(row, has_digit) > 0;
    const auto has_value = [&](const std::string& cell) {
      return is_value(cell) || (separator_ == '|' && size_in(cell) != SizeInCell::none);
    };
    return std::any_of(row.cells.begin(), row.cells.end(), has_value) ||
           (count_filled(row.cells) > 1 && count_sizes_in_place(row, has_digit) > 0);
  }

  bool may_be_headings(const Row& row) const {
    if (count_filled(row.cells) < 2) return false;
    // Headings may end in an abbreviation.
    const bool ends_sentence = separator_ != '|' && row.text.ends_with('.') && row.cells.back().size() > 12;
    const bool has_clauses =
        has_spaced_commas(row) && split_at(row.text.substr(0, 2'000), " ").size() > 5 * row.cells.size();
    return (!ends_sentence && !has_clauses) ||
           (separator_ != ' ' && row.cells.back().size() <= 24 && count_sides(columns_headed_by(row.cells)) >= 2);
  }

  // A row of words is only a candidate for headings until the next row shows what it is.
  void take_possible_headings(Row& row) {
    if (const auto both = candidate_ && row.line == candidate_->line + 1
                              ? joined_headings({0, candidate_->cells}, {0, row.cells})
                              : std::nullopt) {
      candidate_->cells = *both;
      candidate_columns_ = columns_headed_by(*both);
      return;
    }
    Columns columns = columns_headed_by(row.cells);
    // A row of words right under good headings is the first title among the rows.
    if (candidate_ && gives_rectangles(candidate_columns_) && !gives_rectangles(columns)) start_table();
    settle_candidate(false);
    candidate_ = std::move(row);
    candidate_columns_ = std::move(columns);
  }

  void take_break(const Row& row) {
    // Markdown's rule makes headings of whatever stands above it.
    const bool underlines = !row.cells.empty() && row.text.find('-') != std::string_view::npos;
    if (candidate_ && underlines && count_filled(row.cells) > 1) start_table();
    if (candidate_ && !underlines && !gives_rectangles(candidate_columns_)) settle_candidate(false);
    follows_break_ = true;
  }

  bool candidate_heads_table(bool data_follows) const {
    const int roles = count_roles(candidate_columns_);
    // Split at its spaces, a title such as "Length and width of the parts" heads no columns.
    if (separator_ == ' ' && 2 * roles <= std::ssize(candidate_columns_)) return false;
    if (count_sides(candidate_columns_) >= 2 ||
        (has_role(candidate_columns_, Role::size) && (data_follows || roles > 1)))
      return true;
    if (!data_follows) return false;
    if (table_ < 0 || table().rows.empty()) return table_ < 0 || !gives_rectangles(table().columns);
    // Among rows, new headings have words wherever the row before had numbers.
    for (int at = 0; at < std::ssize(candidate_->cells); ++at) {
      if (is_number(table().rows.back().cell(at)) && is_blank(candidate_->cells[at])) return false;
    }
    return (follows_break_ && count_filled(candidate_->cells) >= 3) ||
           (count_sides(candidate_columns_) == 1 && roles > 1);
  }

  void settle_candidate(bool data_follows) {
    if (candidate_ && candidate_heads_table(data_follows)) start_table();
    if (candidate_) take_text(*std::exchange(candidate_, std::nullopt));
  }

  // Tables with the same headings are one, as where a report repeats them on every page.
  void start_table() {
    const Row row = *std::exchange(candidate_, std::nullopt);
    const auto has_its_headings = [&](const Table& it) {
      return std::equal(it.columns.begin(), it.columns.end(), row.cells.begin(), row.cells.end(),
                        [](const Column& a, const std::string& b) { return a.heading == b; });
    };
    table_ = static_cast<int>(std::find_if(outline_.tables.begin(), outline_.tables.end(), has_its_headings) -
                              outline_.tables.begin());
    if (table_ == most_tables)
      throw Refusal({Issue::list_over_limit, row.line, {std::to_string(most_tables) + " tables"}});
    if (table_ == std::ssize(outline_.tables)) outline_.tables.push_back({std::move(candidate_columns_), row.line});
    heading_line_ = row.line;
    has_spaced_rows_ = has_spaced_commas(row);
  }

  void take_text(const Row& row) {
    if (outline_.text_lines.size() == most_text_lines)
      throw Refusal({Issue::list_over_limit, row.line, {std::to_string(max_pieces) + " rows"}});
    const bool is_as_typed = separator_ == ' ' || separator_ == RowReader::wide_spaces || has_spaced_commas(row);
    outline_.text_lines.push_back(
        {row.line, plain_line(is_as_typed ? std::string(row.text) : joined(row.cells)), rows_});
    follows_break_ = true;
  }

  bool is_total(const Row& row) const {
    const auto word = std::find_if(row.cells.begin(), row.cells.end(),
                                   [](const std::string& cell) { return !cell.empty() && !is_digit(cell[0]); });
    if (word == row.cells.end() || decisions_.answer_for(row.line) == Decisions::LineAnswer::part) return false;
    const bool leads = std::all_of(row.cells.begin(), word, [](const std::string& cell) { return cell.empty(); });
    const bool has_size =
        count_sides(table().columns) > 1 ? count_sizes_in_place(row, is_number) >= 2 : has_sizes(row.cells);
    if (has_size && (!leads || word->size() > 20)) return false;
    const Meanings meanings = meanings_of(*word);
    if (leads && meanings.means(Word::total)) return true;
    return meanings.mentions(Word::total) && (!has_size || !gives_rectangles(table().columns)) &&
           std::all_of(row.cells.begin(), row.cells.end(),
                       [](const std::string& cell) { return size_in(cell) == SizeInCell::none; });
  }

  void take_data(Row& row) {
    // "Project,Kitchen" and then "Kerf,3" are lines above a table, and no table themselves.
    if (table_ < 0 && candidate_ && !has_sizes(row.cells) && count_sides(candidate_columns_) == 0 &&
        !has_role(candidate_columns_, Role::size) && count_roles(candidate_columns_) < 2) {
      settle_candidate(false);
      return take_text(row);
    }
    settle_candidate(true);
    if (table_ < 0) {
      outline_.tables.emplace_back();
      table_ = 0;
      has_spaced_rows_ = has_spaced_commas(row);
    }
    if (++rows_ > max_pieces) throw Refusal({Issue::list_over_limit, row.line, {std::to_string(max_pieces) + " rows"}});
    std::vector<TableRow>& rows = is_total(row) ? table().totals : table().rows;
    rows.push_back({row.line, std::move(row.cells), heading_line_});
    check_share_without_parts(row.line, table().totals.size(), 0, table().rows.size());
    follows_break_ = false;
  }

  Outline& outline_;
  const char separator_;
  const Decisions& decisions_;
  std::optional<Row> candidate_;
  Columns candidate_columns_;
  int table_ = -1;
  int heading_line_ = 0;
  int rows_ = 0;
  bool has_spaced_rows_ = false;
  // A blank line or a title came after the last row.
  bool follows_break_ = false;
};

}  // namespace

void outline_rows(RowReader reader, int most_lines, Outline& outline, const Decisions& decisions) {
  OutlineBuilder builder(outline, decisions);
  Row row;
  try {
    while (most_lines > 0 && reader.next(row)) {
      most_lines -= row.cells.empty() ? 0 : 1;
      builder.take(row);
    }
  } catch (const InputError& error) {
    // The headings may still be waiting for their first row.
    builder.finish();
    outline.text_lines.push_back({row.line, {std::string(row.text)}});
    throw Refusal({Issue::unreadable_line, row.line, {error.what()}});
  } catch (const Refusal&) {
    builder.finish();
    throw;
  }
  builder.finish();
}

std::string joined(const std::vector<std::string>& cells, char between) {
  std::string text;
  for (const std::string& cell : cells) {
    if (!cell.empty()) text.append(text.empty() ? 0 : 1, between).append(cell);
  }
  return text;
}

void check_share_without_parts(int line, std::size_t lines, std::size_t bytes, std::size_t parts) {
  constexpr std::size_t most_lines = 20'000;
  constexpr std::size_t most_bytes = 2'000'000;
  if (lines > most_lines + 2 * parts || bytes > most_bytes + 100 * parts)
    throw Refusal({Issue::list_over_limit,
                   line,
                   {std::to_string(most_lines) + " lines that are no parts, or of 2 MB of such text"}});
}

}  // namespace lowline::reader
