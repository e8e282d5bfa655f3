#include "shell/state/material_stock.hpp"

#include "shell/state/hand_edits.hpp"
#include "shell/state/stock_edits.hpp"
#include "tests/support/cabinets.hpp"

namespace lowline {

TEST_CASE_METHOD(Cabinets, "a price on one material's card is for that material, and a locked sheet stays") {
  act([&] { toggle_lock(app.viewer, 0); });
  act([&] { set_stock_cell(app.editor, 0, StockCell::price, "89", "Oak"); });
  CHECK(app.job()->stock == std::vector<Stock>{{units(1220), units(2440), Stock::unlimited, "MDF"},
                                               {units(1220), units(2440), Stock::unlimited, "Oak", units(89)}});
  CHECK(app.document().locked.size() == 1);
  CHECK(stock_by_material(app.job()).materials[1].rows == std::vector{1});
}

TEST_CASE_METHOD(Cabinets, "a shared size is deleted for one material, and counted sheets are never multiplied") {
  SECTION("any number") {
    act([&] { delete_stock(app.editor, 0, "MDF"); });
    CHECK(app.job()->stock == std::vector<Stock>{{units(1220), units(2440), Stock::unlimited, "Oak"}});
  }
  SECTION("counted") {
    act([&] { edit_job(app.editor, [](JobSpec& job) { job.stock[0].count = 3; }); });
    act([&] { set_stock_cell(app.editor, 0, StockCell::price, "89", "Oak"); });
    CHECK(app.job()->stock == std::vector<Stock>{{units(1220), units(2440), 3, "", units(89)}});
  }
}

TEST_CASE_METHOD(Cabinets, "stock that no part uses is listed apart") {
  act([&] { add_stock(app.editor, common_boards().data(), "Ash"); });
  const StockByMaterial sorted = stock_by_material(app.job());
  CHECK(sorted.other_rows == std::vector{1});
  CHECK(sorted.materials[0].pieces == 3);
}

}  // namespace lowline
