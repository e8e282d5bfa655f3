#pragma once

#include <optional>
#include <string>

#include "shell/state/app.hpp"

// Changes to the layout by hand. Each is one step of undo. One that breaks a rule throws InputError, which names it.
namespace lowline {

// Every frame of a drag looks at every piece of the sheet.
inline constexpr int most_pieces_to_edit = 5'000;

bool can_edit(const App& app);
void toggle_editing(App& app);
// On the layout shown.
Hand hand_of(const App& app);
// Makes it the job's own layout.
void lay_out_by_hand(App& app, Layout layout);
void make_move(App& app, const Move& move);

void choose_piece(App& app, std::optional<PieceId> piece);
// Goes through the pieces that are in view, round and round.
void choose_next_piece(App& app, int by);
// "#3 Shelf, 600 × 400, at x 0, y 403 on sheet 2"
std::string chosen_piece_words(const App& app);

// These act on the chosen piece, if there is one.
void slide_piece(App& app, Edge toward);
void turn_piece(App& app);
void send_piece_on(App& app);
// The first press marks the chosen piece, and the second swaps that with the one chosen then.
void swap_piece(App& app);

// Of a group of equal sheets.
void toggle_lock(App& app, int group);
void unlock_all(App& app);

}  // namespace lowline
