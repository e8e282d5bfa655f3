#include "core/editing/locks.hpp"

#include <utility>

#include "core/formats/link.hpp"
#include "core/service/locked_solver.hpp"
#include "core/service/render.hpp"
#include "core/workshop/offcuts.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/solving.hpp"

namespace lowline {
namespace {

// Eight halves of a sheet. The lock wastes a half, so five sheets are needed where four would do.
struct Locked {
  JobSpec spec = sheet_job({{50, 100, 6}, {100, 50, 2}}, {{units(100), units(100), 6}});
  Job job{spec};
  std::vector<Sheet> locks{{0, units(100), units(100), {{1, false, 0, units(50)}}}};

  CarriedLocks carried() const { return carry_locks(job, locks, Job(spec)); }
  Layout packed(const std::optional<Layout>& from = std::nullopt) const {
    const auto solver = solver_for({.job = job, .locked = locks}, false, 0, 1);
    if (from) search_on_from(*solver, job, *from);
    run_solver(*solver, 5, [] { return false; });
    return solver->best();
  }
};

}  // namespace

TEST_CASE_METHOD(Locked, "a search keeps the locked sheets, packs the rest, and claims no more than is true") {
  const Layout layout = packed();
  CHECK(fault_in(job, layout).empty());
  CHECK(layout.sheets.front() == locks.front());
  CHECK(layout.sheets.size() == 5);
  CHECK(placed_pieces(layout) == 8);
  CHECK(layout.bound == 4);
  CHECK(packed(layout).sheets.size() == 5);
}

TEST_CASE_METHOD(Locked, "the report names the locked sheets, and the waste without the offcuts") {
  spec.min_offcut = units(40);
  job = Job(spec);
  const Layout layout = packed();
  const std::string report = render({.job = job, .layout = layout, .locked = locks}, "html");
  CHECK_THAT(report, has("Locked:") && has(" sheet 1. The figures below include"));
  CHECK_THAT(report, has("<dd>20.00 %") && has("Waste without offcuts") && has("<dd>0.00 %"));
  CHECK_THAT(render({job, layout}, "html"), !has("Locked"));
}

TEST_CASE_METHOD(Locked, "locked sheets count against the stock") {
  spec.stock[0].count = 2;
  job = Job(spec);
  CHECK(packed().sheets.size() == 2);
  CHECK(fault_in(job, packed()).empty());
}

TEST_CASE_METHOD(Locked, "with every sheet locked, the layout stays") {
  locks = solve(job, 2).sheets;
  CHECK(packed().sheets == locks);
}

TEST_CASE_METHOD(Locked, "one lock holds one of several equal sheets") {
  CHECK(locked_flags({{locks[0], locks[0]}}, locks) == std::vector{true, false});
}

TEST_CASE_METHOD(Locked, "a lock follows its part and its stock to other rows") {
  spec.parts.insert(spec.parts.begin(), {units(7), units(7)});
  spec.parts[1].label = "other";
  spec.stock.insert(spec.stock.begin(), {units(30), units(30)});
  REQUIRE(carried().losses.empty());
  CHECK(carried().locks == std::vector<Sheet>{{1, units(100), units(100), {{2, false, 0, units(50)}}}});
}

TEST_CASE_METHOD(Locked, "a piece that is now listed the other way round still lies as it did") {
  spec.parts.pop_back();
  CHECK(carried().locks[0].placements == std::vector<Placement>{{0, true, 0, units(50)}});
}

TEST_CASE_METHOD(Locked, "a lock is converted with the job's unit") {
  spec.unit = Unit::mm;
  job = Job(spec);
  convert_job(spec, Unit::cm);
  CHECK(carried().locks == std::vector<Sheet>{{0, units(10), units(10), {{1, false, 0, units(5)}}}});
}

TEST_CASE_METHOD(Locked, "what a changed job cannot keep locked is told") {
  SECTION("a piece") {
    locks[0].placements.push_back({1, false, 0, 0});
    spec.parts = {{units(100), units(50), 1}};
    CHECK(carried().locks[0].placements.size() == 1);
    CHECK_THAT(carried().losses,
               has("no longer has 1 piece of the locked sheets at the size that is cut there (50 × 100)"));
  }
  SECTION("the stock") {
    spec.stock[0].width = units(120);
    CHECK(carried().locks.empty());
    CHECK_THAT(carried().losses, has("1 sheet could not stay locked: the job no longer has that stock"));
  }
  SECTION("a rule") {
    spec.trim = units(1);
    CHECK(carried().locks.empty());
    CHECK_THAT(carried().losses, has("breaks a rule"));
  }
}

TEST_CASE_METHOD(Locked, "links keep the locks, and refuse those that are not in the layout or not valid") {
  Document document{.job = job, .layout = packed(), .locked = locks};
  CHECK(open_link(link_fragment(document)) == document);
  document.locked.push_back(locks[0]);
  document.locked[1].placements[0].y = units(1);
  CHECK_THAT(refusal([&] { open_link(link_fragment(document)); }), has("lacks a locked sheet"));
  document.locked[1].placements[0].y = units(51);
  CHECK_THAT(refusal([&] { open_link(link_fragment(document)); }), has("locked sheets are not valid"));
}

TEST_CASE("a piece that leaves a locked sheet leaves no offcut behind, also in a link") {
  JobSpec spec = sheet_job({{100, 30, 1}, {100, 40, 1}}, {{units(100), units(100)}});
  spec.guillotine = GENERATE(false, true);
  const Job before(spec);
  const Sheet sheet{0, units(100), units(100), {{0, false, 0, 0}, {1, false, 0, units(30)}}};
  spec.parts.pop_back();
  const Job job(spec);
  const Document document = open_link(link_fragment({.job = job, .locked = carry_locks(before, {sheet}, job).locks}));
  CHECK(offcuts_of(job, document.locked.at(0)) == std::vector<Box>{{0, units(70), units(100), units(30)}});

  Sheet damaged = document.locked[0];
  damaged.emptied.at(0).height = 0;
  CHECK_THAT(fault_in(job, {{damaged}}), has("emptied place"));
}

}  // namespace lowline
