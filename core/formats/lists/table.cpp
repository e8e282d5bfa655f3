#include "core/formats/lists/table.hpp"

#include <string>
#include <vector>

#include "core/model/input_error.hpp"
#include "core/model/job.hpp"

namespace lowline {

void Notes::add(std::string note) {
  constexpr std::size_t most_notes = 1'000;
  if (notes_.size() < most_notes) {
    notes_.push_back(std::move(note));
  } else {
    ++more_;
  }
}

void Notes::add_once(const std::string& kind, std::string note) {
  // Doubts come before the rows left out, and are never cut off.
  if (kinds_.insert(kind).second) notes_.insert(notes_.begin() + static_cast<int>(kinds_.size() - 1), std::move(note));
}

std::vector<std::string> Notes::take() {
  if (more_ > 0) notes_.push_back("and " + count_text(more_, "more note"));
  return std::move(notes_);
}

void add_record(Table& table, Record record) {
  if (table.records.size() >= max_pieces) {
    throw InputError("line " + std::to_string(record.line) + ": the list is over the limit of " +
                     std::to_string(max_pieces) + " rows");
  }
  table.records.push_back(std::move(record));
}

}  // namespace lowline
