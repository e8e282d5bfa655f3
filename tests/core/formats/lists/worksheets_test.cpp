#include "tests/support/jobs.hpp"
#include "tests/support/lists.hpp"

namespace lowline {
namespace {

std::string book(const std::string& sheets) { return std::string(workbook_mark) + sheets; }

}  // namespace

TEST_CASE("where several worksheets hold parts, the user is asked") {
  const std::string two = book("\fKitchen\nw\th\n60\t40\n\fBath\nw\th\n50\t30\n");
  check_lists({
      {two, "60x40*1", "worksheet=1"},
      {book("\fOld\thidden\nw\th\n60\t40\n\fNew\nw\th\n50\t30\n"), "50x30*1", ""},
  });
  CHECK(read_short(two, {.answers = {{"worksheet", "all"}}}) == "60x40*1; 50x30*1");
}

TEST_CASE("a worksheet of boards is offered as stock, and is no parts without a doubt") {
  const std::string parts = "\fCut list\nw\th\n60\t40\n";
  const std::string workbook = book("\fBoards\nLength\tWidth\tIn stock\tPrice\n280\t207\t3\t40\n" + parts);
  check_lists({{workbook, "60x40*1", ""}});
  const ListReading reading = read_list(workbook);
  CHECK(reading.job.stock.empty());
  CHECK(reading.stock_worksheet == 1);
  CHECK(reading.offered_stock.stock == std::vector<Stock>{{units(207), units(280), 3, "", units(40)}});
  CHECK_THAT(doubts_of(workbook, {.worksheet = 1}), has("stock-worksheet=parts"));
  CHECK(doubts_of(workbook, {.worksheet = 1, .stock = true}).empty());

  const ListReading broken = read_list(book(parts + "\fStock\nw\th\n280\t207\n280\t#REF!\n"));
  CHECK((broken.job.parts.size() == 1 && broken.offered_stock.stock.empty()));
  CHECK(read_list(book(parts + "\fSheet\nw\th\n50\t30\n")).stock_worksheet == 0);
}

TEST_CASE("what a spreadsheet hides, repeats or makes of a cell") {
  check_lists({
      {book("\fA\nw\th\n60\t40\n\x11"
            "50\t30\n"),
       "60x40*1", "hidden-rows=skip"},
      {book("\fA\nw\th\n60\t40\n\x13"
            "50\t30\n"),
       "60x40*1", "struck-rows=skip"},
      {book("\fA\nw\th\tthickness\n60\t40\tdate 2026-03-04\n"), "60x40*1 [0.75]", "dates=fraction"},
      {book("\fA\nName\tCut size\t\tQty\n\tLength\tWidth\t\nside\t720\t560\t2\n"), "560x720*2 side", ""},
  });
  CHECK_THAT(read_short(book("\fA\nw\th\tqty\n60\t40\t#REF!\n")), has("line 2, quantity: \"#REF!\" is an error"));
  CHECK_THAT(read_short(book("\fA\nw\th\n60\t40\n#NOT CALCULATED!\t30\n")), has("refused: line 3, width"));
}

}  // namespace lowline
