#include "shell/state/shop/booking.hpp"
#include "core/formats/link.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/material_stock.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/stock_edits.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

struct Cabinetmaker : Page {
  using Page::Page;

  // Each piece takes a sheet of its own, and leaves one offcut.
  std::string open_list(int length, int pieces, const std::string& material = "Oak") {
    act([&] {
      open_input(app,
                 "Length (mm),Width (mm),Qty,Material\n1220," + std::to_string(length) + "," + std::to_string(pieces) +
                     "," + material + "\n",
                 "");
    });
    return app.work.id();
  }
  std::string first_job_with_ten_sheets() {
    std::string id = open_list(1500, 2);
    act([&] { take_offer(app.editor, app.viewer, common_boards().data()); });
    count("10");
    return id;
  }
  void count(const std::string& text) {
    act([&] { set_stock_cell(app.editor, 0, StockCell::count, text); });
  }
  void mark_as_cut() {
    act([&] { app.job_stock.book_all(); });
  }
  int in_shop(bool offcuts) const {
    int sum = 0;
    for (const ShopRow& row : app.shop.stock().rows) sum += row.stock.offcut == offcuts ? row.stock.count : 0;
    return sum;
  }
  std::pair<int, int> sheets_and_offcuts() const { return {in_shop(false), in_shop(true)}; }
};

}  // namespace

TEST_CASE_METHOD(Cabinetmaker, "two jobs are cut from ten sheets, with an older job opened and changed in between") {
  const std::string older = first_job_with_ten_sheets();
  mark_as_cut();
  CHECK_THAT(status(), has("all cut"));
  const std::string newer = open_list(1600, 1);
  act([&] { app.job_list.open(older); });
  count("99");
  act([&] { app.job_list.open(newer); });
  mark_as_cut();
  reload();
  CHECK(sheets_and_offcuts() == std::pair(7, 3));
}

TEST_CASE_METHOD(Cabinetmaker, "a sheet is booked once, in however many tabs, and Undo takes it back") {
  first_job_with_ten_sheets();
  Cabinetmaker other(profile);
  other.is_deaf = GENERATE(false, true);
  const JobState before = app.work.state();
  for (Cabinetmaker* tab : {static_cast<Cabinetmaker*>(this), static_cast<Cabinetmaker*>(this), &other}) {
    tab->settle();
    tab->act([&] { tab->app.job_stock.book({0}); });
  }
  settle();
  CHECK(sheets_and_offcuts() == std::pair(9, 1));
  CHECK_THAT(status(), has("1 sheet cut"));
  CHECK(saved_jobs().size() == 1);

  act([&] { app.work.undo(); });
  CHECK((sheets_and_offcuts() == std::pair(10, 0) && app.work.state() == before));
  act([&] { app.work.redo(); });
  CHECK(sheets_and_offcuts() == std::pair(9, 1));
}

TEST_CASE_METHOD(Cabinetmaker, "a booked sheet stays booked through edits, but not in a duplicate") {
  const std::string id = first_job_with_ten_sheets();
  act([&] { app.job_stock.book({0}); });
  act([&] { unlock_all(app.viewer); });
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "3"); });
  CHECK_THAT(status(), has("3 sheets") && has("1 sheet cut"));
  mark_as_cut();
  CHECK(sheets_and_offcuts() == std::pair(7, 3));

  act([&] { app.job_list.duplicate(id); });
  act([&] { app.job_list.open(app.job_list.found().front()->id); });
  CHECK_THAT(status(), !has("cut") && !has("locked"));
}

TEST_CASE_METHOD(Cabinetmaker, "a link, an example and a second tab leave the shop alone") {
  if (GENERATE(false, true)) {
    first_job_with_ten_sheets();
    mark_as_cut();
  }
  const ShopStock before = app.shop.stock();
  Cabinetmaker stranger;
  stranger.first_job_with_ten_sheets();
  go_to(link_fragment(stranger.app.document()));
  count("3");
  act([&] { open_job(app.work, example_job("kitchen")); });
  count("4");
  Cabinetmaker other(profile);
  other.count("5");
  other.act([&] { open_job(other.app.work, example_job("four")); });
  reload();
  CHECK(app.shop.stock() == before);
}

