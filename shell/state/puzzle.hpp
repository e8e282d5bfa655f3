#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/formats/document.hpp"
#include "core/service/generations.hpp"
#include "shell/state/platform.hpp"

namespace lowline {

// Your turn: a student packs a small strip by hand, and then meets the two searches. Pieces fall until they rest,
// so no move can go wrong.
class Puzzle {
 public:
  // The job must have passed check_puzzle.
  Puzzle(Platform& platform, const Document& document);

  struct Piece {
    Placement placement;
    bool on_strip = false;

    bool operator==(const Piece&) const = default;
  };
  const Job& job() const { return run_.job; }
  // Numbered as the genes number them.
  const std::vector<Piece>& pieces() const { return pieces_; }
  int pieces_left() const;
  Sheet strip(std::optional<int> without = std::nullopt) const;
  Length bound() const;

  // Where the piece would come to rest, if it were let go here.
  Placement landing(int piece, Length x, Length y, Length reach) const;
  void drop(int piece, const Placement& landing);
  // A piece that is not yet on the strip goes into the lowest corner that takes it.
  void choose(int piece);
  std::optional<int> chosen() const { return chosen_; }
  // These three act on the chosen piece.
  void nudge(int by);
  void turn();
  void take_back();
  void start_again();
  bool can_undo() const { return !undo_.empty(); }
  void undo() { travel(undo_, redo_); }
  void redo() { travel(redo_, undo_); }

  // Once every piece is placed. Their layouts arrive one after the other.
  void meet_rivals();
  void leave_rivals() { meeting_ = false; }
  bool meeting() const { return meeting_; }
  void on_generation(const GenerationView& view);
  void on_layout(Layout layout) { packed_ = std::move(layout); }
  const std::optional<Layout>& evolved() const { return evolved_; }
  const std::optional<Layout>& packed() const { return packed_; }

  // What to do next, or how it came out.
  std::string sentence() const;

 private:
  using Pieces = std::vector<Piece>;

  void resume();
  void keep() const;
  void let_fall(Pieces& pieces) const;
  void change(Pieces pieces);
  void travel(std::vector<Pieces>& from, std::vector<Pieces>& to);

  Platform& platform_;
  Document run_;
  // Tells this puzzle from another that the tab has kept.
  std::string link_;
  Length bound_;
  Pieces pieces_;
  std::vector<Pieces> undo_;
  std::vector<Pieces> redo_;
  std::optional<int> chosen_;
  bool meeting_ = false;
  std::optional<Layout> evolved_;
  std::optional<Layout> packed_;
};

}  // namespace lowline
