#include "shell/state/hand_edits.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"

namespace lowline {

namespace {

int group_of(const Shown& shown, int sheet) {
  const auto is_it = [sheet](const SheetGroup& group) { return group.sheet == sheet; };
  auto found = std::find_if(shown.groups.begin(), shown.groups.end(), is_it);
  if (found == shown.groups.end()) {
    const SheetKey key = key_of(shown.layout.sheets[sheet]);
    const auto is_equal = [&](const SheetGroup& group) { return key_of(shown.layout.sheets[group.sheet]) == key; };
    found = std::find_if(shown.groups.begin(), shown.groups.end(), is_equal);
  }
  return static_cast<int>(found - shown.groups.begin());
}

// Of equal sheets only the first is drawn, so a piece is chosen there.
void follow_piece(Stage& stage, PieceId piece) {
  const Shown& shown = *stage.shown();
  const int group = group_of(shown, piece.sheet);
  const int drawn = shown.groups[group].sheet;
  const std::vector<Placement>& placements = shown.layout.sheets[drawn].placements;
  const auto twin =
      std::find(placements.begin(), placements.end(), shown.layout.sheets[piece.sheet].placements[piece.index]);
  stage.hand.chosen = {drawn, static_cast<int>(twin - placements.begin())};
  if (stage.view.sheet >= 0) stage.view.sheet = group;
}

bool is_one_of_several(const Shown& shown, int sheet) {
  return sheet < std::ssize(shown.layout.sheets) && shown.groups[group_of(shown, sheet)].count > 1;
}

void note_moved_sheets(std::vector<Sheet>& moved, const std::vector<Sheet>& before, const std::vector<Sheet>& after) {
  std::erase_if(moved, [&](const Sheet& sheet) { return std::find(after.begin(), after.end(), sheet) == after.end(); });
  // A move leaves the other sheets in their order, so each is sought from where the last was found.
  auto next = before.begin();
  for (const Sheet& sheet : after) {
    const auto same = std::find(next, before.end(), sheet);
    if (same != before.end()) {
      next = same + 1;
    } else if (std::find(before.begin(), next, sheet) == next) {
      moved.push_back(sheet);
    }
  }
}

void change_locks(Stage& stage, std::vector<Sheet> locks) {
  JobState changed = stage.work.state();
  changed.document.locked = std::move(locks);
  stage.work.change(std::move(changed));
}

void require_editable(const Stage& stage) {
  if (!stage.settled() || stage.shown()->layout.sheets.empty()) throw InputError("there is no layout to edit yet");
  if (!can_edit(stage))
    throw InputError("a sheet or strip of more than " + count_text(most_pieces_to_edit, "piece") + " cannot be edited");
}

}  // namespace

bool can_edit(const Stage& stage) {
  const auto is_small = [](const Sheet& sheet) { return sheet.placements.size() <= most_pieces_to_edit; };
  return stage.settled() &&
         std::all_of(stage.shown()->layout.sheets.begin(), stage.shown()->layout.sheets.end(), is_small);
}

void toggle_editing(Stage& stage) {
  const bool begins = stage.view.mode != Mode::edit;
  if (begins) require_editable(stage);
  stage.stop();
  if (stage.hand.refused) stage.messages.alert.clear();
  stage.hand = {};
  stage.view.mode = begins ? Mode::edit : Mode::pack;
}

void lay_out_by_hand(Stage& stage, Layout layout) {
  require_valid(stage.job(), layout);
  stage.stop();
  JobState changed = stage.work.state();
  const std::vector<Sheet> none;
  note_moved_sheets(changed.moved, stage.settled() ? stage.shown()->layout.sheets : none, layout.sheets);
  changed.document.layout = std::move(layout);
  View view = stage.view;
  view.generation.reset();
  view.cuts_made = 0;
  if (view.mode == Mode::evolve) view.mode = Mode::pack;
  stage.work.change(std::move(changed), std::move(view));
}

Hand hand_of(const Stage& stage) { return {stage.shown()->job, stage.shown()->layout, stage.shown()->locked}; }

void make_move(Stage& stage, const Move& move) {
  require_editable(stage);
  stage.messages.alert.clear();
  stage.hand.refused.reset();
  if (move.broken) {
    stage.hand.refused = move;
    throw InputError(rule_words(stage.job(), *move.broken));
  }
  Hand::Result result = hand_of(stage).carry_out(move);
  if (result.layout.sheets == stage.shown()->layout.sheets) return;
  const bool splits_group =
      is_one_of_several(*stage.shown(), move.piece.sheet) || is_one_of_several(*stage.shown(), move.sheet);
  lay_out_by_hand(stage, std::move(result.layout));
  follow_piece(stage, result.piece);
  if (splits_group) {
    stage.messages.notice = "Of the equal sheets, only one was changed.";
  } else if (stage.view.mode != Mode::edit) {
    stage.messages.notice = "The layout was changed by hand. Undo takes the move back.";
  }
}

void choose_piece(Stage& stage, std::optional<PieceId> piece) {
  stage.hand.chosen = piece;
  stage.hand.refused.reset();
}

void choose_next_piece(Stage& stage, int by) {
  const Shown& shown = *stage.shown();
  std::vector<PieceId> pieces;
  for (int group = 0; group < std::ssize(shown.groups); ++group) {
    if (stage.view.sheet >= 0 && stage.view.sheet != group) continue;
    const int sheet = shown.groups[group].sheet;
    for (int index = 0; index < std::ssize(shown.layout.sheets[sheet].placements); ++index)
      pieces.push_back({sheet, index});
  }
  if (pieces.empty()) return;
  const auto chosen = std::find(pieces.begin(), pieces.end(), stage.hand.chosen);
  const auto from = chosen != pieces.end() ? chosen - pieces.begin() : by > 0 ? -1 : 0;
  choose_piece(stage, pieces[(from + by + std::ssize(pieces)) % std::ssize(pieces)]);
}

std::string chosen_piece_words(const Stage& stage) {
  const Shown& shown = *stage.shown();
  const Job& job = shown.job;
  const PieceId piece = *stage.hand.chosen;
  const Placement& placement = shown.layout.sheets[piece.sheet].placements[piece.index];
  const Box box = box_of(job, placement);
  const std::string& label = job->parts[placement.part].label;
  return "#" + std::to_string(placement.part + 1) + (label.empty() ? "" : " " + label) + ", " +
         job.size_text(box.width, box.height) + ", at x " + job.text(box.x) + ", y " + job.text(box.y) +
         (job->on_sheets ? " on sheet " + std::to_string(group_of(shown, piece.sheet) + 1) : "");
}

void slide_piece(Stage& stage, Edge toward) {
  if (const auto piece = stage.hand.chosen) make_move(stage, hand_of(stage).slide(*piece, toward));
}

void turn_piece(Stage& stage) {
  if (const auto piece = stage.hand.chosen) make_move(stage, hand_of(stage).turn(*piece));
}

void send_piece_on(Stage& stage) {
  if (const auto piece = stage.hand.chosen) make_move(stage, hand_of(stage).send_on(*piece));
}

void swap_piece(Stage& stage) {
  PiecesInHand& hand = stage.hand;
  const std::optional<PieceId> marked = std::exchange(hand.marked, std::nullopt);
  if (!marked) {
    hand.marked = hand.chosen;
  } else if (hand.chosen && hand.chosen != marked) {
    make_move(stage, hand_of(stage).swap(*marked, *hand.chosen));
  }
}

void toggle_lock(Stage& stage, int group) {
  if (!stage.settled()) return;
  const Shown& shown = *stage.shown();
  const Sheet& sheet = shown.layout.sheets[shown.groups[group].sheet];
  const SheetKey key = key_of(sheet);
  const int uncut = static_cast<int>(shown.uncut_sheets(group).size());
  if (uncut == 0)
    throw InputError("this sheet is marked as cut, so it stays locked: undo that first, in the shop's history");
  std::vector<Sheet> locks = stage.document().locked;
  const auto was_locked =
      static_cast<int>(std::erase_if(locks, [&](const Sheet& lock) { return key_of(lock) == key; }));
  const int count = shown.groups[group].count;
  // Sheets that are cut stay locked.
  locks.insert(locks.end(), was_locked > count - uncut ? count - uncut : count, sheet);
  change_locks(stage, std::move(locks));
}

void unlock_all(Stage& stage) {
  if (!stage.settled()) return;
  const Shown& shown = *stage.shown();
  std::vector<Sheet> cut;
  for (std::size_t sheet = 0; sheet < shown.booked.size(); ++sheet) {
    if (shown.booked[sheet]) cut.push_back(shown.layout.sheets[sheet]);
  }
  change_locks(stage, std::move(cut));
}

}  // namespace lowline
