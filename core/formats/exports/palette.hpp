#pragma once

#include <cstdint>
#include <vector>

#include "core/model/layout.hpp"

namespace lowline {

// A row's usual colour as 0xRRGGBB. The first eight are Paul Tol's "light" scheme, which colour-blind people can tell
// apart. Dark text is legible on all.
std::uint32_t part_colour(int part);

// By row: its colour in this layout, the same in every view and export. It is the usual one, unless the row touches an
// earlier row that has it too.
std::vector<std::uint32_t> part_colours(const Job& job, const Layout& layout);

}  // namespace lowline
