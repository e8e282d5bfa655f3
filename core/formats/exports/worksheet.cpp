#include "core/formats/exports/worksheet.hpp"

#include <algorithm>
#include <string_view>

#include "core/formats/exports/markup.hpp"
#include "core/formats/exports/paper.hpp"

namespace lowline {
namespace {

using markup::element;
using markup::escaped;

constexpr std::string_view worksheet_style =
    "body{font:11pt/1.4 sans-serif;max-width:180mm;margin:auto}h1{font-size:17pt}"
    "li{break-inside:avoid;margin-bottom:5mm}p{margin:1mm 0}span{display:inline-block;margin-right:8mm}"
    "svg{margin:2mm 3mm 0 0;vertical-align:bottom}.line{border-bottom:1px solid #888;height:9mm}"
    ".answers{break-before:page}";

// The strip and its pieces at one scale, so that the pieces can be cut out and laid on it.
std::string puzzle_figure(const Job& job) {
  constexpr double strip_millimetres = 80;
  constexpr double most_millimetres = 120;
  Length longest = 0;
  double area = 0;
  for (const Part& part : job->parts) {
    if (part.pieces() > 0) longest = std::max({longest, part.width, part.height});
    area += static_cast<double>(area_of(part.width, part.height)) * part.pieces();
  }
  const auto strip_width = static_cast<double>(job->strip_width);
  const double strip_height = std::max(1.4 * area / strip_width, static_cast<double>(longest));
  const double scale = std::min(strip_millimetres / strip_width, most_millimetres / strip_height);
  const double width = strip_width * scale;
  const double height = strip_height * scale;
  const char* thin = R"(stroke="#bbb" stroke-width="0.15")";
  const char* frame = R"(fill="none" stroke="#000" stroke-width="0.5")";
  std::string grid;
  const double unit = one_unit * scale;
  for (int step = 1; unit >= 2 && step * unit < std::max(width, height); ++step) {
    if (step * unit < width) grid += paper::line(step * unit, 0, step * unit, height, thin);
    if (step * unit < height) grid += paper::line(0, height - step * unit, width, height - step * unit, thin);
  }
  std::string figure = paper::svg(width, height, grid + paper::rectangle({0, 0, width, height}, frame));
  std::string sizes;
  for (const Part& part : job->parts) {
    const paper::Rect piece{0, 0, static_cast<double>(part.width) * scale, static_cast<double>(part.height) * scale};
    for (int copy = 0; copy < part.pieces(); ++copy) {
      figure += paper::svg(piece.width, piece.height, paper::rectangle(piece, frame));
      sizes.append(sizes.empty() ? "" : ", ").append(job.size_text(part.width, part.height));
    }
  }
  return element("div", figure) +
         element("p", escaped("The strip is " + job.text(job->strip_width) + " wide. The pieces are " + sizes + "."));
}

std::string slide_item(const Slide& slide) {
  std::string item = element("p", escaped(slide.text));
  if (slide.scene == Scene::your_turn) item += puzzle_figure(slide.document.job);
  if (slide.question.empty()) return item;
  std::string boxes;
  for (const std::string& choice : slide.choices) boxes += element("span", "☐ " + escaped(choice));
  item += element("p", element("b", escaped(slide.question)));
  return item + (boxes.empty() ? element(R"(div class="line")", "") : element("p", boxes));
}

}  // namespace

std::string lesson_worksheet(const Lesson& lesson) {
  const std::string title = lesson.title.empty() ? "Lesson" : lesson.title;
  std::string items;
  std::string answers;
  int number = 0;
  for (const Slide& slide : lesson.slides) {
    items += element("li", slide_item(slide));
    ++number;
    if (slide.answer.empty()) continue;
    answers += element("li value=\"" + std::to_string(number) + "\"",
                       element("p", element("b", escaped(slide.question))) + element("p", escaped(slide.answer)));
  }
  std::string body = element("h1", escaped(title)) + element(R"(p class="line")", "Name") +
                     element("p", "Each number goes with that slide of the lesson, which shows the pictures.") +
                     element("ol", items);
  if (!answers.empty())
    body += element(R"(section class="answers")", element("h1", "Answers: " + escaped(title)) + element("ol", answers));
  return markup::page(title, worksheet_style, body);
}

}  // namespace lowline
