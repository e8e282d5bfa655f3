#pragma once

#include <vector>

#include "core/model/layout.hpp"

namespace lowline {

// By row: the number that the genes have for its first piece, from 0, or -1 if none of its pieces can be placed. Its
// other pieces follow that one.
std::vector<int> first_piece_numbers(const Job& job);

// By sheet and placement, for a layout that comes with no genes. The pieces of a row are numbered as they come.
std::vector<std::vector<int>> piece_numbers(const Job& job, const Layout& layout);

}  // namespace lowline
