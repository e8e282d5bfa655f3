#include "core/formats/lists/quantity_cell.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/job.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr std::size_t longest_count = 100;

// The cell without the words that only say that it counts.
std::string without_piece_words(const std::string& cell) {
  std::string plain = folded(cell.substr(0, longest_count));
  if (plain.starts_with('x')) plain.erase(0, 1);
  const std::size_t end = plain.find_last_of("0123456789") + 1;
  if (end > 0 && end < plain.size() && cell_means(plain.substr(end), Word::piece)) plain.resize(end);
  return plain;
}

// "1,000" is one piece or a thousand.
std::optional<Measure> with_mark_settled(const Record& record, Role role, const std::string& plain, char separator,
                                         Findings& findings) {
  const Measure measure = parse_measure(plain, DecimalMark::unknown).value_or(Measure{});
  if (separator != ',' && measure.value % one_unit == 0)
    refuse_value(record.place(role), record[role],
                 "may have a decimal mark or a thousands separator: choose the decimal mark");
  const bool point = separator == ',' || measure.doubtful == DecimalMark::comma;
  const std::optional<Measure> settled = parse_measure(plain, point ? DecimalMark::point : DecimalMark::comma);
  if (settled)
    findings.note_once(
        "count", record.place(role) + ": " + in_quotes(record[role]) + " is taken as " + decimal_text(settled->value));
  return settled;
}

// "two", "2 (one mirrored)" or "3 pairs". Nothing if the number runs on, as in "2O" or "2-3".
std::optional<int> count_among_words(const Record& record, Role role, const std::string& plain, Findings& findings) {
  if (const int named = number_named(plain); named > 0) return named;
  const std::size_t digits = plain.find_first_not_of("0123456789");
  if (digits == 0 || digits > 5) return std::nullopt;
  const int count = std::stoi(plain);
  if (counts_pairs(plain)) {
    findings.note_once("pairs", record.place(role) + ": " + in_quotes(record[role]) + " is taken as " +
                                    count_text(2 * std::int64_t{count}, "piece"));
    return 2 * count;
  }
  if (std::string_view(" (*").find(plain[digits]) == std::string_view::npos) return std::nullopt;
  findings.ask({"more-than-a-count",
                "The quantity " + in_quotes(record[role]) + " holds more than a number. Is it " +
                    count_text(count, "piece") + "?",
                {{"first", "Yes"}},
                {record.line}});
  return count;
}

}  // namespace

int read_count(const Record& record, Role role, DecimalMark mark, char separator, Findings& findings) {
  const std::string& cell = record[role];
  if (shows_an_error(cell)) refuse_value(record.place(role), cell, "is an error of the spreadsheet, not a number");
  const std::string plain = is_digit(cell[0]) && is_digit(cell.back()) ? cell : without_piece_words(cell);
  std::optional<Measure> measure = parse_measure(plain, mark);
  if (measure && measure->doubtful != DecimalMark::unknown && mark == DecimalMark::unknown)
    measure = with_mark_settled(record, role, plain, separator, findings);
  if (const std::optional<int> count = measure ? std::nullopt : count_among_words(record, role, plain, findings))
    return *count;
  if (measure && measure->value < 0) refuse_value(record.place(role), cell, "must not be negative");
  if (measure && measure->value > max_pieces * one_unit)
    refuse_value(record.place(role), cell, "is over the limit of " + std::to_string(max_pieces) + " pieces");
  if (!measure || measure->unit != Unit::none || measure->value % one_unit != 0)
    refuse_value(record.place(role), cell, "is not a whole number");
  return static_cast<int>(measure->value / one_unit);
}

bool counts_pairs(const std::string& cell) {
  const std::size_t digits_end =
      std::min(cell.size(), cell.find_first_not_of("0123456789", cell.find_first_of("0123456789")));
  return cell.find('(') == std::string::npos &&
         cell_means(has_digit(cell) ? cell.substr(digits_end) : cell, Word::pair);
}

bool says_unlimited(const std::string& cell) {
  const std::string plain = folded(cell.substr(0, longest_count));
  return plain == "∞" || plain == "-1" || plain.starts_with("unlim") || plain.starts_with("inf");
}

}  // namespace lowline
