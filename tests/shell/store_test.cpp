#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

struct StoreTab : Page {
  explicit StoreTab(std::shared_ptr<Profile> shared = std::make_shared<Profile>()) : Page(std::move(shared)) {
    store.on_conflict = [this](const StoredRecord& mine) { conflicts.push_back(mine.revision); };
  }
  void write(const std::string& revision, const std::string& base) {
    store.write({"note", revision, {}, Blob(revision)}, base);
  }
  std::string read() {
    std::string body;
    act([&] {
      store.read("note", Store::Depth::bodies,
                 [&](const auto& records, bool) { body = records.empty() ? "" : records[0].body.text(); });
    });
    return body;
  }

  Store& store = app.store;
  std::vector<std::string> conflicts;
};

}  // namespace

TEST_CASE_METHOD(StoreTab, "a write on a version that another tab has replaced is handed back") {
  StoreTab other(profile);
  act([&] { write("a", ""); });
  other.act([&] { other.write("b", "a"); });
  act([&] { write("c", "a"); });
  CHECK(conflicts == std::vector<std::string>{"c"});
  CHECK(read() == "b");
  CHECK_FALSE(store.has_unsaved_work());
}

TEST_CASE_METHOD(StoreTab, "a write that fails is told of, still read, and tried again") {
  act([&] { write("a", ""); });
  profile->database_is_full = true;
  act([&] { write("b", "a"); });
  act([&] { write("c", "b"); });
  CHECK(store.failure() == "is full");
  CHECK(read() == "c");
  CHECK(profile->records.at("note").revision == "a");

  profile->database_is_full = false;
  act([&] { clock += 11; });
  CHECK(profile->records.at("note").revision == "c");
  CHECK((store.failure().empty() && conflicts.empty() && profile->local_storage.empty()));
}

TEST_CASE_METHOD(StoreTab, "what a closing page could not write is taken up by the next") {
  write("a", "");
  if (GENERATE(false, true)) settle();
  write("b", "a");
  REQUIRE(store.keep_journal());

  StoreTab next(profile);
  next.act([&] { next.store.take_up_journals(); });
  CHECK(profile->records.at("note").revision == "b");
  CHECK((next.conflicts.empty() && profile->local_storage.empty()));
}

TEST_CASE_METHOD(StoreTab, "of two journals with one record, neither is dropped in silence") {
  StoreTab other(profile);
  StoreTab next(profile);
  write("b", "a");
  other.write("c", "a");
  REQUIRE((store.keep_journal() && other.store.keep_journal()));
  next.act([&] { next.store.take_up_journals(); });
  CHECK(next.read() == "b");
  CHECK(next.conflicts == std::vector<std::string>{"c"});
}

TEST_CASE_METHOD(StoreTab, "work that no storage takes is known to be at risk") {
  profile->database_is_refused = profile->local_storage_is_full = true;
  CHECK(store.keep_journal());
  act([&] { write("a", ""); });
  CHECK_FALSE(store.keep_journal());
  CHECK(read() == "a");
}

}  // namespace lowline
