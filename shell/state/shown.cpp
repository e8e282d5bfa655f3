#include "shell/state/shown.hpp"

#include <optional>
#include <string>

#include "core/editing/locks.hpp"
#include "core/formats/bill_words.hpp"
#include "core/formats/exports/palette.hpp"
#include "core/formats/summary.hpp"
#include "core/workshop/offcuts.hpp"
#include "shell/state/material_stock.hpp"
#include "shell/state/piece_numbers.hpp"

namespace lowline {

namespace {

// "Generation 12 · rank 8 · ". The best individual's rank goes without saying.
std::string individual_prefix(ShownIndividual individual) {
  const std::string rank = individual.rank > 0 ? "rank " + std::to_string(individual.rank + 1) + " · " : "";
  return "Generation " + std::to_string(individual.generation) + " · " + rank;
}

}  // namespace

Shown::Shown(Job its_job, Layout its_layout, std::optional<ShownIndividual> individual, const std::vector<Sheet>& locks,
             std::vector<bool> its_booked, Workspace its_workspace)
    : job(std::move(its_job)),
      layout(std::move(its_layout)),
      workspace(its_workspace),
      locked(locked_flags(layout, locks)),
      booked(std::move(its_booked)),
      status(individual                    ? individual_prefix(*individual) + summary_line(job, layout)
             : workspace == Workspace::cut ? workshop_summary(job, layout)
                                           : summary_with_proof(job, layout)),
      unplaced(unplaced_lines(job, layout)),
      groups(group_sheets(layout)),
      bill(bill_of(job, layout)),
      offcuts(offcuts_as_stock(job, layout)),
      facts(bill_facts(job, layout, bill, offcuts)),
      proof(proof_words(job, layout)) {
  if (!individual) colours = part_colours(job, layout);
  if (workspace == Workspace::learn) pieces = piece_numbers(job, layout);
  if (job->on_sheets && job->stock.empty()) {
    status = count_text(job.piece_count(), "piece") +
             (has_only_bars(*job) ? " · no bars chosen yet" : " · no sheets chosen yet") +
             (open_questions(job).empty() ? "" : " · a question is open");
    unplaced.clear();
  }
  int only_locked = 0;
  for (std::size_t sheet = 0; sheet < locked.size(); ++sheet) only_locked += locked[sheet] && !booked[sheet] ? 1 : 0;
  if (only_locked > 0) status += " · " + std::to_string(only_locked) + " locked";
  const auto cut = std::count(booked.begin(), booked.end(), true);
  // Once all is cut, nothing can be saved any more.
  if (cut > 0)
    status = is_all_booked()
                 ? summary_line(job, layout) + " · all cut"
                 : status + " · " + (bars_of(layout).empty() ? count_text(cut, "sheet") : std::to_string(cut)) + " cut";
}

std::vector<int> Shown::uncut_sheets(int group) const {
  std::vector<int> sheets = groups[group].sheets;
  std::erase_if(sheets, [this](int sheet) { return booked[sheet]; });
  return sheets;
}

const std::vector<Cut>& Shown::cuts(int group) const {
  if (!cuts_.contains(group)) cuts_[group] = all_cuts_of(job, layout.sheets[groups[group].sheet]);
  return cuts_[group];
}

const std::vector<Box>& Shown::offcuts_on(int group) const {
  if (!offcuts_.contains(group)) offcuts_[group] = offcuts_of(job, layout.sheets[groups[group].sheet]);
  return offcuts_[group];
}

}  // namespace lowline
