#include <algorithm>
#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

std::string status_of(const Viewer& viewer) { return viewer.shown() ? viewer.shown()->status : "Working…"; }

void status_line(const Viewer& viewer, Rect rect, Face face) {
  paragraph(rect, status_of(viewer), {face, viewer.settled() ? theme().ink : theme().muted}, "status");
  if (viewer.busy() || viewer.playback.playing()) mirror().flag("busy");
}

void work_progress(Viewer& viewer, Rect rect) {
  if (viewer.packing.running()) {
    progress_bar(rect, "Search", viewer.packing.progress());
    viewer.platform.wake_in(0.2);
  } else if (viewer.playback.busy()) {
    const auto& view = viewer.playback.view();
    progress_bar(rect, "Run",
                 view ? std::min(1.0, (view->stats.size() - 1.0) / std::max(1, viewer.playback.position())) : 0);
  }
}

void pack_buttons(Editor& editor, Viewer& viewer, Rect& row, bool offers_editing) {
  const auto place = [&](float width) { return row.cut_right(width, 6).with_height(control_height()); };
  const Rect pack = place(viewer.view.workspace == Workspace::cut && row.width > 500 ? 96 : 62);
  const bool is_editing = viewer.view.mode == Mode::edit;
  if (viewer.busy()) {
    if (button(place(62), "Stop")) later([&viewer] { viewer.stop(); });
  } else if (offers_editing && viewer.view.mode != Mode::compare && viewer.job().piece_count() > 0) {
    if (button(place(62), {"edit", is_editing ? "Done editing" : "Edit layout"},
               {.shown = is_editing ? "Done" : "Edit"}))
      later([&viewer] { toggle_editing(viewer); });
  }
  // Learn's one primary button is Play, and Output's prints or saves.
  const bool is_primary =
      viewer.view.workspace == Workspace::cut && viewer.view.step != CutStep::output && !viewer.work.is_slide();
  if (button(pack, "Pack", {is_primary ? Look::primary : Look::plain}))
    later([&editor, &viewer] { pack_job(editor, viewer); });
}

void status_bar(Editor& editor, Viewer& viewer, Rect& room, float least_height, bool offers_editing) {
  Rect row = Rect(room).cut_top(least_height).inset(room.width < 420 ? 12 : margin, 0);
  const Rect leave =
      viewer.view.presenting ? row.cut_right(control_height(), gap).with_height(control_height()) : Rect{};
  pack_buttons(editor, viewer, row, offers_editing);
  if (viewer.view.presenting && icon_button(leave, "End presentation", Icon::close))
    later([&viewer] { viewer.view.presenting = false; });

  const std::string status = status_of(viewer);
  const bool is_long = paragraph_height(status, row.width, Face::strong) > 2 * line_height();
  const Face face = viewer.lecturing() || is_long ? Face::caption : Face::strong;
  const float text_height = paragraph_height(status, row.width, face);
  row.height = std::max(least_height, text_height + gap);
  status_line(viewer, row.with_height(text_height), face);
  work_progress(viewer, room.cut_top(row.height).cut_bottom(3).inset(margin, 0));
}

void unplaced_note(const Viewer& viewer, Rect& column) {
  if (!viewer.shown() || viewer.shown()->unplaced.empty()) return;
  const Shown& shown = *viewer.shown();
  constexpr std::size_t most_lines = 3;
  const std::size_t count = shown.unplaced.size();
  const Rect rect = column.cut_top(std::min(count, most_lines) * 22 + 10, 4).inset(margin, 0);
  fill(rect, theme().danger_soft, radius);
  Scroller scroller("Unplaced parts", rect.inset(0, 5), 10);
  scroller.rows(static_cast<int>(count), 22, [&](int row, Rect place) {
    const std::string words = "Unplaced: " + shown.unplaced[row];
    label(place, words, {text_width(words) > place.width ? Face::caption : Face::body, theme().danger});
  });
}

}  // namespace lowline::ui
