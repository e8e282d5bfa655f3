#include "core/formats/proof_words.hpp"

#include "core/formats/amount_text.hpp"
#include "core/formats/exports/layout_json.hpp"
#include "core/formats/summary.hpp"
#include "core/service/render.hpp"
#include "tests/support/solving.hpp"

namespace lowline {

namespace {

// Five parts, of which the large sheet holds four and the small one holds one.
JobSpec on_two_sizes() {
  JobSpec spec = sheet_job({{500, 500, 5}}, {{units(1000), units(1000)}, {units(500), units(600)}});
  spec.unit = Unit::mm;
  return spec;
}

}  // namespace

TEST_CASE("with one size of stock the proof speaks of sheets") {
  JobSpec spec = on_two_sizes();
  spec.stock.pop_back();
  spec.stock[0].price = units(30);
  const Job job(spec);
  Layout layout = solve(job, 2);
  CHECK(bound_words(job, layout) == "the fewest sheets possible");
  layout.bound = 1;
  CHECK(bound_words(job, layout) == "at most 1 sheet could still be saved");
}

TEST_CASE("with several sizes the proof speaks of area") {
  const Job job(on_two_sizes());
  Layout layout = solve(job, 2);
  CHECK(proof_words(job, layout).reached == "1.30 m²");
  CHECK(bound_words(job, layout) == "the least sheet area possible");
  CHECK_THAT(layout_json(job, layout), has("\"cost\": 1300000,") && has("\"cost_bound\": 1300000,"));
  layout.cost_bound = units(1'200'000);
  CHECK(bound_words(job, layout) == "at most 7.7 % of the sheet area could still be saved");
  layout.cost_bound = 0;
  CHECK(bound_words(job, layout).empty());
}

TEST_CASE("no area is said to be within reach where offcuts are used as free") {
  JobSpec spec = on_two_sizes();
  spec.stock.push_back({units(2000), units(2000), 1, "", 0, true});
  const Job job(spec);
  const Layout layout = solve(job, 2);
  REQUIRE(layout.sheets.at(0).stock == 2);
  CHECK(bound_words(job, layout).empty());
}

TEST_CASE("with prices the proof speaks of money, unless a price is missing") {
  JobSpec spec = on_two_sizes();
  spec.stock[0].price = units(30);
  CHECK(bound_words(Job(spec), solve(Job(spec), 2)).empty());
  spec.stock[1].price = units(12.5);
  const Job job(spec);
  Layout layout = solve(job, 2);
  CHECK(bound_words(job, layout) == "the lowest cost possible");
  CHECK_THAT(layout_json(job, layout), has("\"cost\": 42.5,") && has("\"cost_bound\": 42.5,"));
  layout.cost_bound = units(40);
  CHECK(bound_words(job, layout) == "at most 2.50 of the cost could still be saved");
}

TEST_CASE("nothing is called the best possible while parts are unplaced") {
  const Job job(sheet_job({{5, 5, 4}, {20, 20, 1}}, {{units(10), units(10)}}));
  CHECK_THAT(summary_with_proof(job, solve(job, 1)), Catch::Matchers::EndsWith("1 unplaced"));
}

TEST_CASE("nothing is called the best possible while a row lacks a side") {
  JobSpec spec = sheet_job({{5, 5, 4}, {7, 0, 1}}, {{units(10), units(10)}});
  const Layout layout = solve(Job(spec), 1);
  CHECK(summary_with_proof(Job(spec), layout) == "4 pieces · 1 sheet · 100.00 % · 1 row incomplete");
  CHECK_THAT(render({Job(spec), layout}, "html"), has("row 2 lacks a length or a width"));
  spec.parts[1].quantity = 0;
  CHECK(bound_words(Job(spec), layout) == "the fewest sheets possible");
}

TEST_CASE("areas are written exactly, however large or small") {
  CHECK(exact_area_text(0) == "0");
  CHECK(exact_area_text(1) == "0.000000000001");
  CHECK(exact_area_text(area_of(max_length, max_length) * max_pieces) == "20000000000000000000");
}

}  // namespace lowline
