#include "core/formats/exports/layout_csv.hpp"

#include <algorithm>
#include <string>

#include "core/formats/exports/csv.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/formats/size_words.hpp"
#include "core/model/banding.hpp"
#include "core/model/fields.hpp"
#include "core/model/grain.hpp"
#include "core/model/input_error.hpp"
#include "core/workshop/offcuts.hpp"

namespace lowline {

namespace {

// Those that a stock list has room for: all whole sheets, and the largest offcuts. Returns how many rows had to go.
std::size_t keep_within_stock_limit(std::vector<Stock>& stock) {
  if (stock.size() <= max_stock_rows) return 0;
  const auto rank = [](const Stock& it) {
    return std::pair(it.offcut, -area_of(std::max(one_unit, it.width), it.height));
  };
  std::stable_sort(stock.begin(), stock.end(), [&](const Stock& a, const Stock& b) { return rank(a) < rank(b); });
  const std::size_t dropped = stock.size() - max_stock_rows;
  stock.resize(max_stock_rows);
  return dropped;
}

// Excel needs the mark to see UTF-8, and simple programs trip over it, so only a file that needs it has one.
std::string marked_if_needed(const std::string& text) {
  return std::any_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) != 0; }) ? "\xEF\xBB\xBF" + text
                                                                                             : text;
}

// Three decimals could be taken for thousands.
std::string unmistakable(Length length) {
  return decimal_text(length) + (length % 1000 == 0 && length % 10'000 != 0 ? "0" : "");
}

std::string heading_unit(const Job& job) {
  return job->unit == Unit::none ? "" : " (" + std::string(unit_name(job->unit)) + ")";
}

// Both come last and only where they are used, so a program that reads the other columns still finds them.
bool has_groups_or_notes(const Job& job) { return any_part_has(*job, &Part::group) || any_part_has(*job, &Part::note); }

constexpr std::array edge_headings{"edge left", "edge right", "edge bottom", "edge top"};

void add_edges(std::vector<std::string>& cells, const Edges& edges) {
  for (const Edge edge : all_edges) cells.push_back(csv::text(edges[edge]));
}

}  // namespace

std::string layout_csv(const Job& job, const Layout& layout) { return layout_csv(job, layout, std::nullopt); }

std::string layout_csv(const Job& job, const Layout& layout, std::optional<int> only_sheet) {
  std::vector<std::string> headings{"sheet", "row", "label", "material", "x", "y", "width", "height", "rotated"};
  const bool banded = has_banded_parts(*job);
  if (banded) headings.insert(headings.end(), edge_headings.begin(), edge_headings.end());
  const bool has_finished_sizes = banded || cut_differs_from_finished(job);
  if (has_finished_sizes) headings.insert(headings.end(), {"finished width", "finished height"});
  const bool grouped = has_groups_or_notes(job);
  if (grouped) headings.insert(headings.end(), {"group", "note"});
  const bool matched = !job.matched_sets().empty();
  if (matched) headings.emplace_back("match");
  const bool with_bars = !bars_of(layout).empty();
  if (with_bars) headings.emplace_back("bar");
  std::string text = csv::row(headings);
  for (int sheet = only_sheet.value_or(0); sheet < (only_sheet ? *only_sheet + 1 : std::ssize(layout.sheets));
       ++sheet) {
    const bool is_bar = layout.sheets[sheet].is_bar();
    const std::string number = sheet_numbers(layout, {sheet});
    for (const Placement& placement : layout.sheets[sheet].placements) {
      const Part& part = job->parts[placement.part];
      const Box box = box_of(job, placement);
      std::vector<std::string> cells{is_bar ? "" : number,
                                     std::to_string(placement.part + 1),
                                     csv::text(part.label),
                                     csv::text(part.material),
                                     decimal_text(is_bar ? box.y : box.x),
                                     is_bar ? "" : decimal_text(box.y),
                                     is_bar ? "" : decimal_text(box.width),
                                     decimal_text(box.height),
                                     placement.rotated ? "true" : "false"};
      if (banded) add_edges(cells, edges_as_placed(job, placement));
      const Sides finished = finished_size_as_placed(job, placement);
      if (has_finished_sizes)
        cells.insert(cells.end(), {is_bar ? "" : decimal_text(finished.width), decimal_text(finished.height)});
      if (grouped) cells.insert(cells.end(), {csv::text(part.group), csv::text(part.note)});
      if (matched) cells.push_back(csv::text(part.match));
      if (with_bars) cells.push_back(is_bar ? number : "");
      text += csv::row(cells);
    }
  }
  return marked_if_needed(text);
}

