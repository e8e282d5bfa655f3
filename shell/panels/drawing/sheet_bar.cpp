#include <algorithm>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/sawing.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

void sheet_choice(View& view, const Shown& shown, Rect row) {
  constexpr int most_listed = 300;
  const int count = static_cast<int>(shown.groups.size());
  const auto go = [&](int sheet) { std::tie(view.sheet, view.cuts_made) = std::pair(sheet, 0); };
  // Of very many, those around the one shown.
  const int first = std::max(0, view.sheet - most_listed / 2);
  std::vector<std::string> options{shown.job->on_sheets ? "All sheets" : "All strips"};
  for (int group = first; group < std::min(count, first + most_listed); ++group) {
    options.push_back(sheet_heading(shown.job, shown.layout, shown.groups[group]));
  }
  row = row.centred(std::min(row.width, 440.F), row.height);
  const Rect previous = row.cut_left(control_height(), 4);
  const Rect next = row.cut_right(control_height(), 4);
  const int chosen_before = view.sheet;
  if (button(previous, "Previous sheet", {Look::plain, Icon::left, "", chosen_before >= 0})) go(chosen_before - 1);
  if (const auto chosen = select(row, "Sheet shown", options, chosen_before < 0 ? 0 : chosen_before - first + 1))
    go(*chosen == 0 ? -1 : first + *chosen - 1);
  if (button(next, "Next sheet", {Look::plain, Icon::right, "", chosen_before + 1 < count})) go(chosen_before + 1);
}

// Cuts its room off the right.
void lock_button(Viewer& viewer, const Shown& shown, Rect& row) {
  const int group = shown.groups.size() == 1 ? 0 : viewer.view.sheet;
  const auto cut = std::count(shown.booked.begin(), shown.booked.end(), true);
  if (group < 0 && std::ssize(viewer.document().locked) <= cut) return;
  const std::vector<int> uncut = group < 0 ? std::vector<int>() : shown.uncut_sheets(group);
  if (group >= 0 && uncut.empty())
    return label(row.cut_right(40, gap), "Cut", {Face::strong, theme().accent, Align::centre});
  const std::string name =
      group < 0 ? "Unlock all"
                : (shown.locked[uncut.front()] ? "Unlock " : "Lock ") + sheet_noun(shown.job, shown.sheet_of(group));
  const bool narrow = row.width < 460 && shown.groups.size() > 1;
  const Rect place = row.cut_right(narrow ? control_height() : button_width("Unlock sheet", Icon::lock), gap);
  if (button(place, {"lock", name}, {.icon = Icon::lock, .shown = narrow ? "" : name, .enabled = viewer.settled()}))
    later([&viewer, group] { group < 0 ? unlock_all(viewer) : toggle_lock(viewer, group); });
}

void cut_stepper(View& view, const Shown& shown, Rect column, Rect row) {
  const std::vector<Cut>& cuts = shown.cuts(std::max(0, view.sheet));
  const int count = static_cast<int>(cuts.size());
  int& made = view.cuts_made = std::min(view.cuts_made, count);
  const std::string words = made == 0 ? count_text(count, "cut") + (count == 1 ? " frees" : " free") + " these parts."
                                      : std::to_string(made) + ". " + row_words(shown.job, cuts[made - 1]);
  column = column.with_height(paragraph_height(words, column.width));
  paragraph(column, words, {.align = Align::centre}, "notice");
  if (button(row.cut_left(control_height(), 4), "Previous cut", {Look::plain, Icon::left, "", made > 0})) --made;
  if (button(row.cut_left(button_width("Next cut"), gap), "Next cut", {.enabled = made < count})) ++made;
  if (const auto to = slider(row, "Cuts made", made, count, std::to_string(made) + " of " + std::to_string(count)))
    made = *to;
}

}  // namespace

void sheet_bar(Viewer& viewer, const Shown& shown, Rect& room) {
  View& view = viewer.view;
  if (view.sheet >= static_cast<int>(shown.groups.size())) view.sheet = -1;
  const bool several = shown.groups.size() > 1;
  Rect top = several || shown.job->on_sheets ? room.cut_top(control_height(), 4).inset(margin, 0) : Rect{};
  if (shown.job->on_sheets) lock_button(viewer, shown, top);
  if (several) sheet_choice(view, shown, top);
  const bool is_free = view.sheet >= 0 ? !has_cuts(shown.job, shown.sheet_of(view.sheet)) : !shown.is_for_saw();
  if (is_free || view.mode == Mode::edit) return;
  Rect row = room.cut_bottom(control_height(), 4).inset(margin, 0);
  const Rect saw = row.cut_right(button_width("At the saw"), gap);
  if (several && view.sheet < 0) {
    label(row, "Choose a sheet to go through its cuts.", caption());
  } else {
    cut_stepper(view, shown, room.cut_bottom(2 * line_height()).inset(margin, 0), row);
  }
  if (button(saw, "At the saw", {.enabled = viewer.settled()})) later([&viewer] { go_to_saw(viewer); });
}

}  // namespace lowline::ui
