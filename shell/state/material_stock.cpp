#include "shell/state/material_stock.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "shell/state/edits.hpp"

namespace lowline {

StockByMaterial stock_by_material(const Job& job) {
  StockByMaterial sorted;
  std::map<std::pair<int, Form>, std::size_t> places;
  for (int row = 0; row < std::ssize(job->parts); ++row) {
    if (job.material_of(row) < 0) continue;
    const Part& part = job->parts[row];
    const Form form = job.form_for(row);
    const auto [place, is_new] = places.try_emplace({job.material_of(row), form}, sorted.materials.size());
    if (is_new)
      sorted.materials.push_back({.material = part.material,
                                  .form = form,
                                  .has_stock = form == Form::roll,
                                  .has_whole_stock = form == Form::roll});
    MaterialStock& its = sorted.materials[place->second];
    its.pieces += part.pieces();
    its.area += area_of(part.is_bar() ? 1 : part.width, part.height) * part.pieces();
  }
  for (int row = 0; row < std::ssize(job->stock); ++row) {
    const Stock& stock = job->stock[row];
    bool is_used = false;
    for (MaterialStock& one : sorted.materials) {
      // A roll is always of one material. Until it has a width, it stands among that material's sheets.
      const bool is_its_roll = stock.form == Form::roll && one.form != Form::bar && stock.material == one.material;
      if (stock.form == Form::roll ? !is_its_roll : stock.form != one.form || !stock.serves(one.material)) continue;
      one.rows.push_back(row);
      const bool gives_any = stock.available() || stock.has_bars();
      one.has_stock = one.has_stock || gives_any;
      one.has_whole_stock = one.has_whole_stock || (gives_any && !stock.offcut);
      is_used = true;
    }
    if (!is_used) sorted.other_rows.push_back(row);
  }
  return sorted;
}

bool has_only_bars(const JobSpec& job) {
  return has_bars(job) && std::all_of(job.parts.begin(), job.parts.end(), [](const Part& it) { return it.is_bar(); });
}

void edit_stock_for(Editor& editor, int row, const std::string& material,
                    const std::function<void(JobSpec&, int row)>& change) {
  std::vector<std::string> materials;
  for (const MaterialStock& one : stock_by_material(editor.job()).materials) {
    if (one.form == editor.job()->stock[row].form) materials.push_back(one.material);
  }
  const auto own = std::find(materials.begin(), materials.end(), material);
  edit_job(editor, [&](JobSpec& job) {
    const Stock shared = job.stock[row];
    // Parts without a material can only be cut from a row that serves all.
    const bool can_be_split = own != materials.end() && std::count(materials.begin(), materials.end(), "") == 0;
    if (!shared.material.empty() || shared.count != Stock::unlimited || !can_be_split) return change(job, row);
    job.stock.insert(job.stock.begin() + row, materials.size() - 1, shared);
    for (std::size_t index = 0; index < materials.size(); ++index) job.stock[row + index].material = materials[index];
    change(job, row + static_cast<int>(own - materials.begin()));
  });
}

}  // namespace lowline
