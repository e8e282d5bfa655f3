#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/formats/summary.hpp"
#include "shell/panels/camera.hpp"
#include "shell/panels/chromosome.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/panels/sheet_raster.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

constexpr float title_height = 24;

struct Board {
  int sheet = 0;
  Projection projection;
};

// Strips stand side by side, at one scale.
std::vector<Board> arrange(const Layout& layout, Rect view, Length least_height) {
  const int count = static_cast<int>(layout.sheets.size());
  Length width = 1;
  for (const Sheet& sheet : layout.sheets) width = std::max(width, sheet.width);
  const Length height = std::max(least_height, tallest_sheet(layout));
  const auto cell_for = [&](int columns) {
    return Rect{0, 0, view.width / columns, view.height / divide_up(count, columns)};
  };
  const auto inside = [](Rect cell) {
    cell.cut_top(std::min(title_height, cell.height / 5));
    return cell.inset(std::min(gap, cell.width / 20), std::min(4.F, cell.height / 20));
  };
  int columns = 1;
  for (int tried = 2; tried <= count; ++tried) {
    const auto scale = [&](int its) { return Projection::fitting(inside(cell_for(its)), width, height).scale; };
    if (scale(tried) > scale(columns)) columns = tried;
  }
  std::vector<Board> boards;
  for (int index = 0; index < count; ++index) {
    Rect cell = cell_for(columns);
    const int row = index / columns;
    cell.x = view.x + index % columns * cell.width;
    cell.y = view.y + row * cell.height;
    Projection projection = Projection::fitting(inside(cell), width, height);
    projection.y -= (inside(cell).height - static_cast<double>(height) * projection.scale) / 2;
    boards.push_back({index, projection});
  }
  return boards;
}

void draw_bound(const Shown& shown, const Projection& projection) {
  const Sheet& strip = shown.layout.sheets.front();
  const Rect line = projection.of({0, shown.layout.bound, strip.width, 0});
  if (shown.layout.bound < strip.height) dashed_line(line.x - gap, line.right() + gap, line.y, rgb(0xB3261E));
}

void draw_title(const Shown& shown, const Board& board) {
  const Job& job = shown.job;
  const Sheet& sheet = shown.layout.sheets[board.sheet];
  Rect rect = board.projection.of({0, 0, sheet.width, sheet.height});
  if (rect.width < 60 && shown.layout.sheets.size() > 1) return;
  rect = Rect{rect.x, rect.y - title_height, rect.width, title_height}.centred(
      std::max(rect.width, shown.layout.sheets.size() > 1 ? 0.F : 300.F), title_height);
  if (!job->on_sheets && shown.layout.sheets.size() == 1) {
    const std::string bound = "lower bound " + job.text(shown.layout.bound);
    draw_text(rect.cut_right(text_width(bound, Face::caption), 4), bound, caption());
    const Rect key = rect.cut_right(16, gap);
    dashed_line(key.x, key.right(), key.centre().y, theme().danger);
  }
  const std::string& material = material_of(job, sheet);
  draw_text(
      rect,
      job.text(sheet.width) + " × " + measure_text(job, sheet.height) + (material.empty() ? "" : " · " + material),
      caption());
}

void point_at_piece(App& app, const Shown& shown, const Board& board, bool clicked) {
  const Sheet& sheet = shown.layout.sheets[board.sheet];
  const ImVec2 pointer = ImGui::GetMousePos();
  if (!board.projection.covers({0, 0, sheet.width, sheet.height}, pointer)) return;
  for (int index = 0; index < static_cast<int>(sheet.placements.size()); ++index) {
    const Placement& placement = sheet.placements[index];
    const Box box = box_of(shown.job, placement);
    if (!board.projection.covers(box, pointer)) continue;
    pointed_next.part = placement.part;
    draw_ring(board.projection.of(box));
    tooltip({shown.job.size_text(box.width, box.height) + (placement.rotated ? ", turned" : ""),
             row_name(shown.job, placement.part), "x " + shown.job.text(box.x) + " · y " + shown.job.text(box.y)});
    const int position = app.inspector.empty() ? -1 : app.inspector.position_at(board.sheet, index);
    if (position >= 0) pointed_next.piece = piece_of(app.inspector.genes()[position]);
    if (clicked) app.inspector.selected_gene = position;
    return;
  }
}

