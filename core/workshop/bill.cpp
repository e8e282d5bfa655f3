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

Bill bill_of(const Job& job, const Layout& layout) {
  Bill bill{.banding = banding_of(job, layout, PlainBands::by_material)};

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
    if (!stock.offcut && stock.price == 0) bill.unpriced_sheets += group.count;
    if (!stock.offcut) bill.known_cost += Area{stock.price} * group.count;
  }
  if (job->on_sheets && has_prices(job) && bill.unpriced_sheets == 0) bill.cost = bill.known_cost;
  if (!job->on_sheets && job->strip_price > 0)
    bill.cost = Area{job->strip_price} * total_height(layout) / one_unit / units_in_trade_unit(job->unit);
  for (const auto& [key, count] : counts)
    (job->stock[key.second].offcut ? bill.offcuts_used : bill.to_buy).push_back({key.second, key.first, count});
  return bill;
}

}  // namespace lowline
