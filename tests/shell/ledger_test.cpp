#include "shell/state/shop/ledger_words.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

using ChangeKind = StockChange::Kind;

const ShopRow oak_sheets{{units(2440), units(1220), 10, "Oak", units(80)}, Unit::mm};

}  // namespace

TEST_CASE("a row is known in any unit and capitals, and keeps those that it was entered in") {
  ShopStock shop{{oak_sheets}};
  JobSpec job = on_stock_of_shop({.parts = {{units(9), units(9), 1, true, "", "OAK"}}, .unit = Unit::inch}, shop);
  REQUIRE(job.stock[0].material == "OAK");
  apply_entry({.changes = {{ChangeKind::take, shop_stock_of(job).rows[0], 3}}}, shop);
  CHECK(shop.rows == std::vector<ShopRow>{{{units(2440), units(1220), 7, "Oak", units(80)}, Unit::mm}});
}

TEST_CASE("the difference of two stocks makes the one the other") {
  Random random(5);
  const auto random_stock = [&] {
    JobSpec job{.kerf = units(random.between(0, 1)), .unit = Unit::mm};
    for (int rows = random.between(0, 5); rows > 0; --rows)
      job.stock.push_back({units(random.between(1, 2)), units(9), random.between(-1, 3), "",
                           units(random.between(0, 2)), random.chance(0.3)});
    return shop_stock_of(job);
  };
  for (int round = 0; round < 500; ++round) {
    ShopStock from = random_stock();
    const ShopStock to = random_stock();
    apply_entry(difference(from, to), from);
    REQUIRE(std::is_permutation(from.rows.begin(), from.rows.end(), to.rows.begin(), to.rows.end()));
    REQUIRE(from.saw == to.saw);
  }
}

TEST_CASE_METHOD(Page, "entries from two tabs all count, one entry counts once, and any can be undone") {
  act([&] { app.shop.edit({ChangeKind::put, oak_sheets}); });
  Page other(profile);
  is_deaf = other.is_deaf = true;
  const LedgerEntry one_sheet{.job = "Miller", .changes = {{ChangeKind::take, oak_sheets, 1}}};
  for (Page* tab : {static_cast<Page*>(this), &other}) {
    tab->act([&] { tab->app.shop.enter("same", one_sheet); });
    tab->act([&] { tab->app.shop.edit({ChangeKind::take, oak_sheets, 2}); });
  }
  reload();
  CHECK(app.shop.stock().rows[0].stock.count == 5);
  CHECK(entry_words(*app.shop.entry("same"), Notation::decimal_point) ==
        "Took 1 sheet of 2440 × 1220 mm Oak, for Miller");
  act([&] { app.shop.set_undone("same", true); });
  CHECK(Page(profile).app.shop.stock().rows[0].stock.count == 6);
}

TEST_CASE("an offcut is named with the side along its grain first") {
  Stock offcut{.width = units(1200), .height = units(300), .offcut = true};
  CHECK(shop_row_words({offcut, Unit::mm}, Notation::decimal_point) == "1200 × 300 mm");
  offcut.grain = SheetGrain::height;
  CHECK(shop_row_words({offcut, Unit::mm}, Notation::decimal_point) == "300 × 1200 mm");
}

TEST_CASE("stock serves a section however its times sign is written") {
  JobSpec job{.parts = {{.material = "Pine 44 × 69"}, {.material = "Pine 44 × 96"}},
              .stock = {{.material = "pine 44x69"}}};
  spell_stock_as_parts(job);
  CHECK(job.stock[0].material == "Pine 44 × 69");
}

}  // namespace lowline
