#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/job.hpp"
#include "shell/state/part_cell.hpp"

namespace lowline {

// Without a cell, the rows are in the order of their numbers.
using SortKey = std::optional<PartCell>;

// The order in which the parts table shows its rows. Sorting changes no part's number, and rows stay where they are
// while they are edited. Parts that are added later come last.
class RowOrder {
 public:
  // Asking for the same key again turns the order round.
  void sort(const JobSpec& job, SortKey key);
  // For when parts have come or gone in the middle.
  void sort_again(const JobSpec& job);
  // `is_gone` is by part.
  void forget(const std::vector<bool>& is_gone);
  // Parts have been put in from number `first` on. They are shown from this place on.
  void insert(int place, int first, int count);
  // After an undo, some parts may be gone.
  void keep_within(int parts);

  int part_at(int place) const { return place < static_cast<int>(parts_.size()) ? parts_[place] : place; }
  SortKey key() const { return key_; }
  bool is_descending() const { return is_descending_; }

 private:
  std::vector<int> parts_;
  SortKey key_;
  bool is_descending_ = false;
};

}  // namespace lowline
