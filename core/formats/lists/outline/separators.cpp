#include <algorithm>
#include <limits>
#include <tuple>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/outline/keyed_rows.hpp"
#include "core/formats/lists/outline/outline.hpp"
#include "core/formats/lists/words/cells.hpp"
#include "core/formats/lists/words/phrases.hpp"
#include "core/model/input_error.hpp"

namespace lowline::reader {
namespace {

constexpr int lines_sampled = 400;
constexpr std::size_t bytes_sampled = 200'000;

// How well the start of a text reads with one separator.
struct Trial {
  char separator = 0;
  // These rows have sizes where their headings promise them.
  int headed_rows = 0;
  int roles_understood = 0;
  // These rows look like those of a table, whatever stands above them.
  int tabular_rows = 0;
  // These are those of them that have each size in a cell of its own.
  int rows_of_numbers = 0;
  // It has headings with one side, which may lack the other or have an unknown name for it.
  bool is_half_headed = false;
  bool failed = false;

  bool splits_prose() const { return separator == ',' || separator == ' ' || separator == RowReader::wide_spaces; }
};

bool has_promised_sizes(const Table& table, const TableRow& row, int roles, char separator) {
  int sides = 0;
  for (const Role side : side_roles) sides += has_digit(row.cell(table.column_of(side))) ? 1 : 0;
  const std::string& size = row.cell(table.column_of(Role::size));
  // Split at its spaces, any sentence has a number below the word "size".
  if (separator == ' ')
    return sides >= 2 || size_in(size) != SizeInCell::none ||
           (sides == 1 && roles == std::ssize(row.cells) && roles > 1);
  const auto has_size = [](const std::string& cell) { return size_in(cell) != SizeInCell::none; };
  return sides >= 2 || has_digit(size) ||
         (roles > 1 && (number_in(row.cell(table.column_of(Role::length))) ||
                        std::any_of(row.cells.begin(), row.cells.end(), has_size)));
}

// A name and a size are read as well from a typed line, and "450,5 x 300" is one.
bool is_tabular(const TableRow& row, char separator, std::string_view text) {
  const auto size = std::find_if(row.cells.begin(), row.cells.end(),
                                 [](const std::string& cell) { return size_in(cell) != SizeInCell::none; });
  const auto numbers = std::count_if(row.cells.begin(), row.cells.end(), is_number);
  if (size == row.cells.end()) return numbers >= 2;
  if (separator == ' ' || separator == RowReader::wide_spaces || size_in(*size) != SizeInCell::alone ||
      (numbers == 0 && row.cells.size() < 3))
    return false;
  if (separator != ',') return true;
  const auto is_half = [](const std::string& cell) { return cell.starts_with('5') && !is_digit(cell[1]); };
  const bool splits_a_half =
      (size != row.cells.begin() && is_half(*size) &&
       has_digit(size[-1].substr(size[-1].size() - std::min<std::size_t>(1, size[-1].size())))) ||
      (size + 1 != row.cells.end() && is_half(size[1]));
  return !splits_a_half && text.find(", " + *size) == std::string_view::npos &&
         text.find(*size + ", ") == std::string_view::npos;
}

Trial try_separator(std::string_view text, char separator) {
  Outline outline{.separator = separator};
  Trial trial{separator};
  try {
    outline_rows(RowReader(text, separator), lines_sampled, outline, Decisions());
  } catch (const std::exception&) {
    // If this separator is chosen, the full reading says what is wrong.
    trial.failed = true;
  }
  for (const Table& table : outline.tables) {
    const auto roles = static_cast<int>(std::count_if(table.columns.begin(), table.columns.end(),
                                                      [](const Column& it) { return it.role != Role::ignored; }));
    if (gives_rectangles(table.columns) || table.has(Role::length))
      trial.roles_understood = std::max(trial.roles_understood, roles);
    trial.is_half_headed = trial.is_half_headed || (count_sides(table.columns) == 1 && roles > 1 && separator != ' ');
    for (const TableRow& row : table.rows) {
      trial.headed_rows += has_promised_sizes(table, row, roles, separator) ? 1 : 0;
      if (!is_tabular(row, separator, text.substr(0, 10'000))) continue;
      ++trial.tabular_rows;
      trial.rows_of_numbers += std::all_of(row.cells.begin(), row.cells.end(),
                                           [](const std::string& cell) { return size_in(cell) == SizeInCell::none; })
                                   ? 1
                                   : 0;
    }
  }
  return trial;
}

// Bare numbers are left aside, since they may as well be the cells of a table.
int count_typed_sizes(std::string_view text) {
  const std::vector<std::string_view> lines = split_at(text, "\n");
  const auto is_typed = [](const Phrase& it) {
    return !it.size.lacks_times_signs && (it.size.sizes.size() > 1 || it.is_count_marked || it.material.is_bar);
  };
  return static_cast<int>(std::count_if(
      lines.begin(), lines.begin() + std::min<int>(lines.size(), lines_sampled), [&](std::string_view line) {
        const std::vector<Phrase> phrases = read_statement(line.substr(0, 2'000)).phrases;
        return std::any_of(phrases.begin(), phrases.end(), is_typed);
      }));
}

// Returns 0 for lines typed by hand.
char choose_separator(std::string_view text, const std::vector<Trial>& trials) {
  // Spaces split the cells of any other separator too, and may find more words that way.
  const auto by_headings = [](const Trial& it) {
    return std::tuple(it.headed_rows > 0, it.separator != ' ', it.roles_understood, it.headed_rows);
  };
  const Trial& headed = *std::max_element(
      trials.begin(), trials.end(), [&](const Trial& a, const Trial& b) { return by_headings(a) < by_headings(b); });
  if (headed.headed_rows > 0 && headed.separator != ' ') return headed.separator;
  const int typed = count_typed_sizes(text);
  if (headed.headed_rows > 0 && typed <= 2 * headed.headed_rows) return ' ';
  const Trial* best = nullptr;
  for (const Trial& trial : trials) {
    // Typed lines have commas and spaces too. Numbers between spaces are read as well from typed lines.
    const int typed_allowed =
        trial.separator == ' '
            ? 0
            : 2 * trial.tabular_rows - (trial.splits_prose() && !trial.is_half_headed ? trial.rows_of_numbers : 0);
    if (trial.tabular_rows == 0 || typed > typed_allowed) continue;
    // A later separator splits the cells of an earlier one, as commas do decimals, so it must do far better.
    if (best == nullptr || trial.tabular_rows > best->tabular_rows * (trial.splits_prose() ? 2 : 1)) best = &trial;
  }
  if (best != nullptr) return best->separator;
  if (typed > 0) return 0;
  // What gave no row may have been a table that could not be read.
  const auto broken = std::find_if(trials.begin(), trials.end(), [](const Trial& it) {
    return it.separator != ' ' && (it.failed || it.is_half_headed || it.roles_understood > 1);
  });
  return broken == trials.end() ? 0 : broken->separator;
}

// Excel takes the separator from a first line such as "sep=;".
char take_declared_separator(std::string_view& text) {
  std::string_view line = text.substr(0, text.find('\n'));
  const std::size_t length = line.size();
  if (line.starts_with('"')) line.remove_prefix(1);
  if (line.size() < 5 || folded(line.substr(0, 4)) != "sep=" || (line[4] & 0x80) != 0) return 0;
  text.remove_prefix(std::min(text.size(), length + 1));
  return line[4];
}

void refuse_other_formats(std::string_view text) {
  const std::string start = folded(text.substr(0, 200));
  if ((start.starts_with('{') || start.starts_with('[')) && start.find("\":") != std::string::npos)
    throw Refusal({Issue::other_format, 0, {"JSON"}});
  if (start.starts_with('<') && folded(text.substr(0, 2'000)).find("<svg") != std::string::npos)
    throw Refusal({Issue::other_format, 0, {"an SVG drawing"}});
  if (start.starts_with("<!doctype") || start.starts_with("<html"))
    throw Refusal({Issue::other_format, 0, {"a web page"}});
  if (start.starts_with("lowline#")) throw Refusal({Issue::other_format, 0, {"a job file, for \"lowline open\""}});
  if (start.starts_with("<?xml")) throw Refusal({Issue::other_format, 0, {"XML"}});
}

void outline_typed_lines(std::string_view text, Outline& outline) {
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view whole = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), whole.size() + 1));
    if (outline.text_lines.size() > 3 * max_pieces)
      throw Refusal({Issue::list_over_limit, line, {std::to_string(max_pieces) + " rows"}});
    if (!is_rule(whole)) outline.text_lines.push_back({line, plain_line(whole)});
  }
}

}  // namespace

void outline_text(std::string_view text, const ListOptions& options, Outline& outline, const Decisions& decisions) {
  refuse_other_formats(text);
  const std::string_view whole = text;
  const char declared = take_declared_separator(text);
  const int first_line = declared == 0 ? 1 : 2;
  const char given = options.separator != 0 ? options.separator : declared;
  const std::string_view sample = text.substr(0, text.find('\n', bytes_sampled));
  std::vector<Trial> trials;
  for (const char separator : {given, '\t', ';', '|', ',', RowReader::wide_spaces, ' '}) {
    const bool occurs =
        separator == given ||
        sample.find(separator == RowReader::wide_spaces ? "  " : std::string{separator}) != std::string_view::npos;
    if (separator == 0 || !occurs || (options.separator != 0 && !trials.empty())) continue;
    if (options.columns.empty() && has_keyed_rows(RowReader(sample, separator))) {
      outline.separator = separator;
      return outline_keyed_rows(RowReader(text, separator, first_line), outline);
    }
    // Spaces are the slowest to try, and cannot win against headings that another separator has found.
    if (separator == ' ' &&
        std::any_of(trials.begin(), trials.end(), [](const Trial& it) { return it.headed_rows > 0; }))
      continue;
    trials.push_back(try_separator(sample, separator));
  }
  const bool is_told = options.separator != 0 && !options.columns.empty();
  outline.separator = is_told ? options.separator : trials.empty() ? '\0' : choose_separator(sample, trials);
  if (outline.separator == 0) return outline_typed_lines(whole, outline);
  outline_rows(RowReader(text, outline.separator, first_line), std::numeric_limits<int>::max(), outline, decisions);
}

}  // namespace lowline::reader
