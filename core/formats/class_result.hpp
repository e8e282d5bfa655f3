#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/lesson.hpp"

namespace lowline {

// What a student sends back. It names its questions and puzzles by checksums, which keeps its code short.

inline constexpr int max_name_bytes = 100;

struct Response {
  std::uint32_t question = 0;
  // The index of a choice, or a number in millionths.
  std::int64_t value = 0;

  bool operator==(const Response&) const = default;
};

struct Pile {
  std::uint32_t puzzle = 0;
  std::vector<Placement> placements;

  bool operator==(const Pile&) const = default;
};

struct ClassResult {
  std::string name;
  // Drawn at random for each browser, so that two students of one name are two results.
  std::uint32_t sender = 0;
  // It rises with each change, so that a later code replaces an earlier one.
  int revision = 0;
  std::vector<Response> responses;
  std::vector<Pile> piles;

  bool operator==(const ClassResult&) const = default;
};

// clang-format off
template <>
inline constexpr auto fields_of<Response> = list_fields(
    field(&Response::question, {.tag = 1, .name = "question", .most = 0xFFFFFFFF}),
    field(&Response::value, {.tag = 2, .name = "answer", .most = max_price}));

template <>
inline constexpr auto fields_of<Pile> = list_fields(
    field(&Pile::puzzle, {.tag = 1, .name = "puzzle", .most = 0xFFFFFFFF}),
    field(&Pile::placements, {.tag = 2, .name = "piece", .most = max_puzzle_pieces}));

template <>
inline constexpr auto fields_of<ClassResult> = list_fields(
    field(&ClassResult::name, {.tag = 1, .name = "name"}),
    field(&ClassResult::sender, {.tag = 2, .name = "sender", .most = 0xFFFFFFFF}),
    field(&ClassResult::revision, {.tag = 3, .name = "revision"}),
    field(&ClassResult::responses, {.tag = 4, .name = "answer", .most = 10 * max_slides}),
    field(&ClassResult::piles, {.tag = 5, .name = "layout", .most = max_slides}));
// clang-format on

// An answer counts only for the very words that were asked.
std::uint32_t question_key(const Lesson& lesson, int slide);
std::uint32_t puzzle_key(const Job& job);

// Both the code and the fragment of its link: "result=v2." and the result with its checksum, in base64url.
// link.cpp has these two.
std::string result_code(const ClassResult& result);
// Takes what follows "result=". Throws InputError.
ClassResult open_result(std::string_view fragment);

inline constexpr std::string_view result_mark = "result=";
bool holds_results(std::string_view text);

struct FoundResults {
  std::vector<ClassResult> results;
  // A sentence for each code that cannot be read, with where it stands.
  std::vector<std::string> damaged;
};

// In any text, such as a chat or a pile of mails.
FoundResults find_results(std::string_view text);

}  // namespace lowline