std::string parts_csv(const Job& job) {
  const std::string unit = heading_unit(job);
  // Sizes come first, so that a label such as "Total" cannot make a total of its row.
  std::vector<std::string> headings{"width" + unit, "height" + unit, "quantity", "label", "material", "rotate"};
  const bool grained = has_grained_parts(job);
  if (grained) headings.emplace_back("grain");
  const bool banded = has_banded_parts(*job);
  if (banded) headings.insert(headings.end(), edge_headings.begin(), edge_headings.end());
  const bool finished = std::any_of(job->parts.begin(), job->parts.end(), is_listed_as_cut);
  if (finished) headings.insert(headings.end(), {"finished width" + unit, "finished height" + unit});
  const bool grouped = has_groups_or_notes(job);
  if (grouped) headings.insert(headings.end(), {"group", "note"});
  const bool with_bars = has_bars(*job);
  if (with_bars) headings.emplace_back("kind");
  const bool matched = any_part_has(*job, &Part::match);
  if (matched) headings.emplace_back("match");
  std::string text = csv::row(headings);
  for (const Part& part : job->parts) {
    std::vector<std::string> cells{unmistakable(part.width), unmistakable(part.height), std::to_string(part.quantity),
                                   csv::text(part.label),    csv::text(part.material),  part.may_rotate ? "yes" : "no"};
    if (grained) cells.emplace_back(side_names[static_cast<int>(part.grain)]);
    if (banded) add_edges(cells, part.edges);
    for (const Length side : {part.finished_width, part.finished_height}) {
      if (finished) cells.push_back(side > 0 ? unmistakable(side) : "");
    }
    if (grouped) cells.insert(cells.end(), {csv::text(part.group), csv::text(part.note)});
    if (with_bars) cells.emplace_back(part_kind_names[static_cast<int>(part.kind)]);
    if (matched) cells.push_back(csv::text(part.match));
    text += csv::row(cells);
  }
  return marked_if_needed(text);
}

std::string stock_csv(const Job& job, const Layout& layout) {
  if (!job->on_sheets && bars_of(layout).empty()) throw InputError("a job on a strip has no stock of sheets");
  constexpr std::array grain_cells{"longer", "width", "height", "none", ""};
  std::vector<Stock> stock = stock_after(job, layout);
  const std::size_t dropped = keep_within_stock_limit(stock);
  const bool has_forms =
      std::any_of(stock.begin(), stock.end(), [](const Stock& it) { return it.form != Form::sheet; });
  const bool has_defects = std::any_of(stock.begin(), stock.end(), [](const Stock& it) { return !it.defects.empty(); });
  const std::string unit = heading_unit(job);
  std::vector<std::string> headings{"width" + unit, "height" + unit, "quantity", "material",
                                    "price",        "offcut",        "grain"};
  if (has_forms) headings.emplace_back("kind");
  if (has_defects) headings.emplace_back("defects");
  std::string text = csv::row(headings);
  for (const Stock& row : stock) {
    // An offcut without a count would be read as one.
    const bool is_counted = row.count != Stock::unlimited || row.offcut;
    std::vector<std::string> cells{
        row.width > 0 ? unmistakable(row.width) : "",
        row.height > 0 ? unmistakable(row.height) : "",
        is_counted ? std::to_string(row.count == Stock::unlimited ? max_pieces : row.count) : "",
        csv::text(row.material),
        row.price > 0 ? unmistakable(row.price) : "",
        row.offcut ? "yes" : "no",
        grain_cells[static_cast<int>(row.grain)]};
    if (has_forms) cells.emplace_back(form_names[static_cast<int>(row.form)]);
    if (has_defects) cells.push_back(csv::text(defects_text(row.defects)));
    text += csv::row(cells);
  }
  if (dropped > 0)
    text += "# The smallest offcuts are left out since the list is full: " +
            count_text(static_cast<std::int64_t>(dropped), "row") + "\r\n";
  return marked_if_needed(text);
}

}  // namespace lowline
