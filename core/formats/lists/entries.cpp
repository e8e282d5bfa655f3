#include "core/formats/lists/entries.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

#include "core/formats/exports/csv.hpp"
#include "core/formats/lists/cells.hpp"
#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/edge_cells.hpp"
#include "core/formats/lists/edge_words.hpp"
#include "core/formats/lists/flags.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/grain_cell.hpp"
#include "core/formats/lists/headings.hpp"
#include "core/formats/lists/quantity_cell.hpp"
#include "core/formats/lists/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// Room for a thickness after a material's name.
constexpr std::size_t longest_cell_text = max_text_bytes - 100;
// A "thickness" so many times a side is no thickness.
constexpr int thickness_out_of_place = 10;

struct ReadSide {
  Role role = Role::ignored;
  Length length = 0;
};

std::string text_of(const Record& record, Role role) {
  const std::string_view text = csv::unguarded(record[role]);
  if (text.size() > longest_cell_text)
    refuse_value(record.place(role), text, "is over the limit of " + std::to_string(longest_cell_text) + " bytes");
  return std::string(text);
}

class EntryReader {
 public:
  EntryReader(const Records& records, const EntrySetting& setting, Findings& findings)
      : setting_(setting),
        findings_(findings),
        grain_(records, findings),
        edges_(setting.table, grain_, findings),
        rotate_if_empty_(empty_says_yes(records.rows, Role::may_rotate)),
        has_quantities_(has_role(records.columns, Role::quantity) && !setting.table.typed) {
    for (const Role role : side_roles) {
      if (has_role(records.columns, role)) side_columns_.push_back(role);
    }
    const auto is_to_cut = [](const Column& column) {
      return is_side(column.role) && heads_a_cut_size(column.heading);
    };
    has_only_cut_sizes_ = setting.table.finished_columns.empty() &&
                          std::any_of(records.columns.begin(), records.columns.end(), is_to_cut);
  }

  Entry read(const Record& record) {
    Entry entry{record.line, &setting_.table, record.row};
    entry.is_bar = record.is_bar;
    entry.remark = record[Role::ignored];
    entry.remark_meanings = meanings_in(entry.remark);
    if (record[Role::label] != "-" || setting_.table.known_form) entry.part.label = text_of(record, Role::label);
    read_whether_stock(record, entry);
    read_material(record, entry);
    const RowSides sides = read_sides(record, entry);
    read_quantity(record, entry);
    if (entry.stock) {
      read_stock(record, sides, entry);
    } else {
      read_turning(record, sides, entry.part);
      entry.length_side = grain_.length_side(sides);
      entry.part.edges = edges_.read(record, sides);
      read_finished_size(record, sides, entry.part);
    }
    return entry;
  }

 private:
  void read_whether_stock(const Record& record, Entry& entry) const {
    const Findings::Wish wish = findings_.wish_for(record.line);
    const bool titled =
        setting_.table.stock || setting_.outline.sections[record.row->section].purpose == Purpose::stock;
    const bool by_kind = cell_means(record[Role::kind], Word::stock) || cell_means(record[Role::kind], Word::offcut);
    entry.stock_by_title =
        setting_.titles_tell_stock && titled && !setting_.table.known_form && wish == Findings::Wish::none;
    entry.stock = setting_.titles_tell_stock ? titled || by_kind : setting_.all_stock;
    if (wish != Findings::Wish::none) entry.stock = wish == Findings::Wish::stock;
  }

  static void read_material(const Record& record, Entry& entry) {
    for (const Role role : {Role::material, Role::finish}) {
      if (shows_an_error(record[role]))
        refuse_value(record.place(role), record[role], "is an error of the spreadsheet, not a material");
      if (record[role].empty() || record[role] == "-") continue;
      entry.material_name += (entry.material_name.empty() ? "" : " ") + text_of(record, role);
    }
  }

