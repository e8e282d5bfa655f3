#pragma once

#include <string>

#include "shell/state/app.hpp"

namespace lowline {

void share(App& app);

// `format` is one of render's, or "png" or "print". Throws InputError while there is no layout.
void export_layout(App& app, const std::string& format);

}  // namespace lowline
