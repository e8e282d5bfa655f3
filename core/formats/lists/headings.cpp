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

std::vector<std::string> split_words(std::string_view words) {
  std::vector<std::string> list;
  for (std::size_t start = 1; start < words.size();) {
    const std::size_t end = words.find(' ', start);
    list.emplace_back(words.substr(start, end - start));
    start = end + 1;
  }
  return list;
}

std::string with_camel_case_split(std::string_view heading) {
  std::string text;
  for (const char letter : heading) {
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
  for (const char* joined :
       {" lxw ", " wxh ", " lxb ", " bxh ", " wxl ", " hxw ", " lxwxt ", " lxwxh ", " lxbxh ", " wxhxd "}) {
    if (words == joined) return true;
  }
  const std::vector<std::string> list = split_words(words);
  const auto is_side = [](const std::string& word) {
    return means(" " + word + " ", Word::length) || means(" " + word + " ", Word::width) ||
           means(" " + word + " ", Word::height);
  };
  return std::count_if(list.begin(), list.end(), is_side) >= 2 &&
         (words.find(" x ") != std::string::npos || words.find(" х ") != std::string::npos);
}

struct Candidate {
  Role role = Role::ignored;
  // The lower, the likelier.
  int doubt = 0;
};

Candidate meaning_of(const std::string& words, bool (*holds)(std::string_view, Word)) {
  const auto has = [&](Word meaning) { return holds(words, meaning); };
  if (mentions(words, Word::not_a_size) || words.starts_with(" kanten")) return {};
  if (has(Word::price)) return {Role::price, mentions(words, Word::total) ? 9 : 0};
  if (has(Word::grain)) return {mentions(words, Word::negation) ? Role::may_rotate : Role::grain};
  if (has(Word::rotate)) return {mentions(words, Word::negation) ? Role::may_not_rotate : Role::may_rotate};
  if (names_several_sides(words)) return {Role::size};
  const bool summed = mentions(words, Word::total);
  for (const auto& [meaning, role] : {std::pair(Word::thickness, Role::thickness),
                                      {Word::width, Role::width},
                                      {Word::length, Role::length},
                                      {Word::height, Role::height},
                                      {Word::depth, Role::depth},
                                      {Word::size, Role::size}}) {
    if (has(meaning)) return summed ? Candidate{} : Candidate{role, mentions(words, Word::stock) ? 6 : 0};
  }
  if (has(Word::material) && has(Word::kind)) return {Role::kind};
  for (const auto& [meaning, role] : {std::pair(Word::quantity, Role::quantity),
                                      {Word::material, Role::material},
                                      {Word::fixed, Role::may_not_rotate},
                                      {Word::enabled, Role::enabled},
                                      {Word::disabled, Role::disabled},
                                      {Word::unit, Role::unit},
                                      {Word::offcut, Role::offcut},
                                      {Word::kind, Role::kind}}) {
    if (has(meaning)) return {role};
  }
  if (has(Word::id)) return {Role::label, 20};
  if (has(Word::name)) return {Role::label, means(words, Word::maybe_quantity) ? 15 : 0};
  return has(Word::description) ? Candidate{Role::label, 10} : Candidate{};
}

Candidate candidate_of(std::string_view heading) {
  if (heading.size() > longest_heading) return {};
  if (heading == "#") return {Role::label, 30};
  const std::string words = heading_words(heading, false);
  const std::string all_words = heading_words(heading, true);
  Candidate candidate = meaning_of(words, mentions);
  if (candidate.role == Role::ignored && !mentions(words, Word::not_a_size)) {
    candidate = meaning_of(all_words, mentions);
    if (candidate.role == Role::ignored) candidate = meaning_of(words, ends_a_word);
    candidate.doubt += 3;
  }
  for (const std::string& word : split_words(all_words)) {
    if (!means(" " + word + " ", Word::filler)) ++candidate.doubt;
  }
  const bool numbers_rows =
      heading.ends_with('#') || heading.ends_with("№") || words.ends_with(" no ") || words.ends_with(" nr ");
  if (candidate.role == Role::label && numbers_rows) candidate.doubt = std::max(candidate.doubt, 20);
  // The raw size is the one to cut.
  if (mentions(all_words, Word::to_cut) || words.starts_with(" zuschnitt") || words.starts_with(" roh"))
    candidate.doubt -= 8;
  if (mentions(all_words, Word::finished) || words.starts_with(" fertig")) candidate.doubt += 2;
  return candidate;
}

// Sides whose headings make sense only as a pair: "L" and "l", "L" and "A", "X" and "Y", "Size 1" and "Size 2".
void find_paired_sides(Columns& columns, const std::vector<Candidate>& candidates) {
  for (std::size_t first = 0; first + 1 < columns.size() && count_sides(columns) < 2; ++first) {
    const std::string one = heading_words(columns[first].heading, false);
    const std::string other = heading_words(columns[first + 1].heading, false);
    const bool letters = one.size() == 3 && other.size() == 3;
    const bool lettered =
        letters && std::string_view("ll la cl xy ab").find(std::string{one[1], other[1]}) != std::string_view::npos;
    const bool sized =
        candidates[first].role == Role::size && candidates[first + 1].role == Role::size && one.size() == other.size();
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
    // "Nombre" is a name in Spanish and a count in French; the cells will tell.
    if (!has_role(columns, Role::quantity) && means(words, Word::maybe_quantity)) column.may_be_index = true;
    if (column.role == Role::kind && !has_role(columns, Role::material) && mentions(words, Word::material))
      column.role = Role::material;
    if (column.role == Role::size && count_sides(columns) >= 2) column.role = Role::ignored;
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

Columns read_headings(const std::vector<std::string>& cells) {
  Columns columns;
  std::vector<Candidate> candidates;
  std::map<Role, std::size_t> winners;
  for (const std::string& cell : cells) {
    Column& column = columns.emplace_back(Column{cell});
    if (const auto unit = unit_in_heading(cell)) std::tie(column.unit, column.multiple) = *unit;
    const Candidate candidate = candidates.emplace_back(candidate_of(cell));
    const auto [winner, first] = winners.try_emplace(candidate.role, columns.size() - 1);
    if (candidate.doubt < candidates[winner->second].doubt) winner->second = columns.size() - 1;
  }
  for (const auto& [role, index] : winners) columns[index].role = role;
  find_paired_sides(columns, candidates);
  find_second_meanings(columns);
  return columns;
}

}  // namespace lowline
