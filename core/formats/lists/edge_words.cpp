#include "core/formats/lists/edge_words.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/vocabulary.hpp"

namespace lowline {

namespace {

constexpr std::size_t longest_edge_text = 200;
constexpr int highest_number = 9;

// By EdgeWord, folded.
constexpr std::array<std::string_view, 12> words_by_meaning{
    "|edge|edges|edging|edged|edgeband|edgebanding|band|bands|banding|banded|eb|tape|lipping|kante|kanten|umleimer|"
    "bekantung|kantenband|chant|chants|canto|cantos|bordo|bordi|borda|bordas|fita|okleina|obrzeze|krawedz|hrana|"
    "кромка|кромки|крайка|封边|エッジ|",
    "|l|length|len|long|longs|lange|laenge|langs|lang|longueur|largo|largos|lunghezza|lungo|c|comprimento|lengte|"
    "dlugosc|dl|длина|длине|д|довжина|",
    "|w|width|wid|s|short|shorts|b|breite|quer|kurz|largeur|court|courts|a|ancho|anchos|corto|cortos|larghezza|largura|"
    "breedte|szerokosc|szer|ширина|ширине|ш|",
    "|left|links|gauche|izquierda|izquierdo|sinistra|esquerda|lewa|слева|лево|",
    "|right|rechts|droite|droit|derecha|derecho|destra|direita|prawa|справа|право|",
    "|bottom|unten|bas|abajo|inferior|sotto|onder|dol|снизу|низ|",
    "|top|oben|haut|arriba|superior|sopra|boven|gora|сверху|верх|",
    "|front|vorne|vorn|avant|frente|frontal|davanti|voor|przod|",
    "|back|rear|hinten|arriere|atras|dietro|achter|tyl|",
    "|all|round|around|alle|rundum|umlaufend|tous|todos|tutti|все|",
    "|material|name|type|colour|color|decor|dekor|code|материал|",
    "|side|sides|and|only|on|of|the|x|und|seite|seiten|et|cote|cotes|de|y|lado|lados|по|"};

EdgeWord edge_word_of(const std::string& word) {
  static const auto by_word = [] {
    std::unordered_map<std::string_view, EdgeWord> meanings;
    for (std::size_t meaning = 0; meaning < words_by_meaning.size(); ++meaning) {
      for (const std::string_view name : split_at(words_by_meaning[meaning], "|"))
        meanings.try_emplace(name, static_cast<EdgeWord>(meaning));
    }
    return meanings;
  }();
  const auto found = by_word.find(word);
  return found == by_word.end() ? EdgeWord::other : found->second;
}

// Runs of letters and of digits.
std::vector<std::string> runs_of(std::string_view text) {
  std::string parted;
  for (const char letter : text.substr(0, longest_edge_text)) {
    if (!parted.empty() && parted.back() >= 'a' && parted.back() <= 'z' && letter >= 'A' && letter <= 'Z')
      parted += ' ';
    parted += letter;
  }
  std::vector<std::string> runs(1);
  for (const char letter : folded(parted)) {
    const bool counts = is_letter(letter) || is_digit(letter);
    if (!runs.back().empty() && (!counts || is_digit(letter) != is_digit(runs.back().back()))) runs.emplace_back();
    if (counts) runs.back() += letter;
  }
  std::erase(runs, "");
  return runs;
}

int small_number(const std::string& run) {
  if (is_digit(run[0])) return run.size() == 1 ? run[0] - '0' : highest_number;
  if (run == "both") return 2;
  return number_named(run) > 0 ? number_named(run) : -1;
}

}  // namespace

std::vector<EdgeTerm> edge_terms(std::string_view text) {
  std::vector<EdgeTerm> terms;
  const std::vector<std::string> runs = runs_of(text);
  // "2L 1W" starts with a number, and "L1 W2" does not. A number then belongs to the word on that side.
  const bool counts_first = !runs.empty() && small_number(runs.front()) >= 0;
  int waiting = -1;
  for (const std::string& run : runs) {
    const int number = small_number(run);
    const bool is_letters_of_edges =
        run.size() > 1 && run.size() <= 4 && run.find_first_not_of("lws") == std::string::npos;
    if (number >= 0 && !counts_first && !terms.empty() && terms.back().number_after < 0) {
      terms.back().number_after = number;
    } else if (number >= 0) {
      if (waiting >= 0) terms.push_back({EdgeWord::other});
      waiting = number;
    } else if (is_letters_of_edges) {
      for (const char letter : run) terms.push_back({letter == 'l' ? EdgeWord::length : EdgeWord::width});
    } else if (edge_word_of(run) != EdgeWord::filler) {
      terms.push_back({edge_word_of(run), waiting});
      waiting = -1;
    }
  }
  if (waiting >= 0) terms.push_back({EdgeWord::edge, waiting});
  return terms;
}

bool speaks_of_edges(std::string_view text) {
  const std::vector<std::string> runs = runs_of(text);
  return std::any_of(runs.begin(), runs.end(),
                     [](const std::string& run) { return edge_word_of(run) == EdgeWord::edge; });
}

bool speaks_of_shape(std::string_view text) {
  constexpr std::string_view words = "|long|longs|short|shorts|s|lang|kurz|court|courts|corto|cortos|lungo|";
  const std::vector<std::string> runs = runs_of(text);
  return std::any_of(runs.begin(), runs.end(),
                     [&](const std::string& run) { return words.find("|" + run + "|") != std::string_view::npos; });
}

std::optional<Edge> edge_named_in(std::string_view heading) {
  for (const EdgeTerm& term : edge_terms(heading)) {
    if (term.word >= EdgeWord::left && term.word <= EdgeWord::top)
      return all_edges[static_cast<int>(term.word) - static_cast<int>(EdgeWord::left)];
  }
  return std::nullopt;
}

}  // namespace lowline
