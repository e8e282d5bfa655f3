#include "shell/state/cell_block.hpp"

#include <algorithm>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/rows.hpp"

namespace lowline {

namespace {

using Block = std::vector<std::vector<std::string>>;

Block block_of(const std::string& text) {
  Block block;
  RowReader reader(text, '\t');
  for (Row row; block.size() <= max_pieces && reader.next(row);) block.push_back(row.cells);
  while (!block.empty() && block.back().empty()) block.pop_back();
  return block;
}

bool has_two_numbers(const std::string& text) {
  int numbers = 0;
  for (std::size_t at = 0; at < text.size(); ++at)
    numbers += is_digit(text[at]) && (at == 0 || !is_digit(text[at - 1])) ? 1 : 0;
  return numbers >= 2;
}

bool is_a_list(const Block& block, const std::vector<PartCell>& columns, bool table_is_empty) {
  std::size_t widest = 0;
  for (const std::vector<std::string>& row : block) widest = std::max(widest, row.size());
  // The reader finds out which column is which, where the table has nothing to go by.
  if (widest == 0 || widest > columns.size() || (table_is_empty && widest > 1)) return true;
  for (std::size_t at = 0; at < block.front().size(); ++at) {
    const std::string& cell = block.front()[at];
    if (columns[at] >= PartCell::width && !cell.empty() && !parse_measure(cell, DecimalMark::unknown)) return true;
  }
  // Lines such as "2 x 600x400", or cells with sizes, would pass as labels.
  const bool is_all_text = columns[widest - 1] < PartCell::width;
  const auto holds_sizes = [](const std::vector<std::string>& row) {
    std::string line;
    for (const std::string& cell : row) line += cell + " ";
    return has_two_numbers(line);
  };
  return is_all_text && 2 * std::count_if(block.begin(), block.end(), holds_sizes) >= std::ssize(block);
}

// A block of a name and sizes has no cell for the material, which is never a bare number in every row.
std::vector<PartCell> columns_for(const Block& block, std::vector<PartCell> columns) {
  const std::size_t material = std::find(columns.begin(), columns.end(), PartCell::material) - columns.begin();
  const auto skips_it = [&](const std::vector<std::string>& row) {
    return row.size() > material && row.size() < columns.size() && parse_measure(row[material], DecimalMark::unknown);
  };
  if (material == 1 && std::all_of(block.begin(), block.end(), skips_it)) std::erase(columns, PartCell::material);
  return columns;
}

// A block has no one field to put a question to.
void write_pasted_cell(JobSpec& job, int row, PartCell cell, const std::string& text, const Editor& editor) {
  try {
    write_part_cell(job, row, cell, text, editor);
  } catch (const AmbiguousEntry& question) {
    throw InputError(std::string(question.what()) + " Nothing was pasted. Type that cell by hand, or use Paste list.");
  }
}

}  // namespace

bool paste_cells(Editor& editor, int place, const std::vector<PartCell>& shown_columns, const std::string& text) {
  const Block block = block_of(text);
  const std::vector<PartCell> columns = columns_for(block, shown_columns);
  if (is_a_list(block, columns, editor.job()->parts.empty())) return false;
  edit_job(editor, [&](JobSpec& job) {
    for (const std::vector<std::string>& cells : block) {
      const int row = editor.screen.row_order.part_at(std::min(place++, static_cast<int>(job.parts.size())));
      for (std::size_t at = 0; at < cells.size(); ++at) write_pasted_cell(job, row, columns[at], cells[at], editor);
    }
  });
  editor.messages.clear();
  editor.messages.notice = count_text(std::ssize(block), "row") +
                           " pasted into the table. To read them as a new list, undo, and use Paste list.";
  return true;
}

}  // namespace lowline
