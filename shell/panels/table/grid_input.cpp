#include <algorithm>
#include <optional>
#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/table/grid.hpp"
#include "shell/state/row_edits.hpp"
#include "shell/ui/mirror.hpp"

namespace lowline::ui {
namespace {

CellPlace moved(const Grid& grid, CellPlace cell, const std::string& way) {
  if (way == "left") --cell.column;
  if (way == "right") ++cell.column;
  if (way == "up") --cell.place;
  if (way == "down" || way == "enter") ++cell.place;
  if (way == "first") cell.place = 0;
  if (way == "last") cell.place = grid.rows() - 1;
  cell.place = std::clamp(cell.place, 0, grid.rows());
  // The empty row has fields alone.
  const int last_column = cell.place < grid.rows() ? grid.columns() : grid.needs.column_of(PartCell::quantity);
  return {cell.place, std::clamp(cell.column, 0, last_column)};
}

void move_focus(const Grid& grid, const Scroller& scroller, CellPlace from, const std::string& way) {
  const Screen& screen = grid.editor.screen;
  // An entry that was refused keeps the focus, so that it is put right.
  if (grid.editor.messages.rejected.contains(grid.name_of(from).id)) return;
  if (way == "enter" && from.place == grid.rows()) return;
  if (way == "enter" && screen.typing_began && screen.typing_began->place == from.place)
    from.column = screen.typing_began->column;
  if (way == "enter" && from.place + 1 == grid.rows() && from.column >= grid.needs.column_of(PartCell::quantity))
    from.column = grid.first_size_column();
  focus_cell(grid, scroller, moved(grid, from, way));
}

void select_cell(const Grid& grid, CellPlace cell) {
  Screen& screen = grid.editor.screen;
  screen.selection = CellRange{cell};
  screen.chosen_part = cell.place < grid.rows() ? grid.row_at(cell.place) : -1;
  if (screen.typing_began && screen.typing_began->place != cell.place) screen.typing_began.reset();
}

void reveal_row(const Grid& grid, const Scroller& scroller, int place) {
  scroller.reveal(static_cast<float>(place) * grid.row_height(), grid.row_height());
}

}  // namespace

void focus_cell(const Grid& grid, const Scroller& scroller, CellPlace cell) {
  reveal_row(grid, scroller, cell.place);
  mirror().focus(grid.name_of(cell).id);
  select_cell(grid, {cell.place, std::min(cell.column, grid.columns() - 1)});
}

void grid_cell(const Grid& grid, const Scroller& scroller, CellPlace cell) {
  Editor& editor = grid.editor;
  std::optional<CellRange>& selection = editor.screen.selection;
  mirror().flag("grid");
  if (selection && !selection->is_one_cell() && selection->contains(cell)) mirror().flag("range");
  const Mirror::Gesture* gesture = mirror().gesture();
  if (gesture == nullptr) return;
  const std::string& kind = gesture->kind;
  if (kind == "move") return move_focus(grid, scroller, cell, gesture->value);

  cell.column = std::min(cell.column, grid.columns() - 1);
  const bool starts_anew = !selection || kind == "point" || (kind != "extend" && selection->anchor != cell);
  if (starts_anew) select_cell(grid, cell);
  if (kind == "extend") selection->end = cell;
  if (kind == "grow") {
    const CellPlace end = moved(grid, selection->end, gesture->value);
    if (end.place < grid.rows() && end.column < grid.columns()) selection->end = end;
    reveal_row(grid, scroller, selection->end.place);
  }
  if (kind == "fill") later([&editor] { fill_down(editor); });
  if (kind == "clear") later([&editor] { fill_cells(editor, selected_columns(editor), ""); });
  if (kind == "paste") later([paste = grid.paste, text = gesture->value] { paste(text); });
}

void select_row(const Grid& grid, int place, bool extends) {
  std::optional<CellRange>& selection = grid.editor.screen.selection;
  // A finger has no Shift, so its second press extends the selection.
  const bool has_rows = selection && selection->first_column() == 0 && selection->last_column() == grid.columns() - 1;
  const int first = selection && (extends || (display().touch && has_rows && !selection->has_place(place)))
                        ? selection->anchor.place
                        : place;
  // The focus in a cell brings the table's keys, but on a phone also the keyboard.
  if (!display().touch) mirror().focus(grid.name_of({first, 0}).id);
  select_cell(grid, {first, 0});
  selection->end = {place, grid.columns() - 1};
}

}  // namespace lowline::ui
