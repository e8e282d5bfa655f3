#include "core/formats/link.hpp"
#include "core/formats/lists/read_list.hpp"
#include "core/formats/summary.hpp"
#include "core/model/checker.hpp"
#include "core/model/unplaced.hpp"
#include "core/service/render.hpp"
#include "core/service/search.hpp"
#include "tests/support/checks.hpp"

// A program as it was written against the public headers of 19dbae8, with every struct filled by position. It never
// changes.
namespace lowline {
namespace {

constexpr Length mm = one_unit;

Job released_job() {
  const Part door{30 * mm, 20 * mm, 2, false, "door", "oak"};
  const Stock board{100 * mm, 50 * mm, 3, "oak", 12 * one_unit, false};
  return Job(
      {"job", {door}, true, 60 * mm, {board}, 2 * mm, mm, true, true, 2, 10 * mm, Unit::mm, Notation::decimal_point});
}

}  // namespace

TEST_CASE("released: a job and a layout made by hand") {
  const Job job = released_job();
  const Layout layout{{{0, 100 * mm, 50 * mm, {{0, false, mm, mm}}}}, 1};
  const Sheet& sheet = layout.sheets[0];
  CHECK(find_fault(job, layout) == std::nullopt);
  CHECK_NOTHROW(require_valid(job, layout));
  CHECK((job.piece_count() == 2 && !job.may_rotate(0) && job.materials().at(job.material_of(0)) == "oak"));
  CHECK(box_of(job, sheet.placements[0]) == Box{mm, mm, 30 * mm, 20 * mm});
  CHECK(material_of(job, sheet) == "oak");
  CHECK(used_length(job, sheet.placements) == 22 * mm);
  CHECK((placed_pieces(layout) == 1 && total_height(layout) == 50 * mm));
  CHECK((parts_area(job, sheet) == area_of(30 * mm, 20 * mm) && percent_text(utilisation(job, layout)) == "12.00 %"));
  CHECK((can_be_placed(job, 0) && unplaced_parts(job, layout).at(0).quantity == 1));
  CHECK_THAT(unplaced_lines(job, layout).at(0), has(row_name(job, 0)));
  CHECK_THAT(layout_text(job, layout), has(summary_line(job, layout)) && has(sheet_title(job, sheet, 1)));
}

TEST_CASE("released: a search, and its link") {
  const Job job = released_job();
  const GeneticSettings settings{Variant::paper, Placer::front_line, MutationPool::all, 10, 3, 2};
  const std::unique_ptr<Solver> solver = make_solver(job, settings, false, 0, 0);
  run_solver(*solver, 2, [] { return false; });
  CHECK(bound_words(job, solver->best()) == "the fewest sheets possible");
  CHECK(score_of(job, solver->best()) != score_of(job, {}));
  const Document document = with_layout({job, std::nullopt, settings, std::nullopt}, solver->best(), std::nullopt);
  CHECK(looks_like_link(job_file(document)));
  CHECK(open_link(link_fragment(document)) == document);
  CHECK_THAT(render(document, "svg"), has("<svg"));
}

TEST_CASE("released: a list, its unit and an order") {
  const ListOptions options{"utf-8", ';', {Role::height, Role::width}, DecimalMark::comma, Unit::cm, 0, false};
  JobSpec spec = read_list("2,5;4\n", options).job;
  CHECK_FALSE(examine_list("").refusal.empty());
  convert_job(spec, *unit_named("mm"));
  spec.strip_width = convert(5 * one_unit, Unit::cm, Unit::mm);
  const Job job(spec);
  CHECK(measure_text(job, total_height(place_listed_order(job, Placer::front_line, "-1"))) == "40 mm");
  CHECK(job.size_text(spec.parts[0].width, spec.parts[0].height) == "40 × 25");
  CHECK(length_text(one_unit * 3 / 2, Notation::fraction) + decimal_text(mm) + count_text(2, "cut") ==
        "1 1/2\"12 cuts");
}

}  // namespace lowline
