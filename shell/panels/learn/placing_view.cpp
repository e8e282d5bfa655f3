#include <algorithm>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "core/formats/exports/palette.hpp"
#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/state/landing_call.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/motion.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

using Kind = PlacingMoment::Kind;

Length height_at(const std::vector<Box>& front_line, Length x) {
  const auto line = std::find_if(front_line.begin(), front_line.end(), [x](const Box& it) { return x < it.right(); });
  return line == front_line.end() ? 0 : line->y;
}

void draw_front_line(const Projection& projection, const PlacingMoment& moment, PlacingMotion& change) {
  const bool rises = change.risen() < 1 && change.before.strip == moment.strip;
  const std::vector<Box>& before = rises ? change.before.front_line : moment.front_line;
  std::set<Length> ends;
  for (const std::vector<Box>* lines : {&before, &moment.front_line}) {
    for (const Box& line : *lines) ends.insert({line.x, line.right()});
  }
  std::optional<float> last_y;
  for (auto left = ends.begin(); ends.size() > 1 && std::next(left) != ends.end(); ++left) {
    const auto in = [&](const std::vector<Box>& lines) {
      return projection.of({*left, height_at(lines, *left), *std::next(left) - *left, 0});
    };
    const Rect line = between(in(before), in(moment.front_line), change.risen());
    fill(line.inset(-2), theme().accent);
    if (last_y) fill(Rect{line.x, std::min(*last_y, line.y), 0, std::abs(*last_y - line.y)}.inset(-1), theme().accent);
    last_y = line.y;
  }
  if (moment.kind != Kind::too_narrow) return;
  for (const Box& line : moment.lines_tried) fill(projection.of(line).inset(0, -3), theme().danger);
}

void draw_lost_area(const Projection& projection, const PlacingMoment& moment, PlacingMotion& change) {
  for (std::size_t index = 0; index < moment.lost.size(); ++index) {
    const bool fresh = index + moment.newly_lost >= moment.lost.size();
    Rect lost = projection.of(moment.lost[index]);
    if (fresh) lost = lost.cut_bottom(lost.height * change.risen());
    fill(lost, fresh ? theme().danger_soft : theme().hover);
    hatch(lost, {0, 0}, fresh ? theme().danger : theme().edge);
  }
}

void draw_piece_in_hand(const Inspector& inspector, const Projection& projection, const PlacingMoment& moment,
                        PlacingMotion& change) {
  const Gene gene = inspector.genes()[moment.position];
  const Rect place = projection.of(moment.piece);
  const Rect gene_place = std::exchange(gene_in_hand, std::nullopt).value_or(place);
  const Rect start = change.is_new_piece() ? gene_place : projection.of(change.before.piece);
  const Rect piece = between(start, place, change.travelled());
  // It comes from outside the drawing.
  std::optional<Foreground> foreground;
  if (change.travelled() < 1) foreground.emplace();
  fill(piece, rgb(part_colour(inspector.instance().shape(gene).part), moment.kind == Kind::placed ? 255 : 200));
  draw_piece_number(inspector.instance().job(), piece_of(gene), moment.piece, piece);
  outline(piece, moment.kind == Kind::too_narrow ? theme().danger : part_ink, 0, 3);
  if (hovered(piece)) pointed_next.piece = piece_of(gene);
  if (pointed.piece == piece_of(gene)) draw_ring(piece);
}

void lines_to_call(Viewer& viewer, const Projection& projection, const PlacingMoment& moment) {
  for (int line = 0; line < std::ssize(moment.front_line); ++line) {
    const Box& box = moment.front_line[line];
    Rect place = projection.of(box);
    place = {place.x, place.y - control_height(), place.width, control_height()};
    const Rect badge = place.centred(22, 22);
    fill(badge.inset(hovered(place) ? -2 : 0), theme().accent, 12);
    draw_text(badge, line_name(line), {Face::strong, theme().on_accent, Align::centre});
    const std::string name = "Line " + line_name(line);
    if (hotspot(place,
                {name, name + ": " + viewer.job().text(box.width) + " wide, at height " + viewer.job().text(box.y)}))
      later([&viewer, line] { call_landing(viewer, line); });
  }
}

}  // namespace

void placing_view(Viewer& viewer, PlacingMotion& change, Rect rect) {
  Inspector& inspector = viewer.inspector;
  const PlacingMoment& moment = inspector.moment();
  change.follow(inspector.moment_index(), moment);

  const Job& job = inspector.instance().job();
  const Sheet& sheet = viewer.shown()->layout.sheets[moment.strip];
  Length height = sheet.height;
  for (const Box& box : moment.path) height = std::max(height, box.top());
  const bool can_be_called =
      viewer.document().settings.placer == Placer::front_line && inspector.instance().strips() == 1;
  // A slide decides that itself.
  if (can_be_called && !viewer.work.is_slide() &&
      checkbox(rect.cut_top(control_height() - 6).inset(margin, 0).cut_left(170), "Call each landing",
               viewer.view.calls_landings))
    later([&viewer] { viewer.view.calls_landings ^= true; });
  Rect room = rect.inset(margin, gap);
  if (viewer.view.calls_landings) room.cut_top(control_height() - gap);
  const Projection projection = Projection::fitting(room, sheet.width, height);
  const Clip clip(rect);
  mirror().add({"image", "The layout so far: " + count_text(moment.placed, "piece") + " placed",
                projection.of({0, 0, sheet.width, height}), "placing"});
  draw_ground(projection, {Sheet::strip, sheet.width, height}, false);
  draw_lost_area(projection, moment, change);
  const std::vector<int> numbers = inspector.pieces_on(moment.strip);
  const std::size_t before = inspector.place_of(moment.position).second;
  draw_pieces(job, projection, sheet, {.pieces = before, .numbers = numbers});
  for (std::size_t index = 0; index < before; ++index) {
    const Rect piece = projection.of(box_of(job, sheet.placements[index]));
    if (hovered(piece)) pointed_next.piece = numbers[index];
    if (pointed.piece == numbers[index]) draw_ring(piece);
  }
  if (moment.kind != Kind::start) draw_piece_in_hand(inspector, projection, moment, change);
  for (const Box& turn : moment.path) pen().PathLineTo(projection.of(turn).centre());
  pen().PathStroke(theme().accent, 0, 2);
  if (!moment.path.empty()) outline(projection.of(moment.path.front()), theme().accent);
  draw_front_line(projection, moment, change);
  if (position_to_call(viewer)) lines_to_call(viewer, projection, moment);
}

}  // namespace lowline::ui
