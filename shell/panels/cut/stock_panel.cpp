#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <string_view>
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
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

constexpr float caption_height = 20;
constexpr std::size_t most_materials_listed = 12;

Rect captioned(Rect cell, std::string_view text) {
  draw_text(cell.cut_top(caption_height), text, caption());
  return cell;
}

void length_entry(Editor& editor, Rect cell, const char* name, const char* place, Length JobSpec::* length) {
  entry(captioned(cell, name), name, saw_text(editor.job(), (*editor.job()).*length),
        [&editor, length, place](const std::string& text) { set_job_length(editor, length, place, text); });
}

void switch_entry(Editor& editor, Rect rect, const char* name, bool JobSpec::* flag) {
  if (checkbox(rect, name, (*editor.job()).*flag))
    later([&editor, flag] { edit_job(editor, [flag](JobSpec& job) { job.*flag ^= true; }); });
}

// Sheets have theirs in their table.
bool shows_strip_grain(const Job& job) { return !job->on_sheets && has_grained_parts(job); }

void strip_grain_choice(Editor& editor, Rect& column) {
  constexpr std::array grains{SheetGrain::longer, SheetGrain::width, SheetGrain::none};
  const int index = editor.job()->sheet_grain == SheetGrain::width  ? 1
                    : editor.job()->sheet_grain == SheetGrain::none ? 2
                                                                    : 0;
  const char* name = "Grain of the strip";
  if (const auto chosen = select(form_row(column, name, 110), name, {"along it", "across it", "none"}, index))
    later([&editor, grain = grains[*chosen]] { edit_job(editor, [&](JobSpec& job) { job.sheet_grain = grain; }); });
}

// The table is the job's own copy, and this says how it stands to the shop.
void shop_row(Editor& editor, JobStock& stock, Rect& column) {
  const bool has_shop = !stock.shop.stock().rows.empty();
  Rect row = column.cut_top(control_height(), 4);
  if (button(row.cut_right(button_width("Shop")), "Shop",
             {.look = Look::quiet, .open = editor.screen.popover == Popover::shop}))
    later([&editor] { editor.screen.popover = Popover::shop; });
  if (!stock.has_own_changes()) return label(row, has_shop ? "These come from your shop." : "", caption());
  if (button(row.cut_right(button_width("Save to the shop"), gap), "Save to the shop"))
    later([&stock] { stock.save_to_shop(); });
  label(row, has_shop ? "Changed for this job only." : "The shop has none of this yet.", caption());
}

std::string sheets_for(const Job& job, const std::string& material) {
  std::string words;
  int offcuts = 0;
  for (const Stock& stock : job->stock) {
    if (!stock.available() || !stock.serves(material)) continue;
    offcuts += stock.offcut ? std::max(1, stock.count) : 0;
    if (!stock.offcut) words += (words.empty() ? "" : ", ") + job.size_text(stock.width, stock.height);
  }
  return offcuts == 0 ? words : words + (words.empty() ? "" : ", ") + count_text(offcuts, "offcut");
}

void stock_of_materials(const Job& job, Rect& column) {
  const std::vector<std::string>& materials = job.materials();
  if (materials.empty() || materials == std::vector<std::string>{""}) return;
  for (std::size_t at = 0; at < std::min(materials.size(), most_materials_listed); ++at) {
    const std::string sheets = sheets_for(job, materials[at]);
    label(column.cut_top(18),
          (materials[at].empty() ? "A part without a material" : materials[at]) +
              (sheets.empty() ? " has no stock" : " is cut from " + sheets),
          {Face::caption, sheets.empty() ? theme().danger : theme().muted});
  }
  if (materials.size() > most_materials_listed)
    label(column.cut_top(18), "And " + std::to_string(materials.size() - most_materials_listed) + " more materials",
          caption());
  column.cut_top(gap);
}

}  // namespace

void stock_panel(Editor& editor, JobStock& stock, Platform& platform, float& height_used, Rect rect) {
  const Region region("region", "Stock", rect);
  Scroller scroller("Stock settings", rect, margin);
  Rect& column = scroller.content;
  column.cut_top(gap);
  const Job& job = editor.job();
  Rect title = column.cut_top(control_height(), 4);
  const Rect choice = title.cut_right(160);
  label(title, "Stock", {Face::strong}, "heading");
  if (const auto chosen = tabs(choice, "Kind of stock", {"Strip", "Sheets"}, job->on_sheets ? 1 : 0))
    later([&editor, &stock, chosen] { use_sheets(editor, stock.shop, chosen == 1); });
  const Region panel("tabpanel", "Kind of stock",
                     Rect(column).cut_top(std::max(0.F, height_used - scroller.used() - 1)));
  if (job->on_sheets) stock_table(editor, platform, scroller);
  if (job->on_sheets) stock_of_materials(job, column);
  if (job->on_sheets) shop_row(editor, stock, column);

  Rect row = column.cut_top(caption_height + control_height(), gap);
  const float cell = (row.width - 3 * gap) / 4;
  if (job->on_sheets) {
    entry(captioned(row.cut_left(cell + 9, gap), "Smallest offcut"), "Smallest offcut",
          job->min_offcut > 0 ? saw_text(job, job->min_offcut) : "",
          [&editor](const std::string& text) { set_job_length(editor, &JobSpec::min_offcut, "smallest offcut", text); },
          {.placeholder = "automatic"});
  } else {
    length_entry(editor, row.cut_left(cell + 9, gap), "Strip width", "strip width", &JobSpec::strip_width);
  }
  length_entry(editor, row.cut_left(cell - 6, gap), "Kerf", "kerf", &JobSpec::kerf);
  length_entry(editor, row.cut_left(cell - 6, gap), "Trim", "trim", &JobSpec::trim);
  if (const auto unit = select(captioned(row, "Unit"), "Unit", {"none", "mm", "cm", "m", "in"},
                               static_cast<int>(editor.job()->unit))) {
    later([&editor, unit] { set_unit(editor, static_cast<Unit>(*unit)); });
  }
  row = column.cut_top(control_height(), gap);
  switch_entry(editor, row.cut_left(row.width / 2), "Parts may turn", &JobSpec::may_rotate);
  switch_entry(editor, row, "Guillotine cuts", &JobSpec::guillotine);
  if (shows_strip_grain(job)) strip_grain_choice(editor, column);
  saw_settings(editor, column);
  if (std::abs(std::exchange(height_used, scroller.used() + 1) - height_used) > 0.5F) display().animating = true;
}

}  // namespace lowline::ui
