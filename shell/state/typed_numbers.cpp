#include "shell/state/typed_numbers.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <string_view>

#include "core/formats/lists/fold.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

using Meaning = AmbiguousEntry::Meaning;
using IsPlausible = std::function<bool(const Measure&)>;

DecimalMark other_than(DecimalMark mark) {
  return mark == DecimalMark::comma ? DecimalMark::point : DecimalMark::comma;
}

std::string unit_suffix_of(Unit unit) { return unit == Unit::none ? "" : " " + std::string(unit_name(unit)); }

// Four decimals are never taken for thousands.
Meaning meaning_of(const Measure& measure, DecimalMark mark) {
  const std::string number = decimal_text(measure.value);
  const bool is_whole = measure.value % one_unit == 0;
  const std::string unit = unit_suffix_of(measure.unit);
  return {with_mark(number, mark) + unit, number + (is_whole ? "" : "0000") + unit};
}

// Only a spelling such as "3,175" can be read two ways. The language decides, unless the value speaks against it.
Measure settle_mark(const Measure& own, const Measure& other, DecimalMark mark, const IsPlausible& is_plausible,
                    const std::string& text, const std::string& place) {
  const bool is_own_decimal_mark = own.doubtful == mark;
  if (own.doubtful == DecimalMark::unknown || !is_plausible(other) || (is_own_decimal_mark && is_plausible(own)))
    return own;
  const Meaning first = meaning_of(is_plausible(own) ? own : other, mark);
  const Meaning second = meaning_of(is_plausible(own) ? other : own, mark);
  throw AmbiguousEntry(
      place + ": does " + in_quotes(trimmed(text)) + " mean " + first.words + " or " + second.words + "?",
      {first, second});
}

bool is_plausible_length(const Measure& measure, Unit unit_of_job, Measured measured) {
  const Length millimetres = convert(measure.value, measure.unit != Unit::none ? measure.unit : unit_of_job, Unit::mm);
  if (measured == Measured::cut) return millimetres <= 300 * one_unit;
  return millimetres >= 5 * one_unit && millimetres <= 20'000 * one_unit;
}

bool has_sizes(const JobSpec& job) {
  return std::any_of(job.parts.begin(), job.parts.end(),
                     [](const Part& part) { return part.width > 0 || part.height > 0; });
}

[[noreturn]] void ask_for_unit_of_job(const Measure& measure, const std::string& text, const std::string& place) {
  std::vector<Meaning> meanings;
  for (const Unit unit : {Unit::mm, Unit::cm, Unit::m, Unit::inch}) {
    if (unit != Unit::m || measure.unit == Unit::m)
      meanings.push_back({"They are in" + (unit == Unit::inch ? " inches" : unit_suffix_of(unit)), text, unit});
  }
  throw AmbiguousEntry(place + ": " + in_quotes(trimmed(text)) +
                           " has a unit, but the job has none. In which unit are its other numbers?",
                       meanings);
}

[[noreturn]] void ask_about_fraction(const Measure& measure, Unit unit, DecimalMark mark, const std::string& text,
                                     const std::string& place) {
  const std::string number(trimmed(text));
  const Meaning inches{number + " in", number + " in"};
  const Meaning metric = meaning_of({measure.value, unit}, mark);
  throw AmbiguousEntry(place + ": does " + in_quotes(number) + " mean " + inches.words + " or " + metric.words + "?",
                       {inches, metric});
}

bool is_currency(std::string_view text) {
  const std::string word = folded(text);
  const auto is_sign = [](char letter) { return letter == '$' || static_cast<unsigned char>(letter) > 127; };
  if (word.size() <= 6 && std::any_of(word.begin(), word.end(), is_sign)) return true;
  constexpr std::string_view codes =
      "  eur usd gbp chf cad aud nzd sek nok dkk pln czk huf jpy cny inr brl mxn zar kr kr. fr fr. zl kc ft rs r ,- "
      ".- ";
  return codes.find(" " + word + " ") != std::string_view::npos;
}

}  // namespace

