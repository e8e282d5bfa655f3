#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "core/formats/exports/folding.hpp"
#include "shell/panels/drawing/boards.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {
namespace {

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
                      std::nullopt, room.width, true});
    if (index == 0) boards.back().titled = {0, 0, all.width, shown.height};
  }
}

// The groups from `first` on, which are sheets or rolls, in a grid.
void add_flat_boards(std::vector<BoardInView>& boards, const Shown& shown, int first, int count, Rect view,
                     const BoardRules& rules) {
  const auto is_roll = [&](int group) { return form_of(shown.job, shown.sheet_of(group)) == Form::roll; };
  bool are_all_rolls = true;
  for (int group = first; group < first + count; ++group) are_all_rolls = are_all_rolls && is_roll(group);
  // Sheets that were typed either way round all lie alike.
  const auto lies = [&](const Sheet& sheet) { return !are_all_rolls && count > 1 && sheet.width > sheet.height; };
  Sides largest{1, std::max<Length>(1, rules.least_height)};
  for (int group = first; group < first + count; ++group) {
    const Sheet& sheet = shown.sheet_of(group);
    if (is_roll(group) != are_all_rolls) continue;
    largest.width = std::max(largest.width, lies(sheet) ? sheet.height : sheet.width);
    largest.height = std::max(largest.height, lies(sheet) ? sheet.width : sheet.height);
  }
  // A class should see its strip as one pile, unless that would be a mere thread.
  constexpr int most_widths_in_a_pile = 6;
  const bool may_fold = are_all_rolls && (rules.may_turn || largest.height > most_widths_in_a_pile * largest.width);
  int columns = 1;
  Folding folding;
  for (int tried = 1; tried <= count; ++tried) {
    const Rect room = room_in(view, count, tried, 0);
    const Folding other = best_folding(largest, {room.width, room.height, rules.may_turn, may_fold});
    if (other.scale > folding.scale) std::tie(columns, folding) = std::pair(tried, other);
  }

  for (int group = first; group < first + count && folding.scale > 0; ++group) {
    const Sheet& sheet = shown.sheet_of(group);
    const Rect room = room_in(view, count, columns, group - first);
    if (are_all_rolls) {
      add_lengths(boards, group, sheet, largest, folding, room);
      continue;
    }
    // Among sheets, a roll that is too large for their scale has its own.
    Folding own = is_roll(group) ? best_folding({sheet.width, sheet.height}, {room.width, room.height}) : folding;
    own.scale = std::min(own.scale, folding.scale);
    const Box whole{0, 0, sheet.width, sheet.height};
    boards.push_back(
        {group, Projection::centring(whole, room.centre(), own.scale, own.turned != (lies(sheet) && !is_roll(group))),
         whole, whole, room.width});
  }
}

constexpr float height_of_bar_row = 58;

// One above another and at one scale, in more columns where they are many.
void add_bars(std::vector<BoardInView>& boards, const Shown& shown, int first, int count, Rect view) {
  constexpr float least_row = 40;
  const float needed = least_row * static_cast<float>(count);
  const int columns = std::max(1, static_cast<int>(std::ceil(std::sqrt(needed / std::max(1.F, view.height)))));
  const int rows = divide_up(count, columns);
  const float height =
      std::min(count == 1 ? 2 * height_of_bar_row : height_of_bar_row, view.height / static_cast<float>(rows));
  const float width = view.width / static_cast<float>(columns);
  view = view.with_height(height * static_cast<float>(rows));
  Length longest = 1;
  for (int group = first; group < first + count; ++group) longest = std::max(longest, shown.sheet_of(group).height);
  for (int index = 0; index < count; ++index) {
    const int column = index / rows;
    Rect room{view.x + static_cast<float>(column) * width, view.y + static_cast<float>(index % rows) * height, width,
              height};
    const bool has_title = height >= least_row;
    room.cut_top(has_title ? board_title_height : height / 4);
    const Box whole{0, 0, 0, shown.sheet_of(first + index).height};
    boards.push_back({first + index, Projection::along_bar(room.inset(std::min(gap, width / 20), 0), 0, longest), whole,
                      has_title ? std::optional(whole) : std::nullopt, width});
  }
}

}  // namespace

std::vector<BoardInView> arrange_boards(const Shown& shown, Rect view, const BoardRules& rules) {
  const int first = std::max(0, rules.only);
  const int count = rules.only < 0 ? static_cast<int>(shown.groups.size()) : 1;
  int flat = 0;
  while (flat < count && !shown.sheet_of(first + flat).is_bar()) ++flat;
  const float for_bars = std::min(height_of_bar_row * static_cast<float>(count - flat), view.height * 0.4F);
  const Rect bars_view = flat == 0 ? view : view.cut_bottom(for_bars);
  std::vector<BoardInView> boards;
  if (flat > 0) add_flat_boards(boards, shown, first, flat, view, rules);
  if (flat < count) add_bars(boards, shown, first + flat, count - flat, bars_view);
  return boards;
}

}  // namespace lowline::ui
