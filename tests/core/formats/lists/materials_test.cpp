#include "tests/support/lists.hpp"

namespace lowline {

TEST_CASE("titles give their material to the rows below, where they tell materials apart") {
  check_lists({
      {"## 18 mm plywood\n\n| Label | L | W |\n|---|---|---|\n| **A1** | 720 | 560 |\n\n## 6 mm MDF\n\n| Label | L | W "
       "|\n|---|---|---|\n| **B1** | 700 | 580 |\n",
       "560x720*1 A1 [18 mm plywood]; 580x700*1 B1 [6 mm MDF]", ""},
      {"3/4\" plywood\n2 - 30\" x 12\" sides\n1/4\" plywood\n1 - 30\" x 25\" back\n",
       "30x12*2 sides [3/4\" plywood]; 30x25*1 back [1/4\" plywood] in", ""},
      {"## 3/4\" plywood (18mm)\n30 x 12\n## 1/2\" plywood\n30 x 25\n",
       "30x12*1 [3/4\" plywood]; 30x25*1 [1/2\" plywood]", ""},
      {"name,L,W\nWenge\na,70,50\nOkoume\nb,60,40\n", "50x70*1 a; 40x60*1 b", "titles=groups"},
      {"name,L,W\nCarcass\na,70,50\nDoors\nb,60,40\n", "50x70*1 a; 40x60*1 b", ""},
  });
}

TEST_CASE("materials in labels and notes") {
  check_lists({
      {"2 - 3/4\" plywood @ 12\" x 30\"\n1 - 1/4\" plywood @ 25\" x 30\"\n",
       "12x30*2 3/4\" plywood [3/4\" plywood]; 25x30*1 1/4\" plywood [1/4\" plywood] in", ""},
      {"name,L,W,notes\nside,70,50,\nback,60,40,cut from 6 mm MDF\n", "50x70*1 side; 40x60*1 back [6 mm MDF]",
       "materials=apart"},
      {"name,L,W,notes\nside,70,50,\ndoor,60,40,holds the glass\n", "50x70*1 side; 40x60*1 door", "materials=one"},
      {"name,L,W\nside,70,50\nshelf that sits 6 mm behind the front edge of the case,60,40\n",
       "50x70*1 side; 40x60*1 shelf that sits 6 mm behind the front edge of the case", ""},
      {"The case is of 18 mm plywood, and all is glued.\nFor the rest we had some 6 mm MDF "
       "left.\n\nname,L,W\na,70,50\n",
       "50x70*1 a", "materials-in-text=one"},
  });
}

TEST_CASE("a material that is written once, or in two ways") {
  check_lists({
      {"L,W,material,thickness\n70,50,Oak,18\n60,40,Oak,18\n50,30,Oak,NaN\n",
       "50x70*1 [Oak · 18]; 40x60*1 [Oak · 18]; 30x50*1 [Oak · NaN]", "missing-thickness=apart"},
      {"L,W,material,thickness\n70,50,Oak,\n60,40,Oak,18\n", "50x70*1 [Oak]; 40x60*1 [Oak · 18]",
       "missing-thickness=apart"},
      {"L,W,material\n7,5,Oak\n6,4,Oak (from the shed)\n", "5x7*1 [Oak]; 4x6*1 [Oak (from the shed)]",
       "material-remarks=apart"},
      {"2 sides 700 x 500, 12mm plywood\n1 lid 600 x 400, plywood\n",
       "700x500*2 sides 12mm plywood; 600x400*1 lid plywood", "lacking-thickness=one"},
      {"L,W,material\n7,5,oak\n6,4,\n5,3,ash\n", "5x7*1 [oak]; 4x6*1 [oak]; 3x5*1 [ash]", "empty-material=above"},
      {"L,W,material\n7,5,oak\n6,4,oak\n5,3,\n", "5x7*1 [oak]; 4x6*1 [oak]; 3x5*1", ""},
      {"L,W,material\n7,5,Oak\n6,4,oak\n", "5x7*1 [Oak]; 4x6*1 [Oak]", "spellings=one"},
  });
}

TEST_CASE("a thickness is one material with its unit and without") {
  CHECK(read_short("Length,Width,Thickness\n720,560,18\n764,500,18mm\n800,720,6\n") ==
        "560x720*1 [18 mm]; 500x764*1 [18 mm]; 720x800*1 [6]");
}

}  // namespace lowline
