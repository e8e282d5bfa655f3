#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "shell/panels/dialogs/choice.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/examples.hpp"

#include "shell/state/opening.hpp"
#include "shell/state/teaching.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

void choose_job(Classroom& classroom, JobSpec job) {
  open_job(classroom.viewer.work, std::move(job));
  classroom.screen.popover = Popover::none;
}

}  // namespace

void gallery(Classroom& classroom, Rect& column) {
  Recipe& recipe = classroom.screen.recipe;
  for (const Example& example : examples()) {
    if (choice(column, {std::string(example.id), example.title}, example.about, true))
      later([&classroom, id = example.id] { choose_job(classroom, example_job(id)); });
  }
  column.cut_top(gap);
  heading(column, "For a class");
  if (choice(column, "Make this job a puzzle", "to send to a class")) later([&classroom] { open_puzzle(classroom); });
  if (choice(column, "Class board", "what students have sent"))
    later([&classroom] { classroom.screen.popover = Popover::board; });
  if (choice(column, "Make your own lesson", "")) later([&classroom] { classroom.screen.popover = Popover::lesson; });
  column.cut_top(gap);
  heading(column, "Make a job");
  const std::vector<std::string> kinds{"Random sizes", "Cut from a square (optimum known)"};
  if (const auto kind =
          select(form_row(column, "Kind", 260), "Kind of job", kinds, recipe.cut_from_rectangle ? 1 : 0)) {
    recipe.cut_from_rectangle = *kind == 1;
  }
  whole_entry(column, "Pieces", recipe.pieces, 1, 100'000,
              [&recipe](std::int64_t value) { recipe.pieces = static_cast<int>(value); });
  whole_entry(column, "Seed of the job", recipe.seed, 0, std::numeric_limits<std::uint32_t>::max(),
              [&recipe](std::int64_t value) { recipe.seed = static_cast<std::uint32_t>(value); });
  if (button(column.cut_top(control_height(), gap), "Generate"))
    later([&classroom] { choose_job(classroom, classroom.screen.recipe.job()); });
}

}  // namespace lowline::ui
