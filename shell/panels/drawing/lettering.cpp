#include "shell/panels/drawing/lettering.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "core/formats/size_words.hpp"
#include "core/workshop/cut_plan.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"

namespace lowline::ui {
namespace {

void draw_line_of_text(Rect line, const std::string& text, Face face, ImU32 backing) {
  if (backing != 0) fill(line.centred(std::min(line.width, text_width(text, face) + 4), line.height), backing);
  draw_text(line, text, {face, part_ink, Align::centre});
}

using Lines = std::vector<std::string>;

// From all that there is to say down to the bare number.
std::vector<Lines> wordings_of(const Job& job, int part) {
  const std::string bare = std::to_string(part + 1);
  const std::string number = "#" + bare;
  const std::string& name = job->parts[part].label;
  const Sides sides = job.cut_size(part);
  const std::string size = length_by_width(job, sides);
  const std::string length = saw_text(job, sides.height);
  const std::string width = "× " + saw_text(job, sides.width);
  std::vector<Lines> wordings;
  if (!name.empty()) {
    const std::string named = number + " " + name;
    const std::size_t space = name.find(' ', name.size() / 3);
    wordings = {{named, size}, {named + " · " + size}, {number, name, size}};
    if (space != std::string::npos)
      wordings.push_back({number + " " + name.substr(0, space), name.substr(space + 1), size});
  }
  wordings.insert(wordings.end(), {{number, size}, {number + " · " + size}});
  if (sides.width > 0) wordings.push_back({number, length, width});
  wordings.insert(wordings.end(), {{number}, {bare}});
  return wordings;
}

float pitch_of(Face face) { return line_height(face) - 3; }

bool fits(const Lines& lines, Face face, Rect rect) {
  const bool is_bare = lines.size() == 1 && !lines[0].starts_with('#');
  const float height = static_cast<float>(lines.size()) * pitch_of(face) - (is_bare ? 6 : lines.size() == 1 ? 2 : -2);
  const auto is_short = [&](const std::string& line) {
    return text_width(line, face) <= rect.width - (is_bare ? 0 : 4);
  };
  return height <= rect.height && std::all_of(lines.begin(), lines.end(), is_short);
}

void draw_lines(const Lines& lines, Face face, Rect rect, ImU32 backing) {
  Rect column = rect.with_height(static_cast<float>(lines.size()) * pitch_of(face));
  for (const std::string& text : lines) draw_line_of_text(column.cut_top(pitch_of(face)), text, face, backing);
}

}  // namespace

void draw_lettering(const Job& job, const Placement& placement, Rect rect, ImU32 backing) {
  // A piece that is larger than the view has its text in the part that shows.
  rect = rect.clipped(clip_rect());
  if (std::min(rect.width, rect.height) < 7) return;
  const std::vector<Lines> wordings = wordings_of(job, placement.part);
  if (fits(wordings[0], Face::body, rect.inset(6))) return draw_lines(wordings[0], Face::body, rect, backing);
  for (const Lines& lines : wordings) {
    if (fits(lines, Face::caption, rect)) return draw_lines(lines, Face::caption, rect, backing);
    if (rect.height > rect.width && fits(lines, Face::caption, QuarterTurn::lying(rect))) {
      const QuarterTurn turn(rect.centre());
      return draw_lines(lines, Face::caption, QuarterTurn::lying(rect), backing);
    }
  }
}

void draw_piece_number(const Job& job, int piece, const Box& box, Rect rect, ImU32 backing) {
  rect = rect.clipped(clip_rect());
  const std::string number = std::to_string(piece + 1);
  const bool is_roomy = rect.height >= 44 && rect.width >= text_width(number, Face::title) + 20;
  Face face = is_roomy ? Face::title : Face::strong;
  if (rect.height < 14 || text_width(number, face) > rect.width - 2) face = Face::caption;
  if (rect.height < 8 || text_width(number, face) > rect.width) return;
  const std::string size = job.size_text(box.width, box.height);
  const float number_height = line_height(face) - 4;
  const bool has_size = rect.height >= number_height + 17 && text_width(size, Face::caption) <= rect.width - 4;
  Rect column = rect.with_height(number_height + (has_size ? 14 : 0));
  draw_line_of_text(column.cut_top(number_height), number, face, backing);
  if (has_size) draw_line_of_text(column, size, Face::caption, backing);
}

}  // namespace lowline::ui
