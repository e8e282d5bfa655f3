#include "core/formats/lists/typed_line.hpp"

#include <algorithm>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/count_text.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {
namespace {

bool is_count(const std::string& text) { return text.size() <= 6 && std::all_of(text.begin(), text.end(), is_digit); }

Length length_in(const std::string& size) { return measure_of(size).value; }

bool is_trade_size(const SizeText& found) {
  const Measure one = measure_of(found.sizes[found.sizes.size() - 2]);
  const Measure other = measure_of(found.sizes.back());
  return is_common_sheet(one, other) || is_sheet_in_feet(one, other) ||
         is_common_sheet(measure_of(found.sizes[0]), one) ||
         is_lumber_section(measure_of(found.sizes[0]), measure_of(found.sizes[1]));
}

bool repeats_in_other_unit(const SizeText& one, const SizeText& other) {
  const auto same = [](const std::string& a, const std::string& b) {
    return is_same_in_other_unit(measure_of(a), measure_of(b));
  };
  return std::equal(one.sizes.begin(), one.sizes.end(), other.sizes.begin(), other.sizes.end(), same);
}

// "2x 18mm ply" is a count and a thickness.
bool is_count_and_thickness(std::string_view text, const SizeText& found) {
  const std::string marked = found.sizes[0] + "x ";
  return found.sizes.size() == 2 && text.substr(found.before.size()).starts_with(marked) && is_count(found.sizes[0]) &&
         could_be_thickness(measure_of(found.sizes[1]));
}

// A line may name the sheet or the lumber too, or give its size again in another unit.
std::optional<SizeText> the_parts_size(std::string_view text, bool grouped, TypedLine& line) {
  std::optional<SizeText> found = find_sizes(text, grouped);
  if (!found) return find_named_sizes(text);
  const bool no_size = is_count_and_thickness(text, *found);
  std::optional<SizeText> next = find_sizes(found->after, grouped);
  if (!next) return no_size ? std::nullopt : found;
  if (no_size || (is_trade_size(*found) && !is_trade_size(*next))) {
    next->before = text.substr(0, next->before.data() + next->before.size() - text.data());
    line.has_more_sizes = find_sizes(next->after).has_value();
    return next;
  }
  line.has_more_sizes = !is_trade_size(*next) && !repeats_in_other_unit(*found, *next);
  if (repeats_in_other_unit(*found, *next)) found->after = next->after;
  return found;
}

void take_size(TypedLine& line, std::size_t index, std::string& into) {
  into = line.sizes[index];
  line.sizes.erase(line.sizes.begin() + static_cast<int>(index));
  line.sides.erase(line.sides.begin() + static_cast<int>(index));
}

// "3 x 600x400" and "600x400 x3" set the count apart by their spaces.
void take_count_among_sizes(TypedLine& line, const std::vector<bool>& spaced) {
  const std::vector<std::string>& sizes = line.sizes;
  const std::size_t last = sizes.size() - 1;
  const bool first_apart = spaced.front() != spaced[1] && spaced.front();
  const bool last_apart = spaced.back() != spaced[last - 2] && spaced.back();
  const auto least =
      std::min_element(sizes.begin(), sizes.end(), [](auto& a, auto& b) { return length_in(a) < length_in(b); }) -
      sizes.begin();
  // In "2 x 25cm x 20cm" it is set apart by having no unit.
  const auto is_metric = [](const std::string& size) {
    return measure_of(size).unit == Unit::mm || measure_of(size).unit == Unit::cm;
  };
  const bool first_is_bare = last == 2 && is_count(sizes[0]) &&
                             (measure_of(sizes[1]).unit == Unit::cm || !is_common_thickness(length_in(sizes[0]))) &&
                             sizes[0].size() == 1 && is_metric(sizes[1]) && is_metric(sizes[2]);
  if (last == 3 && !first_apart && !last_apart && is_count(sizes.front()) && is_count(sizes.back())) {
    line.has_outer_numbers = true;
  } else if (is_count(sizes.front()) &&
             (first_apart || first_is_bare || (last == 3 && !last_apart && !is_count(sizes.back())))) {
    take_size(line, 0, line.quantity);
  } else if (is_count(sizes.back()) && ((last_apart && length_in(sizes.back()) <= length_in(sizes[1])) || last == 3)) {
    take_size(line, last, line.quantity);
  } else if (least != 1 && is_count(sizes[least])) {
    line.third_number = least;
  }
}

// "2x 600 x 400" and "600 x 400 x2" do so by where their one space stands.
void take_count_by_its_sign(TypedLine& line, std::string_view text) {
  if (is_count(line.sizes.front()) &&
      text.find(line.sizes.front() + "x " + line.sizes[1] + " ") != std::string_view::npos) {
    take_size(line, 0, line.quantity);
  } else if (is_count(line.sizes.back()) && text.find(line.sizes[0] + " x" + line.sizes[1]) == std::string_view::npos &&
             text.find(line.sizes[line.sizes.size() - 2] + " x" + line.sizes.back()) != std::string_view::npos) {
    take_size(line, line.sizes.size() - 1, line.quantity);
  }
}

// A length among the words is the thickness, or the length of a bar whose cross-section was given.
void take_lengths(TypedLine& line, std::string& words) {
  if (line.sizes.size() != 2 || find_sizes(words)) return;
  const Measure one = measure_of(line.sizes[0]);
  const Measure other = measure_of(line.sizes[1]);
  for (const LengthText& length : find_lengths(words)) {
    const std::string text = words.substr(length.begin, length.end - length.begin);
    const bool small = could_be_thickness(length.measure) && length.measure.value != 0;
    const std::string_view before = trimmed(std::string_view(words).substr(0, length.begin));
    const bool announced = length.has_unit() || before.ends_with('@') || before.ends_with(" at") || before == "at";
    const bool longer = length.measure.value > std::max(one.value, other.value) &&
                        length.measure.unit == (one.unit == Unit::none ? length.measure.unit : one.unit);
    if (!small && announced && (is_lumber_section(one, other) || longer)) {
      share_last_unit(line.sizes);
      line.sizes.push_back(text);
      line.sides.push_back(Role::ignored);
      line.is_bar = true;
    } else if (small && (length.measure.unit == Unit::mm || without_punctuation(words) == text) &&
               !meanings_in(words).mentions_any({Word::sheet_material, Word::not_a_size})) {
      line.thickness = text;
    } else {
      continue;
    }
    words.erase(length.begin, length.end - length.begin);
    return;
  }
}

bool is_digit_like(char letter) {
  return is_digit(letter) || std::string_view("oOlIS.,").find(letter) != std::string_view::npos;
}

bool is_mistyped(std::string_view word) {
  return has_digit(word) && std::all_of(word.begin(), word.end(), is_digit_like) &&
         word.find_first_of("oOlIS") != std::string_view::npos;
}

}  // namespace

