#include "tests/support/lists.hpp"

namespace lowline {

TEST_CASE("a remark that may change what is cut is asked about") {
  const std::string headings = "Part,Length,Width,Qty,Notes\nTop,800,560,2,\n";
  check_lists({
      {headings + "Side,720,560,2,do not rotate\n", "560x800*2 Top; 560x720*2 Side !", "grain-in-remarks=fixed"},
      {headings + "Side,720,560,2,grain along length\n", "560x800*2 Top; 560x720*2 Side !", "grain-in-remarks=fixed"},
      {headings + "Side,720,560,2,CANCELLED\n", "560x800*2 Top; 560x720*2 Side", "withdrawn=cut"},
      {headings + "Side,720,560,2,already cut\n", "560x800*2 Top; 560x720*2 Side", "withdrawn=cut"},
      {headings + "Side,720,560,2,no grain\n", "560x800*2 Top; 560x720*2 Side", ""},
      {headings + "Side,720,560,2,may rotate\n", "560x800*2 Top; 560x720*2 Side", ""},
      {headings + "Side,720,560,2,drill for shelf pins\n", "560x800*2 Top; 560x720*2 Side", ""},
      {"2 x 720 x 560 side, do not rotate\n", "720x560*2 side, do not rotate !", "grain-in-remarks=fixed"},
  });
  CHECK(read_short(headings + "Side,720,560,2,omit\n", {.answers = {{"withdrawn", "skip"}}}) == "560x800*2 Top");
}

TEST_CASE("a remark on the grain names its side") {
  const std::string headings = "Length,Width,Notes\n";
  CHECK(read_list(headings + "720,560,grain along the length\n").job.parts[0].grain == Side::height);
  CHECK(read_list(headings + "720,560,grain across\n").job.parts[0].grain == Side::width);
}

TEST_CASE("banding in a remark is not read, and a note says so") {
  CHECK_THAT(notes_of("Length,Width,Notes\n720,560,edge front\n"), has("\"edge front\" is not read as edge banding"));
  CHECK_THAT(notes_of("2 x 720 x 560 side, banded one long edge\n"), has("is not read as edge banding"));
  CHECK_THAT(notes_of("Length,Width,Notes\n720,560,2\n600,500,for the front\n"), !has("edge banding"));
}

}  // namespace lowline
