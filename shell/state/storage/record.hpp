#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/blob.hpp"
#include "core/support/fields.hpp"

namespace lowline {

// One document in the browser's database. docs/formats.md lists the keys.
struct StoredRecord {
  std::string key;
  // Names this version of it. Writing a record without one deletes it.
  std::string revision;
  // Heads can be read without their bodies, so a list of many documents loads quickly.
  Blob head;
  Blob body;

  bool operator==(const StoredRecord&) const = default;
};

// The database takes it unless it has a version of that record which the writer did not know of.
struct RecordWrite {
  StoredRecord record;
  // The revisions that it follows on from. There are several while earlier writes are not yet confirmed.
  std::vector<std::string> bases;
  // For small things of which only the latest matters. It is taken whatever is there.
  bool overwrites = false;

  bool operator==(const RecordWrite&) const = default;
};

inline constexpr int max_records = 1'000'000;

// clang-format off
template <>
inline constexpr auto fields_of<StoredRecord> = list_fields(
    field(&StoredRecord::key, {.tag = 1, .name = "key"}),
    field(&StoredRecord::revision, {.tag = 2, .name = "revision"}),
    field(&StoredRecord::head, {.tag = 3, .name = "head"}),
    field(&StoredRecord::body, {.tag = 4, .name = "body"}));

template <>
inline constexpr auto fields_of<RecordWrite> = list_fields(
    field(&RecordWrite::record, {.tag = 1, .name = "record"}),
    field(&RecordWrite::bases, {.tag = 2, .name = "revision", .most = max_records}),
    field(&RecordWrite::overwrites, {.tag = 3, .name = "overwrites"}));
// clang-format on

// Sixteen hexadecimal digits that tell these bytes from others: the 64-bit FNV-1a hash.
inline std::string fingerprint(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  std::string digits(16, '0');
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, hash >>= 4U)
    *digit = "0123456789abcdef"[hash & 15U];
  return digits;
}

}  // namespace lowline
