#include "shell/state/shop/job_stock.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>
#include <set>

#include "core/editing/locks.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/formats/size_words.hpp"
#include "core/workshop/offcuts.hpp"
#include "shell/state/shop/booking.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/state/storage/job_record.hpp"

namespace lowline {
namespace {

using ChangeKind = StockChange::Kind;

// Booking a sheet makes an entry, and every start of the page reads them all.
constexpr int most_sheets_at_once = 5'000;

ShopStock before_bookings(const Shop& shop, const JobState& state) {
  ShopStock stock = shop.stock();
  for (const Shop::Line* line : bookings_of(shop, state)) {
    LedgerEntry reverse;
    for (const StockChange& change : line->entry.changes) {
      if (change.kind == ChangeKind::take) reverse.changes.push_back({ChangeKind::add, change.row, change.amount});
      if (change.kind == ChangeKind::add) reverse.changes.push_back({ChangeKind::take, change.row, change.amount});
    }
    apply_entry(reverse, stock);
  }
  return stock;
}

ShopStock serving(const Job& job, ShopStock stock) {
  std::set<std::string> materials{""};
  for (const std::string& material : job.materials()) materials.insert(material_key(material));
  std::erase_if(stock.rows, [&](const ShopRow& row) { return !materials.contains(material_key(row.stock.material)); });
  return stock;
}

// A sheet whose defects were marked for one job is still one of the plain sheets on the rack.
const ShopRow* row_on_rack(ShopRow row, const ShopStock& stock) {
  if (const ShopRow* held = row_like(row, stock); held != nullptr || row.stock.defects.empty()) return held;
  row.stock.defects.clear();
  if (const ShopRow* held = row_like(row, stock)) return held;
  row.stock.material.clear();
  return row_like(row, stock);
}

std::int64_t sheets_taken(const Shop& shop, const JobState& state, const ShopRow& row) {
  std::int64_t taken = 0;
  for (const Shop::Line* line : bookings_of(shop, state)) {
    for (const StockChange& change : line->entry.changes)
      taken += change.kind == ChangeKind::take && is_same_kind(change.row, row) ? change.amount : 0;
  }
  return taken;
}

// "5 sheets, 2 bars"
std::string sheets_in_words(const Job& job, const Layout& layout, const std::vector<int>& sheets) {
  std::map<Form, int> counts;
  for (const int sheet : sheets) ++counts[form_of(job, layout.sheets[sheet])];
  std::string words;
  for (const auto& [form, count] : counts)
    words += (words.empty() ? "" : ", ") + count_text(count, form_names[static_cast<int>(form)]);
  return words;
}

}  // namespace

const JobStock::Standing& JobStock::standing() const {
  const std::pair changes(work_.changes(), shop.changes());
  if (standing_ && standing_->changes == changes) return *standing_;
  Standing& now = standing_.emplace(Standing{changes});
  const JobState& state = work_.state();
  const Job& job = work_.job();
  if (!job->on_sheets || !shop.is_read()) return now;

  now.before_bookings = before_bookings(shop, state);
  now.base = state.planned_on;
  if (const LedgerEntry* setup = shop.entry(setup_id()); setup != nullptr && now.base.rows.empty())
    apply_entry(*setup, now.base);
  now.is_from_shop = !now.base.rows.empty();
  if (!now.is_from_shop) now.base = now.before_bookings;
  now.own_changes = difference(now.base, shop_stock_of(*job));
  // A row that is left out of one job is still on the rack.
  std::erase_if(now.own_changes.changes, [](const StockChange& it) { return it.kind == ChangeKind::remove; });

  const std::optional<Layout>& layout = state.document.layout;
  const std::vector<bool> booked = layout ? booked_flags(shop, state, *layout) : std::vector<bool>();
  const bool is_all_cut = !booked.empty() && std::count(booked.begin(), booked.end(), false) == 0 &&
                          placed_pieces(*layout) == job.piece_count();
  now.shop_has_changed =
      !is_all_cut && !difference(serving(job, now.base), serving(job, now.before_bookings)).changes_nothing();
  if (const int lost = bookings_out_of_plan(shop, state); lost > 0)
    now.booking_warning =
        "This plan lacks " + count_text(lost, "sheet") +
        " that you marked as cut, so it would cut those parts again. Take your change back, or undo the "
        "cut under Shop.";
  return now;
}

void JobStock::set_up_empty_shop() {
  const Job& job = work_.job();
  if (!shop.is_read() || !shop.history().empty() || !work_.is_own() || !work_.state().stock_is_own || !job->on_sheets ||
      has_stock_of_example(*job))
    return;
  LedgerEntry entry = difference({}, shop_stock_of(*job));
  entry.job = job->name;
  // Sheets without a unit are for a class, and say nothing of a shop.
  if (job->unit != Unit::none && !entry.changes.empty()) shop.enter(setup_id(), std::move(entry));
}

void JobStock::enter_changes(LedgerEntry changes, JobState& state) {
  if (changes.changes_nothing()) return;
  state.planned_on = standing().base;
  apply_entry(changes, state.planned_on);
  // The job's counts include the sheets that it has cut already.
  for (StockChange& change : changes.changes) {
    if (change.kind == ChangeKind::count && change.amount != Stock::unlimited)
      change.amount = std::max<std::int64_t>(0, change.amount - sheets_taken(shop, state, change.row));
  }
  changes.job = work_.job()->name;
  shop.enter(state.entries.emplace_back(viewer_.platform.new_id()), std::move(changes));
}

void JobStock::save_to_shop() {
  editor_.messages.require_no_refused_entry();
  if (!has_own_changes()) return;
  JobState state = work_.state();
  state.stock_is_own = true;
  enter_changes(standing().own_changes, state);
  work_.change(std::move(state));
  editor_.messages.notice = "The shop has these sheets and settings now, and new jobs start from them.";
  if (!bookings_of(shop, work_.state()).empty())
    editor_.messages.notice +=
        " This job's counts include the sheets that it has cut, so the shop has that many fewer.";
}

void JobStock::plan_again() {
  editor_.messages.require_no_refused_entry();
  const Standing& now = standing();
  JobState state = work_.state();
  state.planned_on = work_.job()->on_sheets ? now.before_bookings : shop.stock();
  ShopStock wanted = state.planned_on;
  if (now.is_from_shop) {
    LedgerEntry kept = now.own_changes;
    std::erase_if(kept.changes, [&](const StockChange& it) {
      return it.kind != ChangeKind::put || row_like(it.row, wanted) != nullptr;
    });
    apply_entry(kept, wanted);
  }
  state.stock_is_own = true;
  state = editor_.edited(std::move(state), on_stock_of_shop(*work_.job(), wanted));
  state.wants_stock = lacks_stock(state.document.job);
  work_.change(std::move(state));
  if (work_.job().piece_count() > 0) viewer_.pack();
}

LedgerEntry JobStock::booking_of(const Sheet& sheet, ShopStock& stock) const {
  const Job& job = work_.job();
  const ShopRow used{job->stock[sheet.stock], job->unit};
  const ShopRow* held = row_on_rack(used, stock);
  LedgerEntry entry{.job = job->name};
  entry.changes.push_back(held != nullptr && held->stock.count != 0 ? StockChange{ChangeKind::take, *held, 1}
                                                                    : StockChange{ChangeKind::cut_elsewhere, used, 1});
  for (const Stock& offcut : offcuts_as_stock(job, {{sheet}}))
    entry.changes.push_back({ChangeKind::add, {offcut, job->unit}, offcut.count});
  apply_entry(entry, stock);
  return entry;
}

void JobStock::book(const std::vector<int>& sheets) {
  editor_.messages.require_no_refused_entry();
  JobState state = work_.state();
  if (!state.document.layout || !work_.job()->on_sheets) throw InputError("there are no sheets to mark as cut yet");
  const Layout layout = *state.document.layout;
  const std::vector<bool> booked = booked_flags(shop, state, layout);
  std::vector<int> waiting = sheets;
  std::erase_if(waiting, [&](int sheet) { return sheet >= std::ssize(booked) || booked[sheet]; });
  if (waiting.empty()) return;
  if (!booking_warning().empty())
    throw InputError(
        "nothing was marked, since this plan lacks a sheet that is marked as cut already. To cut the "
        "whole job once more, duplicate it in the list of jobs");
  if (waiting.size() > most_sheets_at_once)
    throw InputError("at most " + count_text(most_sheets_at_once, "sheet") + " can be marked as cut at once");

  set_up_empty_shop();
  // Sheets that the user has added or counted for this job come into the shop first, if that overwrites no count.
  LedgerEntry uncounted = state.stock_is_own ? standing().own_changes : LedgerEntry{};
  if (shop.stock().saw) uncounted.saw.reset();
  std::erase_if(uncounted.changes, [&](const StockChange& it) {
    const auto is_its_row = [&](int sheet) {
      return is_same_kind(it.row, {work_.job()->stock[layout.sheets[sheet].stock], work_.job()->unit});
    };
    if (std::none_of(waiting.begin(), waiting.end(), is_its_row)) return true;
    const ShopRow* held = row_on_rack(it.row, shop.stock());
    return it.kind == ChangeKind::put
               ? held != nullptr
               : it.kind != ChangeKind::count || held == nullptr || held->stock.count != Stock::unlimited;
  });
  enter_changes(std::move(uncounted), state);

  const std::vector<bool> locked = locked_flags(layout, state.document.locked);

  ShopStock stock = shop.stock();
  std::int64_t offcuts = 0;
  int missing = 0;
  for (const int index : waiting) {
    const Sheet& sheet = layout.sheets[index];
    LedgerEntry entry = booking_of(sheet, stock);
    entry.job = name_with(entry.job, sheet_in_sentence(work_.job(), layout, index));
    missing += entry.changes[0].kind == ChangeKind::cut_elsewhere ? 1 : 0;
    for (const StockChange& change : entry.changes) offcuts += change.kind == ChangeKind::add ? change.amount : 0;
    shop.enter(state.entries.emplace_back(next_booking_id(shop, state, sheet)), std::move(entry));
    if (!locked[index]) state.document.locked.push_back(sheet);
  }
  // A layout that is being cut is final, and no search may replace it unasked.
  state.document.layout->is_quick = false;
  work_.change(std::move(state));
  editor_.messages.notice = sheets_in_words(work_.job(), layout, waiting) + " marked as cut, and " +
                            count_text(offcuts, "offcut") + " added to the shop." +
                            (missing > 0 ? " The shop did not have " + std::to_string(missing) +
                                               " of those sheets. Each browser has a shop of its own."
                                         : "") +
                            " Undo takes it back.";
}

void JobStock::book_all() {
  std::vector<int> sheets(work_.document().layout ? work_.document().layout->sheets.size() : 0);
  std::iota(sheets.begin(), sheets.end(), 0);
  book(sheets);
}

void JobStock::require_undoable(const JobState& earlier) const {
  for (const std::string& id : work_.state().entries) {
    if (std::count(earlier.entries.begin(), earlier.entries.end(), id) == 0) shop.require_no_later_use(id);
  }
}

void JobStock::follow(Work::Change change) {
  const std::vector<std::string>& now = work_.state().entries;
  const std::vector<std::string> before = std::exchange(entries_before_, now);
  if (change != Work::Change::restored) return;
  const auto [undone, redone] = std::mismatch(before.begin(), before.end(), now.begin(), now.end());
  for (auto id = undone; id != before.end(); ++id) shop.set_undone(*id, true);
  for (auto id = redone; id != now.end(); ++id) shop.set_undone(*id, false);
}

}  // namespace lowline
