#include "shell/state/opening.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/page.hpp"

namespace lowline {
namespace {

constexpr DecimalMark english = DecimalMark::point;
constexpr DecimalMark german = DecimalMark::comma;

// The value, or else the meanings that are asked about, or else the refusal.
std::string outcome_of(const std::function<std::int64_t()>& read) {
  try {
    return decimal_text(read());
  } catch (const AmbiguousEntry& question) {
    std::string meanings;
    for (const AmbiguousEntry::Meaning& meaning : question.meanings) meanings += meaning.words + "?";
    return meanings;
  } catch (const InputError&) {
    return "refused";
  }
}

std::string length_of(const std::string& text, DecimalMark mark, Measured measured = Measured::size,
                      Unit unit = Unit::mm) {
  JobSpec job{.unit = unit};
  return outcome_of([&] { return take_length(job, text, measured, mark, "it"); });
}

std::string price_of(const std::string& text, DecimalMark mark) {
  return outcome_of([&] { return typed_price(text, mark, "it"); });
}

}  // namespace

TEST_CASE("a typed length follows the language, and is asked about where its value speaks against that") {
  CHECK(length_of("3,175", german, Measured::cut) == "3.175");
  CHECK(length_of("596,875", german) == "596.875");
  CHECK(length_of("1.200", german) == "1200");
  CHECK(length_of("1,200", english) == "1200");
  CHECK(length_of("4,5", english) == "4.5");
  CHECK(length_of("1.125", english, Measured::size, Unit::inch) == "1.125");
  CHECK(length_of("1.125", english, Measured::size, Unit::none) == "1.125");

  CHECK(length_of("3.175", german, Measured::cut) == "3,175?3175?");
  CHECK(length_of("596,875", english) == "596.875?596875?");
  CHECK(length_of("1.200", english) == "1200?1.2?");
  CHECK(length_of("12,500", english) == "12500?12.5?");
  CHECK(length_of("1,220 m", english) == "1.22 m?1220 m?");
  CHECK(length_of("23 1/4", english) == "23 1/4 in?23.25 mm?");
  CHECK(length_of("23 1/4\"", english) == "590.55");
}

TEST_CASE("a typed price has any number of decimals, and nothing beside it but a currency") {
  CHECK(price_of("4.125", english) == "4.125");
  CHECK(price_of("4,125 €", german) == "4.125");
  CHECK(price_of("$1,299.50", english) == "1299.5");
  CHECK(price_of("CHF .50", english) == "0.5");
  CHECK(price_of("25000000", english) == "25000000");
  CHECK(price_of("4.125", german) == "4125?4,125?");
  for (const char* text : {"abc12", "12k", "-3", "1x2", "€"}) CHECK(price_of(text, english) == "refused");
}

TEST_CASE("a typed count may group its thousands as the language does") {
  CHECK(typed_whole("1.200", 0, max_pieces, german, "it") == 1200);
  CHECK_THAT(refusal([] { typed_whole("1.200", 0, max_pieces, english, "it"); }), has("not a whole number"));
}

TEST_CASE("whatever a field shows means the same when it is typed again") {
  Random random(2);
  for (int round = 0; round < 2'000; ++round) {
    const DecimalMark mark = random.chance(0.5) ? english : german;
    const Length length = Length{random.between(5'000, 3'000'000)} * 1000;
    REQUIRE(length_of(with_mark(decimal_text(length), mark), mark) == decimal_text(length));
  }
}

TEST_CASE("the last list decides neither what an entry means nor how a number is shown") {
  const DecimalMark mark = GENERATE(english, german);
  Page page(std::make_shared<Profile>(Profile{.mark = mark}));
  const std::string list = GENERATE("w (mm);h (mm)\n60,5;40\n", "w (mm),h (mm)\n60.5,40\n");
  page.act([&] { open_input(page.app, list, ""); });
  page.type_width(with_mark("96.875", mark));
  CHECK(page.app.job().text(page.app.job()->parts[0].width) == with_mark("96.875", mark));
}

TEST_CASE_METHOD(Page, "a unit in a job without one asks about the other numbers, and changes none until then") {
  const Job before = app.job();
  type_width("5.6 cm");
  REQUIRE(app.messages.is_asking());
  CHECK(app.job() == before);
  act([&] { choose_meaning(app.editor, app.actions, 0); });
  CHECK((app.job()->unit == Unit::mm && app.job()->parts[0].width == units(56)));
  CHECK(app.job()->parts[1] == before->parts[1]);
  CHECK_FALSE(app.messages.has_refused_entry());
}

}  // namespace lowline
