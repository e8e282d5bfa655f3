#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Writes JSON from values that are JSON already. Lengths must come out as exact decimals, which a library that
// goes through doubles would not give.
namespace lowline::json {

std::string string(std::string_view text);
// A string, or null for an empty one.
std::string string_or_null(std::string_view text);
std::string boolean(bool value);
// Rounded to six decimals.
std::string ratio(double value);

using Members = std::vector<std::pair<std::string_view, std::string>>;
// Writes the object on one line.
std::string object(const Members& members);
std::string array(const std::vector<std::string>& values);
// An entry a line.
std::string tall_object(const Members& members);
std::string tall_array(const std::vector<std::string>& values);

}  // namespace lowline::json
