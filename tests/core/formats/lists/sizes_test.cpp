#include "tests/support/lists.hpp"

namespace lowline {

TEST_CASE("units and fractions") {
  check_readings({
      {"Width (in),Length (in)\n14,53.5\n", "14x53.5*1 in"},
      {"Länge in mm;Breite in mm\n600;400\n", "400x600*1 mm"},
      {"w_cm,h_mm\n60,400\n", "600x400*1 mm"},
      {"w,h\n1.2 m,40 cm\n", "1200x400*1 mm"},
      {"w (ft),h (in)\n2,6\n", "24x6*1 in"},
      {"w,h,unit\n60,40,cm\n", "60x40*1 cm"},
      {"w,h\n2' 6 1/2\",3½\n23-1/4,3/4\n", "30.5x3.5*1; 23.25x0.75*1 in"},
      {"w;h\n1.2E+03;１２０\n", "1200x120*1"},
      {"w,h\n-5,4\n", "refused: line 2, w"},
      {"w,h\n3-Apr,4\n", "refused: line 2, width: \"3-Apr\" is not a length"},
  });
  CHECK(read_list("w,h\n23 1/4,3\n").job.notation == Notation::fraction);
  CHECK(read_short("w (mm),h (mm)\n6,4\n", {.unit = Unit::cm}) == "6x4*1 cm");
}

TEST_CASE("1,200 is decided by the sizes around it, or else refused") {
  check_readings({
      {"w;h\n1,200;80\n450,5;30\n", "1.2x80*1; 450.5x30*1"},
      {"w;h\n1,200;80\n450;30.5\n", "1200x80*1; 450x30.5*1"},
      {"w;h\n1.200;800\n600;400\n", "1200x800*1; 600x400*1"},
      {"w;h\n998.167;800\n600;400\n", "998.167x800*1; 600x400*1"},
      {"w,h\n1.125,2.375\n", "1.125x2.375*1"},
      {"w;h\n1 200;1'200.5\n", "1200x1200.5*1"},
      {"w (m);h (m)\n1,200;2,400\n", "1.2x2.4*1 m"},
      {"w (mm);h (mm)\n1,200;2,400\n", "1200x2400*1 mm"},
      {"w;h\n1,200;2,400\n", "refused: line 2, width: \"1,200\" may have"},
  });
  CHECK_THAT(notes_of("w;h\n1,200;800\n600;400\n"), has("\"1,200\" could be read two ways, and is taken as 1200"));
  CHECK(read_short("w;h\n1,200;2,400\n", {.decimal_mark = DecimalMark::comma}) == "1.2x2.4*1");
}

TEST_CASE("quantities") {
  check_readings({
      {"w;h;qty\n1;2;3.0\n1;2;4 pcs\n1;2;x5\n1;2;\n", "1x2*3; 1x2*4; 1x2*5; 1x2*1"},
      {"w,h,qty\n1,2,\"1,000\"\n", "1x2*1000"},
      {"w;h;qty\n1;2;2,000\n", "refused: line 2, quantity: \"2,000\" may have"},
      {"w;h;qty\n1;2;2.5\n", "refused: line 2, quantity: \"2.5\" is not a whole number"},
      {"w;h;qty\n1;2;-1\n", "refused: line 2, quantity: \"-1\" must not be negative"},
  });
}

TEST_CASE("a row in metres among millimetres is asked about") {
  CHECK(doubts_of("Length,Width\n720,560\n1.2,0.6\n764,500\n") == "unlikely-sizes=cut");
  CHECK(doubts_of("Length,Width\n72,56\n1.5,2\n76,50\n").empty());
}

}  // namespace lowline
