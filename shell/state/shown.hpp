#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/proof_words.hpp"
#include "core/formats/view.hpp"
#include "core/model/job.hpp"
#include "core/model/layout.hpp"
#include "core/model/unplaced.hpp"
#include "core/workshop/bill.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {

struct ShownIndividual {
  int generation = 0;
  int rank = 0;
};

// A layout on the page, with what is worked out from it once. It outlives an edit, until the next layout is there.
struct Shown {
  Shown(Job job, Layout layout, std::optional<ShownIndividual> individual, const std::vector<Sheet>& locks,
        std::vector<bool> booked, Workspace workspace);

  Job job;
  Layout layout;
  // Learn speaks of heights and numbers the pieces. Cut speaks of lengths and numbers the rows.
  Workspace workspace;
  // By sheet. Of equal sheets, the first are the locked ones.
  std::vector<bool> locked;
  // By sheet: whether it is booked as cut.
  std::vector<bool> booked;
  std::string status;
  std::vector<std::string> unplaced;
  std::vector<SheetGroup> groups;
  Bill bill;
  std::vector<Stock> offcuts;
  std::vector<std::pair<std::string, std::string>> facts;
  ProofWords proof;
  // By row. It is empty for an individual, whose rows keep their usual colours from one generation to the next.
  std::vector<std::uint32_t> colours;
  // By sheet and placement. It is empty in Cut, which numbers the rows and not their pieces.
  std::vector<std::vector<int>> pieces;

  const Sheet& sheet_of(int group) const { return layout.sheets[groups[group].sheet]; }
  // Whether anything of it is cut at the saw. The bars come last, and always are.
  bool is_for_saw() const { return !layout.sheets.empty() && has_cuts(job, layout.sheets.back()); }
  // The sheets of one group that are not yet booked as cut.
  std::vector<int> uncut_sheets(int group) const;
  bool is_all_booked() const { return std::count(booked.begin(), booked.end(), false) == 0; }

  // Of one group, worked out when first asked for.
  const std::vector<Cut>& cuts(int group) const;
  const std::vector<Box>& offcuts_on(int group) const;

 private:
  mutable std::map<int, std::vector<Cut>> cuts_;
  mutable std::map<int, std::vector<Box>> offcuts_;
};

}  // namespace lowline
