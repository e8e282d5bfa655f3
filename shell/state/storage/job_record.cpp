#include "shell/state/storage/job_record.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/formats/links/codec.hpp"
#include "core/formats/links/format2.hpp"
#include "core/formats/lists/fold.hpp"

namespace lowline {

constexpr std::size_t most_tiles = 120;

// clang-format off
template <>
inline constexpr auto fields_of<Tile> = list_fields(
    field(&Tile::x, {.tag = 1, .name = "x"}),
    field(&Tile::y, {.tag = 2, .name = "y"}),
    field(&Tile::width, {.tag = 3, .name = "width"}),
    field(&Tile::height, {.tag = 4, .name = "height"}),
    field(&Tile::part, {.tag = 5, .name = "part"}));

template <>
inline constexpr auto fields_of<JobSummary> = list_fields(
    field(&JobSummary::name, {.tag = 1, .name = "name"}),
    field(&JobSummary::saved_at, {.tag = 2, .name = "date"}),
    field(&JobSummary::pieces, {.tag = 3, .name = "pieces"}),
    field(&JobSummary::words, {.tag = 4, .name = "words"}),
    field(&JobSummary::picture, {.tag = 5, .name = "tile", .most = most_tiles + 1}));
// clang-format on

namespace {

// For a job without a layout: a piece of each of its first rows, in rows of four.
Sheet parts_side_by_side(const Job& job) {
  constexpr int most_parts = 16;
  Sheet sheet;
  Length x = 0;
  Length y = 0;
  for (int part = 0; part < std::ssize(job->parts) && sheet.placements.size() < most_parts; ++part) {
    if (job->parts[part].pieces() == 0) continue;
    if (sheet.placements.size() % 4 == 0) std::tie(x, y) = std::pair(0, sheet.height);
    const Box box = box_of(job, sheet.placements.emplace_back(Placement{part, false, x, y}));
    x = box.right();
    sheet.width = std::max(sheet.width, x);
    sheet.height = std::max(sheet.height, box.top());
  }
  return sheet;
}

std::vector<Tile> picture_of(const Document& document) {
  const bool has_sheet = document.layout && !document.layout->sheets.empty();
  const Sheet sheet = has_sheet ? document.layout->sheets.front() : parts_side_by_side(document.job);
  if (sheet.placements.empty()) return {};
  const auto scaled = [&](Length length) {
    return static_cast<int>(Area{length} * picture_side / std::max(sheet.width, sheet.height));
  };
  std::vector<Tile> tiles{{0, 0, scaled(sheet.width), scaled(sheet.height)}};
  for (std::size_t index = 0; index < std::min(most_tiles, sheet.placements.size()); ++index) {
    const Box box = box_of(document.job, sheet.placements[index]);
    tiles.push_back(
        {scaled(box.x), scaled(box.y), scaled(box.width), scaled(box.height), sheet.placements[index].part});
  }
  return tiles;
}

std::string words_to_search(const Job& job) {
  constexpr std::size_t most_rows = 500;
  std::string words;
  const auto add = [&](const std::string& text) {
    const std::string plain = folded(text) + " ";
    if (words.size() + plain.size() <= max_text_bytes && words.find(plain) == std::string::npos) words += plain;
  };
  for (std::size_t row = 0; row < std::min(most_rows, job->parts.size()); ++row) {
    add(job->parts[row].material);
    add(job->parts[row].label);
  }
  return words;
}

// A view that cannot be read is no reason to refuse its job.
template <class Value>
Value read_or_default(const std::vector<StoredRecord>& records, const std::string& key) {
  try {
    for (const StoredRecord& record : records) {
      if (record.key == key) return decode<Value>(record.head.bytes());
    }
  } catch (const InputError&) {
    return {};
  }
  return {};
}

}  // namespace

std::string job_id_in(const std::string& key) {
  const bool is_job = key.starts_with(job_prefix) && key.find('/', job_prefix.size()) == std::string::npos;
  return is_job ? key.substr(job_prefix.size()) : "";
}

StoredRecord job_record(const std::string& id, const JobState& state, std::int64_t saved_at) {
  const Document& document = state.document;
  const JobSummary summary{document.job->name, saved_at, document.job.piece_count(), words_to_search(document.job),
                           picture_of(document)};
  StoredRecord record{job_key(id), "", Blob(encode(summary)), Blob(encode(state))};
  // Any tab may work out a quick layout unasked. That must not look like an edit which clashes with another.
  JobState edited = state;
  const bool has_quick_layout = document.layout && document.layout->is_quick && state.moved.empty();
  if (has_quick_layout) edited.document.layout.reset();
  record.revision = has_quick_layout ? fingerprint(encode(edited)) : fingerprint(record.body.bytes());
  return record;
}

JobSummary summary_in(const StoredRecord& record) { return decode<JobSummary>(record.head.bytes()); }

JobState job_state_in(std::string_view body) {
  auto state = decode<JobState>(body);
  check_document(state.document);
  check_shop_stock(state.planned_on);
  return state;
}

std::optional<OpenJob> stored_job(const std::string& id, const std::vector<StoredRecord>& records) {
  if (records.empty() || records.front().key != job_key(id)) return std::nullopt;
  OpenJob job{id, OpenJob::Standing::own, job_state_in(records.front().body.bytes()),
              read_or_default<View>(records, view_key(id)), records.front().revision};
  job.view.saw = read_or_default<SawPlace>(records, saw_key(id));
  return job;
}

StoredRecord copy_of_job(const StoredRecord& record, const std::string& id, const std::string& addition) {
  JobState state = job_state_in(record.body.bytes());
  JobSpec spec = *state.document.job;
  spec.name = name_with(spec.name, addition);
  state.document.job = Job(std::move(spec));
  return job_record(id, state, summary_in(record).saved_at);
}

std::string name_with(const std::string& name, const std::string& addition) {
  const std::string longer = name + " (" + addition + ")";
  return longer.size() <= max_text_bytes ? std::string(trimmed(longer)) : name;
}

}  // namespace lowline
