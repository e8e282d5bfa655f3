#include "core/formats/bill_words.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/amount_text.hpp"
#include "core/formats/proof_words.hpp"
#include "core/formats/summary.hpp"
#include "core/model/cost.hpp"
#include "core/support/utf8.hpp"

namespace lowline {

namespace {

// A metric sheet is 96.062992 inches long, but nobody orders it so.
Length as_ordered(const Job& job, Length side) {
  constexpr Length hundredth = one_unit / 100;
  const bool is_converted = job->unit == Unit::inch && side % (one_unit / 64) != 0 && side % (one_unit / 10'000) != 0;
  return is_converted && side > one_unit ? (side + hundredth / 2) / hundredth * hundredth : side;
}

double share_of(const std::vector<Stock>& offcuts, const Layout& layout) {
  Area kept = 0;
  Area used = 0;
  for (const Stock& offcut : offcuts) kept += area_of(offcut.width, offcut.height) * offcut.count;
  for (const Sheet& sheet : layout.sheets) used += area_of(sheet.width, sheet.height);
  return static_cast<double>(kept) / static_cast<double>(used);
}

}  // namespace

std::string line_words(const Job& job, const Bill::Line& line) {
  const std::string material = line.material.empty() ? "" : ", " + on_one_line(line.material);
  if (line.length > 0)
    return "roll " + measure_text(job, line.stock == Sheet::strip ? job->strip_width : job->stock[line.stock].width) +
           " wide" + material;
  const Stock& stock = job->stock[line.stock];
  if (stock.form == Form::bar) return measure_text(job, as_ordered(job, stock.height)) + material;
  const auto [shorter, longer] = std::minmax(stock.width, stock.height);
  return job.text(as_ordered(job, longer)) + " × " + measure_text(job, as_ordered(job, shorter)) + material;
}

std::string counted_line_words(const Job& job, const Bill::Line& line) {
  return (line.length > 0 ? long_length_text(job, line.length) : std::to_string(line.count)) + " of " +
         line_words(job, line);
}

std::string band_title(const BandLength& band) {
  return on_one_line(band.material.empty() ? band.name : band.name + " for " + band.material);
}

std::string band_words(const Job& job, const BandLength& band) {
  return long_length_text(job, band.length) + " of " + band_title(band);
}

std::vector<std::pair<std::string, std::string>> bill_facts(const Job& job, const Layout& layout, const Bill& bill,
                                                            const std::vector<Stock>& offcuts) {
  std::vector<std::pair<std::string, std::string>> facts;
  if (bill.cost) facts.emplace_back("Cost", amount_text(*bill.cost));
  if (!bill.cost && bill.known_cost > 0) {
    facts.emplace_back("Cost", "at least " + amount_text(bill.known_cost));
    facts.emplace_back(flat_sheets(layout).size() == layout.sheets.size() && bill.rolls.empty()
                           ? "Sheets without a price"
                           : "Items without a price",
                       std::to_string(bill.unpriced_sheets));
  }
  const double waste = 1 - utilisation(job, layout);
  const bool has_only_bars = flat_sheets(layout).empty() && !layout.sheets.empty();
  if (!has_only_bars) facts.emplace_back("Waste", percent_text(waste));
  if (std::any_of(offcuts.begin(), offcuts.end(), [](const Stock& it) { return it.form == Form::sheet; }))
    facts.emplace_back("Waste without offcuts", percent_text(std::max(0.0, waste - share_of(offcuts, layout))));
  if (!bars_of(layout).empty()) facts.emplace_back("Waste of bars", percent_text(1 - bar_utilisation(job, layout)));
  if (!job->guillotine && bill.cuts == 0) return facts;
  if (bill.stages > 0) facts.emplace_back("Stages", std::to_string(bill.stages));
  facts.emplace_back("Cuts", std::to_string(bill.cuts));
  if (job->guillotine && !has_only_bars) facts.emplace_back("Length of cuts", long_length_text(job, bill.cut_length));
  return facts;
}

std::vector<StageOption> stage_options(const Job& job, const Layout& layout, const Bill& bill) {
  const int sheets = static_cast<int>(layout.sheets.size());
  const auto option = [&](const StageChoice& it) -> StageOption {
    std::string material = count_text(it.sheets, "sheet");
    if (aim_of(job) == Aim::area) material += ", " + area_text(job, Area{it.cost} * one_unit);
    if (aim_of(job) == Aim::money && bill.cost) material += " for " + amount_text(it.cost);
    return {it.stages, count_text(it.stages, "stage") + ": " + material + ", " + count_text(it.cuts, "cut")};
  };
  std::vector<StageOption> options;
  for (const StageChoice& choice : layout.stage_choices) {
    const bool costs_little = choice.sheets <= sheets + std::max(1, sheets / 10);
    if (choice.stages < bill.stages && costs_little) options.push_back(option(choice));
  }
  if (!options.empty())
    options.push_back(
        option({bill.stages, sheets, static_cast<int>(bill.cuts), stored_cost_bound(face_cost(job, layout))}));
  return options;
}

}  // namespace lowline
