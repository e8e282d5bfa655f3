#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/model/job.hpp"

// Numbers and lengths as people write them.
namespace lowline {

enum class DecimalMark : std::uint8_t { unknown, point, comma };

struct Measure {
  // In `unit`. Feet become inches. Anything too large to hold comes out just over max_length.
  Length value = 0;
  Unit unit = Unit::none;
  // Written with a fraction, or with a mark for inches or feet.
  bool imperial_style = false;
  // The decimal mark that this spelling proves, as "4,5" and "1,200.00" do.
  DecimalMark proves = DecimalMark::unknown;
  // The mark in a spelling such as "1,200", which may be decimal or group thousands.
  DecimalMark doubtful = DecimalMark::unknown;
};

// `mark` settles a doubtful spelling; without it, the mark is taken as decimal.
std::optional<Measure> parse_measure(std::string_view text, DecimalMark mark);
// The unit that a folded word names, and how many of it: "ft" is 12 inches.
std::optional<std::pair<Unit, int>> unit_of_word(std::string_view word);

// These read one field or option, and throw an InputError that starts with `place`.
[[noreturn]] void refuse_value(const std::string& place, std::string_view text, std::string_view rule);
// Refuses what is negative or over the limit.
Length checked_length(Length length, const std::string& place, std::string_view text);
Length read_length(std::string_view text, Unit unit, Notation notation, const std::string& place);
// The price may have a currency.
Money read_price(std::string_view text, const std::string& place);
// A plain decimal, in millionths.
std::int64_t read_decimal(std::string_view text, const std::string& place);
std::int64_t read_whole(std::string_view text, std::int64_t least, std::int64_t most, const std::string& place);

}  // namespace lowline
