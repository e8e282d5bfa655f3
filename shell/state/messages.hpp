#pragma once

#include <map>
#include <string>
#include <utility>

namespace lowline {

// What the page has to tell the user.
struct Messages {
  // Why something was refused or failed. It stays until it is dismissed or put right.
  std::string alert;
  // What a change has cost the user. It stays through further work, until it is dismissed or undone.
  std::string loss;
  // A question that the user has put off. It stays open, and the status says so.
  std::string question_put_off;
  // Passing news.
  std::string notice;

  struct Rejected {
    std::string text;
    std::string reason;
  };
  // By field: an entry that was refused, and stays there to be corrected.
  std::map<std::string, Rejected> rejected;
  // How Lowline itself has failed. It stays through edits and new jobs until it is dismissed.
  std::string failure;

  // One is shown at a time: a refusal, then a loss, then a failure.
  std::string& alert_shown() { return !alert.empty() ? alert : !loss.empty() ? loss : failure; }
  void clear() { *this = {.failure = std::move(failure)}; }
};

}  // namespace lowline
