#include <array>
#include <set>

#include "shell/state/opening.hpp"
#include "shell/state/teaching.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/random_user.hpp"

namespace lowline {
namespace {

// Two tabs of one browser in the hands of a random user, while storage fills up and news between tabs is late.
// The model is the set of marks that the user has written and has not taken back.
class Walk {
 public:
  explicit Walk(int seed) : random_(seed) {
    Page& first = *tabs_[0];
    first.act([&] {
      first.app.shop.enter("sheets",
                           difference({}, shop_stock_of({.stock = {{2440 * one_unit, 1220 * one_unit, sheets_bought}},
                                                         .kerf = 3 * one_unit,
                                                         .guillotine = true,
                                                         .unit = Unit::mm})));
    });
    for (const auto& tab : tabs_) {
      tab->act([&] { open_job(tab->app.work, example_job("four")); });
      // The paper's example is too large to come back to again and again.
      tab->history = {tab->history.back()};
      tab->history_index = 0;
    }
  }

  void take_step() {
    Page& tab = *tabs_[random_.between(0, 1)];
    if (random_.chance(0.08)) profile_->database_is_full = !profile_->database_is_full && random_.chance(0.6);
    if (random_.chance(0.15)) tab.is_deaf = !tab.is_deaf;
    tab.act([&] { tab.clock += 11; });

    const UserAction& action = user_actions()[random_.between(0, static_cast<int>(user_actions().size()) - 1)];
    story += std::string(&tab == tabs_[0].get() ? "A" : "B") + (tab.is_deaf ? " deaf" : "") +
             (profile_->database_is_full ? " full" : "") + ": " + action.name + "\n";
    INFO(story);
    perform(action, tab);
    REQUIRE(tab.app.messages.failure.empty());
    check_that_nothing_has_vanished();
    if (tab.news.empty()) check_that_a_reload_shows_the_same(tab);
  }

  void finish() {
    INFO(story);
    profile_->database_is_full = false;
    for (int round = 0; round < 3; ++round) {
      for (const auto& tab : tabs_) {
        tab->is_deaf = false;
        tab->act([&] { tab->clock += 11; });
      }
    }
    REQUIRE((tabs_[0]->app.store.failure().empty() && tabs_[1]->app.store.failure().empty()));
    REQUIRE(missing_from(marks_saved(values_of(profile_->records))).empty());
    for (const auto& tab : tabs_) REQUIRE(sheets_in(tab->app.shop.stock()) == sheets_by_ledger());
  }

  std::string story;
  int undone_edits = 0;
  int booked_sheets = 0;
  int clashes = 0;

 private:
  static constexpr int sheets_bought = 1'000;

  static int sheets_in(const ShopStock& stock) { return stock.rows.at(0).stock.count; }

  static std::vector<StoredRecord> values_of(const std::map<std::string, StoredRecord>& records) {
    std::vector<StoredRecord> values;
    values.reserve(records.size());
    for (const auto& [key, record] : records) values.push_back(record);
    return values;
  }

  // Counted from the database, without the code that adds a ledger up.
  int sheets_by_ledger() const {
    int sheets = sheets_bought;
    for (const auto& [key, record] : profile_->records) {
      if (!key.starts_with(Shop::key_prefix)) continue;
      const LedgerEntry entry = entry_in(record);
      const bool takes_sheet =
          entry.changes.at(0).kind == StockChange::Kind::take && !entry.changes[0].row.stock.offcut;
      sheets -= takes_sheet && !entry.is_undone ? 1 : 0;
    }
    return sheets;
  }

  void perform(const UserAction& action, Page& tab) {
    App& app = tab.app;
    const std::string id = app.work.id();
    const JobState before = app.work.state();
    const ShopStock stock = app.shop.stock();
    const bool is_in_step = tab.news.empty() && !profile_->database_is_full &&
                            !tabs_[0]->app.store.has_unsaved_work() && !tabs_[1]->app.store.has_unsaved_work();
    const std::string mark = "mark" + std::to_string(++marks_made_);
    // A lesson has no table to edit.
    if (app.work.is_slide()) tab.act([&] { end_lesson(app.classroom); });
    app.actions.attempt([&] { action.perform(tab, random_, mark); });
    const bool is_same_job = app.work.id() == id;
    const JobState made = app.work.state();
    tab.settle();
    clashes += app.messages.loss.find("two tabs") != std::string::npos ? 1 : 0;

    const std::set<std::string> now = marks_in(app.work.state());
    if (now.contains(mark) || marks_in(app.lesson_draft.lesson()).contains(mark)) marks_.insert(mark);
    if (action.kind != UserAction::Kind::other && is_same_job) {
      for (const std::string& old : marks_in(before)) {
        if (!now.contains(old) || !marks_in(made).contains(old)) marks_.erase(old);
      }
    }
    if (!is_in_step) return;

    if (action.kind == UserAction::Kind::edit || action.kind == UserAction::Kind::other)
      REQUIRE(app.shop.stock() == stock);
    REQUIRE(sheets_in(app.shop.stock()) == sheets_by_ledger());
    booked_sheets += action.kind == UserAction::Kind::booking ? sheets_in(stock) - sheets_in(app.shop.stock()) : 0;
    const bool is_step = action.kind == UserAction::Kind::edit || action.kind == UserAction::Kind::booking;
    if (is_step && app.work.id() == id && app.work.state() != before) check_undo_and_redo(tab, before, stock);
  }

