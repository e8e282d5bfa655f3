#include "core/service/idle_options.hpp"

#include <initializer_list>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/model/banding.hpp"

namespace lowline {

namespace {

// Fewer sheets than this are far more usual than boards so thin.
constexpr int least_count_like_a_thickness = 12;

void note_thicknesses(const Job& job, std::vector<std::string>& notes) {
  for (const Stock& stock : job->stock) {
    if (stock.count < least_count_like_a_thickness || job->unit == Unit::inch) continue;
    if (!is_common_thickness(stock.count * one_unit)) continue;
    notes.push_back("--sheet gives " + count_text(stock.count, "sheet") + " of " +
                    job.size_text(stock.width, stock.height) + ": its third number is a count, not a thickness");
  }
}

}  // namespace

std::vector<std::string> notes_on_options(const Job& job, const Options& options) {
  std::vector<std::string> notes;
  const auto idle = [&](std::initializer_list<std::string> names, const char* reason) {
    for (const std::string& name : names) {
      if (options.has(name)) notes.push_back("--" + name + " does nothing " + reason);
    }
  };
  if (options.get("method").value_or("best") == "best") {
    idle({"placer", "mutate", "population", "generations", "patience", "stage1", "stage2"},
         "without a genetic method, such as --method paper");
  } else if (options.has("steps") || options.has("seconds")) {
    idle({"generations"}, "beside --steps or --seconds");
  }
  if (!job->guillotine) idle({"prefer"}, "without --guillotine");
  if (!job->on_sheets) idle({"min-offcut", "offcuts-first"}, "on a strip");
  if (!job->on_sheets || options.has("sheet")) idle({"stock-answer"}, "without --stock");
  if (!has_banded_parts(*job)) idle({"band"}, "here: the list has no banded edge");
  if (options.has("sheet")) note_thicknesses(job, notes);
  const std::string kerf = options.get("kerf").value_or("");
  const bool is_bare_fraction = kerf.find('/') != std::string::npos && is_digit(kerf.back());
  if (is_bare_fraction && job->unit != Unit::inch && job->unit != Unit::none)
    notes.push_back("--kerf " + kerf + " is taken in " + std::string(unit_name(job->unit)) + "; for inches write " +
                    kerf + "in");
  return notes;
}

}  // namespace lowline
