#include <string>

#include "shell/state/examples.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/stock_offer.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

namespace {

const std::string kitchen = "Name,Length,Width,Qty,Material\nSide,720,560,4,Oak\nBack,700,500,1,MDF\n";

std::string first_board_for(const std::string& list) {
  Page page;
  page.act([&] { open_input(page.app, list, ""); });
  return boards_for(*page.app.job()).front().name;
}

void choose_first_board(Page& page) {
  page.act([&] { open_input(page.app, kitchen, ""); });
  REQUIRE(offers_stock(page.app.work.state()));
  page.act([&] { take_offer(page.app.editor, page.app.viewer, boards_for(*page.app.job()).data()); });
}

}  // namespace

TEST_CASE("boards are offered for a list's unit and sizes") {
  CHECK(first_board_for(kitchen) == "2440 × 1220 mm");
  CHECK(first_board_for("Length (in),Width (in),Qty\n30,23,2\n") == "96 × 48 in");
  CHECK(first_board_for("Length,Width,Qty\n30,23,2\n") == "96 × 48 in");
  CHECK(first_board_for("Length (cm),Width (cm),Qty\n72,56,2\n") == "2440 × 1220 mm");
  CHECK(first_board_for("Length (mm),Width (mm),Qty\n2600,1400,2\n") == "2800 × 2070 mm");
}

TEST_CASE("one press gives a plan for a saw, and an edit a quick layout that says so") {
  Page page;
  choose_first_board(page);
  CHECK_FALSE(offers_stock(page.app.work.state()));
  CHECK((page.app.job()->guillotine && page.app.job()->kerf == units(3) && page.app.job()->unit == Unit::mm));
  CHECK_THAT(page.status(), has("5 pieces · 2 sheets") && !has("quick"));
  page.type_width("550");
  CHECK_THAT(page.status(), has("quick first layout"));
}

TEST_CASE("a workbook's worksheet of boards is offered, also in place of the usual stock, until it is taken") {
  const std::string workbook =
      std::string(workbook_mark) +
      "\fParts\nLength\tWidth\tQty\n720\t560\t4\n\fBoards\nLength\tWidth\tQty\n2800\t2070\t3\n";
  Page page;
  if (GENERATE(false, true)) choose_first_board(page);
  page.act([&] { open_input(page.app, workbook, "kitchen.xlsx"); });
  REQUIRE(offers_stock(page.app.work.state()));
  page.act([&] { take_stock_of_workbook(page.app.editor, page.app.viewer, page.app.lists.of_job()->reading); });
  CHECK(page.app.job()->stock == std::vector<Stock>{{units(2070), units(2800), 3}});
  CHECK((page.app.job()->guillotine && page.app.viewer.settled() && page.app.job()->kerf == units(3)));
  CHECK_FALSE(offers_stock(page.app.work.state()));
  page.act([&] { page.app.job_stock.save_to_shop(); });
  page.act([&] { open_input(page.app, workbook, "kitchen.xlsx"); });
  CHECK_FALSE(offers_stock(page.app.work.state()));
}

TEST_CASE("sheets are never packed without a kerf in silence") {
  Page page;
  page.act([&] { open_input(page.app, "Parts\nw,h\n30,20\n\nStock\nw,h\n130,70\n", ""); });

  CHECK((page.app.job()->on_sheets && page.app.job()->kerf == 0));
  CHECK_THAT(page.app.messages.notice, has("There is no kerf"));
}

TEST_CASE("the shop's stock, kerf and trim serve the next list, even after an example") {
  Page page;
  choose_first_board(page);
  page.act([&] { set_job_length(page.app.editor, &JobSpec::trim, "trim", "12"); });
  page.act([&] { open_job(page.app.work, example_job("kitchen")); });
  page.act([&] { open_input(page.app, "Length,Width,Qty\n400,300,2\n", ""); });
  CHECK_FALSE(offers_stock(page.app.work.state()));
  CHECK(page.app.job()->stock == std::vector<Stock>{{units(1220), units(2440)}});
  CHECK(page.app.job()->trim == units(12));
}

TEST_CASE("a list in inches does not leave the shop in inches") {
  Page page;
  choose_first_board(page);
  page.act([&] { open_input(page.app, "Length (in),Width (in),Qty\n30,23,2\n", ""); });
  page.act([&] { open_input(page.app, "Length,Width,Qty\n700,300,3\n", ""); });
  CHECK(page.app.job()->unit == Unit::mm);
  CHECK(page.app.job()->stock == std::vector<Stock>{{units(1220), units(2440)}});
}

TEST_CASE_METHOD(Page, "a workshop's first list leaves the genetic run, and a class's does not") {
  CHECK(app.view.generation == 0);
  const bool has_unit = GENERATE(false, true);
  act([&] { open_input(app, has_unit ? "width (mm),height (mm)\n560,720\n" : "width,height\n56,72\n", ""); });
  CHECK(app.view.mode == (has_unit ? Mode::pack : Mode::evolve));
  CHECK(app.view.generation.has_value() != has_unit);
  CHECK(app.view.workspace == (has_unit ? Workspace::cut : Workspace::learn));
  CHECK(app.job().piece_count() == 1);
}

TEST_CASE_METHOD(Page, "parts that are typed are offered sheets too, until the stock is chosen") {
  act([&] { start_new_job(app); });
  type_width("600");
  CHECK_FALSE(offers_stock(app.work.state()));
  act([&] { set_part_cell(app.editor, 0, PartCell::height, "300"); });
  CHECK(offers_stock(app.work.state()));
  act([&] { set_job_length(app.editor, &JobSpec::strip_width, "strip width", "900"); });
  CHECK_FALSE(offers_stock(app.work.state()));
}

}  // namespace lowline
