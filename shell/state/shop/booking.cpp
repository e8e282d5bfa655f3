#include "shell/state/shop/booking.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

#include "core/editing/locks.hpp"
#include "core/formats/lists/fold.hpp"

namespace lowline {
namespace {

std::string prefix_of(const JobState& state) { return state.booking_name + ".sheet."; }

// It outlasts a change of unit, of row numbers and of labels, and the deleting of a part that is cut already.
std::string prefix_of(const JobState& state, const Sheet& sheet) {
  const Job& job = state.document.job;
  std::vector<std::string> boxes;
  const auto add = [&](const Box& box) {
    constexpr Length hundredth = one_unit / 100;
    std::string text;
    for (const Length length : {box.x, box.y, box.width, box.height})
      text += std::to_string((convert(length, job->unit, Unit::mm) + hundredth / 2) / hundredth) + " ";
    boxes.push_back(std::move(text));
  };
  add({0, 0, sheet.width, sheet.height});
  for (const Box& box : taken_boxes(job, sheet)) add(box);
  std::sort(boxes.begin(), boxes.end());
  std::string all = folded(material_of(job, sheet));
  for (const std::string& box : boxes) all += "|" + box;
  return prefix_of(state) + fingerprint(all) + ".";
}

}  // namespace

std::vector<const Shop::Line*> bookings_of(const Shop& shop, const JobState& state) {
  return shop.lines_of(prefix_of(state));
}

std::vector<bool> booked_flags(const Shop& shop, const JobState& state, const Layout& layout) {
  std::vector<bool> flags(layout.sheets.size());
  std::map<std::string, int> booked;
  for (const Shop::Line* line : bookings_of(shop, state)) ++booked[line->id.substr(0, line->id.rfind('.') + 1)];
  if (booked.empty()) return flags;
  const std::vector<bool> locked = locked_flags(layout, state.document.locked);
  for (const bool of_locked : {true, false}) {
    for (std::size_t sheet = 0; sheet < flags.size(); ++sheet) {
      if (locked[sheet] == of_locked) flags[sheet] = booked[prefix_of(state, layout.sheets[sheet])]-- > 0;
    }
  }
  return flags;
}

std::string next_booking_id(const Shop& shop, const JobState& state, const Sheet& sheet) {
  const std::string prefix = prefix_of(state, sheet);
  int copy = 1;
  while (shop.entry(prefix + std::to_string(copy)) != nullptr) ++copy;
  return prefix + std::to_string(copy);
}

int bookings_out_of_plan(const Shop& shop, const JobState& state) {
  const Document& document = state.document;
  const std::vector<bool> booked = booked_flags(shop, state, document.layout.value_or(Layout{document.locked}));
  const auto missing = std::ssize(bookings_of(shop, state)) - std::count(booked.begin(), booked.end(), true);
  return static_cast<int>(std::max<std::int64_t>(0, missing - std::max(0, state.sheets_off_the_list)));
}

JobState without_bookings(const Shop& shop, JobState state) {
  const std::vector<Sheet> locks = std::exchange(state.document.locked, {});
  const std::vector<bool> booked = booked_flags(shop, state, {locks});
  for (std::size_t lock = 0; lock < locks.size(); ++lock) {
    if (!booked[lock]) state.document.locked.push_back(locks[lock]);
  }
  state.booking_name.clear();
  state.entries.clear();
  state.sheets_off_the_list = 0;
  return state;
}

}  // namespace lowline
