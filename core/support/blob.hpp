#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace lowline {

// Bytes of any length, such as a file. They never change, so copies share them.
class Blob {
 public:
  Blob() = default;
  explicit Blob(std::string bytes) : bytes_(std::make_shared<const std::string>(std::move(bytes))) {}

  std::string_view bytes() const { return bytes_ ? *bytes_ : std::string_view(); }
  std::string text() const { return std::string(bytes()); }
  bool operator==(const Blob& other) const { return bytes_ == other.bytes_ || bytes() == other.bytes(); }

 private:
  std::shared_ptr<const std::string> bytes_;
};

}  // namespace lowline
