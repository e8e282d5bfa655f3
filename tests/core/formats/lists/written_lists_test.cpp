#include "tests/support/written_lists.hpp"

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

Shares read_written_lists(std::uint64_t first_seed, int count) {
  Shares shares;
  for (std::uint64_t seed = first_seed; seed < first_seed + count; ++seed) {
    Random random(seed);
    TrueJob job = make_true_job(random);
    const std::string list = chance(random, 25) ? written_as_lines(job, random) : written_as_table(job, random);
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

TEST_CASE("a written list is read as its job, or with a doubt, or refused", "[slow]") {
  constexpr int lists = 2'000;
  const Shares shares = read_written_lists(1, lists);
  // Asking always, or refusing always, would be no reading.
  CHECK(shares.right > lists / 2);
  CHECK(shares.right + shares.right_with_doubt > lists * 4 / 5);
}

// For the figures in docs/part-lists.md.
TEST_CASE("the shares over 10,000 written lists", "[.shares]") {
  const Shares shares = read_written_lists(200'001, 10'000);
  std::cout << "right " << shares.right << ", right with a doubt " << shares.right_with_doubt << ", wrong with a doubt "
            << shares.wrong_with_doubt << ", refused " << shares.refused << "\n";
}

}  // namespace lowline
