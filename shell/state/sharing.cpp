#include "shell/state/sharing.hpp"

#include <optional>
#include <string_view>

#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "core/model/input_error.hpp"
#include "shell/state/file_stem.hpp"

namespace lowline {

namespace {

void share_fragment(App& app, const std::string& fragment) {
  // Browsers refuse much longer addresses.
  constexpr std::size_t longest_link = 500'000;
  app.screen.shared = {};
  if (fragment.size() > longest_link) return;
  app.screen.shared.link = "#" + fragment;
  app.platform.share(fragment);
  app.navigation.put_in_address(fragment);
}

}  // namespace

void share(App& app) {
  app.messages.require_no_refused_entry();
  // The link is of this moment, so the page should not move on from it.
  app.viewer.packing.stop();
  if (app.viewer.playback.playing()) app.viewer.pause();
  app.screen.shared_lesson = app.classroom.lesson ? std::optional(app.classroom.lesson->lesson) : std::nullopt;
  share_fragment(app,
                 app.classroom.lesson ? app.classroom.lesson->fragment : link_fragment(app.viewer.shown_document()));
}

void share_draft(App& app) {
  app.messages.require_no_refused_entry();
  app.screen.shared_lesson = app.lesson_draft.lesson();
  share_fragment(app, lesson_fragment(app.lesson_draft.lesson()));
  app.screen.popover = Popover::share;
}

void save_lesson(Platform& platform, const Lesson& lesson) {
  platform.download(lesson_file(lesson), file_stem(lesson.title, "lesson") + ".lowline");
}

void save_chart(Platform& platform, const Plot& plot) {
  platform.download(plot_svg(plot), file_stem(plot.title, "chart") + ".svg");
}

void export_layout(App& app, const std::string& format, const std::string& ending) {
  app.messages.require_no_refused_entry();
  if (!app.viewer.settled() && format != "job" && format != "list")
    throw InputError("there is no layout to export yet: press Pack first");
  const bool wants_semicolons = ending.ends_with(".csv") && app.work.mark() == DecimalMark::comma;
  app.platform.export_as(app.viewer.shown_document(), wants_semicolons ? format + "-semicolon" : format,
                         ending.empty() ? "" : file_stem(app.job()->name, "layout") + ending);
  app.screen.popover = Popover::none;
}

}  // namespace lowline
