#include <algorithm>
#include <string>

#include "core/formats/summary.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/stock_edits.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

constexpr std::size_t most_lines = 40;

void counted_line(Rect& column, int count, const std::string& words) {
  paragraph(column, std::to_string(count) + " of " + words);
  column.cut_top(-5);
}

void offcut_list(App& app, const Shown& shown, Rect& column) {
  const Job& job = shown.job;
  heading(column, "Offcuts to keep");
  for (std::size_t index = 0; index < std::min(shown.offcuts.size(), most_lines); ++index) {
    const Stock& offcut = shown.offcuts[index];
    counted_line(column, offcut.count,
                 job.size_text(offcut.width, offcut.height) + (offcut.material.empty() ? "" : ", " + offcut.material));
  }
  column.cut_top(gap);
  const bool added = job->stock.size() >= shown.offcuts.size() &&
                     std::equal(shown.offcuts.rbegin(), shown.offcuts.rend(), job->stock.rbegin());
  if (button(column.cut_top(control_height(), gap), "Add offcuts to stock", {.enabled = app.settled() && !added}))
    app.later([&app] { keep_offcuts(app); });
}

void result_facts(App& app, const Shown& shown, Rect& column) {
  const Job& job = shown.job;
  heading(column, "Result");
  if (job->on_sheets) {
    fact(column, "Sheets", std::to_string(shown.layout.sheets.size()));
  } else {
    fact(column, "Length used", measure_text(job, total_height(shown.layout)));
  }
  fact(column, "Lower bound",
       job->on_sheets ? std::to_string(shown.layout.bound) : measure_text(job, shown.layout.bound));
  for (const auto& [name, value] : shown.facts) fact(column, name, value);
  column.cut_top(4);
  paragraph(column, "No layout can beat the bound. That is proven, but the bound itself may be out of reach.",
            caption());
  if (!job->on_sheets) return;
  heading(column, "Sheets to buy");
  for (std::size_t index = 0; index < std::min(shown.bill.lines.size(), most_lines); ++index) {
    counted_line(column, shown.bill.lines[index].count, line_words(job, shown.bill.lines[index]));
  }
  column.cut_top(gap);
  if (!shown.offcuts.empty()) offcut_list(app, shown, column);
}

}  // namespace

void pack_panel(App& app, Rect& column) {
  heading(column, "Best search");
  paragraph(column, "It runs on all cores, and ends early if it proves that no layout is better.", caption());
  seconds_entry(app, column, "Seconds", app.packing.seconds);
  if (button(column.cut_top(control_height(), margin), "Keep going",
             {.enabled = app.settled() && !app.packing.running()})) {
    app.later([&app] { app.keep_going(); });
  }
  if (app.shown() && !app.shown()->layout.sheets.empty()) result_facts(app, *app.shown(), column);
}

}  // namespace lowline::ui
