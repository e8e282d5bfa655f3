#include "shell/state/lessons.hpp"

#include <algorithm>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "core/formats/lists/fold.hpp"
#include "shell/state/assets.hpp"
#include "shell/state/examples.hpp"

namespace lowline {

namespace {

// A lesson's file has a paragraph for the lesson and one for each slide, with a line "name: value" for each field.
std::string field_of(std::string_view paragraph, const std::string& name) {
  const std::string text = "\n" + std::string(paragraph);
  const std::size_t line = text.find("\n" + name + ": ");
  if (line == std::string::npos) return "";
  const std::size_t start = line + name.size() + 3;
  return text.substr(start, text.find('\n', start) - start);
}

int number_of(std::string_view paragraph, const std::string& name) {
  return std::stoi("0" + field_of(paragraph, name));
}

// The first name is the default.
template <class Choice>
Choice choice_of(std::string_view paragraph, const std::string& name, std::span<const std::string_view> names) {
  const std::string value = field_of(paragraph, name);
  const auto found = value.empty() ? names.begin() : std::find(names.begin(), names.end(), value);
  if (found == names.end()) throw std::logic_error("a lesson has an unknown " + name);
  return static_cast<Choice>(found - names.begin());
}

// What a Scene cannot say goes into the document's View.
void read_view(std::string_view paragraph, Slide& slide) {
  View view = view_of(slide);
  if (!field_of(paragraph, "shows").empty()) view.run_view = choice_of<RunView>(paragraph, "shows", run_view_names);
  view.moments_left = number_of(paragraph, "moments left");
  view.calls_landings = field_of(paragraph, "calling") == "yes";
  if (slide.scene == Scene::compare) {
    view.comparison.effort = choice_of<Effort>(paragraph, "at equal", effort_names);
    view.comparison.runs = number_of(paragraph, "runs");
  }
  if (view != view_of(slide)) slide.document.view = std::move(view);
}

Slide read_slide(std::string_view paragraph, const Job& job) {
  Slide slide{{job},
              choice_of<Scene>(paragraph, "view", scene_names),
              number_of(paragraph, "rank"),
              number_of(paragraph, "moment"),
              field_of(paragraph, "text"),
              field_of(paragraph, "question"),
              field_of(paragraph, "answer")};
  slide.document.settings.variant = choice_of<Variant>(paragraph, "method", variant_names);
  for (std::size_t variant = 0; variant < variant_names.size(); ++variant)
    slide.methods |= field_of(paragraph, "ticked").find(variant_names[variant]) != std::string::npos ? 1 << variant : 0;
  if (slide.scene < Scene::pack) slide.document.generation = number_of(paragraph, "generation");
  const std::string choices = field_of(paragraph, "choices");
  for (const std::string_view choice : split_at(choices, "|")) {
    if (!trimmed(choice).empty()) slide.choices.emplace_back(trimmed(choice));
  }
  slide.asks_for_number = field_of(paragraph, "number") == "yes";
  read_view(paragraph, slide);
  return slide;
}

Lesson read_lesson(std::string_view file) {
  Lesson lesson{field_of(file, "title")};
  const Job job(example_job(field_of(file, "example")));
  for (std::size_t start = file.find("\n\n"); start != std::string_view::npos;) {
    const std::size_t end = file.find("\n\n", start + 2);
    lesson.slides.push_back(read_slide(file.substr(start, end - start), job));
    start = end;
  }
  return lesson;
}

}  // namespace

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all = [] {
    std::vector<Lesson> read;
    while (true) {
      const std::string_view file = asset("lessons/" + std::to_string(read.size()) + ".txt");
      if (file.empty()) return read;
      read.push_back(read_lesson(file));
    }
  }();
  return all;
}

}  // namespace lowline
