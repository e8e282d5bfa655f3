#include "core/formats/lists/profiles.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <span>

#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/count_text.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/headings.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/size_text.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {
namespace {

constexpr std::size_t words_of_a_wordy_cell = 6;

std::optional<Measure> measure_in(const std::string& cell) {
  if (const auto plain = parse_measure(cell, DecimalMark::unknown)) {
    // "1,200" is far more often 1200 than 1.2.
    return plain->doubtful == DecimalMark::comma ? parse_measure(cell, DecimalMark::point) : plain;
  }
  if (!has_digit(cell) || holds_sizes(cell)) return std::nullopt;
  std::string rest = cell;
  const std::string count = take_marked_count(rest);
  if (!count.empty() && without_punctuation(rest).empty()) return measure_of(count);
  const std::optional<DressedLength> dressed = undress_length(cell);
  return dressed && !dressed->has_rival && !dressed->has_other_words ? std::optional(measure_of(dressed->length))
                                                                     : std::nullopt;
}

double value_of(const Measure& measure) { return static_cast<double>(measure.value) / one_unit; }

void count_words(Profile& profile, const std::string& cell) {
  const Meanings meanings = meanings_in(cell);
  profile.flags += meanings.means(Word::yes) || meanings.means(Word::no) || cell == "+" ? 1 : 0;
  const std::vector<LengthText> lengths = find_lengths(cell);
  const auto is_thickness = [](const LengthText& it) {
    return it.measure.unit == Unit::mm && is_common_thickness(it.measure.value);
  };
  const bool has_thickness = std::any_of(lengths.begin(), lengths.end(), is_thickness) && !holds_sizes(cell);
  profile.materials += meanings.mentions(Word::sheet_material) || has_thickness ? 1 : 0;
  profile.furniture += meanings.mentions(Word::furniture) ? 1 : 0;
  profile.units += !has_digit(cell) && unit_in_heading(cell) ? 1 : 0;
  profile.sentences += split_at(cell, " ").size() >= words_of_a_wordy_cell ? 1 : 0;
  const bool of_grain =
      meanings.means(Word::along_grain) || meanings.means(Word::cross_grain) || meanings.means(Word::vertical);
  profile.grain_words += of_grain && cell.size() > 1 ? 1 : 0;
}

void count_number(Profile& profile, const Measure& measure, const std::vector<double>& before, bool starts_section) {
  const double value = value_of(measure);
  const bool starts = (before.empty() || starts_section) && value <= 1;
  ++profile.numbers;
  profile.whole = profile.whole && measure.value % one_unit == 0 && measure.unit == Unit::none;
  profile.common_thicknesses = profile.common_thicknesses && (is_common_thickness(measure.value) ||
                                                              could_be_thickness(measure) || (value > 0 && value < 1));
  profile.has_one_or_two = profile.has_one_or_two || value == 1 || value == 2;
  profile.counts_rows = profile.counts_rows && (starts || (!before.empty() && value == before.back() + 1));
  profile.rises = profile.rises && (before.empty() || value > before.back());
  profile.most = std::max(profile.most, value);
}

std::span<const TableRow> sample_of(const Table& table) {
  return {table.rows.data(), std::min(table.rows.size(), cells_sampled)};
}

}  // namespace

Profile profile_of(const Table& table, int column) {
  Profile profile;
  std::set<std::string_view> texts;
  std::vector<double> values;
  int section = 0;
  for (const TableRow& row : table.rows) {
    const std::string& cell = row.cell(column);
    if (is_blank(cell) || is_ditto(cell)) continue;
    texts.insert(cell);
    profile.with_digits += attempts_a_number(cell) ? 1 : 0;
    if (const std::optional<Measure> measure = measure_in(cell)) {
      count_number(profile, *measure, values, row.section != section);
      values.push_back(value_of(*measure));
      profile.flags += cell == "0" || cell == "1" ? 1 : 0;
    } else {
      profile.size_pairs += holds_sizes(cell) ? 1 : 0;
      count_words(profile, cell);
    }
    section = row.section;
    if (++profile.filled == cells_sampled) break;
  }
  profile.distinct = static_cast<int>(texts.size());
  std::sort(values.begin(), values.end());
  if (!values.empty()) profile.median = values[values.size() / 2];
  return profile;
}

double number_in(const std::string& cell) { return value_of(measure_in(cell).value_or(Measure{})); }

bool repeats_column(const Table& table, int column, int other) {
  const std::span<const TableRow> rows = sample_of(table);
  return std::all_of(rows.begin(), rows.end(), [&](const TableRow& row) {
    const std::optional<Measure> own = measure_in(row.cell(column));
    return !own || is_same_in_other_unit(*own, measure_in(row.cell(other)).value_or(Measure{}));
  });
}

bool is_same_area(double area, double product) {
  // Square millimetres as they are, as square centimetres, decimetres and metres, and square inches as feet.
  for (const double divisor : {1.0, 1e2, 1e4, 1e6, 144.0}) {
    const double rounding = divisor == 144 ? 0.051 : 0.0051;
    if (std::abs(area - product / divisor) <= std::max(0.02 * area, rounding)) return true;
  }
  return false;
}

bool is_area_of(const Table& table, int column, int one_side, int other_side, int count) {
  const std::span<const TableRow> rows = sample_of(table);
  return std::all_of(rows.begin(), rows.end(), [&](const TableRow& row) {
    const double pieces = count < 0 ? 1 : number_in(row.cell(count));
    const double product = number_in(row.cell(one_side)) * number_in(row.cell(other_side)) * pieces;
    return is_same_area(number_in(row.cell(column)), product);
  });
}

}  // namespace lowline
