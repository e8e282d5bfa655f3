#include "shell/state/shown.hpp"

#include <optional>
#include <string>

#include "core/formats/summary.hpp"

namespace lowline {

Shown::Shown(Job its_job, Layout its_layout, std::optional<int> its_generation)
    : job(std::move(its_job)),
      layout(std::move(its_layout)),
      generation(its_generation),
      status(summary_line(job, layout)),
      unplaced(unplaced_lines(job, layout)) {
  if (generation) {
    status = "Generation " + std::to_string(*generation) + " · " + status;
  } else if (!layout.sheets.empty()) {
    status += " · " + bound_words(job, layout);
  }
}

}  // namespace lowline
