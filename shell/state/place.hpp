#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/formats/document_fields.hpp"
#include "core/support/blob.hpp"

namespace lowline {

struct RefusedEntry {
  std::string field;
  Blob text;
  Blob reason;

  bool operator==(const RefusedEntry&) const = default;
};

// What was on screen at one entry of the browser's history. The tab's session storage keeps it.
struct Place {
  // A fingerprint of the address, which shows whether the user has typed another over it.
  std::string address;
  std::string job;
  View view;
  // The address of the slide, in a lesson.
  Blob slide;
  bool answer_shown = false;
  // Text that is typed but belongs to no job yet.
  Blob typed_list;
  std::vector<RefusedEntry> refused;
  std::optional<GeneticSettings> refused_settings;
  // The lesson that is being written, and whether it is the one whose slide is shown.
  std::string draft;
  bool tries_draft = false;
  // The box with the typed list was open.
  bool is_typing = false;

  bool operator==(const Place&) const = default;
};

// clang-format off
template <>
inline constexpr auto fields_of<RefusedEntry> = list_fields(
    field(&RefusedEntry::field, {.tag = 1, .name = "field"}),
    field(&RefusedEntry::text, {.tag = 2, .name = "text"}),
    field(&RefusedEntry::reason, {.tag = 3, .name = "reason"}));

template <>
inline constexpr auto fields_of<Place> = list_fields(
    field(&Place::address, {.tag = 1, .name = "address"}),
    field(&Place::job, {.tag = 2, .name = "job"}),
    field(&Place::view, {.tag = 3, .name = "view"}),
    field(&Place::slide, {.tag = 4, .name = "slide"}),
    field(&Place::answer_shown, {.tag = 5, .name = "answer shown"}),
    field(&Place::typed_list, {.tag = 6, .name = "typed list"}),
    field(&Place::refused, {.tag = 7, .name = "refused entry", .most = max_pieces}),
    field(&Place::refused_settings, {.tag = 8, .name = "refused settings"}),
    field(&Place::draft, {.tag = 9, .name = "lesson"}),
    field(&Place::tries_draft, {.tag = 10, .name = "tried"}),
    field(&Place::is_typing, {.tag = 11, .name = "typing"}));
// clang-format on

}  // namespace lowline