  RowSides read_sides(const Record& record, Entry& entry) {
    std::vector<ReadSide> sides;
    int blanks_allowed = static_cast<int>(side_columns_.size()) - 2;
    for (const Role role : side_columns_) {
      if (is_blank(record[role]) && blanks_allowed-- > 0) continue;
      sides.push_back({role, setting_.sizes.read(record, role, setting_.unit)});
    }
    const bool is_length = is_number(record[Role::thickness]);
    entry.thickness = is_length ? thickness_text(record, Role::thickness) : text_of(record, Role::thickness);
    const bool is_a_side = is_length && is_thickness_a_side(record, sides);
    if (is_a_side) sides.push_back({Role::thickness, setting_.sizes.read(record, Role::thickness, setting_.unit)});
    // A bare thickness beside centimetres or inches may be in millimetres, so its number alone is judged.
    if (is_length && measure_of(record[Role::thickness]).value > thickest_board)
      entry.third_side = setting_.sizes.read(record, Role::thickness, setting_.unit);
    while (sides.size() > 2) {
      // Of equals, the last: a height rather than a width.
      const auto least = std::min_element(sides.rbegin(), sides.rend(),
                                          [](const ReadSide& a, const ReadSide& b) { return a.length < b.length; })
                             .base() -
                         1;
      if (is_a_side || record[Role::thickness].empty()) entry.thickness = thickness_text(record, least->role);
      entry.third_side = least->length;
      sides.erase(least);
    }
    entry.part.width = sides[0].length;
    entry.part.height = sides[1].length;
    return {sides[0].length, sides[1].length, sides[0].role, sides[1].role};
  }

  // CAD programs give a part's three sizes along their own axes, whatever the headings call them.
  bool is_thickness_a_side(const Record& record, const std::vector<ReadSide>& sides) {
    const Length least = std::min(sides[0].length, sides[1].length);
    const Length thickness = setting_.sizes.read(record, Role::thickness, setting_.unit);
    const bool thicker_than_boards = thickness > std::max(least, thickest_board);
    if (least == 0 || (thickness <= thickness_out_of_place * least && !thicker_than_boards)) return false;
    const Doubt doubt{"thick-parts",
                      "A thickness of " + on_one_line(record[Role::thickness]) +
                          " is far more than a side of its part. Is the least of the three sizes the thickness?",
                      {{"least", "Yes, the least"}, {"as-listed", "No, as listed"}},
                      {record.line}};
    return findings_.ask(doubt) == "least";
  }

  // One spelling for each thickness, so that "18", "18.0" and "1.8 cm" are one material.
  std::string thickness_text(const Record& record, Role role) const {
    const Unit own = parse_measure(record[role], DecimalMark::unknown).value_or(Measure{}).unit;
    const Unit known = setting_.unit != Unit::none ? setting_.unit : own;
    const Unit unit = known == Unit::none || (known == Unit::inch && own != Unit::mm) ? known : Unit::mm;
    const Length thickness = setting_.sizes.read(record, role, unit);
    if (thickness == 0) return "";
    if (unit == Unit::inch) return length_text(thickness, Notation::fraction);
    // CAD programs write 18.999999.
    return decimal_text((thickness + 500) / 1000 * 1000) + (unit == Unit::mm ? " mm" : "");
  }

  int count_in(const Record& record, Role role) {
    return read_count(record, role, setting_.sizes.decimal_mark(), setting_.outline.separator, findings_);
  }

  void read_quantity(const Record& record, Entry& entry) {
    const std::string& cell = record[Role::quantity];
    const bool is_number_or_error = attempts_a_number(cell) || (!cell.empty() && number_named(cell) > 0);
    entry.counted = entry.stock ? !is_blank(cell) && !says_unlimited(cell) : is_number_or_error;
    if (entry.counted) entry.part.quantity = count_in(record, Role::quantity);
    if (!entry.counted && !entry.stock && has_quantities_ && findings_.wish_for(record.line) == Findings::Wish::none) {
      const Doubt doubt{"no-quantity",
                        "Some rows have no number for their quantity. How many of each are to be cut?",
                        {{"1", "One"}, {"0", "None"}},
                        {record.line}};
      entry.part.quantity = std::stoi(findings_.ask(doubt));
    }
    if (is_blank(record[Role::sets])) return;
    const std::int64_t pieces = std::int64_t{entry.part.quantity} * count_in(record, Role::sets);
    if (pieces > max_pieces)
      refuse_value(record.place(Role::sets), record[Role::sets],
                   "brings the row over the limit of " + std::to_string(max_pieces) + " pieces");
    entry.part.quantity = static_cast<int>(pieces);
    entry.counted = true;
  }

