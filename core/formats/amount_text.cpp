#include "core/formats/amount_text.hpp"

#include <string_view>

namespace lowline {

namespace {

std::string trade_unit_suffix(Unit unit) { return unit == Unit::none ? "" : unit == Unit::inch ? " ft" : " m"; }

std::string with_decimals(Area number, int decimals) {
  std::string text;
  for (int place = 0; number > 0 || place <= decimals; ++place, number /= 10) {
    if (place == decimals) text.insert(0, ".");
    text.insert(0, 1, static_cast<char>('0' + static_cast<int>(number % 10)));
  }
  return text;
}

}  // namespace

std::string amount_text(Area millionths) { return with_decimals((millionths + 5'000) / 10'000, 2); }

std::string long_length_text(const Job& job, Area length) {
  return amount_text(length / units_in_trade_unit(job->unit)) + trade_unit_suffix(job->unit);
}

std::string area_text(const Job& job, Area area) {
  const int size = units_in_trade_unit(job->unit);
  return amount_text(area / one_unit / size / size) + trade_unit_suffix(job->unit) +
         (job->unit == Unit::none ? "" : "²");
}

std::string exact_area_text(Area area) {
  constexpr int area_decimals = 12;
  std::string text = with_decimals(area, area_decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

}  // namespace lowline
