#include "shell/panels/table/part_rows.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/panels/row_colours.hpp"
#include "shell/panels/table/part_columns.hpp"
#include "shell/panels/table/part_sketch.hpp"
#include "shell/state/cell_block.hpp"
#include "shell/state/row_edits.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"

namespace lowline::ui {

namespace {

// By PartCell.
constexpr std::array cell_names{"Label", "Material", "Width", "Height", "Quantity"};

ControlName cell_name(PartCell cell, int row) {
  return numbered(cell_names[static_cast<int>(cell)] + std::string(" of row"), row + 1);
}

std::string cell_text(const Job& job, const Part& part, PartCell cell) {
  switch (cell) {
    case PartCell::label: return part.label;
    case PartCell::material: return part.material;
    case PartCell::width: return part.width > 0 ? job.text(part.width) : "";
    case PartCell::height: return part.height > 0 ? job.text(part.height) : "";
    case PartCell::quantity: break;
  }
  return std::to_string(part.quantity);
}

float row_height(const PartsTable& table, const Scroller& scroller) {
  return control_height() * static_cast<float>(lines_per_row(table.needs, scroller.content.width));
}

void focus_cell(const PartsTable& table, const Scroller& scroller, int place, PartCell cell) {
  const float height = row_height(table, scroller);
  scroller.reveal(static_cast<float>(place) * height, height);
  mirror().focus(cell_name(cell, table.editor.screen.row_order.part_at(place)).id);
}

// Enter goes down. From the end of a row, or into the empty one, it goes to where the next part begins.
void move_focus(const PartsTable& table, const Scroller& scroller, int place, PartCell cell, const std::string& way) {
  const std::vector<Part>& parts = table.editor.job()->parts;
  const int rows = static_cast<int>(parts.size());
  const int row = table.editor.screen.row_order.part_at(place);
  if (table.editor.messages.rejected.contains(cell_name(cell, row).id)) return;
  const std::vector<PartCell> columns = text_columns(table.needs);
  const auto column = std::find(columns.begin(), columns.end(), cell);
  if (way == "left" && column != columns.begin()) focus_cell(table, scroller, place, *(column - 1));
  if (way == "right" && column + 1 != columns.end()) focus_cell(table, scroller, place, *(column + 1));
  if (way == "up" && place > 0) focus_cell(table, scroller, place - 1, cell);
  if (way == "down" && place < rows) focus_cell(table, scroller, place + 1, cell);
  if (way != "enter" || place == rows) return;
  const bool ends_part = cell == PartCell::quantity || (cell == PartCell::height && place + 1 == rows);
  focus_cell(table, scroller, place + 1, ends_part ? PartCell::width : cell);
}

void draw_cell(const PartsTable& table, const Scroller& scroller, int place, PartCell cell, Rect rect) {
  const Job& job = table.editor.job();
  const int row = table.editor.screen.row_order.part_at(place);
  const bool is_empty_row = row == std::ssize(job->parts);
  const std::string placeholder = !is_empty_row                ? "–"
                                  : cell == PartCell::label    ? "New part"
                                  : cell == PartCell::quantity ? "1"
                                                               : "–";
  entry(rect, cell_name(cell, row), is_empty_row ? "" : cell_text(job, job->parts[row], cell),
        [table, row, cell](const std::string& text) { set_part_cell(table.editor, row, cell, text); },
        {.number = cell >= PartCell::width, .cell = true, .placeholder = placeholder, .in_grid = true});
  const Mirror::Gesture* gesture = mirror().gesture();
  if (gesture == nullptr) return;
  if (gesture->kind == "move") return move_focus(table, scroller, place, cell, gesture->value);
  later([table, text = gesture->value] { table.open_list(text); });
}

void part_grain_choice(const PartsTable& table, const Part& part, int row, Rect rect) {
  constexpr int as_listed = 3;
  const int index = part.grain == Side::none && !part.may_rotate ? as_listed : static_cast<int>(part.grain);
  const std::vector<std::string> options{"none: it may turn", "along its width", "along its height",
                                         "none, but it must not turn"};
  const std::array icons{Icon::none, Icon::grain_across, Icon::grain_upright, Icon::lock};
  if (const auto chosen = icon_select(rect, numbered("Grain of row", row + 1), options, index, icons[index])) {
    later([table, row, choice = *chosen] {
      edit_job(table.editor, [&](JobSpec& job) {
        job.parts[row].grain = choice == as_listed ? Side::none : static_cast<Side>(choice);
        job.parts[row].may_rotate = choice == 0;
      });
    });
  }
}

void draw_part_row(const PartsTable& table, const Scroller& scroller, int place, Rect rect) {
  const Job& job = table.editor.job();
  const int row = table.editor.screen.row_order.part_at(place);
  const std::string number = std::to_string(row + 1);
  const Part* part = row < std::ssize(job->parts) ? &job->parts[row] : nullptr;
  if (hovered(rect) && part != nullptr) pointed_next.part = row;
  if (pointed.part == row) fill(rect.inset(-6, 0), theme().accent_soft, radius);
  if (rect.height > control_height()) fill(Rect(rect).cut_bottom(hairline()), theme().line);
  const PartColumns columns(table.needs, rect.inset(0, 1));
  const bool counts = part != nullptr && part->pieces() > 0;
  const Rect chip = columns.number.with_height(18);
  fill(chip, counts ? row_colour(row) : theme().line, 4);
  draw_text(chip, number, {Face::caption, counts ? part_ink : theme().muted, Align::centre});
  for (const PartCell cell : text_columns(table.needs)) draw_cell(table, scroller, place, cell, columns[cell]);
  if (part == nullptr) return;
  if (table.needs.grain) {
    part_grain_choice(table, *part, row, columns.turn.inset(1));
  } else if (checkbox(columns.turn, numbered("Row", row + 1, " may turn"), part->may_rotate)) {
    later([table, row] { edit_job(table.editor, [row](JobSpec& spec) { spec.parts[row].may_rotate ^= true; }); });
  }
  if (table.needs.edges) {
    if (hovered(columns.edges)) card(columns.edges.inset(1), theme().hover, theme().edge);
    draw_edges_icon(*part, columns.edges);
    if (hotspot(columns.edges, numbered("Edges of row", row + 1)))
      later([table, row] { show_edges(table.editor, row); });
  }
  if (delete_button(columns.remove, numbered("Delete row", row + 1)))
    later([table, row] { delete_rows(table.editor, {row}); });
}

void sorting_heading(const PartsTable& table, Rect rect, const std::string& text, const std::string& name, SortKey key,
                     Align align) {
  const RowOrder& order = table.editor.screen.row_order;
  const bool sorts = order.key() == key && (key != SortKey::number || order.is_descending());
  if (hovered(rect)) fill(rect, theme().hover, 4);
  TextStyle style = caption(align);
  if (sorts) style.colour = theme().accent;
  const std::string words = sorts ? (order.is_descending() ? "↓" : "↑") + text : text;
  // A heading with its arrow may be wider than its column.
  Rect room = align == Align::centre ? rect.inset(-4, 0) : rect.inset(7, 0);
  if (align == Align::right) room.cut_left(-16);
  draw_text(room, words, style);
  if (hotspot(rect, {name, "Sort by " + name}, sorts))
    later([table, key] { table.editor.screen.row_order.sort(*table.editor.job(), key); });
}

}  // namespace

void part_headings(const PartsTable& table, Rect& room) {
  constexpr std::array headings{"Label", "Material", "Width", "Height", "Qty"};
  constexpr std::array names{"label", "material", "width", "height", "quantity"};
  const int lines = lines_per_row(table.needs, room.width - 2 * margin);
  Rect row = room.cut_top(static_cast<float>(lines) * (display().touch ? 28 : 24), 2).inset(margin, 0);
  const PartColumns columns(table.needs, row);
  sorting_heading(table, columns.number, "#", "number", SortKey::number, Align::centre);
  for (const PartCell cell : text_columns(table.needs)) {
    const int index = static_cast<int>(cell);
    sorting_heading(table, columns[cell], headings[index], names[index], static_cast<SortKey>(index + 1),
                    cell >= PartCell::width ? Align::right : Align::left);
  }
  draw_text(columns.turn, table.needs.grain ? "Grain" : "Turn", caption(Align::centre));
  if (table.needs.edges) draw_text(columns.edges, "Edges", caption(Align::centre));
  fill(row.cut_bottom(hairline()), theme().line);
}

void part_rows(const PartsTable& table, Scroller& scroller) {
  scroller.rows(static_cast<int>(table.editor.job()->parts.size()) + 1, row_height(table, scroller),
                [&](int place, Rect rect) { draw_part_row(table, scroller, place, rect); });
}

void focus_empty_row(const PartsTable& table, const Scroller& scroller) {
  focus_cell(table, scroller, static_cast<int>(table.editor.job()->parts.size()), PartCell::width);
}

}  // namespace lowline::ui
