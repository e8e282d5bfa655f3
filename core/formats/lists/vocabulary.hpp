#pragma once

#include <cstdint>
#include <initializer_list>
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
  remark,
  grouping,
  harmless_number,
  area,
  colour,
  trim,
  kerf,
  sets,
  qualifier,
  furniture,
  connective,
  parts_title,
  supplies,
  fasteners,
  overall,
  a_sheet,
  about,
  along_grain,
  vertical,
  horizontal,
  longer_side,
  shorter_side,
  ditto,
  not_applicable,
  also,
  pair,
  withdrawn,
  in_stock,
};

// Folded text as its words, with a space between and around them.
std::string words_of(std::string_view folded_text);

// All that some words may mean, looked up at once.
struct Meanings {
  // A bit for each Word.
  std::uint64_t of_any = 0;
  std::uint64_t of_all = 0;

  bool mentions(Word meaning) const { return (of_any >> static_cast<unsigned>(meaning) & 1U) != 0; }
  bool means(Word meaning) const { return (of_all >> static_cast<unsigned>(meaning) & 1U) != 0; }
  bool mentions_any(std::initializer_list<Word> meanings) const;
};
Meanings meanings_of(std::string_view words);
// The same for text as it was written. Only its start is looked at.
Meanings meanings_in(std::string_view text);

// Whether the words hold one with this meaning, and whether they are nothing else.
bool mentions(std::string_view words, Word meaning);
bool means(std::string_view words, Word meaning);
// The same for a cell as it was written.
bool cell_means(std::string_view cell, Word meaning);

// 2 for "two", "zwei" and the like; 0 for a word that is no number.
int number_named(std::string_view word);

// As the end of a compound, such as "zuschnittlange".
bool ends_a_word(std::string_view words, Word meaning);

// How many heading words stand in a folded text, which tells a right decoding from a wrong one.
int count_foreign_headings(std::string_view folded_text);

}  // namespace lowline
