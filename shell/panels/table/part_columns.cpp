#include "shell/panels/table/part_columns.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "core/model/banding.hpp"
#include "core/model/grain.hpp"
#include "shell/ui/text.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

constexpr float cell_padding = 15;
constexpr float widest_text = 190;
constexpr int rows_measured = 1'000;
// For the panel's title and buttons, and for the table of sheets under it.
constexpr float narrowest_table = 340;
constexpr float narrowest_beside_sheets = 440;
// The table gives way before the layout does.
constexpr float most_of_page = 0.41F;

ColumnNeeds measure(const Job& job) {
  const bool has_materials =
      std::any_of(job->parts.begin(), job->parts.end(), [](const Part& it) { return !it.material.empty(); });
  ColumnNeeds needs{job,
                    text_width(std::to_string(job->parts.size() + 1), Face::caption) + 12,
                    {56, job->on_sheets || has_materials ? 70.F : 0, 56, 56, 42},
                    job->on_sheets || has_grained_parts(job),
                    job->on_sheets || has_banded_parts(*job)};
  const auto widen = [&](PartCell cell, const std::string& text) {
    if (!text.empty())
      needs.cells[static_cast<int>(cell)] = std::clamp(text_width(text) + cell_padding, needs[cell], widest_text);
  };
  for (int row = 0; row < std::min(rows_measured, static_cast<int>(job->parts.size())); ++row) {
    const Part& part = job->parts[row];
    widen(PartCell::label, part.label);
    widen(PartCell::material, part.material);
    widen(PartCell::width, job.text(part.width));
    widen(PartCell::height, job.text(part.height));
    widen(PartCell::quantity, std::to_string(part.quantity));
  }
  return needs;
}

float button_size() { return display().touch ? 34 : 26; }
float turn_width(const ColumnNeeds& needs) { return needs.grain ? 44 : button_size() + 6; }
float edges_width(const ColumnNeeds& needs) { return needs.edges ? 40 : 0; }

// All but the label and the material.
float width_of_numbers(const ColumnNeeds& needs) {
  return needs.number + needs[PartCell::width] + needs[PartCell::height] + needs[PartCell::quantity] +
         turn_width(needs) + edges_width(needs) + button_size();
}

}  // namespace

void ColumnNeeds::follow(const Job& now) {
  if (!job || &**job != &*now) *this = measure(now);
}

std::vector<PartCell> text_columns(const ColumnNeeds& needs) {
  std::vector<PartCell> columns{PartCell::label, PartCell::material, PartCell::width, PartCell::height,
                                PartCell::quantity};
  if (needs[PartCell::material] == 0) std::erase(columns, PartCell::material);
  return columns;
}

int lines_per_row(const ColumnNeeds& needs, float width) {
  constexpr float least_for_words = 100;
  return needs[PartCell::material] > 0 && width - width_of_numbers(needs) < least_for_words ? 2 : 1;
}

PartColumns::PartColumns(const ColumnNeeds& needs, Rect row) {
  const bool is_stacked = lines_per_row(needs, row.width) == 2;
  Rect second_line = is_stacked ? row.cut_bottom(row.height / 2) : Rect{};
  Rect& numbers = is_stacked ? second_line : row;
  number = row.cut_left(needs.number);
  remove = row.cut_right(button_size());
  edges = numbers.cut_right(edges_width(needs));
  turn = numbers.cut_right(turn_width(needs));
  for (const PartCell cell : {PartCell::quantity, PartCell::height, PartCell::width})
    cells[static_cast<int>(cell)] = numbers.cut_right(needs[cell] + (is_stacked ? 2 * gap : 0));
  const float material_share = needs[PartCell::material] / (needs[PartCell::label] + needs[PartCell::material]);
  cells[static_cast<int>(PartCell::material)] = row.cut_right(row.width * material_share);
  cells[static_cast<int>(PartCell::label)] = row;
}

float parts_table_width(const ColumnNeeds& needs) {
  const float width = 2 * margin + width_of_numbers(needs) + needs[PartCell::label] + needs[PartCell::material];
  const float narrowest = (*needs.job)->on_sheets ? narrowest_beside_sheets : narrowest_table;
  return std::round(std::max(narrowest, std::min(width, ImGui::GetIO().DisplaySize.x * most_of_page)));
}

}  // namespace lowline::ui