  void check_undo_and_redo(Page& tab, const JobState& before, const ShopStock& stock) {
    App& app = tab.app;
    const JobState after = app.work.state();
    const ShopStock stock_after = app.shop.stock();
    app.work.undo();
    REQUIRE(app.work.state() == before);
    REQUIRE(app.shop.stock() == stock);
    tab.settle();
    app.work.redo();
    REQUIRE(app.work.state() == after);
    REQUIRE(app.shop.stock() == stock_after);
    tab.settle();
    ++undone_edits;
  }

  // On a copy of the browser, so that the walk goes on undisturbed. The other tab stays open, and keeps its journal.
  void check_that_a_reload_shows_the_same(Page& tab) {
    const auto local_storage = std::exchange(profile_->local_storage, {});
    REQUIRE(tab.app.save_now());
    const auto copy = std::make_shared<Profile>(*profile_);
    profile_->local_storage = local_storage;
    copy->tabs.clear();
    FakeBrowser reloaded(copy, tab);
    reloaded.settle();
    const App& app = tab.app;
    REQUIRE(reloaded.app.work.state() == app.work.state());
    REQUIRE(reloaded.app.view == app.view);
    REQUIRE(reloaded.app.viewer.shown_document() == app.viewer.shown_document());
    REQUIRE(reloaded.app.viewer.shown()->status == app.viewer.shown()->status);
    REQUIRE(reloaded.app.classroom.address() == app.classroom.address());
    REQUIRE(reloaded.app.shop.stock() == app.shop.stock());
    REQUIRE(reloaded.app.lesson_draft.lesson() == app.lesson_draft.lesson());
    REQUIRE((reloaded.app.lists.open_doubts() == nullptr) == (app.lists.open_doubts() == nullptr));
  }

  static std::set<std::string> marks_saved(const std::vector<StoredRecord>& records) {
    std::set<std::string> marks;
    for (const StoredRecord& record : records) {
      if (!job_id_in(record.key).empty()) marks.merge(marks_in(job_state_in(record.body.bytes())));
      if (record.key.starts_with(lesson_prefix)) marks.merge(marks_in(open_lesson_link(record.body.bytes())));
    }
    return marks;
  }

  std::vector<std::string> missing_from(const std::set<std::string>& marks) const {
    std::vector<std::string> missing;
    std::set_difference(marks_.begin(), marks_.end(), marks.begin(), marks.end(), std::back_inserter(missing));
    return missing;
  }

  // While the database is full, a mark may be held by a tab alone.
  void check_that_nothing_has_vanished() {
    std::set<std::string> found = marks_saved(values_of(profile_->records));
    for (const auto& tab : tabs_) {
      if (missing_from(found).empty()) return;
      tab->act([&] {
        tab->app.store.read("", Store::Depth::bodies,
                            [&](const auto& records, bool) { found.merge(marks_saved(records)); });
      });
    }
    CAPTURE(missing_from(found));
    REQUIRE(missing_from(found).empty());
  }

  Random random_;
  std::shared_ptr<Profile> profile_ = std::make_shared<Profile>();
  std::array<std::unique_ptr<Page>, 2> tabs_{std::make_unique<Page>(profile_), std::make_unique<Page>(profile_)};
  std::set<std::string> marks_;
  int marks_made_ = 0;
};

}  // namespace

TEST_CASE("whatever a user does in two tabs, nothing is lost, and a reload and Undo restore what was there") {
  const char* asked = std::getenv("LOWLINE_WALKS");
  const int walks = asked != nullptr ? std::stoi(asked) : 12;
  int undone_edits = 0;
  int booked_sheets = 0;
  int clashes = 0;
  for (int seed = 1; seed <= walks; ++seed) {
    CAPTURE(seed);
    Walk walk(seed);
    for (int step = 0; step < 80; ++step) walk.take_step();
    walk.finish();
    undone_edits += walk.undone_edits;
    booked_sheets += walk.booked_sheets;
    clashes += walk.clashes;
  }
  // The walks did meet what they are there for.
  CHECK(undone_edits > 3 * walks);
  CHECK(booked_sheets > walks / 2);
  CHECK(clashes > 0);
}

}  // namespace lowline
