#include "core/formats/lists/size_text.hpp"

#include <algorithm>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {

namespace {

constexpr std::size_t longest_size_text = 2'500;
constexpr std::size_t longest_size = 32;

bool is_ascii_word(char letter) { return is_digit(letter) || ((letter | 32) >= 'a' && (letter | 32) <= 'z'); }

bool starts_character(char byte) { return (byte & 0xC0) != 0x80; }

bool is_ascii(char byte) { return (byte & 0x80) == 0; }

bool is_word_byte(char byte) { return is_letter(static_cast<char>(byte | 32)); }

std::size_t times_sign_at(std::string_view text) {
  if (text.empty()) return 0;
  if (text[0] == 'x' || text[0] == 'X' || text[0] == '*') return 1;
  if (is_ascii(text[0])) return text[0] == 'b' && text.starts_with("by ") ? 3 : 0;
  for (const std::string_view sign : {"×", "х", "Х", "✕", "ｘ", "＊", "на "}) {
    if (text.starts_with(sign)) return sign.size();
  }
  return 0;
}

bool is_size(std::string_view text, bool grouped) {
  if (text.empty() || text.front() == ' ' || text.back() == ' ' || text.front() == '~' || text.ends_with('.'))
    return false;
  // In "3 600x400", the 3 is not part of the size.
  for (std::size_t at = 1; !grouped && at + 1 < text.size(); ++at) {
    if (text[at] == ' ' && is_digit(text[at - 1]) && is_digit(text[at + 1]) &&
        text.find('/', at) == std::string_view::npos)
      return false;
  }
  return !text.starts_with("- ") && !text.starts_with("+ ") && parse_measure(text, DecimalMark::unknown);
}

// No size reaches past a separator, or past a word that is no unit. This spares trying each end beyond it.
std::size_t room_for_size(std::string_view text) {
  const std::size_t room = std::min(text.size(), longest_size);
  for (std::size_t at = 0; at < room; ++at) {
    if (text[at] == ';' || text[at] == '|' || text[at] == '(' || text[at] == ':') return at;
    const std::size_t begin = at;
    while (at < room && is_word_byte(text[at])) ++at;
    if (at == begin) continue;
    const std::string_view word = text.substr(begin, at - begin);
    // One letter may be the "e" of an exponent.
    if (word.size() > 1 && std::all_of(word.begin(), word.end(), is_ascii) && !unit_of_word(folded(word))) return at;
    --at;
  }
  return room;
}

// The longest size that the text starts with.
std::string_view leading_size(std::string_view text, bool grouped) {
  for (std::size_t end = room_for_size(text); end > 0; --end) {
    const std::string_view rest = text.substr(end);
    const std::string_view size = text.substr(0, end);
    const bool in_number = rest.size() > 1 && (rest[0] == '.' || rest[0] == '/') && is_digit(rest[1]);
    const bool in_word = !rest.empty() && (is_ascii_word(rest[0]) || !starts_character(rest[0]) ||
                                           (!is_ascii(rest[0]) && !is_digit(size.back())));
    if (in_number || (in_word && times_sign_at(rest) == 0)) continue;
    // "600 x 400 in oak"
    if (size.ends_with(" in") && rest.size() > 3 && is_letter(static_cast<char>(rest[1] | 32)) &&
        times_sign_at(rest.substr(1)) == 0 && size.find('/') == std::string_view::npos &&
        !meanings_in(rest.substr(0, rest.find(' ', 1)))
             .mentions_any({Word::length, Word::width, Word::height, Word::thickness}))
      continue;
    if (is_size(size, grouped)) return size;
  }
  return {};
}

// The longest size that the text ends with.
std::string_view trailing_size(std::string_view text, bool grouped) {
  for (std::size_t start = text.size() - std::min(text.size(), longest_size); start < text.size(); ++start) {
    const char before = start == 0 ? ' ' : text[start - 1];
    const bool in_number = start > 1 && (before == '.' || before == '/') && is_digit(text[start - 2]);
    // A dash before a size sets it off from the words, and is no minus.
    const bool dash =
        text[start] == '-' || text.substr(start).starts_with("\xE2\x80") || text.substr(start).starts_with("−");
    if (is_ascii_word(before) || before == '#' || in_number || dash || text[start] == ',' ||
        !starts_character(text[start]))
      continue;
    if (is_size(text.substr(start), grouped)) return text.substr(start);
  }
  return {};
}

std::string_view after_spaces(std::string_view text) {
  return text.substr(std::min(text.size(), text.find_first_not_of(' ')));
}

std::string_view first_word(std::string_view text) {
  std::size_t end = 0;
  // "×" is made of bytes such as letters have.
  while (end < text.size() && is_word_byte(text[end]) && !text.substr(end).starts_with("×")) ++end;
  return text.substr(0, end);
}

std::string_view last_word(std::string_view text) {
  std::size_t begin = text.size();
  while (begin > 0 && is_word_byte(text[begin - 1])) --begin;
  return text.substr(begin);
}

Role side_named(std::string_view word) {
  if (word.empty()) return Role::ignored;
  const Meanings meanings = meanings_in(word);
  const std::string plain = folded(word);
  if (meanings.means(Word::length) || plain == "lang") return Role::length;
  if (meanings.means(Word::width) || plain == "breit") return Role::width;
  if (meanings.means(Word::height) || plain == "tall" || plain == "hoch") return Role::height;
  if (meanings.means(Word::depth) || plain == "deep" || plain == "tief") return Role::depth;
  return meanings.means(Word::thickness) || plain == "dick" || plain == "stark" ? Role::thickness : Role::ignored;
}

// Takes "W", "(L)" or "wide" off the start of the text.
Role take_side_after(std::string_view& text) {
  std::string_view rest = after_spaces(text);
  const bool bracket = rest.starts_with('(');
  rest.remove_prefix(bracket ? 1 : 0);
  const std::string_view word = first_word(rest);
  rest.remove_prefix(word.size());
  const Role side = side_named(word);
  if (side == Role::ignored || (bracket && !rest.starts_with(')'))) return Role::ignored;
  text = rest.substr(bracket ? 1 : 0);
  return side;
}

// Takes "approx." or "W" off the start of the text, where a size is to follow.
Role take_words_before_size(std::string_view& text) {
  if (text.starts_with('~') || text.starts_with("≈")) text = after_spaces(text.substr(text[0] == '~' ? 1 : 3));
  const std::string_view word = first_word(text);
  const Role side = side_named(word);
  if (word.empty() || (side == Role::ignored && !cell_means(word, Word::about))) return Role::ignored;
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(".:= ", word.size())));
  return side;
}

