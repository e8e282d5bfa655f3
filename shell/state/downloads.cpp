#include "shell/state/downloads.hpp"

#include "core/formats/lesson_link.hpp"
#include "shell/state/file_stem.hpp"

namespace lowline {

void save_lesson(Platform& platform, const Lesson& lesson) {
  platform.download(lesson_file(lesson), file_stem(lesson.title, "lesson") + ".lowline");
}

void save_chart(Platform& platform, const Plot& plot) {
  platform.download(plot_svg(plot), file_stem(plot.title, "chart") + ".svg");
}

void export_layout(Viewer& viewer, Screen& screen, const std::string& format, const std::string& ending) {
  viewer.messages.require_no_refused_entry();
  if (!viewer.settled() && format != "job" && format != "list")
    throw InputError("there is no layout to export yet: press Pack first");
  const bool wants_semicolons = ending.ends_with(".csv") && viewer.work.mark() == DecimalMark::comma;
  viewer.platform.export_as(viewer.shown_document(), wants_semicolons ? format + "-semicolon" : format,
                            ending.empty() ? "" : file_stem(viewer.job()->name, "layout") + ending);
  screen.popover = Popover::none;
}

}  // namespace lowline
