#pragma once

#include <memory>

#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/state/shown.hpp"

namespace lowline::ui {

// Draws a crowded sheet from a texture, while its pieces are too small to make out. Returns whether it did.
bool draw_raster(const std::shared_ptr<const Shown>& shown, int index, const Projection& projection);

// After the loss of all textures.
void forget_rasters();

}  // namespace lowline::ui
