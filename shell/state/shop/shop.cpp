#include "shell/state/shop/shop.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/formats/links/codec.hpp"

namespace lowline {

StoredRecord ledger_record(const std::string& id, const LedgerEntry& entry) {
  const Blob bytes(encode(entry));
  return {std::string(Shop::key_prefix) + id, fingerprint(bytes.bytes()), bytes};
}

LedgerEntry entry_in(const StoredRecord& record) {
  auto entry = decode<LedgerEntry>(record.head.bytes());
  check_entry(entry);
  return entry;
}

void Shop::read(const std::string& prefix) {
  store_.read(prefix, Store::Depth::heads, [this, prefix](const std::vector<StoredRecord>& records, bool) {
    if (prefix == key_prefix && !std::exchange(is_read_, true)) note_change();
    for (const StoredRecord& record : records) {
      const std::string id = record.key.substr(key_prefix.size());
      if (const auto known = lines_.find(id); known != lines_.end() && known->second.revision == record.revision)
        continue;
      try {
        LedgerEntry entry = entry_in(record);
        latest_date_ = std::max(latest_date_, entry.date);
        lines_[id] = {id, std::move(entry), record.revision};
        note_change();
      } catch (const InputError& error) {
        messages_.failure =
            std::string("An entry of the shop cannot be read, so its stock may be wrong: ") + error.what() + ".";
      }
    }
  });
}

void Shop::note_change() {
  ++changes_;
  stock_.reset();
  history_.clear();
}

const std::vector<const Shop::Line*>& Shop::history() const {
  if (!history_.empty()) return history_;
  for (const auto& [id, line] : lines_) history_.push_back(&line);
  std::sort(history_.begin(), history_.end(), [](const Line* one, const Line* other) {
    return std::tie(one->entry.date, one->id) < std::tie(other->entry.date, other->id);
  });
  return history_;
}

const ShopStock& Shop::stock() const {
  if (stock_) return *stock_;
  stock_.emplace();
  for (const Line* line : history()) {
    if (!line->entry.is_undone) apply_entry(line->entry, *stock_);
  }
  return *stock_;
}

const LedgerEntry* Shop::entry(const std::string& id) const {
  const auto found = lines_.find(id);
  return found == lines_.end() || found->second.entry.is_undone ? nullptr : &found->second.entry;
}

std::vector<const Shop::Line*> Shop::lines_of(const std::string& prefix) const {
  std::vector<const Line*> found;
  for (auto line = lines_.lower_bound(prefix); line != lines_.end() && line->first.starts_with(prefix); ++line) {
    if (!line->second.entry.is_undone) found.push_back(&line->second);
  }
  return found;
}

void Shop::enter(const std::string& id, LedgerEntry entry) {
  if (this->entry(id) == nullptr) write(id, std::move(entry));
}

void Shop::set_undone(const std::string& id, bool is_undone) {
  const auto found = lines_.find(id);
  if (found == lines_.end() || found->second.entry.is_undone == is_undone) return;
  LedgerEntry entry = found->second.entry;
  entry.is_undone = is_undone;
  write(id, std::move(entry));
}

void Shop::require_no_later_use(const std::string& id) const {
  ShopStock with;
  ShopStock without;
  for (const Line* line : history()) {
    if (line->entry.is_undone) continue;
    const auto loses_its_offcut = [&](const StockChange& it) {
      return it.kind == StockChange::Kind::take && it.row.stock.offcut && row_like(it.row, with) != nullptr &&
             row_like(it.row, without) == nullptr;
    };
    if (std::any_of(line->entry.changes.begin(), line->entry.changes.end(), loses_its_offcut))
      throw InputError("one of its offcuts has since been cut for " + line->entry.job + ". Undo that cut first");
    apply_entry(line->entry, with);
    if (line->id != id) apply_entry(line->entry, without);
  }
}

void Shop::write(const std::string& id, LedgerEntry entry) {
  // A clock that is set back must not put an entry before those that it follows.
  if (!entry.is_undone) entry.date = latest_date_ = std::max(platform_.date(), latest_date_ + 1);
  const StoredRecord record = ledger_record(id, entry);
  Line& line = lines_[id];
  store_.write(record, line.revision);
  line = {id, std::move(entry), record.revision};
  note_change();
}

}  // namespace lowline
