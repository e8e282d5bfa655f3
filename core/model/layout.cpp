#include "core/model/layout.hpp"

#include <algorithm>

namespace lowline {

Box box_of(const Job& job, const Placement& placement) {
  const Sides size = job.cut_size(placement.part);
  if (placement.rotated) return {placement.x, placement.y, size.height, size.width};
  return {placement.x, placement.y, size.width, size.height};
}

std::vector<Box> taken_boxes(const Job& job, const Sheet& sheet) {
  std::vector<Box> boxes;
  boxes.reserve(sheet.placements.size() + sheet.emptied.size());
  for (const Placement& placement : sheet.placements) boxes.push_back(box_of(job, placement));
  boxes.insert(boxes.end(), sheet.emptied.begin(), sheet.emptied.end());
  return boxes;
}

const std::string& material_of(const Job& job, const Sheet& sheet) {
  return job->parts[sheet.placements.front().part].material;
}

Box trimmed_box(const Job& job, const Sheet& sheet) {
  const Trims trims = job.trims();
  return {trims.left, trims.bottom, sheet.width - trims.of_width(), sheet.height - trims.of_height()};
}

Length used_length(const Job& job, const std::vector<Placement>& placements) {
  Length top = 0;
  for (const Placement& placement : placements) top = std::max(top, box_of(job, placement).top());
  return top + job.trims().top;
}

int placed_pieces(const Layout& layout) {
  int pieces = 0;
  for (const Sheet& sheet : layout.sheets) pieces += static_cast<int>(sheet.placements.size());
  return pieces;
}

Length total_height(const Layout& layout) {
  Length height = 0;
  for (const Sheet& sheet : layout.sheets) height += sheet.height;
  return height;
}

Area parts_area(const Job& job, const Sheet& sheet) {
  Area area = 0;
  for (const Placement& placement : sheet.placements) area += box_of(job, placement).area();
  return area;
}

double utilisation(const Job& job, const Layout& layout) {
  Area parts = 0;
  Area sheets = 0;
  for (const Sheet& sheet : layout.sheets) {
    parts += parts_area(job, sheet);
    sheets += area_of(sheet.width, sheet.height);
  }
  return sheets == 0 ? 0 : static_cast<double>(parts) / static_cast<double>(sheets);
}

}  // namespace lowline
