#include "shell/state/landing_call.hpp"

#include "shell/state/workspaces.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

TEST_CASE_METHOD(Page, "of the lines for each piece, one is right, and each other has a true reason") {
  act([&] { choose_run_view(app.viewer, RunView::placing); });
  app.view.calls_landings = true;
  Inspector& inspector = app.viewer.inspector;
  int pieces = 0;
  for (; position_to_call(app.viewer); ++pieces) {
    const int before = inspector.moment_index();
    const std::vector<Box> lines = inspector.moment().front_line;
    int right = 0;
    for (int line = 0; line < std::ssize(lines); ++line) {
      inspector.go_to_moment(before);
      call_landing(app.viewer, line);
      REQUIRE(inspector.moment().placed == pieces + 1);
      right += inspector.verdict == "Right." ? 1 : 0;
      if (inspector.verdict == "No: it went further left.") CHECK(inspector.moment().piece.x < lines[line].x);
    }
    CHECK(right == 1);
  }
  CHECK(pieces == 59);
}

}  // namespace lowline
