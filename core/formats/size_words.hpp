#pragma once

#include <string>
#include <vector>

#include "core/workshop/sheet_groups.hpp"

namespace lowline {

// Sizes and sheets as a workshop names them, on the page and on paper. A part's length is its height.

// "720 × 560", for a part that is 560 wide.
std::string length_by_width(const Job& job, Sides size);
// Sheets and offcuts are named with their longer side first, whichever way round they were entered.
std::string stock_size_text(const Job& job, Length width, Length height);

// The length of a piece of stock is the side that its grain is known to run along, and otherwise the longer.
Sides with_length_as_height(const Stock& stock);

// "sheet", "bar", "roll" or "strip"
std::string sheet_noun(const Job& job, const Sheet& sheet);
// "Sheet 2", "Sheets 2–4" or "Bar 1". The sheets are of one form.
std::string sheet_name(const Job& job, const Layout& layout, const std::vector<int>& sheets);
// "sheet 2" or "bar 1"
std::string sheet_in_sentence(const Job& job, const Layout& layout, int sheet);
// "2440 × 1220 mm", with the longer side first, but for a roll with its length first.
std::string sheet_size_text(const Job& job, const Sheet& sheet);
// "A, 2 of 3", for the second part of the matched set A. It is empty for a part that has no partners.
std::string match_words(const Job& job, int part);
// "Sheets 2–4: 2440 × 1220 mm, oak"
std::string sheet_heading(const Job& job, const Layout& layout, const SheetGroup& group);

}  // namespace lowline
