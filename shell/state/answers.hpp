#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/lists/read_list.hpp"
#include "shell/state/storage/store.hpp"

namespace lowline {

// Answers about a table's headings hold for the next list with the same headings.
class RememberedAnswers {
 public:
  static constexpr std::string_view key_prefix = "answers/";
  // The headings are folded, and each is followed by a bar.
  static std::string key_of(const std::string& headings) { return std::string(key_prefix) + fingerprint(headings); }

  explicit RememberedAnswers(Store& store) : store_(store) {}

  void read();
  void remember(const ListReading& reading, const std::vector<Answer>& answers);
  std::vector<Answer> recall(const ListReading& reading);

 private:
  Store& store_;
  // By key: a line "topic=choice" for each answer.
  std::map<std::string, std::string> lines_;
};

}  // namespace lowline
