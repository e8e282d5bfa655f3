#pragma once

#include <functional>
#include <string>
#include <vector>

#include "shell/state/editor.hpp"
#include "shell/state/shop/shop.hpp"
#include "shell/state/storage/job_record.hpp"
#include "shell/state/storage/job_saver.hpp"
#include "shell/state/storage/store.hpp"

namespace lowline {

// The saved jobs, as the user goes through them. They are read only while their list is open.
class JobList {
 public:
  struct Entry {
    std::string id;
    JobSummary summary;
  };

  JobList(Platform& platform, Store& store, const Shop& shop, JobSaver& saver, Editor& editor)
      : platform_(platform), store_(store), shop_(shop), saver_(saver), editor_(editor) {}

  void read();
  // The latest first. Each word of the search must be in a job's name, materials or labels.
  std::vector<const Entry*> found() const;
  bool is_empty() const { return entries_.empty(); }

  void open(const std::string& id);
  // Throws InputError.
  void rename(const std::string& id, const std::string& name);
  void duplicate(const std::string& id);
  void remove(const std::string& id);
  // The jobs that this tab has deleted, the latest last.
  const std::vector<OpenJob>& deleted() const { return deleted_; }
  void bring_back();

  std::string search;
  // The job whose name is being typed, if any.
  std::string renamed;

 private:
  void with_stored(const std::string& id, const std::function<void(OpenJob)>& use);

  Platform& platform_;
  Store& store_;
  const Shop& shop_;
  JobSaver& saver_;
  Editor& editor_;
  std::vector<Entry> entries_;
  std::vector<OpenJob> deleted_;
};

}  // namespace lowline
