#include "shell/state/results/class_board.hpp"

#include <algorithm>

#include "core/formats/lesson_link.hpp"
#include "core/formats/links/codec.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/genetic/evolution.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"
#include "shell/state/lessons.hpp"

namespace lowline {
namespace {

const char* const board_entry = "class board";
const char* const hidden_names_entry = "hidden names";
const char* const shared_lessons_entry = "shared lessons";

}  // namespace

void ClassBoard::read() {
  read_shared_lessons();
  hides_names_ = !platform_.kept_text(Shelf::browser, hidden_names_entry).empty();
  std::string now = platform_.kept_text(Shelf::browser, board_entry);
  if (now == kept_) return;
  kept_ = std::move(now);
  results_ = find_results(kept_).results;
  tally_.reset();
}

void ClassBoard::take(std::vector<ClassResult> results) {
  // Two students may share a phone, so the name counts too.
  std::map<std::pair<std::uint32_t, std::string>, std::size_t> places;
  for (std::size_t place = 0; place < results_.size(); ++place)
    places[{results_[place].sender, results_[place].name}] = place;
  for (ClassResult& result : results) {
    const auto [entry, is_new] = places.try_emplace({result.sender, result.name}, results_.size());
    if (is_new) {
      results_.push_back(std::move(result));
    } else if (result.revision > results_[entry->second].revision) {
      results_[entry->second] = std::move(result);
    }
  }
}

void ClassBoard::add(std::string_view text) {
  read();
  FoundResults found = find_results(text);
  damaged_ = std::move(found.damaged);
  take(std::move(found.results));
  keep();
}

void ClassBoard::clear() {
  read();
  cleared_ += codes();
  results_.clear();
  damaged_.clear();
  keep();
}

std::string ClassBoard::codes() const {
  std::string text;
  for (const ClassResult& result : results_) text.append(result_code(result)).append("\n");
  return text;
}

void ClassBoard::keep() {
  tally_.reset();
  std::string text = codes();
  if (platform_.keep_text(Shelf::browser, board_entry, text)) {
    kept_ = std::move(text);
  } else {
    messages_.loss = "The browser cannot keep the class board, so it is only in this tab. Save it as CSV.";
  }
}

void ClassBoard::note_lesson(const Lesson& lesson) {
  if (std::find(lessons_.begin(), lessons_.end(), lesson) != lessons_.end()) return;
  lessons_.push_back(lesson);
  tally_.reset();
}

void ClassBoard::note_shared(const Lesson& lesson) {
  // The browser's local storage is small, so the oldest give way.
  constexpr std::size_t most_bytes = 300'000;
  note_lesson(lesson);
  const std::string line = lesson_fragment(lesson) + "\n";
  std::string lines = platform_.kept_text(Shelf::browser, shared_lessons_entry);
  if (line.size() > most_bytes || lines.find(line) != std::string::npos) return;
  lines += line;
  while (lines.size() > most_bytes) lines.erase(0, lines.find('\n') + 1);
  // If this fails, the board still says which link it needs.
  platform_.keep_text(Shelf::browser, shared_lessons_entry, lines);
}

void ClassBoard::read_shared_lessons() {
  const std::string lines = platform_.kept_text(Shelf::browser, shared_lessons_entry);
  if (std::exchange(kept_lessons_, lines) == lines) return;
  for (const std::string_view line : split_at(lines, "\n")) {
    try {
      note_lesson(open_lesson_link(line));
    } catch (const InputError&) {
      // The board then names its answers as not counted.
      continue;
    }
  }
}

void ClassBoard::hide_names(bool hides) {
  hides_names_ = hides;
  platform_.keep_text(Shelf::browser, hidden_names_entry, hides ? "yes" : "");
}

std::string ClassBoard::name_of(int student) const {
  const std::string name = on_one_line(trimmed(results_[student].name));
  return hides_names_ || name.empty() ? "Student " + std::to_string(student + 1) : name;
}

const Tally& ClassBoard::tally() const {
  if (tally_) return *tally_;
  // The latest lesson comes first.
  std::vector<Lesson> known(lessons_.rbegin(), lessons_.rend());
  known.insert(known.end(), lessons().begin(), lessons().end());
  return tally_.emplace(tally_of(results_, known));
}

std::optional<Length> ClassBoard::height_of_algorithm(const Document& puzzle) const {
  // A puzzle has so few pieces that a usual run takes a moment, and needs no worker.
  constexpr int most_individuals = 100'000;
  const GeneticSettings& settings = puzzle.settings;
  if (is_control(settings.variant) || settings.population * settings.generations > most_individuals)
    return std::nullopt;
  const auto [entry, is_new] = heights_of_algorithm_.try_emplace(encode(puzzle));
  if (is_new) {
    const Instance instance(puzzle.job);
    Evolution run(instance, settings);
    while (run.generation() < settings.generations) run.step();
    entry->second = instance.length(run.population().front().height);
  }
  return entry->second;
}

void ClassBoard::save_csv() const {
  std::vector<std::string> names;
  names.reserve(results_.size());
  for (int student = 0; student < size(); ++student) names.push_back(name_of(student));
  platform_.download(tally_csv(tally(), names, platform_.decimal_mark()), "class results.csv");
}

}  // namespace lowline
