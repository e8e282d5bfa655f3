#include "core/formats/lists/stock_list.hpp"

#include "tests/support/lists.hpp"

namespace lowline {

TEST_CASE("a stock list without quantities is unlimited, and says nothing else") {
  const ListReading reading = read_list("name,width,height,no\nbig,244,122,7\n",
                                        {.columns = {Role::label, Role::width, Role::height}, .stock = true});
  CHECK(reading.job.stock.at(0).count == Stock::unlimited);
  CHECK(reading.notes.empty());
}

TEST_CASE("a stock list gives trims, prices and grain") {
  const ListOptions stock{.stock = true};
  CHECK(read_list("WIDTH,HEIGHT,LEFT_TRIM,TOP_TRIM\n244,122,1,2\n", stock).job.trim == units(2));
  CHECK(read_list("K,3\nLT,10\nRT,5\nS,2440,1220,2\nP,600,400,3\n").job.trim == units(10));
  CHECK(read_list("width;height;price\n244;122;Rp 12.500.000\n", stock).job.stock.at(0).price == 12'500'000 * one_unit);
  const std::vector<Stock> sheets =
      read_list("Length,Width,Grain\n244,122,width\n250,125,none\n280,207,\n", stock).job.stock;
  CHECK((sheets.at(0).grain == SheetGrain::width && sheets.at(1).grain == SheetGrain::none &&
         sheets.at(2).grain == SheetGrain::as_job));
}

TEST_CASE("a list with parts and stock gives each to whoever asks") {
  const std::string list = "@,Length,Width,Quantity\nS,2440,1220,2\nP,600,400,3\n";
  CHECK(read_short(list) == "600x400*3");
  CHECK(read_list(list, {.stock = true}).job.stock == std::vector<Stock>{{units(2440), units(1220), 2}});
}

TEST_CASE("a unit after a sheet's size is that of both its sides") {
  CHECK(read_sheet_option("122x244cm", Unit::mm) == Stock{1220 * one_unit, 2440 * one_unit});
  CHECK(read_sheet_option("4x8ftx3", Unit::inch) == Stock{48 * one_unit, 96 * one_unit, 3});
}

TEST_CASE("a count of sheets is never taken for a material, which would leave the stock unlimited") {
  for (const std::string heading : {"In stock", "Stock", "On hand", "Остаток"}) {
    INFO(heading);
    const ListReading reading =
        read_list("Board,Length,Width," + heading + "\nOak,2800,2070,3\nMDF,2440,1220,2\n", {.stock = true});
    REQUIRE(reading.job.stock.size() == 2);
    CHECK((reading.job.stock[0].count == 3 && reading.job.stock[1].count == 2));
    CHECK(reading.job.stock[0].material == "Oak");
    CHECK(reading.doubts.empty() == (heading == "In stock"));
  }
  CHECK(read_short("Length,Width,In stock,Qty\n600,400,1,3\n") == "400x600*3");
  CHECK(read_short("Length,Width,Stock\n600,400,Oak\n") == "400x600*1 [Oak]");
}

TEST_CASE("numbers under a heading of materials are not dropped in silence where nothing else counts the parts") {
  check_lists({
      {"Length,Width,Board\n600,400,2\n500,300,4\n700,300,1\n", "400x600*1; 300x500*1; 300x700*1", "column-3=ignore"},
      {"Length,Width,Material,Wood\n600,400,Oak,2\n500,300,MDF,4\n", "400x600*1 [Oak]; 300x500*1 [MDF]",
       "column-4=ignore"},
      {"Length,Width,Sheet\n600,400,1\n500,300,1\n700,300,2\n", "400x600*1; 300x500*1; 300x700*1", ""},
      {"Length,Width,Qty,Board\n600,400,3,2\n500,300,1,1\n", "400x600*3; 300x500*1", ""},
  });
  CHECK(read_short("Length,Width,Board\n600,400,2\n", {.answers = {{"column-3", "quantity"}}}) == "400x600*2");
}

}  // namespace lowline
