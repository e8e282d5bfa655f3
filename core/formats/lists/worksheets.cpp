#include "core/formats/lists/worksheets.hpp"

#include <algorithm>

#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/find_tables.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

constexpr std::size_t bytes_sampled = 50'000;
constexpr std::size_t most_offered = 12;
// The marks follow each other in the order of RowMark.
constexpr char first_mark = '\x11';
constexpr char last_mark = '\x13';

struct Candidate {
  int number = 0;
  std::string name;
  std::string_view body;
  bool hidden = false;
  // 0 if it has nothing like parts.
  int merit = 0;
};

std::vector<Candidate> split_workbook(std::string_view text) {
  std::vector<Candidate> sheets;
  for (std::size_t start = text.find('\f'); start != std::string_view::npos; start = text.find('\f', start + 1)) {
    const std::string_view sheet = text.substr(start + 1, text.find('\f', start + 1) - start - 1);
    const std::string_view title = sheet.substr(0, sheet.find('\n'));
    sheets.push_back({static_cast<int>(sheets.size()) + 1, std::string(title.substr(0, title.find('\t'))),
                      sheet.substr(std::min(sheet.size(), title.size() + 1)), title.ends_with("\thidden")});
  }
  return sheets;
}

void append_rows(std::string_view body, Worksheet& worksheet) {
  int line = 1 + static_cast<int>(std::count(worksheet.text.begin(), worksheet.text.end(), '\n'));
  for (; !body.empty(); ++line) {
    if (body[0] >= first_mark && body[0] <= last_mark) {
      worksheet.marks[line] = static_cast<RowMark>(body[0] - first_mark);
      body.remove_prefix(1);
    }
    const std::string_view row = body.substr(0, body.find('\n'));
    worksheet.text.append(row).append("\n");
    body.remove_prefix(std::min(body.size(), row.size() + 1));
  }
}

// Headings count most, then being in sight, then not being named for something else.
int merit_of(const Candidate& sheet, ListOptions options) {
  Worksheet start;
  append_rows(sheet.body.substr(0, sheet.body.find('\n', bytes_sampled)), start);
  options.separator = '\t';
  Outline outline;
  Findings unheard;
  try {
    find_tables(start.text, options, outline, unheard);
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch)
    // If this worksheet is chosen, its full reading will say the same.
  }
  int found = 0;
  for (const Table& table : outline.tables) {
    const bool sizes =
        std::any_of(table.rows.begin(), table.rows.end(), [](const TableRow& row) { return has_sizes(row.cells); });
    if (gives_rectangles(table.columns) && !table.rows.empty()) found = 2;
    if (sizes) found = std::max(found, 1);
  }
  const Meanings name = meanings_in(sheet.name);
  const bool fitting = name.mentions(Word::stock) == options.stock && !name.mentions(Word::not_a_part);
  return found == 0 ? 0 : found + (fitting ? 2 : 0) + (sheet.hidden ? 0 : 4);
}

// Returns the numbers of those to read.
std::vector<int> ask_which(const std::vector<const Candidate*>& rivals, Findings& findings) {
  Doubt doubt{"worksheet", count_text(std::ssize(rivals), "worksheet") + " hold parts. Which is the list?"};
  std::vector<int> all;
  for (const Candidate* sheet : rivals) {
    if (all.size() < most_offered)
      doubt.choices.push_back({std::to_string(sheet->number), "Only " + in_quotes(sheet->name)});
    all.push_back(sheet->number);
  }
  doubt.choices.insert(doubt.choices.begin() + 1, {"all", "All of them"});
  const std::string choice = findings.ask(doubt);
  return choice == "all" ? all : std::vector{std::stoi(choice)};
}

bool is_named_for_stock(const Candidate& sheet) {
  // "Sheet" is what some programs call any worksheet.
  return !sheet.hidden && meanings_in(sheet.name).mentions(Word::stock) && folded(sheet.name) != "sheet";
}

std::vector<int> numbers_to_read(std::vector<Candidate>& sheets, const ListOptions& options, Findings& findings) {
  if (sheets.size() == 1) return {1};
  for (Candidate& sheet : sheets) {
    if (options.worksheet == 0 || is_named_for_stock(sheet)) sheet.merit = merit_of(sheet, options);
  }
  if (options.worksheet > 0) return {options.worksheet};
  const Candidate& best = *std::max_element(sheets.begin(), sheets.end(),
                                            [](const Candidate& a, const Candidate& b) { return a.merit < b.merit; });
  std::vector<const Candidate*> rivals{&best};
  for (const Candidate& sheet : sheets) {
    // Lacking headings that are known is no reason to be passed over in silence.
    const bool as_good = sheet.merit > 0 && (sheet.merit + 1) / 2 == (best.merit + 1) / 2;
    if (as_good && &sheet != &best) rivals.push_back(&sheet);
  }
  return rivals.size() == 1 ? std::vector{best.number} : ask_which(rivals, findings);
}

}  // namespace

Worksheet choose_worksheet(std::string_view workbook, const ListOptions& options, Findings& findings) {
  std::vector<Candidate> sheets = split_workbook(workbook);
  if (options.worksheet > std::ssize(sheets))
    throw InputError("the workbook has only " + count_text(std::ssize(sheets), "worksheet"));
  Worksheet worksheet;
  if (sheets.empty()) return worksheet;
  const std::vector<int> numbers = numbers_to_read(sheets, options, findings);
  worksheet.number = numbers.front();
  for (const Candidate& sheet : sheets) {
    worksheet.names.push_back(sheet.name);
    const bool is_stock = !options.stock && sheet.merit > 0 && is_named_for_stock(sheet);
    const std::string words = "worksheet " + in_quotes(sheet.name);
    if (std::find(numbers.begin(), numbers.end(), sheet.number) == numbers.end()) {
      if (is_stock && worksheet.number_of_stock == 0) worksheet.number_of_stock = sheet.number;
      if (!trimmed(sheet.body).empty())
        findings.note("the " + words +
                      (is_stock ? " is not read as parts; it seems to list the stock" : " is not read"));
      continue;
    }
    if (is_stock && numbers.size() == 1)
      findings.ask({"stock-worksheet",
                    "The " + words + " is named like a list of stock. Are its rows parts to cut?",
                    {{"parts", "Yes, they are parts"}}});
    // Its name becomes a title, which may give the material.
    if (numbers.size() > 1) worksheet.text += "# " + sheet.name + "\n";
    append_rows(sheet.body, worksheet);
  }
  if (numbers.size() > 1) findings.note_once("worksheets", "lines are counted on through all the worksheets");
  return worksheet;
}

}  // namespace lowline
