#pragma once

#include "core/formats/lists/open_columns.hpp"

namespace lowline {

// Finds the quantity, the material and the label by their cells, where no heading names them.
void find_missing_roles(OpenColumns& open);

}  // namespace lowline
