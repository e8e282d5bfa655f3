#pragma once

#include <string>

#include "shell/state/app.hpp"

namespace lowline {

void share(App& app);

// `format` is one of render's. With no ending, it is printed. Throws InputError while a layout is needed and missing.
void export_layout(App& app, const std::string& format, const std::string& ending);

}  // namespace lowline
