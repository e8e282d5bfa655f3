#pragma once

#include <string_view>

#include "core/formats/document.hpp"

// The body of a link of format 1. Such links are no longer written, but always read.
namespace lowline {

// Checks the job, the settings and the layout. Throws InputError.
Document read_format1(std::string_view bytes);

}  // namespace lowline
