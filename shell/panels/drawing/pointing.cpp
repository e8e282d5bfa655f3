#include "shell/panels/drawing/pointing.hpp"

#include <optional>
#include <string>

#include "core/formats/exports/folding.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "shell/panels/drawing/dragging.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

void point_at_piece(Viewer& viewer, const BoardInView& board, bool clicked) {
  const Shown& shown = *viewer.shown();
  const std::optional<PieceId> piece = piece_under_pointer(shown, board);
  if (!piece) return;
  const Placement& placement = shown.layout.sheets[piece->sheet].placements[piece->index];
  const Box box = box_of(shown.job, placement);
  const int position = viewer.inspector.empty() ? -1 : viewer.inspector.position_at(board.group, piece->index);
  pointed_next.part = placement.part;
  if (position >= 0) pointed_next.piece = piece_of(viewer.inspector.genes()[position]);
  if (clicked) viewer.inspector.selected_gene = position;
  // A finger leaves the pointer where it was, and the tools say the same.
  if (display().touch && viewer.view.mode == Mode::edit) return;
  draw_ring(board.projection.of(overlap(box, board.shown)));
  const int piece_number = position >= 0          ? pointed_next.piece
                           : shown.pieces.empty() ? -1
                                                  : shown.pieces[piece->sheet][piece->index];
  const std::string number = piece_number >= 0 ? "piece " + std::to_string(piece_number + 1) + ", of " : "";
  const std::string size = shown.workspace == Workspace::cut
                               ? length_by_width(shown.job, shown.job.cut_size(placement.part))
                               : shown.job.size_text(box.width, box.height);
  tooltip({size + (placement.rotated ? ", turned" : ""), number + row_name(shown.job, placement.part),
           box.width == 0 ? "at " + shown.job.text(box.y)
                          : "x " + shown.job.text(box.x) + " · y " + shown.job.text(box.y)});
}

void ring_genes(const Inspector& inspector, const Shown& shown, const BoardInView& board) {
  for (int position = 0; position < static_cast<int>(inspector.genes().size()); ++position) {
    if (position != inspector.selected_gene && piece_of(inspector.genes()[position]) != pointed.piece) continue;
    const auto [strip, index] = inspector.place_of(position);
    if (strip != board.group) continue;
    const Box seen = overlap(box_of(shown.job, shown.layout.sheets[strip].placements[index]), board.shown);
    if (seen.height > 0) draw_ring(board.projection.of(seen));
  }
}

}  // namespace lowline::ui
