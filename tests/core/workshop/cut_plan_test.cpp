#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "core/formats/bill_words.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/workshop/cut_plan.hpp"
#include "tests/support/solving.hpp"

namespace lowline {

namespace {

JobSpec kitchen_like(Random& random) {
  JobSpec job = sheet_job({}, {{units(1220), units(2440)}, {units(1500), units(800), 1, "", 0, true}});
  job.kerf = units(random.below(3) * 1.6);
  job.trim = units(random.below(3) * 5);
  for (std::optional<Length>* own : {&job.trim_left, &job.trim_right, &job.trim_bottom, &job.trim_top}) {
    if (random.chance(0.3)) *own = units(random.below(20));
  }
  job.first_cut = static_cast<FirstCut>(random.below(3));
  job.max_stages = std::array{0, 2, 3}[random.below(3)];
  job.prefer = static_cast<Preference>(random.below(2));
  job.offcuts_first = random.chance(0.3);
  job.bands = {{"thin", units(0.4)}, {"thick", units(2)}};
  for (int row = random.between(1, 10); row > 0; --row) {
    Part part{units(random.between(50, 700)), units(random.between(50, 1100)), random.between(1, 4)};
    part.grain = static_cast<Side>(random.below(3));
    for (const Edge edge : all_edges)
      part.edges[edge] = std::array{"", "thin", "thick", "not taken off"}[random.below(4)];
    job.parts.push_back(part);
  }
  return job;
}

Length length_in(const std::string& text) { return read_length(text, Unit::none, Notation::decimal_point, "a cut"); }

// A person who has only the table: boards are known by their sizes, and may be turned as they are picked up.
class Sawyer {
 public:
  Sawyer(const Job& job, const Sheet& sheet) : job_(job), boards_{{sheet.width, sheet.height}} {}

  void carry_out(const CutRow& row) {
    const std::size_t times = row.board.find(" × ");
    const Sides board{length_in(row.board.substr(0, times)), length_in(row.board.substr(times + 4))};
    REQUIRE(take(board));
    const std::size_t space = row.setting.find(' ');
    if (space == std::string::npos) {
      const Length measure = length_in(row.setting);
      REQUIRE(measure < board.width);
      boards_.push_back({measure, board.height});
      boards_.push_back({board.width - measure - job_->kerf, board.height});
    } else {
      boards_.push_back({board.width - length_in(row.setting.substr(space + 1)), board.height});
    }
    for (const int part : row.parts) band(part);
  }

  // By row.
  std::map<int, int> finished;

 private:
  bool take(Sides size) {
    const auto is_it = [&](Sides board) { return board == size || board == Sides{size.height, size.width}; };
    const auto found = std::find_if(boards_.begin(), boards_.end(), is_it);
    if (found == boards_.end()) return false;
    boards_.erase(found);
    return true;
  }

  // There must be a board that its bands bring to the listed size.
  void band(int row) {
    const Part& part = job_->parts[row];
    const auto thickness = [](const std::string& name) {
      return units(name == "thin" ? 0.4 : name == "thick" ? 2 : 0);
    };
    REQUIRE(take({part.width - thickness(part.edges.left) - thickness(part.edges.right),
                  part.height - thickness(part.edges.bottom) - thickness(part.edges.top)}));
    ++finished[row];
  }

  const Job& job_;
  std::vector<Sides> boards_;
};

}  // namespace

TEST_CASE("whoever carries out the cut tables gets the finished parts", "[slow]") {
  Random random(41);
  for (int round = 0; round < 60; ++round) {
    CAPTURE(round);
    const Job job(kitchen_like(random));
    const Layout layout = solve(job, round % 3, round);
    REQUIRE(fault_in(job, layout).empty());
    std::map<int, int> finished;
    int cuts = 0;
    for (const Sheet& sheet : layout.sheets) {
      Sawyer sawyer(job, sheet);
      for (const Cut& cut : all_cuts_of(job, sheet)) {
        sawyer.carry_out(row_of(job, cut));
        ++cuts;
      }
      for (const auto& [row, count] : sawyer.finished) finished[row] += count;
    }
    for (int row = 0; row < std::ssize(job->parts); ++row) REQUIRE(finished[row] == job->parts[row].quantity);
    REQUIRE(bill_of(job, layout).cuts == cuts);
  }
}

TEST_CASE("the count and the length of cuts take in the trims") {
  JobSpec spec = sheet_job({{80, 50, 1}}, {{units(100), units(200)}});
  spec.may_rotate = false;
  spec.trim = units(10);
  spec.trim_top = 0;
  const Bill bill = bill_of(Job(spec), solve(Job(spec), 1));
  CHECK(bill.cuts == 4);
  CHECK((bill.cut_length == units(200 + 90 + 190 + 80)));
}

TEST_CASE("a stage fewer is offered only where it costs little") {
  const Job job(sheet_job({{5, 5, 5}}, {{units(5), units(5)}}));
  Layout layout = solve(job, 0);
  layout.stage_choices = {{2, 6, 41}};
  const Bill bill{.cuts = 48, .stages = 3};
  const std::vector<StageOption> options = stage_options(job, layout, bill);
  REQUIRE(options.size() == 2);
  CHECK(options[0].words + " · " + options[1].words == "2 stages: 6 sheets, 41 cuts · 3 stages: 5 sheets, 48 cuts");
  layout.stage_choices[0].sheets = 7;
  CHECK(stage_options(job, layout, bill).empty());
}

TEST_CASE("a measure in inches is one that a fence can be set to") {
  JobSpec spec = strip_job(48, {});
  spec.unit = Unit::inch;
  spec.notation = Notation::fraction;
  CHECK(saw_text(Job(spec), units(23.230315)) == "23.23\"");
  CHECK(saw_text(Job(spec), units(23.015625)) == "23 1/64\"");
}

}  // namespace lowline
