#include "shell/state/row_edits.hpp"

#include "tests/support/cabinets.hpp"

namespace lowline {

using Texts = std::vector<std::string>;

TEST_CASE_METHOD(Cabinets, "a whole group is duplicated as a new one, and a part of one within it") {
  select({0, 0}, {1, 8});
  act([&] { duplicate_rows(app.editor); });
  CHECK(column(PartCell::group) == Texts{"Base", "Base", "Base copy", "Base copy", "Wall"});
  CHECK(selected_rows(app.editor) == std::vector{2, 3});

  select({0, 1}, {0, 1});
  act([&] { duplicate_rows(app.editor); });
  CHECK(column(PartCell::label) == Texts{"Side", "Side", "Shelf", "Side", "Shelf", "Door"});
  CHECK(parts()[1] == parts()[0]);
}

TEST_CASE_METHOD(Cabinets, "edits of a sorted table act on the rows as they are shown") {
  app.screen.row_order.sort(*app.job(), PartCell::label);
  select({0, 1}, {0, 1});
  act([&] { duplicate_rows(app.editor); });
  CHECK(column(PartCell::label) == Texts{"Door", "Door", "Shelf", "Side"});
  select({2, 1}, {2, 1});
  act([&] { delete_rows(app.editor, selected_rows(app.editor)); });
  CHECK(column(PartCell::label) == Texts{"Door", "Door", "Side"});
  CHECK(selected_rows(app.editor).empty());
}

TEST_CASE_METHOD(Cabinets, "fill down copies the first selected row, as one step of undo") {
  const std::vector<Part> before = parts();
  select({2, 3}, {0, 2});
  act([&] { fill_down(app.editor); });
  CHECK(column(PartCell::height) == Texts{"720", "720", "720"});
  CHECK(column(PartCell::width) == Texts{"560", "560", "560"});
  CHECK(quantities() == std::vector{2, 1, 1});
  act([&] { app.work.undo(); });
  CHECK(parts() == before);

  select({2, 5}, {2, 5});
  act([&] { fill_down(app.editor); });
  CHECK(column(PartCell::material) == Texts{"MDF", "MDF", "MDF"});
}

TEST_CASE_METHOD(Cabinets, "many rows get a material at once, and the empty row stays empty") {
  select({1, 0}, {3, 0});
  act([&] { fill_cells(app.editor, {PartCell::material}, "Ash"); });
  CHECK(column(PartCell::material) == Texts{"MDF", "Ash", "Ash"});
}

TEST_CASE_METHOD(Cabinets, "copied cells are no formulas to a spreadsheet") {
  type(1, PartCell::label, "=A1");
  select({0, 1}, {1, 3});
  CHECK(copy_cells(app.editor) == "Side\t720\t560\n'=A1\t564\t500\n");
}

}  // namespace lowline