TEST_CASE_METHOD(Cabinetmaker, "a job says when its stock has changed, and is planned again on the offcuts") {
  const std::string first = first_job_with_ten_sheets();
  const std::string small = open_list(800, 1, "oak");
  CHECK_FALSE(app.job_stock.shop_has_changed());
  act([&] { app.job_list.open(first); });
  act([&] { app.job_stock.book({0}); });
  CHECK_FALSE(app.job_stock.shop_has_changed());

  act([&] { app.job_list.open(small); });
  REQUIRE(app.job_stock.shop_has_changed());
  act([&] { app.job_stock.plan_again(); });
  CHECK_FALSE(app.job_stock.shop_has_changed());
  CHECK(app.job()->stock[app.document().layout->sheets.at(0).stock].offcut);
}

TEST_CASE_METHOD(Cabinetmaker, "saving to the shop passes on only what the job has changed") {
  const std::string first = first_job_with_ten_sheets();
  const std::string second = open_list(1600, 1);
  act([&] { app.job_list.open(first); });
  mark_as_cut();
  act([&] { app.job_list.open(second); });
  CHECK_FALSE(app.job_stock.has_own_changes());
  act([&] { set_stock_cell(app.editor, 0, StockCell::price, "80"); });
  act([&] { app.job_stock.save_to_shop(); });
  CHECK((sheets_and_offcuts() == std::pair(8, 2) && app.shop.stock().rows[0].stock.price == units(80)));
  CHECK_FALSE(app.job_stock.has_own_changes());
  act([&] { app.work.undo(); });
  CHECK(app.shop.stock().rows[0].stock.price == 0);
}

TEST_CASE_METHOD(Cabinetmaker, "the shop is read as soon as a database that failed at the start works again") {
  first_job_with_ten_sheets();
  mark_as_cut();
  profile->database_is_refused = true;
  Cabinetmaker later(profile);
  profile->database_is_refused = false;
  later.type_width("7");
  CHECK(later.sheets_and_offcuts() == std::pair(8, 2));
}

TEST_CASE_METHOD(Cabinetmaker, "a change that drops a cut sheet from the plan does not let it be booked again") {
  first_job_with_ten_sheets();
  mark_as_cut();
  JobSpec trimmed = *app.job();
  trimmed.trim = units(5);
  trimmed.stock[0].width += units(20);
  act([&] { app.editor.change_job(trimmed); });
  reload();
  CHECK_THAT(app.job_stock.booking_warning(), has("lacks 2 sheets that you marked as cut"));
  mark_as_cut();
  CHECK_THAT(app.messages.alert, has("othing was marked"));
  CHECK(sheets_and_offcuts() == std::pair(8, 2));

  for (const Shop::Line* line : bookings_of(app.shop, app.work.state())) app.shop.set_undone(line->id, true);
  CHECK(app.job_stock.booking_warning().empty());
}

TEST_CASE_METHOD(Cabinetmaker, "a job goes on when the parts of its cut sheets are taken off the list") {
  first_job_with_ten_sheets();
  mark_as_cut();
  JobSpec next = *app.job();
  next.parts[0].height = next.parts[0].width = units(1200);
  next.parts[0].quantity = 1;
  act([&] { app.editor.change_job(next); });
  CHECK(app.job_stock.booking_warning().empty());
  mark_as_cut();
  CHECK(sheets_and_offcuts().first == 7);
}

TEST_CASE_METHOD(Cabinetmaker, "a cut cannot be undone once its offcut has been used") {
  first_job_with_ten_sheets();
  act([&] { app.job_stock.book({0}); });
  const std::string first = app.work.state().entries.back();
  CHECK_NOTHROW(app.shop.require_no_later_use(first));
  open_list(400, 1);
  mark_as_cut();
  REQUIRE(sheets_and_offcuts().first == 9);
  CHECK_THROWS_WITH(app.shop.require_no_later_use(first), has("Undo that cut first"));
}

