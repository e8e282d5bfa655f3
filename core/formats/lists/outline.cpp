#include "core/formats/lists/outline.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/heading_rows.hpp"
#include "core/formats/lists/headings.hpp"
#include "core/formats/lists/markup.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/sections.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/input_error.hpp"

namespace lowline {
namespace {

constexpr std::size_t most_tables = 200;
constexpr std::size_t longest_word_for_total = 20;
constexpr std::size_t longest_abbreviated_heading = 24;
constexpr std::size_t words_of_a_clause = 5;

int count_filled(const Row& row) {
  return static_cast<int>(
      std::count_if(row.cells.begin(), row.cells.end(), [](const auto& cell) { return !cell.empty(); }));
}

const std::string& first_filled(const Row& row) {
  return *std::find_if(row.cells.begin(), row.cells.end(), [](const std::string& cell) { return !cell.empty(); });
}

bool is_value(const std::string& cell) { return is_number(cell) || sizes_in_cell(cell) || shows_an_error(cell); }

// "600;400;3" among rows with commas.
bool is_split_another_way(const std::string& cell) {
  if (cell.size() > 2'000) return false;
  for (const std::string_view separator : {";", ",", "\t", "|", " "}) {
    const std::vector<std::string_view> cells = split_at(cell, separator);
    const auto numbers = std::count_if(cells.begin(), cells.end(), is_number);
    if (numbers >= 2 && 2 * numbers >= std::ssize(cells) && (separator != " " || numbers == std::ssize(cells)))
      return true;
  }
  return false;
}

std::vector<std::string> with_words_joined(const std::vector<std::string>& cells) {
  std::vector<std::string> joined_cells;
  for (const std::string& cell : cells) {
    if (joined_cells.empty() || has_digit(cell) || has_digit(joined_cells.back())) {
      joined_cells.push_back(cell);
    } else {
      joined_cells.back() += " " + cell;
    }
  }
  return joined_cells;
}

// Spaces split a name of two words too. The words are joined again if that brings all rows into line.
void join_split_names(Table& table) {
  const auto line_up = [&](const auto& count_cells) {
    return std::all_of(table.rows.begin(), table.rows.end(),
                       [&](const TableRow& row) { return count_cells(row) == count_cells(table.rows[0]); });
  };
  if (line_up([](const TableRow& row) { return row.cells.size(); }) ||
      !line_up([](const TableRow& row) { return with_words_joined(row.cells).size(); }))
    return;
  for (TableRow& row : table.rows) row.cells = with_words_joined(row.cells);
}

class OutlineBuilder {
 public:
  OutlineBuilder(Outline& outline, Findings& findings)
      : outline_(outline), findings_(findings), sections_(outline, findings) {}

  void take(Row& row) {
    if (row.cells.empty() || is_rule(row.text)) return take_break(row);
    const bool marked_up = outline_.separator == '|' || row.text.find("**") != std::string_view::npos;
    if (marked_up && count_filled(row) > 1) {
      for (std::string& cell : row.cells) cell = without_markup(cell);
      if (count_filled(row) == 0) return;
    }
    if (is_data(row)) {
      take_data(row);
      after_break_ = false;
    } else if (could_be_headings(row)) {
      take_words(row);
    } else {
      if (!is_title_below_headings(row)) settle_candidate(false);
      take_text(row);
    }
  }

  void finish() {
    settle_candidate(false);
    sections_.finish();
    for (Table& it : outline_.tables) {
      if (outline_.separator == ' ' && it.heading_line == 0) join_split_names(it);
    }
  }

 private:
  Table* table() { return outline_.tables.empty() ? nullptr : &outline_.tables.back(); }

  void take_break(const Row& row) {
    // Markdown's rule makes headings of whatever stands above it.
    const bool underlines = !row.cells.empty() && row.text.find('-') != std::string_view::npos;
    if (candidate_ && underlines && count_filled(row) > 1) start_table();
    if (!underlines && candidate_ && !gives_rectangles(read_headings(candidate_->cells))) settle_candidate(false);
    after_break_ = true;
  }

  // Cells that start with a digit where the sizes should be are data too, so that "45O" is refused and not passed over.
  bool is_data(const Row& row) {
    const bool has_place = candidate_ || table() != nullptr;
    if (outline_.separator == '|' && row.text.find('|') == std::string_view::npos) return false;
    if (!has_place) return has_sizes(row.cells) && !is_prose(row);
    if (count_filled(row) == 1)
      return is_value(first_filled(row)) && (row.cells.size() > 1 || is_number(row.cells[0]) || heads_sizes(0));
    if (is_prose(row)) return false;
    for (std::size_t at = 0; at < row.cells.size(); ++at) {
      const std::string& cell = row.cells[at];
      if (is_value(cell) || (heads_sizes(at) && has_digit(cell) && !repeats_heading(row, at)) ||
          (outline_.separator == '|' && holds_sizes(cell)))
        return true;
    }
    return false;
  }

  // Where spaces or commas separate the cells, they split sentences too.
  bool is_prose(const Row& row) {
    if (outline_.separator == ' ') {
      const auto numbers = std::count_if(row.cells.begin(), row.cells.end(), is_number);
      const bool misplaced = table() != nullptr && !candidate_ && !sides_are_numbers(row);
      return row.cells.size() > 4 && 3 * numbers <= std::ssize(row.cells) && (table() == nullptr || misplaced);
    }
    if (outline_.separator != ',' || row.text.find(", ") == std::string_view::npos || row.text.starts_with('"'))
      return false;
    return std::none_of(row.cells.begin(), row.cells.end(), is_value) &&
           split_at(row.text, " ").size() > 2 * row.cells.size();
  }

  bool sides_are_numbers(const Row& row) {
    const Columns& columns = table()->columns;
    int numbers = 0;
    for (std::size_t at = 0; at < std::min(columns.size(), row.cells.size()); ++at)
      numbers += is_side(columns[at].role) && is_number(row.cells[at]) ? 1 : 0;
    return numbers >= 2 || (!table()->rows.empty() && count_sides(columns) == 0 && fits_last_row(row));
  }

  bool fits_last_row(const Row& row) {
    const TableRow& last = table()->rows.back();
    for (int at = 0; at < std::min<int>(3, row.cells.size()); ++at) {
      if (is_number(row.cells[at]) != is_number(last.cell(at))) return false;
    }
    return true;
  }

  bool heads_sizes(std::size_t column) {
    const Columns* columns = candidate_ ? &candidate_columns_ : table() != nullptr ? &table()->columns : nullptr;
    return columns != nullptr && column < columns->size() &&
           (is_side((*columns)[column].role) || (*columns)[column].role == Role::size);
  }

  // "Size 1" over the sizes is a heading, digit or not.
  static bool repeats_heading(const Row& row, std::size_t column) {
    return !is_digit(row.cells[column][0]) &&
           meanings_in(row.cells[column]).mentions_any({Word::size, Word::length, Word::width, Word::height});
  }

  bool could_be_headings(const Row& row) const {
    // Headings may end in an abbreviation.
    const bool is_sentence = (outline_.separator != '|' && (row.text.ends_with('.') && row.cells.back().size() > 12)) &&
                             !(outline_.separator != ' ' && count_sides(read_headings(row.cells)) >= 2 &&
                               row.cells.back().size() <= longest_abbreviated_heading);
    const bool has_clauses = outline_.separator == ',' && row.text.find(", ") != std::string_view::npos &&
                             split_at(row.text, " ").size() > words_of_a_clause * row.cells.size() &&
                             count_sides(read_headings(row.cells)) < 2;
    return count_filled(row) > 1 && !is_sentence && !has_clauses;
  }

  // Headings that are not known are told by the rows below them, and a title may stand in between.
  bool is_title_below_headings(const Row& row) {
    const bool follows = table() == nullptr && candidate_ && row.line == candidate_->line + 1 && count_filled(row) == 1;
    return follows && outline_.separator != ' ' && !gives_rectangles(candidate_columns_) &&
           candidate_->text.find(", ") == std::string_view::npos;
  }

  // A row of words is only a candidate for headings until the next row shows what it is.
  void take_words(const Row& row) {
    if (candidate_ && row.line == candidate_->line + 1) {
      if (const auto both = joined_heading_rows(candidate_->cells, row.cells)) {
        candidate_->cells = *both;
        candidate_columns_ = read_headings(*both);
        return;
      }
    }
    Columns columns = read_headings(row.cells);
    // A row of words right under good headings is the first title among the rows.
    if (candidate_ && gives_rectangles(candidate_columns_) && !gives_rectangles(columns)) start_table();
    settle_candidate(false);
    candidate_ = row;
    candidate_columns_ = std::move(columns);
  }

  void settle_candidate(bool data_follows) {
    if (!candidate_) return;
    if (heads_a_table(data_follows)) return start_table();
    const Row row = *std::exchange(candidate_, std::nullopt);
    take_text(row);
  }

  int roles_understood() const {
    return static_cast<int>(std::count_if(candidate_columns_.begin(), candidate_columns_.end(),
                                          [](const Column& it) { return it.role != Role::ignored; }));
  }

  bool heads_a_table(bool data_follows) {
    const int understood = roles_understood();
    // Split at its spaces, a title such as "Length and width of the parts" heads no columns.
    if (outline_.separator == ' ' && 2 * understood <= std::ssize(candidate_columns_)) return false;
    if (count_sides(candidate_columns_) >= 2 ||
        (has_role(candidate_columns_, Role::size) && (data_follows || understood > 1)))
      return true;
    if (!data_follows) return false;
    if (table() == nullptr || table()->rows.empty()) return table() == nullptr || !gives_rectangles(table()->columns);
    // Among rows, only after a break, and with words wherever the row before had numbers.
    const TableRow& last = table()->rows.back();
    for (int at = 0; at < std::min<int>(last.cells.size(), candidate_->cells.size()); ++at) {
      if (is_number(last.cells[at]) && is_blank(candidate_->cells[at])) return false;
    }
    return (after_break_ && count_filled(*candidate_) >= 3) || (count_sides(candidate_columns_) == 1 && understood > 1);
  }

  void start_table() {
    const Row row = *std::exchange(candidate_, std::nullopt);
    if (outline_.tables.size() == most_tables) return continue_table(row);
    outline_.tables.push_back({std::move(candidate_columns_), row.line});
  }

  // A long report repeats its headings on every page.
  void continue_table(const Row& row) {
    const Columns& columns = table()->columns;
    const auto same = [](const Column& column, const std::string& cell) { return column.heading == cell; };
    if (!std::equal(columns.begin(), columns.end(), row.cells.begin(), row.cells.end(), same))
      throw InputError("line " + std::to_string(row.line) + ": the list has too many tables");
  }

  void take_text(const Row& row) {
    const bool among_rows = table() != nullptr && table()->heading_line > 0 && gives_rectangles(table()->columns);
    const PlainLine text =
        plain_line(count_filled(row) > 1 && outline_.separator == ',' && is_prose(row) ? std::string(row.text)
                                                                                       : joined(row.cells));
    const bool foreign = among_rows || (table() != nullptr && table()->heading_line == 0);
    if (foreign && count_filled(row) == 1 && text.heading_level == 0 && !text.text.starts_with("//") &&
        outline_.separator != '|' && is_split_another_way(text.text) &&
        findings_.wish_for(row.line) != Findings::Wish::skip) {
      refuse_value("line " + std::to_string(row.line), text.text, "is not split into cells like the other rows");
    }
    sections_.take_text(row.line, text);
    after_break_ = true;
  }

  bool is_total(const Row& row) {
    const auto word = std::find_if(row.cells.begin(), row.cells.end(),
                                   [](const std::string& cell) { return !cell.empty() && !is_digit(cell[0]); });
    if (word == row.cells.end() || findings_.wish_for(row.line) == Findings::Wish::part) return false;
    const bool leads = &*word == &first_filled(row);
    const bool has_size = count_sides(table()->columns) > 0 ? sides_are_numbers(row) : has_sizes(row.cells);
    if (has_size && (!leads || word->size() > longest_word_for_total)) return false;
    const Meanings meanings = meanings_in(*word);
    if (leads && meanings.means(Word::total)) return true;
    return meanings.mentions(Word::total) && !has_size && std::none_of(row.cells.begin(), row.cells.end(), holds_sizes);
  }

  void take_data(Row& row) {
    if (table() == nullptr && candidate_ && !fits_below_candidate(row)) return take_text_above(row);
    settle_candidate(true);
    if (table() == nullptr) outline_.tables.emplace_back();
    const bool total = is_total(row);
    TableRow data{row.line, std::move(row.cells), total ? 0 : sections_.section_of_row(), table()->heading_line};
    if (total) {
      sections_.count_line_without_row(row.line);
      findings_.leave_out(row.line, "it is a total");
      table()->totals.push_back(std::move(data));
    } else {
      outline_.add_row(*table(), std::move(data));
    }
  }

  // "Project,Kitchen" and then "Kerf,3" are lines above a table, and no table themselves.
  bool fits_below_candidate(const Row& row) const {
    if (roles_understood() > 1 && std::any_of(row.cells.begin(), row.cells.end(), holds_sizes)) return true;
    return has_sizes(row.cells) || count_sides(candidate_columns_) > 0 || has_role(candidate_columns_, Role::size);
  }

  void take_text_above(const Row& row) {
    settle_candidate(false);
    take_text(row);
  }

  Outline& outline_;
  Findings& findings_;
  SectionReader sections_;
  std::optional<Row> candidate_;
  Columns candidate_columns_;
  // A blank line or a title came after the last row.
  bool after_break_ = false;
};

}  // namespace

void outline_tables(RowReader reader, int most_lines, Outline& outline, Findings& findings) {
  OutlineBuilder builder(outline, findings);
  try {
    for (Row row; most_lines > 0 && reader.next(row);) {
      most_lines -= row.cells.empty() ? 0 : 1;
      builder.take(row);
    }
  } catch (const InputError&) {
    // The headings may still be waiting for their first row.
    builder.finish();
    throw;
  }
  builder.finish();
}

}  // namespace lowline
