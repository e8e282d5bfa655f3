#pragma once

#include <string>
#include <vector>

#include "core/model/length.hpp"

namespace lowline {

inline constexpr int max_quote_lines = 200;

// The price of a metre of one band, or of a foot for a job in inches. One without a name stands for all the others.
struct BandPrice {
  std::string name;
  Money price = 0;

  bool operator==(const BandPrice&) const = default;
};

// A line that the user adds to the quote, such as hinges or hours of work.
struct OwnLine {
  std::string what;
  // This is in millionths.
  std::int64_t quantity = one_unit;
  Money price = 0;

  bool operator==(const OwnLine&) const = default;
};

// What a quote needs beside the prices of the stock. A price of 0 means that there is none.
struct Pricing {
  Money cut_price = 0;
  std::vector<BandPrice> band_prices;
  // The band that each banded edge uses up beyond its own length.
  Length band_extra = 0;
  // This is in millionths of a percent.
  std::int64_t markup = 0;
  std::string currency;
  std::vector<OwnLine> lines;

  bool operator==(const Pricing&) const = default;
};

}  // namespace lowline
