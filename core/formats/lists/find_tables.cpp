#include "core/formats/lists/find_tables.hpp"

#include <algorithm>
#include <limits>
#include <string>
#include <tuple>
#include <vector>

#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/keyed_rows.hpp"
#include "core/formats/lists/markup.hpp"
#include "core/formats/lists/outline.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/typed_lines.hpp"
#include "core/model/input_error.hpp"

namespace lowline {
namespace {

constexpr int lines_sampled = 400;

// How well the start of a text reads with one separator.
struct Trial {
  char separator = 0;
  // Rows with sizes where their headings promise them, outside sections that are about other things.
  int rows_under_headings = 0;
  // Of the best headings that give rectangles.
  int roles_understood = 0;
  // Headings with one side, which may lack the other or have an unknown name for it.
  bool half_headed = false;
  int rows_with_sizes = 0;
  // Most rows have as many cells as the first, and one of them is a size such as 600 x 400.
  bool has_column_of_sizes = false;
  // Why the reading ended early, if it did.
  std::string refusal;
};

bool has_promised_sizes(const Table& table, const TableRow& row, char separator) {
  int numbers = 0;
  for (const Role role : side_roles) numbers += has_digit(row.cell(index_of(table.columns, role))) ? 1 : 0;
  // Split at its spaces, any sentence has a number below the word "size".
  const std::string& shared = row.cell(index_of(table.columns, Role::size));
  return numbers >= 2 || (separator == ' ' ? holds_sizes(shared) : has_digit(shared));
}

bool has_column_of_sizes(const Table& table) {
  const auto is_size = [](const std::string& cell) { return sizes_in_cell(cell).has_value(); };
  const auto is_regular = [&](const TableRow& row) {
    return row.cells.size() > 1 && row.cells.size() + 1 >= table.rows[0].cells.size() &&
           std::count_if(row.cells.begin(), row.cells.end(), is_size) == 1;
  };
  // "450,5 x 300" and "600 x 400,5" are typed lines with halves in them.
  const auto splits_a_half = [&](const TableRow& row) {
    const auto size = std::find_if(row.cells.begin(), row.cells.end(), is_size);
    const bool half_before = size != row.cells.begin() && size->starts_with("5") && !is_digit((*size)[1]) &&
                             !size[-1].empty() && is_digit(size[-1].back());
    return half_before || (size + 1 != row.cells.end() && size[1].starts_with("5") && !is_digit(size[1][1]));
  };
  const auto regular = std::count_if(table.rows.begin(), table.rows.end(), is_regular);
  if (regular == 0 || 2 * regular < std::ssize(table.rows)) return false;
  const auto is_whole = [&](const TableRow& row) { return is_regular(row) && !splits_a_half(row); };
  return std::ssize(table.columns) == std::ssize(table.rows[0].cells) ||
         std::any_of(table.rows.begin(), table.rows.end(), is_whole);
}

// People type a space after a comma, and programs do not.
bool has_spaced_commas(std::string_view text, int line) {
  for (; line > 1; --line) text.remove_prefix(text.find('\n') + 1);
  return text.substr(0, text.find('\n')).find(", ") != std::string_view::npos;
}

Trial try_separator(std::string_view text, char separator) {
  Outline outline{.separator = separator};
  Findings unheard;
  Trial trial{separator};
  try {
    outline_tables(RowReader(text, separator), lines_sampled, outline, unheard);
  } catch (const InputError& error) {
    trial.refusal = error.what();
  }
  for (const Table& table : outline.tables) {
    const int understood = static_cast<int>(std::count_if(table.columns.begin(), table.columns.end(),
                                                          [](const Column& it) { return it.role != Role::ignored; }));
    if (gives_rectangles(table.columns)) trial.roles_understood = std::max(trial.roles_understood, understood);
    trial.has_column_of_sizes =
        trial.has_column_of_sizes ||
        (separator == ',' && has_column_of_sizes(table) &&
         !has_spaced_commas(text, table.heading_line > 0 ? table.heading_line : table.rows[0].line));
    trial.half_headed = trial.half_headed || (count_sides(table.columns) == 1 && understood > 1);
    for (const TableRow& row : table.rows) {
      if (outline.sections[row.section].purpose > Purpose::stock) continue;
      // Headings that are known, but for that of the sizes.
      const bool has_unheaded_sizes =
          understood > 1 && separator != ' ' && std::any_of(row.cells.begin(), row.cells.end(), holds_sizes);
      trial.rows_under_headings += has_promised_sizes(table, row, separator) || has_unheaded_sizes ? 1 : 0;
      trial.rows_with_sizes += has_sizes(row.cells) ? 1 : 0;
    }
  }
  return trial;
}

int count_typed_parts(std::string_view text) {
  int parts = 0;
  for (int lines = 0; lines < lines_sampled && !text.empty(); ++lines) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    parts += has_digit(line) && (find_sizes(line) || find_named_sizes(line)) ? 1 : 0;
  }
  return parts;
}

bool splits_prose(char separator) {
  return separator == ',' || separator == ' ' || separator == RowReader::wide_spaces;
}

// 0 for lines typed by hand.
char choose_separator(std::string_view text, const std::vector<Trial>& trials) {
  const auto by_headings = [](const Trial& it) {
    // Spaces split the cells of any other separator too, and may find more words that way.
    return std::tuple(it.rows_under_headings > 0, it.separator != ' ', it.roles_understood, it.rows_under_headings);
  };
  const Trial& headed = *std::max_element(
      trials.begin(), trials.end(), [&](const Trial& a, const Trial& b) { return by_headings(a) < by_headings(b); });
  if (headed.rows_under_headings > 0 && headed.separator != ' ') return headed.separator;
  const int typed = count_typed_parts(text);
  // Split at its spaces, a sentence about what is high and wide looks like headings.
  if (headed.rows_under_headings > 0 && typed <= 2 * headed.rows_under_headings) return ' ';

  const Trial* best = nullptr;
  for (const Trial& trial : trials) {
    // Typed lines have commas and spaces too.
    const bool loses_to_typed = splits_prose(trial.separator) && !trial.half_headed ? 2 * typed >= trial.rows_with_sizes
                                                                                    : typed > 2 * trial.rows_with_sizes;
    const bool holds_the_typed = trial.has_column_of_sizes && 5 * trial.rows_with_sizes >= 4 * typed;
    if (trial.rows_with_sizes == 0 || (typed > 0 && loses_to_typed && !holds_the_typed)) continue;
    // A later separator splits the cells of an earlier one, as commas do decimals, so it must do far better.
    if (best == nullptr || trial.rows_with_sizes > best->rows_with_sizes * (splits_prose(trial.separator) ? 2 : 1))
      best = &trial;
  }
  if (best != nullptr) return best->separator;
  if (typed > 0) return 0;
  if (headed.roles_understood > 0) return headed.separator;
  const auto half =
      std::find_if(trials.begin(), trials.end(), [](const Trial& it) { return it.half_headed && it.separator != ' '; });
  return half == trials.end() ? 0 : half->separator;
}

// A list that gave no row may have been a table that could not be read. Spaces split any long sentence, though.
void refuse_as_tried(const std::vector<Trial>& trials) {
  for (const Trial& trial : trials) {
    if (!trial.refusal.empty() && trial.separator != ' ') throw InputError(trial.refusal);
  }
}

// Excel's first line "sep=;".
char take_declared_separator(std::string_view& text) {
  std::string_view line = text.substr(0, text.find('\n'));
  const std::size_t length = line.size();
  if (line.starts_with('"')) line.remove_prefix(1);
  if (line.size() < 5 || folded(line.substr(0, 4)) != "sep=" || (line[4] & 0x80) != 0) return 0;
  text.remove_prefix(std::min(text.size(), length + 1));
  return line[4];
}

void refuse_programs_data(std::string_view text) {
  const std::string_view start = trimmed(text.substr(0, 200));
  const bool json = (start.starts_with('{') || start.starts_with('[')) && start.find("\":") != std::string_view::npos;
  if (json || start.starts_with("<?xml"))
    throw InputError(std::string("this is ") + (json ? "JSON" : "XML") +
                     ", which Lowline does not read as a part list: save the parts as CSV");
}

}  // namespace

