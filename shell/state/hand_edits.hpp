#pragma once

#include <optional>
#include <string>

#include "shell/state/stage.hpp"

// Changes to the layout by hand. Each is one step of undo. One that breaks a rule throws InputError, which names it.
namespace lowline {

// Every frame of a drag looks at every piece of the sheet.
inline constexpr int most_pieces_to_edit = 5'000;

bool can_edit(const Stage& stage);
void toggle_editing(Stage& stage);
// On the layout shown.
Hand hand_of(const Stage& stage);
// Makes it the job's own layout.
void lay_out_by_hand(Stage& stage, Layout layout);
void make_move(Stage& stage, const Move& move);

void choose_piece(Stage& stage, std::optional<PieceId> piece);
// Goes through the pieces that are in view, round and round.
void choose_next_piece(Stage& stage, int by);
// "#3 Shelf, 600 × 400, at x 0, y 403 on sheet 2"
std::string chosen_piece_words(const Stage& stage);

// These act on the chosen piece, if there is one.
void slide_piece(Stage& stage, Edge toward);
void turn_piece(Stage& stage);
void send_piece_on(Stage& stage);
// The first press marks the chosen piece, and the second swaps that with the one chosen then.
void swap_piece(Stage& stage);

// Of a group of equal sheets.
void toggle_lock(Stage& stage, int group);
void unlock_all(Stage& stage);

}  // namespace lowline
