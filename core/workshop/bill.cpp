#include "core/workshop/bill.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/model/cost.hpp"
#include "core/model/slicing.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {

namespace {

// A band that was only marked will be one that matches its board, so it is ordered for each material.
std::vector<BandLength> bands_to_buy(const Job& job, const Layout& layout) {
  std::vector<BandLength> bands = banding_of(job, layout);
  const auto is_plain = [](const BandLength& it) { return it.name == plain_band; };
  if (std::none_of(bands.begin(), bands.end(), is_plain)) return bands;
  std::map<std::string, Area> lengths;
  for (const Sheet& sheet : layout.sheets) {
    for (const Placement& placement : sheet.placements) {
      const Part& part = job->parts[placement.part];
      for (const Edge edge : all_edges) {
        if (part.edges[edge] == plain_band) lengths[part.material] += edge_length(job, placement.part, edge);
      }
    }
  }
  if (lengths.size() < 2) return bands;
  std::erase_if(bands, is_plain);
  for (const auto& [material, length] : lengths) bands.push_back({std::string(plain_band), length, material});
  return bands;
}

}  // namespace

Bill bill_of(const Job& job, const Layout& layout) {
  Bill bill{.banding = bands_to_buy(job, layout)};
  if (job->on_sheets && has_prices(job)) bill.cost = 0;
  std::map<std::pair<std::string, int>, int> counts;
  for (const SheetGroup& group : group_sheets(layout)) {
    const Sheet& sheet = layout.sheets[group.sheet];
    for (const Cut& cut : all_cuts_of(job, sheet)) {
      bill.cuts += group.count;
      bill.cut_length += Area{cut.length()} * group.count;
    }
    if (job->guillotine) bill.stages = std::max(bill.stages, slicing_of(job, sheet).stages);
    if (!job->on_sheets) continue;
    counts[{material_of(job, sheet), sheet.stock}] += group.count;
    const Stock& stock = job->stock[sheet.stock];
    if (!stock.offcut && stock.price == 0) bill.cost.reset();
    if (!stock.offcut && bill.cost) *bill.cost += Area{stock.price} * group.count;
  }
  for (const auto& [key, count] : counts)
    (job->stock[key.second].offcut ? bill.offcuts_used : bill.to_buy).push_back({key.second, key.first, count});
  return bill;
}

}  // namespace lowline
