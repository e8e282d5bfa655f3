#include "core/formats/lists/size_text.hpp"

#include <algorithm>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"

namespace lowline {

namespace {

constexpr std::size_t longest_text = 2'500;
constexpr std::size_t longest_size = 32;

bool is_ascii_word(char letter) { return is_digit(letter) || ((letter | 32) >= 'a' && (letter | 32) <= 'z'); }

bool starts_character(char byte) { return (byte & 0xC0) != 0x80; }

std::size_t times_sign_at(std::string_view text) {
  for (const std::string_view sign : {"x", "X", "*", "×", "х", "Х", "✕", "ｘ", "＊", "by ", "на "}) {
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

// The longest size that the text starts with.
std::string_view leading_size(std::string_view text, bool grouped) {
  for (std::size_t end = std::min(text.size(), longest_size); end > 0; --end) {
    const std::string_view rest = text.substr(end);
    const std::string_view size = text.substr(0, end);
    const bool in_number = rest.size() > 1 && (rest[0] == '.' || rest[0] == '/') && is_digit(rest[1]);
    const bool in_word = !rest.empty() && (is_ascii_word(rest[0]) || !starts_character(rest[0]) ||
                                           ((rest[0] & 0x80) != 0 && !is_digit(size.back())));
    if (in_number || (in_word && times_sign_at(rest) == 0)) continue;
    // "600 x 400 in oak"
    if (size.ends_with(" in") && rest.size() > 3 && is_letter(static_cast<char>(rest[1] | 32)) &&
        times_sign_at(rest.substr(1)) == 0)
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
    const bool dash_after_word = text[start] == '-' && before != ' ';
    if (is_ascii_word(before) || in_number || dash_after_word || !starts_character(text[start])) continue;
    if (is_size(text.substr(start), grouped)) return text.substr(start);
  }
  return {};
}

void share_last_unit(std::vector<std::string>& sizes) {
  const std::string last = sizes.back();
  const Unit unit = parse_measure(last, DecimalMark::unknown)->unit;
  const auto has_unit = [](const std::string& size) {
    return parse_measure(size, DecimalMark::unknown)->unit != Unit::none;
  };
  if (unit == Unit::none || std::any_of(sizes.begin(), sizes.end() - 1, has_unit)) return;
  // "2 x 4 x 8'" is lumber: inches, inches and feet.
  const bool lumber = unit == Unit::inch && sizes.size() == 3;
  const std::string suffix = lumber ? "\"" : last.substr(last.find_last_of("0123456789") + 1);
  for (std::size_t index = 0; index + 1 < sizes.size(); ++index) {
    if (parse_measure(sizes[index] + suffix, DecimalMark::unknown) && !parse_measure(suffix, DecimalMark::unknown))
      sizes[index] += suffix;
  }
}

}  // namespace

std::optional<SizeText> find_sizes(std::string_view text, bool grouped) {
  if (text.size() > longest_text) return std::nullopt;
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (times_sign_at(text.substr(at)) == 0) continue;
    const std::string_view first = trailing_size(text.substr(0, text.find_last_not_of(' ', at - 1) + 1), grouped);
    if (first.empty()) continue;
    SizeText found{text.substr(0, first.data() - text.data()), {std::string(first)}};
    found.after = text.substr(found.before.size() + first.size());
    while (true) {
      const std::string_view sign =
          found.after.substr(std::min(found.after.size(), found.after.find_first_not_of(' ')));
      const std::size_t length = times_sign_at(sign);
      const std::string_view rest = sign.substr(std::min(sign.size(), sign.find_first_not_of(' ', length)));
      const std::string_view size = length == 0 ? "" : leading_size(rest, grouped);
      if (size.empty()) break;
      found.spaced.push_back(found.after.size() - rest.size() > length);
      found.sizes.emplace_back(size);
      found.after = rest.substr(size.size());
    }
    if (found.sizes.size() >= 2) return found;
  }
  return std::nullopt;
}

std::optional<std::vector<std::string>> sizes_in_cell(std::string_view cell) {
  std::optional<SizeText> found = find_sizes(cell, true);
  if (!found || !trimmed(found->before).empty() || !trimmed(found->after).empty() || found->sizes.size() > 3)
    return std::nullopt;
  share_last_unit(found->sizes);
  return found->sizes;
}

}  // namespace lowline
