#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/document_fields.hpp"

// A lesson is a string of states of the page, each with a few words. It travels as a link or a file of format 2.
namespace lowline {

inline constexpr int max_slides = 100;
inline constexpr int max_puzzle_pieces = 30;
inline constexpr int max_choices = 6;

// What a slide shows of its document. The values are stored in links.
enum class Scene : std::uint8_t { layout, population, origin, placing, charts, family, pack, compare, your_turn };
inline constexpr std::array<std::string_view, 9> scene_names{"layout", "population", "origin",  "placing",  "charts",
                                                             "family", "pack",       "compare", "your turn"};

struct Slide {
  // With a generation it needs no layout, since the seed gives that again. Its view, if it has one, says more than
  // the scene, the rank, the moment and the methods, and then counts in their place.
  Document document = blank<Document>();
  Scene scene = Scene::layout;
  // The individual in hand, and the moment of its placing.
  int rank = 0;
  int moment = 0;
  std::string text;
  std::string question;
  std::string answer;
  // In Compare: the methods that are ticked, as a bit for each Variant. With none, the usual ones are.
  int methods = 0;
  // What students may answer the question with: one of these, or a number.
  std::vector<std::string> choices;
  bool asks_for_number = false;

  bool takes_answers() const { return !choices.empty() || asks_for_number; }

  bool operator==(const Slide&) const = default;
};

struct Lesson {
  std::string title;
  std::vector<Slide> slides;

  bool operator==(const Lesson&) const = default;
};

// clang-format off
template <>
inline constexpr auto fields_of<Slide> = list_fields(
    field(&Slide::document, {.tag = 1, .name = "document"}),
    field(&Slide::scene, {.tag = 2, .name = "view", .choices = scene_names}),
    field(&Slide::rank, {.tag = 3, .name = "rank"}),
    field(&Slide::moment, {.tag = 4, .name = "moment"}),
    field(&Slide::text, {.tag = 5, .name = "text"}),
    field(&Slide::question, {.tag = 6, .name = "question"}),
    field(&Slide::answer, {.tag = 7, .name = "answer"}),
    field(&Slide::methods, {.tag = 8, .name = "methods"}),
    field(&Slide::choices, {.tag = 9, .name = "choice", .most = max_choices, .skippable = true}),
    field(&Slide::asks_for_number, {.tag = 10, .name = "number", .skippable = true}));

template <>
inline constexpr auto fields_of<Lesson> = list_fields(
    field(&Lesson::title, {.tag = 1, .name = "title"}),
    field(&Lesson::slides, {.tag = 2, .name = "slide", .most = max_slides}));
// clang-format on

View view_of(const Slide& slide);

// These throw InputError. A lesson that is still being made may have no slides.
void check_lesson(const Lesson& lesson);
// Whether a student can pack it by hand.
void check_puzzle(const Job& job);

}  // namespace lowline
