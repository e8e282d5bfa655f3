#pragma once

#include "shell/state/shown.hpp"

namespace lowline::ui {

// The placed pieces, for screen readers. `only` is one group of sheets, or -1 for all.
void mirror_as_table(const Shown& shown, int only);

}  // namespace lowline::ui
