#pragma once

#include <cstdint>
#include <string>

#include "core/model/layout.hpp"

namespace lowline {

// What the search makes small, and so what a proof must speak of.
enum class Aim : std::uint8_t { length, sheets, area, money };
Aim aim_of(const Job& job);

// A layout beside its lower bound, in the terms of the job's aim.
struct ProofWords {
  // Such as "Sheet area", "14.88 m²" and "14.29 m²".
  std::string measure;
  std::string reached;
  std::string bound;
  // Such as "at most 4.0 % of the sheet area could still be saved".
  std::string verdict;
};
// The last two are empty where nothing is proven of the whole job: parts are unplaced or incomplete, or some stock
// has no price.
ProofWords proof_words(const Job& job, const Layout& layout);

}  // namespace lowline
