#include <string>
#include <utility>

#include "shell/state/opening.hpp"
#include "shell/state/stock_edits.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/state/strip_width.hpp"
#include "shell/state/workspaces.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

struct TwoWorkspaces : Page {
  using Page::Page;
  void choose(Workspace workspace) {
    act([&] { choose_workspace(app.saver, app.classroom, workspace); });
  }
  void paste(const std::string& list) {
    act([&] { open_input(app, list, ""); });
  }
  void cut_a_door() {
    paste("Name,Length (mm),Width (mm),Material\nDoor,700,400,Oak\n");
    act([&] { take_offer(app.editor, app.viewer, common_boards().data()); });
  }
};

}  // namespace

TEST_CASE_METHOD(TwoWorkspaces, "a class's rectangles come along to Cut, where a strip has a length, and back") {
  paste("30x20\n10x20\n");
  const std::string id = app.work.id();
  choose(Workspace::cut);
  CHECK((app.work.id() == id && app.view.step == CutStep::parts));
  CHECK_THAT(status(), has("2 pieces · length "));
  choose(Workspace::learn);
  CHECK(app.work.id() == id);
  CHECK_THAT(status(), has("Generation 0 · 2 pieces · height "));
}

TEST_CASE_METHOD(TwoWorkspaces, "a job on sheets waits in Cut while Learn is used") {
  cut_a_door();
  const Document door = app.document();
  choose(Workspace::learn);
  CHECK_THAT(status(), has("Generation 0 · 59 pieces"));
  paste("30x20\n");
  choose(Workspace::cut);
  CHECK(app.document() == door);
  choose(Workspace::learn);
  CHECK_THAT(status(), has("Generation 0 · 1 piece"));
}

TEST_CASE_METHOD(TwoWorkspaces, "the addresses of the workspaces open them") {
  act([&] { app.arrive("cut", ""); });
  CHECK(app.view.workspace == Workspace::cut);
  cut_a_door();
  act([&] { app.arrive("learn", ""); });
  CHECK(app.view.workspace == Workspace::learn);
  CHECK(app.messages.alert.empty());
}

TEST_CASE_METHOD(TwoWorkspaces, "a link that names no workspace opens in the one that its job is for") {
  const auto [sample, workspace] =
      GENERATE(std::pair("v1-genetic", Workspace::learn), std::pair("v1-workshop", Workspace::cut),
               std::pair("v2-grain", Workspace::cut));
  choose(workspace == Workspace::cut ? Workspace::learn : Workspace::cut);
  paste(file_text(std::string("tests/samples/") + sample + ".link"));
  CHECK(app.view.workspace == workspace);
}

TEST_CASE_METHOD(TwoWorkspaces, "after Clear the strip follows the rectangles, until its width is typed") {
  act([&] { start_new_job(app); });
  type_width("30");
  act([&] { set_part_cell(app.editor, 0, PartCell::height, "20"); });
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "6"); });
  CHECK(app.job()->strip_width == units(60));
  act([&] { set_job_length(app.editor, &JobSpec::strip_width, "strip width", "60"); });
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "600"); });
  CHECK(app.job()->strip_width == units(60));
}

TEST_CASE_METHOD(TwoWorkspaces, "the example's strip stays for a list that it suits, and is fitted to any other") {
  const auto [list, width] =
      GENERATE(std::pair("20 x 100x80\n", 400), std::pair("12 x 3x4\n", 15), std::pair("4 x 600x500\n", 1500));
  paste(list);
  CHECK(app.job()->strip_width == units(width));
}

TEST_CASE_METHOD(TwoWorkspaces,
                 "bare sizes stay in the workspace in view, and only in Cut do they get the shop's sheets") {
  cut_a_door();
  paste("300x200\n");
  CHECK((app.view.workspace == Workspace::cut && app.view.step == CutStep::parts));
  CHECK_THAT(status(), has("1 piece · 1 sheet"));
  choose(Workspace::learn);
  paste("300x200\n");
  CHECK_THAT(status(), has("Generation 0 · 1 piece · height "));
}

TEST_CASE_METHOD(TwoWorkspaces, "a workshop's list waits for its sheets, and Pack says which it has taken") {
  paste("Name,Length (mm),Width (mm)\nDoor,700,400\n");
  CHECK(status() == "1 piece · no sheets chosen yet");
  CHECK(offers_stock(app.work.state()));
  act([&] { pack_job(app.editor, app.viewer); });
  CHECK_THAT(status(), has("1 piece · 1 sheet"));
  CHECK_THAT(app.messages.notice, has("on 2440 × 1220 mm") && has("kerf of 3 mm"));
  CHECK((app.job()->guillotine && app.view.step == CutStep::layout));
}

TEST_CASE_METHOD(TwoWorkspaces, "choosing Sheets for a roll sets up a saw") {
  paste("600x400\n");
  choose(Workspace::cut);
  act([&] { use_sheets(app.editor, app.shop, true); });
  CHECK((app.job()->guillotine && app.job()->kerf == units(3)));
}

TEST_CASE_METHOD(TwoWorkspaces, "a message goes with the edit that makes it untrue") {
  act([&] { start_new_job(app); });
  act([&] { app.viewer.pack(); });
  REQUIRE_THAT(app.messages.alert, has("the list is empty"));
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "0"); });
  CHECK(app.messages.alert.empty());
  REQUIRE_THAT(app.messages.notice, has("left out"));
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "2"); });
  CHECK(app.messages.notice.empty());
}

TEST_CASE("a strip that follows its parts holds one that its grain turns") {
  CHECK(suitable_strip_width({.parts = {{.width = units(50), .height = units(70), .grain = Side::width}}}) >=
        units(70));
}

TEST_CASE_METHOD(Page, "a first visit to Cut has an empty job, and Learn keeps the example") {
  const std::string example = app.work.id();
  act([&] { choose_workspace(app.saver, app.classroom, Workspace::cut); });
  CHECK((app.job()->parts.empty() && app.job()->on_sheets && app.view.step == CutStep::parts));
  act([&] { choose_workspace(app.saver, app.classroom, Workspace::learn); });
  CHECK(app.work.id() == example);
}

TEST_CASE_METHOD(Page, "a class's strip that was taken to Cut is no roll for the next job") {
  act([&] { open_input(app, "w,h\n3,4\n", ""); });
  act([&] { choose_workspace(app.saver, app.classroom, Workspace::cut); });
  CHECK_FALSE(app.job()->on_sheets);
  act([&] { start_new_job(app); });
  CHECK(app.job()->on_sheets);
}

}  // namespace lowline
