#include "core/formats/lists/words/tokens.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <tuple>

#include "core/formats/lists/fold.hpp"
#include "core/support/utf8.hpp"

namespace lowline::reader {
namespace {

// Folding has no character for the sign of a diameter, so this one stands in for it.
constexpr char diameter_sign = '\x01';

// A text in folded form, with the place in the original that each of its bytes came from.
class FoldedText {
 public:
  explicit FoldedText(std::string_view text) : original_(text) {
    for (std::string_view rest = text; !rest.empty();) {
      const std::size_t origin = text.size() - rest.size();
      const char32_t character = take_character(rest);
      append(character, rest);
      origins_.resize(plain_.size(), origin);
    }
    origins_.push_back(text.size());
  }

  std::size_t size() const { return plain_.size(); }
  char operator[](std::size_t at) const { return at < plain_.size() ? plain_[at] : '\0'; }
  std::string_view plain(std::size_t begin, std::size_t end) const {
    return std::string_view(plain_).substr(std::min(begin, size()), end - begin);
  }
  std::string_view original(std::size_t begin, std::size_t end) const {
    return original_.substr(origins_[begin], origins_[end] - origins_[begin]);
  }
  std::size_t end_of(std::size_t at, bool (*belongs)(char)) const {
    while (at < size() && belongs(plain_[at])) ++at;
    return at;
  }

 private:
  void append(char32_t character, std::string_view rest) {
    const auto is_one_of = [&](std::u32string_view all) { return character > 127 && all.find(character) != all.npos; };
    const auto digits_after = [&] { return std::min(rest.size(), rest.find_first_not_of("0123456789")); };
    // People put a no-break space into a number only to group its thousands.
    if (is_one_of(U"\u00A0\u202F\u2009") && !plain_.empty() && is_digit(plain_.back()) && digits_after() == 3) return;
    if (is_one_of(U"Øø⌀∅Φφ") && has_digit(rest.substr(0, 2))) return plain_.push_back(diameter_sign);
    if (is_one_of(U"×✕✖⨯∗")) return plain_.push_back('*');
    if (is_one_of(U"°º€£")) return plain_.push_back('%');
    if (is_one_of(U"•·→")) return plain_.push_back(';');
    if (character == U'。') return plain_.push_back('!');
    append_folded(plain_, character);
  }

  std::string_view original_;
  std::string plain_;
  std::vector<std::size_t> origins_;
};

bool is_blank_byte(char byte) { return byte == ' '; }
bool is_ascii_letter(char byte) { return byte >= 'a' && byte <= 'z'; }
bool is_part_of_code(char byte) { return is_ascii_letter(byte) || is_digit(byte); }
bool is_times_word(std::string_view word) { return word == "x" || word == "х"; }

// Gives the 4 of "four" and "fours", and the 6 of "sixes".
int number_in_singular(std::string_view word) {
  int number = meanings_of(word).number;
  for (int letters = 0; number == 0 && letters < 2 && (word.ends_with('s') || word.ends_with('e')); ++letters) {
    word.remove_suffix(1);
    number = meanings_of(word).number;
  }
  return number;
}

class Tokenizer {
 public:
  Tokenizer(std::string_view text, bool is_cell, std::vector<Token>& tokens)
      : text_(text), is_cell_(is_cell), tokens_(tokens) {
    while (at_ < text_.size()) {
      const bool starts_decimal = text_[at_] == '.' && is_digit(text_[at_ + 1]) && !is_part_of_code(text_[at_ - 1]);
      if (is_digit(text_[at_]) || starts_decimal) {
        take_number();
      } else if (is_letter(text_[at_])) {
        take_word();
      } else {
        take_mark();
      }
    }
  }

 private:
  void add(TokenKind kind, std::size_t end) {
    tokens_.push_back({kind, text_.original(at_, end), at_ == 0 || text_[at_ - 1] == ' ', depth_});
    at_ = end;
  }

  bool follows(TokenKind kind) const { return !tokens_.empty() && tokens_.back().is(kind); }
  std::size_t digits_end(std::size_t at) const { return text_.end_of(at, is_digit); }

