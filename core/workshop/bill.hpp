#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/model/banding.hpp"
#include "core/model/layout.hpp"

namespace lowline {

// What a layout takes from the stock, and from the saw.
struct Bill {
  struct Line {
    int stock = 0;
    // Of the parts, since one row of stock may serve several.
    std::string material;
    int count = 0;
    // Of a roll or a strip: the length that is used.
    Area length = 0;
  };

  // The stock that has no count, and so is not on the rack.
  std::vector<Line> to_buy;
  std::vector<Line> offcuts_used;
  // Offcuts are paid for already. Nothing, unless every other sheet has a price.
  std::optional<Area> cost;
  // What the sheets, bars and rolls that do have a price come to, and how many have none.
  Area known_cost = 0;
  int unpriced_sheets = 0;
  // This includes the trim cuts.
  std::int64_t cuts = 0;
  Area cut_length = 0;
  std::vector<BandLength> banding;
  // The most of any sheet.
  int stages = 0;
  // Sheets and bars from rows that have a count.
  std::vector<Line> in_stock;
  // A strip's line has the stock Sheet::strip.
  std::vector<Line> rolls;
};

// For one of the line's sheets or bars, or for a metre or a foot of its roll. 0 is no price.
Money price_of(const Job& job, const Bill::Line& line);

Bill bill_of(const Job& job, const Layout& layout);

}  // namespace lowline
