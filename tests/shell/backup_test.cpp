#include "shell/state/storage/backup.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/state/teaching.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

struct BackedUp : Page {
  BackedUp() {
    act([&] { app.lesson_draft.add(slide_of(app.classroom)); });
    act([&] { open_input(app, "Length (mm),Width (mm)\n700,400\n", "Kitchen.csv"); });
    act([&] { take_offer(app.editor, app.viewer, common_boards().data()); });
    act([&] { app.job_stock.book_all(); });
    act([&] { back_up(app.store, *this, app.messages); });
    file = downloaded_bytes;
  }

  std::string file;
};

}  // namespace

TEST_CASE_METHOD(BackedUp, "a backup moves the jobs, the lessons and the shop to another browser, once") {
  Page other;
  other.act([&] { open_input(other.app, file, downloaded); });
  CHECK(other.app.messages.notice == "Restored 1 job, 1 lesson and 2 lines of the shop's history.");
  other.act([&] { open_input(other.app, file, downloaded); });
  CHECK_THAT(other.app.messages.notice, has("here already"));
  CHECK(other.profile->records == profile->records);
  CHECK((other.app.shop.stock() == app.shop.stock() && other.app.lesson_draft.lesson() == app.lesson_draft.lesson()));
}

TEST_CASE_METHOD(BackedUp, "an older backup replaces nothing") {
  act([&] { app.work.undo(); });
  const ShopStock stock = app.shop.stock();
  for (int time = 0; time < 2; ++time) act([&] { open_input(app, file, downloaded); });
  CHECK(app.shop.stock() == stock);
  REQUIRE(saved_jobs().size() == 2);
  CHECK(app.job()->name == "Kitchen");
}

TEST_CASE_METHOD(BackedUp, "a backup that is damaged or newer is refused by name, and adds nothing") {
  Page other;
  const auto refusal_of = [&](const std::string& bytes) {
    return refusal([&] { open_input(other.app, bytes, "backup.lowline"); });
  };
  CHECK_THAT(refusal_of(file.substr(0, file.size() / 2)), has("the backup is damaged"));
  CHECK_THAT(refusal_of("lowline backup 2\n"), has("newer version"));
  other.settle();
  CHECK(other.profile->records.empty());
}

TEST_CASE_METHOD(Page, "a backup that the page has made restores whole") {
  act([&] { open_input(app, file_text("tests/samples/v3-browser.backup"), "backup.lowline"); });
  CHECK(app.messages.notice == "Restored 2 jobs, 1 lesson and 2 lines of the shop's history.");
  CHECK(app.lesson_draft.lesson().slides.size() == 1);
  CHECK(app.shop.stock().rows.front().stock.count == 9);
  const std::vector<JobState> jobs = saved_jobs();
  REQUIRE(jobs.size() == 2);
  CHECK((jobs[0].document.job->name == "Kitchen" && jobs[0].document.locked.size() == 1));
  CHECK((jobs[1].document.job->name == "Regale für Küche" && jobs[1].lists.size() == 1));
}

}  // namespace lowline
