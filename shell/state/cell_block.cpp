#include "shell/state/cell_block.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/formats/exports/csv.hpp"
#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/rows.hpp"
#include "shell/state/edits.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/row_edits.hpp"

namespace lowline {
namespace {

using Block = std::vector<std::vector<std::string>>;

// Empty cells at the end of a row are kept, as far as there are columns for them, since they clear what they land on.
Block block_of(const std::string& text, std::size_t columns) {
  Block block;
  std::size_t filled_rows = 0;
  RowReader reader(text, '\t');
  for (Row row; block.size() <= max_pieces && reader.next(row);) {
    if (!row.cells.empty()) filled_rows = block.size() + 1;
    const auto cells = static_cast<std::size_t>(std::count(row.text.begin(), row.text.end(), '\t')) + 1;
    row.cells.resize(std::max(row.cells.size(), std::min(cells, columns)));
    for (std::string& cell : row.cells) cell = std::string(csv::unguarded(cell));
    block.push_back(std::move(row.cells));
  }
  block.resize(filled_rows);
  return block;
}

std::size_t width_of(const Block& block) {
  std::size_t widest = 0;
  for (const std::vector<std::string>& row : block) widest = std::max(widest, row.size());
  return widest;
}

bool is_measure(const std::string& cell) { return parse_measure(cell, DecimalMark::unknown).has_value(); }

bool holds_sizes(const std::vector<std::string>& row) {
  int numbers = 0;
  for (const std::string& text : row) {
    for (std::size_t at = 0; at < text.size(); ++at)
      numbers += is_digit(text[at]) && (at == 0 || !is_digit(text[at - 1])) ? 1 : 0;
  }
  return numbers >= 2;
}

bool has_whole_rows(const Block& block, const std::vector<PartCell>& columns) {
  return columns.front() == PartCell::group && width_of(block) == columns.size();
}

// Whether it reads as a name, a length, a width, a quantity and a material, or as some of them in that order. A first
// number that is less than the third may well be the quantity.
bool is_in_order_of_cut(const Block& block, const std::vector<PartCell>& columns) {
  const auto length =
      static_cast<std::size_t>(std::find(columns.begin(), columns.end(), PartCell::height) - columns.begin());
  if (length + 1 >= columns.size() || columns[length + 1] != PartCell::width || width_of(block) > length + 4)
    return false;
  return std::all_of(block.begin(), block.end(), [length](const std::vector<std::string>& row) {
    const auto value = [&](std::size_t column) {
      return column < row.size() ? parse_measure(row[column], DecimalMark::unknown).value_or(Measure{}).value : 0;
    };
    return value(length) > value(length + 2) && value(length + 1) > value(length + 2) && value(length + 3) == 0;
  });
}

bool is_a_list(const Block& block, const std::vector<PartCell>& columns, bool table_is_empty) {
  const std::size_t width = width_of(block);
  // The reader finds out which column is which, where the table has nothing to go by.
  if (table_is_empty && width > 1 && !has_whole_rows(block, columns) && !is_in_order_of_cut(block, columns))
    return true;
  for (std::size_t at = 0; at < block.front().size(); ++at) {
    const std::string& cell = block.front()[at];
    if (holds_number(columns[at]) && !cell.empty() && !is_measure(cell)) return true;
  }
  // Lines such as "2 x 600x400", or cells with sizes, would pass as names.
  const bool is_all_text = std::none_of(columns.begin(), columns.begin() + static_cast<int>(width), holds_number);
  return is_all_text && 2 * std::count_if(block.begin(), block.end(), holds_sizes) >= std::ssize(block);
}

// Rows of a name and sizes, or of sizes alone, are often pasted a column or two beside their place. Their sizes then
// go to the columns for sizes. A block moves to the left only into new rows, where it overwrites nothing.
int first_column_for(const Block& block, const std::vector<PartCell>& columns, int selected, bool has_new_rows) {
  const auto has_sizes_at = [&](std::size_t column) {
    return std::all_of(block.begin(), block.end(), [column](const std::vector<std::string>& row) {
      return row.size() > column + 1 && is_measure(row[column]) && is_measure(row[column + 1]);
    });
  };
  const auto first_size =
      static_cast<int>(std::find_if(columns.begin(), columns.end(), holds_number) - columns.begin());
  if (selected > first_size || (selected == 0 && has_whole_rows(block, columns))) return selected;
  for (int first = first_size; first >= (has_new_rows ? 0 : selected); --first) {
    if (has_sizes_at(first_size - first)) return first;
  }
  return selected;
}

void write_block(Editor& editor, const Block& block, const std::vector<PartCell>& columns) {
  int place = editor.screen.selection->first_place();
  edit_job(editor, [&](JobSpec& job) {
    for (const std::vector<std::string>& cells : block) {
      const int row = editor.screen.row_order.part_at(std::min(place++, static_cast<int>(job.parts.size())));
      // A new row would otherwise take the group and the material of the last, though the block leaves them empty.
      if (row == std::ssize(job.parts) && columns.front() == PartCell::group) job.parts.emplace_back();
      for (std::size_t at = 0; at < cells.size(); ++at) write_part_cell(job, row, columns[at], cells[at], editor);
    }
  });
}

}  // namespace

bool paste_cells(Editor& editor, const std::string& text) {
  std::vector<PartCell> columns = columns_of(*editor.job(), editor.work.view().workspace);
  if (!editor.screen.selection || editor.screen.selection->first_column() >= std::ssize(columns)) return false;
  const CellRange selection = *editor.screen.selection;
  const std::size_t room = columns.size() - selection.first_column();
  const Block block = block_of(text, room);
  if (block.empty()) return false;

  const bool is_own_copy =
      block == block_of(editor.screen.copied_cells, room) && editor.screen.copied_from_column < std::ssize(columns);
  const bool fills_selection = block.size() == 1 && block.front().size() == 1 && !selection.is_one_cell();
  const bool has_new_rows = selection.first_place() >= std::ssize(editor.job()->parts);
  // In new rows, copied cells keep their columns.
  const int first = is_own_copy ? (has_new_rows ? editor.screen.copied_from_column : selection.first_column())
                                : first_column_for(block, columns, selection.first_column(), has_new_rows);
  columns.erase(columns.begin(), columns.begin() + first);
  if (width_of(block) > columns.size()) {
    if (is_own_copy) throw InputError("the copied cells do not fit from this column on: paste them further left");
    return false;
  }
  if (!is_own_copy && !fills_selection && is_a_list(block, columns, editor.job()->parts.empty())) return false;
  try {
    fills_selection ? fill_cells(editor, selected_columns(editor), block[0][0]) : write_block(editor, block, columns);
  } catch (const AmbiguousEntry& question) {
    // A block has no one field to put a question to.
    throw InputError(std::string(question.what()) + " Nothing was pasted. Type that cell by hand, or use Paste list.");
  }
  editor.messages.clear();
  if (!is_own_copy && !fills_selection)
    editor.messages.notice = count_text(std::ssize(block), "row") +
                             " pasted into the table. To read them as a new list, undo, and use Paste list.";
  return true;
}

void paste_into_table(App& app, const std::string& text) {
  if (holds_results(text)) return app.classroom.collect(text);
  if (paste_cells(app.editor, text)) return;
  const auto rows = static_cast<int>(app.job()->parts.size());
  const bool is_in_empty_row = rows > 0 && app.screen.selection && app.screen.selection->first_place() >= rows;
  if (!is_in_empty_row || looks_like_link(text) || looks_like_lesson(text)) return open_input(app, text, "");
  app.lists.add_to_parts(text);
}

}  // namespace lowline
