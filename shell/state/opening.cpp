#include "shell/state/opening.hpp"

#include <optional>

#include "core/formats/link.hpp"
#include "core/formats/lists/measure.hpp"
#include "shell/state/examples.hpp"
#include "shell/state/lessons.hpp"

namespace lowline {

void open_input(App& app, std::string_view bytes, const std::string& /*name*/) {
  if (looks_like_link(bytes)) {
    app.load(open_link(bytes));
  } else {
    app.platform.read_list(bytes);
  }
}

void open_address(App& app, const std::string& fragment) {
  constexpr std::string_view lesson = "lesson=";
  if (fragment.starts_with(lesson)) {
    open_lesson(app,
                read_whole(fragment.substr(lesson.size()), 1, static_cast<int>(lessons().size()), "the link's lesson"));
  } else if (!fragment.empty()) {
    app.load(open_link(fragment));
  }
}

void open_list(App& app, ListReading reading) {
  JobSpec job = *app.job();
  job.name = reading.job.name;
  job.unit = reading.job.unit;
  job.notation = reading.job.notation;
  job.parts = std::move(reading.job.parts);
  app.load({Job(std::move(job)), std::nullopt, app.document().settings});
  if (!reading.notes.empty()) app.messages.notice = reading.notes.front();
}

void open_job(App& app, JobSpec job) {
  app.load({Job(std::move(job)), std::nullopt, app.document().settings});
  app.screen.popover = Popover::none;
  app.screen.column = Column::layout;
}

void open_lesson(App& app, int number) {
  const Lesson& lesson = lessons()[number - 1];
  app.load({Job(example_job(lesson.example))});
  app.evolve([&](Playback& playback) { playback.seek(lesson.generation); });
  app.screen = {lesson.mode, lesson.view, Column::layout, Popover::none, app.screen.presenting, number};
}

}  // namespace lowline
