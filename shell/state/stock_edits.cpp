#include "shell/state/stock_edits.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/workshop/offcuts.hpp"
#include "shell/state/edits.hpp"

namespace lowline {

void use_sheets(Editor& editor, const Shop& shop, bool on_sheets) {
  editor.messages.clear();
  JobState state = editor.work.state();
  JobSpec job = *editor.job();
  if (std::exchange(job.on_sheets, on_sheets) == on_sheets) return;
  state.wants_stock = false;
  if (job.strip_width == 0 && !on_sheets)
    job.strip_width = job.stock.empty() ? 400 * one_unit : std::max(one_unit, job.stock[0].width);
  if (on_sheets && job.stock.empty()) {
    // A board would hold a class's example on one sheet, with nothing to see.
    if (job.unit == Unit::none && job.parts == table_one_job().parts) {
      job.stock.push_back({job.strip_width, job.strip_width});
    } else if (!shop.stock().rows.empty()) {
      state.planned_on = shop.stock();
      job = on_stock_of_shop(std::move(job), shop.stock());
    } else {
      job.stock.push_back(stock_of(boards_for(job).front(), job));
    }
  }
  editor.work.change(editor.edited(std::move(state), std::move(job)));
}

void add_stock(Editor& editor, const Board* board) {
  edit_job(editor, [&](JobSpec& job) { job.stock.push_back(board == nullptr ? Stock{} : stock_of(*board, job)); });
}

void delete_stock(Editor& editor, int row) {
  editor.messages.clear();
  edit_job(editor, [&](JobSpec& job) { job.stock.erase(job.stock.begin() + row); });
}

int read_stock_count(const std::string& text, DecimalMark mark, const std::string& place) {
  return trimmed(text).empty() ? Stock::unlimited : static_cast<int>(typed_whole(text, 0, 1'000'000'000, mark, place));
}

void set_stock_cell(Editor& editor, int row, StockCell cell, const std::string& text) {
  const std::string place = "stock " + std::to_string(row + 1) + ", ";
  edit_job(editor, [&](JobSpec& job) {
    Stock& stock = job.stock[row];
    switch (cell) {
      case StockCell::width:
        stock.width = take_length(job, text, Measured::size, editor.mark(), place + "width");
        break;
      case StockCell::height:
        stock.height = take_length(job, text, Measured::size, editor.mark(), place + "height");
        break;
      case StockCell::count: stock.count = read_stock_count(text, editor.mark(), place + "count"); break;
      case StockCell::price: stock.price = typed_price(text, editor.mark(), place + "price"); break;
    }
  });
}

}  // namespace lowline
