#include "shell/state/results/tally.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/formats/exports/csv.hpp"
#include "core/model/checker.hpp"
#include "shell/state/typed_numbers.hpp"

namespace lowline {
namespace {

void count_pile(PuzzleTally& tally, int student, const Pile& pile) {
  const Job& job = tally.puzzle.job;
  const auto is_foreign = [&](const Placement& it) {
    return it.part >= std::ssize(job->parts) || it.x > max_length || it.y > max_length;
  };
  if (std::ssize(pile.placements) != job.piece_count() ||
      std::any_of(pile.placements.begin(), pile.placements.end(), is_foreign))
    return tally.refused.push_back({student, "it does not hold the puzzle's pieces"});
  Layout layout{{{Sheet::strip, job->strip_width, used_length(job, pile.placements), pile.placements}}};
  if (const std::optional<std::string> fault = find_fault(job, layout))
    return tally.refused.push_back({student, *fault});
  tally.entries.push_back({student, std::move(layout)});
}

}  // namespace

int QuestionTally::votes_for(std::int64_t value) const {
  return static_cast<int>(
      std::count_if(by_student.begin(), by_student.end(), [value](const auto& it) { return it.second == value; }));
}

Tally tally_of(const std::vector<ClassResult>& results, const std::vector<Lesson>& lessons) {
  Tally tally;
  std::map<std::uint32_t, std::size_t> puzzles;
  std::map<std::uint32_t, std::size_t> questions;
  for (const Lesson& lesson : lessons) {
    for (int index = 0; index < std::ssize(lesson.slides); ++index) {
      const Slide& slide = lesson.slides[index];
      const std::uint32_t key = question_key(lesson, index);
      if (slide.takes_answers() && questions.try_emplace(key, tally.questions.size()).second)
        tally.questions.push_back(
            {key, slide.question, slide.choices,
             (lesson.title.empty() ? "Lesson" : lesson.title) + ", slide " + std::to_string(index + 1)});
      if (slide.scene == Scene::your_turn &&
          puzzles.try_emplace(puzzle_key(slide.document.job), tally.puzzles.size()).second)
        tally.puzzles.push_back({slide.document});
    }
  }
  for (int student = 0; student < std::ssize(results); ++student) {
    for (const Response& response : results[student].responses) {
      const auto found = questions.find(response.question);
      QuestionTally* question = found == questions.end() ? nullptr : &tally.questions[found->second];
      const bool is_known =
          question != nullptr && (question->choices.empty() || response.value < std::ssize(question->choices));
      if (is_known) question->by_student[student] = response.value;
      tally.of_other_lessons += is_known ? 0 : 1;
    }
    for (const Pile& pile : results[student].piles) {
      if (puzzles.contains(pile.puzzle)) count_pile(tally.puzzles[puzzles[pile.puzzle]], student, pile);
      tally.of_other_lessons += puzzles.contains(pile.puzzle) ? 0 : 1;
    }
  }
  std::erase_if(tally.questions, [](const QuestionTally& it) { return it.by_student.empty(); });
  std::map<std::string, int> versions;
  for (QuestionTally& question : tally.questions) {
    if (const int version = ++versions[question.source]; version > 1)
      question.source += ", version " + std::to_string(version) + " from the latest";
  }
  std::erase_if(tally.puzzles, [](const PuzzleTally& it) { return it.entries.empty() && it.refused.empty(); });
  for (PuzzleTally& puzzle : tally.puzzles) {
    std::stable_sort(puzzle.entries.begin(), puzzle.entries.end(), [](const auto& one, const auto& other) {
      return total_height(one.layout) < total_height(other.layout);
    });
  }
  return tally;
}

std::string tally_csv(const Tally& tally, const std::vector<std::string>& names, DecimalMark mark) {
  std::string headings = "name";
  std::vector<std::string> rows;
  rows.reserve(names.size());
  for (const std::string& name : names) rows.push_back(csv::text(name));
  const auto add_column = [&](const std::string& heading, const std::map<int, std::string>& cells) {
    const char* separator = mark == DecimalMark::comma ? ";" : ",";
    headings.append(separator).append(csv::text(heading));
    for (std::string& row : rows) row += separator;
    for (const auto& [student, cell] : cells) rows[student] += cell;
  };
  for (const PuzzleTally& puzzle : tally.puzzles) {
    std::map<int, std::string> cells;
    for (const PuzzleTally::Entry& entry : puzzle.entries)
      cells.try_emplace(entry.student, with_mark(decimal_text(total_height(entry.layout)), mark));
    for (const PuzzleTally::Refused& refused : puzzle.refused) cells[refused.student] = "not valid";
    add_column("height in " + puzzle.puzzle.job->name, cells);
  }
  for (const QuestionTally& question : tally.questions) {
    std::map<int, std::string> cells;
    for (const auto& [student, value] : question.by_student)
      cells[student] =
          question.choices.empty() ? with_mark(decimal_text(value), mark) : csv::text(question.choices[value]);
    const auto has_its_words = [&](const QuestionTally& it) { return it.question == question.question; };
    const bool is_unique = std::count_if(tally.questions.begin(), tally.questions.end(), has_its_words) == 1;
    add_column(is_unique ? question.question : question.question + " (" + question.source + ")", cells);
  }
  // Without the byte order mark, Excel garbles the names.
  std::string text = "\xEF\xBB\xBF" + headings + "\r\n";
  for (const std::string& row : rows) text.append(row).append("\r\n");
  return text;
}

}  // namespace lowline
