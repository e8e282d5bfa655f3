#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "core/formats/lists/read_list.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/iconv_decoder.hpp"

namespace lowline {

// A reading in short: "600x400*3 shelf [oak] !; 450x300*2 mm", where ! may not turn. Or "refused: " and the reason.
inline std::string read_short(std::string_view list, const ListOptions& options = {}) {
  const ListReading reading = examine_list(list, options, iconv_decode);
  if (!reading.refusal.empty()) return "refused: " + reading.refusal;
  std::string text;
  for (const Part& part : reading.job.parts) {
    text += (text.empty() ? "" : "; ") + decimal_text(part.width) + "x" + decimal_text(part.height) + "*" +
            std::to_string(part.quantity);
    text += (part.label.empty() ? "" : " " + part.label) + (part.material.empty() ? "" : " [" + part.material + "]") +
            (part.may_rotate ? "" : " !");
  }
  return text + (reading.job.unit == Unit::none ? "" : " " + std::string(unit_name(reading.job.unit)));
}

inline std::string notes_of(std::string_view list) {
  std::string text;
  for (const std::string& note : read_list(list, {}, iconv_decode).notes) text += note + "\n";
  return text;
}

// Pairs of a list and its reading.
inline void check_readings(std::initializer_list<std::pair<const char*, const char*>> cases) {
  for (const auto& one : cases) {
    INFO(one.first);
    if (std::string_view(one.second).starts_with("refused: ")) {
      CHECK_THAT(read_short(one.first), Catch::Matchers::StartsWith(one.second));
    } else {
      CHECK(read_short(one.first) == one.second);
    }
  }
}

}  // namespace lowline
