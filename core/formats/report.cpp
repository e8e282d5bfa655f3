#include "core/formats/report.hpp"

#include <string>
#include <string_view>
#include <vector>

#include "core/formats/markup.hpp"
#include "core/formats/summary.hpp"
#include "core/formats/svg.hpp"
#include "core/model/sheet_groups.hpp"

namespace lowline {

namespace {

using markup::element;
using markup::escaped;

constexpr std::string_view style = R"(
@page { margin: 14mm }
body { max-width: 190mm; margin: 0 auto; font: 10pt/1.4 Inter, system-ui, sans-serif; color: #161b26; background: #fff }
@media screen { body { padding: 10mm } }
h1 { font-size: 17pt; margin: 0 0 1mm }
h2 { font-size: 11.5pt; margin: 7mm 0 2mm; break-after: avoid }
p { margin: 1mm 0 }
figure { margin: 0 0 3mm; break-inside: avoid }
svg { display: block; width: 100%; max-height: 170mm; overflow: visible; print-color-adjust: exact }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
tr { break-inside: avoid }
th, td { padding: 0.8mm 2mm; border-bottom: 0.2mm solid #c3c8d2; text-align: left; overflow-wrap: anywhere }
th { border-color: #161b26 }
.number { text-align: right; white-space: nowrap }
.unplaced { color: #b3261e }
)";

std::string summary_section(const Job& job, const Layout& layout) {
  std::string settings = "Kerf " + measure_text(job, job->kerf) + " · trim " + measure_text(job, job->trim);
  if (job->guillotine) settings += " · guillotine cuts";
  if (!job->may_rotate) settings += " · no part turned";
  const std::string bound = bound_words(job, layout);
  std::string text =
      element("p", element("strong", escaped(summary_line(job, layout))) + (bound.empty() ? "" : " · " + bound)) +
      element("p", escaped(settings));
  for (const std::string& line : unplaced_lines(job, layout))
    text += element("p class=\"unplaced\"", "Unplaced: " + escaped(line));
  return text;
}

std::string sheet_section(const Job& job, const Sheet& sheet, int number, int count) {
  return element("figure", element("h2", escaped(sheet_title(job, sheet, number, count))) + sheet_svg(job, sheet));
}

std::string parts_section(const Job& job, const Layout& layout) {
  std::vector<int> placed(job->parts.size());
  for (const Sheet& sheet : layout.sheets) {
    for (const Placement& placement : sheet.placements) ++placed[placement.part];
  }
  std::vector<std::vector<std::string>> rows{
      {"#", "Label", "Material", "Width", "Height", "May turn", "Quantity", "Placed"}};
  for (int index = 0; index < static_cast<int>(placed.size()); ++index) {
    const Part& part = job->parts[index];
    rows.push_back({std::to_string(index + 1), part.label, part.material, job.text(part.width), job.text(part.height),
                    job.may_rotate(index) ? "yes" : "no", std::to_string(part.quantity),
                    std::to_string(placed[index])});
  }
  return element("h2", "Parts") + markup::table(rows, 3);
}

}  // namespace

std::string layout_report(const Job& job, const Layout& layout) {
  const std::string title = job->name.empty() ? "Cutting layout" : job->name;
  std::string body = element("h1", escaped(title)) + summary_section(job, layout);
  int number = 0;
  for (const SheetGroup& group : group_sheets(layout))
    body += sheet_section(job, layout.sheets[group.sheet], ++number, group.count);
  return markup::page(title, style, body + parts_section(job, layout));
}

}  // namespace lowline
