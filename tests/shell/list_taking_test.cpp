#include <string>

#include "shell/state/opening.hpp"
#include "shell/state/part_cells.hpp"
#include "shell/state/workspaces.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

struct Paster : Page {
  void paste(const std::string& list) {
    act([&] { open_input(app, list, ""); });
  }
  // "Shelf 764x540*3", with the length first.
  std::string rows() const {
    std::string text;
    for (const Part& part : app.job()->parts)
      text += part.label + " " + decimal_text(part.height) + "x" + decimal_text(part.width) + "*" +
              std::to_string(part.quantity) + "; ";
    return text;
  }
};

}  // namespace

TEST_CASE_METHOD(Paster, "a typed size is width by height in Learn, and length by width in Cut") {
  paste("2 x 720x560 side");
  CHECK(rows() == "side 560x720*2; ");
  paste("2 x 720x560 mm side");
  CHECK(app.view.workspace == Workspace::cut);
  CHECK(rows() == "side 720x560*2; ");
  paste("4 x 715x397 door\n1 x 300 wide x 900 long shelf");
  CHECK(rows() == "door 715x397*4; shelf 900x300*1; ");
}

TEST_CASE_METHOD(Paster, "an answer keeps the rows that were typed, changed or deleted since the paste") {
  const bool reloads = GENERATE(false, true);
  paste("Name,Length (mm),Width (mm),Lots\nShelf,764,540,3\nBack,800,700,2\nTop,900,600,4\n");
  const auto type = [&](int row, PartCell cell, const char* text) {
    act([&] { set_part_cell(app.editor, row, cell, text); });
  };
  type(0, PartCell::width, "500");
  type(2, PartCell::quantity, "7");
  type(3, PartCell::height, "720");
  type(3, PartCell::width, "560");
  act([&] { edit_job(app.editor, [](JobSpec& job) { job.parts.erase(job.parts.begin() + 1); }); });
  if (reloads) reload();
  answer("column-4", "ignore");
  CHECK(rows() == "Shelf 764x500*1; Top 900x600*7;  720x560*1; ");
  answer("column-4", "quantity");
  CHECK(rows() == "Shelf 764x500*3; Top 900x600*7;  720x560*1; ");
  answer("line-2", "skip");
  answer("line-4", "skip");
  CHECK(rows() == "Shelf 764x500*3; Top 900x600*7;  720x560*1; ");
}

}  // namespace lowline
