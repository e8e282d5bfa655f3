#include "tests/support/lists.hpp"

namespace lowline {

TEST_CASE("lines from a notes app") {
  check_lists({
      {"side (2) – 30\" x 12\"\nshelf (3) – 24\" x 11\"\n", "30x12*2 side; 24x11*3 shelf in", ""},
      {"(4) 5\" x 5\" squares\n(6) 2 1/2\" x approx 22\" strips\n", "5x5*4 squares; 2.5x22*6 strips in", ""},
      {"* braces (2x)\n  * rough: 5\" x 23.5\"\n* top\n  * rough: 20\" x 23.5\"\n",
       "5x23.5*2 rough; 20x23.5*1 rough in", ""},
      {"door 720 long, 400 wide\n", "400x720*1 door", ""},
      {"26\"x3\" x4\n", "26x3*4 in", ""},
      {"- 2 sides: $600 \\times 300$\n", "600x300*2 sides", ""},
      {"2 x 30cm x 20cm top\n3 x 20cm x 9cm end (we saw each of these in two later on, once the glue has set and the "
       "clamps are off)\n",
       "30x20*2 top; 20x9*3 end (we saw each of these in two later on, once the glue has set and the clamps are off) "
       "cm",
       ""},
      {"2 x 300x200 top\n3 x 200x90 end which we saw in two later on once the glue has set and all of the clamps have "
       "come off again\n",
       "300x200*2 top; 200x90*3 end", ""},
      {"4 x battens 15 x 20mm, 300mm long\n", "bar 300*4 battens [15 × 20mm] mm", ""},
      {"1x Seite: 1239,5x334\n", "1239.5x334*1 Seite", ""},
  });
}

TEST_CASE("a number in a typed line that may be one of two things is a doubt") {
  check_lists({
      {"600x400x4\n450x300x6\n", "600x400*1 [4]; 450x300*1 [6]", "third-number=thickness"},
      {"12 x 800 x 720 x 18\n", "800x720*12 [18]", "outer-numbers=first"},
      {"600x400 shelf 2\n450x300 top\n", "600x400*1 shelf 2; 450x300*1 top", "loose-numbers=name"},
      {"600x400 shelf 2\n450x300 door 4\n", "600x400*2 shelf 2; 450x300*4 door 4", "loose-numbers=quantity"},
      {"2 - 1/2\" x 22\"\n", "0.5x22*2 in", "dashed-number=quantity"},
      {"600x400 top\n2 rails, 900 mm long\n", "600x400*1 top", "lacking-sides=skip"},
  });
}

TEST_CASE("lines of several forms give their parts, or a question") {
  CHECK(read_short("100x200\n300x400\n150x250\n50,50,3\n") == "100x200*1; 300x400*1; 150x250*1; 50x50*3");
  CHECK(doubts_of("10 20\n30x40\n50,50,3\n") == "sizes-in-text=skip listed-sizes=cut");
  CHECK(read_short("30x40\n50,50,3\n60,70,2\n80,90,1\n") == "30x40*1; 50x50*3; 60x70*2; 80x90*1");
  CHECK(read_short("450,5 x 300,5\n") == "450.5x300.5*1");
}

TEST_CASE("a program's tuples are read as rows") {
  CHECK(read_short("[(3,4),(5,6),(7,8)]") == "3x4*1; 5x6*1; 7x8*1");
  CHECK(read_short("sizes = [\n  [30, 40.5, 2],\n  [50, 60, 1],\n]\n") == "30x40.5*2; 50x60*1");
  CHECK(read_short("(3, 4)\n(12, 8)\n") == "3x4*1; 12x8*1");
  CHECK(read_short("(2) 600 400\n") == "600x400*2");
}

TEST_CASE("a size that is typed only half multiplies the next line only with a question") {
  CHECK_THAT(doubts_of("30x20\n50x\n15x45\n"), has("sets"));
}

}  // namespace lowline
