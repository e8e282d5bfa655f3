#include "shell/state/storage/store.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/links/codec.hpp"

namespace lowline {
namespace {

struct Journal {
  std::vector<RecordWrite> writes;
};

constexpr double seconds_between_tries = 10;

bool follows(const RecordWrite& write, const std::string& revision) {
  return std::find(write.bases.begin(), write.bases.end(), revision) != write.bases.end();
}

}  // namespace

template <>
inline constexpr auto fields_of<Journal> =
    list_fields(field(&Journal::writes, {.tag = 1, .name = "write", .most = max_records}));

void Store::read(const std::string& prefix, Depth depth, Reply reply) {
  readings_[++requests_] = {prefix, std::move(reply)};
  platform_.read_records(requests_, prefix, depth == Depth::bodies);
}

void Store::on_read(int request, std::vector<StoredRecord> records, const std::string& failure) {
  const Reading reading = std::move(readings_.extract(request).mapped());
  std::map<std::string, StoredRecord> by_key;
  for (StoredRecord& record : records) by_key[record.key] = std::move(record);
  for (auto held = waiting_.lower_bound(reading.prefix);
       held != waiting_.end() && held->first.starts_with(reading.prefix); ++held)
    by_key[held->first] = held->second.write.record;
  records.clear();
  for (auto& [key, record] : by_key) {
    if (!record.revision.empty()) records.push_back(std::move(record));
  }
  has_failed_to_read_ = has_failed_to_read_ || !failure.empty();
  reading.reply(records, failure.empty());
}

void Store::write(StoredRecord record, const std::string& base) { hold({std::move(record), {base}}); }

void Store::overwrite(const std::string& key, std::string bytes) {
  const std::string revision = bytes.empty() ? "" : fingerprint(bytes);
  hold({{key, revision, Blob(std::move(bytes))}, {}, true});
}

void Store::hold(RecordWrite write) {
  const std::string key = write.record.key;
  if (const auto held = waiting_.find(key); held != waiting_.end() && !write.overwrites) {
    const RecordWrite& earlier = held->second.write;
    const std::string& revision = earlier.record.revision;
    if (!revision.empty() && revision != write.record.revision && !follows(write, revision)) {
      // Both have come from the journals of other tabs.
      if (!follows(earlier, write.record.revision)) report_conflict(write);
      return;
    }
    for (const std::string& base : earlier.bases) {
      if (!follows(write, base)) write.bases.push_back(base);
    }
  }
  waiting_[key] = {std::move(write)};
}

void Store::tick() {
  if (!sent_.empty()) return;
  for (const auto& [key, waiting] : waiting_) {
    if (!waiting.retry_at) sent_.push_back(waiting.write);
  }
  // What has failed is tried alone, so that one large job holds nothing else up.
  for (auto held = waiting_.begin(); sent_.empty() && held != waiting_.end(); ++held) {
    const double wait = *held->second.retry_at - platform_.now();
    wait > 0 ? platform_.wake_in(wait) : sent_.push_back(held->second.write);
  }
  if (!sent_.empty()) platform_.write_records(sent_);
}

void Store::on_written(const std::vector<std::string>& conflicts, const std::string& failure) {
  const std::vector<RecordWrite> sent = std::exchange(sent_, {});
  if (!failure.empty()) failure_ = failure;
  std::vector<RecordWrite> refused;
  bool has_made_room = false;
  for (const RecordWrite& write : sent) {
    const auto held = waiting_.find(write.record.key);
    if (!failure.empty()) {
      held->second.retry_at = platform_.now() + (sent.size() > 1 ? 0 : seconds_between_tries);
    } else if (std::find(conflicts.begin(), conflicts.end(), write.record.key) != conflicts.end()) {
      refused.push_back(std::move(waiting_.extract(held).mapped().write));
    } else if (held->second.write.record == write.record) {
      has_made_room = has_made_room || write.record.revision.empty();
      waiting_.erase(held);
    }
  }
  for (auto& [key, waiting] : waiting_) {
    if (has_made_room && waiting.retry_at) waiting.retry_at = platform_.now();
  }
  for (const RecordWrite& write : refused) report_conflict(write);
  if (failure.empty() && std::exchange(has_failed_to_read_, false)) on_recovery();
  if (has_journal_ || (!failure.empty() && sent.size() == 1)) keep_journal();
}

void Store::report_conflict(const RecordWrite& write) {
  const auto is_its_own = [&](const std::string& base) { return base == write.record.revision; };
  // A write that keeps its revision holds nothing that the user has done.
  if (!std::all_of(write.bases.begin(), write.bases.end(), is_its_own)) on_conflict(write.record);
  on_stale(write.record.key);
}

bool Store::has_unsaved_work() const {
  return std::any_of(waiting_.begin(), waiting_.end(), [](const auto& held) { return !held.second.write.overwrites; });
}

std::string Store::failure() const {
  const auto has_failed = [](const auto& held) { return held.second.retry_at && !held.second.write.overwrites; };
  return std::any_of(waiting_.begin(), waiting_.end(), has_failed) ? failure_ : "";
}

bool Store::keep_journal() {
  Journal journal;
  for (const auto& [key, waiting] : waiting_) journal.writes.push_back(waiting.write);
  if (journal.writes.empty() && !has_journal_) return true;
  has_journal_ = !journal.writes.empty();
  const bool is_kept =
      platform_.keep_text(Shelf::browser, journal_name_, has_journal_ ? to_base64url(encode(journal)) : "");
  return is_kept || !has_unsaved_work();
}

void Store::take_up_journals() {
  std::map<std::string, std::string> taken;
  for (const std::string& name : platform_.kept_names(Shelf::browser, journal_prefix)) {
    std::string text = platform_.kept_text(Shelf::browser, name);
    try {
      for (RecordWrite& write : decode<Journal>(from_base64url(text).value_or("")).writes) hold(std::move(write));
    } catch (const InputError&) {
      // A newer version has left it, and will take it up.
      continue;
    }
    taken[name] = std::move(text);
  }
  if (taken.empty()) return;
  // There may be no room for the old journals beside the new one.
  for (const auto& [name, text] : taken) platform_.keep_text(Shelf::browser, name, "");
  if (keep_journal()) return;
  for (const auto& [name, text] : taken) platform_.keep_text(Shelf::browser, name, text);
}

}  // namespace lowline
