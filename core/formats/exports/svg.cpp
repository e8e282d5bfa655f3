#include "core/formats/exports/svg.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/exports/drawing.hpp"
#include "core/formats/exports/markup.hpp"
#include "core/formats/exports/palette.hpp"
#include "core/formats/exports/paper.hpp"
#include "core/model/grain.hpp"

namespace lowline {

namespace {

using markup::element;

std::string rectangle(const Box& box, Length sheet_height, const std::string& fill) {
  return "<rect" + svg_attribute("x", box.x) + svg_attribute("y", sheet_height - box.top()) +
         svg_attribute("width", box.width) + svg_attribute("height", box.height) + " fill=\"" + fill + "\"/>\n";
}

// Scaled from 10 units, because browsers set tiny fonts badly.
std::string lettering_svg(const Job& job, const Sheet& sheet, const Placement& placement) {
  const Box box = box_of(job, placement);
  const Lettering lettering = lettering_of(job, placement, letter_height(sheet));
  const std::string centre =
      decimal_text(box.x + box.width / 2) + " " + decimal_text(sheet.height - box.y - box.height / 2);
  return element("g transform=\"translate(" + centre + ") scale(" + decimal_text(lettering.height / 10) +
                     (lettering.upward ? ") rotate(-90)\"" : ")\""),
                 element("text y=\"-2\"", markup::escaped(lettering.name)) +
                     element("text y=\"9.5\"", markup::escaped(lettering.size)));
}

// Fine lines the way that a piece's grain runs, which keep clear of its middle, where its name is.
std::string grain_path(const Job& job, const Sheet& sheet, const Placement& placement) {
  const Side grain = placed_grain(job, placement);
  if (grain == Side::none) return "";
  const Box box = box_of(job, placement);
  const bool across = grain == Side::width;
  const Length run = across ? box.width : box.height;
  const Length breadth = across ? box.height : box.width;
  std::string path;
  for (const int sixteenths : grain_line_sixteenths) {
    const Length x = box.x + (across ? run / 16 : breadth * sixteenths / 16);
    const Length y = sheet.height - box.top() + (across ? breadth * sixteenths / 16 : run / 16);
    path += "M" + decimal_text(x) + " " + decimal_text(y) + (across ? "h" : "v") + decimal_text(run * 14 / 16);
  }
  return path;
}

std::string sheet_markup(const Job& job, const Sheet& sheet, const std::vector<std::uint32_t>& colours) {
  std::string parts;
  std::string labels;
  std::string grain;
  std::string bands;
  for (const Placement& placement : sheet.placements) {
    parts += rectangle(box_of(job, placement), sheet.height, paper::colour_text(colours[placement.part]));
    labels += lettering_svg(job, sheet, placement);
    grain += grain_path(job, sheet, placement);
    for (const Box& band : band_marks(job, placement, letter_height(sheet) / 5))
      bands += rectangle(band, sheet.height, "#161b26");
  }
  if (!grain.empty())
    grain = R"(<path class="grain" stroke="#161b26" stroke-opacity="0.45")" +
            svg_attribute("stroke-width", letter_height(sheet) / 32) + " d=\"" + grain + "\"/>\n";
  const std::string lines = " stroke=\"#161b26\"" + svg_attribute("stroke-width", letter_height(sheet) / 16);
  return element("g class=\"stock\"" + lines, rectangle({0, 0, sheet.width, sheet.height}, sheet.height, "#fff")) +
         element("g class=\"parts\"" + lines, parts) + grain +
         (bands.empty() ? "" : element("g class=\"bands\"", bands)) +
         element(
             R"(g class="labels" font-family="Inter, Arial, sans-serif" font-size="10" text-anchor="middle" fill="#161b26")",
             labels);
}

std::string svg_tag(Length width, Length height) {
  return R"(svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 )" + decimal_text(width) + " " + decimal_text(height) +
         "\"";
}

}  // namespace

std::string svg_attribute(std::string_view name, Length value) {
  return " " + std::string(name) + "=\"" + decimal_text(value) + "\"";
}

std::string layout_svg(const Job& job, const Layout& layout) {
  const std::vector<Box> boxes = sheets_in_a_row(layout);
  const Length width = boxes.empty() ? one_unit : boxes.back().right();
  Length height = boxes.empty() ? one_unit : 0;
  for (const Box& box : boxes) height = std::max(height, box.height);
  const std::vector<std::uint32_t> colours = part_colours(job, layout);
  std::string body;
  for (std::size_t index = 0; index < boxes.size(); ++index) {
    const std::string shift = decimal_text(boxes[index].x) + " " + decimal_text(height - boxes[index].height);
    body += element("g transform=\"translate(" + shift + ")\"", sheet_markup(job, layout.sheets[index], colours));
  }
  // SVG knows no metres.
  const Unit unit = job->unit == Unit::m ? Unit::cm : job->unit;
  const auto true_size = [&](Length length) {
    return decimal_text(convert(length, job->unit, unit)) + std::string(unit_name(unit));
  };
  return element(svg_tag(width, height) + " width=\"" + true_size(width) + "\" height=\"" + true_size(height) + "\"",
                 body);
}

}  // namespace lowline