std::optional<TypedLine> read_typed_line(std::string_view text, bool grouped) {
  TypedLine line;
  const std::optional<SizeText> found = has_digit(text) ? the_parts_size(text, grouped, line) : std::nullopt;
  if (!found) return std::nullopt;
  line.sizes = found->sizes;
  line.sides = found->sides;
  std::string before(found->before);
  std::string after(found->after);
  line.is_broken = has_mistyped_size(text);

  for (std::string* words : {&after, &before}) {
    if (line.quantity.empty()) line.quantity = take_marked_count(*words);
  }
  const bool sides_named = std::count(line.sides.begin(), line.sides.end(), Role::ignored) == 0;
  if (line.quantity.empty() && line.sizes.size() > 2 && !sides_named) take_count_by_its_sign(line, text);
  if (line.quantity.empty() && line.sizes.size() > 2 && !sides_named) take_count_among_sizes(line, found->spaced);
  for (std::string* words : {&after, &before}) take_lengths(line, *words);
  for (std::string* words : {&before, &after}) {
    if (line.quantity.empty() && !line.has_outer_numbers) line.quantity = take_plain_count(*words);
  }
  if (!line.quantity.empty()) line.third_number.reset();
  line.has_more_sizes = line.has_more_sizes || (line.sizes.size() > 3 && !line.has_outer_numbers);
  if (line.sizes.size() == 3 && is_lumber_section(measure_of(line.sizes[0]), measure_of(line.sizes[1])))
    line.is_bar = length_in(line.sizes[2]) > length_in(line.sizes[1]);
  line.label = without_punctuation(without_punctuation(before) + " " + without_punctuation(after));
  return line;
}

bool tells_of_stock(const TypedLine& line) {
  const Meanings meanings = meanings_in(line.label);
  if (meanings.means(Word::stock) || folded(line.label).starts_with("stock")) return true;
  bool is_sheet = false;
  for (std::size_t at = 0; at + 1 < line.sizes.size(); ++at) {
    const Measure one = measure_of(line.sizes[at]);
    const Measure other = measure_of(line.sizes[at + 1]);
    is_sheet = is_sheet || is_common_sheet(one, other) || (is_sheet_in_feet(one, other) && !line.is_bar);
  }
  return is_sheet && meanings.mentions(Word::a_sheet);
}

bool tells_of_no_part(const TypedLine& line) {
  return meanings_in(line.label).mentions_any({Word::fasteners, Word::overall, Word::total});
}

bool has_mistyped_size(std::string_view text) {
  const std::vector<std::string_view> words = split_at(text, " xX*");
  const bool has_sign = text.find_first_of("xX*") != std::string_view::npos || text.find("×") != std::string_view::npos;
  return has_sign && std::count_if(words.begin(), words.end(), has_digit) >= 2 &&
         std::any_of(words.begin(), words.end(), is_mistyped);
}

}  // namespace lowline
