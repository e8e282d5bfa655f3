#pragma once

#include <string>
#include <string_view>

namespace lowline {

// Without white space at either end, non-breaking and zero-width kinds included.
std::string_view trimmed(std::string_view text);

// One spelling for what people write in many ways: lower case, no accents, plain spaces, quotes, dashes and
// digits, "x" for a times sign, and " 1/2" for ½.
std::string folded(std::string_view text);

inline bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
// In folded text. Every character beyond ASCII counts as one.
inline bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) > 127;
}

}  // namespace lowline
