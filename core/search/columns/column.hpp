#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

#include "core/search/common/sheet_problem.hpp"

namespace lowline {

// A pattern as the linear programme sees it.
struct PatternColumn {
  struct Count {
    int item = 0;
    int pieces = 0;
  };

  Pattern pattern;
  // These are sorted by item.
  std::vector<Count> counts;
  // The same for patterns with the same pieces on the same bin.
  std::uint64_t key = 0;
};
using ColumnRef = std::shared_ptr<const PatternColumn>;

ColumnRef column_of(Pattern pattern);

// The columns that have been of use lately, which the engines of one problem share.
class ColumnPool {
 public:
  explicit ColumnPool(const SheetProblem& problem);

  // Adds the column, or renews it.
  void keep(const ColumnRef& column);
  void keep(const Plan& plan);

  // Counts the calls of keep().
  std::int64_t clock() const { return clock_; }
  // Those that were kept after this time, the latest first.
  std::vector<ColumnRef> kept_since(std::int64_t time) const;

 private:
  std::size_t capacity_;
  std::size_t pieces_ = 0;
  std::map<std::int64_t, ColumnRef> by_time_;
  std::map<std::uint64_t, std::int64_t> times_by_key_;
  std::int64_t clock_ = 0;
};

}  // namespace lowline
