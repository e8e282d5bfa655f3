#include "core/formats/exports/part_labels.hpp"

#include <string_view>
#include <utility>

#include "core/formats/exports/markup.hpp"
#include "core/formats/exports/palette.hpp"
#include "core/formats/exports/paper.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "core/model/banding.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {

namespace {

using markup::element;
using markup::escaped;

// A long name is cut short in its own line, so it pushes nothing else off the label.
constexpr std::string_view common_style = R"(
body { margin: 0; font-family: Inter, system-ui, sans-serif; color: #000; background: #fff }
section { display: grid; break-after: page; box-sizing: border-box }
section:last-child { break-after: auto }
.label { display: grid; align-content: center; box-sizing: border-box; overflow: hidden; grid-template-columns: minmax(0, 1fr) }
.details { display: flex; align-items: center; gap: 1mm }
.details div { flex: 1; min-width: 0 }
svg { flex: none; print-color-adjust: exact; -webkit-print-color-adjust: exact }
h2, p { margin: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.size { font-weight: 700; white-space: normal }
.material { display: flex }
.material span { overflow: hidden; white-space: pre; text-overflow: ellipsis }
.material .end { flex: none }
.material .note { flex: 1 1 0 }
.advice { display: none }
@media screen { .advice { display: block; margin: 2mm 7mm -9mm; font-size: 8pt; white-space: normal } }
@media screen { .label { outline: 0.1mm dashed #888 } }
)";

struct LabelFormat {
  int labels_a_page;
  // This is in millimetres.
  double sketch_side;
  std::string_view style;
};

constexpr LabelFormat a4{21, 13, R"(
@page { size: A4; margin: 0 }
section { grid: repeat(7, 38.1mm) / repeat(3, 63.5mm); column-gap: 2.54mm; padding: 15.15mm 0 0 7.21mm }
.label { padding: 2mm 3mm; font-size: 7.5pt; line-height: 1.25 }
h2 { font-size: 10.5pt }
.size { font-size: 11.5pt }
)"};

constexpr LabelFormat us_letter{30, 11, R"(
@page { size: letter; margin: 0 }
section { grid: repeat(10, 1in) / repeat(3, 2.625in); column-gap: 0.125in; padding: 0.5in 0 0 0.1875in }
.label { padding: 1mm 2.5mm; font-size: 6.5pt; line-height: 1.1 }
h2 { font-size: 8.5pt }
.size { font-size: 10pt }
)"};

// A long name is cut short in its middle, since its end has the thickness.
std::string material_line(const Part& part) {
  if (part.material.empty() && part.note.empty()) return "";
  constexpr std::size_t longest_whole_name = 24;
  constexpr std::size_t longest_end = 14;
  const std::string& name = part.material;
  const std::size_t end =
      name.size() <= longest_whole_name ? 0 : std::min(name.size(), name.find(' ', name.size() - longest_end));
  const auto span = [](const std::string& tag, const std::string& text) {
    return text.empty() ? "" : "<" + tag + ">" + escaped(text) + "</span>";
  };
  return element(R"(p class="material")",
                 span("span", name.substr(0, end)) + span(R"(span class="end")", name.substr(end)) +
                     span(R"(span class="note")", (name.empty() || part.note.empty() ? "" : " · ") + part.note));
}

std::string label_of(const Job& job, int index, std::uint32_t colour, const std::string& place,
                     const LabelFormat& format) {
  const Part& part = job->parts[index];
  const Sides cut = job.cut_size(index);
  const Sides finished = finished_size(job, index);
  const auto line = [](const char* tag, const std::string& text) {
    return text.empty() ? "" : element(tag, escaped(text));
  };
  const std::string head =
      line("h2", "#" + std::to_string(index + 1) + " " + part.label + (part.group.empty() ? "" : " · " + part.group)) +
      line(R"(p class="size")", (finished == cut ? "" : "Cut ") + length_by_width(job, cut) + unit_suffix(job));
  const std::string grain = grain_words(job, index);
  const std::string match = match_words(job, index);
  const std::string details =
      line("p", finished == cut ? "" : "Finished " + length_by_width(job, finished)) + material_line(part) +
      line("p", !match.empty()  ? "Set " + match + " · " + grain
                : grain.empty() ? ""
                                : "Grain " + grain) +
      line("p", part.edges.any() && !part.is_bar() ? "Band " + edge_words(job, index) : "") + line("p", place);
  const std::string sketch = paper::part_sketch(job, index, colour, format.sketch_side);
  return element(R"(article class="label")",
                 head + element(R"(div class="details")", element("div", details) + sketch));
}

}  // namespace

std::string part_labels(const Job& job, const Layout& layout, LabelSheet label_sheet) {
  const LabelFormat& format = label_sheet == LabelSheet::a4 ? a4 : us_letter;
  // Safari before 18.2 keeps its own margins, whatever the page asks for.
  std::string body =
      element(R"(p class="advice")",
              "Print at 100 % with no margins. In Safari before 18.2, choose a paper size without margins.");
  std::string page;
  int labels = 0;
  const std::vector<std::uint32_t> colours = part_colours(job, layout);
  for (const SheetGroup& group : group_sheets(layout)) {
    for (const int sheet : group.sheets) {
      const std::string place = sheet_name(job, layout, {sheet}) + (job->name.empty() ? "" : " · " + job->name);
      for (const Placement& placement : layout.sheets[sheet].placements) {
        page += label_of(job, placement.part, colours[placement.part], place, format);
        if (++labels % format.labels_a_page == 0) body += element("section", std::exchange(page, ""));
      }
    }
  }
  if (!page.empty()) body += element("section", page);
  return markup::page("Part labels", std::string(common_style).append(format.style), body);
}

}  // namespace lowline
