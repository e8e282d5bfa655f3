#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shell/state/job_state.hpp"
#include "shell/state/open_job.hpp"
#include "shell/state/storage/record.hpp"

// A job as a record of the database.
namespace lowline {

// A rectangle of a job's picture, in shares of `picture_side`.
struct Tile {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  // Its row, or -1 for the stock.
  int part = -1;

  bool operator==(const Tile&) const = default;
};

inline constexpr int picture_side = 255;

// What the list of jobs shows and searches. It is the record's head.
struct JobSummary {
  std::string name;
  // This is in milliseconds since 1970.
  std::int64_t saved_at = 0;
  int pieces = 0;
  // Its materials and labels, folded, as far as they fit.
  std::string words;
  std::vector<Tile> picture;
};

inline constexpr std::string_view job_prefix = "job/";
// Its view and its place at the saw have small records of their own, whose keys start with this one.
inline std::string job_key(const std::string& id) { return std::string(job_prefix) + id; }
inline std::string view_key(const std::string& id) { return job_key(id) + "/view"; }
inline std::string saw_key(const std::string& id) { return job_key(id) + "/saw"; }
// Empty unless the key is that of a job itself.
std::string job_id_in(const std::string& key);

StoredRecord job_record(const std::string& id, const JobState& state, std::int64_t saved_at);

// These throw InputError.
JobSummary summary_in(const StoredRecord& record);
JobState job_state_in(std::string_view body);
// From all the records whose keys start with the job's. Nothing if the job itself is not among them.
std::optional<OpenJob> stored_job(const std::string& id, const std::vector<StoredRecord>& records);

// The same job under another identity, with words added to its name.
StoredRecord copy_of_job(const StoredRecord& record, const std::string& id, const std::string& addition);
std::string name_with(const std::string& name, const std::string& addition);

}  // namespace lowline
