#pragma once

#include <array>
#include <string_view>

#include "core/formats/lists/list_options.hpp"
#include "core/model/length.hpp"
#include "core/support/fields.hpp"

// A saved job keeps these with its list, so the numbers of the roles are stored too.
namespace lowline {

inline constexpr std::array<std::string_view, 3> decimal_mark_names{"unknown", "point", "comma"};

// clang-format off
template <>
inline constexpr auto fields_of<Answer> = list_fields(
    field(&Answer::topic, {.tag = 1, .name = "topic"}),
    field(&Answer::choice, {.tag = 2, .name = "choice"}));

template <>
inline constexpr auto fields_of<ListOptions> = list_fields(
    field(&ListOptions::encoding, {.tag = 1, .name = "encoding"}),
    field(&ListOptions::separator, {.tag = 2, .name = "separator"}),
    field(&ListOptions::columns, {.tag = 3, .name = "column", .most = 10'000, .choices = role_names}),
    field(&ListOptions::decimal_mark, {.tag = 4, .name = "decimal mark", .choices = decimal_mark_names}),
    field(&ListOptions::unit, {.tag = 5, .name = "unit", .choices = unit_names}),
    field(&ListOptions::worksheet, {.tag = 6, .name = "worksheet"}),
    field(&ListOptions::stock, {.tag = 7, .name = "stock"}),
    field(&ListOptions::answers, {.tag = 8, .name = "answer", .most = 1'000'000}),
    field(&ListOptions::length_first, {.tag = 9, .name = "length first"}));
// clang-format on

}  // namespace lowline