  // A times sign is often written against a word, as in "600mmx400mm" and "600WxH400".
  std::size_t word_end(std::size_t at) const {
    const std::size_t end = text_.end_of(at, is_letter);
    const std::string_view word = text_.plain(at, end);
    const std::size_t sign = std::min(word.find('x'), word.find("х"));
    if (sign == std::string_view::npos || !is_digit(text_[text_.end_of(end, is_blank_byte)])) return end;
    if (sign == 0) return word.size() == 2 && word[0] == 'x' ? at + 1 : end;
    return (sign == 1 && is_digit(text_[at - 1])) || unit_of_word(word.substr(0, sign)) ? at + sign : end;
  }

  // Returns `at` if no fraction starts there. The numbers of "27/24" or "600/400" are two sizes.
  std::size_t fraction_end(std::size_t at) const {
    const std::size_t slash = digits_end(at);
    if (slash == at || text_[slash] != '/') return at;
    const std::size_t end = digits_end(slash + 1);
    const std::string_view below = text_.plain(slash + 1, end);
    constexpr std::array<std::string_view, 7> denominators{"2", "3", "4", "8", "16", "32", "64"};
    const bool is_usual = std::count(denominators.begin(), denominators.end(), below) > 0;
    return is_usual && parse_measure(text_.plain(at, end), DecimalMark::unknown) ? end : at;
  }

  std::size_t amount_end(std::size_t at) const {
    if (fraction_end(at) > at) return fraction_end(at);
    std::size_t end = digits_end(at);
    const bool may_group = end - at <= (is_cell_ ? 3 : follows(TokenKind::times) ? 1 : 0);
    const auto is_group = [&] { return digits_end(end + 1) == end + 4 && text_[end + 4] != '/'; };
    if (may_group && (text_[end] == ' ' || text_[end] == '\'') && is_group()) end += 4;
    // Where one comma has separated two numbers, as in "5,5,3", the next does so too.
    const bool commas_separate = at > 1 && text_[at - 1] == ',' && is_digit(text_[at - 2]);
    while ((text_[end] == '.' || (text_[end] == ',' && !commas_separate)) && is_digit(text_[end + 1]))
      end = digits_end(end + 1);
    // In `2 - 3/4"` the 2 is more often a count than whole inches, unless a size must come here.
    std::size_t next = text_.end_of(end, is_blank_byte);
    if (text_[next] == '-' && (next == end || is_cell_ || follows(TokenKind::times)))
      next = text_.end_of(next + 1, is_blank_byte);
    return next > end && fraction_end(next) > next ? fraction_end(next) : end;
  }

  // The word "in" is more often a preposition, as in "600 x 400 in oak".
  bool is_preposition(std::size_t word, std::size_t end) const {
    if (text_.plain(word, end) != "in" || text_[word - 1] != ' ' || text_[end] != ' ') return false;
    if (follows(TokenKind::times) && tokens_.size() > 1 && tokens_.rbegin()[1].measure.unit == Unit::inch) return false;
    const Meanings next = meanings_of(text_.plain(end + 1, text_.end_of(end + 1, is_letter)));
    return is_letter(text_[end + 1]) && side_named(next) == Role::ignored && !next.mentions({Word::by, Word::piece}) &&
           text_.plain(at_, word).find('/') == std::string_view::npos;
  }

  // Returns `at` if no unit follows.
  std::size_t unit_end(std::size_t at) const {
    const std::size_t start = at + (text_[at] == ' ' || text_[at] == '-' ? 1 : 0);
    if (text_[start] == '"' || text_[start] == '\'') {
      const std::size_t end = start + (text_.plain(start, start + 2) == "''" ? 2 : 1);
      const bool closes_quotation = is_quoted_ && text_.plain(end, text_.size()).find('"') == std::string_view::npos;
      const bool is_apostrophe = (start > at || text_[start] == '\'') && is_letter(text_[end]) && text_[end] != 'x';
      return closes_quotation || is_apostrophe ? at : end;
    }
    const std::size_t end = word_end(start);
    if (!unit_of_word(text_.plain(start, end)) || is_digit(text_[end]) || is_preposition(start, end)) return at;
    return end;
  }

