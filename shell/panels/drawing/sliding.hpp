#pragma once

#include <map>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "shell/state/shown.hpp"
#include "shell/ui/motion.hpp"

namespace lowline::ui {

// Slides the pieces of a strip from one layout to the next.
class Sliding {
 public:
  // Where each placement of the layout's one strip is now. Empty when they are at rest.
  // `numbers` has each one's piece in the genes, or is empty.
  std::vector<Box> boxes_of(const std::shared_ptr<const Shown>& shown, std::span<const int> numbers);
  // The next layout is to be shown at once.
  void skip() { drawn_.clear(); }

 private:
  // A part, and which of its pieces.
  using Key = std::pair<int, int>;

  std::shared_ptr<const Shown> shown_;
  std::map<Key, Box> starts_;
  std::map<Key, Box> drawn_;
  Motion motion_{0.5};
};

}  // namespace lowline::ui
