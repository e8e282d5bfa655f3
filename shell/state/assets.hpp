#pragma once

#include <string_view>

namespace lowline {

// A text from assets/, such as "lessons/1.txt"; empty if there is none.
std::string_view asset(std::string_view name);

}  // namespace lowline
