#include "shell/state/shop/ledger.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "core/formats/lists/stock_list.hpp"
#include "core/model/input_error.hpp"
#include "core/workshop/offcuts.hpp"

namespace lowline {
namespace {

using Kind = StockChange::Kind;

constexpr std::int64_t most_in_stock = 1'000'000'000;

bool is_same_length(Length one, Unit its_unit, Length other, Unit other_unit) {
  if (its_unit == other_unit || its_unit == Unit::none || other_unit == Unit::none) return one == other;
  constexpr Length micrometre = one_unit / 1000;
  return std::abs(convert(one, its_unit, Unit::mm) - convert(other, other_unit, Unit::mm)) <= micrometre;
}

int sum_of_counts(int count, std::int64_t more) {
  return count == Stock::unlimited ? count : static_cast<int>(std::clamp<std::int64_t>(count + more, 0, most_in_stock));
}

void apply_change(const StockChange& change, ShopStock& stock) {
  const ShopRow* like = row_like(change.row, stock);
  if (change.kind == Kind::put && like != nullptr && like->stock.price != change.row.stock.price) like = nullptr;
  if (like == nullptr) {
    if (change.kind != Kind::put && change.kind != Kind::count && change.kind != Kind::add) return;
    stock.rows.push_back(change.row);
    stock.rows.back().stock.count = 0;
    like = &stock.rows.back();
  }
  const auto place = stock.rows.begin() + (like - stock.rows.data());
  Stock& row = place->stock;
  if (change.kind == Kind::put) row.count = change.row.stock.count;
  if (change.kind == Kind::count) row.count = static_cast<int>(change.amount);
  if (change.kind == Kind::price) row.price = change.amount;
  if (change.kind == Kind::add) row.count = sum_of_counts(row.count, change.amount);
  if (change.kind == Kind::take) row.count = sum_of_counts(row.count, -change.amount);
  // A roll has no count, and a sheet with a defect is one.
  if (row.form == Form::roll) row.count = Stock::unlimited;
  if (!row.defects.empty() && row.count != 0) row.count = 1;
  // An offcut that is used is gone, but a size of sheet that has run out keeps its row.
  if (change.kind == Kind::remove || (is_one_of_a_kind(row) && row.count == 0)) stock.rows.erase(place);
}

bool is_same_saw(JobSpec one, JobSpec other) {
  for (JobSpec* saw : {&one, &other}) {
    convert_job(*saw, Unit::mm);
    saw->notation = Notation::decimal_point;
  }
  return one == other;
}

// A job has room for only so many rows. Its own materials go first, and whole sheets before offcuts.
void keep_within_limit(JobSpec& job) {
  if (job.stock.size() <= max_stock_rows) return;
  std::set<std::string> materials{""};
  for (const Part& part : job.parts) materials.insert(material_key(part.material));
  const auto rank_of = [&](const Stock& it) {
    return std::pair(!materials.contains(material_key(it.material)), it.offcut);
  };
  std::stable_sort(job.stock.begin(), job.stock.end(),
                   [&](const Stock& one, const Stock& other) { return rank_of(one) < rank_of(other); });
  job.stock.resize(max_stock_rows);
}

void check_as_job(JobSpec spec) {
  spec.on_sheets = true;
  const Job checked(std::move(spec));
}

}  // namespace

bool is_same_kind(const ShopRow& one, const ShopRow& other) {
  const Stock& left = one.stock;
  const Stock& right = other.stock;
  const auto is_same_defect = [&](const Box& its, const Box& others) {
    const auto sides = {&Box::x, &Box::y, &Box::width, &Box::height};
    return std::all_of(sides.begin(), sides.end(),
                       [&](auto side) { return is_same_length(its.*side, one.unit, others.*side, other.unit); });
  };
  return left.offcut == right.offcut && left.grain == right.grain && left.form == right.form &&
         std::equal(left.defects.begin(), left.defects.end(), right.defects.begin(), right.defects.end(),
                    is_same_defect) &&
         is_same_length(left.width, one.unit, right.width, other.unit) &&
         is_same_length(left.height, one.unit, right.height, other.unit) &&
         material_key(left.material) == material_key(right.material);
}

const ShopRow* row_like(const ShopRow& row, const ShopStock& stock) {
  const ShopRow* found = nullptr;
  for (const ShopRow& other : stock.rows) {
    if (!is_same_kind(row, other)) continue;
    if (other.stock.price == row.stock.price) return &other;
    if (found == nullptr) found = &other;
  }
  return found;
}

void apply_entry(const LedgerEntry& entry, ShopStock& stock) {
  for (const StockChange& change : entry.changes) apply_change(change, stock);
  if (entry.saw) stock.saw = entry.saw;
}

LedgerEntry difference(const ShopStock& from, const ShopStock& to) {
  LedgerEntry entry;
  ShopStock unmatched = from;
  // Rows whose price is the same are paired first, so that none of them is taken for another with a new price.
  std::vector<const ShopRow*> waiting;
  for (const ShopRow& row : to.rows) waiting.push_back(&row);
  std::stable_partition(waiting.begin(), waiting.end(), [&](const ShopRow* row) {
    const ShopRow* like = row_like(*row, from);
    return like != nullptr && like->stock.price == row->stock.price;
  });
  for (const ShopRow* row : waiting) {
    const ShopRow* was = row_like(*row, unmatched);
    if (was == nullptr) {
      entry.changes.push_back({Kind::put, *row});
      continue;
    }
    if (was->stock.count != row->stock.count) entry.changes.push_back({Kind::count, *was, row->stock.count});
    if (was->stock.price != row->stock.price) entry.changes.push_back({Kind::price, *was, row->stock.price});
    unmatched.rows.erase(unmatched.rows.begin() + (was - unmatched.rows.data()));
  }
  for (const ShopRow& row : unmatched.rows) entry.changes.push_back({Kind::remove, row});
  if (to.saw && !(from.saw && is_same_saw(*from.saw, *to.saw))) entry.saw = to.saw;
  return entry;
}

ShopStock shop_stock_of(const JobSpec& job) {
  ShopStock shop;
  for (const Stock& stock : job.stock) {
    if (stock.lacks_size() || (is_one_of_a_kind(stock) && stock.count == 0)) continue;
    const ShopRow row{stock, job.unit};
    const ShopRow* twin = row_like(row, shop);
    if (twin == nullptr || twin->stock.price != stock.price) {
      shop.rows.push_back(row);
      continue;
    }
    if (!stock.defects.empty()) continue;
    int& count = shop.rows[twin - shop.rows.data()].stock.count;
    count = stock.count == Stock::unlimited ? stock.count : sum_of_counts(count, stock.count);
  }
  JobSpec& saw = shop.saw.emplace(job);
  saw.parts = {};
  saw.stock = {};
  saw.name = saw.parts_question = saw.stock_question = "";
  saw.on_sheets = true;
  saw.strip_width = saw.strip_price = 0;
  saw.pricing.lines.clear();
  return shop;
}

JobSpec on_stock_of_shop(JobSpec job, const ShopStock& shop) {
  const Unit unit_of_shop = shop.saw ? shop.saw->unit : shop.rows.empty() ? Unit::none : shop.rows.front().unit;
  if (job.unit == Unit::none) job.unit = unit_of_shop;
  if (shop.saw) {
    JobSpec sawn = *shop.saw;
    convert_job(sawn, job.unit);
    if (!job.parts.empty() || sawn.notation != Notation::fraction) sawn.notation = job.notation;
    std::tie(sawn.name, sawn.parts_question, sawn.strip_width, sawn.strip_price) =
        std::tie(job.name, job.parts_question, job.strip_width, job.strip_price);
    sawn.parts = std::move(job.parts);
    sawn.pricing.lines = std::move(job.pricing.lines);
    job = std::move(sawn);
  }
  job.on_sheets = true;
  job.stock_question.clear();
  job.stock.clear();
  for (const ShopRow& row : shop.rows) job.stock.push_back(converted(row.stock, row.unit, job.unit));
  keep_within_limit(job);
  spell_stock_as_parts(job);
  return job;
}

void spell_stock_as_parts(JobSpec& job) {
  if (job.stock.empty() && job.material_rules.empty()) return;
  std::set<std::string_view> spellings;
  for (const Part& part : job.parts) spellings.insert(part.material);
  std::map<std::string, std::string_view> by_key;
  for (const std::string_view material : spellings) by_key.try_emplace(material_key(material), material);
  const auto respell = [&](std::string& material) {
    const auto found = spellings.contains(material) ? by_key.end() : by_key.find(material_key(material));
    if (found != by_key.end()) material = found->second;
  };
  for (Stock& stock : job.stock) respell(stock.material);
  for (MaterialRules& rules : job.material_rules) respell(rules.material);
}

void check_shop_stock(const ShopStock& stock) {
  // Many rows at a time, since every start of the page checks every entry.
  for (std::size_t row = 0; row < stock.rows.size();) {
    JobSpec some;
    while (row < stock.rows.size() && some.stock.size() < max_stock_rows) some.stock.push_back(stock.rows[row++].stock);
    check_as_job(std::move(some));
  }
  if (stock.saw) check_as_job(*stock.saw);
}

void check_entry(const LedgerEntry& entry) {
  ShopStock named{{}, entry.saw};
  for (const StockChange& change : entry.changes) {
    const std::int64_t least = change.kind == Kind::count ? Stock::unlimited : 0;
    if (change.amount < least || change.amount > (change.kind == Kind::price ? max_price : most_in_stock))
      throw InputError("an amount in it is out of range");
    named.rows.push_back(change.row);
  }
  check_shop_stock(named);
  check_as_job({.name = entry.job});
}

}  // namespace lowline
