#include "core/formats/lists/part_objects.hpp"

#include "core/formats/exports/csv.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/pipeline.hpp"
#include "core/model/input_error.hpp"

namespace lowline {

ListReading read_part_objects(const std::vector<PartObject>& parts, ListOptions options) {
  options.decimal_mark = DecimalMark::point;
  ListReading reading = reader::read_with(options, [&](reader::Draft& draft, ListReading&) {
    draft.decisions.place_word = reader::PlaceWord::part;
    reader::Table& table = draft.outline.tables.emplace_back(reader::Table{.heading_line = 1, .is_literal = true});
    for (const Role role : part_object_roles) table.columns.push_back({.role = role});
    // An answer such as "line-2=skip" counts a line of headings first.
    for (const PartObject& part : parts) {
      reader::TableRow& row = table.rows.emplace_back(reader::TableRow{static_cast<int>(table.rows.size()) + 2, {}, 1});
      for (const std::string& member : part) {
        // The reader takes off the apostrophe that guards a cell of a CSV file, so one that is the label's own gets
        // another.
        const std::string_view text = trimmed(member);
        row.cells.push_back((csv::unguarded(text) == text ? "" : "'") + std::string(text));
      }
    }
  });
  if (!reading.refusal.empty()) throw InputError(reading.refusal);
  return reading;
}

}  // namespace lowline
