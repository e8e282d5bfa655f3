#include "shell/ui/control_name.hpp"

#include <utility>

namespace lowline::ui {

ControlName::ControlName(const char* fixed) : id(fixed), words(fixed) {}

ControlName::ControlName(std::string its_id, std::string its_words)
    : id(std::move(its_id)), words(std::move(its_words)) {}

ControlName numbered(const std::string& before, int number, const char* after) {
  const std::string words = before + " " + std::to_string(number) + after;
  return {words, words};
}

}  // namespace lowline::ui
