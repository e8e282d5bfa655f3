#include <string>
#include <string_view>

#include "shell/panels/entry.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/edits.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

constexpr float caption_height = 20;

Rect captioned(Rect cell, std::string_view text) {
  draw_text(cell.cut_top(caption_height), text, caption());
  return cell;
}

void length_entry(App& app, Rect cell, const char* name, const char* place, Length JobSpec::*length) {
  entry(app, captioned(cell, name), name, app.job().text((*app.job()).*length),
        [&app, length, place](const std::string& text) { set_job_length(app, length, place, text); });
}

void switch_entry(App& app, Rect rect, const char* name, bool JobSpec::*flag) {
  if (checkbox(rect, name, (*app.job()).*flag))
    app.later([&app, flag] { edit_job(app, [flag](JobSpec& job) { job.*flag ^= true; }); });
}

}  // namespace

float stock_panel_height(const Job& /*job*/) { return 3 * control_height() + caption_height + 5 * gap; }

void stock_panel(App& app, Rect rect) {
  const Region region("region", "Stock", rect);
  Scroller scroller("Stock settings", rect, margin);
  Rect& column = scroller.content;
  column.cut_top(gap);
  label(column.cut_top(control_height(), 4), "Stock", {Face::strong}, "heading");

  Rect row = column.cut_top(caption_height + control_height(), gap);
  const float cell = (row.width - 3 * gap) / 4;
  length_entry(app, row.cut_left(cell + 9, gap), "Strip width", "strip width", &JobSpec::strip_width);
  length_entry(app, row.cut_left(cell - 6, gap), "Kerf", "kerf", &JobSpec::kerf);
  length_entry(app, row.cut_left(cell - 6, gap), "Trim", "trim", &JobSpec::trim);
  if (const auto unit =
          select(captioned(row, "Unit"), "Unit", {"none", "mm", "cm", "m", "in"}, static_cast<int>(app.job()->unit))) {
    app.later([&app, unit] { set_unit(app, static_cast<Unit>(*unit)); });
  }
  row = column.cut_top(control_height(), gap);
  switch_entry(app, row.cut_left(row.width / 2), "Parts may turn", &JobSpec::may_rotate);
}

}  // namespace lowline::ui
