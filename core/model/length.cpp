#include "core/model/length.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace lowline {
namespace {

constexpr std::array<int, 5> tenths_of_mm{0, 10, 100, 10'000, 254};

Length nearest(Length length, Unit from, Unit to) {
  const Length divisor = tenths_of_mm[static_cast<int>(to)];
  return static_cast<Length>((static_cast<Area>(length) * tenths_of_mm[static_cast<int>(from)] + divisor / 2) /
                             divisor);
}

}  // namespace

std::string_view unit_name(Unit unit) { return unit_names[static_cast<int>(unit)]; }

std::optional<Unit> unit_named(std::string_view name) {
  const auto found = std::find(unit_names.begin(), unit_names.end(), name);
  if (found == unit_names.end()) return std::nullopt;
  return static_cast<Unit>(found - unit_names.begin());
}

Length convert(Length length, Unit from, Unit to) {
  if (from == Unit::none || to == Unit::none || from == to) return length;
  if (from == Unit::inch) {
    // 2440 mm is 96.062992 inches only after rounding, and must not come back as 2439.999997.
    constexpr Length micrometre = one_unit / 1000;
    const Length metric = (nearest(length, from, Unit::mm) + micrometre / 2) / micrometre * micrometre;
    if (nearest(metric, Unit::mm, from) == length) return nearest(metric, Unit::mm, to);
  }
  return nearest(length, from, to);
}

std::string decimal_text(Length length) {
  if (length < 0) return "-" + decimal_text(-length);
  std::string text = std::to_string(length / one_unit);
  if (length % one_unit == 0) return text;
  std::string digits = std::to_string(one_unit + length % one_unit).substr(1);
  digits.erase(digits.find_last_not_of('0') + 1);
  return text + "." + digits;
}

std::string length_text(Length length, Notation notation) {
  constexpr Length sixty_fourth = one_unit / 64;
  if (notation == Notation::fraction && length >= 0 && length % sixty_fourth == 0) {
    const Length whole = length / one_unit;
    const Length rest = length % one_unit / sixty_fourth;
    if (rest == 0) return std::to_string(whole) + "\"";
    const Length common = std::gcd(rest, Length{64});
    return (whole > 0 ? std::to_string(whole) + " " : "") + std::to_string(rest / common) + "/" +
           std::to_string(64 / common) + "\"";
  }
  std::string text = decimal_text(length);
  if (notation == Notation::decimal_comma) std::replace(text.begin(), text.end(), '.', ',');
  return notation == Notation::fraction ? text + "\"" : text;
}

std::string percent_text(double share, int decimals) {
  std::int64_t scale = 1;
  for (int digit = 0; digit < decimals; ++digit) scale *= 10;
  const std::int64_t scaled = std::llround(std::abs(share) * 100 * static_cast<double>(scale));
  const std::string fraction = decimals > 0 ? "." + std::to_string(scale + scaled % scale).substr(1) : "";
  return (share < 0 && scaled > 0 ? "-" : "") + std::to_string(scaled / scale) + fraction + " %";
}

std::string count_text(std::int64_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

int units_in_trade_unit(Unit unit) { return std::array{1, 1000, 100, 1, 12}[static_cast<int>(unit)]; }

}  // namespace lowline