Length take_length(JobSpec& job, const std::string& text, Measured measured, DecimalMark mark,
                   const std::string& place) {
  if (trimmed(text).empty()) return 0;
  const std::optional<Measure> own = parse_measure(text, mark);
  if (!own) refuse_value(place, text, "is not a length");
  if (own->value < 0) checked_length(own->value, place, text);
  // Without a unit, no size is too small.
  const bool is_any_size = own->doubtful == mark && own->unit == Unit::none && job.unit == Unit::none;
  const auto is_plausible = [&](const Measure& it) {
    return is_any_size || is_plausible_length(it, job.unit, measured);
  };
  const Measure measure =
      settle_mark(*own, parse_measure(text, other_than(mark)).value_or(*own), mark, is_plausible, text, place);

  const bool is_metric = job.unit != Unit::none && job.unit != Unit::inch;
  if (measure.imperial_style && measure.unit == Unit::none && is_metric)
    ask_about_fraction(measure, job.unit, mark, text, place);
  if (measure.unit != Unit::none && job.unit == Unit::none) {
    if (has_sizes(job)) ask_for_unit_of_job(measure, text, place);
    job.unit = measure.unit;
  }
  if (measure.imperial_style && job.unit == Unit::inch) job.notation = Notation::fraction;
  return checked_length(convert(checked_length(measure.value, place, text), measure.unit, job.unit), place, text);
}

Money typed_price(const std::string& text, DecimalMark mark, const std::string& place) {
  if (trimmed(text).empty()) return 0;
  const std::size_t first =
      text.find_first_of("-.,0123456789", text.starts_with("kr.") || text.starts_with("Fr.") ? 3 : 0);
  const std::size_t last = text.find_last_of("0123456789");
  if (last == std::string::npos || !is_currency(text.substr(0, first)) || !is_currency(text.substr(last + 1)))
    refuse_value(place, text, "is not a price");
  const std::string amount = text.substr(first, last + 1 - first);
  const std::optional<Measure> own = parse_measure(amount, mark);
  if (!own || own->value < 0 || own->unit != Unit::none) refuse_value(place, text, "is not a price");
  // A price may be larger than any length, and is then too long to be read in two ways.
  if (own->doubtful == DecimalMark::unknown && own->value > max_length) return read_price(amount, place);
  const auto is_plausible = [](const Measure& /*price*/) { return true; };
  return settle_mark(*own, parse_measure(amount, other_than(mark)).value_or(*own), mark, is_plausible, text, place)
      .value;
}

std::int64_t typed_answer(const std::string& text, DecimalMark mark) {
  const std::optional<Measure> measure = parse_measure(text, mark);
  if (!measure || measure->unit != Unit::none || measure->value < 0 || measure->value > max_length)
    refuse_value("your number", text, "is not a number from 0 to 10 million");
  return measure->value;
}

std::int64_t typed_whole(const std::string& text, std::int64_t least, std::int64_t most, DecimalMark mark,
                         const std::string& place) {
  const std::optional<Measure> measure = parse_measure(text, mark);
  const bool is_grouped = measure && measure->unit == Unit::none && measure->value >= 1000 * one_unit &&
                          measure->value <= max_length && measure->value % one_unit == 0 &&
                          text.find_first_of("eE") == std::string::npos;
  return read_whole(is_grouped ? decimal_text(measure->value) : text, least, most, place);
}

std::string with_mark(std::string number, DecimalMark mark) {
  if (mark == DecimalMark::comma) std::replace(number.begin(), number.end(), '.', ',');
  return number;
}

Notation notation_for(const JobSpec& job, DecimalMark mark) {
  if (job.notation == Notation::fraction) return job.notation;
  return mark == DecimalMark::comma ? Notation::decimal_comma : Notation::decimal_point;
}

}  // namespace lowline