// Like leading_size, but a side's letter may stand right behind it: 24"W, 600H.
std::string_view size_before_letter(std::string_view text, bool grouped) {
  const std::string_view plain = leading_size(text, grouped);
  const std::size_t letter = std::min(text.size(), text.find_first_of("WHLDTBwhldtb"));
  const bool lettered = letter > plain.size() && letter <= longest_size && first_word(text.substr(letter)).size() == 1;
  return lettered && is_size(text.substr(0, letter), grouped) ? text.substr(0, letter) : plain;
}

// The size that the text ends with, perhaps with its side's name behind or before it.
std::optional<SizeText> first_size(std::string_view text, std::size_t sign, bool grouped) {
  std::string_view head = text.substr(0, text.find_last_not_of(' ', sign - 1) + 1);
  std::string_view size = trailing_size(head, grouped);
  Role side = Role::ignored;
  if (size.empty()) {
    const std::string_view word = last_word(head.substr(0, head.size() - (head.ends_with(')') ? 1 : 0)));
    side = side_named(word);
    if (side != Role::ignored) {
      head = head.substr(0, word.data() - head.data());
      size = trailing_size(head.substr(0, head.find_last_not_of(" (") + 1), grouped);
    } else if (const std::size_t letter = head.find_last_of("WHLDB"); letter != std::string_view::npos) {
      // "W600"
      const bool alone = last_word(head.substr(0, letter + 1)).size() == 1;
      if (!alone || !is_size(head.substr(letter + 1), grouped)) return std::nullopt;
      return SizeText{head.substr(0, letter),
                      {std::string(head.substr(letter + 1))},
                      {},
                      text.substr(sign),
                      {side_named(head.substr(letter, 1))}};
    }
  }
  if (size.empty()) return std::nullopt;
  return SizeText{text.substr(0, size.data() - text.data()),
                  {std::string(size)},
                  {},
                  text.substr(head.size() < sign && side == Role::ignored ? head.size() : sign),
                  {side}};
}

// Returns false if no times sign and size come next.
bool take_next_size(SizeText& found, bool grouped) {
  const std::string_view sign = after_spaces(found.after);
  const std::size_t length = times_sign_at(sign);
  if (length == 0) return false;
  std::string_view rest = after_spaces(sign.substr(length));
  const bool spaced = found.after.size() - rest.size() > length;
  Role side = take_words_before_size(rest);
  const std::string_view size = size_before_letter(rest, grouped);
  if (size.empty()) return false;
  rest.remove_prefix(size.size());
  // After the last size, "long side" may begin the label, unless the others name their sides too.
  std::string_view past_side = rest;
  const Role behind = side == Role::ignored ? take_side_after(past_side) : Role::ignored;
  const bool ends =
      past_side.empty() || !is_word_byte(after_spaces(past_side).empty() ? ' ' : after_spaces(past_side)[0]);
  if (behind != Role::ignored &&
      (found.sides[0] != Role::ignored || ends || times_sign_at(after_spaces(past_side)) > 0)) {
    side = behind;
    rest = past_side;
  }
  found.spaced.push_back(spaced);
  found.sizes.emplace_back(size);
  found.sides.push_back(side);
  found.after = rest;
  return true;
}

}  // namespace

