#pragma once

#include <string>
#include <vector>

#include "shell/state/opening.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

// Three rows in two groups, open in Cut.
struct Cabinets : Page {
  Cabinets() {
    JobSpec job{.on_sheets = true, .stock = {{units(1220), units(2440)}}, .guillotine = true, .unit = Unit::mm};
    job.parts = {
        {.width = units(560), .height = units(720), .quantity = 2, .label = "Side", .material = "MDF", .group = "Base"},
        {.width = units(500), .height = units(564), .label = "Shelf", .material = "MDF", .group = "Base"},
        {.width = units(296), .height = units(716), .label = "Door", .material = "Oak", .group = "Wall"}};
    act([&] { open_job(app.work, job); });
  }

  void type(int row, PartCell cell, const std::string& text) {
    act([&] { set_part_cell(app.editor, row, cell, text); });
  }

  void select(CellPlace from, CellPlace to) { app.screen.selection = {from, to}; }

  const std::vector<Part>& parts() const { return app.job()->parts; }

  std::vector<std::string> column(PartCell cell) const {
    std::vector<std::string> texts;
    texts.reserve(parts().size());
    for (int place = 0; place < std::ssize(parts()); ++place)
      texts.push_back(cell_text(app.job(), app.screen.row_order.part_at(place), cell));
    return texts;
  }

  std::vector<int> quantities() const {
    std::vector<int> counts;
    counts.reserve(parts().size());
    for (const Part& part : parts()) counts.push_back(part.quantity);
    return counts;
  }
};

}  // namespace lowline
