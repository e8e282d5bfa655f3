#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/workshop/bill.hpp"

namespace lowline {

// What a job comes to. Quantities and money are in millionths, and every amount is a whole number of cents.
struct Quote {
  enum class Section : std::uint8_t { to_buy, in_stock, banding, work };
  struct Line {
    Section section = Section::work;
    std::string what;
    Area quantity = 0;
    // "m" or "ft" for what is sold by length, and else empty.
    std::string unit;
    // Nothing where there is no price.
    std::optional<Money> price;
    Area amount = 0;
  };

  std::vector<Line> lines;
  Area subtotal = 0;
  Area markup = 0;
  int unpriced_lines = 0;

  Area total() const { return subtotal + markup; }
};
inline constexpr std::array<std::string_view, 4> quote_section_names{"to buy", "in stock", "banding", "work"};

// Whether anything has a price.
bool has_quote(const JobSpec& job);
// Offcuts are paid for already, so they have no line.
Quote quote_of(const Job& job, const Bill& bill);

// "612.40 €" or "$612.40", with the job's currency.
std::string money_text(const Job& job, Area amount);
// The total, with "at least" where some line has no price.
std::string total_words(const Job& job, const Quote& quote);

}  // namespace lowline
