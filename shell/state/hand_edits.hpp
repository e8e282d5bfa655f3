#pragma once

#include <optional>
#include <string>

#include "shell/state/viewer.hpp"

// Changes to the layout by hand. Each is one step of undo. One that breaks a rule throws InputError, which names it.
namespace lowline {

// Every frame of a drag looks at every piece of the sheet.
inline constexpr int most_pieces_to_edit = 5'000;

bool can_edit(const Viewer& viewer);
void toggle_editing(Viewer& viewer);
// The hand works on the layout shown.
Hand hand_of(const Viewer& viewer);
// Makes it the job's own layout.
void lay_out_by_hand(Viewer& viewer, Layout layout);
void make_move(Viewer& viewer, const Move& move);

void choose_piece(Viewer& viewer, std::optional<PieceId> piece);
// Goes through the pieces that are in view, round and round.
void choose_next_piece(Viewer& viewer, int by);
// "#3 Shelf, 600 × 400, at x 0, y 403 on sheet 2"
std::string chosen_piece_words(const Viewer& viewer);

// These act on the chosen piece, if there is one.
void slide_piece(Viewer& viewer, Edge toward);
void turn_piece(Viewer& viewer);
void send_piece_on(Viewer& viewer);
// The first press marks the chosen piece, and the second swaps that with the one chosen then.
void swap_piece(Viewer& viewer);

// Locks or unlocks a whole group of equal sheets.
void toggle_lock(Viewer& viewer, int group);
void unlock_all(Viewer& viewer);

}  // namespace lowline
