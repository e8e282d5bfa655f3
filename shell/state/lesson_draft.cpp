#include "shell/state/lesson_draft.hpp"

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>

#include "core/formats/lesson_link.hpp"
#include "core/model/input_error.hpp"

namespace lowline {

namespace {

constexpr std::size_t most_undo_steps = 50;

}  // namespace

void LessonDraft::read(const std::string& prefix) {
  store_.read(prefix, Store::Depth::bodies, [this, prefix](const std::vector<StoredRecord>& records, bool is_whole) {
    for (const StoredRecord& record : records) take_stored(record);
    // Another tab has deleted it. It stays here, and is saved again if it is changed.
    if (const auto gone = lessons_.find(prefix.substr(lesson_prefix.size()));
        is_whole && records.empty() && gone != lessons_.end())
      gone->second.revision.clear();
    if (!id_.empty()) return;
    const auto is_older = [](const auto& one, const auto& other) {
      return std::tie(one.second.saved_at, one.first) < std::tie(other.second.saved_at, other.first);
    };
    choose(std::max_element(lessons_.begin(), lessons_.end(), is_older)->first);
  });
}

void LessonDraft::take_stored(const StoredRecord& record) {
  const std::string id = record.key.substr(lesson_prefix.size());
  if (lessons_.contains(id) && lessons_[id].revision == record.revision) return;
  try {
    // Steps of undo from before another tab's change would take that change back unseen.
    lessons_[id] = {open_lesson_link(record.body.bytes()), date_of_lesson(record), record.revision};
  } catch (const InputError& error) {
    messages_.failure = std::string("A lesson kept in this browser could not be opened: ") + error.what() + ".";
    return;
  }
  keep_chosen_within();
  on_change(id, lessons_[id].lesson);
}

void LessonDraft::keep_both(const StoredRecord& mine) {
  if (mine.revision.empty()) return;
  const std::string id = fingerprint(mine.key + mine.revision);
  const StoredRecord copy = copy_of_lesson(mine, id, "other version");
  store_.write(copy, "");
  take_stored(copy);
  if (mine.key == std::string(lesson_prefix) + id_) id_ = id;
  messages_.loss = "A lesson was changed in two tabs at once. Both versions are kept under Your lesson.";
}

void LessonDraft::choose(const std::string& id) {
  lessons_.try_emplace(id);
  id_ = id;
  chosen = static_cast<int>(lesson().slides.size()) - 1;
}

void LessonDraft::edit(const std::function<void(Lesson&)>& change) {
  Lesson changed = lesson();
  change(changed);
  if (changed == lesson()) return;
  check_lesson(changed);
  // A link's limits on rows and pieces hold for all its slides together.
  try {
    open_lesson_link(lesson_fragment(changed));
  } catch (const InputError&) {
    throw InputError("the jobs of these slides together are too large for one lesson");
  }
  if (id_.empty()) start_another();
  std::vector<Lesson>& steps = lessons_[id_].undo;
  if (steps.size() == most_undo_steps) steps.erase(steps.begin());
  steps.push_back(lesson());
  take(std::move(changed));
}

void LessonDraft::add(const Slide& slide) {
  const int place = chosen + 1;
  edit([&](Lesson& lesson) { lesson.slides.insert(lesson.slides.begin() + place, slide); });
  chosen = place;
}

void LessonDraft::move_chosen(int by) {
  const int place = chosen + by;
  if (chosen < 0 || place < 0 || place >= std::ssize(lesson().slides)) return;
  edit([&](Lesson& lesson) { std::swap(lesson.slides[chosen], lesson.slides[place]); });
  chosen = place;
}

void LessonDraft::delete_chosen() {
  if (chosen >= 0) edit([&](Lesson& lesson) { lesson.slides.erase(lesson.slides.begin() + chosen); });
}

void LessonDraft::undo() {
  std::vector<Lesson>& steps = lessons_[id_].undo;
  if (steps.empty()) return;
  take(std::move(steps.back()));
  steps.pop_back();
}

void LessonDraft::take(Lesson lesson) {
  Kept& kept = lessons_[id_];
  kept.lesson = std::move(lesson);
  kept.saved_at = platform_.date();
  StoredRecord record = lesson_record(id_, kept.lesson, kept.saved_at);
  if (kept.lesson == Lesson{}) record = {record.key};
  if (kept.revision.empty()) platform_.ask_to_keep_storage();
  store_.write(record, std::exchange(kept.revision, record.revision));
  keep_chosen_within();
  on_change(id_, kept.lesson);
}

void LessonDraft::keep_chosen_within() {
  chosen = std::min(std::max(chosen, 0), static_cast<int>(lesson().slides.size()) - 1);
}

}  // namespace lowline
