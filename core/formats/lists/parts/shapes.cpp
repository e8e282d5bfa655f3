#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/parts/sifting.hpp"
#include "core/formats/lists/parts/stages.hpp"
#include "core/formats/lists/words/cells.hpp"

namespace lowline::reader {
namespace {

// A "thickness" of so many times a side is no thickness.
constexpr int thickness_out_of_place = 10;
// In millimetres: sheets are seldom thicker than this, and bars are seldom wider than that.
constexpr Length thickest_sheet = 36 * one_unit;
constexpr Length widest_bar = 310 * one_unit;

// One spelling for each thickness makes one material of "18", "18.0" and "1.8 cm".
std::string thickness_text(const Size& size, Unit job_unit) {
  const Unit own = size.measure.unit;
  if (size.measure.value == 0) return "";
  if (own == Unit::inch && job_unit != Unit::mm && job_unit != Unit::cm)
    return length_text(size.measure.value, Notation::fraction);
  // CAD programs write 18.999999.
  return decimal_text((convert(size.measure.value, own, Unit::mm) + 500) / 1000 * 1000) +
         (own == Unit::none ? "" : " mm");
}

void take_date_as_fraction(Item& item, Draft& draft) {
  const std::optional<std::string> fraction = fraction_behind_date(item.thickness_text);
  if (!fraction || draft.decisions.decide({Issue::date, item.line, {item.thickness_text, *fraction}}) != "fraction")
    return;
  Measure measure = measure_of(*fraction);
  measure.unit = draft.job.unit;
  item.thickness = Size{measure, *fraction, Role::thickness, false, -1, measure.value};
}

// Leaves the two largest sizes, with the width first, and makes a thickness of the least.
void take_thickness(Item& item, Draft& draft) {
  std::vector<Size>& sizes = item.sizes;
  const auto is_less = [](const Size& a, const Size& b) { return a.length < b.length; };
  if (item.thickness && sizes.size() == 2) {
    // CAD programs give a part's three sizes along their own axes, whatever the headings call them.
    const Length least = std::min(sizes[0].length, sizes[1].length);
    const Length thickness = item.thickness->length;
    if (item.thickness->measure.value > thickest_board) item.third_side = thickness;
    if (least > 0 && (thickness > thickness_out_of_place * least || thickness > std::max(least, thickest_board)) &&
        draft.decisions.decide({Issue::thick_part, item.line, {item.thickness->text}}) == "least")
      sizes.push_back(*std::exchange(item.thickness, std::nullopt));
  }
  while (sizes.size() > 2) {
    // Of equals it is the last, so a height rather than a width.
    const auto least = std::min_element(sizes.rbegin(), sizes.rend(), is_less).base() - 1;
    item.third_side = least->length;
    if (!item.thickness) item.thickness = *least;
    sizes.erase(least);
  }
  const auto rank = [](const Size& size) {
    return std::find(side_roles.begin(), side_roles.end(), size.side) - side_roles.begin();
  };
  const bool are_headed = !item.typed && sizes.size() == 2 && is_side(sizes[0].side) && is_side(sizes[1].side);
  if (sizes.size() == 2 && (sizes[1].side == Role::width || (are_headed && rank(sizes[1]) < rank(sizes[0]))))
    std::swap(sizes[0], sizes[1]);
  if (item.thickness) item.thickness_text = thickness_text(*item.thickness, draft.job.unit);
}

// How far the evidence leans to a bar, for an item with a width and a length. `starts_like_timber` is for "2x4x30".
int weight_as_bar(const Item& item, bool starts_like_timber) {
  const Meanings type = meanings_of(item.cell(Role::kind));
  if (type.mentions(Word::bar)) return sure_lead;
  if (item.is_literal() || item.is_stock || type.mentions({Word::a_sheet, Word::description})) return -sure_lead;
  const auto [width, length] =
      std::minmax(item.sizes[0], item.sizes[1], [](const Size& a, const Size& b) { return a.length < b.length; });
  const Length width_in_mm = in_millimetres(width.measure);
  const Length thickness = item.thickness ? in_millimetres(item.thickness->measure) : 0;
  const MaterialWords& material = item.cell_material != nullptr ? *item.cell_material
                                  : item.own_material           ? *item.own_material
                                                                : item.section->material;
  if (starts_like_timber && !material.is_sheet) return sure_lead;
  if (width_in_mm > widest_bar || (material.is_sheet && !material.is_bar)) return -sure_lead;
  const bool is_stout = thickness > 0 && width_in_mm <= 4 * thickness;
  // A word such as "bar" in a label may name anything, so it needs the shape of a bar beside it.
  if (material.is_bar &&
      (&material == item.cell_material || (item.typed && item.own_material && !material.cross_section.empty())))
    return is_stout || !material.cross_section.empty() ? sure_lead : 1;
  if (has_words_of_a_bar(item) && is_stout) return sure_lead;
  if (has_words_of_a_bar(item) && thickness > 0 && width_in_mm <= 8 * thickness) return 1;
  return is_stout && thickness >= thickest_sheet &&
                 (length.length >= 2 * width.length || 2 * thickness > width_in_mm) &&
                 !is_box({width.measure, length.measure, item.thickness->measure})
             ? 1
             : -sure_lead;
}

// An earlier release cut a bar as a rectangle of its length and its wider side, and the user may still ask for that.
void widen_to_panel(Item& item, Draft& draft, const std::string& cross_section) {
  std::vector<SizeGroup> groups = size_groups(Tokens(cross_section));
  if (groups.empty() || groups[0].sizes.size() != 2) return;
  for (Size& size : groups[0].sizes) {
    if (size.measure.unit == Unit::none) size.measure.unit = item.sizes[0].measure.unit;
    size.length = convert(std::min(size.measure.value, max_length), size.measure.unit, draft.job.unit);
  }
  item.sizes.insert(item.typed ? item.sizes.begin() : item.sizes.end(), groups[0].sizes.begin(), groups[0].sizes.end());
  take_thickness(item, draft);
}

void name_sides_length_first(std::vector<Size>& sizes) {
  if (sizes[0].side != Role::ignored || sizes[1].side != Role::ignored) return;
  std::swap(sizes[0], sizes[1]);
  sizes[0].side = Role::width;
  sizes[1].side = Role::length;
}

// Returns false if the user wants it left out.
bool settle_shape(Item& item, Draft& draft) {
  std::vector<Size>& sizes = item.sizes;
  if (item.is_round && sizes.size() == 1 && !has_words_of_a_bar(item)) sizes.push_back(sizes[0]);
  const bool starts_like_timber = sizes.size() == 3 && (draft.job.unit == Unit::inch || draft.job.unit == Unit::none) &&
                                  sizes[0].column == sizes[1].column &&
                                  is_lumber_section(sizes[0].measure, sizes[1].measure) &&
                                  sizes[2].length > sizes[1].length;
  take_date_as_fraction(item, draft);
  take_thickness(item, draft);
  const int weight = sizes.size() == 1 ? sure_lead : weight_as_bar(item, starts_like_timber);
  const Diagnostic question{Issue::bar, item.line, {weight > -sure_lead ? item.description() : ""}};
  const std::string choice = weight > -sure_lead ? draft.decisions.decide(question, {{"bar", weight}}) : "cut";
  if (choice == "skip") draft.decisions.leave_out(question);
  if (choice == "cut" && sizes.size() == 1)
    widen_to_panel(
        item, draft,
        item.cross_section.empty() && item.own_material ? item.own_material->cross_section : item.cross_section);
  Part& part = item.part;
  part.kind = choice == "bar" || sizes.size() == 1 ? PartKind::bar : PartKind::panel;
  if (draft.options.length_first && !part.is_bar()) name_sides_length_first(sizes);
  part.width = sizes.size() == 1 ? 0 : sizes[0].length;
  part.height = sizes.back().length;
  if (!part.is_bar()) item.cross_section.clear();
  if (!part.is_bar() || sizes.size() == 1 || item.is_literal()) return choice != "skip";
  if (part.width > part.height && sizes[1].side != Role::length) std::swap(part.width, part.height);
  const bool is_named = item.cell_material != nullptr && !item.cell_material->cross_section.empty();
  if (item.thickness && !is_named)
    item.cross_section = decimal_text(item.thickness->length) + " × " + decimal_text(part.width);
  if (item.thickness) item.thickness_text.clear();
  return true;
}

}  // namespace

void settle_shapes(Draft& draft) {
  std::vector<Item> kept;
  kept.reserve(draft.items.size());
  for (Item& item : draft.items) {
    if (settle_shape(item, draft)) kept.push_back(std::move(item));
  }
  draft.items = std::move(kept);
}

}  // namespace lowline::reader
