#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/lists/measure.hpp"
#include "core/model/input_error.hpp"

// Numbers that are typed into a field. They follow the browser's language, whichever list the job came from.
namespace lowline {

// An entry with two plausible meanings. Its message is the question.
class AmbiguousEntry : public InputError {
 public:
  struct Meaning {
    // These stand on its button.
    std::string words;
    // The entry, written so that it can mean only this.
    std::string text;
    // The unit that the job is to get first, if any.
    Unit unit = Unit::none;
  };

  AmbiguousEntry(const std::string& question, std::vector<Meaning> its_meanings)
      : InputError(question), meanings(std::move(its_meanings)) {}

  std::vector<Meaning> meanings;
};

// What a length measures, which decides the values that are plausible.
enum class Measured : std::uint8_t { size, cut };

// These throw InputError or AmbiguousEntry, with a message that starts with `place`. `mark` is the language's decimal
// mark.

// An empty field is 0. A user who writes a unit gives the job one, and one who writes 3/4 is shown fractions from then
// on.
Length take_length(JobSpec& job, const std::string& text, Measured measured, DecimalMark mark,
                   const std::string& place);
// A currency may stand before or after it.
Money typed_price(const std::string& text, DecimalMark mark, const std::string& place);
// A student's answer, in millionths.
std::int64_t typed_answer(const std::string& text, DecimalMark mark);

// It may have the language's separator between its thousands.
std::int64_t typed_whole(const std::string& text, std::int64_t least, std::int64_t most, DecimalMark mark,
                         const std::string& place);

// A number that was written with a decimal point, as it would be typed.
std::string with_mark(std::string number, DecimalMark mark);
// How the job's lengths are shown in this language. Fractions of an inch are the same in all.
Notation notation_for(const JobSpec& job, DecimalMark mark);

}  // namespace lowline
