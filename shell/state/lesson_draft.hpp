#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "core/formats/lesson.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/storage/lesson_record.hpp"
#include "shell/state/storage/store.hpp"

namespace lowline {

// The lessons that a teacher is making, and the one of them in hand. Each is a document, and is kept as a job is.
class LessonDraft {
 public:
  struct Kept {
    Lesson lesson;
    std::int64_t saved_at = 0;
    std::string revision;
    std::vector<Lesson> undo;
  };

  LessonDraft(Platform& platform, Store& store, Messages& messages)
      : platform_(platform), store_(store), messages_(messages) {}

  // The lessons whose keys start so: all of them, or one that another tab has written.
  void read(const std::string& prefix = std::string(lesson_prefix));
  // Another tab has changed the lesson that this record is a version of.
  void keep_both(const StoredRecord& mine);

  // By identity. One without a title or slides is not saved.
  const std::map<std::string, Kept>& all() const { return lessons_; }
  const std::string& id() const { return id_; }
  const Lesson& lesson() const { return lessons_.at(id_).lesson; }
  // A lesson that is not there begins blank.
  void choose(const std::string& id);
  // The lesson in hand stays among the others.
  void start_another() { choose(platform_.new_id()); }

  // These are steps of the lesson's own undo. They throw InputError, and then leave it as it was.
  void edit(const std::function<void(Lesson&)>& change);
  // After the chosen slide.
  void add(const Slide& slide);
  void move_chosen(int by);
  void delete_chosen();

  bool can_undo() const { return !lessons_.at(id_).undo.empty(); }
  void undo();

  // An index in the slides, or -1 while there are none.
  int chosen = -1;
  // Is called when the lesson with this identity has changed, in this tab or in another.
  std::function<void(const std::string& id, const Lesson& lesson)> on_change;

 private:
  void take(Lesson lesson);
  void take_stored(const StoredRecord& record);
  void keep_chosen_within();

  Platform& platform_;
  Store& store_;
  Messages& messages_;
  // Until there is a lesson, a blank one without an identity is in hand.
  std::map<std::string, Kept> lessons_{{"", {}}};
  std::string id_;
};

}  // namespace lowline
