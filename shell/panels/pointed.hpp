#pragma once

#include <optional>

#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// What the pointer is over, so that the same thing lights up in every panel. It lags by a frame.
struct Pointed {
  int part = -1;
  // A piece's number in the chromosomes, from 0.
  int piece = -1;
};

inline Pointed pointed;
inline Pointed pointed_next;

// Where the gene that is being placed was last drawn. The piece that travels from there takes it.
inline std::optional<Rect> gene_in_hand;

}  // namespace lowline::ui
