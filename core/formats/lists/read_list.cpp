#include "core/formats/lists/read_list.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/formats/lists/decode.hpp"
#include "core/formats/lists/markup.hpp"
#include "core/formats/lists/outline/corrections.hpp"
#include "core/formats/lists/pipeline.hpp"
#include "core/model/input_error.hpp"

namespace lowline {
namespace {

int count_lines(std::string_view text) {
  return static_cast<int>(std::count(text.begin(), text.end(), '\n')) + (text.ends_with('\n') ? 0 : 1);
}

// Gives the list's text, or the cells of the worksheet with the parts.
std::string text_of(std::string_view bytes, const LegacyDecoder& decoder, reader::Draft& draft, ListReading& reading) {
  if (bytes.size() > max_list_bytes) throw InputError("the list is over the limit of 64 MB");
  const bool is_workbook = bytes.starts_with(workbook_mark);
  DecodedText decoded = decode_text(bytes, is_workbook ? "" : draft.options.encoding, decoder);
  reading.encoding = is_workbook ? "xlsx" : decoded.encoding;
  if (decoded.guessed) draft.decisions.note_once({reader::Issue::guessed_encoding, 0, {decoded.encoding}});
  if (!is_workbook && draft.options.worksheet > 1) draft.decisions.note_once({reader::Issue::no_workbook});
  if (!is_workbook) return with_tuples_as_rows(without_log_prefixes(with_plain_bars(std::move(decoded.text))));
  reader::Worksheet worksheet = choose_worksheet(decoded.text, draft.options, draft.decisions);
  reading.worksheets = std::move(worksheet.names);
  reading.worksheet = worksheet.number;
  reading.stock_worksheet = worksheet.number_of_stock;
  draft.marks = std::move(worksheet.marks);
  return std::move(worksheet.text);
}

template <class Rectangle>
std::string largest_of(const std::vector<Rectangle>& rectangles, Notation notation, bool length_first) {
  const auto smaller = [](const Rectangle& a, const Rectangle& b) {
    return area_of(a.width, a.height) < area_of(b.width, b.height);
  };
  const auto largest = std::max_element(rectangles.begin(), rectangles.end(), smaller);
  if (largest == rectangles.end()) return "";
  if (largest->width == 0 || largest->height == 0) return "";
  const std::string width = length_text(largest->width, notation);
  const std::string height = length_text(largest->height, notation);
  return "; the largest is " + (length_first ? height + " × " + width : width + " × " + height);
}

ListReading reading_of(std::string_view bytes, const ListOptions& options, const LegacyDecoder& decoder) {
  return reader::read_with(options, [&](reader::Draft& draft, ListReading& reading) {
    const std::string text = with_corrected_lines(text_of(bytes, decoder, draft, reading), options, draft.decisions);
    draft.decisions.note_answers_beyond(count_lines(text));
    ListOptions told = options;
    if (!reading.worksheets.empty()) told.separator = '\t';
    outline_text(text, told, draft.outline, draft.decisions);
    correct_cells(draft.outline, options, draft.decisions);
  });
}

}  // namespace

ListReading examine_list(std::string_view bytes, const ListOptions& options, const LegacyDecoder& decoder) {
  ListReading reading = reading_of(bytes, options, decoder);
  if (reading.stock_worksheet > 0 && reading.refusal.empty())
    reading.offered_stock = reading_of(bytes, {.worksheet = reading.stock_worksheet, .stock = true}, decoder).job;
  return reading;
}

ListReading read_list(std::string_view bytes, const ListOptions& options, const LegacyDecoder& decoder) {
  ListReading reading = examine_list(bytes, options, decoder);
  if (!reading.refusal.empty()) throw InputError(reading.refusal);
  return reading;
}

std::string understood_line(const ListReading& reading) { return understood_line(reading, /*length_first=*/false); }

std::string understood_line(const ListReading& reading, bool length_first) {
  const JobSpec& job = reading.job;
  const std::string unit = job.unit == Unit::none   ? "no unit"
                           : job.unit == Unit::inch ? "in inches"
                                                    : "in " + std::string(unit_name(job.unit));
  const bool has_only_sheets =
      std::all_of(job.stock.begin(), job.stock.end(), [](const Stock& it) { return it.form == Form::sheet; });
  const std::string stock = count_text(std::ssize(job.stock), "size") + (has_only_sheets ? " of sheet" : " of stock");
  if (reading.of_stock) return stock + ", " + unit + largest_of(job.stock, job.notation, length_first);
  std::int64_t pieces = 0;
  int banded = 0;
  int bars = 0;
  std::set<std::string_view> materials;
  for (const Part& part : job.parts) {
    pieces += part.pieces();
    banded += part.edges.any() ? 1 : 0;
    bars += part.is_bar() ? 1 : 0;
    materials.insert(part.material);
  }
  const std::string kinds = (banded > 0 ? std::to_string(banded) + " banded" : "") +
                            (banded > 0 && bars > 0 ? ", " : "") +
                            (bars > 0 ? std::to_string(bars) + " cut to length" : "");
  return count_text(std::ssize(job.parts), "part") + (kinds.empty() ? "" : " (" + kinds + ")") + ", " +
         count_text(pieces, "piece") + ", " + count_text(std::ssize(materials), "material") + ", " +
         (job.stock.empty() ? "" : stock + ", ") + unit + largest_of(job.parts, job.notation, length_first);
}

}  // namespace lowline
