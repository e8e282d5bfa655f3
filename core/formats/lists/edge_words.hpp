#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/model/job.hpp"

// The words that headings and cells have for edges.
namespace lowline {

enum class EdgeWord : std::uint8_t {
  edge,
  length,
  width,
  left,
  right,
  bottom,
  top,
  front,
  back,
  all,
  band,
  filler,
  other
};

// A word with the number that goes with it: "L2" or "2 long".
struct EdgeTerm {
  EdgeWord word = EdgeWord::other;
  int number_before = -1;
  int number_after = -1;
};

// Letters and digits part, so "EdgeL1" and "1L2W" are two terms each. A number that stands alone has the word `edge`.
std::vector<EdgeTerm> edge_terms(std::string_view text);

// Whether it has a word such as "edge" or "banding".
bool speaks_of_edges(std::string_view text);

// Whether it says "long" or "short", which need not be the same as the length and the width.
bool speaks_of_shape(std::string_view text);

// The edge of the stock that a heading such as "LEFT_TRIM" names.
std::optional<Edge> edge_named_in(std::string_view heading);

}  // namespace lowline
