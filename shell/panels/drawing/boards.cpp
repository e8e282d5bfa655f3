#include "shell/panels/drawing/boards.hpp"

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>

#include "core/formats/exports/folding.hpp"
#include "core/formats/exports/size_words.hpp"
#include "core/formats/summary.hpp"
#include "shell/panels/drawing/ruler.hpp"
#include "shell/panels/drawing/sheet_raster.hpp"
#include "shell/ui/icons.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"

namespace lowline::ui {

namespace {

const Sheet& sheet_of(const Shown& shown, int group) { return shown.layout.sheets[shown.groups[group].sheet]; }

void draw_title(const Shown& shown, const BoardInView& board, Rect sheet_rect) {
  const Job& job = shown.job;
  const Sheet& sheet = sheet_of(shown, board.group);
  const bool alone = shown.groups.size() == 1;
  if (sheet_rect.width < 24 && !alone) return;
  Rect rect = Rect{sheet_rect.x, sheet_rect.y - board_title_height, sheet_rect.width, board_title_height};
  if (alone) rect = rect.centred(std::max(rect.width, std::min(300.F, board.room_width)), rect.height);
  if (alone && !job->on_sheets) {
    const std::string bound = "lower bound " + job.text(shown.layout.bound);
    draw_text(rect.cut_right(text_width(bound, Face::caption), 4), bound, caption());
    const Rect key = rect.cut_right(16, gap);
    dashed_line(key.x, key.right(), key.centre().y, theme().danger);
  }
  const int count = shown.groups[board.group].count;
  const std::string times = count > 1 ? "× " + std::to_string(count) : "";
  const float times_width = count > 1 ? text_width(times, Face::strong) + 4 : 0;
  const std::string& material = material_of(job, sheet);
  const std::string number = alone ? "" : sheet_numbers(shown.groups[board.group].sheets) + " · ";
  const std::string size = (job->on_sheets                      ? stock_size_text(job, sheet.width, sheet.height)
                            : shown.workspace == Workspace::cut ? length_by_width(job, {sheet.width, sheet.height})
                                                                : job.size_text(sheet.width, sheet.height)) +
                           unit_suffix(job);
  const auto width_with = [&](const std::string& words) { return text_width(words, Face::caption) + times_width; };
  std::string title = number + size + (material.empty() ? "" : " · " + material);
  if (!material.empty() && width_with(title) > rect.width) title = number + material;
  // A narrow sheet's title spreads into the room beside it.
  if (!alone) rect = rect.centred(std::max(rect.width, std::min(width_with(title) + 1, board.room_width)), rect.height);
  if (shown.locked[shown.groups[board.group].sheet])
    draw_icon(Icon::lock, rect.cut_left(12, 4).centre(), theme().accent);
  if (count > 1) draw_text(rect.cut_right(times_width - 4, 4), times, {Face::strong, theme().accent});
  draw_text(rect, title, caption());
}

void draw_bound(const BoardInView& board, Length bound) {
  if (bound <= board.shown.y || bound > board.shown.top()) return;
  const Rect line = board.projection.of({0, bound, board.shown.width, 0});
  if (!board.projection.turned) return dashed_line(line.x - gap, line.right() + gap, line.y, refusal_red);
  const Rect seen = line.inset(-0.75F, -gap).clipped(clip_rect());
  for (int dash = 0; dash < static_cast<int>(seen.height) / 10; ++dash)
    fill({seen.x, seen.y + 10.F * dash, seen.width, 6}, refusal_red);
}

// Hatching is for waste, so what is worth keeping is left plain.
void draw_offcuts(const Shown& shown, const BoardInView& board) {
  for (const Box& offcut : shown.offcuts_on(board.group)) {
    const Rect rect = snap(board.projection.of(offcut));
    fill(rect, theme().hatch);
    fill(rect.inset(hairline()), theme().sheet);
    const Rect seen = rect.clipped(clip_rect());
    const std::string size = stock_size_text(shown.job, offcut.width, offcut.height);
    if (seen.height < 16) continue;
    for (const std::string& words : {"offcut " + size, std::string("offcut")}) {
      if (text_width(words, Face::caption) > seen.width - 4) continue;
      draw_text(seen, words, caption(Align::centre));
      break;
    }
  }
}

void draw_tick(Rect piece) {
  pen().AddCircleFilled(piece.centre(), 9, rgb(0x1B7F4B));
  draw_icon(Icon::check, piece.centre(), rgb(0xFFFFFF));
}

void tick_finished_parts(const Job& job, const Projection& projection, const std::vector<Cut>& cuts, int done) {
  for (int index = 0; index < done; ++index) {
    if (cuts[index].part >= 0) draw_tick(projection.of(cuts[index].slice()));
    if (cuts[index].rest_part >= 0) draw_tick(projection.of(cuts[index].rest(job->kerf)));
  }
}

Rect room_in(Rect view, int count, int columns, int index) {
  Rect cell{0, 0, view.width / columns, view.height / divide_up(count, columns)};
  const int row = index / columns;
  cell.x = view.x + index % columns * cell.width;
  cell.y = view.y + row * cell.height;
  cell.cut_top(std::min(board_title_height, cell.height / 4));
  return cell.inset(std::min(gap, cell.width / 20), std::min(4.F, cell.height / 20));
}

// All strips are folded as the largest is, and start at the same edge of their rooms.
void add_lengths(std::vector<BoardInView>& boards, int group, const Sheet& strip, Sides largest, const Folding& folding,
                 Rect room) {
  const auto pitch = static_cast<Length>(static_cast<double>(strip.width) * (1 + gap_between_lengths));
  const Box all{0, 0, pitch * (folding.lengths - 1) + strip.width, length_of(largest, folding, 0).height};
  for (int index = 0; index < folding.lengths; ++index) {
    const Box shown = overlap(length_of(largest, folding, index), {0, 0, strip.width, strip.height});
    if (shown.height <= 0) return;
    const Box moved{-pitch * index, shown.y, all.width, all.height};
    boards.push_back({group, Projection::centring(moved, room.centre(), folding.scale, folding.turned), shown,
                      std::nullopt, room.width});
    if (index == 0) boards.back().titled = {0, 0, all.width, shown.height};
  }
}

}  // namespace

std::vector<BoardInView> arrange_boards(const Shown& shown, Rect view, const BoardRules& rules) {
  const int first = std::max(0, rules.only);
  const int count = rules.only < 0 ? static_cast<int>(shown.groups.size()) : 1;
  // Sheets that were typed either way round all lie alike.
  const auto lies = [&](const Sheet& sheet) { return shown.job->on_sheets && count > 1 && sheet.width > sheet.height; };
  Sides largest{1, std::max<Length>(1, rules.least_height)};
  for (int group = first; group < first + count; ++group) {
    const Sheet& sheet = sheet_of(shown, group);
    largest.width = std::max(largest.width, lies(sheet) ? sheet.height : sheet.width);
    largest.height = std::max(largest.height, lies(sheet) ? sheet.width : sheet.height);
  }
  int columns = 1;
  Folding folding;
  for (int tried = 1; tried <= count; ++tried) {
    const Rect room = room_in(view, count, tried, 0);
    const Folding other = best_folding(largest, {room.width, room.height, rules.may_turn, !shown.job->on_sheets});
    if (other.scale > folding.scale) std::tie(columns, folding) = std::pair(tried, other);
  }

  std::vector<BoardInView> boards;
  for (int group = first; group < first + count && folding.scale > 0; ++group) {
    const Sheet& sheet = sheet_of(shown, group);
    const Rect room = room_in(view, count, columns, group - first);
    if (!shown.job->on_sheets) {
      add_lengths(boards, group, sheet, largest, folding, room);
      continue;
    }
    const Box whole{0, 0, sheet.width, sheet.height};
    boards.push_back({group, Projection::centring(whole, room.centre(), folding.scale, folding.turned != lies(sheet)),
                      whole, whole, room.width});
  }
  return boards;
}

void draw_board(const std::shared_ptr<const Shown>& shown, const BoardInView& board, const SheetStyle& style) {
  const Sheet& sheet = sheet_of(*shown, board.group);
  const Rect rect = board.projection.of(board.shown);
  if (!display().painting) return;
  if (board.titled) draw_title(*shown, board, board.projection.of(*board.titled));
  if (!rect.overlaps(clip_rect())) return;
  {
    // Pieces slide in from above a strip that has just become lower.
    const bool is_whole = board.shown.height == sheet.height;
    const Clip clip(is_whole && !style.boxes.empty() ? clip_rect() : rect.inset(-2));
    draw_ground(board.projection, sheet, rect.width > 30);
    if (rect.width > 30 && style.boxes.empty()) draw_offcuts(*shown, board);
    if (!draw_raster(shown, shown->groups[board.group].sheet, board.projection))
      draw_pieces(shown->job, board.projection, sheet, style);
  }
  if (shown->locked[shown->groups[board.group].sheet]) outline(rect.inset(-3), theme().accent, 0, 2);
  if (!shown->job->on_sheets && shown->workspace == Workspace::cut)
    draw_ruler(shown->job, board.projection, board.shown);
  if (shown->job->on_sheets || shown->groups.size() > 1) return;
  draw_bound(board, shown->layout.bound);
  const Clip clip(rect.inset(-2));
  letter_over_line(shown->job, board.projection, sheet, style, shown->layout.bound);
}

void draw_blade(const Job& job, const Projection& projection, const Cut& cut) {
  const bool lying = cut.across != projection.turned;
  fill(projection.of(cut.blade(job->kerf)).inset(lying ? -gap : -1.5F, lying ? -1.5F : -gap), rgb(0xD92D20));
}

void draw_cuts(const Shown& shown, const BoardInView& board, int made) {
  const std::vector<Cut>& cuts = shown.cuts(board.group);
  if (made == 0) return;
  const Projection& projection = board.projection;
  const Clip clip(projection.of(board.shown).inset(-gap));
  for (int index = 0; index < std::min<int>(made - 1, std::ssize(cuts)); ++index)
    fill(projection.of(cuts[index].blade(shown.job->kerf)).inset(-1), part_ink);
  if (made > std::ssize(cuts)) return tick_finished_parts(shown.job, projection, cuts, static_cast<int>(cuts.size()));
  // All but the board on the saw fades.
  const Cut& cut = cuts[made - 1];
  const Rect on_saw = projection.of(cut.board);
  const Sheet& sheet = sheet_of(shown, board.group);
  Rect around = projection.of({0, 0, sheet.width, sheet.height});
  for (const Rect side : {around.cut_top(on_saw.y - around.y), around.cut_bottom(around.bottom() - on_saw.bottom()),
                          around.cut_left(on_saw.x - around.x), around.cut_right(around.right() - on_saw.right())}) {
    fill(side, faded(theme().page, 170));
  }
  tick_finished_parts(shown.job, projection, cuts, made - 1);
  outline(on_saw.inset(-1), theme().accent, 0, 2);
  draw_blade(shown.job, projection, cut);
}

}  // namespace lowline::ui
