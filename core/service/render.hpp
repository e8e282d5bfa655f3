#pragma once

#include <string>
#include <string_view>

#include "core/formats/document.hpp"

namespace lowline {

// The document in a format of `pack --format`. Throws InputError for an unknown format, or a missing layout.
std::string render(const Document& document, std::string_view format);

}  // namespace lowline
