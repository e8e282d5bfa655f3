#include "shell/state/packing.hpp"

#include <utility>

namespace lowline {

void Packing::start(Document document) {
  is_quick_ = false;
  start_for(std::move(document), static_cast<double>(time_limit) / one_unit);
}

void Packing::start_quickly(const Document& document) {
  constexpr double quick_seconds = 0.3;
  is_quick_ = true;
  start_for(without_layout(document), quick_seconds);
}

void Packing::start_for(Document document, double duration) {
  continuations_ = document.layout ? continuations_ + 1 : 0;
  document.settings.seed += continuations_;
  running_ = true;
  leads = has_changed_layout = false;
  started_ = platform_.now();
  duration_ = duration;
  platform_.start_search(document, duration);
}

void Packing::stop() {
  if (std::exchange(running_, false)) platform_.stop_search();
}

}  // namespace lowline
