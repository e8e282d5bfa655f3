#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/workshop/bill.hpp"

namespace lowline {

// "2440 × 1220 mm, oak".
std::string line_words(const Job& job, const Bill::Line& line);
// "3 of 2440 × 1220 mm, oak", or "4.20 m of roll 1400 mm wide, felt".
std::string counted_line_words(const Job& job, const Bill::Line& line);

// "oak", or "band for MDF".
std::string band_title(const BandLength& band);
// "12.40 m of oak 2 mm"
std::string band_words(const Job& job, const BandLength& band);

// Pairs of a name and a value: cost, waste, cuts. Offcuts that are kept count as waste, so a second figure leaves them
// out.
std::vector<std::pair<std::string, std::string>> bill_facts(const Job& job, const Layout& layout, const Bill& bill,
                                                            const std::vector<Stock>& offcuts = {});

struct StageOption {
  int stages = 0;
  // "2 stages: 6 sheets, 41 cuts"
  std::string words;
};
// Those with fewer stages that cost only a little more, and then the layout's own. Empty if there is no such choice.
std::vector<StageOption> stage_options(const Job& job, const Layout& layout, const Bill& bill);

}  // namespace lowline
