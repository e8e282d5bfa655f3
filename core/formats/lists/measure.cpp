#include "core/formats/lists/measure.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr Length too_large = 100'000 * max_length;

constexpr std::size_t longest_measure = 100;

struct UnitWords {
  Unit unit;
  int multiple;
  std::string_view words;
};

constexpr std::array<UnitWords, 6> unit_words{{
    {Unit::mm, 1, " mm мм 毫米 ミリ millimeter millimeters millimetre millimetres milimetros millimetri "},
    {Unit::cm, 1,
     " cm см 厘米 公分 センチ centimeter centimeters centimetre centimetres zentimeter centimetros centimetri "},
    {Unit::cm, 10, " dm дм "},
    {Unit::m, 1, " m м 米 meter meters metre metres metros metri "},
    {Unit::inch, 1, " in inch inches zoll pouce pouces po pulg pulgadas pollici polegadas pol дюйм дюймы 英寸 インチ "},
    {Unit::inch, 12, " ft foot feet 英尺 "},
}};

DecimalMark mark_of(char letter) { return letter == ',' ? DecimalMark::comma : DecimalMark::point; }

// The digits, times ten to the power, in millionths and rounded to the nearest.
Length scaled(const std::string& digits, int power) {
  const int kept = static_cast<int>(digits.size()) + power + 6;
  Length value = 0;
  for (int index = 0; index < kept; ++index) {
    if (value >= too_large / 10) return too_large;
    value = value * 10 + (index < static_cast<int>(digits.size()) ? digits[index] - '0' : 0);
  }
  return value + (kept >= 0 && kept < static_cast<int>(digits.size()) && digits[kept] >= '5' ? 1 : 0);
}

class Scanner {
 public:
  Scanner(std::string_view text, DecimalMark mark, Length most) : rest_(text), mark_(mark), most_(most) {}

  std::optional<Measure> measure() {
    take("~");
    const bool negative = take("-");
    if (!negative) take("+");
    std::optional<Length> value = amount();
    if (!value) return std::nullopt;
    const int multiple = unit();
    *value = std::min(*value, too_large / 12) * multiple;
    if (result_.unit == Unit::inch && multiple == 12 && !rest_.empty()) {
      take("-");
      const std::optional<Length> inches = amount();
      if (!inches || unit() != 1 || result_.unit != Unit::inch) return std::nullopt;
      *value += *inches;
    }
    if (!rest_.empty()) return std::nullopt;
    result_.value = std::min(*value, most_ + 1) * (negative ? -1 : 1);
    return result_;
  }

 private:
  bool take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_ = trimmed(rest_.substr(start.size()));
    return true;
  }

  std::size_t digits_at(std::size_t position) const {
    std::size_t end = position;
    while (end < rest_.size() && is_digit(rest_[end])) ++end;
    return end - position;
  }

  std::string take_digits() {
    std::string digits(rest_.substr(0, digits_at(0)));
    rest_.remove_prefix(digits.size());
    return digits;
  }

  // "3/4", if that comes next.
  std::optional<Length> fraction() {
    const std::size_t above = digits_at(0);
    if (above == 0 || above > 4 || !rest_.substr(above).starts_with('/')) return std::nullopt;
    const std::size_t below = digits_at(above + 1);
    if (below == 0 || below > 4) return std::nullopt;
    const Length numerator = scaled(std::string(rest_.substr(0, above)), 0);
    const Length denominator = scaled(std::string(rest_.substr(above + 1, below)), 0) / one_unit;
    // "600/400" is a pair of sizes or a date, and no fraction.
    if (numerator >= denominator * one_unit && denominator != 2 && denominator != 4 && denominator != 8)
      return std::nullopt;
    rest_ = trimmed(rest_.substr(above + 1 + below));
    result_.imperial_style = true;
    return (numerator + denominator / 2) / denominator;
  }

  // "23.25", "1/4", "23 1/4" or "23-1/4".
  std::optional<Length> amount() {
    if (const std::optional<Length> alone = fraction()) return alone;
    const std::optional<Length> whole = decimal();
    rest_ = trimmed(rest_);
    if (!whole || *whole % one_unit != 0) return whole;
    const std::string_view after = rest_;
    if (!take("-")) take("+");
    if (const std::optional<Length> part = fraction(); part && *part < one_unit) return *whole + *part;
    rest_ = after;
    return whole;
  }

  bool separator_follows() const {
    if (rest_.starts_with('.') || rest_.starts_with(',')) return digits_at(1) > 0;
    // 1 200 and the Swiss 1'200, but not 1 127/128 or 1'100".
    const bool grouping = (rest_.starts_with(' ') || rest_.starts_with('\'')) && digits_at(1) == 3;
    return grouping && !rest_.substr(4).starts_with('/') && !rest_.substr(4).starts_with('"');
  }

  std::optional<Length> decimal() {
    std::vector<std::string> groups{take_digits()};
    std::string separators;
    while (separator_follows()) {
      separators += rest_.front();
      rest_.remove_prefix(1);
      groups.push_back(take_digits());
    }
    if (groups.size() == 1 && groups[0].empty()) return std::nullopt;
    if (separators.empty() && rest_ == ".") rest_ = {};
    const std::optional<int> power = exponent();

    const bool starts_a_group = !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0';
    std::string decimals;
    if (ends_in_decimals(separators, starts_a_group && groups.back().size() == 3 && !power)) {
      decimals = groups.back();
      groups.pop_back();
      separators.pop_back();
    }
    std::string digits = groups[0];
    for (std::size_t index = 0; index < separators.size(); ++index) {
      if (!starts_a_group || separators[index] != separators[0] || groups[index + 1].size() != 3) return std::nullopt;
      digits += groups[index + 1];
    }
    return scaled(digits + decimals, power.value_or(0) - static_cast<int>(decimals.size()));
  }

  bool ends_in_decimals(const std::string& separators, bool could_be_thousands) {
    if (separators.empty() || (separators.back() != '.' && separators.back() != ',')) return false;
    const DecimalMark last = mark_of(separators.back());
    if (separators.size() > 1 && separators.front() == separators.back()) {
      result_.proves = last == DecimalMark::comma ? DecimalMark::point : DecimalMark::comma;
      return false;
    }
    if (separators.size() == 1 && could_be_thousands) {
      result_.doubtful = last;
      return mark_ == DecimalMark::unknown || mark_ == last;
    }
    result_.proves = last;
    return true;
  }

  // Spreadsheets write 1200 as 1.2E+03 in a narrow column.
  std::optional<int> exponent() {
    if (!rest_.starts_with('e')) return std::nullopt;
    const std::size_t start = rest_.starts_with("e+") || rest_.starts_with("e-") ? 2 : 1;
    const std::size_t count = digits_at(start);
    if (count == 0 || count > 3) return std::nullopt;
    const int power = std::stoi(std::string(rest_.substr(1, start - 1 + count)));
    rest_.remove_prefix(start + count);
    return power;
  }

  // Returns how many of the unit it means.
  int unit() {
    const bool inches = take("\"") || take("''");
    if (inches || take("'")) {
      result_.unit = Unit::inch;
      result_.imperial_style = true;
      return inches ? 1 : 12;
    }
    const auto letters = std::find_if_not(rest_.begin(), rest_.end(), is_letter) - rest_.begin();
    const auto named = unit_of_word(rest_.substr(0, letters));
    if (!named) return 1;
    take(rest_.substr(0, letters));
    take(".");
    result_.unit = named->first;
    return named->second;
  }

  std::string_view rest_;
  DecimalMark mark_;
  Length most_;
  Measure result_;
};

}  // namespace

