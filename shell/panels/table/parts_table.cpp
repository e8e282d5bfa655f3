#include <functional>
#include <string>
#include <utility>

#include "shell/panels/panels.hpp"
#include "shell/panels/table/grid.hpp"
#include "shell/state/cell_block.hpp"
#include "shell/ui/paint.hpp"

namespace lowline::ui {
namespace {

void draw_table(App& app, const ColumnNeeds& needs, Rect rect, const std::function<void(Rect&)>& draw_tools) {
  draw_tools(rect);
  const Grid grid{app.editor, needs, lines_per_row(needs, rect.width, app.screen.shows_groups),
                  [&app](const std::string& text) { paste_into_table(app, text); }};
  grid_headings(grid, rect);
  Scroller scroller("Rows", rect, table_padding);
  if (std::exchange(app.screen.wants_empty_row, false)) focus_cell(grid, scroller, {grid.rows(), grid.first_column()});
  grid_rows(grid, scroller);
}

}  // namespace

void parts_table(App& app, const ColumnNeeds& needs, Rect rect, const std::function<void(Rect&)>& draw_tools) {
  const Region region("region", "Parts", rect);
  fill(rect, theme().panel);
  // There the keyboard may take the room, and a change of form would take the focus from the field in use.
  const bool is_upright_phone = ImGui::GetIO().DisplaySize.x < 560;
  if (is_upright_phone || rect.height >= 6.5F * control_height()) return draw_table(app, needs, rect, draw_tools);
  // The tools would leave no room for rows, so they can be scrolled away.
  Scroller scroller("Tools and rows", rect, 0);
  draw_table(app, needs, scroller.content.cut_top(rect.height + 4 * control_height()), draw_tools);
}

}  // namespace lowline::ui
