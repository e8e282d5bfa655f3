#include "shell/state/autosave.hpp"

#include <string>
#include <utility>

#include "core/formats/link.hpp"

namespace lowline {

void Autosave::tick(const Stage& stage, Messages& messages) {
  const Work& work = stage.work;
  const bool streaming = stage.packing.running() || stage.playback.playing() || stage.playback.seeking();
  if (address_revision_ && address_revision_ != work.revision()) {
    address_revision_.reset();
    platform_.set_address("");
  }
  if (work.revision() == saved_revision_ && stage.view == saved_view_ && stage.shown() == saved_shown_) return;
  const double wait = saved_at_ + 1 - platform_.now();
  if (streaming && wait > 0 && saved_job_ == work.document().job) {
    platform_.wake_in(wait);
  } else {
    save(stage, messages);
  }
}

void Autosave::save(const Stage& stage, Messages& messages) {
  const Work& work = stage.work;
  saved_revision_ = work.revision();
  saved_view_ = stage.view;
  saved_shown_ = stage.shown();
  const Document document = stage.shown_document();
  // The example that the page opens on is not the user's work until they do something with it.
  if (work.lineage() == 0 && !work.can_undo() && !work.can_redo()) return;
  saved_job_ = document.job;
  const std::string title = (document.job->name.empty() ? "Untitled" : document.job->name) + " · " +
                            count_text(document.job.piece_count(), "piece");
  const bool failed = !platform_.save_job(work.lineage(), title, job_file(document));
  saved_at_ = platform_.now();
  if (failed && (!failing_ || !document.layout)) {
    messages.notice =
        "This job cannot be saved in the browser, whose storage is full or turned off. To keep it, export a job file.";
  }
  failing_ = failed;
}

}  // namespace lowline
