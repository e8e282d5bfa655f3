#include "core/formats/lists/findings.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/lists/measure.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr std::size_t most_notes = 1'000;
// More would go unread, and a list of many tables could raise thousands.
constexpr std::size_t most_doubts = 50;
constexpr std::size_t most_lines_named = 3;

Findings::Wish wish_named(const Answer& answer) {
  if (answer.choice == "part") return Findings::Wish::part;
  if (answer.choice == "stock") return Findings::Wish::stock;
  if (answer.choice == "skip") return Findings::Wish::skip;
  refuse_value("--answer " + on_one_line(answer.topic), answer.choice, "is not one of part, stock, skip");
}

// " (lines 3, 5, 8 and 2 more)"
std::string lines_text(const std::vector<int>& lines) {
  if (lines.empty()) return "";
  std::string text = lines.size() == 1 ? " (line " : " (lines ";
  for (std::size_t at = 0; at < std::min(lines.size(), most_lines_named); ++at)
    text += (at == 0 ? "" : ", ") + std::to_string(lines[at]);
  if (lines.size() > most_lines_named) text += " and " + std::to_string(lines.size() - most_lines_named) + " more";
  return text + ")";
}

}  // namespace

Findings::Findings(const std::vector<Answer>& answers) {
  constexpr std::string_view line = "line-";
  for (const Answer& answer : answers) {
    answers_[answer.topic] = answer.choice;
    if (!answer.topic.starts_with(line)) {
      unused_answers_.insert(answer.topic);
      continue;
    }
    wishes_[read_whole(answer.topic.substr(line.size()), 1, 1'000'000'000, "--answer's line")] = wish_named(answer);
  }
}

void Findings::note(std::string note) {
  if (notes_.size() < most_notes) {
    notes_.push_back(std::move(note));
  } else {
    ++more_notes_;
  }
}

void Findings::note_once(const std::string& kind, std::string note) {
  // These come first, and are never cut off.
  if (kinds_.insert(kind).second) notes_.insert(notes_.begin() + (std::ssize(kinds_) - 1), std::move(note));
}

void Findings::leave_out(int line, const std::string& reason) {
  if (left_out_.size() < most_notes) {
    left_out_.try_emplace(line, reason);
  } else {
    ++more_notes_;
  }
}

std::string Findings::ask(Doubt doubt) {
  if (const std::optional<std::string> answer = answer_to(doubt.topic)) {
    std::string names;
    for (const Choice& choice : doubt.choices) {
      if (choice.name == *answer) return *answer;
      names += (names.empty() ? "" : ", ") + choice.name;
    }
    refuse_value("--answer " + doubt.topic, *answer, "is not one of " + names);
  }
  for (Doubt& known : doubts_) {
    if (known.topic != doubt.topic) continue;
    known.lines.insert(known.lines.end(), doubt.lines.begin(), doubt.lines.end());
    return known.choices.front().name;
  }
  std::string taken = doubt.choices.front().name;
  if (doubts_.size() < most_doubts) doubts_.push_back(std::move(doubt));
  return taken;
}

std::optional<std::string> Findings::answer_to(const std::string& topic) {
  unused_answers_.erase(topic);
  const auto found = answers_.find(topic);
  return found == answers_.end() ? std::nullopt : std::optional(found->second);
}

Findings::Wish Findings::wish_for(int line) const {
  const auto found = wishes_.find(line);
  return found == wishes_.end() ? Wish::none : found->second;
}

void Findings::note_wishes_beyond(int last_line) {
  for (auto wish = wishes_.upper_bound(last_line); wish != wishes_.end(); ++wish) {
    note("the answer to " + in_quotes("line-" + std::to_string(wish->first)) + " is not used: the list has only " +
         count_text(last_line, "line"));
  }
}

std::vector<std::string> Findings::take_notes() {
  for (const std::string& topic : unused_answers_)
    notes_.insert(notes_.begin(),
                  "the answer to " + in_quotes(topic) + " is not used: this list raises no such question");
  for (const auto& [line, reason] : left_out_) note("line " + std::to_string(line) + " is left out: " + reason);
  if (more_notes_ > 0) notes_.push_back("and " + count_text(more_notes_, "more note"));
  return std::move(notes_);
}

std::vector<Doubt> Findings::take_doubts() {
  for (Doubt& doubt : doubts_) {
    std::sort(doubt.lines.begin(), doubt.lines.end());
    doubt.lines.erase(std::unique(doubt.lines.begin(), doubt.lines.end()), doubt.lines.end());
    // Before the question mark.
    doubt.question.insert(doubt.question.size() - 1, lines_text(doubt.lines));
    doubt.lines.resize(std::min(doubt.lines.size(), most_notes));
  }
  return std::move(doubts_);
}

bool ask_whether_cut(const RowQuestion& question, const std::vector<int>& lines, Findings& findings) {
  Doubt doubt{question.topic, question.question, {{"cut", "Cut them"}, {"skip", "Leave them out"}}, lines};
  if (!question.cut_unless_told) std::swap(doubt.choices[0], doubt.choices[1]);
  if (findings.ask(std::move(doubt)) == "cut") return true;
  for (const int line : lines) findings.leave_out(line, question.reason);
  return false;
}

}  // namespace lowline
