#include "core/formats/lists/headings.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {

namespace {

constexpr std::size_t longest_heading = 200;

// Ranks. Each word that a heading has besides its meaning adds 1.
constexpr int rank_of_a_description = 10;
constexpr int rank_of_a_name_or_count = 15;
constexpr int rank_of_an_id = 20;
constexpr int rank_of_a_hash = 30;
constexpr int rank_of_the_stock = 6;
constexpr int rank_of_a_sum = 9;
constexpr int rank_of_a_hint = 3;
constexpr int rank_of_a_finished_size = 2;
// The raw size is the one to cut, and a total count is the one to make.
constexpr int rank_of_a_cutting_size = -8;
constexpr int rank_of_a_total_count = -4;

using Other = HeadingGuess::Other;

std::vector<std::string> split_words(std::string_view words) {
  const std::vector<std::string_view> list = split_at(words, " ");
  return {list.begin(), list.end()};
}

std::string with_camel_case_split(std::string_view heading) {
  std::string text;
  for (const char letter : with_spaced_times_signs(heading)) {
    if (!text.empty() && text.back() >= 'a' && text.back() <= 'z' && letter >= 'A' && letter <= 'Z') text += ' ';
    text += letter;
  }
  return text;
}

// Without its units, and without what it explains in brackets.
std::string heading_words(std::string_view heading, bool keep_brackets) {
  std::string plain;
  int depth = 0;
  for (const char letter : folded(with_camel_case_split(heading))) {
    if (letter == '(' || letter == '[') ++depth;
    plain += depth == 0 || keep_brackets ? letter : ' ';
    if (letter == ')' || letter == ']') depth = std::max(0, depth - 1);
  }
  std::string words = " ";
  for (const std::string& word : split_words(words_of(plain))) {
    if (!unit_of_word(word)) words += word + " ";
  }
  return words;
}

// "L x W", or "Länge x Breite x Dicke".
bool names_several_sides(const std::string& words) {
  for (const char* joined : {" lxw ", " wxh ", " lxb ", " bxh ", " wxl ", " hxw ", " lxwxt ", " lxwxh ", " lxbxh ",
                             " wxhxd ", " txwxl ", " wxd ", " wxdxh ", " bxl ", " lxh ", " lxbxd "}) {
    if (words == joined) return true;
  }
  const std::vector<std::string> list = split_words(words);
  const auto names_a_side = [](const std::string& word) {
    return meanings_of(" " + word + " ").mentions_any({Word::length, Word::width, Word::height, Word::depth});
  };
  return std::count_if(list.begin(), list.end(), names_a_side) >= 2 &&
         (words.find(" x ") != std::string::npos || words.find(" х ") != std::string::npos ||
          words.find(" by ") != std::string::npos);
}

// Such as "Length (mm)" without its brackets, or "Cut L".
std::string without_qualifiers(const std::string& words) {
  std::string rest = " ";
  for (const std::string& word : split_words(words)) {
    const Meanings meanings = meanings_of(" " + word + " ");
    const bool qualifies = meanings.mentions_any({Word::to_cut, Word::finished}) || word == "part" || word == "panel" ||
                           word == "size" || word == "dim";
    if (!qualifies) rest += word + " ";
  }
  return rest;
}

enum class Match : std::uint8_t { whole_words, ends_of_compounds };

HeadingGuess meaning_of(const std::string& words, Match match = Match::whole_words) {
  const Meanings meanings = meanings_of(words);
  const auto has = [&](Word meaning) {
    return match == Match::whole_words ? meanings.mentions(meaning) : ends_a_word(words, meaning);
  };
  const bool summed = meanings.mentions(Word::total);
  const bool negated = meanings.mentions(Word::negation);
  if (meanings.mentions(Word::area)) return {.other = Other::area};
  if (meanings.mentions(Word::not_a_size) || words.starts_with(" kanten")) return {.other = Other::harmless};
  if (has(Word::price)) return {Role::price, summed ? rank_of_a_sum : 0};
  if (has(Word::trim)) return {Role::trim};
  if (names_several_sides(words)) return {Role::size};
  if (has(Word::grain)) return {negated ? Role::may_rotate : Role::grain};
  if (has(Word::rotate)) return {negated ? Role::may_not_rotate : Role::may_rotate};
  for (const auto& [meaning, role] : {std::pair(Word::thickness, Role::thickness),
                                      {Word::width, Role::width},
                                      {Word::length, Role::length},
                                      {Word::height, Role::height},
                                      {Word::depth, Role::depth},
                                      {Word::size, Role::size}}) {
    if (!has(meaning)) continue;
    if (summed) return {.other = Other::harmless};
    const bool of_the_stock = meanings.mentions_any({Word::stock, Word::a_sheet}) && role != Role::thickness;
    return {role, of_the_stock ? rank_of_the_stock : 0};
  }
  if (has(Word::material) && has(Word::kind)) return {Role::kind};
  if (has(Word::quantity))
    return {.role = Role::quantity, .rank = summed ? rank_of_a_total_count : 0, .is_total = summed};
  for (const auto& [meaning, role] : {std::pair(Word::material, Role::material),
                                      {Word::fixed, Role::may_not_rotate},
                                      {Word::enabled, Role::enabled},
                                      {Word::disabled, Role::disabled},
                                      {Word::unit, Role::unit},
                                      {Word::offcut, Role::offcut},
                                      {Word::sets, Role::sets},
                                      {Word::kind, Role::kind}}) {
    if (has(meaning)) return {role};
  }
  if (has(Word::id)) return {.role = Role::label, .rank = rank_of_an_id, .may_count = true};
  if (has(Word::name)) return {Role::label, meanings.means(Word::maybe_quantity) ? rank_of_a_name_or_count : 0};
  if (has(Word::description)) return {.role = Role::label, .rank = rank_of_a_description, .may_count = true};
  return {};
}

Other other_meaning_of(const Meanings& meanings) {
  if (meanings.mentions(Word::colour)) return Other::colour;
  if (meanings.mentions(Word::remark)) return Other::remark;
  return meanings.mentions_any({Word::grouping, Word::harmless_number}) ? Other::harmless : Other::unknown;
}

HeadingGuess guess_of(std::string_view heading) {
  if (heading.empty() || heading.size() > longest_heading) return {};
  if (heading == "#") return {.role = Role::label, .rank = rank_of_a_hash, .may_count = true};
  const std::string words = heading_words(heading, false);
  const std::string all_words = heading_words(heading, true);
  const Meanings meanings = meanings_of(all_words);
  HeadingGuess guess = meaning_of(words);
  // "Size L" and "Cut W" are sides.
  const HeadingGuess bare = meaning_of(without_qualifiers(words));
  if (is_side(bare.role) || bare.role == Role::thickness) guess = bare;
  if (guess.role == Role::ignored && guess.other == Other::unknown &&
      other_meaning_of(meanings_of(words)) == Other::unknown) {
    guess = meaning_of(all_words);
    if (guess.role == Role::ignored && guess.other == Other::unknown)
      guess = meaning_of(words, Match::ends_of_compounds);
    guess.rank += rank_of_a_hint;
  }
  if (guess.other == Other::unknown) guess.other = other_meaning_of(meanings);
  if (guess.role == Role::label && guess.other == Other::harmless) guess.rank += rank_of_a_hash;
  for (const std::string& word : split_words(all_words)) {
    if (!means(" " + word + " ", Word::filler)) ++guess.rank;
  }
  const bool numbers_rows =
      heading.ends_with('#') || heading.ends_with("№") || words.ends_with(" no ") || words.ends_with(" nr ");
  if (guess.role == Role::label && numbers_rows) guess.rank = std::max(guess.rank, rank_of_an_id);
  // "Part No." and "ID" are never counts, though "No." may be.
  if (split_words(words).size() > 1 || numbers_rows != (words == " no " || words == " nr ") || words == " id ")
    guess.may_count = false;
  if (heads_a_cut_size(heading)) guess.rank += rank_of_a_cutting_size;
  if (meanings.mentions(Word::finished) || words.starts_with(" fertig")) guess.rank += rank_of_a_finished_size;
  return guess;
}

// Sides whose headings make sense only as a pair: "L" and "l", "L" and "A", "X" and "Y", "Size 1" and "Size 2".
void find_paired_sides(Columns& columns, const std::vector<HeadingGuess>& guesses) {
  for (std::size_t first = 0; first + 1 < columns.size() && count_sides(columns) < 2; ++first) {
    const std::string one = heading_words(columns[first].heading, false);
    const std::string other = heading_words(columns[first + 1].heading, false);
    const bool letters = one.size() == 3 && other.size() == 3;
    const bool lettered =
        letters && std::string_view("ll la cl xy ab").find(std::string{one[1], other[1]}) != std::string_view::npos;
    const bool sized =
        guesses[first].role == Role::size && guesses[first + 1].role == Role::size && one.size() == other.size();
    if (!lettered && !sized) continue;
    for (Column& column : columns) {
      if (column.role == Role::width || column.role == Role::length) column.role = Role::ignored;
    }
    columns[first].role = lettered && (one == " l " || one == " c ") ? Role::length : Role::width;
    columns[first + 1].role = columns[first].role == Role::length ? Role::width : Role::height;
  }
}

void find_second_meanings(Columns& columns) {
  for (Column& column : columns) {
    if (column.heading.size() > longest_heading) continue;
    const std::string words = heading_words(column.heading, false);
    if (column.role == Role::kind && !has_role(columns, Role::material) && mentions(words, Word::material))
      column.role = Role::material;
    if (column.role == Role::size && count_sides(columns) >= 2) column.role = Role::ignored;
    if (is_side(column.role) && mentions(heading_words(column.heading, true), Word::grain)) guess_as_size(column);
  }
}

}  // namespace

