#include "core/formats/exports/drawing.hpp"

#include <algorithm>
#include <string_view>

#include "core/formats/size_words.hpp"
#include "core/model/banding.hpp"
#include "core/model/matching.hpp"
#include "core/support/utf8.hpp"

namespace lowline {

int tenths_wide(std::string_view text) {
  int tenths = 6;
  while (!text.empty()) tenths += take_character(text) < 0x2E80 ? 6 : 10;
  return tenths;
}

Box drawn_box(const Sheet& sheet, Box box) {
  if (sheet.is_bar()) box.width = divide_up<Length>(sheet.height, 20);
  return box;
}

std::vector<Box> sheets_in_a_row(const Layout& layout) {
  std::vector<Box> boxes;
  Length x = 0;
  for (const Sheet& sheet : layout.sheets) {
    const Box& box = boxes.emplace_back(drawn_box(sheet, {x, 0, sheet.width, sheet.height}));
    x += box.width + divide_up(box.width, 20 * one_unit) * one_unit;
  }
  return boxes;
}

SheetCaption caption_of(const Job& job, const Layout& layout, int sheet) {
  const Sheet& it = layout.sheets[sheet];
  const std::string text =
      it.is_bar() ? sheet_name(job, layout, {sheet}) : sheet_heading(job, layout, {sheet, 1, {sheet}});
  const Length width = drawn_box(it, {0, 0, it.width, it.height}).width;
  return {text, std::max<Length>(1, std::min(letter_height(it) * 2 / 3, width * 7 / tenths_wide(text)))};
}

Length letter_height(const Sheet& sheet) {
  const auto [shorter, longer] = std::minmax({drawn_box(sheet, {0, 0, sheet.width}).width, sheet.height});
  return std::min(longer / 55, shorter / (sheet.is_bar() ? 3 : 8));
}

Length number_height(const Box& piece, Length largest) {
  return std::max<Length>(1, std::min({largest * 2 / 3, piece.width / 5, piece.height / 5}));
}

std::vector<SetOutline> set_outlines(const Job& job, const Sheet& sheet) {
  std::vector<SetOutline> outlines;
  if (job.matched_sets().empty()) return outlines;
  for (const PlacedSet& set : placed_sets(job, sheet).value_or(std::vector<PlacedSet>())) {
    const Placement& corner = set.corner;
    const Sides size = size_of_set(job, corner.part);
    outlines.push_back(
        {{corner.x, corner.y, corner.rotated ? size.height : size.width, corner.rotated ? size.width : size.height},
         corner.part});
  }
  return outlines;
}

Lettering lettering_of(const Job& job, const Placement& placement, Length largest) {
  return lettering_of(job, placement.part, box_of(job, placement), largest);
}

Lettering lettering_of(const Job& job, int part, const Box& box, Length largest) {
  const std::string& label = job->parts[part].label;
  Lettering lettering{label.empty() ? "#" + std::to_string(part + 1) : on_one_line(label),
                      job->parts[part].is_bar() ? job.text(box.height) : job.size_text(box.width, box.height)};
  const int tenths = std::max(tenths_wide(lettering.name), tenths_wide(lettering.size));
  const auto fitting = [&](Length along, Length across) {
    return std::min({largest, along * 10 / tenths, across * 10 / 26});
  };
  lettering.upward = fitting(box.height, box.width) * 3 > fitting(box.width, box.height) * 4;
  lettering.height =
      std::max<Length>(1, lettering.upward ? fitting(box.height, box.width) : fitting(box.width, box.height));
  return lettering;
}

std::vector<Box> band_marks(const Job& job, const Placement& placement, Length thickness) {
  const Edges& edges = job->parts[placement.part].edges;
  std::vector<Box> marks;
  if (!edges.any() || job->parts[placement.part].is_bar()) return marks;
  const Box box = box_of(job, placement);
  const Length bar = std::min({thickness, box.width / 8, box.height / 8});
  // Clear of the outline and the corners, so that it is plain whose edge it is.
  const Length gap = bar * 3 / 2;
  const Box inside{box.x + gap, box.y + gap, box.width - 2 * gap, box.height - 2 * gap};
  for (const Edge side : all_edges) {
    if (edges[edge_lying_at(placement, side)].empty()) continue;
    const bool upright = side == Edge::left || side == Edge::right;
    marks.push_back({side == Edge::right ? inside.right() - bar : inside.x,
                     side == Edge::top ? inside.top() - bar : inside.y, upright ? bar : inside.width,
                     upright ? inside.height : bar});
  }
  return marks;
}

}  // namespace lowline
