#pragma once

#include "core/formats/document.hpp"
#include "core/formats/view_fields.hpp"
#include "core/genetic/settings_fields.hpp"
#include "core/model/fields.hpp"

namespace lowline {

// The least that is a valid job.
template <>
inline Document blank<Document>() {
  return {Job(JobSpec{.on_sheets = true})};
}

// clang-format off
template <>
inline constexpr auto fields_of<Document> = list_fields(
    field(&Document::job, {.tag = 1, .name = "job"}),
    field(&Document::layout, {.tag = 2, .name = "layout"}),
    field(&Document::settings, {.tag = 3, .name = "settings"}),
    field(&Document::generation, {.tag = 4, .name = "generation"}),
    field(&Document::locked, {.tag = 5, .name = "locked sheet", .most = max_pieces, .skippable = true}),
    field(&Document::view, {.tag = 6, .name = "view", .skippable = true}));
// clang-format on

}  // namespace lowline
