#include <array>
#include <string>
#include <tuple>
#include <utility>

#include "core/formats/exports/layout_csv.hpp"
#include "core/formats/link.hpp"
#include "core/genetic/placing.hpp"
#include "core/service/render.hpp"
#include "tests/support/lists.hpp"

namespace lowline {

namespace {

Document labelled(const std::string& label, Unit unit = Unit::mm) {
  JobSpec spec = strip_job(100, {{60, 40.5, 1}});
  spec.name = spec.parts[0].label = spec.parts[0].material = label;
  spec.unit = unit;
  const Job job(spec);
  return {job, layout_of(Instance(job), {1}, Placer::front_line)};
}

}  // namespace

TEST_CASE("a label is never markup, a formula or a group code") {
  for (const char* format : {"svg", "html", "labels"}) {
    CHECK_THAT(render(labelled("<b onclick=\"x\">&\x01"), format),
               has("&#60;b onclick=&#34;x&#34;&#62;&#38; ") && !has("<b "));
  }
  for (const std::string start : {"=", "+", "-", "@", "＝"})
    CHECK_THAT(render(labelled(start + "SUM(A1)"), "csv"), has(",'" + start + "SUM(A1),"));
  CHECK_THAT(render(labelled("a\n0\nEOF\\P%%d板"), "dxf"), has("\r\na 0 EOF\\U+005CP\\U+0025%d\\U+677F\r\n"));
}

TEST_CASE("a DXF is of a version that has units, and shows where a label was cut short") {
  const std::string dxf = render(labelled(std::string(300, 'a')), "dxf");
  CHECK_THAT(dxf, has("AC1015") && has("$INSUNITS\r\n70\r\n4\r\n") && has("aaa...\r\n"));
}

TEST_CASE("with semicolons, only numbers get decimal commas") {
  CHECK_THAT(render(labelled("a,1.5"), "csv-semicolon"), has("1;1;\"a,1.5\";\"a,1.5\";0;0;60;40,5;false"));
  const Document document = labelled("v1.5; b");
  CHECK(read_list(render(document, "list-semicolon")).job.parts == document.job->parts);
}

TEST_CASE("the SVG is at true scale") {
  CHECK_THAT(render(labelled("a"), "svg"), has(R"(viewBox="0 0 100 40.5" width="100mm" height="40.5mm")"));
  CHECK_THAT(render(labelled("a", Unit::m), "svg"), has(R"(width="10000cm")"));
}

TEST_CASE("part lists come back whole from their CSV") {
  const std::array<std::string, 10> texts{"",           "=1+1", "'=x",      "a,\"b\"", "Total",
                                          "two\nlines", "# 3",  "полка;板", "600x400", "-5"};
  Random random(9);
  for (int round = 0; round < 200; ++round) {
    JobSpec spec = odd_job(random);
    spec.unit = static_cast<Unit>(round % 5);
    spec.parts[0].width = random.between(1, 2'000'000) * Length{1000};
    for (Part& part : spec.parts)
      std::tie(part.label, part.material) = std::pair(texts[random.below(10)], texts[random.below(10)]);
    const std::string csv = parts_csv(Job(spec));
    INFO(csv);
    const JobSpec read = read_list(csv).job;
    REQUIRE(read.parts == spec.parts);
    REQUIRE(read.unit == spec.unit);
  }
}

TEST_CASE("the report and the labels give a part's length before its width") {
  for (const char* format : {"html", "labels"})
    CHECK_THAT(render(labelled("a"), format), has(">40.5 × 60") && !has("60 × 40.5"));
}

TEST_CASE("a part's group and note travel in its link, and stand as text on paper and in the CSV") {
  Document document = labelled("Side");
  JobSpec spec = *document.job;
  spec.parts[0].group = "=Base <1>";
  spec.parts[0].note = "drill first";
  document.job = Job(spec);
  CHECK(open_link(render(document, "link")) == document);
  for (const char* format : {"html", "labels"})
    CHECK_THAT(render(document, format), has("=Base &#60;1&#62;") && has("drill first"));
  for (const char* format : {"csv", "list"})
    CHECK_THAT(render(document, format), has(",group,note") && has(",'=Base <1>,drill first"));
}

}  // namespace lowline
