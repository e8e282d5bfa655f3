#include "core/formats/exports/layout_json.hpp"

#include <vector>

#include "core/formats/amount_text.hpp"
#include "core/formats/exports/json.hpp"
#include "core/formats/quote.hpp"
#include "core/model/banding.hpp"
#include "core/model/cost.hpp"
#include "core/model/unplaced.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/offcuts.hpp"

namespace lowline {
namespace {

std::string box_json(const Box& box) {
  return json::object({{"x", decimal_text(box.x)},
                       {"y", decimal_text(box.y)},
                       {"width", decimal_text(box.width)},
                       {"height", decimal_text(box.height)}});
}

std::string cuts_json(const std::vector<Cut>& cuts) {
  std::vector<std::string> entries;
  entries.reserve(cuts.size());
  for (const Cut& cut : cuts) {
    entries.push_back(json::object({{"board", box_json(cut.board)},
                                    {"direction", json::string(cut.across ? "across" : "along")},
                                    {"measure", decimal_text(cut.measure)},
                                    {"stage", std::to_string(cut.stage)}}));
  }
  return json::tall_array(entries);
}

std::string choices_json(const Layout& layout) {
  std::vector<std::string> entries;
  entries.reserve(layout.stage_choices.size());
  for (const StageChoice& choice : layout.stage_choices) {
    entries.push_back(json::object({{"stages", std::to_string(choice.stages)},
                                    {"sheets", std::to_string(choice.sheets)},
                                    {"cuts", std::to_string(choice.cuts)},
                                    {"cost", decimal_text(choice.cost)}}));
  }
  return json::tall_array(entries);
}

std::string sheet_json(const Job& job, const Sheet& sheet) {
  std::vector<std::string> parts;
  for (const Placement& placement : sheet.placements) {
    const Box box = box_of(job, placement);
    parts.push_back(json::object({{"row", std::to_string(placement.part + 1)},
                                  {"label", json::string(job->parts[placement.part].label)},
                                  {"x", decimal_text(box.x)},
                                  {"y", decimal_text(box.y)},
                                  {"width", decimal_text(box.width)},
                                  {"height", decimal_text(box.height)},
                                  {"rotated", json::boolean(placement.rotated)}}));
  }
  json::Members members{{"width", decimal_text(sheet.width)},
                        {"height", decimal_text(sheet.height)},
                        {"material", json::string(material_of(job, sheet))},
                        {"parts", json::tall_array(parts)}};
  if (sheet.stock != Sheet::strip) {
    std::vector<std::string> offcuts;
    for (const Box& box : offcuts_of(job, sheet)) offcuts.push_back(box_json(box));
    members.insert(members.end(), {{"stock", std::to_string(sheet.stock + 1)}, {"offcuts", json::tall_array(offcuts)}});
  }
  if (form_of(job, sheet) == Form::roll && job->on_sheets) members.emplace_back("roll", json::boolean(true));
  std::vector<std::string> defects;
  for (const Box& defect : defects_of(job, sheet)) defects.push_back(box_json(defect));
  if (!defects.empty()) members.emplace_back("defects", json::tall_array(defects));
  if (job->guillotine) {
    members.emplace_back("trim_cuts", cuts_json(trim_cuts_of(job, sheet)));
    members.emplace_back("cuts", cuts_json(cuts_of(job, sheet)));
  }
  return json::tall_object(members);
}

std::string bar_json(const Job& job, const Sheet& bar) {
  std::vector<std::string> parts;
  parts.reserve(bar.placements.size());
  for (const Placement& placement : bar.placements) {
    parts.push_back(json::object({{"row", std::to_string(placement.part + 1)},
                                  {"label", json::string(job->parts[placement.part].label)},
                                  {"x", decimal_text(placement.y)},
                                  {"length", decimal_text(job.cut_size(placement.part).height)}}));
  }
  std::vector<std::string> offcuts;
  for (const Box& box : offcuts_of(job, bar))
    offcuts.push_back(json::object({{"x", decimal_text(box.y)}, {"length", decimal_text(box.height)}}));
  return json::tall_object({{"length", decimal_text(bar.height)},
                            {"material", json::string(material_of(job, bar))},
                            {"stock", std::to_string(bar.stock + 1)},
                            {"parts", json::tall_array(parts)},
                            {"offcuts", json::tall_array(offcuts)}});
}

std::string sheets_json(const Job& job, std::span<const Sheet> sheets) {
  std::vector<std::string> entries;
  entries.reserve(sheets.size());
  const Sheet* previous = nullptr;
  for (const Sheet& sheet : sheets) {
    const bool repeats = previous != nullptr && sheet == *previous;
    entries.push_back(repeats ? entries.back() : sheet.is_bar() ? bar_json(job, sheet) : sheet_json(job, sheet));
    previous = &sheet;
  }
  return json::tall_array(entries);
}

std::string quote_json(const Job& job, const Quote& quote) {
  const auto number = [](Area millionths) { return exact_area_text(millionths * one_unit); };
  std::vector<std::string> lines;
  lines.reserve(quote.lines.size());
  for (const Quote::Line& line : quote.lines) {
    lines.push_back(json::object({{"what", json::string(line.what)},
                                  {"quantity", number(line.quantity)},
                                  {"price", line.price ? number(*line.price) : "null"},
                                  {"amount", line.price ? number(line.amount) : "null"},
                                  {"unit", json::string_or_null(line.unit)},
                                  {"section", json::string(quote_section_names[static_cast<int>(line.section)])}}));
  }
  return json::tall_object({{"lines", json::tall_array(lines)},
                            {"subtotal", number(quote.subtotal)},
                            {"markup", number(quote.markup)},
                            {"total", number(quote.total())},
                            {"currency", json::string_or_null(job->pricing.currency)}});
}

std::string banding_json(const Job& job, const Layout& layout) {
  std::vector<std::string> bands;
  for (const BandLength& band : banding_of(job, layout))
    bands.push_back(
        json::object({{"name", json::string(band.name)}, {"length", exact_area_text(band.length * one_unit)}}));
  return json::tall_array(bands);
}

}  // namespace

std::string layout_json(const Job& job, const Layout& layout) {
  std::vector<std::string> unplaced;
  for (const Unplaced& left : unplaced_parts(job, layout)) {
    unplaced.push_back(json::object({{"row", std::to_string(left.part + 1)},
                                     {"quantity", std::to_string(left.quantity)},
                                     {"reason", json::string(left.reason)}}));
  }
  json::Members members{{"version", "1"},
                        {"unit", json::string_or_null(unit_name(job->unit))},
                        {"utilisation", json::ratio(utilisation(job, layout))},
                        {"bound", job->on_sheets ? std::to_string(layout.bound) : decimal_text(layout.bound)}};
  if (job->on_sheets) {
    members.emplace_back("cost", exact_area_text(face_cost(job, layout)));
    members.emplace_back("cost_bound", exact_area_text(cost_bound_of(job, layout)));
  }
  if (!layout.stage_choices.empty()) members.emplace_back("stage_choices", choices_json(layout));
  // A strip without bands keeps the bytes that it always had.
  if (job->on_sheets || has_banded_parts(*job)) members.emplace_back("banding", banding_json(job, layout));
  if (has_quote(*job)) members.emplace_back("quote", quote_json(job, quote_of(job, bill_of(job, layout))));
  members.emplace_back("sheets", sheets_json(job, flat_sheets(layout)));
  if (has_bars(*job)) {
    members.emplace_back("bar_bound", std::to_string(layout.bar_bound));
    members.emplace_back("bars", sheets_json(job, bars_of(layout)));
  }
  members.emplace_back("unplaced", json::tall_array(unplaced));
  return json::tall_object(members) + "\n";
}

}  // namespace lowline
