#include <string>

#include "core/formats/lists/fold.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/table/grid.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

void sorting_heading(Editor& editor, Rect rect, const std::string& text, const std::string& name, SortKey key) {
  const RowOrder& order = editor.screen.row_order;
  const bool sorts = order.key() == key && (key || order.is_descending());
  if (hovered(rect)) fill(rect, theme().hover, 4);
  TextStyle style = caption(!key ? Align::centre : holds_number(*key) ? Align::right : Align::left);
  if (sorts) style.colour = theme().accent;
  // A heading with its arrow may be wider than its column.
  Rect room = key ? rect.inset(7, 0) : rect.inset(-4, 0);
  if (style.align == Align::right) room.cut_left(-16);
  if (style.align == Align::left) room.cut_right(-7);
  draw_text(room, sorts ? (order.is_descending() ? "↓" : "↑") + text : text, style);
  if (!hotspot(rect, {name, "Sort by " + name}, sorts)) return;
  later([&editor, key] {
    editor.screen.row_order.sort(*editor.job(), key);
    editor.screen.selection.reset();
  });
}

}  // namespace

void grid_headings(const Grid& grid, Rect& room) {
  Rect row = room.cut_top(static_cast<float>(grid.lines) * (grid.lines > 1 ? 24 : 28));
  const PartColumns columns(grid.needs, row.inset(table_padding, 0), grid.lines);
  fill(row, theme().page);
  sorting_heading(grid.editor, columns.number, "#", "number", std::nullopt);
  if (columns.pieces.width > 0) draw_text(columns.pieces, "Pieces", caption(Align::centre));
  for (const PartCell cell : grid.needs.columns) {
    const std::string title = column_title(cell, grid.needs.workspace);
    if (columns[cell].width > 0)
      sorting_heading(grid.editor, columns[cell], cell == PartCell::quantity ? "Qty" : title, folded(title), cell);
  }
  fill(row.cut_bottom(hairline()), theme().line);
}

}  // namespace lowline::ui
