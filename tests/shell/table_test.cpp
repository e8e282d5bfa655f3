#include <string>
#include <vector>

#include "shell/state/cell_block.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/row_edits.hpp"
#include "tests/support/cabinets.hpp"
#include "tests/support/page.hpp"

namespace lowline {

namespace {

// The columns are those of Learn, for a list with names.
constexpr int from_label = 0;
constexpr int from_width = 1;

struct PartsTable : Page {
  PartsTable() {
    act([&] { open_input(app, "Label,Width,Height,Qty\nShelf 10,30,20,1\nshelf 2,10,20,2\nBack,20,20,3\n", ""); });
  }
  void paste(int place, int column, const std::string& text) {
    app.screen.selection = CellRange{{place, column}};
    act([&] { paste_into_table(app, text); });
  }

  std::vector<int> order() const {
    std::vector<int> parts(app.job()->parts.size());
    for (int place = 0; place < std::ssize(parts); ++place) parts[place] = app.screen.row_order.part_at(place);
    return parts;
  }
  const std::vector<Part>& parts() const { return app.job()->parts; }
};

}  // namespace

TEST_CASE("a block of cells overwrites rows and adds more, as one step of undo") {
  PartsTable table;
  const std::vector<Part> before = table.parts();
  table.paste(2, from_width, "60\t40\t5\r\n70\t50\t6\r\n");
  REQUIRE(table.parts().size() == 4);
  CHECK(table.parts()[2] == Part{units(60), units(40), 5, true, "Back"});
  CHECK(table.parts()[3] == Part{units(70), units(50), 6});
  table.act([&] { table.app.work.undo(); });
  CHECK(table.parts() == before);
}

TEST_CASE_METHOD(Cabinets, "sizes that are pasted at the table's left edge go to the columns for sizes") {
  const bool has_name = GENERATE(false, true);
  select({3, 0}, {3, 0});
  act([&] { paste_into_table(app, has_name ? "Top\t900\t300\t2\n" : "900\t300\t2\n"); });
  CHECK(parts().back() == Part{.width = units(300),
                               .height = units(900),
                               .quantity = 2,
                               .label = has_name ? "Top" : "",
                               .material = "Oak",
                               .group = "Wall"});
}

TEST_CASE_METHOD(Cabinets, "whole rows that are copied arrive the same in a new job, also in another tab") {
  act([&] { set_group_count(app.editor, 0, "2"); });
  type(0, PartCell::edges, "ABS|||ABS");
  type(1, PartCell::label, "600");
  type(2, PartCell::group, "");
  type(2, PartCell::material, "");
  const std::vector<Part> copied = parts();
  select({0, 0}, {2, 8});
  const std::string text = copy_cells(app.editor);
  if (GENERATE(false, true)) app.screen.copied_cells.clear();
  act([&] { start_new_job(app); });
  select({0, 0}, {0, 0});
  act([&] { paste_into_table(app, text); });
  CHECK(parts() == copied);
}

TEST_CASE_METHOD(Cabinets, "one cell that is pasted over a range fills it") {
  select({0, 5}, {1, 5});
  act([&] { paste_into_table(app, "Birch 18 AB 2\n"); });
  CHECK(column(PartCell::material) == std::vector<std::string>{"Birch 18 AB 2", "Birch 18 AB 2", "Oak"});
}

TEST_CASE_METHOD(Cabinets, "a list in the empty row adds to the job, and its question changes only its own rows") {
  const std::string job = app.work.id();
  select({3, 2}, {3, 2});
  act([&] { paste_into_table(app, "Name,Length (cm),Width (cm),Lots\nTop,90,30,4\n"); });
  CHECK(app.work.id() == job);
  CHECK(quantities() == std::vector{2, 1, 1, 4});
  CHECK(parts().back().height == units(900));

  SECTION("while the table is as it was") {
    answer("column-4", "ignore");
    CHECK(quantities() == std::vector{2, 1, 1, 1});
  }
  SECTION("and keeps an edit of the others") {
    type(0, PartCell::quantity, "5");
    answer("column-4", "ignore");
    CHECK(app.messages.alert.empty());
    CHECK(quantities() == std::vector{5, 1, 1, 1});
  }
}

TEST_CASE("a bad cell refuses the whole block") {
  PartsTable table;
  const std::vector<Part> before = table.parts();
  table.paste(0, from_width, "60\t40\n4O\t50\n");
  CHECK_THAT(table.app.messages.alert, has("row 2, width") && has("4O"));
  CHECK(table.parts() == before);
}

TEST_CASE("a list that is pasted into a cell is still read as a list") {
  const std::string list = GENERATE("Width\tHeight\tQty\n60\t40\t5\n", "5 x 60x40\n\n", "w,h,qty\n60,40,5\n");
  for (const int column : {from_width, from_label}) {
    PartsTable table;
    table.paste(0, column, list);
    CHECK(table.parts() == std::vector<Part>{{units(60), units(40), 5}});
  }
}

TEST_CASE("sorting moves rows but no part's number, and a paste follows the rows") {
  PartsTable table;
  RowOrder& order = table.app.screen.row_order;
  order.sort(*table.app.job(), PartCell::label);
  CHECK(table.order() == std::vector{2, 1, 0});
  order.sort(*table.app.job(), PartCell::width);
  order.sort(*table.app.job(), PartCell::width);
  CHECK(table.order() == std::vector{0, 2, 1});
  table.paste(1, from_label, "Door\nLid\nNew\n");
  CHECK((table.parts()[2].label == "Door" && table.parts()[1].label == "Lid" && table.parts()[3].label == "New"));
  table.act([&] { delete_rows(table.app.editor, {0}); });
  CHECK(table.order() == std::vector{1, 0, 2});
  table.act([&] { table.app.work.undo(); });
  CHECK(table.order() == std::vector{0, 2, 1, 3});
}

TEST_CASE_METHOD(Cabinets, "cells without headings follow the order of Cut's table, unless they begin with a count") {
  act([&] { start_new_job(app); });
  const CellPlace cell{0, GENERATE(1, 2)};
  select(cell, cell);
  SECTION("in that order") {
    act([&] { paste_into_table(app, "Shelf\t800\t300\t2\tOak\n"); });
    CHECK(parts() == std::vector<Part>{{units(300), units(800), 2, true, "Shelf", "Oak"}});
  }
  SECTION("with the count first") {
    act([&] { paste_into_table(app, "2\t800\t300\n3\t500\t200\n"); });
    CHECK(quantities() == std::vector{2, 3});
  }
}

}  // namespace lowline
