#include "shell/state/lessons.hpp"

#include <map>
#include <string_view>

#include "shell/state/assets.hpp"

namespace lowline {

namespace {

// A lesson's file has a line "name: value" for each field.
std::string field_of(std::string_view file, const std::string& name) {
  const std::string text = "\n" + std::string(file);
  const std::size_t line = text.find("\n" + name + ": ");
  if (line == std::string::npos) return "";
  const std::size_t start = line + name.size() + 3;
  return text.substr(start, text.find('\n', start) - start);
}

Lesson read_lesson(std::string_view file) {
  Lesson lesson{field_of(file, "title"), field_of(file, "text"), field_of(file, "question"), field_of(file, "answer"),
                field_of(file, "example")};
  const std::map<std::string, View> views{
      {"population", View::population}, {"placing", View::placing}, {"charts", View::charts}};
  const std::string view = field_of(file, "view");
  if (view == "compare") lesson.mode = Mode::compare;
  if (views.contains(view)) lesson.view = views.at(view);
  lesson.generation = std::stoi("0" + field_of(file, "generation"));
  return lesson;
}

}  // namespace

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all = [] {
    std::vector<Lesson> read;
    while (true) {
      const std::string_view file = asset("lessons/" + std::to_string(read.size() + 1) + ".txt");
      if (file.empty()) return read;
      read.push_back(read_lesson(file));
    }
  }();
  return all;
}

}  // namespace lowline