  // 0 unless the list gives one, and it is not the size to cut.
  Length finished_side(const Record& record, Role role, Length to_cut) const {
    const auto column = setting_.table.finished_columns.find(role);
    if (column == setting_.table.finished_columns.end() || !is_number(record.row->cell(column->second))) return 0;
    Record finished = record;
    finished[role] = record.row->cell(column->second);
    const Length length = setting_.sizes.read(finished, role, setting_.unit);
    return length == to_cut && !setting_.table.known_form ? 0 : length;
  }

  void read_finished_size(const Record& record, const RowSides& sides, Part& part) {
    part.finished_width = finished_side(record, sides.of_width, sides.width);
    part.finished_height = finished_side(record, sides.of_height, sides.height);
    if (!has_only_cut_sizes_ || !part.edges.any()) return;
    part.finished_width = part.width;
    part.finished_height = part.height;
    findings_.note_once("cut sizes", "the sizes are headed as the ones to cut, so no band is taken off them");
  }

  // Left and top mean something only beside a width and a height. Otherwise each trim counts for every edge.
  void read_trims(const Record& record, const RowSides& sides, std::array<Length, 4>& trims) const {
    for (int column = 0; column < std::ssize(setting_.table.columns); ++column) {
      const std::string& cell = record.row->cell(column);
      if (setting_.table.columns[column].role != Role::trim || is_blank(cell)) continue;
      const Length trim = read_length(cell, setting_.unit, setting_.sizes.notation(), record.place(Role::trim));
      const std::optional<Edge> named = edge_named_in(setting_.table.columns[column].heading);
      for (const Edge edge : all_edges) {
        const bool counts = !named || edge == named || sides.of_width != Role::width || sides.of_height != Role::height;
        if (counts) trims[static_cast<int>(edge)] = std::max(trims[static_cast<int>(edge)], trim);
      }
    }
  }

  void read_stock(const Record& record, const RowSides& sides, Entry& entry) const {
    if (!is_blank(record[Role::price])) entry.price = read_price(record[Role::price], record.place(Role::price));
    read_trims(record, sides, entry.trims);
    entry.offcut = read_flag(record, Role::offcut, false) || cell_means(record[Role::kind], Word::offcut);
    const GrainReading grain = grain_.read(record, sides);
    if (grain.has_grain == false) entry.sheet_grain = SheetGrain::none;
    if (grain.side != Side::none)
      entry.sheet_grain = grain.side == Side::width ? SheetGrain::width : SheetGrain::height;
  }

  void read_turning(const Record& record, const RowSides& sides, Part& part) {
    // MaxCut's "same as material".
    const bool as_material = record[Role::may_rotate] == "2";
    if (as_material)
      findings_.note_once("rotate",
                          record.place(Role::may_rotate) + ": \"2\" leaves it to the material, and is taken as yes");
    const bool may_turn = (as_material || read_flag(record, Role::may_rotate, rotate_if_empty_)) &&
                          !read_flag(record, Role::may_not_rotate, false);
    const GrainReading grain = grain_.read(record, sides);
    part.may_rotate = may_turn && grain.has_grain != true;
    part.grain = grain.side != Side::none || part.may_rotate ? grain.side : grain_.length_side(sides);
  }

  const EntrySetting& setting_;
  Findings& findings_;
  GrainReader grain_;
  EdgeReader edges_;
  bool rotate_if_empty_;
  bool has_quantities_;
  bool has_only_cut_sizes_ = false;
  std::vector<Role> side_columns_;
};

}  // namespace

void read_entries(const Records& records, const EntrySetting& setting, std::vector<Entry>& entries,
                  Findings& findings) {
  EntryReader reader(records, setting, findings);
  for (const Record& record : records.rows) {
    Entry entry = reader.read(record);
    if (entry.part.pieces() > 0) {
      entries.push_back(std::move(entry));
    } else {
      findings.leave_out(record.line, "its size or quantity is 0");
    }
  }
}

}  // namespace lowline
