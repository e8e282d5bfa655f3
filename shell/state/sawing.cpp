#include "shell/state/sawing.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "core/formats/links/bytes.hpp"
#include "core/formats/links/codec.hpp"
#include "core/formats/size_words.hpp"

namespace lowline {
namespace {

// A sheet that is one whole part has no cut, but is still shown.
int steps_of(const Shown& shown, int sheet) { return std::max(1, static_cast<int>(shown.cuts(sheet).size())); }

}  // namespace

std::uint32_t layout_checksum(const Layout& layout) { return crc32(encode(Layout{layout.sheets})); }

void go_to_saw(Viewer& viewer) {
  // The plan must not change under the saw.
  viewer.packing.stop();
  View& view = viewer.view;
  view.mode = Mode::saw;
  fit_saw_place(view.saw, *viewer.shown());
  const bool shows_one = view.sheet >= 0 && view.sheet < std::ssize(view.saw.cuts_made);
  if (shows_one && (view.cuts_made > 0 || !is_sawn(view.saw, *viewer.shown(), view.sheet))) view.saw.sheet = view.sheet;
  const Shown& shown = *viewer.shown();
  for (int group = 0; group < std::ssize(shown.groups); ++group) {
    if (shown.uncut_sheets(group).empty()) view.saw.cuts_made[group] = steps_of(shown, group);
  }
  const std::vector<int> left = sheets_to_saw(view.saw, shown);
  if (shown.uncut_sheets(view.saw.sheet).empty() && view.cuts_made == 0 && !left.empty()) view.saw.sheet = left.front();
  // Beside free layouts, only the bars are for the saw.
  while (!has_cuts(shown.job, shown.layout.sheets[shown.groups[view.saw.sheet].sheet]) &&
         view.saw.sheet + 1 < std::ssize(shown.groups))
    ++view.saw.sheet;
  if (view.cuts_made > 0) view.saw.cuts_made[view.saw.sheet] = std::exchange(view.cuts_made, 0) - 1;
}

void fit_saw_place(SawPlace& place, const Shown& shown) {
  const std::uint32_t checksum = layout_checksum(shown.layout);
  if (place.layout != checksum) place = {checksum};
  const int sheets = static_cast<int>(shown.groups.size());
  place.sheet = std::clamp(place.sheet, 0, sheets - 1);
  place.cuts_made.resize(sheets);
  for (int sheet = 0; sheet < sheets; ++sheet) {
    if (int& made = place.cuts_made[sheet]; made != 0) made = std::clamp(made, 0, steps_of(shown, sheet));
  }
}

void step_cut(SawPlace& place, const Shown& shown, int by) {
  if (by < 0 && place.cuts_made[place.sheet] == 0) {
    if (place.sheet == 0 || !is_sawn(place, shown, --place.sheet)) return;
  }
  int& made = place.cuts_made[place.sheet];
  made = std::clamp(made + by, 0, steps_of(shown, place.sheet));
  if (by <= 0 || !is_sawn(place, shown, place.sheet)) return;
  const std::vector<int> left = sheets_to_saw(place, shown);
  if (const auto next = std::upper_bound(left.begin(), left.end(), place.sheet); next != left.end())
    place.sheet = *next;
}

bool has_unbooked_cuts(const SawPlace& place, const Shown& shown) {
  if (place.cuts_made.size() != shown.groups.size() || place.layout != layout_checksum(shown.layout)) return false;
  for (int sheet = 0; sheet < std::ssize(shown.groups); ++sheet) {
    if (place.cuts_made[sheet] > 0 && !shown.booked[shown.groups[sheet].sheet]) return true;
  }
  return false;
}

bool is_sawn(const SawPlace& place, const Shown& shown, int sheet) {
  return place.cuts_made[sheet] > 0 && place.cuts_made[sheet] == steps_of(shown, sheet);
}

std::vector<int> sheets_to_saw(const SawPlace& place, const Shown& shown) {
  std::vector<int> sheets;
  for (int sheet = 0; sheet < std::ssize(shown.groups); ++sheet) {
    const bool is_booked = shown.booked[shown.groups[sheet].sheet] && shown.uncut_sheets(sheet).empty();
    const bool is_for_saw = has_cuts(shown.job, shown.layout.sheets[shown.groups[sheet].sheet]);
    if (!is_sawn(place, shown, sheet) && !is_booked && is_for_saw) sheets.push_back(sheet);
  }
  return sheets;
}

std::string what_is_left(const SawPlace& place, const Shown& shown) {
  const std::vector<int> sheets = sheets_to_saw(place, shown);
  const int unplaced = shown.job.piece_count() - placed_pieces(shown.layout);
  const auto incomplete = std::ssize(incomplete_rows(*shown.job));
  const std::string left_out =
      incomplete == 0 ? "" : " The plan leaves out " + count_text(incomplete, "incomplete row") + ".";
  if (sheets.empty() && unplaced == 0) {
    if (!has_cuts(shown.job, shown.layout.sheets.front())) return "All bars are cut." + left_out;
    return incomplete == 0 ? "All parts are cut." : "All sheets are cut." + left_out;
  }
  std::string words = "Still to cut: ";
  int left = 0;
  for (const int group : sheets) left += std::ssize(shown.uncut_sheets(group));
  if (left > 0) words += sheet_in_sentence(shown.job, shown.layout, shown.uncut_sheets(sheets.front()).front());
  if (left > 1) words += " and " + count_text(left - 1, "other");
  if (unplaced > 0) words += (sheets.empty() ? "" : ", and ") + count_text(unplaced, "piece") + " that no sheet holds";
  return words + "." + left_out;
}

}  // namespace lowline
