#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "core/model/cost.hpp"
#include "tests/support/plain_cutting.hpp"
#include "tests/support/solving.hpp"

namespace lowline {

namespace {

using Counts = PlainCutting::Counts;

int whole(Length length) { return static_cast<int>(length / one_unit); }

// Three sizes, with every rule that a saw may have.
JobSpec tiny_job(Random& random) {
  JobSpec job = sheet_job({}, {});
  job.kerf = random.below(2) * one_unit;
  job.trim = random.below(2) * one_unit;
  job.max_stages = std::array{0, 2, 2, 3, 4}[random.below(5)];
  job.first_cut = static_cast<FirstCut>(random.below(3));
  for (int size = 0; size < 3; ++size) {
    job.parts.push_back(
        {random.between(3, 8) * one_unit, random.between(3, 8) * one_unit, random.between(1, 6), random.chance(0.6)});
    if (random.chance(0.2)) job.parts.back().grain = Side::height;
  }
  const bool priced = random.chance(0.4);
  for (int row = 0, rows = random.between(1, 2); row < rows; ++row) {
    job.stock.push_back({.width = random.between(row == 0 ? 10 : 6, 14) * one_unit,
                         .height = random.between(row == 0 ? 10 : 6, 14) * one_unit,
                         .count = row == 0 || random.chance(0.4) ? Stock::unlimited : random.between(1, 2),
                         .price = priced ? random.between(3, 9) * one_unit / 2 : 0,
                         .offcut = row > 0 && random.chance(0.2)});
  }
  return job;
}

// The least that all the parts cost, if each row of the stock costs so much.
class Optimum {
 public:
  explicit Optimum(const JobSpec& job) : job_(job) {
    for (const Stock& stock : job.stock) {
      std::array<PlainCutting::Size, 3> sizes;
      for (int size = 0; size < 3; ++size) {
        const Part& part = job.parts[size];
        sizes[size] = {whole(part.width), whole(part.height), part.may_rotate && part.grain == Side::none};
        if (part.grain != Side::none && stock.width > stock.height) std::swap(sizes[size].width, sizes[size].height);
      }
      PlainCutting cutting(sizes, whole(job.kerf), job.max_stages, job.first_cut);
      std::vector<Counts>& patterns = patterns_.emplace_back(PlainCutting::shares_of(demand()));
      std::erase_if(patterns, [&](const Counts& counts) {
        return counts == Counts{} ||
               !cutting.fits(counts, whole(stock.width - 2 * job.trim), whole(stock.height - 2 * job.trim));
      });
    }
  }

  Area least_cost(const std::vector<Area>& costs) {
    known_.clear();
    return least_cost(demand(), job_.stock.back().count, costs);
  }

 private:
  Counts demand() const { return {job_.parts[0].quantity, job_.parts[1].quantity, job_.parts[2].quantity}; }

  // Only the second row can run out.
  Area least_cost(const Counts& wanted, int sheets_left, const std::vector<Area>& costs) {
    if (wanted == Counts{}) return 0;
    if (known_.contains({wanted, sheets_left})) return known_[{wanted, sheets_left}];
    Area least = Area{1} << 100U;
    for (std::size_t row = 0; row < costs.size() && (row == 0 || sheets_left != 0); ++row) {
      const int left_then = row == 1 && sheets_left > 0 ? sheets_left - 1 : sheets_left;
      for (const Counts& pattern : patterns_[row]) {
        const Counts rest = PlainCutting::without(wanted, pattern);
        if (rest[0] >= 0 && rest[1] >= 0 && rest[2] >= 0)
          least = std::min(least, costs[row] + least_cost(rest, left_then, costs));
      }
    }
    return known_[{wanted, sheets_left}] = least;
  }

  const JobSpec& job_;
  std::vector<std::vector<Counts>> patterns_;
  std::map<std::pair<Counts, int>, Area> known_;
};

}  // namespace

TEST_CASE("under every rule, the bounds on sheets and on cost never exceed what brute force finds", "[slow]") {
  Random random(35);
  int raised_by_the_programme = 0;
  int proven = 0;
  constexpr int rounds = 100;
  for (int round = 0; round < rounds; ++round) {
    CAPTURE(round);
    const JobSpec spec = tiny_job(random);
    const Job job(spec);
    const Layout layout = solve(job, 2, round);
    Optimum optimum(spec);
    const Area least_cost = optimum.least_cost(face_costs(job));
    REQUIRE((layout.bound <= optimum.least_cost(std::vector<Area>(spec.stock.size(), 1))));
    REQUIRE((cost_bound_of(job, layout) <= least_cost && least_cost <= face_cost(job, layout)));

    const Layout by_sizes = solve(job, 0);
    raised_by_the_programme += layout.cost_bound > by_sizes.cost_bound ? 1 : 0;
    proven += cost_bound_of(job, layout) == face_cost(job, layout) ? 1 : 0;
  }
  CHECK(raised_by_the_programme > rounds / 8);
  CHECK(proven > rounds / 2);
}

TEST_CASE("bounds that come with a layout from outside are not believed") {
  const Job job(sheet_job({{5, 5, 4}}, {{units(10), units(10)}}));
  const Sheet wasteful{0, units(10), units(10), {Placement{}}};
  const auto solver = make_solver(job, {}, false, 0);
  search_on_from(*solver, job, {std::vector(4, wasteful), 4, units(400)});
  run_solver(*solver, 1, [] { return false; });
  CHECK(solver->best().bound == 1);
  CHECK(solver->best().cost_bound == units(100));
}

}  // namespace lowline
