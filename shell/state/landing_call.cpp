#include "shell/state/landing_call.hpp"

#include "shell/state/timeline.hpp"

namespace lowline {
namespace {

using MomentKind = PlacingMoment::Kind;

Box landing_of(const Viewer& viewer, int position) {
  return box_of(viewer.job(), viewer.shown()->layout.sheets[0].placements[position]);
}

}  // namespace

std::optional<int> position_to_call(Viewer& viewer) {
  if (!viewer.view.calls_landings || !shows_placing(viewer) || viewer.inspector.instance().strips() != 1)
    return std::nullopt;
  const PlacingMoment& moment = viewer.inspector.moment();
  const bool is_between_pieces = moment.kind == MomentKind::start || moment.kind == MomentKind::placed;
  if (!is_between_pieces || moment.front_line.empty() || moment.placed == viewer.inspector.instance().pieces())
    return std::nullopt;
  return moment.placed;
}

std::string line_name(int line) {
  constexpr int letters = 26;
  return std::string(1 + line / letters, static_cast<char>('A' + line % letters));
}

std::string call_sentence(Viewer& viewer) {
  const Inspector& inspector = viewer.inspector;
  const std::optional<int> position = position_to_call(viewer);
  if (!position) return inspector.verdict;
  const Box piece = landing_of(viewer, *position);
  return inspector.verdict + (inspector.verdict.empty() ? "" : " ") + "On which line will piece " +
         std::to_string(piece_of(inspector.genes()[*position]) + 1) + " (" +
         viewer.job().size_text(piece.width, piece.height) + ") land?";
}

void call_landing(Viewer& viewer, int line) {
  Inspector& inspector = viewer.inspector;
  const std::optional<int> position = position_to_call(viewer);
  if (!position || line >= std::ssize(inspector.moment().front_line)) return;
  const Box called = inspector.moment().front_line[line];
  const Box piece = landing_of(viewer, *position);
  inspector.next_moment_at.reset();
  while (inspector.moment().placed == *position) inspector.go_to_moment(inspector.moment_index() + 1);
  const bool is_right = piece.x >= called.x && piece.x < called.right();
  inspector.verdict = is_right                     ? "Right."
                      : called.y > piece.y         ? "No: a lower line took it."
                      : called.width < piece.width ? "No: that line was too narrow."
                                                   : "No: it went further left.";
}

}  // namespace lowline
