#include "shell/state/storage/job_list.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <tuple>
#include <utility>

#include "core/formats/links/codec.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/support/utf8.hpp"
#include "shell/state/shop/booking.hpp"

namespace lowline {
namespace {

JobSummary summary_or_damage(const StoredRecord& record) {
  try {
    return summary_in(record);
  } catch (const InputError&) {
    // It stays in the list, and opening it says what is wrong.
    return {.name = "A job that cannot be read"};
  }
}

JobSpec named(const Job& job, const std::string& name) {
  JobSpec spec = *job;
  spec.name = name;
  return spec;
}

}  // namespace

void JobList::read() {
  saver_.save();
  store_.read(std::string(job_prefix), Store::Depth::heads, [this](const std::vector<StoredRecord>& records, bool) {
    entries_.clear();
    for (const StoredRecord& record : records) {
      if (std::string id = job_id_in(record.key); !id.empty())
        entries_.push_back({std::move(id), summary_or_damage(record)});
    }
    std::sort(entries_.begin(), entries_.end(), [](const Entry& one, const Entry& other) {
      return std::tie(other.summary.saved_at, other.id) < std::tie(one.summary.saved_at, one.id);
    });
  });
}

std::vector<const JobList::Entry*> JobList::found() const {
  const std::string plain = folded(search);
  const std::vector<std::string_view> sought = split_at(plain, " ");
  std::vector<const Entry*> matches;
  for (const Entry& entry : entries_) {
    const std::string words = sought.empty() ? "" : folded(entry.summary.name) + " " + entry.summary.words;
    const auto is_there = [&](std::string_view word) { return words.find(word) != std::string::npos; };
    if (std::all_of(sought.begin(), sought.end(), is_there)) matches.push_back(&entry);
  }
  return matches;
}

void JobList::with_stored(const std::string& id, const std::function<void(OpenJob)>& use) {
  saver_.load(id, [this, use](std::optional<OpenJob> job) {
    if (job && job->standing == OpenJob::Standing::own) use(std::move(*job));
    read();
  });
}

void JobList::open(const std::string& id) {
  editor_.screen.popover = Popover::none;
  if (id == editor_.work.id()) return;
  with_stored(id, [this](OpenJob job) {
    if (job.view.mode == Mode::saw || job.view.mode == Mode::edit) job.view.mode = Mode::pack;
    editor_.work.open(std::move(job));
  });
}

void JobList::rename(const std::string& id, const std::string& name) {
  const std::string plain = on_one_line(trimmed(name));
  if (plain.empty()) throw InputError("a job needs a name");
  if (plain.size() > max_text_bytes) throw InputError("the name is longer than " + count_text(max_text_bytes, "byte"));
  renamed.clear();
  with_stored(id, [this, plain](OpenJob job) {
    if (job.id == editor_.work.id()) return editor_.change_job(named(editor_.job(), plain));
    editor_.work.forget(job.id);
    job.state.document.job = Job(named(job.state.document.job, plain));
    store_.write(job_record(job.id, job.state, platform_.date()), job.revision);
  });
}

void JobList::duplicate(const std::string& id) {
  with_stored(id, [this](OpenJob job) {
    const std::string copy = platform_.new_id();
    job.state = without_bookings(shop_, std::move(job.state));
    job.state.booking_name = copy;
    store_.write(copy_of_job(job_record(job.id, job.state, platform_.date()), copy, "copy"), "");
    job.view.saw = {};
    store_.overwrite(view_key(copy), encode(job.view));
  });
}

void JobList::remove(const std::string& id) {
  saver_.save();
  store_.read(job_key(id), Store::Depth::bodies, [this, id](const std::vector<StoredRecord>& records, bool) {
    try {
      if (std::optional<OpenJob> job = stored_job(id, records)) deleted_.push_back(std::move(*job));
    } catch (const InputError&) {
      editor_.messages.notice = "The job that could not be read is deleted.";
    }
    for (const StoredRecord& record : records)
      record.key == job_key(id) ? store_.remove(record.key, record.revision) : store_.overwrite(record.key, "");
    editor_.work.forget(id);
    read();
  });
}

void JobList::bring_back() {
  if (deleted_.empty()) return;
  OpenJob job = std::move(deleted_.back());
  deleted_.pop_back();
  // It may have been edited since, and so saved again.
  if (const OpenJob* open = editor_.work.find(job.id); open != nullptr && open->standing == OpenJob::Standing::own)
    job.id = platform_.new_id();
  job.revision.clear();
  job.needs_saving = true;
  editor_.work.open(std::move(job));
  read();
}

}  // namespace lowline
