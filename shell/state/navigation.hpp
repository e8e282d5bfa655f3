#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>

#include "shell/state/classroom.hpp"
#include "shell/state/lesson_draft.hpp"
#include "shell/state/place.hpp"
#include "shell/state/storage/job_saver.hpp"

namespace lowline {

// Keeps the address bar and the browser's history true to the page, so that a reload and Back restore what was on
// screen.
class Navigation {
 public:
  Navigation(JobSaver& saver, Classroom& classroom, LessonDraft& draft)
      : saver_(saver),
        classroom_(classroom),
        draft_(draft),
        viewer_(classroom.viewer),
        work_(viewer_.work),
        platform_(viewer_.platform) {}

  // `fragment` follows the # of the address. `entry` is the name that this class gave that entry of the history, or
  // empty for a new one.
  void arrive(const std::string& fragment, const std::string& entry);
  bool has_started() const { return has_started_; }
  // After each frame. Another job, the other workspace, a lesson, the saw and a presentation each get an entry of
  // their own.
  void tick();
  // It stays there until the job or the view changes.
  void put_in_address(std::string fragment);

 private:
  // The job, the workspace, and whether the page is in a lesson, at the saw or presenting.
  using Stop = std::tuple<std::string, Workspace, bool, bool, bool>;

  Stop stop() const;
  Place place() const;
  std::optional<Place> place_at(const std::string& entry) const;
  void keep_place();
  void keep_in_tab(const std::string& prefix, const std::string& name, const std::string& bytes);
  std::optional<JobState> job_kept_in_tab(const std::string& id) const;

  void go_to_address(const std::string& fragment);
  void go_to_place(const Place& place, std::optional<OpenJob> saved);
  void start_with(std::optional<OpenJob> latest);
  void end_arrival();

  JobSaver& saver_;
  Classroom& classroom_;
  LessonDraft& draft_;
  Viewer& viewer_;
  Work& work_;
  Platform& platform_;

  std::string entry_;
  std::string address_;
  Stop stop_;
  // Session storage may be refused, and Back must still work.
  std::map<std::string, Place> places_;
  int changes_kept_ = -1;
  bool was_own_ = false;

  struct Shared {
    std::string fragment;
    int changes = 0;
    View view;
  };
  std::optional<Shared> shared_;
  // Counts the arrivals, since a job that is still being read for one is of no use to the next.
  int arrivals_ = 0;
  bool is_arriving_ = true;
  bool has_started_ = false;
};

}  // namespace lowline
