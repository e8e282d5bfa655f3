#include "core/formats/exports/report_sheet.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "core/formats/exports/drawing.hpp"
#include "core/formats/exports/markup.hpp"
#include "core/formats/exports/paper.hpp"
#include "core/formats/exports/sheet_figure.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "core/model/banding.hpp"
#include "core/model/grain.hpp"

namespace lowline {

const char* const sheet_page_style = R"(
.sheet { break-before: page }
.sheet h2 { height: 7mm; margin: 0; font-size: 13pt; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
.sheet .key { height: 10mm; margin: 0; font-size: 8pt; line-height: 3.6mm; overflow: hidden }
.pieces { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 0 4mm; margin: 0 0 2mm; padding: 0; list-style: none; font-size: 8pt; line-height: 3.6mm }
.pieces li { white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
.beside, .tables { display: flex; gap: 3mm; align-items: flex-start }
.beside { justify-content: space-between }
.under svg { margin: 0 auto 4mm }
.tables { break-inside: avoid }
.cuts { width: 60mm; flex: none; font-size: 7.5pt; line-height: 1; white-space: nowrap }
.cuts tr { height: var(--row) }
.cuts th, .cuts td { padding: 0 0.7mm; overflow-wrap: normal }
.cuts td:first-child::before { content: ""; display: inline-block; width: 2.4mm; height: 2.4mm; margin-right: 1mm; border: 0.2mm solid #000; vertical-align: -0.5mm }
.cuts .set { font-size: 9pt; font-weight: 700; text-align: right; padding-right: 2mm }
.cuts td:last-child, .cuts .longest { white-space: normal }
.cuts .long { font-size: 6.5pt }
.cuts .longest { font-size: 5.5pt }
.cuts th.set, .cuts .same, .cuts .trim { font-size: 7.5pt }
.cuts .same, .cuts .trim { font-weight: 400 }
.cuts .board td { border-top: 0.25mm solid #000 }
@media screen { .sheet { margin-top: 12mm; overflow-x: auto } }
)";

namespace {

using markup::element;
using markup::escaped;

// In millimetres: what A4 and Letter have in common, inside the margins and under the heading.
constexpr double page_width = 186;
constexpr double whole_page_height = 234;
// The list of a sheet's parts has three columns, and at most so many lines of this height.
constexpr std::size_t most_lines_of_parts = 12;
constexpr double line_of_parts = 3.6;
// With the gap beside it.
constexpr double table_width = 63;
constexpr int tables_across = 3;
constexpr double lowest_row = 4.2;
constexpr double highest_row = 6;
constexpr double gap_under_drawing = 5;
constexpr double lowest_drawing = 70;

struct PagePlan {
  Folding folding;
  bool tables_beside = false;
  // Each table has this many, besides its heading.
  int rows = static_cast<int>(whole_page_height / lowest_row) - 1;
  double row_height = lowest_row;
};

// Tables that fit nowhere on the page go onto the next.
PagePlan plan_page(const Sheet& sheet, bool may_fold, int cuts, double page_height) {
  const auto fold = [&](double width, double height) {
    return best_folding({sheet.width, sheet.height}, {width, height, true, may_fold});
  };
  PagePlan best;
  for (const int tables : {1, 2, tables_across}) {
    const bool beside = tables < tables_across;
    const int rows = divide_up(cuts, tables);
    const double table_height = (rows + 1) * lowest_row;
    const double drawing_height = beside ? page_height : page_height - gap_under_drawing - table_height;
    if (cuts == 0 || table_height > page_height || drawing_height < lowest_drawing) continue;
    const Folding folding = fold(page_width - (beside ? tables * table_width : 0), drawing_height);
    if (folding.scale <= best.folding.scale) continue;
    const double drawn = folding.lengths > 1
                             ? drawing_height
                             : folding.scale * static_cast<double>(folding.turned ? sheet.width : sheet.height);
    const double room = beside ? page_height : page_height - gap_under_drawing - drawn;
    best = {folding, beside, rows, std::min(highest_row, room / (rows + 1))};
  }
  if (best.folding.scale == 0) best.folding = fold(page_width, page_height);
  return best;
}

// A row must not grow, or the table would leave its page. So a long size gets smaller type.
std::string board_cell(const std::string& size) {
  constexpr std::size_t most_bytes = 17;
  constexpr std::size_t most_bytes_on_one_line = 23;
  const char* const tag = size.size() <= most_bytes               ? "td"
                          : size.size() <= most_bytes_on_one_line ? R"(td class="long")"
                                                                  : R"(td class="longest")";
  return element(tag, escaped(size));
}

std::string table_row(const Job& job, const std::vector<Cut>& cuts, std::size_t index) {
  const Cut& cut = cuts[index];
  const CutRow row = row_of(job, cut);
  std::string parts;
  for (const int part : row.parts) parts += (parts.empty() ? "#" : " #") + std::to_string(part + 1);
  const bool keeps_fence = index > 0 && row_of(job, cuts[index - 1]).setting == row.setting;
  const char* const setting = cut.stage == 0 || cut.measure <= 0 ? R"(td class="set trim")"
                              : keeps_fence                      ? R"(td class="set same")"
                                                                 : R"(td class="set")";
  return element(cut.continues ? "tr" : R"(tr class="board")",
                 element("td", std::to_string(index + 1)) + board_cell(cut.continues ? "the rest" : row.board) +
                     element(setting, escaped(row.setting)) + element("td", parts));
}

std::string cut_tables(const Job& job, const std::vector<Cut>& cuts, const PagePlan& plan) {
  const std::string head =
      element("thead", R"(<tr><th>Cut</th><th>Board</th><th class="set">Set</th><th>Gives</th></tr>)");
  const std::string tag = R"(div class="tables" style="--row: )" + paper::number(plan.row_height - 0.01) + "mm\"";
  const std::size_t rows = plan.rows;
  std::string markup;
  std::string tables;
  for (std::size_t first = 0; first < cuts.size(); first += rows) {
    std::string body;
    for (std::size_t index = first; index < std::min(cuts.size(), first + rows); ++index)
      body += table_row(job, cuts, index);
    tables += element(R"(table class="cuts")", head + element("tbody", body));
    if (first + rows >= cuts.size() || first / rows % tables_across == tables_across - 1)
      markup += element(tag, std::exchange(tables, ""));
  }
  return markup;
}

// "#3: 2 of 720 × 396, door"
std::vector<std::string> parts_on(const Job& job, const Sheet& sheet) {
  std::map<int, int> counts;
  for (const Placement& placement : sheet.placements) ++counts[placement.part];
  constexpr std::size_t most_listed = 3 * most_lines_of_parts;
  std::vector<std::string> entries;
  for (const auto& [part, count] : counts) {
    if (entries.size() + 1 == most_listed && counts.size() > most_listed) {
      entries.push_back("and " + std::to_string(counts.size() - entries.size()) + " more, under Parts");
      break;
    }
    const std::string& label = job->parts[part].label;
    entries.push_back(element("strong", "#" + std::to_string(part + 1) + ":") +
                      escaped(std::to_string(count) + " of " + length_by_width(job, job.cut_size(part)) +
                              (label.empty() ? "" : ", ") + label));
  }
  return entries;
}

std::string key_words(const Job& job, const Sheet& sheet, const Folding& folding, std::size_t cuts) {
  std::string words = count_text(std::ssize(sheet.placements), "piece") + ". Sizes are length × width, as cut.";
  if (cuts > 0) {
    words += " " + count_text(static_cast<std::int64_t>(cuts), "cut") + ", kerf " +
             measure_text(job, kerf_of(job, sheet)) + ". Set the fence along the board's first size.";
  }
  const auto any_part = [&](const auto& test) {
    return std::any_of(sheet.placements.begin(), sheet.placements.end(),
                       [&](const Placement& it) { return test(job->parts[it.part]); });
  };
  if (any_part([](const Part& part) { return part.edges.any(); })) words += " Bars mark banded edges.";
  if (any_part([](const Part& part) { return part.effective_grain() != Side::none; }))
    words += " Fine lines show the grain.";
  if (!set_outlines(job, sheet).empty()) words += " Thick dashes enclose a matched set.";
  if (!defects_of(job, sheet).empty()) words += " Black patches are defects: lay the sheet so that they lie as drawn.";
  if (folding.lengths > 1) {
    words += " The strip is drawn in " + count_text(folding.lengths, "length") +
             (folding.turned ? ", from the top left." : ", from the bottom left.");
  }
  return words;
}

}  // namespace

std::string sheet_page(const Job& job, const Layout& layout, const SheetGroup& group,
                       const std::vector<std::uint32_t>& colours) {
  const Sheet& sheet = layout.sheets[group.sheet];
  const std::vector<Cut> cuts = all_cuts_of(job, sheet);
  const std::vector<std::string> parts = parts_on(job, sheet);
  std::string list;
  for (const std::string& part : parts) list += element("li", part);
  const double height_of_list = line_of_parts * static_cast<double>(divide_up<std::size_t>(parts.size(), 3));
  const PagePlan plan = plan_page(sheet, form_of(job, sheet) == Form::roll, static_cast<int>(cuts.size()),
                                  whole_page_height - height_of_list);
  const std::string copies = group.count > 1 ? "Cut " + std::to_string(group.count) + " alike, each with " : "";
  const std::string body = sheet_figure(job, sheet, cuts, plan.folding, colours) + cut_tables(job, cuts, plan);
  return element(R"(section class="sheet")",
                 element("h2", escaped(sheet_heading(job, layout, group))) +
                     element(R"(p class="key")", escaped(copies + key_words(job, sheet, plan.folding, cuts.size()))) +
                     element(R"(ul class="pieces")", list) +
                     element(plan.tables_beside ? R"(div class="beside")" : R"(div class="under")", body));
}

}  // namespace lowline
