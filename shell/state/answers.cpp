#include "shell/state/answers.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {
namespace {

// Empty for a table without headings, which has nothing to be known by.
std::string headings_of(const PreviewTable& table) {
  std::string headings;
  for (const Column& column : table.columns) headings += folded(column.heading) + "|";
  return headings.find_first_not_of('|') == std::string::npos ? "" : headings;
}

// The topic as it would be if this table were a list's first; empty unless it holds for any list with these headings.
std::string lasting_topic(std::string_view topic, const PreviewTable& table) {
  if (topic == "grain-vertical" || topic == "grain-length") return std::string(topic);
  const std::size_t suffix = std::min(topic.size(), topic.find("-of-"));
  return topic.starts_with("column") && topic.substr(suffix) == table.topic_suffix
             ? std::string(topic.substr(0, suffix))
             : "";
}

}  // namespace

void RememberedAnswers::read() {
  store_.read(std::string(key_prefix), Store::Depth::heads, [this](const std::vector<StoredRecord>& records, bool) {
    lines_.clear();
    for (const StoredRecord& record : records) lines_[record.key] = record.head.text();
  });
}

void RememberedAnswers::remember(const ListReading& reading, const std::vector<Answer>& answers) {
  for (const PreviewTable& table : reading.preview.tables) {
    std::string lines;
    for (const Answer& answer : answers) {
      const std::string topic = lasting_topic(answer.topic, table);
      if (!topic.empty()) lines += topic + "=" + answer.choice + "\n";
    }
    if (headings_of(table).empty()) continue;
    const std::string key = key_of(headings_of(table));
    if (std::exchange(lines_[key], lines) != lines) store_.overwrite(key, lines);
  }
}

std::vector<Answer> RememberedAnswers::recall(const ListReading& reading) {
  std::vector<Answer> answers;
  for (const PreviewTable& table : reading.preview.tables) {
    const std::string lines = headings_of(table).empty() ? "" : lines_[key_of(headings_of(table))];
    for (const std::string_view line : split_at(lines, "\n")) {
      const std::string topic(line.substr(0, line.find('=')));
      const bool of_columns = topic.starts_with("column");
      const bool is_asked =
          std::any_of(reading.doubts.begin(), reading.doubts.end(), [&](const Doubt& it) { return it.topic == topic; });
      if (of_columns || is_asked)
        answers.push_back(
            {of_columns ? topic + table.topic_suffix : topic, std::string(line.substr(line.find('=') + 1))});
    }
  }
  return answers;
}

}  // namespace lowline
