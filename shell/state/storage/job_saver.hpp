#pragma once

#include <functional>
#include <optional>
#include <string>

#include "shell/state/messages.hpp"
#include "shell/state/open_job.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/storage/store.hpp"
#include "shell/state/work.hpp"

namespace lowline {

// Keeps the open job and its record the same, whichever of the two changes.
class JobSaver {
 public:
  using Loaded = std::function<void(std::optional<OpenJob>)>;

  JobSaver(Platform& platform, Store& store, Work& work, Messages& messages)
      : platform_(platform), store_(store), work_(work), messages_(messages) {}

  // After each frame. While layouts pour in from a search, it saves only once a second.
  void tick(bool is_streaming);
  void save();
  // "Saved", "Saving…" or "Not saved", or empty for a job that is not the user's own.
  std::string sign() const;

  // From this tab's trail, or else from the store. Gives nothing if it is gone, or cannot be read; the user is then
  // told.
  void load(const std::string& id, Loaded loaded);
  // The job that was last open in any tab.
  void load_latest(Loaded loaded);

  // Another tab has changed the job that this record is a version of. Both are kept.
  void keep_both(const StoredRecord& mine);
  void refresh(const std::string& id, bool is_searching);

  // The browser has not promised to keep its storage.
  bool may_be_cleared = true;

 private:
  void save_view();
  void tell_of_failure();

  Platform& platform_;
  Store& store_;
  Work& work_;
  Messages& messages_;
  std::string saved_id_;
  View saved_view_;
  std::optional<Job> saved_job_;
  double saved_at_ = 0;
  bool was_failing_ = false;
};

inline constexpr const char* latest_job_key = "latest job";

}  // namespace lowline
