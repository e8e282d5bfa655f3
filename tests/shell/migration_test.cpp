#include "core/formats/link.hpp"
#include "core/formats/lists/fold.hpp"
#include "shell/state/opening.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

// A sample is JSON with a line for each entry, those of the session last.
void fill_storage(FakeBrowser& tab, const std::string& sample) {
  const std::string text = file_text("tests/samples/" + sample + ".storage");
  bool is_of_session = false;
  for (const std::string_view line : split_at(text, "\n")) {
    is_of_session = is_of_session || line.ends_with("\"session\": {");
    const std::size_t name = line.find("\"lowline.");
    if (name == std::string_view::npos) continue;
    const std::size_t colon = line.find("\": \"");
    std::string value;
    for (std::size_t at = colon + 4; line[at] != '"'; ++at)
      value += line[at] != '\\' ? line[at] : line[++at] == 'n' ? '\n' : line[at];
    (is_of_session ? tab.in_tab : tab.profile->local_storage)[std::string(line.substr(name + 9, colon - name - 9))] =
        value;
  }
}

// It has what both releases stored, and is about to start for the first time since.
struct Upgraded : Page {
  Upgraded() {
    in_tab.clear();
    history = {{}};
    fill_storage(*this, "v1-autosave");
    fill_storage(*this, "v2-browser");
    for (const auto& [name, entry] : profile->local_storage) {
      const std::size_t file = entry.find("lowline#");
      if (name.starts_with("job.")) documents.push_back(open_link(entry.substr(file, entry.find('\\', file) - file)));
    }
    shop = *open_link(profile->local_storage.at("shop")).job;
    lesson = open_lesson_link(profile->local_storage.at("lesson"));
  }

  void check_that_all_is_there() {
    CHECK(app.job()->name == "Tür");
    CHECK(app.view.mode == Mode::saw);
    CHECK(app.view.saw.cuts_made.at(0) == 2);
    CHECK(on_stock_of_shop({.strip_width = shop.strip_width}, app.shop.stock()) == shop);
    CHECK((app.shop.history().size() == 1 && app.lesson_draft.lesson() == lesson));

    act([&] { app.job_list.read(); });
    std::vector<std::string> ids;
    for (const JobList::Entry* entry : app.job_list.found()) ids.push_back(entry->id);
    std::vector<Document> opened;
    for (const std::string& id : ids) {
      act([&] { app.job_list.open(id); });
      opened.push_back(app.viewer.shown_document());
      opened.back().view.reset();
    }
    REQUIRE(documents.size() == 5);
    for (Document& document : documents) document.job = app.work.in_own_notation(document.job);
    CHECK(std::is_permutation(opened.begin(), opened.end(), documents.begin(), documents.end()));

    act([&] {
      open_input(app, "Name,Length (mm),Width (mm),Lots,Material\nTop,300,200,4,Oak\nLid,90,80,2,Oak\n", "");
    });
    CHECK(app.job().piece_count() == 2);
  }

  std::vector<Document> documents;
  JobSpec shop;
  Lesson lesson;
};

}  // namespace

TEST_CASE_METHOD(Upgraded, "all that both releases stored is moved whole, wherever the move is cut off") {
  const int steps = GENERATE(range(0, 14));
  const bool has_warning = GENERATE(false, true);
  restart();
  for (int step = 0; step < steps; ++step) advance();
  has_warning ? reload() : restart();
  settle();
  check_that_all_is_there();
  CHECK(profile->local_storage.empty());
}

TEST_CASE_METHOD(Upgraded, "without a database it all still opens, and nothing is removed") {
  const auto before = profile->local_storage;
  (GENERATE(false, true) ? profile->database_is_full : profile->database_is_refused) = true;
  restart();
  settle();
  reload();
  check_that_all_is_there();
  CHECK(std::includes(profile->local_storage.begin(), profile->local_storage.end(), before.begin(), before.end()));
}

}  // namespace lowline
