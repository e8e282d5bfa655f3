#pragma once

#include <functional>
#include <string>

#include "shell/state/edits.hpp"
#include "tests/support/fake_browser.hpp"

namespace lowline {

// The page's state, as a user acts on it.
struct Page : FakeBrowser {
  Page() { settle(); }
  // Another tab of that browser.
  explicit Page(std::shared_ptr<Profile> shared) : FakeBrowser(std::move(shared)) { settle(); }
  void act(const std::function<void()>& action) {
    app.actions.attempt(action);
    settle();
  }
  void type_width(const std::string& text) {
    app.actions.enter("Width of row 1", text,
                      [this](const std::string& entered) { set_part_cell(app.editor, 0, PartCell::width, entered); });
    settle();
  }
  void answer(const std::string& topic, const std::string& choice) {
    act([&] { app.lists.answer(*Lists::Shared(app.lists.of_job()), {topic, choice}); });
  }
  // As they are in the database, the oldest first.
  std::vector<JobState> saved_jobs() const {
    std::vector<JobState> jobs;
    for (const auto& [key, record] : profile->records) {
      if (!job_id_in(key).empty()) jobs.push_back(job_state_in(record.body.bytes()));
    }
    return jobs;
  }
  std::string status() const { return app.viewer.shown()->status; }
};

}  // namespace lowline
