#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>

#include "core/formats/exports/palette.hpp"
#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/lecture/lecture.hpp"
#include "shell/state/teaching.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

Length longest_side(const Puzzle& puzzle) {
  Length longest = 0;
  for (const Puzzle::Piece& piece : puzzle.pieces()) {
    const Box box = box_of(puzzle.job(), piece.placement);
    longest = std::max({longest, box.width, box.height});
  }
  return longest;
}

// Each piece has its own square, as large as the tray allows.
Rect cell_in(Rect tray, int count, int index) {
  int columns = 1;
  const auto side_with = [&](int tried) { return std::min(tray.width / tried, tray.height / divide_up(count, tried)); };
  for (int tried = 2; tried <= count; ++tried) columns = side_with(tried) > side_with(columns) ? tried : columns;
  const float side = side_with(columns);
  const Rect all = tray.centred(side * columns, side * divide_up(count, columns));
  const int row = index / columns;
  return {all.x + side * (index % columns), all.y + side * row, side, side};
}

void draw_shape(const Puzzle& puzzle, int piece, Rect rect, std::uint32_t alpha = 255) {
  const Placement& placement = puzzle.pieces()[piece].placement;
  draw_blank_piece(rect, rgb(part_colour(placement.part), alpha));
}

void draw_piece(const Puzzle& puzzle, int piece, Rect rect, std::uint32_t alpha = 255) {
  draw_shape(puzzle, piece, rect, alpha);
  draw_piece_number(puzzle.job(), piece, box_of(puzzle.job(), puzzle.pieces()[piece].placement), rect);
}

// Its size stands below it, where even the smallest piece has room for it.
void draw_in_tray(const Puzzle& puzzle, int piece, Rect rect, Rect below) {
  const Box box = box_of(puzzle.job(), puzzle.pieces()[piece].placement);
  draw_shape(puzzle, piece, rect);
  // A number that is larger than its piece would be lost on a dark page.
  const std::string number = std::to_string(piece + 1);
  if (rect.height >= 11 && rect.width >= text_width(number, Face::caption))
    draw_text(rect, number, {Face::caption, part_ink, Align::centre});
  draw_text(below.inset(-2, 0), puzzle.job().size_text(box.width, box.height),
            {Face::caption, theme().ink, Align::centre});
}

void draw_heights(const Puzzle& puzzle, const Projection& projection, Rect ground) {
  const auto mark = [&](Length height, const std::string& words, ImU32 colour, Align align) {
    const float y = projection.of({0, height, 0, 0}).y;
    dashed_line(ground.x, ground.right(), y, colour);
    draw_text({ground.x + 4, y - 19, ground.width - 8, 18}, words + puzzle.job().text(height),
              {Face::caption, colour, align});
  };
  const Sheet strip = puzzle.strip();
  if (strip.height <= puzzle.bound()) mark(puzzle.bound(), "lower bound ", theme().danger, Align::right);
  if (strip.height > puzzle.bound())
    dashed_line(ground.x - gap, ground.right() + gap, projection.of({0, puzzle.bound(), 0, 0}).y, refusal_red);
  if (!strip.placements.empty()) mark(strip.height, ground.width < 170 ? "" : "your height ", theme().ink, Align::left);
}

std::string piece_name(const Puzzle& puzzle, int piece) {
  const Job& job = puzzle.job();
  const Box box = box_of(job, puzzle.pieces()[piece].placement);
  const std::string place = ", at x " + job.text(box.x) + ", y " + job.text(box.y);
  return "Piece " + std::to_string(piece + 1) + ": " + job.size_text(box.width, box.height) +
         (puzzle.pieces()[piece].on_strip ? place : "");
}

// Let go beside the strip, a piece returns to the tray.
void follow_drag(Classroom& classroom, const Projection& projection, Rect over_strip) {
  Puzzle& puzzle = *classroom.puzzle;
  std::optional<PiecesInHand::Drag>& drag = classroom.viewer.hand.drag;
  const int piece = drag->piece.index;
  drag->moving = drag->moving || has_left_press();
  if (drag->moving && ImGui::IsMousePosValid()) {
    const Box pointer = projection.point_at(ImGui::GetMousePos());
    Box held = box_of(puzzle.job(), puzzle.pieces()[piece].placement);
    held.x = pointer.x - drag->grip_x;
    held.y = pointer.y - drag->grip_y;
    drag->move.reset();
    if (over_strip.contains(ImGui::GetMousePos())) {
      drag->move = Move{.landing = puzzle.landing(piece, held.x, held.y, projection.snapping_reach())};
      const Rect landing = projection.of(box_of(puzzle.job(), drag->move->landing));
      fill(landing, faded(theme().accent, 50));
      outline(landing, theme().accent, 0, 2);
    }
    const Foreground foreground;
    draw_piece(puzzle, piece, projection.of(held), 220);
  }
  if (ImGui::IsMouseDown(0)) return;
  later([&classroom, ended = *drag] {
    classroom.viewer.hand.drag.reset();
    if (!classroom.puzzle || !ended.moving) return;
    if (ended.move) return classroom.puzzle->drop(ended.piece.index, ended.move->landing);
    if (!classroom.puzzle->pieces()[ended.piece.index].on_strip) return;
    classroom.puzzle->choose(ended.piece.index);
    classroom.puzzle->take_back();
  });
}

