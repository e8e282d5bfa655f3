#pragma once

#include <string>
#include <vector>

#include "core/model/layout.hpp"

// Locked sheets stay as they are, because they are good or already cut, while the rest is packed again.
namespace lowline {

// By sheet of the layout. Each lock holds one sheet that is equal to it.
std::vector<bool> locked_flags(const Layout& layout, const std::vector<Sheet>& locks);

// The job less the pieces and the stock that the locks hold. Its rows keep their places.
Job job_beside(const Job& job, const std::vector<Sheet>& locks);

struct CarriedLocks {
  std::vector<Sheet> locks;
  // What did not come along, for the user. Empty if all did.
  std::string losses;
  // How many locks ended because the list has none of their parts any more.
  int emptied_sheets = 0;
};
// From one job to a changed one. Pieces are known by material and cut size, and stock by material and size.
CarriedLocks carry_locks(const Job& from, const std::vector<Sheet>& locks, const Job& to);

}  // namespace lowline
