#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/experiments/method_names.hpp"
#include "core/experiments/paper_tables.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/teaching.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

void rerun(Viewer& viewer, Experiment (*table)(), const char* title) {
  later([&viewer, table, title] { viewer.compare(table(), title, /*is_of_job=*/false); });
}

bool tick_row(Rect& column, const ControlName& name, bool on) {
  return checkbox(column.cut_top(control_height() - 4), name, on);
}

void tick_rows(Rect& column, const std::string& kind, const std::vector<std::string>& names, int& ticks) {
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (tick_row(column, {kind + std::to_string(index), names[index]}, (ticks & bit_of(index)) != 0))
      ticks ^= bit_of(index);
  }
}

void sweep_rows(Viewer& viewer, Rect& column) {
  ComparePlan& plan = viewer.view.comparison;
  if (const auto chosen = select(form_row(column, "Vary", 140), "Vary", {swept_names.begin(), swept_names.end()},
                                 static_cast<int>(plan.swept))) {
    plan.swept = static_cast<Swept>(*chosen);
    if (plan.swept != Swept::nothing) plan.values = setting_of(plan.swept).usual_values;
  }
  if (plan.swept == Swept::nothing) return;
  // The best search has none of these settings, and only runs that end on generations heed their number.
  plan.best = false;
  if (plan.swept == Swept::generations) plan.effort = Effort::generations;
  entry(form_row(column, "Values", 200), "Values", plan.values,
        [&plan](const std::string& text) { plan.values = text; }, {.number = false});
}

}  // namespace

void compare_panel(Viewer& viewer, Rect& column) {
  ComparePlan& plan = viewer.view.comparison;
  heading(column, "The paper's experiments");
  Rect row = column.cut_top(control_height(), 6);
  if (button(row.cut_left((row.width - gap) / 2, gap), "Rerun Table III")) rerun(viewer, table_three, "Table III");
  if (button(row, "Rerun Table IV")) rerun(viewer, table_four, "Table IV, on stand-ins");
  paragraph(column, "Table IV's jobs were never published, so it runs on generated stand-ins.", caption());

  row = column.cut_top(control_height(), 4);
  const Rect run = row.cut_right(button_width("Run comparison") + 4, gap);
  label(row, "On this job", {Face::strong}, "heading");
  if (button(run, "Run comparison", {Look::primary})) later([&viewer] { compare_as_planned(viewer); });
  tick_rows(column, "method ", variant_titles(), plan.variants);
  plan.best ^= tick_row(column, "Best search", plan.best);
  if (plan.best) plan.effort = Effort::time;
  column.cut_top(gap);
  heading(column, "Placing rules");
  tick_rows(column, "placer ", placer_titles(), plan.placers);
  column.cut_top(12);
  if (const auto effort = select(form_row(column, "At equal", 140), "At equal", {"generations", "placings", "time"},
                                 static_cast<int>(plan.effort))) {
    plan.effort = static_cast<Effort>(*effort);
    // It has neither generations nor placings.
    plan.best = plan.best && plan.effort == Effort::time;
  }
  if (plan.effort == Effort::placings) {
    whole_entry(column, "Placings a run", plan.placings, 1, 1'000'000'000,
                [&plan](std::int64_t value) { plan.placings = static_cast<int>(value); });
  }
  if (plan.effort == Effort::time) seconds_entry(column, "Seconds a run", plan.seconds);
  sweep_rows(viewer, column);
  whole_entry(column, "Runs", plan.runs, 1, max_runs,
              [&plan](std::int64_t value) { plan.runs = static_cast<int>(value); });
}

}  // namespace lowline::ui
