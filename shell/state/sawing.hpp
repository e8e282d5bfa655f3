#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/formats/view.hpp"
#include "shell/state/shown.hpp"
#include "shell/state/viewer.hpp"

// Going through the cuts of a layout, one at a time.
namespace lowline {

// Begins with the sheet that is shown, unless that is sawn, or else where this layout was left. Each sheet
// remembers its own cut.
void go_to_saw(Viewer& viewer);

// Gives the value for SawPlace::layout.
std::uint32_t layout_checksum(const Layout& layout);
// Makes it a place in this layout. A place in another starts again.
void fit_saw_place(SawPlace& place, const Shown& shown);

// One cut on or back, also from one sheet to the next.
void step_cut(SawPlace& place, const Shown& shown, int by);

// Cuts are made in this layout, on a sheet that is not marked as cut.
bool has_unbooked_cuts(const SawPlace& place, const Shown& shown);
bool is_sawn(const SawPlace& place, const Shown& shown, int sheet);
std::vector<int> sheets_to_saw(const SawPlace& place, const Shown& shown);

// For the end of a sheet: "All parts are cut.", or what is still to do.
std::string what_is_left(const SawPlace& place, const Shown& shown);

}  // namespace lowline
