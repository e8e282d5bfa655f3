#include "core/service/render.hpp"
#include "core/workshop/sheet_groups.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"

namespace lowline {

TEST_CASE("numbers of sheets that follow each other are given as a range") {
  CHECK(sheet_numbers({0}) == "1");
  CHECK(sheet_numbers({1, 2, 3, 6, 8, 9}) == "2–4, 7, 9–10");
}

TEST_CASE("the report and the labels number sheets as the CSV does") {
  const Job job(sheet_job({{60, 70, 3}, {50, 40, 1}}, {{units(100), units(80)}}));
  const Sheet alike{0, units(100), units(80), {{0}}};
  const Sheet other{0, units(100), units(80), {{1}}};
  const Document document{job, Layout{{alike, alike, other, alike}}, {}, std::nullopt, {other}};
  CHECK_THAT(render(document, "csv"), has("\n3,2,"));
  CHECK_THAT(render(document, "html"), has("Sheets 1–2, 4: 100 × 80") && has("Sheet 3: 100 × 80") &&
                                           has("<td>1–2, 4</td>") && has(" sheet 3. The figures"));
  CHECK_THAT(render(document, "labels"), has("Sheet 1<") && has("Sheet 2<") && has("Sheet 3<") && has("Sheet 4<"));
}

}  // namespace lowline