std::string_view before_spaced_dash(std::string_view size) {
  const std::size_t dash = size.find_first_not_of("0123456789");
  const bool is_dash =
      dash > 0 && dash < size.size() && (size.substr(dash).starts_with(" - ") || size.substr(dash).starts_with(" – "));
  return is_dash ? size.substr(0, dash) : size;
}

void share_last_unit(std::vector<std::string>& sizes) {
  const std::string last = sizes.back();
  const auto unit_of = [](const std::string& size) {
    return parse_measure(size, DecimalMark::unknown).value_or(Measure{}).unit;
  };
  const auto has_unit = [&](const std::string& size) { return unit_of(size) != Unit::none; };
  if (!has_unit(last) || std::any_of(sizes.begin(), sizes.end() - 1, has_unit)) return;
  // "2 x 4 x 8'" is lumber: inches, inches and feet.
  const bool lumber = unit_of(last) == Unit::inch && sizes.size() == 3;
  const std::string suffix = lumber ? "\"" : last.substr(last.find_last_of("0123456789") + 1);
  for (std::size_t index = 0; index + 1 < sizes.size(); ++index) {
    if (parse_measure(sizes[index] + suffix, DecimalMark::unknown) && !parse_measure(suffix, DecimalMark::unknown))
      sizes[index] += suffix;
  }
}

std::optional<SizeText> find_sizes(std::string_view text, bool grouped) {
  if (text.size() > longest_size_text) return std::nullopt;
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (times_sign_at(text.substr(at)) == 0) continue;
    std::optional<SizeText> found = first_size(text, at, grouped);
    if (!found) continue;
    while (take_next_size(*found, grouped)) continue;
    if (found->sizes.size() >= 2) return found;
  }
  return std::nullopt;
}

std::vector<LengthText> find_lengths(std::string_view text) {
  std::vector<LengthText> lengths;
  if (text.size() > longest_size_text) return lengths;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_ascii(text[at]) && !is_digit(text[at])) continue;
    const bool fraction_sign = text.substr(at).starts_with("¼") || text.substr(at).starts_with("½") ||
                               text.substr(at).starts_with("¾") || text.substr(at).starts_with("\xE2\x85");
    const bool in_word = at > 0 && (is_ascii_word(text[at - 1]) || text[at - 1] == '#' || text[at - 1] == '/');
    if ((!is_digit(text[at]) && !fraction_sign) || in_word) continue;
    std::string_view size = size_before_letter(text.substr(at), false);
    if (size.empty()) continue;
    size = before_spaced_dash(size);
    lengths.push_back({at, at + size.size(), parse_measure(size, DecimalMark::unknown).value_or(Measure{})});
    at += size.size() - 1;
  }
  return lengths;
}

std::optional<SizeText> find_named_sizes(std::string_view text) {
  const std::vector<LengthText> lengths = find_lengths(text);
  // Either all names stand before their sizes, or all behind.
  for (const bool name_first : {true, false}) {
    SizeText found;
    for (const LengthText& length : lengths) {
      std::string_view head = text.substr(0, length.begin);
      std::string_view tail = text.substr(length.end);
      const std::string_view word = last_word(head.substr(0, head.find_last_not_of(" :=") + 1));
      const Role side = name_first ? side_named(word) : take_side_after(tail);
      if (side == Role::ignored || std::count(found.sides.begin(), found.sides.end(), side) > 0) continue;
      if (found.sizes.empty()) found.before = name_first ? head.substr(0, word.data() - head.data()) : head;
      found.sizes.emplace_back(text.substr(length.begin, length.end - length.begin));
      found.sides.push_back(side);
      found.after = tail;
    }
    const auto sides = std::ssize(found.sides) - std::count(found.sides.begin(), found.sides.end(), Role::thickness);
    found.spaced.assign(found.sizes.size(), true);
    if (sides >= 2) return found;
  }
  return std::nullopt;
}

std::optional<std::vector<std::string>> sizes_in_cell(std::string_view cell) {
  if (cell.size() < 3 || (is_ascii_word(cell[0]) && !is_digit(cell[0]) && !is_digit(cell[1]))) return std::nullopt;
  std::optional<SizeText> found = find_sizes(cell, true);
  if (!found || !trimmed(found->before).empty() || !trimmed(found->after).empty() || found->sizes.size() > 3)
    return std::nullopt;
  share_last_unit(found->sizes);
  return found->sizes;
}

}  // namespace lowline
