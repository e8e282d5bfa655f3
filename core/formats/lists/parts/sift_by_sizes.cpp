#include <set>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/parts/sifting.hpp"
#include "core/formats/lists/parts/stages.hpp"

namespace lowline::reader {
namespace {

// These are in millimetres.
constexpr Length narrowest_part = 5 * one_unit;
constexpr Length longest_part = 20'000 * one_unit;
// Without a unit, a side is a sliver if it is this small, and the other this many times as long.
constexpr Length narrowest_bare_side = 4 * one_unit;
constexpr int slenderest_part = 40;
// Fewer rows than this are often alike by chance, such as the sides of two cabinets.
constexpr std::size_t rows_that_prove_a_repeat = 3;

using PiecesBySize = std::map<std::pair<Length, Length>, std::int64_t>;

Area area_of_item(const Item& item) { return area_of(item.part.width, item.part.height); }

// Reports list the same parts again, piece by piece or sheet by sheet. Gives the weight of that for each line of
// headings.
std::map<int, int> find_repeated_tables(const std::vector<Item>& items) {
  std::map<int, std::pair<const Table*, PiecesBySize>> blocks;
  const auto is_row = [](const Item& item) { return !item.typed && !item.is_stock; };
  const auto first = std::find_if(items.begin(), items.end(), is_row);
  if (std::none_of(first, items.end(),
                   [&](const Item& it) { return is_row(it) && it.row->heading_line != first->row->heading_line; }))
    return {};
  for (const Item& item : items) {
    if (!is_row(item)) continue;
    blocks[item.row->heading_line].first = item.table;
    blocks[item.row->heading_line].second[std::minmax(item.part.width, item.part.height)] += item.part.quantity;
  }
  PiecesBySize unrepeated;
  std::set<const Table*> tables_kept;
  std::map<int, int> weights;
  for (const auto& [line, block] : blocks) {
    const auto& [table, pieces] = block;
    const bool has_same_headings = tables_kept.contains(table);
    const bool is_repeat = (!has_same_headings || pieces.size() >= rows_that_prove_a_repeat) &&
                           std::all_of(pieces.begin(), pieces.end(),
                                       [&](const auto& size) { return unrepeated[size.first] >= size.second; });
    for (const auto& [size, count] : pieces) unrepeated[size] += is_repeat ? -count : count;
    if (is_repeat) weights[line] = has_same_headings ? possible : likely;
    if (!is_repeat) tables_kept.insert(table);
  }
  const bool are_all_repeated =
      std::all_of(unrepeated.begin(), unrepeated.end(), [](const auto& size) { return size.second == 0; });
  for (auto& [line, weight] : weights) weight = weight == likely && are_all_repeated ? certain : weight;
  return weights;
}

void tell_sheets_from_parts(Draft& draft) {
  Area largest_part = 0;
  int parts = 0;
  for (const Item& item : draft.items) {
    if (!item.is_stock) largest_part = std::max(largest_part, area_of_item(item));
    parts += item.is_stock ? 0 : 1;
  }
  for (Item& item : draft.items) {
    if (item.is_literal() || item.part.is_bar() || draft.decisions.answer_for(item.line) != Decisions::LineAnswer::none)
      continue;
    const bool is_common = is_common_sheet({item.part.width, draft.job.unit}, {item.part.height, draft.job.unit});
    const Meanings& label = item.label_words;
    if (item.is_stock) {
      // "Sheets" may be the title of the parts that are cut from sheets.
      if (!is_common && item.cell(Role::kind).empty() &&
          (area_of_item(item) < largest_part || label.mentions(Word::furniture)))
        item.is_stock = draft.decisions.decide({Issue::small_stock, item.line, {item.description()}}) == "stock";
      continue;
    }
    const bool is_called_so =
        label.means(Word::stock) || (label.mentions(Word::a_sheet) && !label.mentions(Word::furniture) &&
                                     (is_common || (label.mentions(Word::sheet_material) && !item.typed) ||
                                      item.remark_words.mentions(Word::stock)));
    const bool heads_numbered_items =
        item.typed && &item == draft.items.data() && parts > 1 && label.means(Word::description) &&
        draft.items[1].label_words.mentions(Word::description) && has_digit(draft.items[1].part.label);
    if (is_common || ((is_called_so || heads_numbered_items) && area_of_item(item) == largest_part && parts > 1))
      item.is_stock = draft.decisions.decide({Issue::sheet_sized, item.line, {item.description()}},
                                             {{"stock", !is_called_so || parts == 1               ? 0
                                                        : item.remark_words.mentions(Word::stock) ? sure_lead
                                                                                                  : 1}}) == "stock";
  }
}

// `usual_side` is the median of the parts' longer sides.
bool has_unlikely_size(const Part& part, Unit unit, Length usual_side) {
  const auto [shorter, longer] = std::minmax(part.width, part.height);
  const bool is_whole = shorter % one_unit == 0 && longer % one_unit == 0;
  // 1.2 by 0.6, among parts of 720 by 560, is in metres.
  if (longer <= narrowest_bare_side && !is_whole && usual_side > 250 * one_unit) return true;
  if (unit == Unit::none)
    return !part.is_bar() && shorter <= narrowest_bare_side && longer >= slenderest_part * shorter;
  return convert(part.is_bar() ? longer : shorter, unit, Unit::mm) < narrowest_part ||
         convert(longer, unit, Unit::mm) > longest_part;
}

}  // namespace

void sift_by_sizes(Draft& draft) {
  const bool is_of_parts = !draft.options.stock;
  if (is_of_parts) tell_sheets_from_parts(draft);
  std::vector<Length> sides{0};
  for (const Item& item : draft.items) sides.push_back(std::max(item.part.width, item.part.height));
  const auto median = sides.begin() + (std::ssize(sides) + 1) / 2 - (draft.items.empty() ? 1 : 0);
  std::nth_element(sides.begin(), median, sides.end());
  const std::map<int, int> repeated = find_repeated_tables(draft.items);
  const Unit unit = draft.job.unit;
  sift(draft, [&](const Item& item, std::vector<Objection>& objections) {
    if (item.is_stock) return;
    const Part& part = item.part;
    if (const auto repeat = item.typed ? repeated.end() : repeated.find(item.row->heading_line);
        repeat != repeated.end())
      objections.push_back({{Issue::repeated_table, item.line}, repeat->second});
    if (item.is_literal() || !is_of_parts) return;
    if (item.third_side > 0 && !part.is_bar() &&
        is_box({{part.width, unit}, {part.height, unit}, {item.third_side, unit}}))
      objections.push_back({{Issue::box, item.line, {item.description()}}, possible});
    if (has_unlikely_size(part, unit, *median))
      objections.push_back({{Issue::unlikely_size, item.line, {item.description()}}, possible});
  });
}

}  // namespace lowline::reader
