#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace lowline {

// Turns bytes in a legacy encoding, by its WHATWG name, into UTF-8; nothing if they are not valid in it. Browsers
// and Node have the tables, so core does not carry them.
using LegacyDecoder = std::function<std::optional<std::string>(std::string_view bytes, const std::string& encoding)>;

inline constexpr std::array<std::string_view, 12> encoding_names{
    "utf-8", "utf-16le",  "utf-16be", "windows-1252", "windows-1250", "windows-1251",
    "gbk",   "shift_jis", "big5",     "euc-kr",       "koi8-r",       "macintosh"};

std::optional<std::string> decode_code_page(std::string_view bytes, const std::string& encoding,
                                            const LegacyDecoder& decoder);

// The code page in which the bytes look most like words.
std::string guess_code_page(std::string_view bytes, const LegacyDecoder& decoder);

}  // namespace lowline
