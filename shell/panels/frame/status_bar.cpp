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

void status_bar(Viewer& viewer, Rect& room, float least_height) {
  Rect rect = Rect(room).cut_top(least_height);
  Rect row = rect.inset(margin, 0);
  const auto place = [&](float width) {
    return row.cut_right(width, gap).with_height(control_height() + (display().touch ? 0 : 2));
  };
  const Rect leave = viewer.view.presenting ? place(control_height()) : Rect{};
  const Rect pack = place(viewer.lecturing() ? 60 : 76);
  const Rect stop = viewer.busy() ? place(76) : Rect{};
  const bool offers_editing =
      !viewer.lecturing() && !viewer.busy() && viewer.view.mode != Mode::compare && viewer.job().piece_count() > 0;
  const Rect edit = offers_editing ? place(56) : Rect{};
  const std::string status = viewer.shown() ? viewer.shown()->status : "Working…";
  const Face face = viewer.lecturing() || paragraph_height(status, row.width, Face::strong) > 2 * line_height()
                        ? Face::caption
                        : Face::strong;
  const float text_height = paragraph_height(status, row.width, face);
  row.height = rect.height = std::max(least_height, text_height + gap);
  room.cut_top(rect.height);
  Rect text = row.with_height(text_height);
  paragraph(text, status, {face, viewer.settled() ? theme().ink : theme().muted}, "status");
  if (viewer.busy() || viewer.playback.playing()) mirror().last_node().flags.emplace_back("busy");
  if (viewer.busy() && button(stop, "Stop", {.icon = Icon::stop})) later([&viewer] { viewer.stop(); });
  const bool editing = viewer.view.mode == Mode::edit;
  if (offers_editing &&
      button(edit, {"edit", editing ? "Done editing" : "Edit layout"}, {.shown = editing ? "Done" : "Edit"}))
    later([&viewer] { toggle_editing(viewer); });
  if (button(pack, "Pack", {viewer.work.is_slide() ? Look::plain : Look::primary})) later([&viewer] { viewer.pack(); });
  if (viewer.view.presenting && icon_button(leave, "End presentation", Icon::close))
    later([&viewer] { viewer.view.presenting = false; });
  if (viewer.packing.running()) {
    progress_bar(rect.cut_bottom(3).inset(margin, 0), "Search", viewer.packing.progress());
    viewer.platform.wake_in(0.2);
  } else if (viewer.playback.busy()) {
    const auto& view = viewer.playback.view();
    progress_bar(rect.cut_bottom(3).inset(margin, 0), "Run",
                 view ? std::min(1.0, (view->stats.size() - 1.0) / std::max(1, viewer.playback.position())) : 0);
  }
}

void unplaced_note(const Viewer& viewer, Rect& column) {
  if (!viewer.shown() || viewer.shown()->unplaced.empty()) return;
  const Shown& shown = *viewer.shown();
  // While sheets are on offer, what does not fit the strip is beside the point.
  const std::size_t most_lines = offers_stock(viewer.work.state()) ? 1 : 3;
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
