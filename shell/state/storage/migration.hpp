#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/editing/moves.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/shop/ledger.hpp"
#include "shell/state/storage/store.hpp"

namespace lowline {

// Moves what earlier releases kept in local storage into the database. An entry is removed only once the database has
// confirmed it, and its key comes from its contents. So a move that is cut off is simply made again.
class Migration {
 public:
  Migration(Platform& platform, Store& store) : platform_(platform), store_(store) {}

  void begin();
  // After each frame: removes the entries that have arrived.
  void tick();
  // Entries that are damaged, or from a newer version. They are left alone.
  int unreadable() const { return unreadable_; }

 private:
  struct Move {
    std::string name;
    // As it was read. A tab of the earlier release may still write to it.
    std::string text;
    std::string key;
  };

  // Calls `convert` with each entry whose name starts so, and that returns the key of the record it has written.
  void move_entries(const std::string& prefix,
                    const std::function<std::string(const std::string& name, const std::string& text)>& convert);
  void move_jobs(const ShopStock& shop);

  Platform& platform_;
  Store& store_;
  std::vector<Move> moves_;
  int unreadable_ = 0;
};

}  // namespace lowline
