#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/formats/document_fields.hpp"
#include "shell/state/list_source.hpp"
#include "shell/state/shop/ledger.hpp"

namespace lowline {

// All that belongs to one job. A step of undo is one such value.
struct JobState {
  // Its layout is the job's own, from a search or by hand. Individuals of the genetic run belong to the View.
  Document document = blank<Document>();
  // The sheets that moves by hand have made, so that the user can be told when they give way.
  std::vector<Sheet> moved;
  // At most one list of parts and one of stock, the later one last.
  std::vector<ListSource> lists;
  // Nobody has chosen stock that suits its parts yet, or waved the offer of some away.
  bool wants_stock = false;
  // The stock is the user's choice, and did not come with an example, a link or a job file.
  bool stock_is_own = false;
  // The shop as it was when the job took its stock from there. It has no rows if the job never did.
  ShopStock planned_on;
  // Its sheets are booked under this name. Versions of one job share it, so a sheet is booked only once among them.
  std::string booking_name;
  // The entries of the ledger that its steps have made, in order. Undo takes them back.
  std::vector<std::string> entries;
  // Locked sheets whose parts have all been taken off the list. Their bookings are not missed in the layout.
  int sheets_off_the_list = 0;
  // Nobody has chosen the strip's width, so it follows the parts.
  bool strip_follows_parts = false;

  bool operator==(const JobState&) const = default;
};

inline JobState state_of(const Document& document) {
  return {{document.job, document.layout, document.settings, std::nullopt, document.locked}};
}

// clang-format off
template <>
inline constexpr auto fields_of<ListSource> = list_fields(
    field(&ListSource::bytes, {.tag = 1, .name = "list"}),
    field(&ListSource::name, {.tag = 2, .name = "name"}),
    field(&ListSource::options, {.tag = 3, .name = "options"}),
    field(&ListSource::parts_as_read, {.tag = 4, .name = "checksum"}),
    field(&ListSource::rows_before, {.tag = 5, .name = "rows before"}));

template <>
inline constexpr auto fields_of<JobState> = list_fields(
    field(&JobState::document, {.tag = 1, .name = "document"}),
    field(&JobState::moved, {.tag = 2, .name = "moved sheet", .most = max_pieces, .skippable = true}),
    field(&JobState::lists, {.tag = 3, .name = "list", .most = 2, .skippable = true}),
    field(&JobState::wants_stock, {.tag = 4, .name = "offer", .skippable = true}),
    field(&JobState::stock_is_own, {.tag = 5, .name = "own stock", .skippable = true}),
    field(&JobState::planned_on, {.tag = 6, .name = "stock of the shop", .skippable = true}),
    field(&JobState::booking_name, {.tag = 7, .name = "booking name"}),
    field(&JobState::entries, {.tag = 8, .name = "entry", .most = max_shop_rows}),
    field(&JobState::sheets_off_the_list, {.tag = 9, .name = "sheets off the list", .skippable = true}),
    field(&JobState::strip_follows_parts, {.tag = 10, .name = "automatic strip", .skippable = true}));
// clang-format on

}  // namespace lowline
