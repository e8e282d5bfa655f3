#pragma once

#include <string>
#include <vector>

#include "shell/state/editor.hpp"
#include "shell/ui/containers.hpp"

namespace lowline::ui {

// The rows of stock on one card.
struct StockTable {
  // Empty for parts without a material, and for the stock that no part uses.
  std::string material;
  std::vector<int> rows;
  // For the names of its controls: " for Oak".
  std::string name_ending;
};

float stock_table_height(const StockTable& table, float width);

// Cuts its room off the top of the scroller's content.
void stock_table(Editor& editor, const StockTable& table, Scroller& scroller);

}  // namespace lowline::ui
