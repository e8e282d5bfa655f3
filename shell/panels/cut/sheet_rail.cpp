#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/size_words.hpp"
#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/state/workspaces.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

constexpr float rail_caption_height = 18;

bool holds_part(const Sheet& sheet, int part) {
  return std::any_of(sheet.placements.begin(), sheet.placements.end(),
                     [part](const Placement& it) { return it.part == part; });
}

void draw_small_sheet(const std::shared_ptr<const Shown>& shown, int index, Rect rect) {
  const Sheet& sheet = shown->layout.sheets[index];
  const bool turned = sheet.height > sheet.width;
  const auto longer = static_cast<double>(std::max(sheet.width, sheet.height));
  const auto shorter = static_cast<double>(std::min(sheet.width, sheet.height));
  const Projection projection =
      sheet.is_bar() ? Projection::along_bar(rect.with_height(std::min(rect.height, 12.F)), 0, sheet.height)
                     : Projection::centring({0, 0, sheet.width, sheet.height}, rect.centre(),
                                            std::min(rect.width / longer, rect.height / shorter), turned);
  draw_ground(projection, sheet, false);
  constexpr std::size_t most_pieces_drawn = 1'000;
  draw_pieces(shown->job, projection, sheet,
              {.detailed = false, .pieces = most_pieces_drawn, .lit_part = pointed.part});
  draw_defects(projection, defects_of(shown->job, sheet));
}

void rail_cell(Viewer& viewer, int group, Rect rect) {
  const Shown& shown = *viewer.shown();
  const SheetGroup& sheets = shown.groups[group];
  const bool is_chosen = viewer.view.step == CutStep::layout && viewer.view.sheet == group;
  if (is_chosen) card(rect, theme().accent_soft, theme().accent);
  if (!is_chosen && hovered(rect)) fill(rect, theme().hover, radius);
  Rect inside = rect.inset(5, 4);
  Rect words = inside.cut_bottom(rail_caption_height - 3, 2);
  draw_small_sheet(viewer.shown(), sheets.sheet, inside);
  const bool is_cut = shown.uncut_sheets(group).empty();
  if (shown.locked[sheets.sheet])
    draw_icon(is_cut ? Icon::check : Icon::lock, words.cut_right(12).centre(), theme().accent);
  const bool is_lit = pointed.part >= 0 && holds_part(shown.layout.sheets[sheets.sheet], pointed.part);
  const std::string name = sheet_name(shown.job, shown.layout, sheets.sheets);
  draw_text(words, name, {Face::caption, is_lit ? theme().accent : theme().muted, Align::centre});
  if (hotspot(rect, {std::to_string(group), "Show " + sheet_heading(shown.job, shown.layout, sheets)}, is_chosen))
    later([&viewer, group] { show_sheet(viewer, group); });
}

}  // namespace

std::string sheets_of_part(const Shown& shown, int part) {
  std::vector<int> sheets;
  for (int sheet = 0; sheet < std::ssize(shown.layout.sheets); ++sheet) {
    if (holds_part(shown.layout.sheets[sheet], part)) sheets.push_back(sheet);
  }
  return sheets.empty() ? "" : sheet_name(shown.job, shown.layout, sheets);
}

void sheet_rail(Viewer& viewer, Scroller& scroller, int columns, int group_to_reveal) {
  if (!viewer.shown()) return;
  const Shown& shown = *viewer.shown();
  // By whether they are bars, and then by material.
  std::map<std::pair<bool, int>, std::vector<int>> by_material;
  for (int group = 0; group < std::ssize(shown.groups); ++group) {
    const Sheet& sheet = shown.layout.sheets[shown.groups[group].sheet];
    if (!sheet.placements.empty())
      by_material[{sheet.is_bar(), shown.job.material_of(sheet.placements[0].part)}].push_back(group);
  }
  const float width = scroller.content.width / static_cast<float>(columns);
  for (const auto& entry : by_material) {
    const std::vector<int>& groups = entry.second;
    const Sheet& first = shown.sheet_of(groups.front());
    int count = 0;
    for (const int group : groups) count += shown.groups[group].count;
    Rect title = scroller.content.cut_top(26).inset(4, 0);
    const std::string& name = material_of(shown.job, first);
    const std::string number = count_text(count, sheet_noun(shown.job, first));
    if (title.overlaps(clip_rect())) {
      unseen_text(title, std::string(name).append(name.empty() ? "" : ": ").append(number));
      if (text_width(name, Face::caption) + gap + text_width(number, Face::caption) <= title.width)
        draw_text(title, number, caption(Align::right));
      draw_text(title, name, {Face::caption});
    }
    const float height = (first.is_bar() ? 22 : width * 0.5F) + rail_caption_height + 4;
    if (const int at = static_cast<int>(std::find(groups.begin(), groups.end(), group_to_reveal) - groups.begin());
        at < std::ssize(groups)) {
      const int rows_above = at / columns;
      scroller.reveal(scroller.used() + static_cast<float>(rows_above) * height, height);
    }
    scroller.rows(divide_up(static_cast<int>(groups.size()), columns), height, [&](int row, Rect rect) {
      for (int at = row * columns; at < std::min<int>((row + 1) * columns, std::ssize(groups)); ++at)
        rail_cell(viewer, groups[at], rect.cut_left(width));
    });
  }
}

}  // namespace lowline::ui