void ring_genes(const Inspector& inspector, const Shown& shown, const std::vector<Board>& boards) {
  for (int position = 0; position < static_cast<int>(inspector.genes().size()); ++position) {
    if (position != inspector.selected_gene && piece_of(inspector.genes()[position]) != pointed.piece) continue;
    const auto [strip, index] = inspector.place_of(position);
    draw_ring(boards[strip].projection.of(box_of(shown.job, shown.layout.sheets[strip].placements[index])));
  }
}

void zoom_buttons(Camera& camera, Rect view) {
  const float size = control_height();
  Rect row = view.inset(gap, 0).cut_bottom(3 * size).cut_right(size);
  const Layer layer("zoom", row);
  card(row, theme().panel, theme().line);
  if (icon_button(row.cut_top(size), "Zoom in", Icon::plus)) camera.zoom_by(1.6, view, view.centre());
  if (icon_button(row.cut_top(size), "Zoom out", Icon::minus, !camera.fitted()))
    camera.zoom_by(1 / 1.6, view, view.centre());
  if (icon_button(row, "Fit to view", Icon::fit)) camera.reset();
}

// A run keeps the scale of its first generation, so that its progress shows.
Length least_height(const App& app, const Shown& shown) {
  const auto& view = app.playback.view();
  if (app.inspector.empty() || !view || shown.layout.sheets.size() != 1 || view->stats.front().best == 0) return 0;
  return static_cast<Length>(static_cast<double>(shown.layout.sheets[0].height) * utilisation(shown.job, shown.layout) /
                             view->stats.front().best);
}

}  // namespace

void layout_view(App& app, Rect rect) {
  static Camera camera;
  static std::optional<Job> job_in_view;
  if (app.screen.mode == Mode::evolve) chromosome_editor(app, rect);
  const std::shared_ptr<const Shown> shown = app.shown();
  if (!shown || shown->layout.sheets.empty()) {
    Rect column = rect.centred(std::min(340.F, rect.width - 2 * margin), 40);
    const bool empty = app.job().piece_count() == 0;
    const char* words =
        empty ? "Type parts into the table, paste a list, or drop a file here." : "No part fits the stock.";
    paragraph(column, app.settled() || empty ? words : "Working…", {Face::body, theme().muted, Align::centre});
    return;
  }
  if (!job_in_view || &**job_in_view != &*shown->job) camera.reset();
  job_in_view = shown->job;

  const Surface touched = surface(rect, "layout", "The layout: " + shown->status);
  camera.steer(rect, touched);
  std::vector<Board> boards =
      arrange(shown->layout, rect.inset(rect.width > 500 ? 36 : gap, 4), least_height(app, *shown));
  {
    const Clip clip(rect);
    for (Board& board : boards) {
      board.projection = camera.apply(board.projection, rect);
      const Sheet& sheet = shown->layout.sheets[board.sheet];
      if (!board.projection.of({0, 0, sheet.width, sheet.height}).inset(-title_height).overlaps(rect)) continue;
      draw_ground(board.projection, sheet, true);
      if (!draw_raster(shown, board.sheet, board.projection))
        draw_pieces(shown->job, board.projection, sheet, {.lit_part = pointed.piece < 0 ? pointed.part : -1});
      draw_title(*shown, board);
    }
    if (!shown->job->on_sheets && boards.size() == 1) draw_bound(*shown, boards.front().projection);
    if (!app.inspector.empty()) ring_genes(app.inspector, *shown, boards);
    if (touched.hovered && !ImGui::IsMouseDragging(0)) {
      for (const Board& board : boards) point_at_piece(app, *shown, board, touched.clicked);
    }
    // The layout of the job before the last edit.
    if (!app.settled()) fill(rect, faded(theme().page, 110));
  }
  zoom_buttons(camera, rect);
}

}  // namespace lowline::ui
