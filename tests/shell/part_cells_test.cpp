#include "shell/state/part_cells.hpp"

#include "tests/support/cabinets.hpp"

namespace lowline {

TEST_CASE_METHOD(Cabinets, "a group's count multiplies its parts, and the table shows the quantity for one") {
  act([&] { set_group_count(app.editor, 0, "3"); });
  CHECK(quantities() == std::vector{6, 3, 1});
  CHECK(cell_text(app.job(), 0, PartCell::quantity) == "2");
  type(1, PartCell::quantity, "2");
  CHECK(quantities() == std::vector{6, 6, 1});

  SECTION("a part that joins it is made as often") {
    type(2, PartCell::group, "Base");
    CHECK(quantities() == std::vector{6, 6, 3});
  }
  SECTION("a part that leaves it is made once") {
    type(0, PartCell::group, "");
    CHECK(quantities() == std::vector{2, 6, 1});
  }
  SECTION("too many are refused") {
    act([&] { set_group_count(app.editor, 0, "150000"); });
    CHECK_THAT(app.messages.alert, has("at most"));
    CHECK(quantities() == std::vector{6, 6, 1});
  }
}

TEST_CASE_METHOD(Cabinets, "a new row goes on with the group and the material of the last") {
  act([&] { set_group_count(app.editor, 2, "4"); });
  type(3, PartCell::height, "500");
  CHECK(parts()[3] == Part{.height = units(500), .quantity = 4, .material = "Oak", .group = "Wall", .group_count = 4});
}

TEST_CASE_METHOD(Cabinets, "every cell reads back the text that it gives to the clipboard") {
  const Part odd{.width = units(30),
                 .height = units(40),
                 .quantity = 6,
                 .may_rotate = false,
                 .label = "=1+1",
                 .material = "Ash",
                 .grain = GENERATE(Side::none, Side::width, Side::height),
                 .edges = {"a|b", "", "c\\", "d"},
                 .group = "600 × 400",
                 .group_count = 3,
                 .note = "drill"};
  const Job source(JobSpec{.parts = {odd}, .on_sheets = true});
  for (const PartCell cell : columns_of(*app.job(), Workspace::cut)) type(3, cell, copied_cell_text(source, 0, cell));
  CHECK(parts().back() == odd);
}

TEST_CASE_METHOD(Cabinets, "a refused cell is named as its workspace names it") {
  type(0, PartCell::height, "7O");
  CHECK_THAT(app.messages.alert, has("row 1, length"));
  type(0, PartCell::grain, "oak");
  CHECK_THAT(app.messages.alert, has("row 1, grain"));
}

TEST_CASE_METHOD(Cabinets, "a refused entry is still told of after an entry in another field") {
  type_width("75o");
  act([&] {
    app.actions.enter("Note of row 2", "drill",
                      [&](const std::string& text) { set_part_cell(app.editor, 1, PartCell::note, text); });
  });
  CHECK(parts()[1].note == "drill");
  CHECK_THAT(app.messages.alert, has("75o"));
}

}  // namespace lowline