void find_tables(std::string_view text, const ListOptions& options, Outline& outline, Findings& findings) {
  refuse_programs_data(text);
  const std::string_view whole = text;
  const char declared = take_declared_separator(text);
  const int first_line = declared == 0 ? 1 : 2;
  const char given = options.separator != 0 ? options.separator : declared;
  std::vector<Trial> trials;
  for (const char separator : {given, '\t', ';', '|', ',', RowReader::wide_spaces, ' '}) {
    const bool occurs =
        separator == given || separator == RowReader::wide_spaces || text.find(separator) != std::string_view::npos;
    if (separator == 0 || !occurs || (options.separator != 0 && !trials.empty())) continue;
    if (options.columns.empty() && has_keyed_rows(RowReader(text, separator))) {
      outline.separator = separator;
      return outline_keyed_rows(RowReader(text, separator, first_line), outline, findings);
    }
    // Spaces are the slowest to try, and cannot win against headings that another separator has found.
    const auto is_headed = [](const Trial& it) { return it.rows_under_headings > 0 && it.separator != ' '; };
    if (separator == ' ' && std::any_of(trials.begin(), trials.end(), is_headed)) continue;
    trials.push_back(try_separator(text, separator));
  }
  const bool told = options.separator != 0 && !options.columns.empty();
  outline.separator = told ? options.separator : choose_separator(text, trials);
  if (outline.separator == 0) {
    outline_typed_lines(whole, outline, findings);
    if (outline.row_count == 0) refuse_as_tried(trials);
    return;
  }
  outline_tables(RowReader(text, outline.separator, first_line), std::numeric_limits<int>::max(), outline, findings);
}

}  // namespace lowline
