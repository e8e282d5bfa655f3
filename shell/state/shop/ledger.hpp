#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/fields.hpp"

// The shop's stock is never stored. It is what the entries of its ledger add up to.
namespace lowline {

// A row of stock in the unit that it was entered in, so that no conversion rounds it.
struct ShopRow {
  Stock stock;
  Unit unit = Unit::none;

  bool operator==(const ShopRow&) const = default;
};

struct ShopStock {
  std::vector<ShopRow> rows;
  // The kerf, the trim and the other settings of the saw, as a job without parts or stock.
  std::optional<JobSpec> saw;

  bool operator==(const ShopStock&) const = default;
};

struct StockChange {
  // The values are stored.
  enum class Kind : std::uint8_t {
    // The row as it stands, in place of one of its kind and price.
    put,
    // The row's count, or its price, becomes the amount.
    count,
    price,
    // The count rises, or falls, by the amount.
    add,
    take,
    remove,
    // A sheet was cut that the shop did not have. It changes nothing.
    cut_elsewhere,
  };

  Kind kind = Kind::put;
  ShopRow row;
  std::int64_t amount = 0;

  bool operator==(const StockChange&) const = default;
};

struct LedgerEntry {
  // In milliseconds since 1970. Entries count in this order.
  std::int64_t date = 0;
  // The name of the job that it is for, if any.
  std::string job;
  std::vector<StockChange> changes;
  std::optional<JobSpec> saw;
  bool is_undone = false;

  bool changes_nothing() const { return changes.empty() && !saw; }
  bool operator==(const LedgerEntry&) const = default;
};

// Of one material, however it is capitalised, and of one size in whichever unit. Counts and prices may differ.
bool is_same_kind(const ShopRow& one, const ShopRow& other);
// The row of that kind, and of that price too if there is one. Null if there is none.
const ShopRow* row_like(const ShopRow& row, const ShopStock& stock);

void apply_entry(const LedgerEntry& entry, ShopStock& stock);
// The entry that makes the first stock the second.
LedgerEntry difference(const ShopStock& from, const ShopStock& to);

// A job's own copy, as a shop would hold it.
ShopStock shop_stock_of(const JobSpec& job);
// The job on the shop's sheets, with the shop's saw. A job without a unit gets the shop's.
JobSpec on_stock_of_shop(JobSpec job, const ShopStock& shop);
// Sheets of "oak" are for parts of "Oak".
void spell_stock_as_parts(JobSpec& job);

inline constexpr std::array<std::string_view, 7> change_names{"put",  "count",  "price",        "add",
                                                              "take", "remove", "cut elsewhere"};
inline constexpr int max_shop_rows = 1'000'000;

// clang-format off
template <>
inline constexpr auto fields_of<ShopRow> = list_fields(
    field(&ShopRow::stock, {.tag = 1, .name = "stock"}),
    field(&ShopRow::unit, {.tag = 2, .name = "unit", .choices = unit_names}));

template <>
inline constexpr auto fields_of<ShopStock> = list_fields(
    field(&ShopStock::rows, {.tag = 1, .name = "row", .most = max_shop_rows}),
    field(&ShopStock::saw, {.tag = 2, .name = "saw"}));

template <>
inline constexpr auto fields_of<StockChange> = list_fields(
    field(&StockChange::kind, {.tag = 1, .name = "change", .choices = change_names}),
    field(&StockChange::row, {.tag = 2, .name = "row"}),
    field(&StockChange::amount, {.tag = 3, .name = "amount"}));

template <>
inline constexpr auto fields_of<LedgerEntry> = list_fields(
    field(&LedgerEntry::date, {.tag = 1, .name = "date"}),
    field(&LedgerEntry::job, {.tag = 2, .name = "job", .skippable = true}),
    field(&LedgerEntry::changes, {.tag = 3, .name = "change", .most = max_shop_rows}),
    field(&LedgerEntry::saw, {.tag = 4, .name = "saw"}),
    field(&LedgerEntry::is_undone, {.tag = 5, .name = "undone"}));
// clang-format on

// Throws InputError unless every length, count and text is one that a job may have.
void check_shop_stock(const ShopStock& stock);
void check_entry(const LedgerEntry& entry);

}  // namespace lowline
