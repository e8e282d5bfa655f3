#include "core/formats/link.hpp"

#include <algorithm>

#include "core/formats/class_result.hpp"
#include "core/formats/lesson_link.hpp"
#include "core/formats/links/bytes.hpp"
#include "core/formats/links/codec.hpp"
#include "core/formats/links/format1.hpp"
#include "core/formats/links/format2.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::string_view file_mark = "lowline#";
constexpr std::string_view lesson_mark = "lesson=";
// More than any valid document needs.
constexpr std::size_t max_link_bytes = 64 << 20;

std::string checksum_of(std::string_view body) {
  const std::uint32_t crc = crc32(body);
  std::string bytes;
  for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(crc >> shift);
  return bytes;
}

// Editors add byte-order marks to files.
std::string_view without_lead(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  return text.substr(std::min(text.size(), text.find_first_not_of(blanks)));
}

// Takes "v12." off the front and gives "12", or gives nothing.
std::string_view take_version(std::string_view& fragment) {
  const std::size_t dot = fragment.find_first_not_of("0123456789", 1);
  if (!fragment.starts_with('v') || dot == 1 || dot > 6 || fragment[dot] != '.') return {};
  const std::string_view version = fragment.substr(1, dot - 1);
  fragment.remove_prefix(dot + 1);
  return version;
}

std::string body_of(std::string_view text) {
  // Mail programs break long lines.
  std::string letters(text);
  std::erase_if(letters, [](char letter) { return blanks.find(letter) != std::string_view::npos; });
  const std::optional<std::string> bytes = from_base64url(letters);
  if (!bytes || bytes->size() < 4) throw InputError("it was cut short or changed");
  const std::string_view body = std::string_view(*bytes).substr(0, bytes->size() - 4);
  if (!bytes->ends_with(checksum_of(body))) throw InputError("its checksum is wrong, so it was cut short or changed");
  return std::string(body);
}

std::string fragment_of(const std::string& body) {
  return "v" + std::to_string(link_version) + "." + to_base64url(body + checksum_of(body));
}

// Hands the checked body and its version to `read`, and puts what goes wrong into words for the user.
template <class Read>
auto open_fragment(std::string_view fragment, const std::string& subject, const Read& read) {
  if (fragment.size() > max_link_bytes) throw InputError(subject + " is over the limit of 64 MB");
  const std::string version(take_version(fragment));
  if (version.empty()) throw InputError(subject + " is damaged: after its # it should start with \"v2.\"");
  if (std::stoi(version) > link_version) {
    throw InputError(subject + " was made by a newer version of Lowline (format " + version + "); update to open it");
  }
  try {
    if (std::stoi(version) < 1) throw InputError("there is no format " + version);
    return read(body_of(fragment), std::stoi(version));
  } catch (const NewerLink& error) {
    throw InputError(subject + " was made by a newer version of Lowline (" + error.what() + "); update to open it");
  } catch (const InputError& error) {
    throw InputError(subject + " is damaged: " + error.what());
  }
}

}  // namespace

std::string link_fragment(const Document& document) { return fragment_of(write_format2(document)); }

std::string job_file(const Document& document) { return std::string(file_mark) + link_fragment(document) + "\n"; }

bool looks_like_link(std::string_view text) {
  text = without_lead(text);
  if (text.starts_with(file_mark)) return true;
  const std::string_view word = text.substr(0, text.find_first_of(blanks));
  std::string_view fragment = word.substr(word.find('#') + 1);
  // A heading such as "v1.2,width,height" starts like a fragment, but does not go on like one.
  return !take_version(fragment).empty() && fragment.size() >= 16 && from_base64url(fragment.substr(0, 16)).has_value();
}

Document open_link(std::string_view text) {
  if (text.size() > max_link_bytes) throw InputError("the link or job file is over the limit of 64 MB");
  if (looks_like_lesson(text)) throw InputError("this is a lesson, which opens only in the page");
  text = without_lead(text);
  return open_fragment(
      text.substr(text.find('#') + 1), text.starts_with(file_mark) ? "the job file" : "the link",
      [](std::string_view body, int version) { return version == 1 ? read_format1(body) : read_format2(body); });
}

std::string lesson_fragment(const Lesson& lesson) {
  return std::string(lesson_mark) + fragment_of(write_format2(lesson));
}

std::string lesson_file(const Lesson& lesson) { return std::string(file_mark) + lesson_fragment(lesson) + "\n"; }

bool looks_like_lesson(std::string_view text) {
  text = without_lead(text);
  const std::string_view word = text.substr(0, text.find_first_of(blanks));
  return word.substr(word.find('#') + 1).starts_with(std::string(lesson_mark) + "v");
}

Lesson open_lesson_link(std::string_view text) {
  if (!looks_like_lesson(text)) throw InputError("this is no lesson");
  return open_fragment(text.substr(text.find(lesson_mark, text.find('#') + 1) + lesson_mark.size()), "the lesson",
                       [](std::string_view body, int version) {
                         if (version == 1) throw InputError("format 1 has no lessons");
                         return read_format2_lesson(body);
                       });
}

std::string result_code(const ClassResult& result) { return std::string(result_mark) + fragment_of(encode(result)); }

ClassResult open_result(std::string_view fragment) {
  return open_fragment(fragment, "the code", [](std::string_view body, int version) {
    if (version == 1) throw InputError("format 1 has no results");
    auto result = decode<ClassResult>(body);
    if (result.name.size() > max_name_bytes || !is_utf8(result.name)) throw InputError("its name cannot be read");
    return result;
  });
}

}  // namespace lowline
