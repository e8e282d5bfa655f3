#include <algorithm>
#include <string>
#include <vector>

#include "core/formats/amount_text.hpp"
#include "core/formats/bill_words.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "core/workshop/cut_plan.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/sawing.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

constexpr std::size_t most_lines = 12;

template <class Line, class Words>
void titled_list(Rect& column, const std::string& title, const std::vector<Line>& lines, const Words& words) {
  if (lines.empty()) return;
  heading(column, title);
  for (std::size_t index = 0; index < std::min(lines.size(), most_lines); ++index) {
    paragraph(column, words(lines[index]));
    column.cut_top(-5);
  }
  if (lines.size() > most_lines)
    paragraph(column, "And " + std::to_string(lines.size() - most_lines) + " more, in the printed report.", caption());
  column.cut_top(gap);
}

void stock_lists(const Shown& shown, Rect& column) {
  const Job& job = shown.job;
  const auto words = [&](const Bill::Line& line) { return counted_line_words(job, line); };
  titled_list(column, bars_of(shown.layout).empty() ? "Sheets to buy" : "To buy", shown.bill.to_buy, words);
  titled_list(column, "Roll to buy", shown.bill.rolls, [&](const Bill::Line& roll) {
    const Length width = roll.stock == Sheet::strip ? job->strip_width : job->stock[roll.stock].width;
    return long_length_text(job, roll.length) + ", " + measure_text(job, width) + " wide" +
           (roll.material.empty() ? "" : ", " + roll.material);
  });
  titled_list(column, "From stock", shown.bill.in_stock, words);
  for (const auto& [name, value] : shown.facts) {
    if (name == "Cost") fact(column, name, value);
  }
  column.cut_top(gap);
  titled_list(column, "Offcuts used", shown.bill.offcuts_used, words);
  titled_list(column, "Edge banding", shown.bill.banding,
              [&](const BandLength& band) { return band_words(job, band); });
}

void offcuts_to_keep(const Shown& shown, Rect& column) {
  const Job& job = shown.job;
  titled_list(column, "Offcuts to keep", shown.offcuts, [&](const Stock& offcut) {
    const Sides size = with_length_as_height(offcut);
    return std::to_string(offcut.count) + " of " + saw_size_text(job, size.height, size.width) + unit_suffix(job) +
           (offcut.material.empty() ? "" : ", " + offcut.material);
  });
}

void booking_buttons(Viewer& viewer, JobStock& stock, const Shown& shown, Rect& column) {
  const bool is_ready = viewer.settled() && !viewer.packing.running();
  if (button(column.cut_top(control_height(), 4), "Mark as cut", {.enabled = is_ready && !shown.is_all_booked()}))
    later([&stock] { stock.book_all(); });
  paragraph(column,
            shown.is_all_booked() ? "These sheets are out of the shop's stock, and their offcuts are in it."
                                  : "Takes the sheets out of the shop's stock, and puts their offcuts in. Under "
                                    "Layout, a sheet can be marked alone.",
            caption());
}

}  // namespace

void purchase_panel(Viewer& viewer, JobStock& stock, Rect& column) {
  if (!viewer.shown() || viewer.shown()->layout.sheets.empty()) return;
  const Shown& shown = *viewer.shown();
  stock_lists(shown, column);
  if (!shown.is_for_saw() && !shown.job->on_sheets) return;
  heading(column, "In the workshop");
  if (shown.is_for_saw() && button(column.cut_top(control_height(), 4), "At the saw", {.enabled = viewer.settled()}))
    later([&viewer] { go_to_saw(viewer); });
  if (!shown.job->on_sheets) return;
  booking_buttons(viewer, stock, shown, column);
  offcuts_to_keep(shown, column);
}

}  // namespace lowline::ui
