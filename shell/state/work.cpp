#include "shell/state/work.hpp"

#include <utility>

namespace lowline {

void Work::change(Document document) {
  undo_.push_back(std::exchange(document_, std::move(document)));
  redo_.clear();
  ++revision_;
  // Large jobs get fewer steps, so that memory stays bounded.
  constexpr std::size_t most_steps = 200;
  constexpr int most_pieces = 1'000'000;
  std::size_t pieces = 0;
  for (const Document& step : undo_) pieces += step.job.piece_count() + step.job->parts.size();
  for (; undo_.size() > 1 && (undo_.size() > most_steps || pieces > most_pieces); undo_.pop_front()) {
    pieces -= undo_.front().job.piece_count() + undo_.front().job->parts.size();
  }
}

void Work::set_layout(Layout layout, std::optional<int> generation) {
  document_.layout = std::move(layout);
  document_.generation = generation;
  ++revision_;
}

void Work::travel(std::deque<Document>& from, std::deque<Document>& to) {
  if (from.empty()) return;
  to.push_back(std::exchange(document_, std::move(from.back())));
  from.pop_back();
  ++revision_;
}

}  // namespace lowline