std::optional<std::pair<Unit, int>> unit_in_heading(std::string_view heading) {
  if (heading.size() > longest_heading) return std::nullopt;
  const std::string plain = folded(with_camel_case_split(heading));
  const std::vector<std::string> words = split_words(words_of(plain));
  for (std::size_t at = words.size(); at-- > 0;) {
    // "in" is a unit only at the end: "Länge in mm", "Length in stock".
    const bool preposition = (words[at] == "in" || words[at] == "po") && at + 1 < words.size();
    if (const auto unit = unit_of_word(words[at]); unit && !preposition) return unit;
    for (const std::string_view ending : {"毫米", "厘米", "mm", "cm"}) {
      if (words[at].ends_with(ending)) return unit_of_word(ending);
    }
  }
  if (plain.find('"') != std::string::npos) return std::pair(Unit::inch, 1);
  return std::nullopt;
}

bool heads_a_cut_size(std::string_view heading) {
  if (heading.size() > longest_heading) return false;
  const std::string words = heading_words(heading, false);
  return mentions(heading_words(heading, true), Word::to_cut) || words.starts_with(" zuschnitt") ||
         words.starts_with(" roh");
}

Headings guess_headings(const std::vector<std::string>& cells) {
  Headings headings;
  for (const std::string& cell : cells) {
    Column& column = headings.columns.emplace_back(Column{cell});
    if (const auto unit = unit_in_heading(cell)) std::tie(column.unit, column.multiple) = *unit;
    // "Nombre" is a name in Spanish and a count in French; the cells will tell.
    column.may_be_index = cell.size() <= longest_heading && means(heading_words(cell, false), Word::maybe_quantity);
    headings.guesses.push_back(guess_of(cell));
  }
  return headings;
}

