#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/model/job.hpp"
#include "shell/ui/geometry.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

// A wide page has a workspace's columns side by side. A narrow one shows one at a time, over a bar of tabs.
bool is_wide_page();

// Cuts it off the left or the right.
Rect side_panel(Rect& room, float width, Edge edge);

inline float bottom_bar_height() { return control_height() + 12; }
std::optional<int> bottom_bar(Rect bar, const char* name, const std::vector<std::string>& names, int index);

// `controls` cuts its rows off the top and the bottom, and the drawing has the rest. On a phone that is held sideways
// that would be nothing, so the controls stand beside it, and scroll if they have less than `least_height`.
void controls_and_drawing(Rect rect, const std::function<void(Rect&)>& controls,
                          const std::function<void(Rect)>& drawing, float least_height);

}  // namespace lowline::ui
