#include "core/formats/quote.hpp"
#include "core/formats/amount_text.hpp"
#include "core/service/render.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/solving.hpp"
#include "tests/support/whole_jobs.hpp"

namespace lowline {
namespace {

// Three pieces of 1000 × 2000 with both long edges banded, each on a sheet of its own.
JobSpec banded_job() {
  JobSpec spec = sheet_job({{1000, 2000, 3}}, {{units(1000), units(2100), 1, "", units(19.995)},
                                               {units(1000), units(2100), Stock::unlimited, "", units(30)}});
  spec.unit = Unit::mm;
  spec.parts[0].edges.left = spec.parts[0].edges.right = "Oak";
  return spec;
}

Quote quote_for(const JobSpec& spec) { return quote_of(Job(spec), bill_of(Job(spec), solve(Job(spec), 2))); }

}  // namespace

TEST_CASE("a quote keeps what to buy apart from the stock, and is exact to the cent") {
  JobSpec spec = banded_job();
  spec.pricing = {
      units(0.333), {{"oak", units(1.5)}}, units(25), units(10), "€", {{"Hours", units(2.5), units(41.01)}}};
  const Quote quote = quote_for(spec);
  std::vector<std::string> lines;
  lines.reserve(quote.lines.size());
  for (const Quote::Line& line : quote.lines) {
    lines.push_back(std::string(quote_section_names[static_cast<int>(line.section)]) + ": " +
                    decimal_text(static_cast<Length>(line.quantity)) + " = " + amount_text(line.amount));
  }
  CHECK(lines == std::vector<std::string>{"to buy: 2 = 60.00", "in stock: 1 = 20.00", "banding: 12.15 = 18.23",
                                          "work: 3 = 1.00", "work: 2.5 = 102.53"});
  CHECK(total_words(Job(spec), quote) == "221.94 €");
}

TEST_CASE("what has no price is shown as such, and never as 0") {
  JobSpec spec = banded_job();
  spec.pricing.lines = {{"<b>Delivery</b>"}};
  const Document document{Job(spec), solve(Job(spec), 2)};
  CHECK(total_words(document.job, quote_for(spec)) == "at least 80.00");
  CHECK_THAT(render(document, "json"), has(R"("what": "Oak", "quantity": 12, "price": null, "amount": null)"));
  CHECK_THAT(render(document, "quote"), has("no price") && has("leaves out 2 items") && !has("<b>"));
}

TEST_CASE("a job without any price has no quote") {
  const Job job(sheet_job({{10, 10, 1}}, {{units(20), units(20)}}));
  CHECK_THAT(render({job, solve(job, 0)}, "json"), !has("quote"));
  CHECK_THAT(refusal([&] { render({job, solve(job, 0)}, "quote"); }), has("nothing has a price"));
}

}  // namespace lowline
