#include "core/formats/class_result.hpp"

#include <algorithm>
#include <optional>

#include "core/formats/links/bytes.hpp"
#include "core/formats/links/codec.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr std::string_view code_letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::size_t next_code(std::string_view text, std::size_t from) {
  for (std::size_t at = text.find(result_mark, from); at != std::string_view::npos;
       at = text.find(result_mark, at + 1)) {
    const std::string_view version = text.substr(at + result_mark.size(), 2);
    if (version.size() == 2 && version[0] == 'v' && is_digit(version[1])) return at;
  }
  return std::string_view::npos;
}

// Mail programs break long lines, and put marks of quotation before them. So the code may go on in the next few words,
// and its checksum tells where it ends.
ClassResult read_code(std::string_view text) {
  constexpr int most_breaks = 12;
  const std::size_t dot = std::min(text.size(), text.find_first_not_of("v0123456789"));
  std::string fragment(text.substr(0, dot + 1));
  text.remove_prefix(fragment.size());
  std::optional<InputError> first_error;
  for (int part = 0; part <= most_breaks; ++part) {
    const std::string_view word = text.substr(0, text.find_first_not_of(code_letters));
    fragment += word;
    text.remove_prefix(word.size());
    // Chats mark emphasis with underscores.
    for (const std::size_t length : {fragment.size(), fragment.find_last_not_of("-_") + 1}) {
      try {
        return open_result(std::string_view(fragment).substr(0, length));
      } catch (const InputError& error) {
        if (!first_error) first_error = error;
      }
    }
    const std::size_t gap = text.find_first_not_of(" \t\r\n>");
    if (gap == 0 || gap == std::string_view::npos) break;
    text.remove_prefix(gap);
  }
  throw InputError(first_error->what());
}

// The start of its line, which in a chat names who sent it.
std::string place_of_code(std::string_view text, std::size_t at, int line) {
  constexpr std::size_t most_bytes = 40;
  const std::string_view before = text.substr(at - std::min<std::size_t>(at, 400), std::min<std::size_t>(at, 400));
  std::string start(before.substr(before.rfind('\n') + 1));
  start.resize(std::min({start.size(), start.find("http"), most_bytes}));
  while (!is_utf8(start)) start.pop_back();
  return "Line " + std::to_string(line) + (trimmed(start).empty() ? "" : ", after " + in_quotes(trimmed(start)));
}

}  // namespace

std::uint32_t question_key(const Lesson& lesson, int slide) {
  const Slide& it = lesson.slides[slide];
  std::string words = std::to_string(slide) + "\n" + it.text + "\n" + it.question;
  for (const std::string& choice : it.choices) words.append("\n").append(choice);
  return crc32(words);
}

std::uint32_t puzzle_key(const Job& job) {
  // The name and the way of writing numbers differ from browser to browser.
  JobSpec rules = *job;
  rules.name.clear();
  rules.notation = Notation::decimal_point;
  return crc32(encode(rules));
}

bool holds_results(std::string_view text) { return next_code(text, 0) != std::string_view::npos; }

FoundResults find_results(std::string_view text) {
  FoundResults found;
  int line = 1;
  std::size_t counted = 0;
  for (std::size_t at = next_code(text, 0); at != std::string_view::npos;) {
    const std::size_t next = next_code(text, at + 1);
    line += static_cast<int>(std::count(text.begin() + counted, text.begin() + at, '\n'));
    counted = at;
    try {
      found.results.push_back(read_code(text.substr(0, next).substr(at + result_mark.size())));
    } catch (const InputError& error) {
      found.damaged.push_back(place_of_code(text, at, line) + ": " + error.what() + ".");
    }
    at = next;
  }
  return found;
}

}  // namespace lowline
