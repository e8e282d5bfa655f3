#include "shell/state/results/own_result.hpp"

#include <algorithm>
#include <vector>

#include "core/formats/links/bytes.hpp"

namespace lowline {
namespace {

const char* const result_entry = "result";
const char* const closed_entry = "closed questions";

}  // namespace

void OwnResult::read() {
  const std::vector<ClassResult> kept = find_results(platform_.kept_text(Shelf::tab, result_entry)).results;
  if (!kept.empty()) result_ = kept.front();
  closed_ += platform_.kept_text(Shelf::tab, closed_entry);
}

void OwnResult::keep() {
  if (result_.revision++ == 0) result_.sender = crc32(platform_.new_id());
  platform_.keep_text(Shelf::tab, result_entry, result_code(result_));
}

void OwnResult::set_name(const std::string& name) {
  if (name.size() > max_name_bytes) throw InputError("the name is longer than " + count_text(max_name_bytes, "byte"));
  result_.name = name;
  keep();
}

std::optional<std::int64_t> OwnResult::response_to(std::uint32_t question) const {
  for (const Response& response : result_.responses) {
    if (response.question == question) return response.value;
  }
  return std::nullopt;
}

bool OwnResult::is_closed(std::uint32_t question) const {
  return closed_.find(" " + std::to_string(question) + " ") != std::string::npos;
}

void OwnResult::close(std::uint32_t question) {
  if (is_closed(question)) return;
  closed_ += std::to_string(question) + " ";
  platform_.keep_text(Shelf::tab, closed_entry, closed_.substr(1));
}

void OwnResult::respond(std::uint32_t question, std::int64_t value) {
  if (is_closed(question)) return;
  std::erase_if(result_.responses, [question](const Response& it) { return it.question == question; });
  result_.responses.push_back({question, value});
  keep();
}

void OwnResult::note_pile(const Job& job, const Sheet& strip) {
  const std::uint32_t puzzle = puzzle_key(job);
  const auto is_of_puzzle = [puzzle](const Pile& it) { return it.puzzle == puzzle; };
  const auto before = std::find_if(result_.piles.begin(), result_.piles.end(), is_of_puzzle);
  if (before != result_.piles.end() && used_length(job, before->placements) <= strip.height) return;
  std::erase_if(result_.piles, is_of_puzzle);
  result_.piles.push_back({puzzle, strip.placements});
  keep();
}

}  // namespace lowline
