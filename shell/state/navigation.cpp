#include "shell/state/navigation.hpp"

#include <utility>
#include <vector>

#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "core/formats/links/codec.hpp"
#include "shell/state/links.hpp"
#include "shell/state/storage/job_record.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/workspaces.hpp"

namespace lowline {
namespace {

const char* const place_prefix = "place.";
// Jobs that are not the user's own are in no database, so the tab keeps them for a reload.
const char* const borrowed_prefix = "borrowed.";
// Browsers keep about as many entries for a tab.
constexpr std::size_t most_places = 60;

}  // namespace

void Navigation::arrive(const std::string& fragment, const std::string& entry) {
  if (has_started_ && entry == entry_ && fragment == address_) return;
  std::optional<Place> place = place_at(entry);
  if (place && place->address != fingerprint(fragment)) place.reset();
  is_arriving_ = true;
  shared_.reset();
  address_ = fragment;
  entry_ = place ? entry : platform_.new_id();
  platform_.show_address(address_, entry_, /*is_new_entry=*/false);

  const auto go_on = [this, place, arrival = ++arrivals_](std::optional<OpenJob> saved) {
    if (arrival != arrivals_) return;
    try {
      if (place) {
        go_to_place(*place, std::move(saved));
      } else {
        if (!has_started_) start_with(std::move(saved));
        go_to_address(address_);
      }
    } catch (const InputError&) {
      end_arrival();
      throw;
    }
    end_arrival();
  };
  if (place) return saver_.load(place->job, go_on);
  has_started_ ? go_on(std::nullopt) : saver_.load_latest(go_on);
}

void Navigation::start_with(std::optional<OpenJob> latest) {
  if (latest) return work_.open(std::move(*latest));
  open_paper_example(work_);
}

void Navigation::end_arrival() {
  if (work_.id().empty()) start_with(std::nullopt);
  is_arriving_ = false;
  has_started_ = true;
  stop_ = stop();
  if (!address_.empty() && address_ != classroom_.address()) put_in_address(address_);
}

void Navigation::go_to_address(const std::string& fragment) {
  if (fragment == "learn" || fragment == "cut")
    return show_in_workspace(classroom_, fragment == "cut" ? Workspace::cut : Workspace::learn);
  if (fragment.starts_with(result_mark)) return classroom_.collect(fragment);
  if (fragment.starts_with("lesson=")) return open_lesson_at(classroom_, fragment);
  if (!fragment.empty()) return open_document(viewer_, open_link(fragment), Work::Standing::borrowed);
  if (classroom_.lesson) end_lesson(classroom_);
}

void Navigation::go_to_place(const Place& place, std::optional<OpenJob> saved) {
  if (!has_started_ && !place.draft.empty()) draft_.choose(place.draft);
  const bool is_slide = !place.slide.bytes().empty();
  if (is_slide) open_lesson_at(classroom_, place.slide.bytes());
  const std::optional<JobState> borrowed = job_kept_in_tab(place.job);
  if (is_slide) {
    work_.open(borrowed.value_or(work_.state()), place.view, Work::Standing::slide);
    classroom_.lesson->answer_shown = place.answer_shown;
    if (place.tries_draft && draft_.all().contains(place.draft)) {
      classroom_.lesson->draft = place.draft;
      follow_draft(classroom_, place.draft, draft_.all().at(place.draft).lesson);
    }
  } else if (saved) {
    // Cuts that are made stay made, however far back the user goes.
    const SawPlace saw = has_started_ ? saved->view.saw : place.view.saw;
    saved->view = place.view;
    saved->view.saw = saw;
    if (saved->standing == Work::Standing::slide) saved->standing = Work::Standing::borrowed;
    work_.open(std::move(*saved));
  } else if (borrowed) {
    work_.open({.id = place.job, .state = *borrowed, .view = place.view});
  } else if (!address_.empty()) {
    return go_to_address(address_);
  } else {
    throw InputError("the job that was open here is no longer saved");
  }

  Messages& messages = viewer_.messages;
  if (!has_started_) classroom_.screen.typed_list = place.typed_list.text();
  if (!has_started_ && place.is_typing) classroom_.screen.popover = Popover::typing;
  for (const RefusedEntry& entry : place.refused)
    messages.rejected[entry.field] = {entry.text.text(), entry.reason.text()};
  if (!place.refused.empty()) messages.alert = place.refused.front().reason.text();
  messages.refused_settings = place.refused_settings;
}

void Navigation::put_in_address(std::string fragment) {
  shared_ = {std::move(fragment), work_.changes(), viewer_.view};
}

Navigation::Stop Navigation::stop() const {
  return {work_.id(), viewer_.view.workspace, classroom_.lesson.has_value(), viewer_.view.mode == Mode::saw,
          viewer_.view.presenting};
}

void Navigation::tick() {
  if (is_arriving_) return;
  // The run finds the rank that an older link leaves open, which is no change of the user's.
  if (shared_ && shared_->view.rank == View::rank_of_layout) shared_->view.rank = viewer_.view.rank;
  if (shared_ && (shared_->changes != work_.changes() || shared_->view != viewer_.view)) shared_.reset();

  const bool is_new_entry = std::exchange(stop_, stop()) != stop();
  if (is_new_entry) entry_ = platform_.new_id();
  const std::string address = shared_ ? shared_->fragment : classroom_.address();
  if (std::exchange(address_, address) != address || is_new_entry)
    platform_.show_address(address_, entry_, is_new_entry);
  keep_place();
}

Place Navigation::place() const {
  const Messages& messages = viewer_.messages;
  Place now{fingerprint(address_),
            work_.id(),
            viewer_.view,
            Blob(classroom_.address()),
            classroom_.lesson && classroom_.lesson->answer_shown,
            Blob(classroom_.screen.typed_list),
            {},
            messages.refused_settings};
  now.is_typing = classroom_.screen.popover == Popover::typing && !classroom_.screen.typed_list.empty();
  now.draft = draft_.id();
  now.tries_draft = classroom_.lesson && !now.draft.empty() && classroom_.lesson->draft == now.draft;
  for (const auto& [field, entry] : messages.rejected)
    now.refused.push_back({field, Blob(entry.text), Blob(entry.reason)});
  return now;
}

void Navigation::keep_place() {
  if (std::exchange(changes_kept_, work_.changes()) != work_.changes() || work_.is_own() != was_own_)
    keep_in_tab(borrowed_prefix, work_.id(), work_.is_own() ? "" : encode(work_.state()));
  was_own_ = work_.is_own();

  Place now = place();
  if (const auto kept = places_.find(entry_); kept != places_.end() && kept->second == now) return;
  keep_in_tab(place_prefix, entry_, encode(now));
  places_[entry_] = std::move(now);
  if (places_.size() > most_places && places_.begin()->first != entry_) places_.erase(places_.begin());
}

// The oldest of their kind give way, when there are too many or there is no room.
void Navigation::keep_in_tab(const std::string& prefix, const std::string& name, const std::string& bytes) {
  const std::string text = to_base64url(bytes);
  std::vector<std::string> others = platform_.kept_names(Shelf::tab, prefix);
  std::erase(others, prefix + name);
  for (std::size_t oldest = 0; oldest < others.size(); ++oldest) {
    if (others.size() - oldest < most_places && platform_.keep_text(Shelf::tab, prefix + name, text)) return;
    platform_.keep_text(Shelf::tab, others[oldest], "");
  }
  // An older state must not come back in its place.
  if (!platform_.keep_text(Shelf::tab, prefix + name, text)) platform_.keep_text(Shelf::tab, prefix + name, "");
}

// What cannot be read here is from a newer version, and the page then goes by its address.
std::optional<Place> Navigation::place_at(const std::string& entry) const {
  if (const auto known = places_.find(entry); known != places_.end()) return known->second;
  try {
    return decode<Place>(from_base64url(platform_.kept_text(Shelf::tab, place_prefix + entry)).value_or(""));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::optional<JobState> Navigation::job_kept_in_tab(const std::string& id) const {
  try {
    return job_state_in(from_base64url(platform_.kept_text(Shelf::tab, borrowed_prefix + id)).value_or(""));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace lowline
