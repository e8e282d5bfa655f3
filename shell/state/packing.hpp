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
  void start(Document document);
  // For a moment only, to have something to show after an edit.
  void start_quickly(const Document& document);
  void stop();
  void finished() { running_ = false; }

  bool running() const { return running_; }
  bool is_quick() const { return is_quick_; }
  // Runs from 0 to 1.
  double progress() const { return std::min(1.0, (platform_.now() - started_) / duration_); }

  // It has found a layout that is as good as the job's own.
  bool leads = false;
  // Its first change to the layout is a step of undo, and the later ones are not.
  bool has_changed_layout = false;
  // How long Pack searches, in millionths of a second.
  std::int64_t time_limit = 5 * one_unit;

 private:
  void start_for(Document document, double duration);

  Platform& platform_;
  bool running_ = false;
  bool is_quick_ = false;
  double started_ = 0;
  double duration_ = 1;
  std::uint32_t continuations_ = 0;
};

inline Document without_layout(Document document) {
  document.layout.reset();
  return document;
}

}  // namespace lowline
