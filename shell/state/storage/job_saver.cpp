#include "shell/state/storage/job_saver.hpp"

#include <utility>
#include <vector>

#include "core/formats/links/codec.hpp"
#include "core/support/utf8.hpp"
#include "shell/state/storage/job_record.hpp"

namespace lowline {

void JobSaver::tick(bool is_streaming) {
  tell_of_failure();
  if (!work_.is_own()) return saved_id_.clear();
  if (!work_.open_job().needs_saving && work_.id() == saved_id_ && work_.view() == saved_view_) return;
  const double wait = saved_at_ + 1 - platform_.now();
  if (is_streaming && wait > 0 && saved_job_ == work_.job()) return platform_.wake_in(wait);
  save();
}

void JobSaver::save() {
  if (!work_.is_own()) return;
  save_view();
  const OpenJob& job = work_.open_job();
  saved_job_ = work_.job();
  saved_at_ = platform_.now();
  if (!job.needs_saving) return;
  if (job.revision.empty()) platform_.ask_to_keep_storage();
  const StoredRecord record = job_record(job.id, job.state, platform_.date());
  store_.write(record, job.revision);
  store_.overwrite(latest_job_key, job.id);
  work_.note_saved(record.revision);
}

void JobSaver::save_view() {
  const OpenJob& job = work_.open_job();
  const bool is_other_job = std::exchange(saved_id_, job.id) != job.id;
  if (is_other_job) {
    store_.overwrite(latest_job_key, job.id);
    saved_view_.saw = job.revision.empty() ? SawPlace{} : job.view.saw;
  }
  View view = work_.view();
  // It is kept apart, so that a tab which only looks at the job cannot set the saw back.
  if (view.saw != saved_view_.saw) store_.overwrite(saw_key(job.id), encode(view.saw));
  if (std::exchange(saved_view_, view) == view && !is_other_job) return;
  view.saw = {};
  view.presenting = false;
  store_.overwrite(view_key(job.id), encode(view));
}

std::string JobSaver::sign() const {
  if (!store_.failure().empty()) return "Not saved";
  if (!work_.is_own()) return "";
  return work_.open_job().needs_saving || store_.has_unsaved_work() ? "Saving…" : "Saved";
}

void JobSaver::tell_of_failure() {
  const std::string failure = store_.failure();
  if (!store_.has_unsaved_work()) was_failing_ = false;
  if (failure.empty() || std::exchange(was_failing_, true)) return;
  messages_.loss = "Your work cannot be saved in the browser, whose storage " + failure +
                   ". It stays in this tab. To keep it, export a job file, or back up everything in the list of jobs.";
}

void JobSaver::load(const std::string& id, Loaded loaded) {
  if (const OpenJob* job = work_.find(id)) {
    save();
    OpenJob known = *job;
    if (id == work_.id()) known.view = work_.view();
    return loaded(std::move(known));
  }
  store_.read(job_key(id), Store::Depth::bodies,
              [this, id, loaded = std::move(loaded)](const std::vector<StoredRecord>& records, bool) {
                std::optional<OpenJob> job;
                std::string fault;
                try {
                  job = stored_job(id, records);
                } catch (const InputError& error) {
                  fault = error.what();
                }
                loaded(std::move(job));
                if (!fault.empty())
                  messages_.notice =
                      "The job saved in this browser was left alone, since it is damaged or from a newer version: " +
                      fault + ".";
              });
}

void JobSaver::load_latest(Loaded loaded) {
  store_.read(latest_job_key, Store::Depth::heads,
              [this, loaded = std::move(loaded)](const std::vector<StoredRecord>& records, bool) {
                records.empty() ? loaded(std::nullopt) : load(records.front().head.text(), loaded);
              });
}

void JobSaver::keep_both(const StoredRecord& mine) {
  const std::string id = job_id_in(mine.key);
  if (mine.revision.empty()) {
    messages_.notice = "The job was not deleted, because another tab had just changed it.";
    return;
  }
  const std::string addition = "other version";
  if (id == work_.id()) {
    work_.branch(name_with(work_.job()->name, addition));
  } else {
    work_.forget(id);
    // Its identity comes from its contents, so that taking up one journal twice makes one copy.
    store_.write(copy_of_job(mine, fingerprint(mine.key + mine.revision), addition), "");
  }
  messages_.loss = in_quotes(summary_in(mine).name) +
                   " was changed in two tabs at once. Both versions are kept in the list of jobs.";
}

void JobSaver::refresh(const std::string& id, bool is_searching) {
  if (work_.find(id) == nullptr) return;
  store_.read(job_key(id), Store::Depth::bodies,
              [this, id, is_searching](const std::vector<StoredRecord>& records, bool is_whole) {
                const OpenJob* mine = work_.find(id);
                // A change of this tab's own is on its way, and will meet the other's in the database.
                if (!is_whole || mine == nullptr || mine->needs_saving || store_.is_waiting(job_key(id))) return;
                const std::optional<OpenJob> stored = stored_job(id, records);
                if (!stored) {
                  if (id == work_.id() && work_.is_own())
                    messages_.loss = "This job was deleted in another tab. It is saved again if you change it.";
                  if (mine->standing == OpenJob::Standing::own) work_.forget(id);
                } else if (stored->revision != mine->revision ||
                           (stored->state.document.layout != mine->state.document.layout &&
                            (mine->follows_other_tab || !is_searching))) {
                  work_.take_from_other_tab(*stored);
                }
              });
}

}  // namespace lowline
