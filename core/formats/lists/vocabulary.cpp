#include "core/formats/lists/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary_table.hpp"

namespace lowline {

namespace {

// The longest phrase in the vocabulary.
constexpr int most_words_in_a_term = 3;
constexpr std::size_t most_bytes_looked_at = 400;

std::uint64_t bit_of(Word meaning) { return std::uint64_t{1} << static_cast<unsigned>(meaning); }

bool is_east_asian(std::string_view word) { return static_cast<unsigned char>(word.front()) >= 0xE3; }

struct Term {
  std::string_view text;
  Word meaning;
};

// Terms that count anywhere in a text, inside words too.
class InnerTerms {
 public:
  void add(const Term& term) { by_start_[start_of(term.text)].push_back(term); }

  std::uint64_t found_in(std::string_view words) const {
    std::uint64_t found = 0;
    for (; words.size() >= bytes_of_a_start; words.remove_prefix(1)) {
      for (const Term& term : by_start_[start_of(words)])
        found |= words.starts_with(term.text) ? bit_of(term.meaning) : 0;
    }
    return found;
  }

 private:
  // No such term is shorter.
  static constexpr std::size_t bytes_of_a_start = 3;
  static std::uint8_t start_of(std::string_view text) { return text[0] + 7 * text[1] + 31 * text[2]; }

  std::array<std::vector<Term>, 256> by_start_;
};

struct Index {
  // `of_any` is what a term means among other words, and `of_all` what it means alone. The start of a phrase is here
  // too, without a meaning, so that a search can end at the first words that lead nowhere.
  std::unordered_map<std::string_view, Meanings> terms;
  InnerTerms inner_terms;
  // By meaning: the terms that are distinctive enough to count at the end of a compound, each with a space after it.
  std::array<std::vector<std::string>, vocabulary.size()> endings;

  void add(std::string_view term, Word meaning) {
    const bool only_alone = term.starts_with('=');
    const bool stem = term.starts_with('*');
    term.remove_prefix(only_alone || stem ? 1 : 0);
    terms[term].of_all |= bit_of(meaning);
    for (std::size_t end = term.find(' '); end != std::string_view::npos; end = term.find(' ', end + 1))
      terms.try_emplace(term.substr(0, end));
    if (only_alone) return;
    terms[term].of_any |= bit_of(meaning);
    const bool distinctive = term.size() >= 5 || term == "hohe" || term == "qty" || term == "name";
    if (distinctive && !stem) endings.at(static_cast<int>(meaning)).push_back(std::string(term) + " ");
    if (stem || is_east_asian(term)) inner_terms.add({term, meaning});
  }
};

const Index& the_index() {
  static const Index index = [] {
    Index made;
    for (const VocabularyEntry& entry : vocabulary) {
      for (const std::string_view term : split_at(entry.words, "|")) made.add(term, entry.meaning);
    }
    return made;
  }();
  return index;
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

bool Meanings::mentions_any(std::initializer_list<Word> meanings) const {
  return std::any_of(meanings.begin(), meanings.end(), [&](Word meaning) { return mentions(meaning); });
}

Meanings meanings_of(std::string_view words) {
  const Index& index = the_index();
  Meanings found{index.inner_terms.found_in(words)};
  for (std::size_t start = 1; start < words.size(); start = words.find(' ', start) + 1) {
    std::size_t end = start;
    for (int length = 1; length <= most_words_in_a_term && end + 1 < words.size(); ++length) {
      end = words.find(' ', end + 1);
      const auto term = index.terms.find(words.substr(start, end - start));
      if (term == index.terms.end()) break;
      found.of_any |= term->second.of_any;
      if (start == 1 && end + 1 == words.size()) found.of_all = term->second.of_all;
    }
  }
  found.of_any |= found.of_all;
  return found;
}

Meanings meanings_in(std::string_view text) {
  return text.empty() ? Meanings{} : meanings_of(words_of(folded(text.substr(0, most_bytes_looked_at))));
}

bool mentions(std::string_view words, Word meaning) { return meanings_of(words).mentions(meaning); }

bool means(std::string_view words, Word meaning) { return meanings_of(words).means(meaning); }

bool cell_means(std::string_view cell, Word meaning) { return meanings_in(cell).means(meaning); }

int number_named(std::string_view word) {
  const std::string padded = "|" + folded(word) + "|";
  for (std::size_t index = 0; index < number_words.size(); ++index) {
    if (number_words[index].find(padded) != std::string_view::npos) return static_cast<int>(index) + 1;
  }
  return 0;
}

bool ends_a_word(std::string_view words, Word meaning) {
  const auto& endings = the_index().endings[static_cast<int>(meaning)];
  return std::any_of(endings.begin(), endings.end(),
                     [&](const std::string& ending) { return words.find(ending) != std::string_view::npos; });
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
