#include <string>

#include "core/experiments/paper_tables.hpp"
#include "core/formats/link.hpp"
#include "core/formats/links/bytes.hpp"
#include "core/formats/links/format2.hpp"
#include "core/genetic/placing.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/documents.hpp"

namespace lowline {

namespace {

Document placed(const JobSpec& spec, Random& random) {
  const Instance instance{Job(spec)};
  Chromosome genes;
  randomise(genes, instance.pieces(), random);
  return {instance.job(), layout_of(instance, genes, Placer::front_line), {.seed = 99}, 12};
}

// The document's link, as a later version might write it: with one more field of the document.
std::string link_with_field(const Document& document, int key) {
  std::string body = write_format2(document);
  body.insert(body.size() - 1, std::string{static_cast<char>(key), 2, 'h', 'i'});
  const std::uint32_t checksum = crc32(body);
  for (int shift = 0; shift < 32; shift += 8) body += static_cast<char>(checksum >> shift);
  return "v2." + to_base64url(body);
}

}  // namespace

TEST_CASE("every field comes back from a link") { CHECK(open_link(link_fragment(full_document())) == full_document()); }

TEST_CASE("a link leaves out what is the default") {
  const Document empty{Job(JobSpec{.on_sheets = true})};
  CHECK(write_format2(empty) == std::string(1, '\0'));
  CHECK(open_link(link_fragment(empty)) == empty);
}

TEST_CASE("an unknown field asks for a newer Lowline, unless it changes nothing that is cut") {
  const int unknown_tag = 50;
  CHECK(open_link(link_with_field(full_document(), 2 * unknown_tag + 1)) == full_document());
  CHECK(refusal([&] { open_link(link_with_field(full_document(), 2 * unknown_tag)); }) ==
        "the link was made by a newer version of Lowline (it has a setting that this version does not know); "
        "update to open it");
}

TEST_CASE("an unknown choice asks for a newer Lowline") {
  Document document = full_document();
  document.settings.placer = static_cast<Placer>(7);
  CHECK_THAT(refusal([&] { open_link(link_fragment(document)); }), has("newer version of Lowline (it has a placer"));
}

TEST_CASE("documents come back whole from links and job files") {
  Random random(5);
  for (int round = 0; round < 200; ++round) {
    JobSpec spec = odd_job(random);
    spec.name = "Шкаф \"1\"";
    spec.unit = static_cast<Unit>(round % 5);
    const Document document = placed(spec, random);
    REQUIRE(open_link("https://example.org/lowline/#" + link_fragment(document)) == document);
    REQUIRE(open_link(job_file(document)) == document);
  }
}

TEST_CASE("the paper's instance with its layout takes at most 600 characters") {
  Random random(6);
  for (int round = 0; round < 50; ++round) CHECK(link_fragment(placed(table_one_job(), random)).size() <= 600);
}

TEST_CASE("a link with any letter changed or cut off is refused") {
  Random random(7);
  const std::string link = link_fragment(placed(table_one_job(), random));
  for (std::size_t at = 3; at < link.size(); ++at) {
    std::string changed = link;
    changed[at] = changed[at] == 'A' ? 'B' : 'A';
    REQUIRE_THAT(refusal([&] { open_link(changed); }), has("damaged"));
    REQUIRE_THAT(refusal([&] { open_link(link.substr(0, at)); }), has("damaged"));
  }
  CHECK_THAT(refusal([&] { open_link("v3" + link.substr(2)); }), has("newer version"));
}

TEST_CASE("a link with a right checksum but overlapping parts is refused") {
  Random random(8);
  Document document = placed(strip_job(10, {{4, 4, 2}}), random);
  document.layout->sheets[0].placements[1].x = units(1);
  CHECK_THAT(refusal([&] { open_link(link_fragment(document)); }), has("overlap"));
}

TEST_CASE("a link carries the whole view, and one without a view opens on its generation") {
  Document document{Job(strip_job(10, {{3, 5, 3}})), std::nullopt, {}, 7};
  CHECK(view_of(open_link(link_fragment(document))) == View{.mode = Mode::evolve, .generation = 7});
  document.view = View{Mode::compare,
                       RunView::placing,
                       CutStep::output,
                       true,
                       7,
                       5,
                       {2, -3, 1},
                       4,
                       {1, 6, true, Effort::time, 9, 8, 7, Swept::patience, "1, 2"},
                       3,
                       2,
                       {77, 1, {0, 2}},
                       Workspace::cut,
                       LearnPane::details,
                       true,
                       SheetTab::cuts,
                       Output::dxf};
  CHECK(open_link(link_fragment(document)) == document);
}

}  // namespace lowline
