#pragma once

#include <algorithm>
#include <cstdint>

#include "core/formats/document.hpp"
#include "shell/state/platform.hpp"

namespace lowline {

// The search for the best layout, which runs in the workers.
class Packing {
 public:
  explicit Packing(Platform& platform) : platform_(platform) {}

  // Goes on from the document's layout, if it has one, along another path than before.
  void start(Document document, double duration);
  void stop();
  void finished() { running_ = false; }

  bool running() const { return running_; }
  // From 0 to 1.
  double progress() const { return std::min(1.0, (platform_.now() - started_) / duration_); }

  // How long Pack searches.
  double seconds = 5;

 private:
  Platform& platform_;
  bool running_ = false;
  double started_ = 0;
  double duration_ = 1;
  std::uint32_t continuations_ = 0;
};

}  // namespace lowline
