#include "shell/state/storage/migration.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <string_view>
#include <tuple>

#include "core/formats/link.hpp"
#include "core/formats/links/codec.hpp"
#include "core/formats/lists/fold.hpp"
#include "shell/state/answers.hpp"
#include "shell/state/job_state.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/storage/job_record.hpp"
#include "shell/state/storage/job_saver.hpp"
#include "shell/state/storage/lesson_record.hpp"

namespace lowline {
namespace {

// An entry of a job is JSON with a title, `savedAt` and `file`. A quotation mark in the title has a backslash before
// it, and the file is plain ASCII that ends in an escaped line break.
std::string member_of(const std::string& entry, const std::string& name) {
  const std::size_t start = entry.rfind(",\"" + name + "\":");
  if (start == std::string::npos) throw InputError("it has no " + name);
  const std::size_t first = entry.find_first_not_of('"', start + name.size() + 4);
  return first == std::string::npos ? "" : entry.substr(first, entry.find_first_of("\\\",}", first) - first);
}

// The entry "saw" is a checksum of the job's link, the sheet, and the cut that is to be made next.
SawPlace place_at_saw(const std::string& entry, const Document& document) {
  const std::vector<std::string_view> words = split_at(entry, " ");
  if (words.size() != 3 || !document.layout || words[0] != std::to_string(crc32(link_fragment(document)))) return {};
  const auto number = [&](int index) {
    return static_cast<int>(
        std::clamp(std::strtol(std::string(words[index]).c_str(), nullptr, 10), 0L, long{max_pieces}));
  };
  SawPlace place{layout_checksum(*document.layout), number(1)};
  // The sheets before it are cut to their ends.
  place.cuts_made.assign(place.sheet, std::numeric_limits<int>::max());
  place.cuts_made.push_back(std::max(0, number(2) - 1));
  return place;
}

}  // namespace

void Migration::move_entries(const std::string& prefix,
                             const std::function<std::string(const std::string&, const std::string&)>& convert) {
  for (const std::string& name : platform_.kept_names(Shelf::browser, prefix)) {
    const std::string text = platform_.kept_text(Shelf::browser, name);
    try {
      moves_.push_back({name, text, convert(name, text)});
    } catch (const InputError&) {
      ++unreadable_;
    }
  }
}

void Migration::begin() {
  ShopStock shop;
  move_entries("shop", [&](const std::string& /*name*/, const std::string& file) {
    shop = shop_stock_of(*open_link(file).job);
    // Without a date it comes before every other entry, and so can overwrite none.
    const StoredRecord record = ledger_record("earlier." + fingerprint(file), difference({}, shop));
    store_.write(record, "");
    return record.key;
  });
  move_entries("lesson", [&](const std::string& /*name*/, const std::string& file) {
    const StoredRecord record = lesson_record(fingerprint(file), open_lesson_link(file), 0);
    store_.write(record, "");
    return record.key;
  });
  const std::string answers = "answers.";
  move_entries(answers, [&](const std::string& name, const std::string& lines) {
    std::string key = RememberedAnswers::key_of(name.substr(answers.size()));
    store_.overwrite(key, lines);
    return key;
  });
  move_jobs(shop);
}

void Migration::move_jobs(const ShopStock& shop) {
  const std::string saw = platform_.kept_text(Shelf::browser, "saw");
  const std::string job_of_tab = platform_.kept_text(Shelf::tab, "tab");
  // Whether it is this tab's, its date, and its identity.
  std::tuple<bool, std::int64_t, std::string> latest;
  std::string key_with_saw;
  move_entries("job.", [&](const std::string& name, const std::string& entry) {
    const std::string file = member_of(entry, "file");
    const std::int64_t saved_at =
        std::clamp<std::int64_t>(std::strtoll(member_of(entry, "savedAt").c_str(), nullptr, 10), 0, platform_.date());
    const Document document = open_link(file);
    // Earlier releases saved one job anew on each visit, and copies that are the same become one job here.
    const std::string id = fingerprint(file);
    JobState state = state_of(document);
    state.stock_is_own = true;
    state.booking_name = id;
    if (shop_stock_of(*document.job) == shop) state.planned_on = shop;
    store_.write(job_record(id, state, saved_at), "");

    const bool is_of_tab = "lowline." + name == job_of_tab;
    View view = view_of(document);
    if (is_of_tab && !platform_.kept_text(Shelf::tab, "at saw").empty()) view.mode = Mode::saw;
    store_.overwrite(view_key(id), encode(view));
    if (const SawPlace place = place_at_saw(saw, document); place != SawPlace{})
      store_.overwrite(key_with_saw = saw_key(id), encode(place));
    latest = std::max(latest, {is_of_tab, saved_at, id});
    return job_key(id);
  });
  if (!std::get<2>(latest).empty()) store_.overwrite(latest_job_key, std::get<2>(latest));
  if (!saw.empty()) moves_.push_back({"saw", saw, key_with_saw});
}

void Migration::tick() {
  std::erase_if(moves_, [this](const Move& move) {
    if (store_.is_waiting(move.key)) return false;
    if (platform_.kept_text(Shelf::browser, move.name) == move.text) platform_.keep_text(Shelf::browser, move.name, "");
    return true;
  });
}

}  // namespace lowline
