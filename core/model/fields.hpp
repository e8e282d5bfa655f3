#pragma once

#include <array>
#include <string_view>

#include "core/model/job.hpp"
#include "core/model/layout.hpp"
#include "core/support/fields.hpp"

// The fields of a job and of a layout. Their tags are those of format 2, which docs/formats.md describes.
namespace lowline {

inline constexpr std::array<std::string_view, 3> notation_names{"point", "comma", "fraction"};
inline constexpr std::array<std::string_view, 3> side_names{"none", "width", "height"};
inline constexpr std::array<std::string_view, 2> part_kind_names{"panel", "bar"};
inline constexpr std::array<std::string_view, 3> form_names{"sheet", "bar", "roll"};
inline constexpr std::array<std::string_view, 3> first_cut_names{"any", "across", "along"};
inline constexpr std::array<std::string_view, 2> preference_names{"cuts", "offcut"};
inline constexpr std::array<std::string_view, 4> edge_names{"left", "right", "bottom", "top"};
inline constexpr std::array<std::string_view, 4> sheet_grain_names{"long", "width", "height", "none"};
inline constexpr std::array<std::string_view, 5> stock_grain_names{"long", "width", "height", "none", "as the job"};

// clang-format off
template <>
inline constexpr auto fields_of<Edges> = list_fields(
    field(&Edges::left, {.tag = 1, .name = "left edge"}),
    field(&Edges::right, {.tag = 2, .name = "right edge"}),
    field(&Edges::bottom, {.tag = 3, .name = "bottom edge"}),
    field(&Edges::top, {.tag = 4, .name = "top edge"}));

template <>
inline constexpr auto fields_of<Band> = list_fields(
    field(&Band::name, {.tag = 1, .name = "name"}),
    field(&Band::thickness, {.tag = 2, .name = "thickness", .dimension = Dimension::length}));

template <>
inline constexpr auto fields_of<Part> = list_fields(
    field(&Part::width, {.tag = 1, .name = "width", .dimension = Dimension::length}),
    field(&Part::height, {.tag = 2, .name = "height", .dimension = Dimension::length}),
    field(&Part::quantity, {.tag = 3, .name = "quantity"}),
    field(&Part::may_rotate, {.tag = 4, .name = "rotate"}),
    field(&Part::label, {.tag = 5, .name = "label", .skippable = true}),
    field(&Part::material, {.tag = 6, .name = "material"}),
    field(&Part::grain, {.tag = 7, .name = "grain", .choices = side_names}),
    field(&Part::edges, {.tag = 8, .name = "edges"}),
    field(&Part::finished_width, {.tag = 9, .name = "finished width", .dimension = Dimension::length}),
    field(&Part::finished_height, {.tag = 10, .name = "finished height", .dimension = Dimension::length}),
    field(&Part::group, {.tag = 11, .name = "group", .skippable = true}),
    field(&Part::group_count, {.tag = 12, .name = "count of the group", .most = max_pieces, .skippable = true}),
    field(&Part::note, {.tag = 13, .name = "note", .skippable = true}),
    field(&Part::kind, {.tag = 14, .name = "kind", .choices = part_kind_names}),
    field(&Part::match, {.tag = 15, .name = "match"}));

template <>
inline constexpr auto fields_of<Box> = list_fields(
    field(&Box::x, {.tag = 1, .name = "x", .dimension = Dimension::length}),
    field(&Box::y, {.tag = 2, .name = "y", .dimension = Dimension::length}),
    field(&Box::width, {.tag = 3, .name = "width", .dimension = Dimension::length}),
    field(&Box::height, {.tag = 4, .name = "height", .dimension = Dimension::length}));

template <>
inline constexpr auto fields_of<Stock> = list_fields(
    field(&Stock::width, {.tag = 1, .name = "width", .dimension = Dimension::length}),
    field(&Stock::height, {.tag = 2, .name = "height", .dimension = Dimension::length}),
    field(&Stock::count, {.tag = 3, .name = "count", .least = Stock::unlimited}),
    field(&Stock::material, {.tag = 4, .name = "material"}),
    field(&Stock::price, {.tag = 5, .name = "price", .dimension = Dimension::price}),
    field(&Stock::offcut, {.tag = 6, .name = "offcut"}),
    field(&Stock::grain, {.tag = 7, .name = "grain", .choices = stock_grain_names}),
    field(&Stock::form, {.tag = 8, .name = "form", .choices = form_names}),
    field(&Stock::defects, {.tag = 9, .name = "defect", .most = max_defects}));

template <>
inline constexpr auto fields_of<MaterialRules> = list_fields(
    field(&MaterialRules::material, {.tag = 1, .name = "name"}),
    field(&MaterialRules::kerf, {.tag = 2, .name = "kerf", .dimension = Dimension::length}),
    field(&MaterialRules::trim, {.tag = 3, .name = "trim", .dimension = Dimension::length}),
    field(&MaterialRules::oversize, {.tag = 4, .name = "oversize", .dimension = Dimension::length}));

template <>
inline constexpr auto fields_of<BandPrice> = list_fields(
    field(&BandPrice::name, {.tag = 1, .name = "name"}),
    field(&BandPrice::price, {.tag = 2, .name = "price", .dimension = Dimension::price}));

template <>
inline constexpr auto fields_of<OwnLine> = list_fields(
    field(&OwnLine::what, {.tag = 1, .name = "what"}),
    field(&OwnLine::quantity, {.tag = 2, .name = "quantity", .dimension = Dimension::price}),
    field(&OwnLine::price, {.tag = 3, .name = "price", .dimension = Dimension::price}));

template <>
inline constexpr auto fields_of<Pricing> = list_fields(
    field(&Pricing::cut_price, {.tag = 1, .name = "price of a cut", .dimension = Dimension::price}),
    field(&Pricing::band_prices, {.tag = 2, .name = "price of band", .most = max_bands}),
    field(&Pricing::band_extra, {.tag = 3, .name = "extra band", .dimension = Dimension::length}),
    field(&Pricing::markup, {.tag = 4, .name = "markup", .dimension = Dimension::price}),
    field(&Pricing::currency, {.tag = 5, .name = "currency"}),
    field(&Pricing::lines, {.tag = 6, .name = "line of the quote", .most = max_quote_lines}));

template <>
inline constexpr auto fields_of<JobSpec> = list_fields(
    field(&JobSpec::name, {.tag = 1, .name = "name", .skippable = true}),
    field(&JobSpec::parts, {.tag = 2, .name = "row", .most = max_pieces}),
    field(&JobSpec::on_sheets, {.tag = 3, .name = "on sheets"}),
    field(&JobSpec::strip_width, {.tag = 4, .name = "strip width", .option = "width", .dimension = Dimension::length}),
    field(&JobSpec::stock, {.tag = 5, .name = "stock", .most = max_stock_rows}),
    field(&JobSpec::kerf, {.tag = 6, .name = "kerf", .option = "kerf", .dimension = Dimension::length}),
    field(&JobSpec::trim, {.tag = 7, .name = "trim", .option = "trim", .dimension = Dimension::length}),
    field(&JobSpec::may_rotate, {.tag = 8, .name = "rotate", .option = "no-rotate"}),
    field(&JobSpec::guillotine, {.tag = 9, .name = "guillotine", .option = "guillotine"}),
    field(&JobSpec::max_stages, {.tag = 10, .name = "stages", .option = "stages", .most = max_cut_stages}),
    field(&JobSpec::min_offcut, {.tag = 11, .name = "smallest offcut", .option = "min-offcut",
                                 .dimension = Dimension::length}),
    field(&JobSpec::unit, {.tag = 12, .name = "unit", .choices = unit_names}),
    field(&JobSpec::notation, {.tag = 13, .name = "notation", .choices = notation_names, .skippable = true}),
    field(&JobSpec::sheet_grain, {.tag = 14, .name = "sheet grain", .option = "sheet-grain",
                                  .choices = sheet_grain_names}),
    field(&JobSpec::parts_question, {.tag = 15, .name = "question about the parts", .skippable = true}),
    field(&JobSpec::stock_question, {.tag = 16, .name = "question about the stock", .skippable = true}),
    field(&JobSpec::trim_left, {.tag = 17, .name = "left trim", .option = "trim-left",
                                .dimension = Dimension::length}),
    field(&JobSpec::trim_right, {.tag = 18, .name = "right trim", .option = "trim-right",
                                .dimension = Dimension::length}),
    field(&JobSpec::trim_bottom, {.tag = 19, .name = "bottom trim", .option = "trim-bottom",
                                .dimension = Dimension::length}),
    field(&JobSpec::trim_top, {.tag = 20, .name = "top trim", .option = "trim-top",
                                .dimension = Dimension::length}),
    field(&JobSpec::bands, {.tag = 21, .name = "band", .most = max_bands}),
    field(&JobSpec::first_cut, {.tag = 22, .name = "first cut", .option = "first-cut", .choices = first_cut_names}),
    field(&JobSpec::prefer, {.tag = 23, .name = "preference", .option = "prefer", .choices = preference_names}),
    field(&JobSpec::offcuts_first, {.tag = 24, .name = "offcuts first", .option = "offcuts-first"}),
    field(&JobSpec::strip_price, {.tag = 25, .name = "price of the roll", .dimension = Dimension::price, .skippable = true}),
    field(&JobSpec::oversize, {.tag = 26, .name = "oversize", .option = "oversize", .dimension = Dimension::length}),
    field(&JobSpec::material_rules, {.tag = 27, .name = "material", .most = max_material_rules}),
    field(&JobSpec::pricing, {.tag = 28, .name = "pricing"}));

// The checker judges the values of a layout.

template <>
inline constexpr auto fields_of<Placement> = list_fields(
    field(&Placement::part, {.tag = 1, .name = "part"}),
    field(&Placement::rotated, {.tag = 2, .name = "rotated"}),
    field(&Placement::x, {.tag = 3, .name = "x", .dimension = Dimension::length}),
    field(&Placement::y, {.tag = 4, .name = "y", .dimension = Dimension::length}));

template <>
inline constexpr auto fields_of<Sheet> = list_fields(
    field(&Sheet::stock, {.tag = 1, .name = "stock"}),
    field(&Sheet::width, {.tag = 2, .name = "width", .dimension = Dimension::length}),
    field(&Sheet::height, {.tag = 3, .name = "height", .dimension = Dimension::length}),
    field(&Sheet::placements, {.tag = 4, .name = "piece", .most = max_pieces}),
    field(&Sheet::emptied, {.tag = 5, .name = "emptied place", .most = max_pieces, .skippable = true}),
    field(&Sheet::keeps_offcut, {.tag = 6, .name = "keeps offcut", .skippable = true}));

template <>
inline constexpr auto fields_of<StageChoice> = list_fields(
    field(&StageChoice::stages, {.tag = 1, .name = "stages"}),
    field(&StageChoice::sheets, {.tag = 2, .name = "sheets"}),
    field(&StageChoice::cuts, {.tag = 3, .name = "cuts"}),
    field(&StageChoice::cost, {.tag = 4, .name = "cost"}));

template <>
inline constexpr auto fields_of<Layout> = list_fields(
    field(&Layout::sheets, {.tag = 1, .name = "sheet", .most = max_pieces}),
    field(&Layout::bound, {.tag = 2, .name = "bound", .skippable = true}),
    field(&Layout::cost_bound, {.tag = 3, .name = "cost bound", .skippable = true}),
    field(&Layout::stage_choices, {.tag = 4, .name = "choice of stages", .most = max_cut_stages, .skippable = true}),
    field(&Layout::is_quick, {.tag = 5, .name = "quick", .skippable = true}),
    field(&Layout::bar_bound, {.tag = 6, .name = "bound on bars", .skippable = true}));
// clang-format on

}  // namespace lowline
