#include "core/formats/lists/read_list.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/formats/lists/counts.hpp"
#include "core/formats/lists/decode.hpp"
#include "core/formats/lists/entries.hpp"
#include "core/formats/lists/find_tables.hpp"
#include "core/formats/lists/markup.hpp"
#include "core/formats/lists/materials.hpp"
#include "core/formats/lists/plausibility.hpp"
#include "core/formats/lists/remarks.hpp"
#include "core/formats/lists/roles.hpp"
#include "core/formats/lists/self_checks.hpp"
#include "core/formats/lists/sift.hpp"
#include "core/formats/lists/text_lines.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

int count_lines(std::string_view text) {
  return static_cast<int>(std::count(text.begin(), text.end(), '\n')) + (text.ends_with('\n') ? 0 : 1);
}

// The stages of a reading, in their order. Each has a file of its own.
class ListReader {
 public:
  ListReader(const ListOptions& options, ListReading& reading)
      : options_(options), reading_(reading), job_(reading.job) {}

  // Throws InputError.
  void read(std::string_view bytes, const LegacyDecoder& decoder) {
    findings_ = Findings(options_.answers);
    const std::string text = text_of(bytes, decoder);
    findings_.note_wishes_beyond(count_lines(text));
    find_tables(text, options_, outline_, findings_);
    settle_roles(outline_, options_, findings_);
    judge_titles();
    // Room for the table of text lines, since entries point at their tables.
    outline_.tables.reserve(outline_.tables.size() + 1);
    for (const Table& table : outline_.tables) read_table(table);
    read_text_lines();
    settle_counts(entries_, outline_, findings_);
    settle_remarks(entries_, findings_);
    drop_repeated_tables(entries_, findings_);
    if (!options_.stock) check_plausibility(entries_, job_.unit, findings_);
    settle_materials(entries_, outline_, findings_);
    if (!options_.stock) check_against_totals(entries_, outline_, findings_);
    make_job();
  }

  // Whether it was refused or not.
  void tell_what_was_understood() {
    if (reading_.refusal.empty()) {
      reading_.notes = findings_.take_notes();
      reading_.doubts = findings_.take_doubts();
    }
    if (!reading_.doubts.empty())
      (options_.stock ? job_.stock_question : job_.parts_question) = reading_.doubts[0].question;
    reading_.separator = outline_.separator;
    reading_.preview = preview_of(outline_, entries_, reading_.doubts, findings_);
    if (!outline_.tables.empty() && outline_.separator != 0) reading_.columns = outline_.tables[0].columns;
  }

 private:
  std::string text_of(std::string_view bytes, const LegacyDecoder& decoder) {
    if (bytes.size() > max_list_bytes) throw InputError("the list is over the limit of 64 MB");
    const bool is_workbook = bytes.starts_with(workbook_mark);
    DecodedText decoded = decode_text(bytes, is_workbook ? "" : options_.encoding, decoder);
    reading_.encoding = is_workbook ? "xlsx" : decoded.encoding;
    if (decoded.guessed)
      findings_.note_once("encoding",
                          "the text is read as " + decoded.encoding + "; choose another encoding if labels look wrong");
    if (!is_workbook && options_.worksheet > 1)
      findings_.note_once("worksheet", "the list is no workbook, so the choice of a worksheet does nothing");
    if (!is_workbook) return with_plain_bars(std::move(decoded.text));
    Worksheet worksheet = choose_worksheet(decoded.text, options_, findings_);
    reading_.worksheets = std::move(worksheet.names);
    reading_.worksheet = worksheet.number;
    reading_.stock_worksheet = worksheet.number_of_stock;
    marks_ = std::move(worksheet.marks);
    options_.separator = '\t';
    return std::move(worksheet.text);
  }

  // A title sets rows apart only from other rows. A lone table is what the user says that it is.
  void judge_titles() {
    bool has_stock_rows = false;
    for (const Table& table : outline_.tables) {
      const int kind = index_of(table.columns, Role::kind);
      for (const TableRow& row : table.rows) {
        if (table.left_out) break;
        const Purpose purpose = outline_.sections[row.section].purpose;
        const bool is_stock = table.stock || purpose == Purpose::stock || cell_means(row.cell(kind), Word::stock);
        has_stock_rows = has_stock_rows || is_stock;
        has_plain_rows_ = has_plain_rows_ || (!is_stock && purpose <= Purpose::parts);
      }
    }
    titles_tell_stock_ = options_.stock ? has_stock_rows : has_plain_rows_;
  }

  void read_table(const Table& table) {
    if (table.left_out) return;
    Records records = records_of(table, outline_.separator, findings_);
    sift_records(records, table, {outline_.sections, marks_, has_plain_rows_ && !options_.stock}, findings_);
    const SizeReader sizes(records, outline_, options_, findings_);
    if (job_.unit == Unit::none) job_.unit = sizes.unit();
    if (job_.notation == Notation::decimal_point && job_.unit == sizes.unit()) job_.notation = sizes.notation();
    read_entries(records, {table, outline_, sizes, job_.unit, titles_tell_stock_, options_.stock}, entries_, findings_);
  }