  // Returns `at` unless words such as "and a half" follow.
  std::size_t half_end(std::size_t at) const {
    std::size_t end = at;
    for (int words = 0; words < 3 && text_[end] == ' ' && is_letter(text_[end + 1]); ++words)
      end = text_.end_of(end + 1, is_letter);
    return end > at && means(text_.plain(at, end), Word::half) ? end : at;
  }

  void take_number() {
    const std::size_t amount = amount_end(at_);
    const std::size_t half = half_end(amount);
    std::size_t end = unit_end(half);
    std::string spelling = std::string(text_.plain(at_, amount)) + (half > amount ? ".5" : "");
    spelling += text_.plain(half + (end > half && text_[half] == '-' ? 1 : 0), end);
    // Inches may follow feet.
    const std::size_t next = end + (text_[end] == ' ' || text_[end] == '-' ? 1 : 0);
    if (end > half && is_digit(text_[next]) && unit_end(amount_end(next)) > amount_end(next)) {
      const std::string whole = spelling + std::string(text_.plain(end, unit_end(amount_end(next))));
      if (parse_measure(whole, DecimalMark::unknown))
        std::tie(spelling, end) = std::pair(whole, unit_end(amount_end(next)));
    }
    std::optional<Measure> measure = parse_measure(spelling, DecimalMark::unknown);
    if (!measure) {
      end = std::max(at_ + 1, digits_end(at_));
      measure = parse_measure(text_.plain(at_, end), DecimalMark::unknown);
    }
    if (!measure) return add(TokenKind::code, end);
    if (const auto other = end <= amount ? other_than_number(end) : std::nullopt)
      return add(other->first, other->second);
    const bool is_whole = end == digits_end(at_) && (text_[at_] != '0' || end == at_ + 1);
    add(TokenKind::number, end);
    tokens_.back().measure = *measure;
    tokens_.back().is_whole = is_whole;
  }

  // What follows a bare number may show that it is a slip, a name or an amount of something else.
  std::optional<std::pair<TokenKind, std::size_t>> other_than_number(std::size_t end) const {
    const std::size_t start = end + (text_[end] == ' ' || text_[end] == '-' ? 1 : 0);
    if (text_[start] == '%') return std::pair(TokenKind::code, start + 1);
    const std::string_view word = text_.plain(start, word_end(start));
    if (word.empty() || is_times_word(word)) return std::nullopt;
    const Meanings meanings = meanings_of(word);
    const std::size_t code_end = text_.end_of(start, is_part_of_code);
    if (meanings.means(Word::other_unit) && (start == end || word.size() > 1))
      return std::pair(TokenKind::code, code_end);
    if (start > end || !is_ascii_letter(word[0])) return std::nullopt;
    const std::string_view tail = text_.original(end, code_end);
    const std::string_view digit_like = tail.substr(0, tail.find_first_of("xX"));
    if (digit_like.find_first_not_of("0123456789oOlIS") == std::string_view::npos && digit_like != "l")
      return std::pair(TokenKind::mistyped_number, end + digit_like.size());
    const bool is_known = word == "s" || side_named(meanings) != Role::ignored ||
                          meanings.mentions({Word::piece, Word::pair, Word::quantity, Word::sheet_material, Word::by});
    return is_known ? std::nullopt : std::optional(std::pair(TokenKind::code, code_end));
  }

