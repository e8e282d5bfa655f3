#include "shell/state/material_stock.hpp"

#include <algorithm>

#include "shell/state/edits.hpp"

namespace lowline {

StockByMaterial stock_by_material(const Job& job) {
  StockByMaterial sorted;
  for (const std::string& material : job.materials()) sorted.materials.push_back({material});
  for (int row = 0; row < std::ssize(job->parts); ++row) {
    if (job.material_of(row) < 0) continue;
    const Part& part = job->parts[row];
    MaterialStock& its = sorted.materials[job.material_of(row)];
    its.pieces += part.pieces();
    its.area += area_of(part.width, part.height) * part.pieces();
  }
  for (int row = 0; row < std::ssize(job->stock); ++row) {
    bool is_used = false;
    for (MaterialStock& one : sorted.materials) {
      if (!job->stock[row].serves(one.material)) continue;
      one.rows.push_back(row);
      is_used = true;
    }
    if (!is_used) sorted.other_rows.push_back(row);
  }
  return sorted;
}

void edit_stock_for(Editor& editor, int row, const std::string& material,
                    const std::function<void(JobSpec&, int row)>& change) {
  const std::vector<std::string> materials = editor.job().materials();
  const auto own = std::find(materials.begin(), materials.end(), material);
  edit_job(editor, [&](JobSpec& job) {
    const Stock shared = job.stock[row];
    // Parts without a material can only be cut from a row that serves all.
    const bool can_be_split =
        materials.size() > 1 && own != materials.end() && std::count(materials.begin(), materials.end(), "") == 0;
    if (!shared.material.empty() || shared.count != Stock::unlimited || !can_be_split) return change(job, row);
    job.stock.insert(job.stock.begin() + row, materials.size() - 1, shared);
    for (std::size_t index = 0; index < materials.size(); ++index) job.stock[row + index].material = materials[index];
    change(job, row + static_cast<int>(own - materials.begin()));
  });
}

}  // namespace lowline
