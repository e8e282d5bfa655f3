#include "tests/support/written_lists.hpp"

#include <array>
#include <cstdint>
#include <iostream>

#include "tests/support/lists.hpp"

namespace lowline {
namespace {

struct Shares {
  int right = 0;
  int right_with_doubt = 0;
  int wrong_with_doubt = 0;
  int refused = 0;
};

struct Style {
  const char* name;
  std::string (*write)(TrueJob&, Random&);
  // Of a hundred lists, at least so many are read rightly, and so many of those without a question.
  int right;
  int right_unasked;
};

// Tables and lines are also written in languages that the reader does not know, which it must ask about.
constexpr std::array<Style, 6> styles{{{"tables", written_as_table, 88, 55},
                                       {"typed lines", written_as_lines, 95, 85},
                                       {"prose", written_as_prose, 99, 95},
                                       {"bars", written_as_bars, 99, 95},
                                       {"logs", written_as_log, 99, 85},
                                       {"wordy cells", written_in_wordy_cells, 99, 95}}};

Shares read_written_lists(const Style& style, std::uint64_t first_seed, int count) {
  Shares shares;
  for (std::uint64_t seed = first_seed; seed < first_seed + count; ++seed) {
    Random random(seed);
    TrueJob job = make_true_job(random);
    const std::string list = style.write(job, random);
    const ListReading reading = examine_list(list);
    const bool right = is_same_job(job, reading.job);
    if (!reading.refusal.empty()) {
      ++shares.refused;
    } else if (!reading.doubts.empty()) {
      ++(right ? shares.right_with_doubt : shares.wrong_with_doubt);
    } else if (right) {
      ++shares.right;
    } else {
      FAIL_CHECK("seed " << seed << " is misread:\n" << list << "as " << read_short(list));
    }
  }
  return shares;
}

}  // namespace

TEST_CASE("a written list is never misread in silence, and mostly read as its job", "[slow]") {
  for (const Style& style : styles) {
    INFO(style.name);
    const int lists = &style == styles.data() ? 1'000 : 300;
    const Shares shares = read_written_lists(style, 1, lists);
    // Asking always, or refusing always, would be no reading.
    CHECK(100 * shares.right >= style.right_unasked * lists);
    CHECK(100 * (shares.right + shares.right_with_doubt) >= style.right * lists);
  }
}

// For the figures in docs/benchmarks.md.
TEST_CASE("the shares over 2,000 written lists of each style", "[.shares]") {
  for (const Style& style : styles) {
    const Shares shares = read_written_lists(style, 200'001, 2'000);
    std::cout << style.name << ": right " << shares.right << ", right with a doubt " << shares.right_with_doubt
              << ", wrong with a doubt " << shares.wrong_with_doubt << ", refused " << shares.refused << "\n";
  }
}

}  // namespace lowline
