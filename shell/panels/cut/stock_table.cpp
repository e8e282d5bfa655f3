#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "core/model/grain.hpp"
#include "core/workshop/cut_plan.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/edits.hpp"
#include "shell/state/stock_edits.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"

namespace lowline::ui {

namespace {

constexpr float side_width = 54;
constexpr float number_width = 46;
constexpr float offcut_width = 38;

float remove_width() { return display().touch ? 32 : 26; }

// Where a material's name would not fit beside the numbers, it has a line above them.
int lines_for(bool has_grain, float width) {
  constexpr float least_for_material = 80;
  const float numbers = 2 * side_width + (has_grain ? 3 : 2) * number_width + offcut_width;
  return width - numbers - remove_width() < least_for_material ? 2 : 1;
}

struct Cells {
  Rect material, width, height, count, price, grain, offcut, remove;

  Cells(const Job& job, Rect row) {
    const bool has_grain = has_grained_parts(job);
    const bool is_stacked = lines_for(has_grain, row.width) == 2;
    Rect second_line = is_stacked ? row.cut_bottom(row.height / 2) : Rect{};
    Rect& numbers = is_stacked ? second_line : row;
    remove = row.cut_right(remove_width());
    offcut = numbers.cut_right(offcut_width);
    if (has_grain) grain = numbers.cut_right(number_width);
    price = numbers.cut_right(number_width);
    count = numbers.cut_right(number_width);
    const float each_side = is_stacked ? numbers.width / 2 : side_width;
    height = numbers.cut_right(each_side);
    width = numbers.cut_right(each_side);
    material = row;
  }
};

void material_choice(Editor& editor, int row, Rect rect) {
  const std::string& own = editor.job()->stock[row].material;
  std::vector<std::string> materials{""};
  for (const std::string& material : editor.job().materials()) {
    if (!material.empty() && materials.size() < 200) materials.push_back(material);
  }
  const auto index = static_cast<std::size_t>(std::find(materials.begin(), materials.end(), own) - materials.begin());
  if (index == materials.size()) materials.push_back(own);
  std::vector<std::string> options = materials;
  options[0] = "any";
  if (const auto chosen = select(rect, numbered("Material of stock", row + 1), options, static_cast<int>(index))) {
    later([&editor, row, material = materials[*chosen]] {
      edit_job(editor, [&](JobSpec& job) { job.stock[row].material = material; });
    });
  }
}

void stock_grain_choice(Editor& editor, int row, Rect rect) {
  const Job& job = editor.job();
  const SheetGrain own = job->stock[row].grain;
  const int index = static_cast<int>(own == SheetGrain::as_job ? job->sheet_grain : own);
  const std::array words{"", "width", "length"};
  const std::vector<std::string> options{"along its longer side", "along its width", "along its height", "none"};
  const char* word = words[static_cast<int>(stock_grain(job, row))];
  if (const auto chosen = cell_select(rect, numbered("Grain of stock", row + 1), options, index, word)) {
    later([&editor, row, grain = static_cast<SheetGrain>(*chosen)] {
      edit_job(editor, [&](JobSpec& spec) { spec.stock[row].grain = grain; });
    });
  }
}

void draw_stock_row(Editor& editor, int row, Rect rect) {
  const Job& job = editor.job();
  const Stock& stock = job->stock[row];
  const Cells cells(job, rect.inset(0, 1));
  const auto cell = [&](Rect place, const std::string& name, StockCell which, const std::string& value,
                        const char* placeholder) {
    entry(place, numbered(name + " of stock", row + 1), value,
          [&editor, row, which](const std::string& text) { set_stock_cell(editor, row, which, text); },
          {.cell = true, .placeholder = placeholder});
  };
  material_choice(editor, row, cells.material);
  cell(cells.width, "Width", StockCell::width, stock.width > 0 ? saw_text(job, stock.width) : "", "0");
  cell(cells.height, "Height", StockCell::height, stock.height > 0 ? saw_text(job, stock.height) : "", "0");
  cell(cells.count, "Count", StockCell::count, stock.count == Stock::unlimited ? "" : std::to_string(stock.count),
       "any");
  const Notation money = job->notation == Notation::decimal_comma ? job->notation : Notation::decimal_point;
  cell(cells.price, "Price", StockCell::price, stock.price > 0 ? length_text(stock.price, money) : "", "–");
  if (cells.grain.width > 0) stock_grain_choice(editor, row, cells.grain.inset(2, 1));
  if (checkbox(cells.offcut, numbered("Stock", row + 1, " is an offcut"), stock.offcut)) {
    later([&editor, row] {
      edit_job(editor, [row](JobSpec& spec) {
        Stock& it = spec.stock[row];
        it.offcut = !it.offcut;
        if (it.offcut && it.count == Stock::unlimited) it.count = 1;
      });
    });
  }
  if (delete_button(cells.remove, numbered("Delete stock", row + 1)))
    later([&editor, row] { delete_stock(editor, row); });
}

}  // namespace

void stock_table(Editor& editor, Platform& platform, Scroller& scroller) {
  Rect& column = scroller.content;
  const int lines = lines_for(has_grained_parts(editor.job()), column.width);
  Rect titles = column.cut_top(22 * lines, 2);
  const Cells cells(editor.job(), titles);
  draw_text(cells.material.inset(7, 0), "Material", caption());
  for (auto [rect, text] :
       {std::pair(cells.width, "Width"), {cells.height, "Height"}, {cells.count, "Count"}, {cells.price, "Price"}}) {
    rect.cut_right(7);
    draw_text(rect, text, caption(Align::right));
  }
  if (cells.grain.width > 0) draw_text(cells.grain, "Grain", caption(Align::centre));
  draw_text(cells.offcut, "Offcut", caption(Align::centre));
  fill(titles.cut_bottom(hairline()), theme().line);
  scroller.rows(static_cast<int>(editor.job()->stock.size()), control_height() * lines,
                [&](int row, Rect rect) { draw_stock_row(editor, row, rect); });

  column.cut_top(4);
  Rect row = column.cut_top(control_height(), gap);
  std::vector<std::string> options{"Add a sheet…", "A size of your own"};
  for (const Board& board : common_boards()) options.push_back(board.name + ", " + board.use);
  if (const auto chosen = select(row.cut_left(140, 4), "Add a sheet", options, 0); chosen > 0) {
    later([&editor, chosen] { add_stock(editor, *chosen == 1 ? nullptr : &common_boards()[*chosen - 2]); });
  }
  if (button(row.cut_left(button_width("Read a stock list")), "Read a stock list", {Look::quiet})) {
    editor.screen.choosing_stock = true;
    platform.choose_file();
  }
}

}  // namespace lowline::ui