  void read_text_lines() {
    std::vector<NumberedLine> lines = account_for_text_lines(outline_, entries_, findings_);
    if (lines.empty()) return;
    add_typed_table(std::move(lines), outline_, findings_);
    read_table(outline_.tables.back());
  }

  void add_stock(const Entry& entry) {
    const int count = entry.counted ? entry.part.quantity : entry.offcut ? 1 : Stock::unlimited;
    const Stock stock{entry.part.width, entry.part.height, count, entry.part.material, entry.price,
                      entry.offcut,     entry.sheet_grain};
    if (job_.stock.size() > max_stock_rows)
      throw InputError("the stock is over the limit of " + std::to_string(max_stock_rows) + " rows");
    if (count != Stock::unlimited || std::find(job_.stock.begin(), job_.stock.end(), stock) == job_.stock.end())
      job_.stock.push_back(stock);
  }

  // A job has the same trims for all its sheets, so on each edge the largest keeps every part inside.
  void take_trims() {
    std::array<Length, 4> trims{};
    for (const auto& [edge, trim] : outline_.trims)
      trims[static_cast<int>(edge)] = read_length(trim, job_.unit, job_.notation, "the list's trim");
    for (const Entry& entry : entries_) {
      for (std::size_t edge = 0; edge < trims.size(); ++edge) trims[edge] = std::max(trims[edge], entry.trims[edge]);
    }
    job_.trim = *std::max_element(trims.begin(), trims.end());
    if (job_.trim == 0) return;
    const std::array own{&job_.trim_left, &job_.trim_right, &job_.trim_bottom, &job_.trim_top};
    for (std::size_t edge = 0; edge < trims.size(); ++edge) {
      if (trims[edge] != job_.trim) *own[edge] = trims[edge];
    }
    findings_.note_once("trim", "on each edge, the list's largest trim is taken for all sheets");
  }

  void make_job() {
    std::stable_sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) { return a.line < b.line; });
    for (Entry& entry : entries_) {
      if (entry.stock) add_stock(entry);
      if (!entry.stock) job_.parts.push_back(std::move(entry.part));
    }
    if (options_.stock ? job_.stock.empty() : job_.parts.empty())
      throw InputError("the list is empty: it has no row with a width and a height above 0");
    job_.name = outline_.name;
    if (!outline_.kerf.empty()) job_.kerf = read_length(outline_.kerf, job_.unit, job_.notation, "the list's kerf");
    take_trims();
    // Its limits are a job's.
    JobSpec whole = job_;
    whole.on_sheets = true;
    (void)Job(std::move(whole));
  }

  ListOptions options_;
  ListReading& reading_;
  JobSpec& job_;
  Findings findings_;
  Outline outline_;
  std::map<int, RowMark> marks_;
  std::vector<Entry> entries_;
  bool has_plain_rows_ = false;
  bool titles_tell_stock_ = false;
};

template <class Rectangle>
std::string largest_of(const std::vector<Rectangle>& rectangles, Notation notation, bool length_first) {
  const auto smaller = [](const Rectangle& a, const Rectangle& b) {
    return area_of(a.width, a.height) < area_of(b.width, b.height);
  };
  const auto largest = std::max_element(rectangles.begin(), rectangles.end(), smaller);
  if (largest == rectangles.end()) return "";
  const std::string width = length_text(largest->width, notation);
  const std::string height = length_text(largest->height, notation);
  return "; the largest is " + (length_first ? height + " × " + width : width + " × " + height);
}

ListReading reading_of(std::string_view bytes, const ListOptions& options, const LegacyDecoder& decoder) {
  ListReading reading{.of_stock = options.stock};
  ListReader reader(options, reading);
  try {
    reader.read(bytes, decoder);
  } catch (const InputError& error) {
    reading.job = {};
    reading.refusal = error.what();
  }
  reader.tell_what_was_understood();
  return reading;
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
  const std::string stock = count_text(std::ssize(job.stock), "size") + " of sheet";
  if (reading.of_stock) return stock + ", " + unit + largest_of(job.stock, job.notation, length_first);
  std::int64_t pieces = 0;
  int banded = 0;
  std::set<std::string_view> materials;
  for (const Part& part : job.parts) {
    pieces += part.pieces();
    banded += part.edges.any() ? 1 : 0;
    materials.insert(part.material);
  }
  return count_text(std::ssize(job.parts), "part") +
         (banded > 0 ? " (" + std::to_string(banded) + " banded), " : ", ") + count_text(pieces, "piece") + ", " +
         count_text(std::ssize(materials), "material") + ", " + (job.stock.empty() ? "" : stock + ", ") + unit +
         largest_of(job.parts, job.notation, length_first);
}

}  // namespace lowline
