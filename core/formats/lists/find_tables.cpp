#include "core/formats/lists/find_tables.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/headings.hpp"
#include "core/formats/lists/keyed_rows.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/table_builder.hpp"
#include "core/formats/lists/typed_lines.hpp"
#include "core/formats/lists/unheaded.hpp"
#include "core/model/input_error.hpp"

namespace lowline {

namespace {

constexpr std::size_t rows_sampled = 200;

// The start of a text, split one way.
struct Trial {
  char separator = 0;
  std::vector<Row> rows;
  // The best row of headings above the first numbers.
  Columns headings;
  int heading_line = 0;
  std::vector<Row> rows_with_sizes;

  int understood() const {
    return static_cast<int>(
        std::count_if(headings.begin(), headings.end(), [](const Column& it) { return it.role != Role::ignored; }));
  }
};

Trial try_separator(std::string_view text, char separator, int first_line) {
  Trial trial{separator};
  RowReader reader(text, separator, first_line);
  try {
    for (Row row; trial.rows.size() < rows_sampled && reader.next(row);) {
      if (!row.cells.empty()) trial.rows.push_back(row);
    }
  } catch (const InputError&) {
    // With the right separator, the full reading will say what is wrong.
  }
  for (const Row& row : trial.rows) {
    if (has_sizes(row)) {
      trial.rows_with_sizes.push_back(row);
    } else if (!gives_rectangles(trial.headings) && could_be_headings(row)) {
      const Columns columns = read_headings(row.cells);
      const bool fits_below = trial.rows_with_sizes.empty() && row.cells.size() > 1;
      if (gives_rectangles(columns) || fits_below)
        std::tie(trial.headings, trial.heading_line) = std::pair(columns, row.line);
    }
  }
  // A title such as "Sizes" or "Length and width of the parts" heads no columns.
  const bool sentence = separator == ' ' && 2 * trial.understood() <= static_cast<int>(trial.headings.size());
  if (sentence || (gives_rectangles(trial.headings) && trial.rows_with_sizes.empty() && trial.headings.size() == 1))
    trial.headings.clear();
  return trial;
}

// "450,5 x 300" splits at a comma too, but is a typed line.
bool splits_a_size(const Trial& trial) {
  return std::any_of(trial.rows.begin(), trial.rows.end(), [&](const Row& row) {
    const auto sized = [](const std::string& cell) { return sizes_in_cell(cell).has_value(); };
    const auto sizes = std::count_if(row.cells.begin(), row.cells.end(), sized);
    const bool ragged = row.cells.size() != trial.rows_with_sizes.front().cells.size() || row.cells.size() == 1;
    return find_sizes(row.text) && (trial.separator == ' ' || sizes > 1 || (sizes == 1 ? ragged : !has_sizes(row)));
  });
}

// Null for lines typed by hand.
const Trial* choose(const std::vector<Trial>& trials) {
  const Trial* best = nullptr;
  const auto merit = [](const Trial& trial) { return std::pair(trial.headings.size() > 1, trial.understood()); };
  for (const Trial& trial : trials) {
    if (gives_rectangles(trial.headings) && (best == nullptr || merit(trial) > merit(*best))) best = &trial;
  }
  if (best != nullptr) return best;
  for (const Trial& trial : trials) {
    const bool plain_spaces = trial.separator == ' ' || trial.separator == RowReader::wide_spaces;
    if (trial.rows_with_sizes.empty() || (splits_a_size(trial) && count_sides(trial.headings) == 0)) continue;
    if (best == nullptr ||
        trial.rows_with_sizes.size() > best->rows_with_sizes.size() * (plain_spaces || trial.separator == ',' ? 2 : 1))
      best = &trial;
  }
  if (best != nullptr) return best;
  const auto half_headed = [](const Trial& trial) {
    return count_sides(trial.headings) == 1 && trial.understood() > 1 && trial.separator != ' ';
  };
  const auto found = std::find_if(trials.begin(), trials.end(), half_headed);
  return found == trials.end() ? nullptr : &*found;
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

Columns columns_for(const Trial& trial, const ListOptions& options, Notes& notes) {
  Columns columns = trial.headings;
  if (!options.columns.empty()) {
    columns.resize(std::max(columns.size(), options.columns.size()));
    for (std::size_t index = 0; index < columns.size(); ++index) {
      columns[index].role = index < options.columns.size() ? options.columns[index] : Role::ignored;
      columns[index].may_be_index = false;
    }
  } else if (count_sides(columns) == 0 && !gives_rectangles(columns)) {
    columns = infer_columns(trial.rows_with_sizes, columns);
    std::string roles;
    for (const Column& column : columns) roles += (roles.empty() ? "" : ", ") + name_of(column.role);
    notes.add_once("columns",
                   std::string(trial.headings.empty() ? "there are no headings" : "the headings are unknown") +
                       ", so the columns are taken as " + roles);
  }
  return columns;
}

void require_rectangles(const Columns& columns) {
  for (std::size_t role = 1; role < role_names.size(); ++role) {
    if (std::count_if(columns.begin(), columns.end(),
                      [&](const Column& it) { return it.role == static_cast<Role>(role); }) > 1) {
      throw InputError("two columns are given as " + std::string(role_names[role]));
    }
  }
  if (gives_rectangles(columns)) return;
  if (count_sides(columns) == 0)
    throw InputError("it is not clear which columns are the width and the height: add headings, or choose the columns");
  throw InputError(has_role(columns, Role::width) ? "the list has a width, but no length or height column"
                                                  : "the list has no width column; a part needs two sides");
}

}  // namespace

void find_tables(std::string_view text, const ListOptions& options, Found& found, Notes& notes) {
  const std::string_view whole = text;
  const char declared = take_declared_separator(text);
  const int first_line = declared == 0 ? 1 : 2;
  const char given = options.separator != 0 ? options.separator : declared;
  std::vector<Trial> trials;
  for (const char separator : {given, '\t', ';', '|', ',', RowReader::wide_spaces, ' '}) {
    if (separator != 0 && (options.separator == 0 || trials.empty()))
      trials.push_back(try_separator(text, separator, first_line));
  }
  const Trial* trial = choose(trials);
  if (trial == nullptr && options.separator != 0 && !options.columns.empty()) trial = &trials.front();
  if (trial == nullptr) {
    found.tables.push_back(read_typed_lines(whole, notes));
    if (found.tables.back().records.empty()) found.tables.clear();
    return;
  }
  found.separator = trial->separator;
  RowReader reader(text, trial->separator, first_line);
  if (!gives_rectangles(trial->headings) && options.columns.empty() && has_keyed_rows(trial->rows))
    return read_keyed_rows(reader, found, notes);

  Columns& columns = found.tables.emplace_back(Table{columns_for(*trial, options, notes)}).columns;
  for (const Row& row : trial->rows_with_sizes) {
    if (row.line < trial->heading_line) continue;
    if (!options.columns.empty() || !gives_rectangles(columns))
      columns.resize(std::max(columns.size(), row.cells.size()));
    for (std::size_t index = 0; index < std::min(columns.size(), row.cells.size()); ++index) {
      if (columns[index].sample.empty())
        columns[index].sample = row.cells[index].substr(0, row.cells[index].find(' ', 60));
    }
  }
  require_rectangles(columns);
  build_tables(reader, trial->headings.empty() ? 0 : trial->heading_line, found, notes);
}

}  // namespace lowline
