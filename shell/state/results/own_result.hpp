#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/formats/class_result.hpp"
#include "shell/state/platform.hpp"

namespace lowline {

// What a student has answered and packed. All tabs share it, since each scanned link may open another. It is forgotten
// after some hours, when the next class may have the computer.
class OwnResult {
 public:
  explicit OwnResult(Platform& platform) : platform_(platform) {}

  void read();
  // For the next student at the same computer.
  void forget();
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
  // What the browser had when this tab last looked.
  std::string kept_;
};

}  // namespace lowline
