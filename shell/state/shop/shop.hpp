#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/genetic/front_line.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/shop/ledger.hpp"
#include "shell/state/storage/store.hpp"

namespace lowline {

// The ledger of this browser. Each entry is a record of its own, so no tab can write over another's, and an entry
// with the same identity counts once however often it is made.
class Shop {
 public:
  struct Line {
    std::string id;
    LedgerEntry entry;
    std::string revision;
  };

  static constexpr std::string_view key_prefix = "shop/";

  Shop(Platform& platform, Store& store, Messages& messages)
      : platform_(platform), store_(store), messages_(messages) {}

  // The entries whose keys start so: all of them, or one that another tab has written.
  void read(const std::string& prefix = std::string(key_prefix));
  // Until then an empty history says nothing of the shop.
  bool is_read() const { return is_read_; }

  const ShopStock& stock() const;
  // The oldest first, with those that are undone.
  const std::vector<const Line*>& history() const;
  // Null unless it is there and not undone.
  const LedgerEntry* entry(const std::string& id) const;
  // Those that count, and whose identity starts so.
  std::vector<const Line*> lines_of(const std::string& prefix) const;
  // Rises with every change.
  int changes() const { return changes_; }

  // It gets the date of today. Nothing happens if the entry with that identity counts already.
  void enter(const std::string& id, LedgerEntry entry);
  // An edit that the user makes to the shop itself.
  void edit(const StockChange& change) { enter(platform_.new_id(), {.changes = {change}}); }
  void set_undone(const std::string& id, bool is_undone);
  // Throws InputError if a later cut has used an offcut that this entry added.
  void require_no_later_use(const std::string& id) const;

 private:
  void write(const std::string& id, LedgerEntry entry);
  void note_change();

  Platform& platform_;
  Store& store_;
  Messages& messages_;
  std::map<std::string, Line> lines_;
  std::int64_t latest_date_ = 0;
  int changes_ = 0;
  bool is_read_ = false;
  // Both are worked out when they are first asked for.
  mutable std::optional<ShopStock> stock_;
  mutable std::vector<const Line*> history_;
};

StoredRecord ledger_record(const std::string& id, const LedgerEntry& entry);
// Throws InputError.
LedgerEntry entry_in(const StoredRecord& record);

}  // namespace lowline
