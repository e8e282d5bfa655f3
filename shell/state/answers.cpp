#include "shell/state/answers.hpp"

#include <algorithm>
#include <string_view>
#include <utility>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "shell/state/opening.hpp"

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

void remember(App& app) {
  for (const PreviewTable& table : app.list->reading->preview.tables) {
    std::string lines;
    for (const Answer& answer : app.list->options.answers) {
      const std::string topic = lasting_topic(answer.topic, table);
      if (!topic.empty()) lines += topic + "=" + answer.choice + "\n";
    }
    if (!headings_of(table).empty()) app.platform.remember_answers(headings_of(table), lines);
  }
}

void set_answer(ListOptions& options, const Answer& answer) {
  std::erase_if(options.answers, [&](const Answer& it) { return it.topic == answer.topic; });
  options.answers.push_back(answer);
}

// The layout and the user's edits stay as they are.
void set_question(App& app, bool of_stock, const std::string& question) {
  JobSpec job = *app.job();
  (of_stock ? job.stock_question : job.parts_question) = question;
  app.editor.change_job(std::move(job));
}

}  // namespace

const std::vector<Doubt>* open_doubts(const App& app) {
  if (!app.list || !app.list->reading || app.list->lineage != app.work.lineage()) return nullptr;
  const std::vector<Doubt>& doubts = app.list->reading->doubts;
  const std::string& question = app.list->options.stock ? app.job()->stock_question : app.job()->parts_question;
  return !doubts.empty() && doubts[0].question == question ? &doubts : nullptr;
}

void give_answer(App& app, const Answer& answer) {
  ListSource& source = *app.list;
  set_answer(source.options, answer);
  source.first_column = -1;
  remember(app);
  std::vector<Doubt>& doubts = source.reading->doubts;
  const auto confirms = [&](const Doubt& it) {
    return it.topic == answer.topic && it.choices[0].name == answer.choice;
  };
  if (open_doubts(app) == nullptr || std::erase_if(doubts, confirms) == 0) return read_again(app);
  set_question(app, source.options.stock, doubts.empty() ? "" : doubts[0].question);
}

void give_role(App& app, int table, int column, Role role) {
  const PreviewTable& shown = app.list->reading->preview.tables[table];
  const int other = role == Role::ignored || role == Role::trim ? -1 : index_of(shown.columns, role);
  const auto answer = [&](int index, Role its_role) {
    return Answer{column_topic(index, shown.topic_suffix), name_of(its_role)};
  };
  if (other >= 0 && other != column) set_answer(app.list->options, answer(other, shown.columns[column].role));
  const int first_column = app.list->first_column;
  give_answer(app, answer(column, role));
  app.list->first_column = first_column;
}

void forget_answers(App& app) {
  app.list->options.answers.clear();
  app.list->uses_remembered_answers = false;
  remember(app);
  read_again(app);
}

void mark_as_checked(App& app) { set_question(app, app.job()->parts_question.empty(), ""); }

bool recall_answers(App& app, const ListReading& reading) {
  std::vector<Answer>& answers = app.list->options.answers;
  for (const PreviewTable& table : reading.preview.tables) {
    const std::string lines = headings_of(table).empty() ? "" : app.platform.recall_answers(headings_of(table));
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
  app.list->uses_remembered_answers = !answers.empty();
  return !answers.empty();
}

}  // namespace lowline
