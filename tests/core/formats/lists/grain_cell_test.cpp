#include <string>

#include "core/formats/exports/layout_csv.hpp"
#include "tests/support/lists.hpp"

namespace lowline {
namespace {

// For each part, the size that runs along the grain; "-" if it has none, and "!" if it still must not turn.
std::string along_grain(const std::string& list) {
  std::string text;
  for (const Part& part : read_list(list).job.parts) {
    CHECK((part.grain == Side::none || !part.may_rotate));
    text += part.grain == Side::none ? (part.may_rotate ? "-" : "!")
                                     : decimal_text(part.grain == Side::width ? part.width : part.height);
    text += " ";
  }
  return text;
}

}  // namespace

TEST_CASE("a cell or a heading names the side that runs along the grain") {
  CHECK(along_grain("Length,Width,Grain\n80,30,length\n70,25,width\n60,50,none\n60,50,\n") == "80 25 - - ");
  CHECK(along_grain("Length,Width,Grain\n90,40,1\n85,35,2\n50,30,0\n") == "90 35 - ");
  CHECK(along_grain("Länge;Breite;Maserung\n80;30;längs\n70;25;quer\n") == "80 25 ");
  CHECK(along_grain("Width,Height,Grain\n80,30,vertical\n70,25,horizontal\n60,90,short side\n") == "30 70 60 ");
  CHECK(along_grain("Width,Height,Grain\n80,30,W\n70,25,H\n") == "80 25 ");
  CHECK(along_grain("name,grain_length_mm,cross_width_mm\nside,40,90\n") == "40 ");
  CHECK(along_grain("Width,Height,Décor\n80,30,vertical\n") == "30 ");
}

TEST_CASE("a part that is only marked has its grain along its Length, if it has one") {
  CHECK(along_grain("Length,Width,Grain\n30,80,yes\n") == "30 ");
  CHECK(along_grain("Length,Height,Can rotate\n30,80,no\n30,80,yes\n") == "30 - ");
  CHECK(along_grain("Width,Height,Grain\n30,80,yes\n") == "! ");
  CHECK(along_grain("Size,Can rotate\n30x80,no\n") == "! ");
}

TEST_CASE("a grain that may be either side is a doubt") {
  CHECK(doubts_of("Length,Width,Grain\n80,30,vertical\n") == "grain-vertical=length");
  CHECK(doubts_of("Width,Height,Grain\n80,30,along\n") == "grain-length=longer");
  CHECK(doubts_of("Length,Width,Grain\n80,30,bookmatch\n") == "grain-words=length");
}

TEST_CASE("Lowline's own list keeps each part's grain") {
  JobSpec spec = read_list("Length,Width,Grain,Rotate\n80,30,length,\n70,25,width,\n60,50,,yes\n").job;
  spec.parts.push_back({units(5), units(6), 1, false});
  spec.strip_width = units(100);
  CHECK(read_list(parts_csv(Job(spec))).job.parts == spec.parts);
}

TEST_CASE("different marks for the grain are told apart") {
  const JobSpec arrows = read_list("Width,Height,Grain\n500,700,↕\n400,600,↔\n").job;
  CHECK(arrows.parts[0].grain == Side::height);
  CHECK(arrows.parts[1].grain == Side::width);
  const std::string unknown = "Length,Width,Grain\n700,500,A\n600,400,Z\n650,450,A\n";
  CHECK(doubts_of(unknown) == "grain-words=length grain-words-2=length");
  const JobSpec answered = read_list(unknown, {.answers = {{"grain-words-2", "across"}}}).job;
  CHECK(answered.parts[1].grain == Side::width);
  CHECK(answered.parts[2].grain == Side::height);
}

}  // namespace lowline