  void take_word() {
    const std::size_t end = word_end(at_);
    const std::string_view word = text_.plain(at_, end);
    if (is_times_word(word)) return add(TokenKind::times, end);
    const Meanings meanings = meanings_of(word);
    if (text_[end] == '-' || follows(TokenKind::dash)) {
      // "T-slot" is one word, and "two-by-fours" has two numbers.
      const std::size_t compound_end = text_.end_of(end + 1, is_letter);
      if (text_[end] == '-' && means(text_.plain(at_, compound_end), Word::bar))
        return add_word(compound_end, meanings_of(text_.plain(at_, compound_end)));
      const bool follows_by =
          tokens_.size() > 2 && tokens_.rbegin()[1].has(Word::by) && tokens_.rbegin()[0].is(TokenKind::dash);
      const int number = follows_by                                        ? number_in_singular(word)
                         : means(text_.plain(end, compound_end), Word::by) ? meanings.number
                                                                           : 0;
      if (number > 0) {
        add(TokenKind::number, end);
        tokens_.back().measure.value = number * one_unit;
        return;
      }
    }
    if (is_digit(text_[end]) && is_ascii_letter(word.back())) {
      const std::size_t digits = digits_end(end) - end;
      const std::string_view written = text_.original(at_, end);
      if (digits > 1 && (written == "l" || written == "I" || written == "O"))
        return add(TokenKind::mistyped_number, end + digits);
      // "W600" and "MDF18" are a word and a number, while "B12" and "M3x8" are names.
      const bool is_side = side_named(meanings) != Role::ignored && (digits > 2 || follows(TokenKind::times));
      if (!is_side && !meanings.mentions({Word::sheet_material, Word::bar}) &&
          !(meanings.means(Word::quantity) && word.size() > 1))
        return add(TokenKind::code, text_.end_of(end, is_part_of_code));
    }
    add_word(end, meanings);
  }

  void add_word(std::size_t end, const Meanings& meanings) {
    add(TokenKind::word, end);
    tokens_.back().meanings = meanings;
  }

  // The point of an abbreviation, such as that of "approx. 600", ends no sentence.
  bool ends_sentence() const {
    if (text_[at_] != '.') return true;
    const bool is_abbreviation = follows(TokenKind::word) && tokens_.back().text.size() <= 6 &&
                                 tokens_.back().has({Word::about, Word::quantity, Word::id, Word::round});
    if (at_ + 2 >= text_.size()) return true;
    const char next = text_.original(at_ + 2, text_.size())[0];
    return text_[at_ + 1] == ' ' && !is_ascii_letter(next) && (!is_abbreviation || (next >= 'A' && next <= 'Z'));
  }

  void take_mark() {
    constexpr std::array<std::pair<std::string_view, TokenKind>, 7> marks{{{"*", TokenKind::times},
                                                                           {"\x01", TokenKind::diameter},
                                                                           {"@=", TokenKind::at},
                                                                           {":", TokenKind::colon},
                                                                           {"-", TokenKind::dash},
                                                                           {"/", TokenKind::slash},
                                                                           {",;|>+&", TokenKind::comma}}};
    const char mark = text_[at_];
    const auto is_one_of = [mark](std::string_view all) { return all.find(mark) != std::string_view::npos; };
    for (const auto& [characters, kind] : marks) {
      if (is_one_of(characters)) return add(kind, at_ + 1);
    }
    if (is_one_of("([{")) {
      ++depth_;
      add(TokenKind::opening_bracket, at_ + 1);
    } else if (is_one_of(")]}")) {
      add(TokenKind::closing_bracket, at_ + 1);
      depth_ = std::max(0, depth_ - 1);
    } else if (is_one_of("#$") && is_digit(text_[at_ + 1])) {
      add(TokenKind::code, amount_end(at_ + 1));
    } else if (is_one_of(".!?") && depth_ == 0 && ends_sentence()) {
      add(TokenKind::full_stop, at_ + 1);
    } else {
      is_quoted_ = is_quoted_ != (mark == '"');
      ++at_;
    }
  }

  const FoldedText text_;
  const bool is_cell_;
  std::vector<Token>& tokens_;
  std::size_t at_ = 0;
  int depth_ = 0;
  bool is_quoted_ = false;
};

}  // namespace

Tokens::Tokens(std::string_view text, bool is_cell) { const Tokenizer tokenizer(text, is_cell, tokens_); }

std::string_view Tokens::text(int first, int end) const {
  if (first >= end) return {};
  const std::string_view last = tokens_[end - 1].text;
  const char* start = tokens_[first].text.data();
  return {start, static_cast<std::size_t>(last.data() + last.size() - start)};
}

Role side_named(const Meanings& word) {
  for (const auto& [meaning, side] : {std::pair(Word::length, Role::length),
                                      {Word::width, Role::width},
                                      {Word::height, Role::height},
                                      {Word::depth, Role::depth},
                                      {Word::thickness, Role::thickness}}) {
    if (word.means(meaning)) return side;
  }
  return Role::ignored;
}

}  // namespace lowline::reader
