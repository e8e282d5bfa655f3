#include "shell/state/lesson_draft.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/formats/lesson_link.hpp"
#include "core/model/input_error.hpp"

namespace lowline {

namespace {

const char* const entry_name = "lesson";
constexpr std::size_t most_undo_steps = 50;

}  // namespace

void LessonDraft::resume() {
  const std::string file = platform_.kept_text(Shelf::browser, entry_name);
  if (file.empty()) return;
  try {
    lesson_ = open_lesson_link(file);
    chosen = static_cast<int>(lesson_.slides.size()) - 1;
  } catch (const InputError& error) {
    messages_.notice = std::string("The lesson kept in this browser could not be opened: ") + error.what() + ".";
  }
}

void LessonDraft::edit(const std::function<void(Lesson&)>& change) {
  Lesson changed = lesson_;
  change(changed);
  if (changed == lesson_) return;
  check_lesson(changed);
  // A link's limits on rows and pieces hold for all its slides together.
  try {
    open_lesson_link(lesson_fragment(changed));
  } catch (const InputError&) {
    throw InputError("the jobs of these slides together are too large for one lesson");
  }
  if (undo_.size() == most_undo_steps) undo_.erase(undo_.begin());
  undo_.push_back(lesson_);
  take(std::move(changed));
}

void LessonDraft::add(const Slide& slide) {
  const int place = chosen + 1;
  edit([&](Lesson& lesson) { lesson.slides.insert(lesson.slides.begin() + place, slide); });
  chosen = place;
}

void LessonDraft::move_chosen(int by) {
  const int place = chosen + by;
  if (chosen < 0 || place < 0 || place >= std::ssize(lesson_.slides)) return;
  edit([&](Lesson& lesson) { std::swap(lesson.slides[chosen], lesson.slides[place]); });
  chosen = place;
}

void LessonDraft::delete_chosen() {
  if (chosen >= 0) edit([&](Lesson& lesson) { lesson.slides.erase(lesson.slides.begin() + chosen); });
}

void LessonDraft::undo() {
  if (undo_.empty()) return;
  take(std::move(undo_.back()));
  undo_.pop_back();
}

void LessonDraft::take(Lesson lesson) {
  lesson_ = std::move(lesson);
  chosen = std::min(std::max(chosen, 0), static_cast<int>(lesson_.slides.size()) - 1);
  const std::string file = lesson_file(lesson_);
  platform_.keep_text(Shelf::browser, entry_name, file);
  if (platform_.kept_text(Shelf::browser, entry_name) != file)
    messages_.notice =
        "This lesson cannot be kept in the browser, whose storage is full or turned off. Save it as a file.";
}

}  // namespace lowline
