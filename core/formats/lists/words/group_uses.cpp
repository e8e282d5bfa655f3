#include "core/formats/lists/words/group_uses.hpp"

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "core/formats/lists/common_sizes.hpp"

namespace lowline::reader {
namespace {

using Use = SizeGroup::Use;

// This is in millimetres, and also holds for a bare number.
constexpr Length widest_bar = 310 * one_unit;
// Numbers without a times sign are sizes only among this few words.
constexpr int most_words_beside_bare_numbers = 6;
constexpr Length largest_unmarked_count = 200 * one_unit;

Length largest_of(const SizeGroup& group) {
  Length largest = 0;
  for (Size size : group.sizes) {
    if (!has_unit(size.measure)) size.measure.unit = group.sizes.back().measure.unit;
    largest = std::max(largest, in_millimetres(size.measure));
  }
  return largest;
}

// Extrusions are sold by their two sides, as in "2020" and "4080".
bool is_profile_code(const Size& size) {
  const auto [first, second] =
      std::div(static_cast<int>(size.is_whole ? size.measure.value / one_unit % 10'000 : 0), 100);
  return size.text.size() == 4 && first >= 10 && first <= 45 && first % 5 == 0 && second >= first &&
         second % first == 0;
}

class UseFinder {
 public:
  UseFinder(const Tokens& tokens, TokenRange sentence, const Surroundings& around, std::vector<SizeGroup>& groups)
      : tokens_(tokens), sentence_(sentence), around_(around), groups_(groups), words_(count_words(tokens, sentence)) {
    for (int at = sentence.first; at < sentence.end; ++at) {
      speaks_of_bars_ = speaks_of_bars_ || tokens[at].has(Word::bar);
      speaks_of_wood_ = speaks_of_wood_ || tokens[at].has({Word::plank, Word::solid_wood});
    }
  }

  void find() {
    for (std::size_t index = 0; index < groups_.size(); ++index) split_if_no_rectangle(index);
    for (std::size_t index = 1; index < groups_.size(); ++index) {
      if (restates(groups_[index - 1], groups_[index])) groups_[index].use = Use::explained;
    }
    settle(Use::count, &UseFinder::is_marked_count);
    settle(Use::cross_section, &UseFinder::is_cross_section);
    join_bare_numbers();
    for (SizeGroup& group : groups_) {
      if (group.use == Use::unknown && group.sizes.size() > 1)
        group.use = is_about_other_thing(group) ? Use::explained : Use::rectangle;
    }
    settle(Use::thickness, &UseFinder::is_thickness);
    settle(Use::length, &UseFinder::is_length);
    for (SizeGroup& group : groups_) {
      const bool may_count = group.sizes[0].is_whole && group.sizes[0].side == Role::ignored && !group.is_diameter;
      if (group.use != Use::unknown || may_count) continue;
      const bool is_explained =
          tokens_[group.first].depth > 0 ||
          is_near(group, {Word::detail, Word::fasteners, Word::from, Word::edge, Word::trim}, 2, 2);
      group.use = is_explained ? Use::explained : Use::stray;
    }
  }

 private:
  void settle(Use use, bool (UseFinder::*test)(const SizeGroup&) const) {
    for (SizeGroup& group : groups_) {
      if (group.use == Use::unknown && (this->*test)(group)) group.use = use;
    }
  }

  template <class Test>
  bool any_other(const SizeGroup& group, const Test& test) const {
    return std::any_of(groups_.begin(), groups_.end(), [&](const SizeGroup& it) { return &it != &group && test(it); });
  }
  bool has(Use use) const {
    return std::any_of(groups_.begin(), groups_.end(), [use](const SizeGroup& it) { return it.use == use; });
  }

  // Whether such a word stands within reach, with no other number and no end of a clause in between.
  bool is_near(const SizeGroup& group, std::initializer_list<Word> words, int before, int after) const {
    for (const auto& [start, step, reach] : {std::tuple(group.first - 1, -1, before), {group.end, 1, after}}) {
      for (int at = start; std::abs(at - start) < reach; at += step) {
        const Token& token = tokens_[at];
        if (token.has(words)) return true;
        if (token.is(TokenKind::number) || token.kind >= TokenKind::comma) break;
      }
    }
    return false;
  }

  bool is_announced(const SizeGroup& group) const {
    const Token& before = tokens_[group.first - 1];
    return before.is(TokenKind::at) || before.text == "at" || before.text == "to" ||
           group.sizes[0].side == Role::length;
  }

  // "4 x 500mm" among bars is a count and a length, and "2020 x 500mm" is a cross-section and a length.
  void split_if_no_rectangle(std::size_t index) {
    const SizeGroup& group = groups_[index];
    if (group.sizes.size() != 2 || group.sizes[0].side != Role::ignored) return;
    const auto is_section = [](const SizeGroup& it) {
      return it.sizes.size() == 1 ? is_profile_code(it.sizes[0])
                                  : is_lumber_section(it.sizes[0].measure, it.sizes[1].measure);
    };
    const bool of_bars = speaks_of_bars_ || around_.is_among_bars || any_other(group, is_section);
    const auto counts = [&](const Size& count, const Size& other) {
      if (!count.is_whole || count.measure.value > 50 * one_unit) return false;
      const Length length = in_millimetres(other.measure);
      const bool is_board = could_be_thickness(other.measure) && tokens_[group.end].has(Word::sheet_material) &&
                            any_other(group, [](const SizeGroup& it) { return it.sizes.size() > 1; });
      return is_board || is_profile_code(other) ||
             (of_bars && length >= 100 * one_unit && !is_section(group) && length > 8 * count.measure.value &&
              count.measure.value < 20 * one_unit);
    };
    const bool is_profile = of_bars && is_profile_code(group.sizes[0]) && has_unit(group.sizes[1].measure);
    const bool at_start = is_profile || counts(group.sizes[0], group.sizes[1]) ||
                          (of_bars && group.is_spaced_like_a_count && group.sizes[0].is_whole);
    if (!at_start && !counts(group.sizes[1], group.sizes[0])) return;
    split_group(tokens_, groups_, index, at_start);
    groups_[at_start ? index : index + 1].use = is_profile ? Use::cross_section : Use::count;
  }

  // In "48 inches (1.2 m)" the second group gives the first again.
  bool restates(const SizeGroup& before, const SizeGroup& group) const {
    const bool is_beside = group.first <= before.end + 2 &&
                           (tokens_[before.end].is(TokenKind::opening_bracket) ||
                            tokens_[before.end].is(TokenKind::slash) || tokens_[before.end].is(TokenKind::at));
    if (!is_beside || before.sizes.size() != group.sizes.size() || before.use == Use::count) return false;
    if (before.sizes.back().measure.unit == group.sizes.back().measure.unit) return false;
    const bool both_have_units = has_unit(before.sizes.back().measure) && has_unit(group.sizes.back().measure);
    if (both_have_units) return 4 * std::abs(largest_of(before) - largest_of(group)) < largest_of(before);
    // A bare whole number before a length is its count.
    return (before.sizes.size() > 1 || around_.is_size_cell) &&
           is_same_in_other_unit(before.sizes[0].measure, group.sizes[0].measure);
  }

  bool is_marked_count(const SizeGroup& group) const {
    const Size& size = group.sizes[0];
    if (group.sizes.size() > 1 || !size.is_whole || size.side != Role::ignored || group.is_diameter) return false;
    const Token& after = tokens_[group.end];
    if (after.is(TokenKind::times) || after.has({Word::piece, Word::pair}) || after.text == "no") return true;
    const bool has_mark = tokens_[group.first - 1].is(TokenKind::colon) || tokens_[group.first - 1].is(TokenKind::at);
    const Token& before = tokens_[group.first - (has_mark ? 2 : 1)];
    // The sign of "4x 500" belongs to the 4.
    const bool has_own_sign = before.is(TokenKind::times) && !has_mark && !tokens_[group.first - 2].is_whole;
    if (has_own_sign || before.meanings.means(Word::quantity)) return true;
    const bool in_brackets = before.is(TokenKind::opening_bracket) && after.is(TokenKind::closing_bracket);
    return size.measure.value <= largest_unmarked_count &&
           (in_brackets || after.is(TokenKind::at) || (before.has(Word::cut) && !has_mark)) &&
           !(after.is(TokenKind::at) && is_profile_code(size));
  }

  bool has_longer_length(const SizeGroup& group) const {
    return any_other(group, [&](const SizeGroup& it) {
      const bool is_length =
          has_unit(it.sizes[0].measure) || is_announced(it) || it.sizes[0].measure.value >= 10 * one_unit;
      return it.use == Use::unknown && it.sizes.size() == 1 && is_length &&
             !is_near(it, {Word::detail, Word::fasteners}, 2, 2) &&
             (largest_of(it) > largest_of(group) || is_profile_code(group.sizes[0]));
    });
  }

  bool is_cross_section(const SizeGroup& group) const {
    const std::vector<Size>& sizes = group.sizes;
    const bool names_bar = around_.heads_bars || is_near(group, {Word::bar}, 2, 3);
    if (sizes.size() == 1 && is_profile_code(sizes[0]))
      return speaks_of_bars_ || has_longer_length(group) ||
             (around_.names_material && sentence_.end - sentence_.first <= 3);
    if (largest_of(group) > widest_bar || sizes.size() > 3 || is_near(group, {Word::detail}, 1, 1)) return false;
    if (sizes.size() == 1) {
      const bool is_thin = could_be_thickness(sizes[0].measure) || group.is_diameter;
      return is_thin && names_bar && (has_longer_length(group) || around_.names_material || group.is_diameter);
    }
    const bool is_lumber = sizes.size() == 2 && is_lumber_section(sizes[0].measure, sizes[1].measure);
    const auto has_announced_length = [&](const SizeGroup& it) {
      return it.sizes.size() == 1 && it.use == Use::unknown && is_announced(it);
    };
    if (has_longer_length(group) &&
        (is_lumber || speaks_of_bars_ || speaks_of_wood_ || any_other(group, has_announced_length)))
      return true;
    // A student's "2x4" is a rectangle. Only words or a second size make timber of it.
    if (is_lumber && !has_unit(sizes[1].measure) && !is_near(group, {Word::a_sheet, Word::sheet_material}, 2, 2)) {
      return tokens_[group.end].text == "s" || speaks_of_bars_ || speaks_of_wood_ || around_.names_material ||
             words_ > most_words_beside_bare_numbers || any_other(group, [&](const SizeGroup& it) {
               return it.sizes.size() > 1 && has_unit(it.sizes.back().measure);
             });
    }
    // The third size of a tube is its wall, and that of a batten is its length.
    const auto [least, most] =
        std::minmax({sizes[0].measure.value, sizes[1].measure.value, sizes.back().measure.value});
    const bool has_no_length =
        sizes.size() == 2
            ? most <= 10 * least
            : least == sizes[2].measure.value && most <= 4 * std::min(sizes[0].measure.value, sizes[1].measure.value);
    return (names_bar || (speaks_of_bars_ && around_.names_material)) && has_no_length;
  }

  // "side, 720, 560, 2" and "100 20" have no times sign.
  void join_bare_numbers() {
    const auto has_sides = [](const SizeGroup& it) { return it.sizes.size() > 1 || it.use == Use::cross_section; };
    if (words_ > most_words_beside_bare_numbers || speaks_of_bars_ || around_.is_among_bars || around_.names_material ||
        std::any_of(groups_.begin(), groups_.end(), has_sides))
      return;
    for (std::size_t index = 1; index < groups_.size(); ++index) {
      SizeGroup& before = groups_[index - 1];
      const SizeGroup& group = groups_[index];
      const std::string_view between = tokens_.text(before.end, group.first);
      const bool is_beside = between.empty() || between == "," || between == ";" || between == "/" || between == "|";
      // In `4 22"` only the second number is a size.
      const bool is_count_and_length = before.sizes.size() == 1 && before.sizes[0].is_whole &&
                                       has_unit(group.sizes[0].measure) &&
                                       before.sizes[0].measure.value <= 20 * one_unit;
      if (!is_beside || is_count_and_length || before.use != Use::unknown || group.use != Use::unknown ||
          tokens_[group.first].depth > 0 || group.sizes[0].side != Role::ignored)
        continue;
      before.sizes.push_back(group.sizes[0]);
      before.end = group.end;
      before.lacks_times_signs = before.sets_number_apart = true;
      groups_.erase(groups_.begin() + static_cast<int>(index--));
    }
  }

  // A line about a part may also give the size of a notch in it, or of the sheet that it is cut from.
  bool is_about_other_thing(const SizeGroup& group) const {
    if (has(Use::rectangle) && is_near(group, {Word::detail, Word::fasteners, Word::finished}, 3, 2)) return true;
    const auto is_sheet = [&](const SizeGroup& it) {
      const Measure& one = it.sizes[0].measure;
      const Measure& other = it.sizes[1].measure;
      return is_common_sheet(one, other) || (is_near(it, {Word::a_sheet, Word::sheet_material}, 2, 2) &&
                                             (is_sheet_in_feet(one, other) || is_near(it, {Word::from}, 4, 0)));
    };
    return is_sheet(group) && is_near(group, {Word::from, Word::a_sheet, Word::sheet_material}, 4, 2) &&
           any_other(group, [&](const SizeGroup& it) { return it.sizes.size() > 1 && !is_sheet(it); });
  }

  bool is_thickness(const SizeGroup& group) const {
    const Size& size = group.sizes[0];
    if (group.sizes.size() > 1 || group.is_diameter || (size.side != Role::ignored && size.side != Role::thickness))
      return false;
    // Much of Europe writes "MDF 18".
    const bool is_called_so =
        size.side == Role::thickness || tokens_[group.first - 1].has({Word::sheet_material, Word::solid_wood});
    if (!has_unit(size.measure))
      return is_called_so && (is_common_thickness(size.measure.value) || size.side == Role::thickness);
    if (!could_be_thickness(size.measure) ||
        is_near(group, {Word::detail, Word::fasteners, Word::edge, Word::trim}, 1, 2))
      return false;
    if (size.side == Role::thickness || is_near(group, {Word::thickness}, 3, 2)) return true;
    if (has(Use::cross_section) && !has(Use::rectangle))
      return tokens_[group.end].has(Word::sheet_material) && size.measure.value > 0 &&
             in_millimetres(size.measure) <= 25 * one_unit;
    if (is_near(group, {Word::sheet_material, Word::solid_wood, Word::a_sheet, Word::plank, Word::material}, 3, 4))
      return true;
    if (!has(Use::rectangle) && (has(Use::count) || around_.is_size_cell || around_.is_among_bars)) return false;
    // Among many words, a small length is more likely a gap or a groove.
    TokenRange clause{group.first, group.end};
    while (tokens_[clause.first - 1].kind < TokenKind::colon) --clause.first;
    while (tokens_[clause.end].kind < TokenKind::colon) ++clause.end;
    return clause.end - clause.first <= most_words_beside_bare_numbers &&
           !is_near(group, {Word::detail, Word::connective}, 0, 1);
  }

  // In "a 100 mm bar for joining the 200 mm bars", the second length only describes the first part.
  bool continues_length(const SizeGroup& group) const {
    const SizeGroup* before = &group == groups_.data() ? nullptr : &group - 1;
    if (tokens_[group.first].depth > 0)
      return has(Use::length) ||
             !(has(Use::count) || has(Use::cross_section) || speaks_of_bars_ || around_.is_among_bars);
    if (before == nullptr || before->use != Use::length || before->end == group.first) return false;
    for (int at = before->end; at < group.first; ++at) {
      if (tokens_[at].is_mark() || tokens_[at].has(Word::conjunction) || tokens_[at].meanings.number > 0) return false;
    }
    return true;
  }

  bool is_length(const SizeGroup& group) const {
    const Size& size = group.sizes[0];
    const bool follows_section =
        &group != groups_.data() && (&group)[-1].use == Use::cross_section && is_announced(group);
    if ((has(Use::rectangle) && !follows_section) || (around_.names_material && !has(Use::count))) return false;
    if (is_near(group, {Word::detail, Word::fasteners, Word::kerf}, 2, 3)) return false;
    if (continues_length(group)) return false;
    const auto is_called_length = [](const SizeGroup& it) {
      return it.use == Use::unknown && it.sizes.size() == 1 && it.sizes[0].side == Role::length;
    };
    if (size.side != Role::length && is_near(group, {Word::round}, 0, 2) && any_other(group, is_called_length))
      return false;
    if (has_unit(size.measure) || size.side != Role::ignored || group.is_diameter || around_.is_size_cell) return true;
    if (words_ > most_words_beside_bare_numbers || tokens_[group.first].depth > 0) return false;
    const bool is_only_number = groups_.size() == 1;
    if (is_only_number && sentence_.end - sentence_.first == 1) return tokens_.size() == 1;
    // A bare number is a length only beside a count or a cross-section, and it is the largest there.
    const bool has_rival = any_other(group, [&](const SizeGroup& it) {
      return it.use == Use::unknown && (has_unit(it.sizes[0].measure) ||
                                        (size.measure.value <= 50 * one_unit && largest_of(it) > largest_of(group)));
    });
    const bool has_context =
        has(Use::count) || has(Use::cross_section) || (!is_only_number && (speaks_of_bars_ || around_.is_among_bars));
    return has_context && !has_rival &&
           (is_announced(group) || (size.measure.value >= 10 * one_unit && group.first > sentence_.first) ||
            size.measure.value > largest_unmarked_count);
  }

  const Tokens& tokens_;
  const TokenRange sentence_;
  const Surroundings& around_;
  std::vector<SizeGroup>& groups_;
  const int words_;
  bool speaks_of_bars_ = false;
  bool speaks_of_wood_ = false;
};

}  // namespace

void find_uses(const Tokens& tokens, TokenRange sentence, const Surroundings& around, std::vector<SizeGroup>& groups) {
  if (!groups.empty()) UseFinder(tokens, sentence, around, groups).find();
}

int count_words(const Tokens& tokens, TokenRange range) {
  int words = 0;
  for (int at = range.first; at < range.end; ++at)
    words += tokens[at].is(TokenKind::word) && tokens[at].depth == 0 ? 1 : 0;
  return words;
}

}  // namespace lowline::reader
