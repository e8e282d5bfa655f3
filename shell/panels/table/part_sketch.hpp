#pragma once

#include "core/model/job.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// The largest rectangle of about the part's shape in the middle of the room, with its width across.
Rect sketch_of(const Part& part, Rect room);
// A bar along the outside of one edge.
Rect beside(Rect sketch, Edge edge, float thickness);
// The part as an icon, with thick lines for its bands.
void draw_edges_icon(const Part& part, Rect room);

}  // namespace lowline::ui
