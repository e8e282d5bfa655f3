#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shell/state/messages.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/results/tally.hpp"

namespace lowline {

// The results that a teacher has collected. The browser keeps their codes, so all tabs have the same board.
class ClassBoard {
 public:
  ClassBoard(Platform& platform, Messages& messages) : platform_(platform), messages_(messages) {}

  // Takes in what other tabs have added or cleared.
  void read();
  // Takes every code in the text. A student's later code replaces an earlier one.
  void add(std::string_view text);
  void clear();
  bool can_bring_back() const { return !cleared_.empty(); }
  void bring_back() { add(std::exchange(cleared_, "")); }

  // Its questions and puzzles can then be counted, as those of the built-in lessons always are.
  void note_lesson(const Lesson& lesson);
  // The browser keeps it as the class got it, since answers count only for those very words.
  void note_shared(const Lesson& lesson);

  int size() const { return static_cast<int>(results_.size()); }
  // Names the unreadable codes in the text that was added last.
  const std::vector<std::string>& damaged() const { return damaged_; }
  std::string name_of(int student) const;
  const Tally& tally() const;
  // What the genetic algorithm reaches with the puzzle's settings. Nothing if that would take long.
  std::optional<Length> height_of_algorithm(const Document& puzzle) const;
  void save_csv() const;

  // The browser keeps this choice, so that a reload puts no names on the projector.
  void hide_names(bool hides);
  bool hides_names() const { return hides_names_; }

 private:
  void read_shared_lessons();
  void take(std::vector<ClassResult> results);
  std::string codes() const;
  void keep();

  Platform& platform_;
  Messages& messages_;
  std::vector<ClassResult> results_;
  std::vector<std::string> damaged_;
  std::vector<Lesson> lessons_;
  // What the browser had when this tab last looked.
  std::string kept_;
  std::string kept_lessons_;
  std::string cleared_;
  bool hides_names_ = false;
  mutable std::optional<Tally> tally_;
  mutable std::map<std::string, Length> heights_of_algorithm_;
};

}  // namespace lowline
