#include "shell/state/hand_edits.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/formats/size_words.hpp"
#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"

namespace lowline {

namespace {

int group_of(const Shown& shown, int sheet) {
  const auto has_it = [sheet](const SheetGroup& group) {
    return std::binary_search(group.sheets.begin(), group.sheets.end(), sheet);
  };
  return static_cast<int>(std::find_if(shown.groups.begin(), shown.groups.end(), has_it) - shown.groups.begin());
}

// Of equal sheets only the first is drawn, so a piece is chosen there.
void follow_piece(Viewer& viewer, PieceId piece) {
  const Shown& shown = *viewer.shown();
  const int group = group_of(shown, piece.sheet);
  const int drawn = shown.groups[group].sheet;
  const std::vector<Placement>& placements = shown.layout.sheets[drawn].placements;
  const auto twin =
      std::find(placements.begin(), placements.end(), shown.layout.sheets[piece.sheet].placements[piece.index]);
  viewer.hand.chosen = {drawn, static_cast<int>(twin - placements.begin())};
  if (viewer.view.sheet >= 0) viewer.view.sheet = group;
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

void change_locks(Viewer& viewer, std::vector<Sheet> locks) {
  JobState changed = viewer.work.state();
  changed.document.locked = std::move(locks);
  viewer.work.change(std::move(changed));
}

void require_editable(const Viewer& viewer) {
  if (!viewer.settled() || viewer.shown()->layout.sheets.empty()) throw InputError("there is no layout to edit yet");
  if (!can_edit(viewer))
    throw InputError("a sheet or strip of more than " + count_text(most_pieces_to_edit, "piece") + " cannot be edited");
}

}  // namespace

bool can_edit(const Viewer& viewer) {
  const auto is_small = [](const Sheet& sheet) { return sheet.placements.size() <= most_pieces_to_edit; };
  return viewer.settled() &&
         std::all_of(viewer.shown()->layout.sheets.begin(), viewer.shown()->layout.sheets.end(), is_small);
}

void toggle_editing(Viewer& viewer) {
  const bool begins = viewer.view.mode != Mode::edit;
  if (begins) require_editable(viewer);
  viewer.stop();
  if (viewer.hand.refused) viewer.messages.alert.clear();
  // The drawing needs the room, and the edit may well make it untrue.
  viewer.messages.notice.clear();
  viewer.hand = {};
  viewer.view.mode = begins ? Mode::edit : Mode::pack;
}

void lay_out_by_hand(Viewer& viewer, Layout layout) {
  require_valid(viewer.job(), layout);
  viewer.stop();
  JobState changed = viewer.work.state();
  const std::vector<Sheet> none;
  note_moved_sheets(changed.moved, viewer.settled() ? viewer.shown()->layout.sheets : none, layout.sheets);
  changed.document.layout = std::move(layout);
  View view = viewer.view;
  view.generation.reset();
  view.cuts_made = 0;
  if (view.mode == Mode::evolve) view.mode = Mode::pack;
  viewer.work.change(std::move(changed), std::move(view));
}

Hand hand_of(const Viewer& viewer) { return {viewer.shown()->job, viewer.shown()->layout, viewer.shown()->locked}; }

void make_move(Viewer& viewer, const Move& move) {
  require_editable(viewer);
  viewer.messages.alert.clear();
  viewer.hand.refused.reset();
  if (move.broken) {
    viewer.hand.refused = move;
    throw InputError(rule_words(viewer.job(), *move.broken));
  }
  Hand::Result result = hand_of(viewer).carry_out(move);
  if (result.layout.sheets == viewer.shown()->layout.sheets) return;
  const bool splits_group =
      is_one_of_several(*viewer.shown(), move.piece.sheet) || is_one_of_several(*viewer.shown(), move.sheet);
  lay_out_by_hand(viewer, std::move(result.layout));
  follow_piece(viewer, result.piece);
  if (splits_group) {
    viewer.messages.notice = "Of the equal sheets, only one was changed.";
  } else if (viewer.view.mode != Mode::edit) {
    viewer.messages.notice = "The layout was changed by hand. Undo takes the move back.";
  }
}

void choose_piece(Viewer& viewer, std::optional<PieceId> piece) {
  viewer.hand.chosen = piece;
  viewer.hand.refused.reset();
}

void choose_next_piece(Viewer& viewer, int by) {
  const Shown& shown = *viewer.shown();
  std::vector<PieceId> pieces;
  for (int group = 0; group < std::ssize(shown.groups); ++group) {
    if (viewer.view.sheet >= 0 && viewer.view.sheet != group) continue;
    const int sheet = shown.groups[group].sheet;
    for (int index = 0; index < std::ssize(shown.layout.sheets[sheet].placements); ++index)
      pieces.push_back({sheet, index});
  }
  if (pieces.empty()) return;
  const auto chosen = std::find(pieces.begin(), pieces.end(), viewer.hand.chosen);
  const auto from = chosen != pieces.end() ? chosen - pieces.begin() : by > 0 ? -1 : 0;
  choose_piece(viewer, pieces[(from + by + std::ssize(pieces)) % std::ssize(pieces)]);
}

std::string chosen_piece_words(const Viewer& viewer) {
  const Shown& shown = *viewer.shown();
  const Job& job = shown.job;
  const PieceId piece = *viewer.hand.chosen;
  const Placement& placement = shown.layout.sheets[piece.sheet].placements[piece.index];
  const Sheet& piece_sheet = shown.layout.sheets[piece.sheet];
  const Box box = box_of(job, placement);
  const std::string& label = job->parts[placement.part].label;
  const std::string name = shown.pieces.empty()
                               ? "#" + std::to_string(placement.part + 1) + (label.empty() ? "" : " " + label) + ", " +
                                     length_by_width(job, job.cut_size(placement.part))
                               : "Piece " + std::to_string(shown.pieces[piece.sheet][piece.index] + 1) + ", " +
                                     job.size_text(box.width, box.height);
  return name + ", at x " + job.text(box.x) + ", y " + job.text(box.y) +
         (piece_sheet.stock == Sheet::strip ? "" : " on " + sheet_in_sentence(job, shown.layout, piece.sheet));
}

void slide_piece(Viewer& viewer, Edge toward) {
  if (const auto piece = viewer.hand.chosen) make_move(viewer, hand_of(viewer).slide(*piece, toward));
}

void turn_piece(Viewer& viewer) {
  if (const auto piece = viewer.hand.chosen) make_move(viewer, hand_of(viewer).turn(*piece));
}

void send_piece_on(Viewer& viewer) {
  if (const auto piece = viewer.hand.chosen) make_move(viewer, hand_of(viewer).send_on(*piece));
}

void swap_piece(Viewer& viewer) {
  PiecesInHand& hand = viewer.hand;
  const std::optional<PieceId> marked = std::exchange(hand.marked, std::nullopt);
  if (!marked) {
    hand.marked = hand.chosen;
  } else if (hand.chosen && hand.chosen != marked) {
    make_move(viewer, hand_of(viewer).swap(*marked, *hand.chosen));
  }
}

void toggle_lock(Viewer& viewer, int group) {
  if (!viewer.settled()) return;
  const Shown& shown = *viewer.shown();
  const Sheet& sheet = shown.layout.sheets[shown.groups[group].sheet];
  const SheetKey key = key_of(sheet);
  const int uncut = static_cast<int>(shown.uncut_sheets(group).size());
  if (uncut == 0)
    throw InputError("this sheet is marked as cut, so it stays locked: undo that first, in the shop's history");
  std::vector<Sheet> locks = viewer.document().locked;
  const auto was_locked =
      static_cast<int>(std::erase_if(locks, [&](const Sheet& lock) { return key_of(lock) == key; }));
  const int count = shown.groups[group].count;
  // Sheets that are cut stay locked.
  locks.insert(locks.end(), was_locked > count - uncut ? count - uncut : count, sheet);
  change_locks(viewer, std::move(locks));
}

void unlock_all(Viewer& viewer) {
  if (!viewer.settled()) return;
  const Shown& shown = *viewer.shown();
  std::vector<Sheet> cut;
  for (std::size_t sheet = 0; sheet < shown.booked.size(); ++sheet) {
    if (shown.booked[sheet]) cut.push_back(shown.layout.sheets[sheet]);
  }
  change_locks(viewer, std::move(cut));
}

}  // namespace lowline
