#pragma once

#include <string>
#include <string_view>

#include "core/formats/lists/code_pages.hpp"

namespace lowline {

struct DecodedText {
  // UTF-8, with "\n" for every line end and no byte-order mark.
  std::string text;
  std::string encoding;
  // The file did not say, and the bytes allow more than one reading.
  bool guessed = false;
};

// `encoding` may be empty. Throws InputError for what is not text.
DecodedText decode_text(std::string_view bytes, const std::string& encoding, const LegacyDecoder& decoder);

}  // namespace lowline
