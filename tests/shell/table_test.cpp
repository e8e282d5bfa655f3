#include <string>
#include <vector>

#include "shell/state/cell_block.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/row_edits.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

namespace {

const std::vector from_width{PartCell::width, PartCell::height, PartCell::quantity};
const std::vector from_label{PartCell::label, PartCell::width, PartCell::height, PartCell::quantity};

struct PartsTable : Page {
  PartsTable() {
    act([&] { open_input(app, "Label,Width,Height,Qty\nShelf 10,30,20,1\nshelf 2,10,20,2\nBack,20,20,3\n", ""); });
  }
  void paste(int place, const std::vector<PartCell>& columns, const std::string& text) {
    act([&] {
      if (!paste_cells(app.editor, place, columns, text)) open_input(app, text, "");
    });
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

TEST_CASE("a block without materials skips that column") {
  PartsTable table;
  table.paste(3, {PartCell::label, PartCell::material, PartCell::width, PartCell::height, PartCell::quantity},
              "Side\t72\t56\t2\n");
  CHECK(table.parts().back() == Part{units(72), units(56), 2, true, "Side"});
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
  for (const std::vector<PartCell>& columns : {from_width, from_label}) {
    PartsTable table;
    table.paste(0, columns, list);
    CHECK(table.parts() == std::vector<Part>{{units(60), units(40), 5}});
  }
}

TEST_CASE("sorting moves rows but no part's number, and a paste follows the rows") {
  PartsTable table;
  RowOrder& order = table.app.screen.row_order;
  order.sort(*table.app.job(), SortKey::label);
  CHECK(table.order() == std::vector{2, 1, 0});
  order.sort(*table.app.job(), SortKey::width);
  order.sort(*table.app.job(), SortKey::width);
  CHECK(table.order() == std::vector{0, 2, 1});
  table.paste(1, from_label, "Door\nLid\nNew\n");
  CHECK((table.parts()[2].label == "Door" && table.parts()[1].label == "Lid" && table.parts()[3].label == "New"));
  table.act([&] { delete_rows(table.app.editor, {0}); });
  CHECK(table.order() == std::vector{1, 0, 2});
  table.act([&] { table.app.work.undo(); });
  CHECK(table.order() == std::vector{0, 2, 1, 3});
}

}  // namespace lowline
