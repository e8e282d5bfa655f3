#include "shell/panels/drawing/boards.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "shell/panels/drawing/ruler.hpp"
#include "shell/panels/drawing/sheet_raster.hpp"
#include "shell/ui/icons.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"

namespace lowline::ui {

namespace {

void draw_title(const Shown& shown, const BoardInView& board, Rect sheet_rect) {
  const Job& job = shown.job;
  const Sheet& sheet = shown.sheet_of(board.group);
  const bool alone = shown.groups.size() == 1;
  if (sheet_rect.width < 24 && !alone) return;
  Rect rect = Rect{sheet_rect.x, sheet_rect.y - board_title_height, sheet_rect.width, board_title_height};
  if (alone) rect = rect.centred(std::max(rect.width, std::min(300.F, board.room_width)), rect.height);
  if (alone && sheet.stock == Sheet::strip) {
    const std::string bound = "lower bound " + job.text(shown.layout.bound);
    draw_text(rect.cut_right(text_width(bound, Face::caption), 4), bound, caption());
    const Rect key = rect.cut_right(16, gap);
    dashed_line(key.x, key.right(), key.centre().y, theme().danger);
  }
  const int count = shown.groups[board.group].count;
  const std::string times = count > 1 ? "× " + std::to_string(count) : "";
  const float times_width = count > 1 ? text_width(times, Face::strong) + 4 : 0;
  const std::string& material = material_of(job, sheet);
  const std::string number = alone ? ""
                                   : (sheet.is_bar() ? sheet_name(job, shown.layout, shown.groups[board.group].sheets)
                                                     : sheet_numbers(shown.groups[board.group].sheets)) +
                                         " · ";
  const std::string size = shown.workspace == Workspace::cut || job->on_sheets
                               ? sheet_size_text(job, sheet)
                               : job.size_text(sheet.width, sheet.height) + unit_suffix(job);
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

void tick_finished_parts(const Projection& projection, const std::vector<Cut>& cuts, int done) {
  for (int index = 0; index < done; ++index) {
    if (cuts[index].part >= 0) draw_tick(projection.of(cuts[index].slice()));
    if (cuts[index].rest_part >= 0) draw_tick(projection.of(cuts[index].rest(cuts[index].kerf)));
  }
}

}  // namespace

void draw_board(const std::shared_ptr<const Shown>& shown, const BoardInView& board, const SheetStyle& style) {
  const Sheet& sheet = shown->sheet_of(board.group);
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
    if (style.boxes.empty()) draw_matched_sets(shown->job, board.projection, sheet);
    draw_defects(board.projection, defects_of(shown->job, sheet));
  }
  if (shown->locked[shown->groups[board.group].sheet]) outline(rect.inset(-3), theme().accent, 0, 2);
  const bool is_folded = board.shown.height < sheet.height;
  if (board.has_ruler && (shown->workspace == Workspace::cut || is_folded))
    draw_ruler(shown->job, board.projection, board.shown);
  if (sheet.stock != Sheet::strip || shown->groups.size() > 1) return;
  draw_bound(board, shown->layout.bound);
  const Clip clip(rect.inset(-2));
  letter_over_line(shown->job, board.projection, sheet, style, shown->layout.bound);
}

void draw_blade(const Projection& projection, const Cut& cut) {
  const bool lying = cut.across != projection.turned;
  fill(projection.of(cut.blade(cut.kerf)).inset(lying ? -gap : -1.5F, lying ? -1.5F : -gap), rgb(0xD92D20));
}

void draw_cuts(const Shown& shown, const BoardInView& board, int made) {
  const std::vector<Cut>& cuts = shown.cuts(board.group);
  if (made == 0) return;
  const Projection& projection = board.projection;
  const Clip clip(projection.of(board.shown).inset(-gap));
  for (int index = 0; index < std::min<int>(made - 1, std::ssize(cuts)); ++index)
    fill(projection.of(cuts[index].blade(cuts[index].kerf)).inset(-1), part_ink);
  if (made > std::ssize(cuts)) return tick_finished_parts(projection, cuts, static_cast<int>(cuts.size()));
  // All but the board on the saw fades.
  const Cut& cut = cuts[made - 1];
  const Rect on_saw = projection.of(cut.board);
  const Sheet& sheet = shown.sheet_of(board.group);
  Rect around = projection.of({0, 0, sheet.width, sheet.height});
  for (const Rect side : {around.cut_top(on_saw.y - around.y), around.cut_bottom(around.bottom() - on_saw.bottom()),
                          around.cut_left(on_saw.x - around.x), around.cut_right(around.right() - on_saw.right())}) {
    fill(side, faded(theme().page, 170));
  }
  tick_finished_parts(projection, cuts, made - 1);
  outline(on_saw.inset(-1), theme().accent, 0, 2);
  draw_blade(projection, cut);
}

}  // namespace lowline::ui
