#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "shell/state/editor.hpp"
#include "shell/state/shop/shop.hpp"
#include "shell/state/viewer.hpp"

namespace lowline {

// The open job's own copy of the stock, and how it stands to the shop's. Nothing else lets a job change the shop.
class JobStock {
 public:
  JobStock(Shop& its_shop, Editor& editor, Viewer& viewer)
      : shop(its_shop), editor_(editor), viewer_(viewer), work_(editor.work) {}

  // The job has sheets, counts, prices or settings that it did not get from the shop.
  bool has_own_changes() const { return !standing().own_changes.changes_nothing(); }
  // What the job may use is no longer as it was planned, and some of it is still to be cut.
  bool shop_has_changed() const { return standing().shop_has_changed; }
  // Empty, unless the plan has lost sheets that are booked. No more are booked until that is put right.
  const std::string& booking_warning() const { return standing().booking_warning; }

  // Each of these is one step of undo, which also takes its entries back. They throw InputError.
  void save_to_shop();
  // On the shop's stock as it is now. Sizes that were added for this job stay.
  void plan_again();
  // Takes the sheets out of the shop, puts their offcuts in, and locks them. Sheets that are booked are passed over.
  void book(const std::vector<int>& sheets);
  void book_all();

  // A shop without any entry takes the stock of the first job of the user's own that is cut or left.
  void set_up_empty_shop();
  // Throws InputError if going back to that state would take back a cut whose offcut has been used since.
  void require_undoable(const JobState& earlier) const;
  void follow(Work::Change change);

  Shop& shop;

 private:
  struct Standing {
    std::pair<int, int> changes;
    // The job's own bookings are still part of its plan, so they are counted back into the shop's stock here.
    ShopStock before_bookings;
    // What the job's copy started from.
    ShopStock base;
    bool is_from_shop = false;
    LedgerEntry own_changes;
    bool shop_has_changed = false;
    std::string booking_warning;
  };

  const Standing& standing() const;
  std::string setup_id() const { return work_.state().booking_name + ".setup"; }
  void enter_changes(LedgerEntry changes, JobState& state);
  LedgerEntry booking_of(const Sheet& sheet, ShopStock& stock) const;

  Editor& editor_;
  Viewer& viewer_;
  Work& work_;
  std::vector<std::string> entries_before_;
  mutable std::optional<Standing> standing_;
};

}  // namespace lowline