void take_hold(Classroom& classroom, int piece, Rect drawn) {
  const Box box = box_of(classroom.puzzle->job(), classroom.puzzle->pieces()[piece].placement);
  const ImVec2 pointer = ImGui::GetMousePos();
  const auto share_of = [](Length side, float share) {
    return static_cast<Length>(static_cast<double>(side) * std::clamp(share, 0.F, 1.F));
  };
  classroom.viewer.hand.drag = {{0, piece},
                                share_of(box.width, (pointer.x - drawn.x) / drawn.width),
                                share_of(box.height, (drawn.bottom() - pointer.y) / drawn.height)};
}

}  // namespace

void puzzle_view(Classroom& classroom, Rect rect) {
  const Puzzle& puzzle = *classroom.puzzle;
  if (puzzle.meeting()) return rivals_view(puzzle, rect);
  const Job& job = puzzle.job();
  const int count = static_cast<int>(puzzle.pieces().size());
  const Rect tray = (rect.width > 480 ? rect.cut_right(rect.width * 0.3F)
                                      : rect.cut_bottom(std::max(rect.height * 0.3F, std::min(84.F, rect.height / 2))))
                        .inset(gap, 2);
  const Length longest = longest_side(puzzle);
  const Length height = std::max(puzzle.bound() + longest / 2, puzzle.strip().height + longest / 4);
  const Projection projection = Projection::fitting(rect.inset(margin, 6), job->strip_width, height);
  const Rect ground = projection.of({0, 0, job->strip_width, height});
  mirror().add({"image", "Your strip, " + job.text(job->strip_width) + " wide", ground, "strip"});
  draw_ground(projection, {Sheet::strip, job->strip_width, height}, false);
  // On a small strip the lower bound has that corner.
  if (projection.of({0, puzzle.bound(), 0, 0}).y > ground.y + 36)
    draw_text(Rect(ground).cut_top(18).inset(4, 0), job.text(job->strip_width) + " wide", caption(Align::right));

  const std::optional<PiecesInHand::Drag>& drag = classroom.viewer.hand.drag;
  std::optional<Rect> chosen;
  for (int piece = 0; piece < count; ++piece) {
    const Puzzle::Piece& it = puzzle.pieces()[piece];
    const Box box = box_of(job, it.placement);
    const Rect cell = cell_in(tray, count, piece).inset(2);
    Rect above = cell;
    const Rect below = above.cut_bottom(cell.height > 40 ? 16 : 13);
    const auto in_cell = [&](Length side) {
      return (above.height - 4) * static_cast<float>(static_cast<double>(side) / static_cast<double>(longest));
    };
    const Rect drawn = it.on_strip ? projection.of(box) : above.centred(in_cell(box.width), in_cell(box.height));
    const Rect handle = it.on_strip ? drawn : cell;
    const bool is_dragged = drag && drag->moving && drag->piece.index == piece;
    fill(cell, faded(theme().line, it.on_strip ? 80 : 200), 4);
    if (!is_dragged) it.on_strip ? draw_piece(puzzle, piece, drawn) : draw_in_tray(puzzle, piece, drawn, below);
    if (puzzle.chosen() == piece && !is_dragged) chosen = drawn;
    if (ImGui::IsMouseClicked(0) && ImGui::IsWindowHovered() && handle.contains(ImGui::GetMousePos()))
      take_hold(classroom, piece, drawn);
    if (grip(handle, {std::to_string(piece), piece_name(puzzle, piece)}, puzzle.chosen() == piece) && !is_dragged)
      later([&classroom, piece] { classroom.puzzle->choose(piece); });
  }
  if (chosen) draw_ring(*chosen);
  draw_heights(puzzle, projection, ground);
  if (drag) follow_drag(classroom, projection, rect);
}

void puzzle_buttons(Classroom& classroom, Rect& room) {
  const Puzzle& puzzle = *classroom.puzzle;
  const auto act = [&classroom](void (*change)(Puzzle&)) {
    later([&classroom, change] {
      classroom.viewer.messages.alert.clear();
      change(*classroom.puzzle);
    });
  };
  room.cut_bottom(gap);
  Rect lower = room.cut_bottom(control_height(), 6).inset(margin, 0);
  Rect upper = puzzle.meeting() ? Rect{} : room.cut_bottom(control_height(), 6).inset(margin, 0);
  if (!puzzle.meeting()) {
    const bool has_piece = puzzle.chosen().has_value();
    const float fifth = (upper.width - 4 * 4) / 6;
    if (button(upper.cut_left(fifth, 4), "Move left", {.shown = "←", .enabled = has_piece}))
      act([](Puzzle& it) { it.nudge(-1); });
    if (button(upper.cut_left(fifth, 4), "Move right", {.shown = "→", .enabled = has_piece}))
      act([](Puzzle& it) { it.nudge(1); });
    if (button(upper.cut_left(fifth, 4), "Turn", {.enabled = has_piece})) act([](Puzzle& it) { it.turn(); });
    if (button(upper.cut_left(2 * fifth, 4), "Take back", {.enabled = has_piece}))
      act([](Puzzle& it) { it.take_back(); });
    if (button(upper, "Undo", {Look::plain, Icon::undo, "", puzzle.can_undo()})) act([](Puzzle& it) { it.undo(); });
  }
  if (button(lower.cut_left(button_width("Start again"), 6), "Start again", {.enabled = puzzle.can_undo()}))
    act([](Puzzle& it) { it.start_again(); });
  const char* onward = puzzle.meeting() ? "Try to do better" : "Compare with the computer";
  if (!button(lower, {"onward", onward}, {.look = Look::primary, .enabled = puzzle.pieces_left() == 0})) return;
  if (puzzle.meeting()) return act([](Puzzle& it) { it.leave_rivals(); });
  later([&classroom] { finish_puzzle(classroom); });
}

}  // namespace lowline::ui
