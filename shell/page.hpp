#pragma once

#include "shell/panels/page_memory.hpp"
#include "shell/state/app.hpp"

namespace lowline::ui {

// Draws one frame's page, between ImGui's NewFrame and Render.
void draw_page(App& app, PageMemory& memory);

}  // namespace lowline::ui
