#include "core/formats/summary.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

void result_facts(const Shown& shown, Rect& column) {
  const Job& job = shown.job;
  heading(column, "Result");
  fact(column, "Length used", measure_text(job, total_height(shown.layout)));
  fact(column, "Lower bound", measure_text(job, shown.layout.bound));
  fact(column, "Waste", percent_text(1 - utilisation(job, shown.layout)));
  column.cut_top(4);
  paragraph(column, "No layout can be lower than the bound. That is proven, but the bound itself may be out of reach.",
            caption());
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
  if (app.shown() && !app.shown()->layout.sheets.empty()) result_facts(*app.shown(), column);
}

}  // namespace lowline::ui
