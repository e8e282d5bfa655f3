#pragma once

#include <cstdint>
#include <string>

#include "core/formats/lists/list_option_fields.hpp"
#include "core/formats/lists/read_list.hpp"
#include "core/support/blob.hpp"

namespace lowline {

// A list as it came, with the user's answers about it. Its reading can be worked out from these at any time.
struct ListSource {
  Blob bytes;
  std::string name;
  ListOptions options;
  // A checksum of the parts that it gave, which shows whether the user has edited them since.
  std::uint32_t parts_as_read = 0;
  // For a list that was added to the table: how many rows were there before it.
  int rows_before = 0;

  bool operator==(const ListSource&) const = default;
};

struct ReadList {
  ListSource source;
  // The parts of a long list have moved on into the job. A short one keeps them, to tell the user's edits by.
  ListReading reading;
  std::string understood;
  // It belongs to the open job, so a correction changes that job and makes no other.
  bool is_of_job = false;
};

}  // namespace lowline
