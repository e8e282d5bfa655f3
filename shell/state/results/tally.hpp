#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/formats/class_result.hpp"
#include "core/formats/lists/measure.hpp"

namespace lowline {

// A class's results, counted by puzzle and by question. Students are indices in the list of results.

struct PuzzleTally {
  struct Entry {
    int student = 0;
    Layout layout;
  };
  struct Refused {
    int student = 0;
    std::string reason;
  };

  Document puzzle;
  // The lowest first.
  std::vector<Entry> entries;
  std::vector<Refused> refused;
};

struct QuestionTally {
  std::uint32_t key = 0;
  std::string question;
  // This is empty where a number was asked for.
  std::vector<std::string> choices;
  // "Week 3, slide 2", and for a lesson that was changed after it was shared, which version.
  std::string source;
  std::map<int, std::int64_t> by_student;

  int votes_for(std::int64_t value) const;
};

struct Tally {
  std::vector<PuzzleTally> puzzles;
  std::vector<QuestionTally> questions;
  // Answers and layouts that are for none of the lessons at hand.
  int of_other_lessons = 0;
};

// It checks each layout, and lists only what somebody has sent something for.
Tally tally_of(const std::vector<ClassResult>& results, const std::vector<Lesson>& lessons);

// A row for each student. With a decimal comma, its cells have semicolons between them.
std::string tally_csv(const Tally& tally, const std::vector<std::string>& names, DecimalMark mark);

}  // namespace lowline
