#include "shell/state/examples.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/timeline.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

struct Joiner : Page {
  using Page::Page;

  std::string open_list(const std::string& name, const std::string& label = "Side") {
    act([&] { open_input(app, "Label,Width,Height\n" + label + ",30,20\n", name + ".csv"); });
    return app.work.id();
  }
  std::vector<std::string> listed() {
    act([&] { app.job_list.read(); });
    std::vector<std::string> names;
    for (const JobList::Entry* entry : app.job_list.found()) names.push_back(entry->summary.name);
    return names;
  }
  Length width() const { return app.job()->parts[0].width; }
};

using Names = std::vector<std::string>;

}  // namespace

TEST_CASE_METHOD(Joiner, "a job that is edited on forty visits is one job, and pushes no other out") {
  open_list("Old");
  open_list("Kitchen");
  for (int visit = 1; visit <= 40; ++visit) Joiner(profile).type_width(std::to_string(visit));
  CHECK(listed() == Names{"Kitchen", "Old"});
  CHECK(width() == units(40));
}

TEST_CASE_METHOD(Joiner, "an example is saved only once it is changed") {
  act([&] { open_job(app.work, example_job("four")); });
  act([&] { step(app.viewer, 1); });
  CHECK((listed().empty() && app.saver.sign().empty()));
  type_width("4");
  CHECK(listed() == Names{"Four rectangles"});
  CHECK(app.saver.sign() == "Saved");
}

TEST_CASE_METHOD(Joiner, "jobs are renamed, duplicated, searched, deleted and brought back") {
  const std::string old = open_list("Old", "Tür");
  const std::string kitchen = open_list("Kitchen");
  act([&] { app.job_list.rename(old, " Wardrobe "); });
  act([&] { app.job_list.rename(kitchen, "Miller"); });
  act([&] { app.job_list.duplicate(old); });
  CHECK(listed() == Names{"Wardrobe (copy)", "Miller", "Wardrobe"});
  app.job_list.search = "TUR copy";
  CHECK(listed() == Names{"Wardrobe (copy)"});

  app.job_list.search.clear();
  for (int press = 0; press < 2; ++press) act([&] { app.job_list.remove(old); });
  CHECK(listed() == Names{"Wardrobe (copy)", "Miller"});
  act([&] { app.job_list.bring_back(); });
  CHECK((app.work.id() == old && listed().size() == 3));
  CHECK_THAT(refusal([&] { app.job_list.rename(old, " "); }), has("needs a name"));
}

TEST_CASE_METHOD(Joiner, "a second tab follows the first, and a clash keeps both versions") {
  open_list("Kitchen");
  Joiner other(profile);
  other.type_width("31");
  settle();
  CHECK(width() == units(31));

  is_deaf = true;
  other.type_width("32");
  type_width("33");
  CHECK_THAT(app.messages.loss, has("Both versions are kept"));
  CHECK(listed() == Names{"Kitchen (other version)", "Kitchen"});
  CHECK(saved_jobs()[0].document.job->parts[0].width == units(32));
  CHECK((width() == units(33) && saved_jobs()[1] == app.work.state()));
}

TEST_CASE_METHOD(Joiner, "without storage all jobs still open, and the page says that they are not saved") {
  profile->database_is_refused = true;
  const std::string old = open_list("Old");
  CHECK_THAT(app.messages.loss, has("cannot be saved in the browser, whose storage is turned off"));
  for (int job = 0; job < 12; ++job) open_list("Newer");
  CHECK(app.saver.sign() == "Not saved");
  act([&] { app.job_list.open(old); });
  CHECK(app.job()->name == "Old");
}

}  // namespace lowline
