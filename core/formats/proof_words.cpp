#include "core/formats/proof_words.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "core/formats/amount_text.hpp"
#include "core/formats/summary.hpp"
#include "core/model/cost.hpp"

namespace lowline {

namespace {

// Rounded up, so that "at most" stays true.
std::string share_above(Area reached, Area bound) {
  constexpr Area large = Area{1} << 100U;
  const Area thousandths =
      reached < large ? divide_up((reached - bound) * 1000, reached) : divide_up(reached - bound, reached / 1000);
  return percent_text(static_cast<double>(thousandths) / 1000, 1);
}

std::string could_be_saved(const std::string& amount) { return "at most " + amount + " could still be saved"; }

ProofWords of_length(const Job& job, const Layout& layout) {
  const Length height = total_height(layout);
  return {"Height", measure_text(job, height), measure_text(job, layout.bound),
          height == layout.bound ? "optimal" : could_be_saved(share_above(height, layout.bound))};
}

ProofWords of_sheets(const Layout& layout) {
  const std::int64_t spare = std::ssize(flat_sheets(layout)) - layout.bound;
  return {"Sheets", std::to_string(flat_sheets(layout).size()), std::to_string(layout.bound),
          spare == 0 ? "the fewest sheets possible" : could_be_saved(count_text(spare, "sheet"))};
}

ProofWords of_bars(const Job& job, const Layout& layout) {
  const std::int64_t spare = std::ssize(bars_of(layout)) - layout.bar_bound;
  // With a choice of lengths the search seeks the least cost, and more bars may cost less.
  std::map<std::string, int> lengths;
  for (const Stock& stock : job->stock) lengths[stock.material] += stock.has_bars() ? 1 : 0;
  const bool has_choice = std::any_of(lengths.begin(), lengths.end(), [&](const auto& it) {
    return it.second + (it.first.empty() || !lengths.contains("") ? 0 : lengths.at("")) > 1;
  });
  if (spare > 0 && has_choice) return {"Bars", std::to_string(bars_of(layout).size())};
  return {"Bars", std::to_string(bars_of(layout).size()), std::to_string(layout.bar_bound),
          spare == 0 ? "the fewest bars possible" : could_be_saved(count_text(spare, "bar"))};
}

ProofWords of_area(const Job& job, const Layout& layout) {
  const Area area = face_cost(job, layout);
  const Area bound = cost_bound_of(job, layout);
  ProofWords words{"Sheet area", area_text(job, area)};
  // A link from before there were such bounds has none.
  if (bound == 0) return words;
  // The search takes offcuts as free, so it does not try to reach a bound that counts their area.
  const auto is_offcut = [](const Stock& stock) { return stock.offcut && stock.available(); };
  if (area != bound && std::any_of(job->stock.begin(), job->stock.end(), is_offcut)) return words;
  words.bound = area_text(job, bound);
  words.verdict =
      area == bound ? "the least sheet area possible" : could_be_saved(share_above(area, bound) + " of the sheet area");
  return words;
}

ProofWords of_money(const Job& job, const Layout& layout) {
  const auto lacks_price = [](const Stock& stock) { return stock.available() && !stock.offcut && stock.price == 0; };
  if (std::any_of(job->stock.begin(), job->stock.end(), lacks_price)) return {};
  const Area cost = face_cost(job, layout) / one_unit;
  const Area bound = cost_bound_of(job, layout) / one_unit;
  ProofWords words{"Cost", amount_text(cost)};
  if (bound == 0 && cost > 0) return words;
  constexpr Area cent = one_unit / 100;
  words.bound = amount_text(bound);
  words.verdict = cost == bound ? "the lowest cost possible"
                                : could_be_saved(amount_text(divide_up(cost - bound, cent) * cent) + " of the cost");
  return words;
}

ProofWords words_by_aim(const Job& job, const Layout& layout) {
  switch (aim_of(job)) {
    case Aim::length: return of_length(job, layout);
    case Aim::sheets: return of_sheets(layout);
    case Aim::area: return of_area(job, layout);
    case Aim::money: break;
  }
  return of_money(job, layout);
}

}  // namespace

Aim aim_of(const Job& job) {
  if (!job->on_sheets) return Aim::length;
  const std::vector<Area> costs = face_costs(job);
  // With one cost for each material, fewer sheets and less cost are the same thing.
  std::set<std::string> materials;
  std::set<std::pair<std::string, Area>> costs_by_material;
  std::set<Area> different_costs;
  for (std::size_t row = 0; row < costs.size(); ++row) {
    if (!job->stock[row].available()) continue;
    materials.insert(job->stock[row].material);
    costs_by_material.emplace(job->stock[row].material, costs[row]);
    different_costs.insert(costs[row]);
  }
  const bool one_cost_each = costs_by_material.size() == materials.size() && !materials.contains("");
  if (different_costs.size() <= 1 || one_cost_each) return Aim::sheets;
  return has_prices(job) ? Aim::money : Aim::area;
}

ProofWords proof_words(const Job& job, const Layout& layout) {
  if (layout.sheets.empty()) return {};
  const auto is_what_counts = [&](const Sheet& it) {
    return form_of(job, it) == (job->on_sheets ? Form::sheet : Form::roll);
  };
  ProofWords words;
  if (std::any_of(layout.sheets.begin(), layout.sheets.end(), is_what_counts)) {
    words = words_by_aim(job, layout);
    // The cost of bars and rolls is no part of that proof.
    if (words.measure == "Cost" && !std::all_of(layout.sheets.begin(), layout.sheets.end(), is_what_counts)) {
      words.measure = "Cost of the sheets";
      if (!words.verdict.empty()) words.verdict += " for the sheets";
    }
  } else if (!bars_of(layout).empty()) {
    words = of_bars(job, layout);
  }
  if (placed_pieces(layout) < job.piece_count() || !incomplete_rows(*job).empty()) words.bound = words.verdict = "";
  return words;
}

}  // namespace lowline