TEST_CASE_METHOD(Cabinetmaker, "a job that is left before the ledger has been read does not stock the shop anew") {
  first_job_with_ten_sheets();
  mark_as_cut();
  open_list(1600, 1);
  const std::string link = link_fragment({Job(strip_job(9, {{1, 1, 1}}))});
  FakeBrowser other(profile);
  other.go_to(link);
  CHECK(other.app.job().piece_count() == 1);
  CHECK(other.app.shop.history().size() == app.shop.history().size());
}

TEST_CASE_METHOD(Cabinetmaker, "an older link of the job in hand books none of its sheets again") {
  first_job_with_ten_sheets();
  const std::string link = link_fragment(app.document());
  act([&] { set_part_cell(app.editor, 0, PartCell::label, "Side"); });
  mark_as_cut();
  Cabinetmaker other(profile);
  other.go_to(link);
  CHECK_THAT(other.status(), has("all cut"));
  other.mark_as_cut();
  CHECK(other.sheets_and_offcuts() == std::pair(8, 2));
}

TEST_CASE_METHOD(Cabinetmaker, "sheets that are chosen for a new material leave the shop's counted ones in use") {
  open_list(1500, 2);
  act([&] { take_offer(app.editor, app.viewer, common_boards().data()); });
  act([&] { edit_stock_for(app.editor, 0, "Oak", [](JobSpec& job, int row) { job.stock[row].count = 3; }); });
  CHECK(app.job()->stock[0].material == "Oak");
  act([&] { app.job_stock.save_to_shop(); });

  act([&] { open_input(app, "Length (mm),Width (mm),Material\n1100,250,Oak\n700,500,Ply\n", ""); });
  REQUIRE(offers_stock(app.work.state()));
  act([&] { take_offer(app.editor, app.viewer, common_boards().data()); });
  REQUIRE(app.job()->stock.size() == 2);
  CHECK(app.job()->stock[1].material == "Ply");
  mark_as_cut();
  CHECK(app.shop.stock().rows[0].stock.count == 2);
}

TEST_CASE_METHOD(Cabinetmaker, "a sheet that is cut keeps its number through Pack and through edits") {
  act([&] { open_input(app, "Length (mm),Width (mm),Material\n2100,580,Oak\n700,500,Ply\n600,400,MDF\n", ""); });
  act([&] { take_offer(app.editor, app.viewer, common_boards().data()); });
  act([&] { app.job_stock.book({1}); });
  act([&] { app.viewer.pack(); });
  CHECK(app.viewer.shown()->booked == std::vector{false, true, false});
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "2"); });
  CHECK(app.viewer.shown()->booked == std::vector{false, true, false});
}

TEST_CASE_METHOD(Cabinetmaker, "a cut sheet is locked again once a typo in its part is corrected") {
  act([&] { open_input(app, "Length (mm),Width (mm),Material\n964,580,Oak\n700,500,Ply\n", ""); });
  act([&] { take_offer(app.editor, app.viewer, common_boards().data()); });
  act([&] { app.job_stock.book({0}); });
  const std::vector<Sheet> cut = app.work.document().locked;
  for (const char* length : {"946", "964"}) act([&] { set_part_cell(app.editor, 0, PartCell::height, length); });
  CHECK(app.work.document().locked == cut);
  act([&] { go_to_saw(app.viewer); });
  CHECK(app.view.saw.sheet == 1);
  app.view.mode = Mode::pack;
  act([&] { set_part_cell(app.editor, 0, PartCell::quantity, "2"); });
  CHECK(app.viewer.shown()->booked == std::vector{true, false, false});
}

TEST_CASE_METHOD(Cabinetmaker, "Undo in a job does not take back a cut whose offcut another tab has used") {
  first_job_with_ten_sheets();
  act([&] { app.job_stock.book({0}); });
  Cabinetmaker other(profile);
  other.open_list(400, 1);
  other.mark_as_cut();
  settle();
  const auto stock = sheets_and_offcuts();
  act([&] { app.work.undo(); });
  CHECK_THAT(app.messages.alert, has("Undo that cut first"));
  CHECK(sheets_and_offcuts() == stock);
}

}  // namespace lowline
