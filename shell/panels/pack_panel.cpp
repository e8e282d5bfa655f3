#include <algorithm>
#include <string>
#include <vector>

#include "core/formats/exports/bill_words.hpp"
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

void stock_lists(const Shown& shown, Rect& column) {
  const Job& job = shown.job;
  const auto words = [&](const Bill::Line& line) {
    return std::to_string(line.count) + " of " + line_words(job, line);
  };
  titled_list(column, "Sheets to buy", shown.bill.to_buy, words);
  titled_list(column, "Offcuts used", shown.bill.offcuts_used, words);
  titled_list(column, "Edge banding", shown.bill.banding,
              [&](const BandLength& band) { return band_words(job, band); });
  if (!job->on_sheets) return;
  titled_list(column, "Offcuts to keep", shown.offcuts, [&](const Stock& offcut) {
    return std::to_string(offcut.count) + " of " + job.text(offcut.width) + " × " + measure_text(job, offcut.height) +
           (offcut.material.empty() ? "" : ", " + offcut.material);
  });
}

void booking_buttons(Viewer& viewer, JobStock& stock, const Shown& shown, Rect& column) {
  const bool is_ready = viewer.settled() && !viewer.packing.running();
  if (button(column.cut_top(control_height(), 4), "Mark as cut", {.enabled = is_ready && !shown.is_all_booked()}))
    later([&stock] { stock.book_all(); });
  const int group = shown.groups.size() == 1 ? 0 : viewer.view.sheet;
  if (group >= 0 && shown.layout.sheets.size() > 1) {
    const std::vector<int> uncut = shown.uncut_sheets(group);
    const std::string name = "Mark sheet " +
                             std::to_string((uncut.empty() ? shown.groups[group].sheets.back() : uncut.front()) + 1) +
                             " as cut";
    if (button(column.cut_top(control_height(), 4), {"book one", name},
               {.enabled = is_ready && !uncut.empty(), .once = true}))
      later([&stock, first = uncut.front()] { stock.book({first}); });
  }
  paragraph(
      column,
      shown.is_all_booked()
          ? "These sheets are out of the shop's stock, and their offcuts are in it."
          : "Takes the sheets out of the shop's stock, and puts their offcuts in. Choose a sheet to mark it alone.",
      caption());
}

void result_facts(Viewer& viewer, Editor& editor, JobStock& stock, const Shown& shown, Rect& column) {
  const Job& job = shown.job;
  heading(column, "Result");
  if (shown.layout.is_quick)
    paragraph(column, "This is a quick first layout. Press Pack for the best.", {Face::caption, theme().warning});
  if (const auto locked = std::count(shown.locked.begin(), shown.locked.end(), true);
      locked > 0 && !shown.is_all_booked())
    paragraph(column, "Pack keeps the " + count_text(locked, "locked sheet") + ", and packs the rest again.",
              caption());
  const ProofWords& proof = shown.proof;
  if (job->on_sheets && proof.measure != "Sheets") fact(column, "Sheets", std::to_string(shown.layout.sheets.size()));
  if (!proof.measure.empty()) fact(column, proof.measure, proof.reached);
  if (!proof.bound.empty()) fact(column, "Lower bound", proof.bound);
  for (const auto& [name, value] : shown.facts) {
    if (name != proof.measure) fact(column, name, value);
  }
  column.cut_top(4);
  if (!proof.bound.empty() && proof.bound != proof.reached) {
    paragraph(column, "No layout can beat the bound. That is proven, but the bound itself may be out of reach.",
              caption());
  }
  stage_choice(viewer, editor, shown, column);
  stock_lists(shown, column);
  if (job->on_sheets) booking_buttons(viewer, stock, shown, column);
}

}  // namespace

void pack_panel(Viewer& viewer, Editor& editor, JobStock& stock, Rect& column) {
  heading(column, "Best search");
  paragraph(column, "It runs on several cores, and ends early if it proves that no layout is better.", caption());
  seconds_entry(column, "Seconds", viewer.packing.time_limit);
  if (button(column.cut_top(control_height(), margin), "Keep going",
             {.enabled = viewer.settled() && !viewer.packing.running()})) {
    later([&viewer] { viewer.keep_going(); });
  }
  if (viewer.shown() && !viewer.shown()->layout.sheets.empty())
    result_facts(viewer, editor, stock, *viewer.shown(), column);
}

}  // namespace lowline::ui
