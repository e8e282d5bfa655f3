#pragma once

#include "core/formats/view.hpp"
#include "core/model/job.hpp"
#include "core/support/fields.hpp"

// A view changes nothing that is cut, so every field is skippable. The page fits its values to the job.
namespace lowline {

// clang-format off
template <>
inline constexpr auto fields_of<ComparePlan> = list_fields(
    field(&ComparePlan::variants, {.tag = 1, .name = "methods", .skippable = true}),
    field(&ComparePlan::placers, {.tag = 2, .name = "placing rules", .skippable = true}),
    field(&ComparePlan::best, {.tag = 3, .name = "best search", .skippable = true}),
    field(&ComparePlan::effort, {.tag = 4, .name = "effort", .choices = effort_names, .skippable = true}),
    field(&ComparePlan::runs, {.tag = 5, .name = "runs", .skippable = true}),
    field(&ComparePlan::placings, {.tag = 6, .name = "placings", .skippable = true}),
    field(&ComparePlan::seconds, {.tag = 7, .name = "seconds", .skippable = true}),
    field(&ComparePlan::swept, {.tag = 8, .name = "swept setting", .choices = swept_names, .skippable = true}),
    field(&ComparePlan::values, {.tag = 9, .name = "values", .skippable = true}));

template <>
inline constexpr auto fields_of<SawPlace> = list_fields(
    field(&SawPlace::layout, {.tag = 1, .name = "layout", .skippable = true}),
    field(&SawPlace::sheet, {.tag = 2, .name = "sheet", .skippable = true}),
    field(&SawPlace::cuts_made, {.tag = 3, .name = "sheet", .most = max_pieces, .skippable = true}));

template <>
inline constexpr auto fields_of<View> = list_fields(
    field(&View::mode, {.tag = 1, .name = "mode", .choices = mode_names, .skippable = true}),
    field(&View::run_view, {.tag = 2, .name = "view of the run", .choices = run_view_names, .skippable = true}),
    field(&View::step, {.tag = 3, .name = "step", .choices = cut_step_names, .skippable = true}),
    field(&View::presenting, {.tag = 4, .name = "presenting", .skippable = true}),
    field(&View::generation, {.tag = 5, .name = "generation", .skippable = true}),
    field(&View::rank, {.tag = 6, .name = "rank", .skippable = true}),
    field(&View::order, {.tag = 7, .name = "gene", .most = max_pieces, .skippable = true}),
    field(&View::moment, {.tag = 8, .name = "moment", .skippable = true}),
    field(&View::comparison, {.tag = 9, .name = "comparison", .skippable = true}),
    field(&View::sheet, {.tag = 10, .name = "sheet", .skippable = true}),
    field(&View::cuts_made, {.tag = 11, .name = "cuts", .skippable = true}),
    field(&View::saw, {.tag = 12, .name = "place at the saw", .skippable = true}),
    field(&View::workspace, {.tag = 13, .name = "workspace", .choices = workspace_names, .skippable = true}),
    field(&View::pane, {.tag = 14, .name = "pane", .choices = learn_pane_names, .skippable = true}),
    field(&View::shows_rectangles, {.tag = 15, .name = "table of rectangles", .skippable = true}),
    field(&View::sheet_tab, {.tag = 16, .name = "tab of the sheet", .choices = sheet_tab_names, .skippable = true}),
    field(&View::output, {.tag = 17, .name = "output", .choices = output_names, .skippable = true}),
    field(&View::moments_left, {.tag = 18, .name = "moments left", .skippable = true}),
    field(&View::calls_landings, {.tag = 19, .name = "calling", .skippable = true}));
// clang-format on

}  // namespace lowline
