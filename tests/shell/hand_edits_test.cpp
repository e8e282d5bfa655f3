#include <algorithm>

#include "core/formats/link.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/keys.hpp"
#include "shell/state/opening.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

// Three equal sheets, each with one piece and room to its side.
struct Workshop : Page {
  Workshop() {
    act([&] { open_job(app.work, sheet_job({{60, 70, 3}}, {{units(100), units(100)}})); });
    press("");
  }
  void press(const std::string& key) {
    act([&] { key.empty() ? toggle_editing(app.viewer) : press_key(app, key); });
  }
  const std::vector<Sheet>& sheets() const { return app.viewer.shown()->layout.sheets; }
};

}  // namespace

TEST_CASE_METHOD(Workshop, "a move changes one of several equal sheets, is saved, and is undone") {
  const Document before = app.document();
  press("n");
  press("ArrowRight");
  CHECK(box_of(app.job(), sheets()[0].placements[0]).right() == units(100));
  CHECK(app.viewer.shown()->groups.size() == 2);
  CHECK_THAT(app.messages.notice, has("only one was changed"));
  CHECK(saved_jobs().back() == app.work.state());
  press("Undo");
  CHECK(app.document() == before);
}

TEST_CASE_METHOD(Workshop, "a refused move names its rule, and is no step of undo") {
  const int revision = app.work.changes();
  press("n");
  press("ArrowLeft");
  CHECK(app.messages.alert == "It would cross the edge.");
  CHECK(app.work.changes() == revision);
}

TEST_CASE_METHOD(Workshop, "the arrow keys go the way that the sheet is drawn") {
  press("n");
  app.viewer.hand.is_turned = true;
  press("ArrowRight");
  CHECK(box_of(app.job(), sheets()[0].placements[0]).top() == units(100));
}

TEST_CASE_METHOD(Workshop, "a locked sheet outlasts Pack, an edit of the list and a new list") {
  press("n");
  press("ArrowRight");
  const Sheet moved = sheets()[0];
  act([&] { toggle_lock(app.viewer, 0); });
  press("n");
  press("ArrowLeft");
  CHECK(app.messages.alert == "That sheet is locked.");
  act([&] { app.viewer.pack(); });
  CHECK(sheets()[0] == moved);
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "5"); });
  CHECK((sheets().size() == 5 && sheets()[0] == moved));
  act([&] { open_input(app, "width,height,quantity\n10,10,4\n60,70,2\n", ""); });
  CHECK_THAT(status(), has("6 pieces · 2 sheets") && has("1 locked"));
  CHECK(sheets()[0].placements == std::vector{Placement{1, moved.placements[0].rotated, moved.placements[0].x, 0}});
}

TEST_CASE_METHOD(Workshop, "a lock that an edit breaks is told, and Undo brings it back") {
  act([&] { toggle_lock(app.viewer, 0); });
  CHECK(app.document().locked.size() == 3);
  type_width("55");
  act([&] { app.viewer.pack(); });
  CHECK_THAT(app.messages.alert_shown(), has("3 sheets could not stay locked"));
  press("Undo");
  press("Undo");
  CHECK(app.document().locked.size() == 3);
}

TEST_CASE_METHOD(Workshop, "a new label keeps the layout, and an edit that costs moves by hand says so") {
  press("n");
  press("ArrowRight");
  const std::vector<Sheet> moved = sheets();
  act([&] { set_part_cell(app.editor, 0, PartCell::label, "Side"); });
  CHECK(sheets() == moved);
  type_width("55");
  CHECK_THAT(app.messages.notice, has("Your moves by hand give way"));
}

TEST_CASE_METHOD(Page, "editing an individual of the run leaves the run one undo away") {
  const Document before = app.document();
  act([&] { toggle_editing(app.viewer); });
  for (const char* key : {"p", "ArrowUp"}) act([&] { press_key(app, key); });
  CHECK_FALSE(app.view.generation);
  CHECK(app.viewer.inspector.empty());
  act([&] { app.work.undo(); });
  CHECK(app.document() == before);
}

TEST_CASE_METHOD(Workshop, "moves by hand that a lock does not keep are told of, however they are lost") {
  press("n");
  press("ArrowRight");
  const bool locks_the_moved = GENERATE(false, true);
  act([&] { toggle_lock(app.viewer, locks_the_moved ? 0 : 1); });
  app.messages.clear();
  SECTION("to Pack") {
    act([&] { app.viewer.pack(); });
  }
  SECTION("to Keep going") {
    act([&] { app.viewer.keep_going(); });
  }
  SECTION("to a new list") {
    act([&] { open_input(app, "width,height,quantity\n60,70,4\n", ""); });
  }
  CHECK((app.messages.notice.find("Your moves by hand give way") == std::string::npos) == locks_the_moved);
}

TEST_CASE_METHOD(Workshop, "the price of the only sheet keeps the layout") {
  press("n");
  press("ArrowRight");
  const std::vector<Sheet> moved = sheets();
  act([&] { edit_job(app.editor, [](JobSpec& job) { job.stock[0].price = units(40); }); });
  CHECK(sheets() == moved);
  CHECK(app.viewer.shown()->bill.cost == units(120));
}

TEST_CASE_METHOD(Workshop, "a move that Keep going improves on is one undo away") {
  press("n");
  press("ArrowRight");
  const std::vector<Sheet> moved = sheets();
  act([&] { app.viewer.keep_going(); });
  REQUIRE(sheets() != moved);
  press("Undo");
  CHECK(sheets() == moved);
}

TEST_CASE_METHOD(Page, "a move by hand outlasts edits of another material") {
  JobSpec job = sheet_job({{60, 70, 1}, {30, 30, 1}}, {{units(100), units(100)}});
  job.parts[1].material = "MDF";
  act([&] { open_job(app.work, job); });
  act([&] { toggle_editing(app.viewer); });
  for (const char* key : {"n", "ArrowRight"}) act([&] { press_key(app, key); });
  act([&] { toggle_editing(app.viewer); });
  const std::vector<Sheet> moved = app.work.state().moved;
  REQUIRE(moved.size() == 1);
  const int row = moved[0].placements[0].part;
  for (const char* quantity : {"2", "3"})
    act([&] { set_part_cell(app.editor, 1 - row, PartCell::quantity, quantity); });
  const Layout& layout = app.viewer.shown()->layout;
  CHECK(placed_pieces(layout) == 4);
  CHECK(std::count(layout.sheets.begin(), layout.sheets.end(), moved[0]) == 1);
  CHECK(app.messages.notice.empty());
  act([&] { set_part_cell(app.editor, row, PartCell::quantity, "2"); });
  CHECK(app.messages.notice.starts_with("Your moves by hand give way"));
}

}  // namespace lowline
