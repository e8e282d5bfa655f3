#include "core/formats/lists/read_list.hpp"

#include <algorithm>
#include <map>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/model/input_error.hpp"
#include "core/model/utf8.hpp"

namespace lowline {
namespace {

using Cells = std::vector<std::string>;
using Columns = std::map<std::string, std::size_t>;

Cells split_line(std::string_view line, char separator) {
  Cells cells(1);
  bool in_quotes = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '"' && in_quotes && line.substr(at + 1).starts_with('"')) {
      cells.back() += line[at++];
    } else if (line[at] == '"' && (in_quotes || cells.back().empty())) {
      in_quotes = !in_quotes;
    } else if (line[at] == separator && !in_quotes) {
      cells.emplace_back();
    } else {
      cells.back() += line[at];
    }
  }
  return cells;
}

Columns find_columns(const Cells& headings, Unit& unit) {
  Columns columns;
  for (std::size_t index = 0; index < headings.size(); ++index) {
    const std::string heading = folded(headings[index]);
    const std::string word = heading.substr(0, heading.find_first_of(" ("));
    columns.try_emplace(word == "qty" ? "quantity" : word == "name" ? "label" : word, index);
    for (const Unit known : {Unit::mm, Unit::cm, Unit::m, Unit::inch}) {
      if (heading.ends_with("(" + std::string(unit_name(known)) + ")")) unit = known;
    }
  }
  if (columns.contains("length"))
    columns.try_emplace(columns.contains("width") ? "height" : "width", columns["length"]);
  if (!columns.contains("width") || !columns.contains("height"))
    throw InputError("the list needs a width and a height");
  return columns;
}

Part read_part(const Cells& cells, const Columns& columns, Unit unit, const std::string& line) {
  const auto cell = [&](const char* name) {
    const auto column = columns.find(name);
    return column == columns.end() || column->second >= cells.size() ? "" : std::string(trimmed(cells[column->second]));
  };
  Part part;
  part.width = read_length(cell("width"), unit, Notation::decimal_point, line + ", width");
  part.height = read_length(cell("height"), unit, Notation::decimal_point, line + ", height");
  if (!cell("quantity").empty()) part.quantity = read_whole(cell("quantity"), 0, max_pieces, line + ", quantity");
  part.may_rotate = folded(cell("rotate")) != "no";
  part.label = cell("label");
  part.material = cell("material");
  return part;
}

}  // namespace

ListReading read_list(std::string_view bytes) {
  if (!is_utf8(bytes)) throw InputError("the list is not UTF-8 text");
  ListReading reading;
  Columns columns;
  char separator = ',';
  for (int number = 1; !bytes.empty(); ++number) {
    const std::string_view text = bytes.substr(0, bytes.find('\n'));
    bytes.remove_prefix(std::min(bytes.size(), text.size() + 1));
    if (trimmed(text).empty()) continue;
    if (columns.empty()) {
      if (const std::size_t at = text.find_first_of("\t;"); at != std::string_view::npos) separator = text[at];
      const Cells first = split_line(text, separator);
      const bool headed = !parse_measure(first[0], DecimalMark::point);
      columns = headed ? find_columns(first, reading.job.unit) : Columns{{"width", 0}, {"height", 1}, {"quantity", 2}};
      if (headed) continue;
    }
    const std::string line = "line " + std::to_string(number);
    const Part part = read_part(split_line(text, separator), columns, reading.job.unit, line);
    if (part.pieces() > 0) {
      reading.job.parts.push_back(part);
    } else {
      reading.notes.push_back(line + " is left out: its size or quantity is 0");
    }
  }
  if (reading.job.parts.empty()) throw InputError("the list is empty: it has no row with a width and a height");
  return reading;
}

}  // namespace lowline
