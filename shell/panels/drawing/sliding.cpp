#include "shell/panels/drawing/sliding.hpp"

#include <algorithm>

namespace lowline::ui {

namespace {

// More than the eye can follow.
constexpr std::size_t most_pieces = 500;

Box between(const Box& from, const Box& to, float share) {
  const auto at = [share](Length one, Length other) {
    return one + static_cast<Length>(static_cast<double>(other - one) * share);
  };
  return {at(from.x, to.x), at(from.y, to.y), at(from.width, to.width), at(from.height, to.height)};
}

std::vector<std::pair<int, int>> keys_of(const Sheet& strip, std::span<const int> numbers) {
  // By part: its lowest number, or else how many of its pieces have been met.
  std::map<int, int> marks;
  for (std::size_t index = 0; index < numbers.size(); ++index) {
    int& lowest = marks.try_emplace(strip.placements[index].part, numbers[index]).first->second;
    lowest = std::min(lowest, numbers[index]);
  }
  std::vector<std::pair<int, int>> keys;
  keys.reserve(strip.placements.size());
  for (const Placement& placement : strip.placements) {
    int& mark = marks[placement.part];
    keys.emplace_back(placement.part, numbers.empty() ? mark++ : numbers[keys.size()] - mark);
  }
  return keys;
}

}  // namespace

std::vector<Box> Sliding::boxes_of(const std::shared_ptr<const Shown>& shown, std::span<const int> numbers) {
  const std::vector<Sheet>& sheets = shown->layout.sheets;
  if (shown->job->on_sheets || sheets.size() != 1 || sheets[0].placements.size() > most_pieces) {
    *this = {};
    return {};
  }
  const std::shared_ptr<const Shown> before = std::exchange(shown_, shown);
  if (before != shown && (!before || before->job != shown->job)) {
    motion_.finish();
  } else if (before != shown && before->layout.sheets != sheets) {
    // From where they are, so that a new layout may break in on a motion.
    starts_ = drawn_;
    motion_.start();
  }
  const float share = motion_.progress();
  std::vector<Box> boxes;
  drawn_.clear();
  for (const Key& key : keys_of(sheets[0], numbers)) {
    const Box place = box_of(shown->job, sheets[0].placements[boxes.size()]);
    const auto start = starts_.find(key);
    boxes.push_back(drawn_[key] = share < 1 && start != starts_.end() ? between(start->second, place, share) : place);
  }
  return share < 1 ? boxes : std::vector<Box>();
}

}  // namespace lowline::ui
