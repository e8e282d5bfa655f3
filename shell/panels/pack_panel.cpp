#include <algorithm>
#include <string>
#include <vector>

#include "core/formats/bill_words.hpp"
#include "core/formats/summary.hpp"
#include "core/genetic/front_line.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/edits.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

void stage_choice(Viewer& viewer, Editor& editor, const Shown& shown, Rect& column) {
  const std::vector<StageOption> options = stage_options(shown.job, shown.layout, shown.bill);
  if (options.empty()) return;
  heading(column, "Easier to saw");
  for (const StageOption& option : options) {
    const bool is_shown = &option == &options.back();
    const Rect row = column.cut_top(control_height(), 4);
    if (is_shown) {
      card(row, theme().accent_soft, theme().accent);
      label(row.inset(4, 0), option.words, {.align = Align::centre});
    } else if (button(row, {count_text(option.stages, "stage"), option.words}, {.enabled = viewer.settled()})) {
      later([&viewer, &editor, stages = option.stages] {
        edit_job(editor, [stages](JobSpec& job) { job.max_stages = stages; });
        viewer.pack();
      });
    }
  }
  column.cut_top(gap);
}

void result_facts(Viewer& viewer, Editor& editor, const Shown& shown, Rect& column) {
  const Job& job = shown.job;

  if (shown.layout.is_quick)
    paragraph(column, "This is a quick first layout. Press Pack for the best.", {Face::caption, theme().warning});
  if (const auto locked = std::count(shown.locked.begin(), shown.locked.end(), true);
      locked > 0 && !shown.is_all_booked())
    paragraph(column, "Pack keeps the " + count_text(locked, "locked sheet") + ", and packs the rest again.",
              caption());
  const ProofWords& proof = shown.proof;
  const std::size_t bars = bars_of(shown.layout).size();
  if (job->on_sheets && proof.measure != "Sheets" && bars < shown.layout.sheets.size())
    fact(column, "Sheets", std::to_string(shown.layout.sheets.size() - bars));
  if (!proof.measure.empty()) fact(column, proof.measure, proof.reached);
  if (!proof.bound.empty()) fact(column, "Lower bound", proof.bound);
  if (bars > 0 && proof.measure != "Bars") {
    fact(column, "Bars", std::to_string(bars));
    if (shown.layout.bar_bound > 0) fact(column, "Lower bound on bars", std::to_string(shown.layout.bar_bound));
  }
  for (const auto& [name, value] : shown.facts) {
    if (name != proof.measure) fact(column, name, value);
  }
  column.cut_top(4);
  if (!proof.bound.empty() && proof.bound != proof.reached) {
    paragraph(column, "No layout can beat the bound. That is proven, but the bound itself may be out of reach.",
              caption());
  }
  stage_choice(viewer, editor, shown, column);
}

}  // namespace

void search_settings(Viewer& viewer, Rect& column) {
  seconds_entry(column, "Seconds", viewer.packing.time_limit);
  paragraph(column, "How long Pack searches, on several cores. It ends early if it proves that no layout is better.",
            caption());
}

void pack_panel(Viewer& viewer, Editor& editor, Rect& column) {
  if (viewer.shown() && !viewer.shown()->layout.sheets.empty()) result_facts(viewer, editor, *viewer.shown(), column);
  if (button(column.cut_top(control_height(), gap), "Keep going",
             {.enabled = viewer.settled() && !viewer.packing.running()}))
    later([&viewer] { viewer.keep_going(); });
}

}  // namespace lowline::ui