std::optional<std::pair<Unit, int>> unit_of_word(std::string_view word) {
  static const auto by_word = [] {
    std::unordered_map<std::string_view, std::pair<Unit, int>> units;
    for (const UnitWords& entry : unit_words) {
      for (const std::string_view name : split_at(entry.words, " "))
        units.try_emplace(name, entry.unit, entry.multiple);
    }
    return units;
  }();
  const auto found = by_word.find(word);
  return found == by_word.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Measure> parse_measure(std::string_view text, DecimalMark mark) {
  if (text.empty() || text.size() > longest_measure) return std::nullopt;
  // Most cells are a few digits or a word, and a long list has millions.
  if (text.size() <= 7 && std::all_of(text.begin(), text.end(), is_digit)) {
    Length whole = 0;
    for (const char digit : text) whole = 10 * whole + (digit - '0');
    return Measure{whole * one_unit};
  }
  if (const char lower = static_cast<char>(text[0] | 32); lower >= 'a' && lower <= 'z') return std::nullopt;
  const std::string plain = folded(text);
  return Scanner(plain, mark, max_length).measure();
}

Money read_price(std::string_view text, const std::string& place) {
  const std::size_t first = std::min(text.size(), text.find_first_of("-0123456789"));
  const std::string amount =
      folded(text.substr(first, text.find_last_of("0123456789") + 1 - first).substr(0, longest_measure));
  std::optional<Measure> measure = Scanner(amount, DecimalMark::unknown, max_price).measure();
  // Money has two decimals, not three.
  if (measure && measure->doubtful != DecimalMark::unknown) {
    const DecimalMark other = measure->doubtful == DecimalMark::comma ? DecimalMark::point : DecimalMark::comma;
    measure = Scanner(amount, other, max_price).measure();
  }
  if (!measure || measure->value < 0 || measure->unit != Unit::none) refuse_value(place, text, "is not a price");
  if (measure->value > max_price) refuse_value(place, text, "is over the limit of " + decimal_text(max_price));
  return measure->value;
}

void refuse_value(const std::string& place, std::string_view text, std::string_view rule) {
  throw InputError(place + ": " + in_quotes(trimmed(text)) + " " + std::string(rule));
}

Length checked_length(Length length, const std::string& place, std::string_view text) {
  if (length < 0) refuse_value(place, text, "is negative; a length must be 0 or more");
  if (length > max_length) refuse_value(place, text, "is over the limit of " + decimal_text(max_length));
  return length;
}

Length read_length(std::string_view text, Unit unit, Notation notation, const std::string& place) {
  const auto measure =
      parse_measure(text, notation == Notation::decimal_comma ? DecimalMark::comma : DecimalMark::point);
  if (!measure) refuse_value(place, text, "is not a length");
  if (measure->unit != Unit::none && unit == Unit::none) {
    refuse_value(place, text, "has a unit, but the job has none; set the job's unit first");
  }
  return checked_length(convert(checked_length(measure->value, place, text), measure->unit, unit), place, text);
}

std::int64_t read_decimal(std::string_view text, const std::string& place) {
  const auto measure = parse_measure(text, DecimalMark::unknown);
  if (!measure || measure->unit != Unit::none) refuse_value(place, text, "is not a number");
  if (measure->value < 0) refuse_value(place, text, "must not be negative");
  return checked_length(measure->value, place, text);
}

std::int64_t read_whole(std::string_view text, std::int64_t least, std::int64_t most, const std::string& place) {
  const std::string plain = folded(text);
  if (plain.empty() || !std::all_of(plain.begin(), plain.end(), is_digit)) {
    refuse_value(place, text, plain.starts_with('-') ? "must not be negative" : "is not a whole number");
  }
  if (plain.size() > 15 || std::stoll(plain) < least || std::stoll(plain) > most) {
    refuse_value(place, text, "is not from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return std::stoll(plain);
}

}  // namespace lowline
