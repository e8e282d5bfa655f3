#include "shell/state/results/own_result.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "core/formats/links/bytes.hpp"
#include "core/formats/lists/fold.hpp"

namespace lowline {
namespace {

const char* const result_entry = "result";
constexpr std::int64_t milliseconds_kept = std::int64_t{6} * 60 * 60 * 1000;

}  // namespace

// The entry has three lines: the date, the closed questions, and the code.
void OwnResult::read() {
  std::string now = platform_.kept_text(Shelf::browser, result_entry);
  if (now == kept_) return;
  kept_ = std::move(now);
  const std::vector<std::string_view> lines = split_at(kept_, "\n");
  const std::vector<ClassResult> found = find_results(kept_).results;
  const bool is_fresh = lines.size() == 3 && !found.empty() &&
                        std::strtoll(kept_.c_str(), nullptr, 10) > platform_.date() - milliseconds_kept;
  result_ = is_fresh ? found.front() : ClassResult{};
  closed_ = is_fresh ? lines[1] : " ";
}

void OwnResult::keep() {
  if (result_.revision++ == 0) result_.sender = crc32(platform_.new_id());
  std::string text = std::to_string(platform_.date()) + "\n" + closed_ + "\n" + result_code(result_);
  if (platform_.keep_text(Shelf::browser, result_entry, text)) kept_ = std::move(text);
}

void OwnResult::forget() {
  result_ = {};
  closed_ = " ";
  keep();
}

void OwnResult::set_name(const std::string& name) {
  if (name.size() > max_name_bytes) throw InputError("the name is longer than " + count_text(max_name_bytes, "byte"));
  read();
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
  read();
  closed_ += std::to_string(question) + " ";
  keep();
}

void OwnResult::respond(std::uint32_t question, std::int64_t value) {
  read();
  if (is_closed(question)) return;
  std::erase_if(result_.responses, [question](const Response& it) { return it.question == question; });
  result_.responses.push_back({question, value});
  keep();
}

void OwnResult::note_pile(const Job& job, const Sheet& strip) {
  read();
  const std::uint32_t puzzle = puzzle_key(job);
  const auto is_of_puzzle = [puzzle](const Pile& it) { return it.puzzle == puzzle; };
  const auto before = std::find_if(result_.piles.begin(), result_.piles.end(), is_of_puzzle);
  if (before != result_.piles.end() && used_length(job, before->placements) <= strip.height) return;
  std::erase_if(result_.piles, is_of_puzzle);
  result_.piles.push_back({puzzle, strip.placements});
  keep();
}

}  // namespace lowline
