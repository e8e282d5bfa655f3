#include "core/formats/class_result.hpp"

#include "tests/support/checks.hpp"

namespace lowline {

namespace {

ClassResult result_of(const std::string& name) {
  ClassResult result{name, 0xFEDCBA98, 3, {{0xFFFFFFFF, 2}, {7, units(22)}}, {{9}}};
  for (int part = 0; part < 12; ++part)
    result.piles[0].placements.push_back({part, part % 2 == 0, units(part), units(2 * part)});
  return result;
}

}  // namespace

TEST_CASE("a result's code is short, and is found in any surrounding text") {
  const ClassResult result = result_of("=Zoë <b>");
  const std::string code = result_code(result);
  CHECK(code.size() < 200);
  const std::string text =
      GENERATE_COPY(code, "[10:02] Zoë: https://example.org/class/#" + code + ", thanks!", "_" + code + "_",
                    "> " + code.substr(0, 60) + "\r\n> " + code.substr(60) + "\r\n> Bye", "\"" + code + "\";more");
  const FoundResults found = find_results("The result= of today\n" + text);
  CHECK(found.results == std::vector{result});
  CHECK(found.damaged.empty());
}

TEST_CASE("a damaged code is named by its place, and costs no other") {
  const std::string code = result_code(result_of("Ann"));
  const FoundResults found = find_results(code + "\nBen: " + code.substr(0, 70) + "\n" + code + " " + code);
  CHECK(found.results.size() == 3);
  REQUIRE(found.damaged.size() == 1);
  CHECK_THAT(found.damaged[0], has("Line 2, after \"Ben:\"") && has("damaged"));
}

TEST_CASE("no cut or changed letter of a code passes") {
  const std::string code = result_code(result_of("Ann"));
  for (std::size_t at = result_mark.size() + 2; at + 1 < code.size(); ++at) {
    std::string changed = code;
    changed[at] = changed[at] == 'A' ? 'B' : 'A';
    for (const std::string& text : {changed, code.substr(0, at)}) CHECK(find_results(text).damaged.size() == 1);
  }
}

}  // namespace lowline
