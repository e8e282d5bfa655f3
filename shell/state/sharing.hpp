#pragma once

#include <string>

#include "core/experiments/plot.hpp"
#include "shell/state/app.hpp"

namespace lowline {

void share(App& app);
void share_draft(App& app);
void save_lesson(Platform& platform, const Lesson& lesson);
void save_chart(Platform& platform, const Plot& plot);

// `format` is one of render's. With no ending, it is printed. Throws InputError while a layout is needed and missing.
void export_layout(App& app, const std::string& format, const std::string& ending);

}  // namespace lowline
