#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shell/state/editor.hpp"
#include "shell/state/viewer.hpp"

// Common sheets, for a list that has come without any.
namespace lowline {

struct Board {
  // "2440 × 1220 mm"
  std::string name;
  // 0 for a bar.
  Length width;
  Length height;
  Unit unit;
  std::string use;
};
const std::vector<Board>& common_boards();
// A few for the job's unit, or for the unit that its sizes suggest. The likeliest is first.
std::vector<Board> boards_for(const JobSpec& job);
// These two do for bars what those above do for boards.
const std::vector<Board>& common_bars();
std::vector<Board> bars_for(const JobSpec& job);
// Sheets, unless only bars are missing.
std::vector<Board> stock_to_offer(const Job& job);
// A job without a unit gets the board's.
Stock stock_of(const Board& board, JobSpec& job);

// For a job that gets its first sheets: guillotine cuts, and a usual kerf unless it has one. Returns what to tell the
// user.
std::string set_up_saw(JobSpec& job);

inline bool has_no_sheets(const JobSpec& job) { return job.on_sheets && job.stock.empty(); }
// Whether some material has no stock at all: of this form, or of any.
bool lacks_stock(const Job& job, Form form);
bool lacks_stock(const Job& job);

// The job with the sheets that its workbook lists in another worksheet. Nothing if there are none, or it has them.
std::optional<JobSpec> with_stock_of_workbook(const Job& job, const ListReading& reading);

// Whether the job has parts that are still waiting for their stock.
bool offers_stock(const JobState& state);
void decline_offer(Work& work);

// These choose sheets for a saw, and pack. Without a board, they are the list's own.
void take_offer(Editor& editor, Viewer& viewer, const Board* board);
void take_stock_of_workbook(Editor& editor, Viewer& viewer, const ListReading& reading);

// What Pack does. A job that has no sheets yet takes the likeliest, and says so.
void pack_job(Editor& editor, Viewer& viewer);

}  // namespace lowline
