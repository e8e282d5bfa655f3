#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// The pieces that a link is made of.
namespace lowline {

class ByteWriter {
 public:
  // Seven bits a byte, lowest first; the top bit says that more follow. Never negative.
  void number(std::int64_t value);
  void text(std::string_view text);
  // Writes the bytes without their count.
  void raw(std::string_view bytes) { bytes_ += bytes; }
  const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

// Throws InputError where the bytes end early or a value is out of range.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  std::int64_t number(std::int64_t most);
  int small_number(int most) { return static_cast<int>(number(most)); }
  // The length of a list. Each entry takes a byte at least, so a false one is refused before memory is spent.
  int count(int most);
  std::string text(int most_bytes);
  std::string_view raw(std::size_t size);
  bool at_end() const { return rest_.empty(); }

 private:
  std::string_view rest_;
};

// The CRC-32 of zip and PNG.
std::uint32_t crc32(std::string_view bytes);
// RFC 4648's alphabet for URLs, without padding.
std::string to_base64url(std::string_view bytes);
std::optional<std::string> from_base64url(std::string_view text);

}  // namespace lowline
