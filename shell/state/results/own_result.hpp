#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/formats/class_result.hpp"
#include "shell/state/platform.hpp"

namespace lowline {

// What the student in this tab has answered and packed. It outlasts a reload.
class OwnResult {
 public:
  explicit OwnResult(Platform& platform) : platform_(platform) {}

  void read();
  const ClassResult& result() const { return result_; }
  bool is_empty() const { return result_.responses.empty() && result_.piles.empty(); }

  // Throws InputError.
  void set_name(const std::string& name);

  std::optional<std::int64_t> response_to(std::uint32_t question) const;
  // Once its answer has been shown, a question takes no more responses.
  bool is_closed(std::uint32_t question) const;
  void close(std::uint32_t question);
  void respond(std::uint32_t question, std::int64_t value);

  // A finished puzzle. The lowest is kept.
  void note_pile(const Job& job, const Sheet& strip);

 private:
  void keep();

  Platform& platform_;
  ClassResult result_;
  // The keys of the closed questions, each between two spaces.
  std::string closed_ = " ";
};

}  // namespace lowline
