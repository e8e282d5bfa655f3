#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace lowline {

// Whole millionths of the job's unit.
using Length = std::int64_t;
// A product of two lengths, which overflows 64 bits.
using Area = __int128;
// Whole millionths of whatever currency the prices are in.
using Money = std::int64_t;

inline constexpr Length one_unit = 1'000'000;
inline constexpr Length max_length = 10'000'000 * one_unit;
inline constexpr Money max_price = 10'000'000'000 * one_unit;

// The values of these two are stored in links.
enum class Unit : std::uint8_t { none, mm, cm, m, inch };
enum class Notation : std::uint8_t { decimal_point, decimal_comma, fraction };

inline constexpr std::array<std::string_view, 5> unit_names{"", "mm", "cm", "m", "in"};

// "mm", "cm", "m", "in", or "" for none.
std::string_view unit_name(Unit unit);
std::optional<Unit> unit_named(std::string_view name);

// Rounds to the nearest millionth. A length with no unit, or for a job with none, stays as it is.
// A metric length of up to three decimals of a millimetre comes back from inches as it was.
Length convert(Length length, Unit from, Unit to);

// How many of this unit make the one that rolls and timber are sold by: a metre, or a foot. Without a unit it is 1.
int units_in_trade_unit(Unit unit);

// The exact decimal, for programs: "23.25".
std::string decimal_text(Length length);
// The way the user writes lengths: "23.25", "23,25" or "23 1/4"". What is no 64th is shown as a decimal.
std::string length_text(Length length, Notation notation);
// 0.86 gives "86.00 %".
std::string percent_text(double share, int decimals = 2);
// "1 piece", "59 pieces".
std::string count_text(std::int64_t count, std::string_view noun);

inline Area area_of(Length width, Length height) { return static_cast<Area>(width) * height; }

template <class Whole>
constexpr Whole divide_up(Whole dividend, Whole divisor) {
  return (dividend + divisor - 1) / divisor;
}

}  // namespace lowline
