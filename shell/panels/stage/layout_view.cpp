#include <algorithm>
#include <cmath>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/panels/stage/boards.hpp"
#include "shell/panels/stage/camera.hpp"
#include "shell/panels/stage/dragging.hpp"
#include "shell/panels/stage/layout_table.hpp"
#include "shell/panels/stage/pointing.hpp"
#include "shell/panels/stage/sliding.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

// A run keeps the scale of its first generation, so that its progress shows.
Length first_height_of_run(const Stage& stage, const Shown& shown) {
  const auto& view = stage.playback.view();
  if (stage.inspector.empty() || !view || shown.layout.sheets.size() != 1 || view->stats.front().best == 0) return 0;
  return std::llround(static_cast<double>(shown.layout.sheets[0].height) * utilisation(shown.job, shown.layout) /
                      view->stats.front().best);
}

void draw_first_height(const BoardInView& board, Length height) {
  Rect saved = board.projection.of({0, board.shown.top(), board.shown.width, height - board.shown.top()});
  if (saved.height < 1) return;
  const ImU32 colour = faded(theme().edge, 110);
  for (const float x : {saved.x - hairline(), saved.right()}) fill({x, saved.y, hairline(), saved.height}, colour);
  if (saved.height < board_title_height + 20) return;
  dashed_line(saved.x, saved.right(), saved.y, colour);
  draw_text(saved.cut_top(20), "generation 0", caption(Align::centre));
}

void draw_boards(Stage& stage, FigureMemory& figure, const std::vector<BoardInView>& boards, const Surface& touched) {
  Sliding& sliding = figure.sliding;
  const std::shared_ptr<const Shown>& shown = stage.shown();
  const bool shows_one = stage.view.sheet >= 0 || shown->groups.size() == 1;
  const bool has_genes = stage.view.mode == Mode::evolve && !stage.inspector.empty();
  for (const BoardInView& board : boards) {
    const std::vector<int> numbers = has_genes ? stage.inspector.pieces_on(board.group) : std::vector<int>();
    const std::vector<Box> boxes = sliding.boxes_of(shown, numbers);
    draw_board(shown, board, {.lit_part = pointed.piece < 0 ? pointed.part : -1, .numbers = numbers, .boxes = boxes});
    if (shows_one && shown->job->guillotine) draw_cuts(*shown, board, stage.view.cuts_made);
    if (boxes.empty()) ring_genes(stage.inspector, *shown, board);
    if (!touched.hovered || ImGui::IsMouseDragging(0) || !board.projection.covers(board.shown, ImGui::GetMousePos()))
      continue;
    point_at_piece(stage, board, touched.clicked);
    if (touched.clicked && !shows_one && stage.inspector.empty() && stage.view.mode != Mode::edit)
      later([&stage, board] { stage.view.sheet = board.group; });
  }
  // A piece that was dragged is there already.
  if (stage.hand.drag) sliding.skip();
}

}  // namespace

void layout_controls(Stage& stage, Rect& room) {
  const std::shared_ptr<const Shown> shown = stage.shown();
  if (!shown || shown->layout.sheets.empty()) return;
  if (stage.view.mode == Mode::edit) edit_bar(stage, room);
  sheet_bar(stage, *shown, room);
}

void layout_view(Stage& stage, FigureMemory& figure, Rect rect) {
  Camera& camera = figure.camera;
  const std::shared_ptr<const Shown> shown = stage.shown();
  if (!shown || shown->layout.sheets.empty()) {
    Rect column = rect.centred(std::min(340.F, rect.width - 2 * margin), 40);
    const bool empty = stage.job().piece_count() == 0;
    const char* words =
        empty ? "Type parts into the table, paste a list, or drop a file here." : "No part fits the stock.";
    paragraph(column, stage.settled() || empty ? words : "Working…", {Face::body, theme().muted, Align::centre});
    return;
  }
  if (std::exchange(figure.in_view, {&*shown->job, stage.view.sheet}) != std::pair(&*shown->job, stage.view.sheet))
    camera.reset();

  const Surface touched = surface(rect, "layout", "The layout: " + shown->status);
  // Fitted to the view, no sheet lies under the camera's buttons.
  Rect room = rect.inset(0, 4);
  room.cut_left(rect.width > 500 ? 32 : gap);
  room.cut_right(control_height() + 4);
  const Length first_height = first_height_of_run(stage, *shown);
  // A strip that is being edited has room above it, to put a piece aside.
  const bool needs_room = stage.view.mode == Mode::edit && !shown->job->on_sheets;
  const Length least_height = needs_room ? tallest_sheet(shown->layout) * 5 / 4 : first_height;
  std::vector<BoardInView> boards =
      arrange_boards(*shown, room, {stage.view.sheet, least_height, stage.view.mode != Mode::evolve});
  for (BoardInView& board : boards) board.projection = camera.apply(board.projection, rect);
  // A finger that only means to scroll must not change a plan, and in a zoomed view a drag pans.
  drag_pieces(stage, boards, touched,
              stage.view.mode == Mode::edit || (!display().touch && camera.fitted() && !stage.work.is_slide()));
  camera.steer(rect, {touched.hovered, touched.held && !stage.hand.drag && !camera.fitted()});
  {
    const Clip clip(rect);
    if (boards.size() == 1 && !boards[0].projection.turned) draw_first_height(boards[0], first_height);
    draw_boards(stage, figure, boards, touched);
    draw_hand(stage, boards);
    // The layout of the job before the last edit.
    if (!stage.settled()) fill(rect, faded(theme().page, 110));
  }
  camera_buttons(camera, rect);
  if (!stage.packing.running() && !stage.playback.playing() && !stage.playback.busy())
    mirror_as_table(*shown, stage.view.sheet);
}

}  // namespace lowline::ui
