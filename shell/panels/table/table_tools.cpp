#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "shell/panels/common_buttons.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/row_edits.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

constexpr float least_width_for_all_tools = 700;

Rect next_tool(Rect& row, const char* words) { return row.cut_left(button_width(words) - 4, 2); }

void material_tool(Editor& editor, Rect rect) {
  constexpr std::size_t most_listed = 200;
  std::vector<std::string> materials = editor.job().materials();
  for (const Stock& stock : editor.job()->stock) {
    if (std::count(materials.begin(), materials.end(), stock.material) == 0) materials.push_back(stock.material);
  }
  std::erase(materials, "");
  materials.resize(std::min(materials.size(), most_listed));
  std::vector<std::string> options{"Material…", "none"};
  options.insert(options.end(), materials.begin(), materials.end());
  if (const auto chosen = select(rect, "Material of the selected rows", options, 0); chosen > 0)
    later([&editor, material = *chosen == 1 ? "" : options[*chosen]] {
      fill_cells(editor, {PartCell::material}, material);
    });
}

void selection_tools(Editor& editor, Rect row, bool is_narrow) {
  const std::optional<CellRange>& selection = editor.screen.selection;
  const bool has_rows = selection && selection->first_place() < std::ssize(editor.job()->parts);
  const auto tool = [&](const char* name, const char* shown, void (*act)(Editor&)) {
    if (button(next_tool(row, shown), name, {.look = Look::quiet, .shown = shown, .enabled = has_rows, .once = true}))
      later([&editor, act] { act(editor); });
  };
  tool("Duplicate rows", "Duplicate", duplicate_rows);
  tool("Fill down", is_narrow ? "Fill" : "Fill down", fill_down);
  tool("Delete rows", "Delete", [](Editor& it) { delete_rows(it, selected_rows(it)); });
  row.cut_left(4);
  if (has_rows) material_tool(editor, row.cut_left(std::min(130.F, row.width)));
}

void adding_tools(Screen& screen, Rect& row) {
  if (button(row.cut_left(button_width("Add part", Icon::plus), 4), "Add part", {.icon = Icon::plus}))
    later([&screen] { screen.wants_empty_row = true; });
  dialog_button(screen, next_tool(row, "Paste list"), "Paste list", Popover::typing);
}

// There is room for one set of tools, so those for rows take the place of the others while several cells are selected.
void narrow_tools(Editor& editor, const ColumnNeeds& needs, Rect row) {
  Screen& screen = editor.screen;
  if (screen.selection && !screen.selection->is_one_cell()) {
    const Rect done = row.cut_right(36);
    selection_tools(editor, row, /*is_narrow=*/true);
    if (icon_button(done, "Select nothing", Icon::close)) later([&screen] { screen.selection.reset(); });
    return;
  }
  adding_tools(screen, row);
  Rect undo = row.cut_right(2 * control_height());
  if (!needs.has_groups_or_notes && row.width >= 56 &&
      button(row.cut_left(std::min(row.width, 70.F)), "Groups and notes",
             {.look = Look::quiet, .shown = "Groups", .open = screen.shows_groups}))
    later([&screen] { screen.shows_groups ^= true; });
  if (!header_has_undo()) undo_buttons(editor.work, undo);
}

}  // namespace

void table_tools(Editor& editor, const ColumnNeeds& needs, Rect& room) {
  Rect row = room.cut_top(control_height() + 12).inset(gap, 6);
  if (row.width < least_width_for_all_tools) return narrow_tools(editor, needs, row);
  adding_tools(editor.screen, row);
  fill(row.cut_left(2 * gap).centred(hairline(), 18), theme().line);
  const int rows = static_cast<int>(editor.job()->parts.size());
  if (button(next_tool(row, "Select all"), "Select all", {.look = Look::quiet, .enabled = rows > 0})) {
    editor.screen.selection = {{0, 0}, {rows - 1, static_cast<int>(needs.columns.size()) - 1}};
    if (!display().touch) mirror().focus(numbered("Group of row", editor.screen.row_order.part_at(0) + 1).id);
  }
  selection_tools(editor, row, /*is_narrow=*/false);
}

}  // namespace lowline::ui
