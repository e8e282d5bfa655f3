#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/workshop/cut_plan.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/edits.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

constexpr float choice_width = 170;
constexpr std::size_t most_bands_listed = 20;

bool has_own_trims(const JobSpec& job) { return job.trim_left || job.trim_right || job.trim_bottom || job.trim_top; }

bool uses_any(const JobSpec& job) {
  const bool of_cuts = job.max_stages > 0 || job.first_cut != FirstCut::any || job.prefer != Preference::cuts;
  return has_own_trims(job) || !job.bands.empty() || (job.guillotine && of_cuts);
}

void choice(Editor& editor, Rect& column, const char* name, const std::vector<std::string>& options, int index,
            void (*set)(JobSpec&, int)) {
  if (const auto chosen = select(form_row(column, name, choice_width), name, options, index))
    later([&editor, set, chosen] { edit_job(editor, [&](JobSpec& job) { set(job, *chosen); }); });
}

void cut_choices(Editor& editor, Rect& column) {
  const JobSpec& now = *editor.job();
  std::vector<std::string> limits{"no limit"};
  for (int stages = 2; stages <= max_cut_stages; ++stages) limits.push_back("at most " + std::to_string(stages));
  choice(editor, column, "Stages of cuts", limits, std::max(0, now.max_stages - 1),
         [](JobSpec& job, int chosen) { job.max_stages = chosen == 0 ? 0 : chosen + 1; });
  choice(editor, column, "First cut", {"either way", "across the width", "along the height"},
         static_cast<int>(now.first_cut), [](JobSpec& job, int chosen) {
           job.first_cut = static_cast<FirstCut>(chosen);
           if (chosen > 0 && job.max_stages == 0) job.max_stages = stages_with_first_cut;
         });
  choice(editor, column, "At equal cost", {"the easiest to saw", "the largest offcut"}, static_cast<int>(now.prefer),
         [](JobSpec& job, int chosen) { job.prefer = static_cast<Preference>(chosen); });
}

void edge_trims(Editor& editor, Rect& column) {
  const Job& job = editor.job();
  Rect captions = column.cut_top(20);
  Rect row = column.cut_top(control_height(), gap);
  const float width = (row.width - 3 * gap) / 4;
  for (const auto& [words, member] : {std::pair("Left trim", &JobSpec::trim_left),
                                      {"Right trim", &JobSpec::trim_right},
                                      {"Bottom trim", &JobSpec::trim_bottom},
                                      {"Top trim", &JobSpec::trim_top}}) {
    const std::optional<Length>& trim = (*job).*member;
    draw_text(captions.cut_left(width, gap), words, caption());
    const auto commit = [&editor, name = std::string(words), own = member](const std::string& text) {
      edit_job(editor, [&](JobSpec& spec) {
        spec.*own = trimmed(text).empty() ? std::nullopt
                                          : std::optional(take_length(spec, text, Measured::cut, editor.mark(), name));
      });
    };
    entry(row.cut_left(width, gap), words, trim ? saw_text(job, *trim) : "", commit,
          {.placeholder = saw_text(job, job->trim)});
  }
}

void band_thicknesses(Editor& editor, Rect& column) {
  const Job& job = editor.job();
  std::vector<std::string> names = band_names(*job);
  names.resize(std::min(names.size(), most_bands_listed));
  for (const std::string& band : names) {
    const std::string name = "Take off for " + band;
    const Length thickness = band_thickness(*job, band);
    entry(form_row(column, name), {"band " + std::to_string(&band - names.data()), name},
          thickness > 0 ? saw_text(job, thickness) : "",
          [&editor, band = band](const std::string& text) { set_band_thickness(editor, band, text); },
          {.placeholder = "nothing"});
  }
}

}  // namespace

void saw_settings(Editor& editor, Rect& column) {
  const Job& job = editor.job();
  if (!job->on_sheets && !job->guillotine && !uses_any(*job)) return;
  const bool has_offcuts = std::any_of(job->stock.begin(), job->stock.end(), [](const Stock& it) { return it.offcut; });
  const bool is_open = editor.screen.shows_more.value_or(uses_any(*job));
  column.cut_top(-gap);
  Rect row = column.cut_top(control_height(), 4);
  Rect left = row.cut_left(row.width / 2);
  left.cut_left(-9);
  if (button(left.cut_left(button_width("More settings", Icon::down)), "More settings",
             {.look = Look::quiet, .icon = is_open ? Icon::down : Icon::right, .open = is_open}))
    later([&editor, is_open] { editor.screen.shows_more = !is_open; });
  if (job->on_sheets && has_offcuts && checkbox(row, "Use offcuts first", job->offcuts_first))
    later([&editor] { edit_job(editor, [](JobSpec& spec) { spec.offcuts_first ^= true; }); });
  if (!is_open) return;
  if (job->guillotine) cut_choices(editor, column);
  edge_trims(editor, column);
  band_thicknesses(editor, column);
}

}  // namespace lowline::ui
