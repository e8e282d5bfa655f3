#include "core/formats/lists/column_votes.hpp"

#include <algorithm>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {
namespace {

using Other = HeadingGuess::Other;

// Added to a heading's rank, so that any other column wins its role.
constexpr int rank_of_an_empty_column = 200;
constexpr int rank_of_unlikely_cells = 100;
// A plain quantity wins over it.
constexpr int rank_of_a_count_in_stock = 9;
// Codes of the grain go up to this, and sizes start above it.
constexpr double highest_grain_code = 3;

// A heading such as "Sheet" or "Board" may say which sheet a part was put on.
bool numbers_the_sheets(const Column& column, const Profile& profile) {
  const Meanings heading = meanings_in(column.heading);
  const bool of_sheets = heading.mentions(Word::harmless_number) && profile.materials == 0;
  const bool mere_marks = profile.numeric()
                              ? profile.whole && !profile.common_thicknesses
                              : column.sample.size() <= 2 || meanings_in(column.sample).mentions(Word::a_sheet);
  return of_sheets && mere_marks;
}

HeadingGuess with_rank_added(HeadingGuess guess, int rank) {
  guess.rank += rank;
  return guess;
}

// "Stock" heads materials, but also how many sheets there are.
HeadingGuess checked_material(const HeadingGuess& guess, const Column& column, const Profile& profile) {
  if (numbers_the_sheets(column, profile)) return {.other = Other::harmless};
  const std::string words = words_of(folded(column.heading));
  const bool counts = profile.numeric() && profile.whole;
  if (means(words, Word::in_stock))
    return counts ? HeadingGuess{Role::quantity, rank_of_a_count_in_stock} : HeadingGuess{};
  return counts && mentions(words, Word::stock) ? HeadingGuess{} : guess;
}

HeadingGuess checked_size(const HeadingGuess& guess, const Profile& profile) {
  if (profile.with_digits == 0) return {.other = Other::remark};
  if (profile.mostly(profile.size_pairs)) return {Role::size, guess.rank};
  return with_rank_added(guess, guess.role == Role::size && profile.size_pairs == 0 ? rank_of_unlikely_cells : 0);
}

HeadingGuess checked(const HeadingGuess& guess, Column& column, const Profile& profile) {
  if (profile.filled == 0) return with_rank_added(guess, rank_of_an_empty_column);
  if (is_side(guess.role) || guess.role == Role::size) return checked_size(guess, profile);
  if (guess.role == Role::thickness && profile.mostly(profile.size_pairs)) return {Role::size, guess.rank};
  const bool qualifies_a_size =
      guess.role == Role::ignored && meanings_in(column.heading).mentions_any({Word::to_cut, Word::finished});
  if (qualifies_a_size && profile.mostly(profile.size_pairs)) return {Role::size, guess.rank};
  // "Decor" or "Pattern" over "vertical".
  const bool about_looks = guess.role == Role::material || guess.other == Other::colour;
  if (about_looks && profile.mostly(profile.grain_words)) return {Role::grain, guess.rank};
  switch (guess.role) {
    case Role::quantity:
      if (profile.mostly(profile.size_pairs)) return {};
      return with_rank_added(guess, profile.could_count() ? 0 : rank_of_unlikely_cells);
    case Role::label:
      return with_rank_added(guess, profile.distinct == 1 && profile.filled > 1 ? rank_of_unlikely_cells : 0);
    case Role::grain: return profile.numeric() && profile.median > highest_grain_code ? guess_as_size(column) : guess;
    case Role::material: return checked_material(guess, column, profile);
    case Role::unit:
      return profile.units > 0 ? guess : HeadingGuess{.other = profile.numeric() ? Other::unknown : Other::harmless};
    case Role::sets: return profile.could_count() ? guess : HeadingGuess{.other = Other::harmless};
    case Role::enabled:
    case Role::disabled:
    case Role::offcut:
      // The Russian for an offcut also means what is left in stock.
      if (guess.role == Role::offcut && profile.could_count() && profile.most > 1) return {};
      return profile.flags > 0 || profile.with_digits > 0 ? guess : HeadingGuess{.other = Other::remark};
    default: return guess;
  }
}

// One heading "Size" over two or three columns of numbers, perhaps with columns of times signs between them.
void spread_size_heading(Table& table, std::vector<ColumnVotes>& votes) {
  const int first = index_of(table.columns, Role::size);
  if (first < 0 || !votes[first].profile.numeric()) return;
  std::vector<int> spanned{first};
  for (int next = first + 1; next < std::ssize(votes) && spanned.size() < 3; ++next) {
    const Column& column = table.columns[next];
    if (!column.heading.empty() && column.heading != table.columns[first].heading) break;
    if (votes[next].profile.numeric()) spanned.push_back(next);
    votes[next].settled = !votes[next].profile.numeric();
  }
  if (spanned.size() < 2) return;
  constexpr std::array roles{Role::width, Role::height, Role::depth};
  for (std::size_t at = 0; at < spanned.size(); ++at) {
    Column& column = table.columns[spanned[at]];
    column.role = roles[at];
    column.unit = table.columns[first].unit;
    column.multiple = table.columns[first].multiple;
  }
}

}  // namespace

std::vector<ColumnVotes> vote_on_roles(Table& table) {
  std::vector<std::string> headings;
  for (const Column& column : table.columns) headings.push_back(column.heading);
  std::vector<HeadingGuess> guesses = guess_headings(headings).guesses;
  std::vector<ColumnVotes> votes;
  for (int column = 0; column < std::ssize(guesses); ++column) {
    const Profile profile = profile_of(table, column);
    guesses[column] = checked(guesses[column], table.columns[column], profile);
    votes.push_back({guesses[column], profile});
  }
  give_roles(table.columns, guesses);
  // Sizes that share a cell win over columns of sides that are empty.
  for (int column = 0; column < std::ssize(votes); ++column) {
    const bool has_pairs = guesses[column].role == Role::size && votes[column].profile.size_pairs > 0;
    const int side = std::max(index_of(table.columns, Role::length), index_of(table.columns, Role::width));
    if (!has_pairs || has_role(table.columns, Role::size) || side < 0 || votes[side].profile.filled > 0) continue;
    for (Column& other : table.columns) other.role = is_side(other.role) ? Role::ignored : other.role;
    table.columns[column].role = Role::size;
  }
  spread_size_heading(table, votes);
  return votes;
}

}  // namespace lowline
