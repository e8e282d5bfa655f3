#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lowline {

// The C library's tables, in place of the browser's.
std::optional<std::string> iconv_decode(std::string_view bytes, const std::string& encoding);
std::string iconv_encode(std::string_view text, const std::string& encoding);

}  // namespace lowline
