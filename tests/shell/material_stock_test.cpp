#include "shell/state/material_stock.hpp"

#include "core/model/checker.hpp"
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

TEST_CASE_METHOD(Cabinets, "a price changes no layout where no material has a choice of sheets, and no booking") {
  act([&] { app.viewer.pack(); });
  act([&] { app.job_stock.book({0}); });
  const Layout before = *app.document().layout;
  for (const char* material : {"Oak", "MDF"}) {
    act([&] {
      set_stock_cell(app.editor, stock_by_material(app.job()).materials[*material == 'O' ? 1 : 0].rows[0],
                     StockCell::price, "50", material);
    });
    const Layout& after = *app.document().layout;
    CHECK_FALSE(after.is_quick);
    CHECK_FALSE(find_fault(app.job(), after));
    CHECK((after.sheets[0].placements == before.sheets[0].placements &&
           after.sheets[1].placements == before.sheets[1].placements));
    CHECK(app.viewer.shown()->booked == std::vector{true, false});
  }
  CHECK_THAT(status(), has("fewest") || has("least"));
}

}  // namespace lowline
