#include "core/formats/lists/cells.hpp"

#include <algorithm>
#include <array>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {
namespace {

// More than this beside a size makes the cell a sentence.
constexpr std::size_t most_bytes_beside = 40;

constexpr std::array<std::string_view, 12> months{
    " jan janv ene gen ", " feb fev fevr ", " mar mrz mars ", " apr avr abr ",     " may mai mag ", " jun juin giu ",
    " jul juil lug ",     " aug aout ago ", " sep sept set ", " oct okt ott out ", " nov ",         " dec dez dic "};

// The day and the month, in either order.
std::vector<int> day_and_month(std::string_view cell) {
  const std::string plain = folded(cell);
  const std::vector<std::string_view> fields = split_at(plain, " -/.");
  std::vector<int> numbers;
  bool is_date = fields.size() >= 3;
  for (const std::string_view field : fields) {
    const std::string padded = " " + std::string(field) + " ";
    const auto month = std::find_if(months.begin(), months.end(), [&](auto it) { return it.find(padded) != it.npos; });
    const bool digits = std::all_of(field.begin(), field.end(), is_digit);
    if (month != months.end()) numbers.push_back(static_cast<int>(month - months.begin()) + 1);
    if (digits && field.size() <= 2) numbers.push_back(std::stoi(std::string(field)));
    if (!digits && month == months.end() && field != "date") return {};
    is_date = is_date || month != months.end();
  }
  if (!is_date || numbers.size() < 2) return {};
  return {numbers[0], numbers[1]};
}

}  // namespace

bool is_number(std::string_view cell) { return parse_measure(cell, DecimalMark::unknown).has_value(); }

bool holds_sizes(std::string_view cell) {
  if (cell.size() < 3 || cell.size() > 4 * most_bytes_beside || !has_digit(cell)) return false;
  const std::optional<SizeText> found = find_sizes(cell, true);
  return found && found->before.size() + found->after.size() <= most_bytes_beside;
}

bool has_sizes(const std::vector<std::string>& cells) {
  int numbers = 0;
  for (const std::string& cell : cells) {
    numbers += is_number(cell) ? 1 : sizes_in_cell(cell) ? 2 : 0;
    if (numbers >= 2) return true;
  }
  return false;
}

bool is_blank(std::string_view cell) {
  if (cell.empty()) return true;
  if (cell.size() > 12 || is_digit(cell[0])) return false;
  const std::string plain = folded(cell);
  return plain.find_first_not_of("-/ ") == std::string::npos || cell_means(plain, Word::not_applicable);
}

bool shows_an_error(std::string_view cell) {
  if (cell.starts_with("Err:")) return true;
  if (cell.size() < 3 || cell.size() > 24 || cell[0] != '#') return false;
  const bool shouts = cell.ends_with('!') || cell.ends_with('?');
  const bool not_available = cell == "#N/A" || cell == "#NV" || cell == "#N/D" || cell == "#N/B" || cell == "#Н/Д";
  return shouts || not_available || cell.find_first_not_of('#') == std::string_view::npos;
}

bool attempts_a_number(std::string_view cell) { return has_digit(cell) || is_number(cell) || shows_an_error(cell); }

bool is_ditto(std::string_view cell) {
  if (cell.empty() || cell.size() > 14 || is_digit(cell[0])) return false;
  const std::string plain = folded(cell);
  return plain == "\"" || plain == "''" || plain == "-\"-" || plain == "-//-" || plain == "^" ||
         cell_means(plain, Word::ditto);
}

std::optional<DressedLength> undress_length(std::string_view cell) {
  const std::vector<LengthText> lengths = find_lengths(cell);
  if (lengths.empty() || cell.size() > 2 * most_bytes_beside || find_sizes(cell)) return std::nullopt;
  const LengthText& first = lengths[0];
  const std::string_view before = trimmed(cell.substr(0, first.begin));
  const std::string_view after = trimmed(cell.substr(first.end));
  if (!before.empty() && before != "~" && before != "≈" && !cell_means(before, Word::about)) return std::nullopt;
  // What is joined to the digits may be a slip, as in "45O", or a range.
  const bool set_off = after.empty() || after.starts_with('(') || after.starts_with('[') || after.starts_with('*') ||
                       after.starts_with("/ ") || after.starts_with(", ");
  const bool word_follows = cell.substr(first.end).starts_with(' ') && !has_digit(after);
  const bool side_follows =
      meanings_in(after).mentions_any({Word::length, Word::width, Word::height, Word::depth, Word::thickness});
  if (!set_off && !word_follows && !(side_follows && !has_digit(after))) return std::nullopt;
  const bool rival = lengths.size() > 1 && !is_same_in_other_unit(first.measure, lengths[1].measure);
  // A word that is not known may be a unit.
  const bool other_words =
      word_follows && !set_off && !side_follows && !cell_means(after, Word::piece) && !cell_means(after, Word::about);
  const bool unknown_word = other_words && !first.has_unit();
  return DressedLength{std::string(cell.substr(first.begin, first.end - first.begin)), rival || unknown_word,
                       other_words};
}

std::optional<std::string> fraction_behind_date(std::string_view cell) {
  const std::vector<int> numbers = cell.size() <= 20 ? day_and_month(cell) : std::vector<int>();
  if (numbers.empty()) return std::nullopt;
  const auto [above, below] = std::minmax(numbers[0], numbers[1]);
  return std::to_string(above) + "/" + std::to_string(below);
}

}  // namespace lowline
