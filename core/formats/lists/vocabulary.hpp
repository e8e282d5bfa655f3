#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lowline {

// What a word in a part list means.
enum class Word : std::uint8_t {
  length,
  width,
  height,
  depth,
  thickness,
  size,
  quantity,
  maybe_quantity,
  name,
  description,
  id,
  material,
  rotate,
  fixed,
  grain,
  enabled,
  disabled,
  kind,
  unit,
  price,
  offcut,
  stock,
  not_a_size,
  to_cut,
  finished,
  negation,
  filler,
  yes,
  no,
  cross_grain,
  total,
  not_a_part,
  sheet_material,
  piece,
};

// Folded text as its words, with a space between and around them.
std::string words_of(std::string_view folded_text);

// Whether the words hold one with this meaning, and whether they are nothing else.
bool mentions(std::string_view words, Word meaning);
bool means(std::string_view words, Word meaning);
// The same for a cell as it was written.
bool cell_means(std::string_view cell, Word meaning);

// As the end of a compound, such as "zuschnittlange".
bool ends_a_word(std::string_view words, Word meaning);

// How many heading words stand in a folded text, which tells a right decoding from a wrong one.
int count_foreign_headings(std::string_view folded_text);

}  // namespace lowline
