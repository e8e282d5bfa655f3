#pragma once

#include "shell/state/app.hpp"

// Going through the cuts of a layout, one at a time.
namespace lowline {

// Begins with the sheet that is shown, or else where this plan was left, or with the first.
void go_to_saw(App& app);

// After a reload, a tab that was at the saw goes back there. `keep_sawing` notes whether it is.
void keep_sawing(Platform& platform, bool at_saw);
void resume_sawing(App& app);

// One cut on or back, also from one sheet to the next. After the last cut of all, `cuts_made` is one too many.
void step_cut(App& app, int by);
bool all_is_cut(const App& app);

}  // namespace lowline
