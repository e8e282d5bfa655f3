#include "core/formats/lists/markup.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/roles/tool_forms.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr std::size_t deepest_heading = 6;

// Those that part lists have. The ampersand comes last, so that nothing is decoded twice.
constexpr std::array<std::pair<std::string_view, std::string_view>, 22> entities{
    {{"&times;", "×"},  {"&quot;", "\""},  {"&frac12;", "½"}, {"&frac14;", "¼"}, {"&frac34;", "¾"}, {"&auml;", "ä"},
     {"&ouml;", "ö"},   {"&uuml;", "ü"},   {"&Auml;", "Ä"},   {"&Ouml;", "Ö"},   {"&Uuml;", "Ü"},   {"&szlig;", "ß"},
     {"&eacute;", "é"}, {"&Eacute;", "É"}, {"&egrave;", "è"}, {"&agrave;", "à"}, {"&aacute;", "á"}, {"&oacute;", "ó"},
     {"&ccedil;", "ç"}, {"&ntilde;", "ñ"}, {"&ndash;", "–"},  {"&amp;", "&"}}};

void replace_all(std::string& text, std::string_view old, std::string_view with) {
  std::size_t at = text.find(old);
  if (at == std::string::npos) return;
  std::string replaced;
  std::size_t done = 0;
  for (; at != std::string::npos; at = text.find(old, done)) {
    replaced.append(text, done, at - done).append(with);
    done = at + old.size();
  }
  text = replaced.append(text, done);
}

// "[side](side.dxf)" becomes "side".
void drop_link_targets(std::string& text) {
  for (std::size_t middle = text.find("]("); middle != std::string::npos; middle = text.find("](")) {
    const std::size_t open = text.rfind('[', middle);
    const std::size_t close = text.find(')', middle);
    if (open == std::string::npos || close == std::string::npos) return;
    text.erase(middle, close + 1 - middle).erase(open, 1);
  }
}

// A dash before a digit is a bullet too: no list has a negative size at the start of a line.
std::size_t bullet_length(std::string_view text) {
  for (const std::string_view bullet :
       {"[ ]", "[x]", "[X]", "* ", "+ ", "> ", "-", "–", "—", "•", "·", "◦", "☐", "・"}) {
    if (text.starts_with(bullet)) return bullet.size();
  }
  const std::size_t digits = std::min(text.size(), text.find_first_not_of("0123456789"));
  const bool numbered = text.substr(digits).starts_with(". ") || text.substr(digits).starts_with(") ");
  return digits > 0 && digits <= 3 && numbered ? digits + 2 : 0;
}

}  // namespace

std::string without_markup(std::string_view text) {
  std::string plain(text);
  if (plain.find_first_of("*_`[<&\\") == std::string::npos) return plain;
  for (const std::string_view mark : {"**", "__", "`"}) replace_all(plain, mark, "");
  for (const std::string_view space : {"<br>", "<br/>", "<br />", "&nbsp;"}) replace_all(plain, space, " ");
  for (const auto& [entity, character] : entities) replace_all(plain, entity, character);
  if (plain.find("\\times") != std::string::npos) {
    replace_all(plain, "\\times", "×");
    replace_all(plain, "$", "");
  }
  replace_all(plain, "\\*", "*");
  replace_all(plain, "\\\"", "\"");
  drop_link_targets(plain);
  const std::string_view inner = trimmed(plain);
  const bool emphasised = inner.size() > 2 && inner.front() == inner.back() && (inner[0] == '*' || inner[0] == '_');
  return std::string(emphasised ? trimmed(inner.substr(1, inner.size() - 2)) : inner);
}

PlainLine plain_line(std::string_view line) {
  PlainLine plain;
  plain.indent = static_cast<int>(std::min(line.size(), line.find_first_not_of(" \t")));
  std::string_view text = trimmed(line);
  const std::size_t hashes = std::min(text.size(), text.find_first_not_of('#'));
  // "#3" is a number.
  if (hashes > 0 && hashes <= deepest_heading && hashes < text.size() && !is_digit(text[hashes])) {
    plain.heading_level = static_cast<int>(hashes);
    text = trimmed(text.substr(hashes));
  }
  const std::string unmarked = without_markup(on_one_line(text));
  text = unmarked;
  for (std::size_t length = bullet_length(text); length > 0; length = bullet_length(text)) {
    text = trimmed(text.substr(length));
    plain.is_item = plain.heading_level == 0;
  }
  plain.text = text;
  return plain;
}

bool is_rule(std::string_view line) { return line.find_first_not_of("-=_+|:;,*`~ \t") == std::string_view::npos; }

std::string with_plain_bars(std::string text) {
  if (text.find("│") == std::string::npos && text.find("║") == std::string::npos) return text;
  for (const std::string_view bar : {"│", "║", "┃"}) replace_all(text, bar, "|");
  std::string plain;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t character = take_character(rest);
    const bool draws_a_box = character >= 0x2500 && character <= 0x257F;
    append_character(plain, draws_a_box ? U'-' : character);
  }
  return plain;
}

std::string with_tuples_as_rows(std::string text) {
  constexpr std::string_view opening = "([{";
  const std::size_t start = text.find_first_of(opening);
  if (start == std::string::npos || text.find_first_not_of("0123456789.,; \t\n()[]{}", start) != std::string::npos)
    return text;
  const std::string_view before = trimmed(std::string_view(text).substr(0, start));
  if (!before.empty() && (!before.ends_with('=') || before.find('\n') != std::string_view::npos)) return text;

  std::string rows;
  std::string tuple;
  for (const char letter : std::string_view(text).substr(start)) {
    const bool opens = opening.find(letter) != std::string_view::npos;
    const bool closes = letter == ')' || letter == ']' || letter == '}';
    if (!opens && !closes) {
      tuple += letter;
      continue;
    }
    const std::vector<std::string_view> numbers = split_at(tuple, ", \t\n;");
    if (!numbers.empty() && (opens || numbers.size() < 2)) return text;
    for (const std::string_view& number : numbers) rows.append(number).append(&number == &numbers.back() ? "\n" : ",");
    tuple.clear();
  }
  return rows.empty() || has_digit(tuple) ? text : rows;
}

std::string without_log_prefixes(std::string text) {
  const auto occurs = [&](std::string_view prefix) { return text.find(prefix) != std::string::npos; };
  if (std::none_of(reader::log_prefixes.begin(), reader::log_prefixes.end(), occurs)) return text;
  std::string plain;
  for (std::string_view rest = text; !rest.empty();) {
    std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    for (const std::string_view prefix : reader::log_prefixes) {
      if (!line.starts_with(prefix)) continue;
      line = trimmed(line.substr(prefix.size()));
      const bool is_one_text = line.size() > 1 && line[0] == '"' && line.find('"', 1) == line.size() - 1;
      if (is_one_text || (line.starts_with('[') && line.ends_with(']'))) line = line.substr(1, line.size() - 2);
    }
    plain.append(line) += '\n';
  }
  return plain;
}

}  // namespace lowline
