#include "core/formats/lists/decode.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {

namespace {

using namespace std::string_view_literals;

void refuse_other_files(std::string_view bytes) {
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError("this is an old .xls workbook, or one with a password: save it as .xlsx or CSV");
  }
  if (bytes.starts_with("%PDF")) throw InputError("this is a PDF, not a part list: copy its table and paste it");
}

std::string marked_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) return "utf-8";
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "utf-32le";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "utf-32be";
  if (bytes.starts_with("\xFF\xFE")) return "utf-16le";
  if (bytes.starts_with("\xFE\xFF")) return "utf-16be";
  // Digits and separators leave every other byte of UTF-16 at zero.
  std::array<std::size_t, 2> zeros{};
  const std::size_t size = std::min<std::size_t>(bytes.size(), 4'000);
  for (std::size_t at = 0; at < size; ++at) zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
  if (zeros[1] > size / 8 && zeros[1] > 8 * zeros[0]) return "utf-16le";
  return zeros[0] > size / 8 && zeros[0] > 8 * zeros[1] ? "utf-16be" : "";
}

std::optional<std::string> from_wide(std::string_view bytes, std::size_t width, bool little_end_first) {
  if (bytes.size() % width != 0) return std::nullopt;
  const auto unit_at = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t byte = 0; byte < width && at < bytes.size(); ++byte) {
      unit = unit << 8U | static_cast<unsigned char>(bytes[at + (little_end_first ? width - 1 - byte : byte)]);
    }
    return unit;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t character = unit_at(at);
    if (character >> 10U == 0x36 && unit_at(at + width) >> 10U == 0x37) {
      at += width;
      character = 0x10000 + ((character & 0x3FFU) << 10U | (unit_at(at) & 0x3FFU));
    }
    if (character >> 11U == 0x1B || character > 0x10FFFF) return std::nullopt;
    append_character(text, character);
  }
  return text;
}

// Text in a code page is hardly ever valid UTF-8 for long, so such a file is UTF-8 with something pasted in.
void refuse_broken_utf8(std::string_view bytes, bool declared) {
  int whole = 0;
  int broken = 0;
  int line = 1;
  while (!bytes.empty()) {
    const char32_t character = take_character(bytes);
    if (character == U'\n' && broken == 0) ++line;
    if (character >= 0x80) ++(character == not_a_character ? broken : whole);
  }
  if (broken == 0 || (!declared && whole < 4 * broken)) return;
  throw InputError("line " + std::to_string(line) + " is not valid UTF-8: save the file again, or choose its encoding");
}

std::string with_plain_line_ends(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  while (!text.empty() && (text.back() == '\x1A' || text.back() == '\0')) text.remove_suffix(1);
  const auto needs_a_look = [](char byte) { return byte == '\0' || byte == '\r' || (byte & 0x80) != 0; };
  while (true) {
    const auto run = std::find_if(text.begin(), text.end(), needs_a_look) - text.begin();
    plain += text.substr(0, run);
    text.remove_prefix(run);
    if (text.empty()) break;
    const char32_t character = take_character(text);
    if (character == 0) throw InputError("the file is not text: a part list is CSV, plain text, .xlsx or .ods");
    if (character == U'\r') {
      // Windows programs that write "\r\n" in text mode give "\r\r\n".
      text.remove_prefix(text.starts_with("\r\n") ? 2 : text.starts_with('\n') ? 1 : 0);
    }
    const bool line_end = character == U'\r' || character == 0x85 || character == 0x2028 || character == 0x2029;
    if (character != 0xFEFF) append_character(plain, line_end ? U'\n' : character);
  }
  return plain;
}

}  // namespace

DecodedText decode_text(std::string_view bytes, const std::string& encoding, const LegacyDecoder& decoder) {
  refuse_other_files(bytes);
  DecodedText decoded{"", encoding.empty() ? marked_encoding(bytes) : encoding};
  if (decoded.encoding.empty() || decoded.encoding == "utf-8") {
    if (is_utf8(bytes)) return {with_plain_line_ends(bytes), "utf-8"};
    refuse_broken_utf8(bytes, !decoded.encoding.empty());
    decoded = {"", guess_code_page(bytes, decoder), true};
  }
  const std::string& name = decoded.encoding;
  const std::optional<std::string> text =
      name.starts_with("utf-") ? from_wide(bytes, name.starts_with("utf-16") ? 2 : 4, name.ends_with("le"))
                               : decode_code_page(bytes, name, decoder);
  if (!text) throw InputError("the file is not valid " + name + " text: choose another encoding");
  decoded.text = with_plain_line_ends(*text);
  return decoded;
}

}  // namespace lowline
