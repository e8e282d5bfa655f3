#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/formats/lists/doubt.hpp"

namespace lowline {

// What a reading has to tell besides the job: notes, rows that were left out, and doubts. It knows the user's answers,
// so each stage asks where it is unsure, and goes on with what comes back.
class Findings {
 public:
  enum class Wish : std::uint8_t { none, part, stock, skip };

  // Throws InputError.
  explicit Findings(const std::vector<Answer>& answers = {});

  void note(std::string note);
  // Only the first of its kind is kept.
  void note_once(const std::string& kind, std::string note);
  void leave_out(int line, const std::string& reason);

  // Returns the name of the user's choice, or else of the first, and then keeps the doubt. Doubts of one topic become
  // one. Throws InputError for an answer that is none of the choices.
  std::string ask(Doubt doubt);
  std::optional<std::string> answer_to(const std::string& topic);
  // What the user has said of this one line.
  Wish wish_for(int line) const;
  void note_wishes_beyond(int last_line);

  std::vector<std::string> take_notes();
  std::vector<Doubt> take_doubts();
  // By line.
  const std::map<int, std::string>& left_out() const { return left_out_; }

 private:
  std::map<std::string, std::string> answers_;
  std::set<std::string> unused_answers_;
  std::map<int, Wish> wishes_;
  std::vector<Doubt> doubts_;
  std::vector<std::string> notes_;
  std::set<std::string> kinds_;
  std::map<int, std::string> left_out_;
  int more_notes_ = 0;
};

// A doubt about whether some rows are parts to cut.
struct RowQuestion {
  std::string topic;
  std::string question;
  // Why they are left out, if they are.
  std::string reason;
  bool cut_unless_told = true;
};

// Returns whether they are cut.
bool ask_whether_cut(const RowQuestion& question, const std::vector<int>& lines, Findings& findings);

// Asks once about all rows that are in question, but for those that the user has spoken of, and acts on the answer.
template <class Row, class Test>
void ask_about_rows(std::vector<Row>& rows, const Test& in_question, const RowQuestion& question, Findings& findings) {
  const auto is_open = [&](const Row& row) {
    return in_question(row) && findings.wish_for(row.line) == Findings::Wish::none;
  };
  std::vector<int> lines;
  for (const Row& row : rows) {
    if (is_open(row)) lines.push_back(row.line);
  }
  if (!lines.empty() && !ask_whether_cut(question, lines, findings)) std::erase_if(rows, is_open);
}

}  // namespace lowline
