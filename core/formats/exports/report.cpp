#include "core/formats/exports/report.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/editing/locks.hpp"
#include "core/formats/amount_text.hpp"
#include "core/formats/bill_words.hpp"
#include "core/formats/exports/markup.hpp"
#include "core/formats/exports/palette.hpp"
#include "core/formats/exports/report_bars.hpp"
#include "core/formats/exports/report_parts.hpp"
#include "core/formats/exports/report_sheet.hpp"
#include "core/formats/exports/sheet_figure.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "core/model/grain.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/offcuts.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {

namespace {

using markup::element;
using markup::escaped;
using Rows = std::vector<std::vector<std::string>>;

// A longer list would bury the drawings, so it follows them.
constexpr std::size_t most_parts_in_front = 120;

constexpr std::string_view style = R"(
@page { margin: 12mm }
body { max-width: 186mm; margin: 0 auto; font: 9.5pt/1.35 Inter, system-ui, sans-serif; color: #000; background: #fff }
@media screen { body { padding: 10mm } }
h1 { font-size: 17pt; margin: 0 0 1mm; overflow-wrap: anywhere }
h2 { font-size: 11pt; margin: 5mm 0 1mm; break-after: avoid }
p { margin: 1mm 0 }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
tr { break-inside: avoid }
th, td { padding: 0.5mm 1.5mm; border-bottom: 0.15mm solid #aaa; text-align: left; overflow-wrap: anywhere }
th { border-color: #000; font-size: 8pt; white-space: nowrap }
.number { text-align: right; white-space: nowrap }
.strong { font-weight: 700 }
.whole { white-space: nowrap }
.parts { font-size: 8.5pt; line-height: 1.2 }
.parts .material { font-weight: 700; break-after: avoid }
.parts .material td { padding: 2mm 0 0.5mm }
.parts .sketch { width: 5mm; padding: 0.3mm 0 }
.facts { display: flex; flex-wrap: wrap; gap: 2mm 9mm; margin: 3mm 0 0; padding: 2mm 0; border-block: 0.3mm solid #000 }
.facts dt { font-size: 8pt }
.facts dd { margin: 0; font-size: 13pt; font-weight: 700 }
.lists { display: grid; grid-template-columns: 1fr 1fr; gap: 0 8mm }
.warning { margin: 2mm 0; padding: 1.5mm 3mm; border: 0.6mm solid #000 }
)";

bool allows_for_bands(const Job& job) {
  JobSpec without_oversize = *job;
  without_oversize.oversize = 0;
  without_oversize.material_rules.clear();
  return cut_differs_from_finished(Job(std::move(without_oversize)));
}

std::string summary_section(const Job& job, const Layout& layout) {
  std::string settings = "Kerf " + measure_text(job, job->kerf) + " · trim " + trim_words(job);
  if (job->guillotine) settings += " · guillotine cuts";
  if (!job->may_rotate)
    settings += has_grained_parts(job) ? " · parts turned only for their grain" : " · no part turned";
  if (has_banded_parts(*job))
    settings += allows_for_bands(job) ? " · cut sizes allow for the bands" : " · nothing is taken off for the bands";
  if (job->oversize > 0) settings += " · cut " + measure_text(job, job->oversize) + " oversize";
  for (const MaterialRules& rules : job->material_rules) {
    if (std::count(job.materials().begin(), job.materials().end(), rules.material) == 0) continue;
    for (const auto& [name, length] :
         {std::pair("kerf ", rules.kerf), {"trim ", rules.trim}, {"oversize ", rules.oversize}}) {
      if (length)
        settings += " · " + (name + measure_text(job, *length)) + " for " +
                    (rules.material.empty() ? "parts without a material" : rules.material);
    }
  }
  std::string text =
      element("p", element("strong", escaped(workshop_summary(job, layout)))) + element("p", escaped(settings));
  for (const std::string& question : open_questions(job))
    text += element(R"(p class="warning")", element("strong", "Answer this before you cut:") + " " + escaped(question));
  for (const int row : incomplete_rows(*job))
    text += element(R"(p class="warning")",
                    element("strong", "Left out:") + " " + escaped(row_name(job, row)) + " lacks a length or a width");
  for (const std::string& line : unplaced_lines(job, layout))
    text += element(R"(p class="warning")", element("strong", "Unplaced:") + " " + escaped(line));
  return text;
}

// A sheet is often locked because it has been cut, and then it need not be bought again.
std::string locks_section(const Layout& layout, const std::vector<Sheet>& locks) {
  const std::vector<bool> flags = locked_flags(layout, locks);
  std::string names;
  for (const bool of_bars : {false, true}) {
    std::vector<int> sheets;
    for (int sheet = 0; sheet < std::ssize(flags); ++sheet) {
      if (flags[sheet] && layout.sheets[sheet].is_bar() == of_bars) sheets.push_back(sheet);
    }
    if (sheets.empty()) continue;
    names.append(names.empty() ? "" : ";").append(of_bars ? " bar" : " sheet").append(sheets.size() > 1 ? "s " : " ");
    names += sheet_numbers(layout, sheets);
  }
  if (names.empty()) return "";
  return element(R"(p class="warning")",
                 element("strong", "Locked:") + names +
                     ". The figures below include locked sheets, even if they are cut already.");
}

std::string facts_section(const Job& job, const Layout& layout, const Bill& bill, const std::vector<Stock>& offcuts) {
  std::string facts;
  for (const auto& [name, value] : bill_facts(job, layout, bill, offcuts))
    facts += element("div", element("dt", escaped(name)) + element("dd", escaped(value)));
  return element(R"(dl class="facts")", facts);
}

// The first row is the headings. Nothing if there is no other.
std::string titled_table(std::string_view title, const Rows& rows, std::size_t first_number) {
  return rows.size() > 1 ? element("div", element("h2", title) + markup::table(rows, first_number)) : "";
}

Rows sheet_rows(const Job& job, const std::vector<Bill::Line>& lines, bool priced) {
  Rows rows{{"Material", "Size", "Count"}};
  if (priced) rows[0].emplace_back("Cost");
  for (const Bill::Line& line : lines) {
    const Stock& stock = job->stock[line.stock];
    rows.push_back({line.material.empty() ? "–" : line.material, stock_size_text(job, stock.width, stock.height),
                    std::to_string(line.count)});
    if (priced) rows.back().push_back(stock.price == 0 ? "no price" : amount_text(Area{stock.price} * line.count));
  }
  return rows;
}

// A line for each material, since there may be many.
std::string offcuts_section(const Job& job, const std::vector<Stock>& offcuts) {
  std::map<std::string, std::string> by_material;
  for (const Stock& offcut : offcuts) {
    std::string& line = by_material[offcut.material];
    const Sides size = with_length_as_height(offcut);
    const std::string count = offcut.count > 1 ? std::to_string(offcut.count) + " of " : "";
    line += (line.empty() ? "" : " · ") +
            element(R"(span class="whole")", escaped(count + saw_size_text(job, size.height, size.width)));
  }
  std::string lines;
  for (const auto& [material, line] : by_material)
    lines += element("p", (material.empty() ? "" : escaped(material) + ": ") + line);
  return lines.empty() ? "" : element("h2", "Offcuts to keep") + lines;
}

std::string lists_section(const Job& job, const Bill& bill) {
  Rows bands{{"Band", "Taken off", "Length"}};
  for (const BandLength& band : bill.banding) {
    const Length thickness = band_thickness(*job, band.name);
    bands.push_back(
        {band_title(band), thickness > 0 ? measure_text(job, thickness) : "–", long_length_text(job, band.length)});
  }
  Rows rolls{{"Roll", "Length"}};
  for (const Bill::Line& line : bill.rolls) {
    if (line.stock != Sheet::strip) rolls.push_back({line_words(job, line), long_length_text(job, line.length)});
  }
  return element(R"(div class="lists")",
                 titled_table(has_bars(*job) ? "Sheets and bars to buy" : "Sheets to buy",
                              sheet_rows(job, bill.to_buy, bill.known_cost > 0), 1) +
                     titled_table("From stock", sheet_rows(job, bill.in_stock, bill.known_cost > 0), 1) +
                     titled_table("Rolls to buy", rolls, 1) + titled_table("Edge banding, without waste", bands, 1) +
                     titled_table("Offcuts used", sheet_rows(job, bill.offcuts_used, false), 1));
}

}  // namespace

std::string layout_report(const Job& job, const Layout& layout) { return layout_report(job, layout, {}); }

std::string layout_report(const Job& job, const Layout& layout, const std::vector<Sheet>& locks) {
  const std::string title = job->name.empty() ? "Cutting layout" : job->name;
  const Bill bill = bill_of(job, layout);
  const std::vector<Stock> offcuts = offcuts_as_stock(job, layout);

  std::string body =
      markup::page_start(title, std::string(style) + sheet_figure_style + sheet_page_style + bars_style) +
      sheet_figure_patterns + element("h1", escaped(title)) + summary_section(job, layout) +
      locks_section(layout, locks) + facts_section(job, layout, bill, offcuts) + lists_section(job, bill) +
      offcuts_section(job, offcuts);
  const std::vector<std::uint32_t> colours = part_colours(job, layout);
  const bool parts_first = job->parts.size() <= most_parts_in_front;
  if (parts_first) body += parts_section(job, layout, colours);
  // Growing step by step would take three times the memory.
  constexpr std::size_t bytes_of_a_piece = 1'200;
  const std::vector<SheetGroup> groups = group_sheets(layout);
  std::size_t pieces_drawn = 0;
  for (const SheetGroup& group : groups) pieces_drawn += layout.sheets[group.sheet].placements.size();
  body.reserve(body.size() + bytes_of_a_piece * (pieces_drawn + job->parts.size()));
  for (const SheetGroup& group : groups) {
    if (!layout.sheets[group.sheet].is_bar()) body += sheet_page(job, layout, group, colours);
  }
  body += bars_section(job, layout, colours);
  if (!parts_first) body += element(R"(div style="break-before: page")", parts_section(job, layout, colours));
  body += markup::page_end;
  return body;
}

}  // namespace lowline
