#include "shell/state/shop/ledger_words.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/formats/size_words.hpp"

namespace lowline {
namespace {

using Kind = StockChange::Kind;

std::string change_words(const StockChange& change, Notation notation) {
  const std::string row = shop_row_words(change.row, notation);
  const std::string things = count_text(change.amount, change.row.stock.offcut              ? "offcut"
                                                       : change.row.stock.form == Form::bar ? "bar"
                                                                                            : "sheet") +
                             " of " + row;
  if (change.row.stock.form == Form::roll && (change.kind == Kind::take || change.kind == Kind::cut_elsewhere))
    return "cut from the " + row;
  const auto count_words = [](std::int64_t count) {
    return count == Stock::unlimited ? "any number" : std::to_string(count);
  };
  switch (change.kind) {
    case Kind::put: return "stocked " + count_words(change.row.stock.count) + " of " + row;
    case Kind::count: return "counted " + count_words(change.amount) + " of " + row;
    case Kind::price: return "priced " + row + " at " + length_text(change.amount, notation);
    case Kind::add: return "added " + things;
    case Kind::take: return "took " + things;
    case Kind::remove: return "removed " + row;
    case Kind::cut_elsewhere: break;
  }
  return "cut " + things + " that was not in stock";
}

}  // namespace

std::string shop_row_words(const ShopRow& row, Notation notation) {
  const Stock& stock = row.stock;
  const auto [width, length] = with_length_as_height(stock);
  const bool has_one_side = width == 0 || length == 0;
  const std::string unit = row.unit == Unit::none ? "" : " " + std::string(unit_name(row.unit));
  const std::string size = (has_one_side ? length_text(width + length, notation)
                                         : length_text(length, notation) + " × " + length_text(width, notation)) +
                           unit;
  return size +
         (stock.form == Form::roll  ? " roll"
          : stock.form == Form::bar ? " bar"
                                    : "") +
         (stock.material.empty() ? "" : " " + stock.material) +
         (stock.defects.empty() ? "" : " with " + count_text(std::ssize(stock.defects), "defect"));
}

std::string entry_words(const LedgerEntry& entry, Notation notation) {
  constexpr std::size_t most_named = 3;
  std::vector<std::string> phrases;
  std::int64_t offcuts = 0;
  std::int64_t others = 0;
  for (const StockChange& change : entry.changes) {
    if (change.kind == Kind::add && change.row.stock.offcut) {
      offcuts += change.amount;
    } else if (phrases.size() < most_named) {
      phrases.push_back(change_words(change, notation));
    } else {
      ++others;
    }
  }
  if (others > 0) phrases.push_back("made " + count_text(others, "more change"));
  if (offcuts > 0) phrases.push_back("added " + count_text(offcuts, "offcut"));
  if (entry.saw)
    phrases.push_back("set the saw to a kerf of " + length_text(entry.saw->kerf, notation) + " and a trim of " +
                      length_text(entry.saw->trim, notation));
  if (!entry.job.empty()) phrases.push_back("for " + entry.job);

  std::string words;
  for (const std::string& phrase : phrases) words += (words.empty() ? "" : ", ") + phrase;
  if (!words.empty()) words[0] = static_cast<char>(words[0] - 'a' + 'A');
  return words;
}

}  // namespace lowline
