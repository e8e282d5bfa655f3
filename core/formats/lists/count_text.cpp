#include "core/formats/lists/count_text.hpp"

#include <algorithm>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {
namespace {

constexpr std::string_view breaks = " \t,;:=()[]";
constexpr std::size_t most_digits = 6;

// A whole number that stands alone, with the words that mark it as a count.
struct Number {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string digits;
  bool marked = false;
};

bool is_times_sign(std::string_view word) { return word == "*" || word == "х" || folded(word) == "x"; }

// The digits from `begin` to `end`, unless they belong to a word or a length.
std::optional<Number> number_at(std::string_view text, std::size_t begin, std::size_t end) {
  const std::string_view head = text.substr(0, text.substr(0, begin).find_last_not_of(" :=(") + 1);
  const std::size_t word_begin = head.find_last_of(breaks) + 1;
  const std::string_view before = head.substr(word_begin);
  const std::size_t next = std::min(text.size(), text.find_first_not_of(' ', end));
  const std::string_view after = text.substr(next, text.find_first_of(breaks, next) - next);

  const bool lead = cell_means(before, Word::quantity) || is_times_sign(before) || folded(before) == "cut" ||
                    folded(before) == "make";
  const bool of_pairs = cell_means(after, Word::pair);
  const bool tail = cell_means(after, Word::piece) || cell_means(after, Word::quantity) || is_times_sign(after) ||
                    after == "@" || folded(after) == "no." || of_pairs;
  const bool after_dash = before == "-" || before == "–" || before == "—";
  const bool joined_before = !lead && head.size() == begin && !before.empty() && !after_dash;
  const bool joined_after = !tail && next == end && !after.empty() && after != "." && after != "-" && after != "–";
  if (joined_before || joined_after || end - begin > most_digits) return std::nullopt;

  Number number{lead ? word_begin : begin, tail ? next + after.size() : end,
                std::string(text.substr(begin, end - begin)), lead || tail};
  if (of_pairs) number.digits = std::to_string(2 * std::stoi(number.digits));
  const bool bracketed = number.begin > 0 && number.end < text.size() &&
                         ((text[number.begin - 1] == '(' && text[number.end] == ')') ||
                          (text[number.begin - 1] == '[' && text[number.end] == ']'));
  return bracketed ? Number{number.begin - 1, number.end + 1, number.digits, true} : number;
}

std::vector<Number> numbers_in(std::string_view text) {
  std::vector<Number> numbers;
  if (!has_digit(text)) return numbers;
  const std::vector<LengthText> lengths = find_lengths(text);
  const auto in_a_length = [&](std::size_t begin, std::size_t end) {
    return std::any_of(lengths.begin(), lengths.end(), [&](const LengthText& it) {
      return it.begin <= begin && end <= it.end && it.end - it.begin > end - begin + (text[it.end - 1] == '.' ? 1 : 0);
    });
  };
  for (std::size_t end = 0;;) {
    const std::size_t begin = text.find_first_of("0123456789", end);
    if (begin == std::string_view::npos) return numbers;
    end = std::min(text.size(), text.find_first_not_of("0123456789", begin));
    if (in_a_length(begin, end)) continue;
    if (const std::optional<Number> number = number_at(text, begin, end)) numbers.push_back(*number);
  }
}

std::string take(std::string& text, const Number& number) {
  text.replace(number.begin, number.end - number.begin, " ");
  return number.digits;
}

bool is_set_off(std::string_view text, const Number& number) {
  const std::string_view head = trimmed(text.substr(0, number.begin));
  const std::string_view tail = trimmed(text.substr(number.end));
  const auto opens = [&](std::string_view mark) { return head.ends_with(mark); };
  const auto closes = [&](std::string_view mark) { return tail.starts_with(mark); };
  const std::vector<std::string_view> marks{",", ";", ":", "-", "–", "—", "|", "="};
  return std::any_of(marks.begin(), marks.end(), opens) &&
         (tail.empty() || std::any_of(marks.begin(), marks.end(), closes));
}

std::string take_number_word(std::string& text) {
  const std::vector<std::string_view> words = split_at(text, breaks);
  // "Cut two sides", but not "shelf two".
  for (std::size_t at = 0; at < std::min<std::size_t>(words.size(), 2); ++at) {
    const int number = number_named(words[at]);
    if (number == 0 || (at == 1 && !cell_means(words[0], Word::connective))) continue;
    const bool of_pairs = at + 1 < words.size() && cell_means(words[at + 1], Word::pair);
    const std::string_view last = words[of_pairs ? at + 1 : at];
    text.erase(0, last.data() - text.data() + last.size());
    if (text.starts_with(" of ")) text.erase(0, 3);
    return std::to_string(of_pairs ? 2 * number : number);
  }
  return "";
}

}  // namespace

std::string take_marked_count(std::string& text) {
  for (const Number& number : numbers_in(text)) {
    if (number.marked) return take(text, number);
  }
  return "";
}

std::string take_plain_count(std::string& text) {
  for (const Number& number : numbers_in(text)) {
    const bool leads = without_punctuation(text.substr(0, number.begin)).empty();
    if (leads || is_set_off(text, number)) return take(text, number);
  }
  return take_number_word(text);
}

std::optional<std::string> loose_number_in(std::string_view text) {
  for (const Number& number : numbers_in(text)) {
    if (number.digits.size() <= 3 && number.digits != "1") return number.digits;
  }
  for (const std::string_view word : split_at(text, breaks)) {
    if (number_named(word) > 1) return std::to_string(number_named(word));
  }
  return std::nullopt;
}

std::string without_punctuation(std::string_view text) {
  std::string plain;
  for (const std::string_view word : split_at(text, " \t")) plain.append(plain.empty() ? "" : " ").append(word);
  for (const std::string_view empty : {"( )", "()", "[ ]"}) {
    if (const std::size_t at = plain.find(empty); at != std::string::npos) plain.erase(at, empty.size());
  }
  std::string_view rest = plain;
  for (std::size_t before = 0; before != rest.size();) {
    before = rest.size();
    for (const std::string_view mark :
         {" ", ",", ";", ":", "-", "=", "|", "@", "*", "~", "–", "—", "•", "×", "→", "："}) {
      if (rest.starts_with(mark)) rest.remove_prefix(mark.size());
      if (rest.ends_with(mark)) rest.remove_suffix(mark.size());
    }
    if (rest.starts_with(')') || rest.starts_with(". ") || rest == ".") rest.remove_prefix(1);
    if (rest.ends_with('(')) rest.remove_suffix(1);
    if (rest.starts_with('(') && rest.find(')') == rest.size() - 1) rest = rest.substr(1, rest.size() - 2);
  }
  return std::string(rest);
}

}  // namespace lowline
