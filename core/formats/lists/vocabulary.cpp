#include "core/formats/lists/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary_table.hpp"

namespace lowline {

namespace {

struct Term {
  // With a space at each end, unless it may stand inside other text.
  std::string pattern;
  std::string whole;
  bool only_alone = false;
};

bool is_east_asian(std::string_view word) { return static_cast<unsigned char>(word.front()) >= 0xE3; }

const std::vector<Term>& terms_of(Word meaning) {
  static const auto table = [] {
    std::array<std::vector<Term>, vocabulary.size()> terms;
    for (const VocabularyEntry& entry : vocabulary) {
      for (std::string_view rest = entry.words; !rest.empty();) {
        std::string_view word = rest.substr(0, rest.find('|'));
        rest.remove_prefix(std::min(rest.size(), word.size() + 1));
        const bool only_alone = word.starts_with('=');
        word.remove_prefix(only_alone ? 1 : 0);
        const std::string whole = " " + std::string(word) + " ";
        terms[static_cast<int>(entry.meaning)].push_back(
            {is_east_asian(word) ? std::string(word) : whole, whole, only_alone});
      }
    }
    return terms;
  }();
  return table[static_cast<int>(meaning)];
}

}  // namespace

std::string words_of(std::string_view folded_text) {
  std::string words = " ";
  for (const char letter : folded_text) {
    const bool part_of_word = is_letter(letter) || is_digit(letter);
    const bool changes_kind = words.back() != ' ' && is_digit(letter) != is_digit(words.back());
    if (words.back() != ' ' && (!part_of_word || changes_kind)) words += ' ';
    if (part_of_word) words += letter;
  }
  return words.back() == ' ' ? words : words + " ";
}

bool mentions(std::string_view words, Word meaning) {
  const std::vector<Term>& terms = terms_of(meaning);
  return std::any_of(terms.begin(), terms.end(), [&](const Term& term) {
    return term.only_alone ? words == term.whole : words.find(term.pattern) != std::string_view::npos;
  });
}

bool means(std::string_view words, Word meaning) {
  const std::vector<Term>& terms = terms_of(meaning);
  return std::any_of(terms.begin(), terms.end(), [&](const Term& term) { return words == term.whole; });
}

bool cell_means(std::string_view cell, Word meaning) {
  return cell.size() < 60 && means(words_of(folded(cell)), meaning);
}

bool ends_a_word(std::string_view words, Word meaning) {
  const std::vector<Term>& terms = terms_of(meaning);
  return std::any_of(terms.begin(), terms.end(), [&](const Term& term) {
    const bool distinctive =
        term.whole.size() >= 7 || term.whole == " hohe " || term.whole == " qty " || term.whole == " name ";
    return distinctive && !term.only_alone &&
           words.find(std::string_view(term.whole).substr(1)) != std::string_view::npos;
  });
}

int count_foreign_headings(std::string_view folded_text) {
  const std::string words = words_of(folded_text);
  int count = 0;
  for (const Word meaning : {Word::length, Word::width, Word::height, Word::thickness, Word::quantity}) {
    count += mentions(words, meaning) ? 1 : 0;
  }
  return count;
}

}  // namespace lowline