void give_roles(Columns& columns, const std::vector<HeadingGuess>& guesses) {
  std::map<Role, std::size_t> winners;
  for (std::size_t index = 0; index < columns.size(); ++index) {
    const auto [winner, first] = winners.try_emplace(guesses[index].role, index);
    if (guesses[index].rank < guesses[winner->second].rank) winner->second = index;
    // A stock list has a trim for each edge.
    columns[index].role = guesses[index].role == Role::trim ? Role::trim : Role::ignored;
  }
  for (const auto& [role, index] : winners) columns[index].role = role;
  find_paired_sides(columns, guesses);
  find_second_meanings(columns);
}

Columns read_headings(const std::vector<std::string>& cells) {
  Headings headings = guess_headings(cells);
  give_roles(headings.columns, headings.guesses);
  return std::move(headings.columns);
}

HeadingGuess guess_as_size(Column& column) {
  std::string words = " ";
  bool across = false;
  for (const std::string& word : split_words(heading_words(column.heading, true))) {
    const Meanings meanings = meanings_of(" " + word + " ");
    across = across || word == "across" || word == "cross" || word == "against" || word == "quer" || word == "поперек";
    if (!meanings.mentions(Word::grain)) words += word + " ";
  }
  column.grain = across ? GrainRun::across : GrainRun::along;
  const HeadingGuess guess = meaning_of(words);
  return is_side(guess.role) ? guess : HeadingGuess{across ? Role::width : Role::length};
}

}  // namespace lowline
