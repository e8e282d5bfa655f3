#include <array>
#include <string>
#include <vector>

#include "core/formats/lists/stock_list.hpp"
#include "core/model/unplaced.hpp"
#include "tests/support/solving.hpp"

namespace lowline {

namespace {

struct Case {
  const char* name;
  std::vector<std::array<double, 3>> parts;
  std::vector<std::string> sheets;
  // g: guillotine; n: no turning.
  std::string flags;
  double kerf;
  std::size_t sheets_used;
  const char* reason = "";
  double trim = 0;
};

}  // namespace

// From the public bug reports of opcut, cut-optimizer-2d, rectpack, maxrects-packer, OpenCutList and Deepnest.
TEST_CASE("jobs that other packers got wrong", "[slow]") {
  const std::vector<std::array<double, 3>> slats{{775, 150, 12}, {450, 100, 25}};
  const std::vector<std::array<double, 3>> pinwheel{{1000, 1000, 2}, {500, 2000, 2}, {500, 1000, 1}};
  for (const Case& one : std::vector<Case>{
           {"no needless third sheet", {{3700, 100, 2}, {2200, 100, 1}}, {"6000x100x3"}, "g", 3, 2},
           {"one size in both orientations", {{223.8, 173.8, 58}}, {"1242.8x2172.8"}, "g", 15, 1},
           {"it fits by hand", slats, {"2440x1220x1"}, "gn", 2, 1},
           {"it does not fit a shorter sheet", slats, {"2240x1220x1"}, "gn", 2, 1, "used up"},
           {"a pinwheel fills one sheet", pinwheel, {"1000x1000", "1500x3000"}, "n", 0, 1},
           {"a saw cannot cut a pinwheel", pinwheel, {"1000x1000", "1500x3000"}, "gn", 0, 2},
           {"the big sheet is kept for the big part", {{48, 96, 2}, {64, 192, 1}}, {"48x96x2", "64x192x1"}, "n", 0, 3},
           {"one more than any greedy rule", {{24, 18, 31}}, {"114x120"}, "g", 0, 1},
           {"it fits only when turned", {{260, 80, 4}}, {"256x1024"}, "", 0, 1},
           {"no kerf at an edge", {{3, 96, 3}}, {"48x96"}, "g", 0.125, 1},
           {"the trim is the reason", {{3, 96, 3}, {10, 10, 1}}, {"48x96"}, "", 0, 1, "trim", 0.25},
           {"a part as large as its sheet", {{1000, 1000, 1}}, {"1000x1000"}, "", 3, 1}}) {
    INFO(one.name);
    JobSpec spec = strip_job(0, one.parts);
    spec.on_sheets = true;
    for (const std::string& sheet : one.sheets) spec.stock.push_back(read_sheet_option(sheet, Unit::none));
    spec.guillotine = one.flags.find('g') != std::string::npos;
    spec.may_rotate = one.flags.find('n') == std::string::npos;
    spec.kerf = units(one.kerf);
    spec.trim = units(one.trim);
    const Job job(spec);
    const Layout layout = solve(job, 15);
    CHECK(fault_in(job, layout).empty());
    CHECK(layout.sheets.size() == one.sheets_used);
    const std::vector<Unplaced> left = unplaced_parts(job, layout);
    CHECK(left.empty() == std::string(one.reason).empty());
    if (!left.empty()) CHECK_THAT(left[0].reason, has(one.reason));
  }
  CHECK(total_height(solve(Job(strip_job(60, {{30, 60, 1}, {30, 50, 1}})), 5)) == units(60));
}

}  // namespace lowline
