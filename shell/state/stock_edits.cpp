#include "shell/state/stock_edits.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/workshop/offcuts.hpp"
#include "shell/state/edits.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/shop.hpp"

namespace lowline {

void use_sheets(App& app, bool on_sheets) {
  app.messages.clear();
  edit_job(app.editor, [&](JobSpec& job) {
    job.on_sheets = on_sheets;
    if (job.strip_width == 0 && !on_sheets)
      job.strip_width = job.stock.empty() ? 400 * one_unit : std::max(one_unit, job.stock[0].width);
    if (!on_sheets || !job.stock.empty()) return;
    // A board would hold a class's example on one sheet, with nothing to see.
    if (job.unit == Unit::none && job.parts == table_one_job().parts) {
      job.stock.push_back({job.strip_width, job.strip_width});
    } else if (std::optional<JobSpec> shop = recall_shop(app.platform)) {
      if (job.unit != Unit::none) convert_job(*shop, job.unit);
      shop->name = job.name;
      shop->parts = std::move(job.parts);
      shop->parts_question = job.parts_question;
      job = std::move(*shop);
    } else {
      job.stock.push_back(stock_of(boards_for(job).front(), job));
    }
  });
}

void add_stock(App& app, const Board* board) {
  edit_job(app.editor, [&](JobSpec& job) { job.stock.push_back(board == nullptr ? Stock{} : stock_of(*board, job)); });
}

void delete_stock(App& app, int row) {
  app.messages.clear();
  edit_job(app.editor, [&](JobSpec& job) { job.stock.erase(job.stock.begin() + row); });
}

void set_stock_cell(App& app, int row, StockCell cell, const std::string& text) {
  const std::string place = "stock " + std::to_string(row + 1) + ", ";
  const bool empty = trimmed(text).empty();
  edit_job(app.editor, [&](JobSpec& job) {
    Stock& stock = job.stock[row];
    switch (cell) {
      case StockCell::width: stock.width = take_length(job, text, place + "width"); break;
      case StockCell::height: stock.height = take_length(job, text, place + "height"); break;
      case StockCell::count:
        stock.count = empty ? Stock::unlimited : static_cast<int>(read_whole(text, 0, 1'000'000'000, place + "count"));
        break;
      case StockCell::price: stock.price = empty ? 0 : read_price(text, place + "price"); break;
    }
  });
}

void mark_as_cut(App& app) {
  const Shown& shown = *app.stage.shown();
  JobSpec next = shop_of(*shown.job);
  next.stock = stock_after(shown.job, shown.layout);
  int offcuts = 0;
  for (const Stock& offcut : shown.offcuts) offcuts += offcut.count;
  const std::string taken = count_text(std::ssize(shown.layout.sheets), "sheet");
  // What has not been cut is still to do.
  for (const Unplaced& left : unplaced_parts(shown.job, shown.layout))
    next.parts.emplace_back(shown.job->parts[left.part]).quantity = left.quantity;
  open_job(app, std::move(next));
  app.work.keep();
  remember_shop(app.platform, *app.job());
  app.messages.notice = "The stock is ready for the next list: " + taken + " cut, " + count_text(offcuts, "offcut") +
                        " added. Undo brings the job back.";
}

}  // namespace lowline
