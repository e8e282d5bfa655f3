#pragma once

#include <optional>
#include <vector>

#include "core/formats/view.hpp"
#include "core/genetic/settings.hpp"
#include "core/model/layout.hpp"

namespace lowline {

// All that a link or a job file holds.
struct Document {
  Job job;
  std::optional<Layout> layout;
  GeneticSettings settings;
  // Set when the layout comes from this generation of the genetic run.
  std::optional<int> generation;
  // Sheets that a search must leave as they are. The layout, if there is one, has them all.
  std::vector<Sheet> locked;
  // What the page showed of it, where that is not what `view_of` would assume.
  std::optional<View> view;

  bool operator==(const Document&) const = default;
};

inline View view_of(const Document& document) {
  if (document.view) return *document.view;
  if (!document.generation) return {};
  return {.mode = Mode::evolve, .generation = document.generation, .rank = document.layout ? View::rank_of_layout : 0};
}

}  // namespace lowline
