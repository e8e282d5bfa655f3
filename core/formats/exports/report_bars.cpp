#include "core/formats/exports/report_bars.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/exports/drawing.hpp"
#include "core/formats/exports/markup.hpp"
#include "core/formats/exports/paper.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/offcuts.hpp"

namespace lowline {

const char* const bars_style = R"(
.bars { break-before: page }
.bar { break-inside: avoid; margin-bottom: 3mm }
.bar h3 { margin: 0 0 0.7mm; font-size: 9.5pt; overflow-wrap: anywhere }
.bar p { font-size: 8.5pt }
.bar .step { display: inline-block; margin-right: 4mm; overflow-wrap: anywhere }
.bar .step::before { content: ""; display: inline-block; width: 2.4mm; height: 2.4mm; margin-right: 1mm; border: 0.2mm solid #000; vertical-align: -0.5mm }
)";

namespace {

// These are in millimetres.
constexpr double longest_bar_drawn = 186;
constexpr double bar_drawn_height = 8;
constexpr double bar_letters = 2.6;

// The first of the texts that fits.
std::string bar_caption(const paper::Rect& rect, std::initializer_list<std::string> texts) {
  for (const std::string& text : texts) {
    if (tenths_wide(text) * bar_letters / 10 > rect.width) continue;
    return markup::element("text transform=\"translate(" + paper::number(rect.middle_x()) + " " +
                               paper::number(rect.middle_y() + bar_letters / 3) + ") scale(" +
                               paper::number(bar_letters / 10) + ")\"",
                           markup::escaped(text));
  }
  return "";
}

std::string bar_figure(const Job& job, const Sheet& bar, Length longest, const std::vector<std::uint32_t>& colours) {
  const double scale = longest_bar_drawn / static_cast<double>(longest);
  const auto rect_of = [&](const Box& box) {
    return paper::Rect{static_cast<double>(box.y) * scale, 0, static_cast<double>(box.height) * scale,
                       bar_drawn_height};
  };
  std::string drawing = paper::rectangle(rect_of({0, 0, 0, bar.height}), R"(class="stock")");
  for (const Box& offcut : offcuts_of(job, bar)) {
    drawing += paper::rectangle(rect_of(offcut), R"(class="offcut")") +
               bar_caption(rect_of(offcut), {"offcut " + saw_text(job, offcut.height), saw_text(job, offcut.height)});
  }
  for (const Placement& piece : bar.placements) {
    const Box box = box_of(job, piece);
    const std::string number = "#" + std::to_string(piece.part + 1);
    const std::string length = " · " + saw_text(job, box.height);
    drawing += paper::rectangle(rect_of(box), R"(class="part" fill=")" +
                                                  paper::colour_text(paper::tint_of(colours[piece.part])) + "\"") +
               bar_caption(rect_of(box), {part_name(job, piece.part) + length, number + length, number});
  }
  return paper::svg(longest_bar_drawn, bar_drawn_height, drawing);
}

// Equal cuts in a row are one step.
std::string bar_steps(const Job& job, const Sheet& bar) {
  std::vector<std::pair<std::string, int>> steps;
  for (const Cut& cut : all_cuts_of(job, bar)) {
    const std::string finished = finished_words(job, cut);
    const std::string words =
        markup::element("strong", markup::escaped(row_of(job, cut).setting)) + markup::escaped(finished);
    if (steps.empty() || steps.back().first != words) steps.emplace_back(words, 0);
    ++steps.back().second;
  }
  std::string text;
  for (const auto& [words, count] : steps)
    text += markup::element(R"(span class="step")", (count > 1 ? std::to_string(count) + " × " : "") + words);
  return markup::element("p", text.empty() ? "This bar is a part as it is." : text);
}

}  // namespace

std::string bars_section(const Job& job, const Layout& layout, const std::vector<std::uint32_t>& colours) {
  Length longest = 0;
  for (const Sheet& bar : bars_of(layout)) longest = std::max(longest, bar.height);
  std::string bars;
  for (const SheetGroup& group : group_sheets(layout)) {
    const Sheet& bar = layout.sheets[group.sheet];
    if (!bar.is_bar()) continue;
    const std::string heading = sheet_heading(job, layout, group) + " · kerf " + measure_text(job, kerf_of(job, bar)) +
                                (group.count > 1 ? " · cut " + std::to_string(group.count) + " alike" : "");
    bars += markup::element(R"(div class="bar")", markup::element("h3", markup::escaped(heading)) +
                                                      bar_figure(job, bar, longest, colours) + bar_steps(job, bar));
  }
  return bars.empty() ? "" : markup::element(R"(section class="bars")", markup::element("h2", "Bars") + bars);
}

}  // namespace lowline
