#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "shell/state/platform.hpp"

namespace lowline {

// The browser's database, as this tab sees it. A write is held here until the database confirms it, and reads see it
// meanwhile. So all still works where storage is full or refused, for as long as the tab lives.
class Store {
 public:
  // `is_whole` is false if the database could not be read. The records are then only those that this tab holds.
  using Reply = std::function<void(const std::vector<StoredRecord>& records, bool is_whole)>;
  enum class Depth : std::uint8_t { heads, bodies };

  explicit Store(Platform& platform) : platform_(platform), journal_name_(journal_prefix + platform.new_id()) {}

  // The records whose keys start with the prefix, in the order of their keys. Replies come in the order of the calls.
  void read(const std::string& prefix, Depth depth, Reply reply);
  // `base` is the revision that this one was made from, or empty for a new record.
  void write(StoredRecord record, const std::string& base);
  void remove(const std::string& key, const std::string& base) { write({key}, base); }
  // Empty bytes delete the record.
  void overwrite(const std::string& key, std::string bytes);
  // After each frame: sends what is waiting.
  void tick();

  bool is_waiting(const std::string& key) const { return waiting_.contains(key); }
  bool has_unsaved_work() const;
  // Why some work is not in the database, or empty.
  std::string failure() const;

  // A page that closes cannot wait for the database. So the writes that are not yet confirmed also go into local
  // storage, which takes them at once, and the next page to start takes them up. Returns whether no work is at risk.
  bool keep_journal();
  void take_up_journals();

  // Answers from the browser. `failure` is empty if there was none.
  void on_read(int request, std::vector<StoredRecord> records, const std::string& failure);
  void on_written(const std::vector<std::string>& conflicts, const std::string& failure);

  // Is handed this tab's version of a record that another tab has changed. The store no longer holds it.
  std::function<void(const StoredRecord& mine)> on_conflict;
  // The database has something else under this key than this tab last saw.
  std::function<void(const std::string& key)> on_stale;
  // The database works again, after it could not be read.
  std::function<void()> on_recovery;

 private:
  static constexpr const char* journal_prefix = "unsaved.";

  struct Waiting {
    RecordWrite write;
    // Set once the database has failed to take it.
    std::optional<double> retry_at;
  };
  struct Reading {
    std::string prefix;
    Reply reply;
  };

  void hold(RecordWrite write);
  void report_conflict(const RecordWrite& write);

  Platform& platform_;
  std::map<std::string, Waiting> waiting_;
  std::vector<RecordWrite> sent_;
  std::map<int, Reading> readings_;
  int requests_ = 0;
  std::string failure_;
  std::string journal_name_;
  bool has_journal_ = false;
  bool has_failed_to_read_ = false;
};

}  // namespace lowline
