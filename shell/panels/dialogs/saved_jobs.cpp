#include <string>
#include <vector>

#include "core/formats/exports/palette.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/fonts.hpp"
#include "shell/ui/icons.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/text.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

constexpr float picture_size = 44;

std::string name_of_job(const JobSummary& summary) { return summary.name.empty() ? "Untitled" : summary.name; }

void draw_picture(const std::vector<Tile>& tiles, Rect rect) {
  fill(rect, theme().page, 4);
  if (tiles.empty()) return;
  const float scale = (rect.width - 6) / picture_side;
  const Rect ground = rect.centred(tiles[0].width * scale, tiles[0].height * scale);
  const Clip clip(rect);
  for (const Tile& tile : tiles) {
    const Rect place{ground.x + tile.x * scale, ground.bottom() - (tile.y + tile.height) * scale, tile.width * scale,
                     tile.height * scale};
    fill(tile.part < 0 ? place : place.inset(0.3F), tile.part < 0 ? theme().edge : rgb(part_colour(tile.part)));
  }
}

void draw_name(JobList& list, const JobList::Entry& job, const std::string& when, Rect rect, bool is_open) {
  const JobSummary& summary = job.summary;
  const std::string name = name_of_job(summary);
  const std::string pieces = count_text(summary.pieces, "piece");
  if (is_open || hovered(rect)) fill(rect, is_open ? theme().accent_soft : theme().hover, radius);
  Rect words = rect.inset(4);
  draw_picture(summary.picture, words.cut_left(picture_size, gap));
  if (list.renamed == job.id) {
    return entry(words.with_height(control_height()), "Name of the job", summary.name,
                 [&list, id = job.id](const std::string& text) { list.rename(id, text); }, {.number = false});
  }
  draw_text(words.cut_top(words.height / 2), name, {Face::strong});
  draw_text(words, pieces + " · " + when, caption());
  if (hotspot(rect, {"open", name + " · " + pieces}, is_open)) later([&list, id = job.id] { list.open(id); });
}

void draw_tools(JobList& list, const JobList::Entry& job, Rect row) {
  const auto tool = [&](const std::string& words, Rect place) {
    return button(place, {words, words + " " + name_of_job(job.summary)},
                  {.look = Look::quiet, .shown = words, .once = true});
  };
  if (tool("Rename", row.cut_left(button_width("Rename") - gap))) {
    list.renamed = job.id;
    mirror().focus("Name of the job");
  }
  if (tool("Duplicate", row.cut_left(button_width("Duplicate") - gap)))
    later([&list, id = job.id] { list.duplicate(id); });
  if (tool("Delete", row.cut_left(button_width("Delete") - gap))) later([&list, id = job.id] { list.remove(id); });
}

void draw_rows(JobList& list, const Work& work, const Platform& platform, Scroller& scroller) {
  const std::vector<const JobList::Entry*> jobs = list.found();
  if (jobs.empty())
    paragraph(scroller.content,
              list.is_empty() ? "A job is saved here as soon as you change it." : "No job has those words.",
              {Face::body, theme().muted});
  const bool is_wide = scroller.content.width > 460;
  const float tools_width = button_width("RenameDuplicateDelete") + 3 * gap + 4;
  scroller.rows(static_cast<int>(jobs.size()), picture_size + 10 + (is_wide ? 0 : control_height()),
                [&](int index, Rect row) {
                  const JobList::Entry& job = *jobs[index];
                  mirror().enter(mirror().add({"group", job.summary.name, row, job.id}), row.min());
                  const Rect tools = is_wide ? row.cut_right(tools_width, 4).with_height(control_height())
                                             : row.cut_bottom(control_height()).cut_right(tools_width);
                  draw_name(list, job, platform.date_text(job.summary.saved_at, /*with_time=*/true), row.inset(0, 1),
                            job.id == work.id());
                  draw_tools(list, job, tools);
                  mirror().leave();
                });
}

}  // namespace

void saved_jobs(JobList& list, const Work& work, const Platform& platform, Scroller& scroller) {
  Rect& column = scroller.content;
  if (const auto text = field(column.cut_top(control_height(), gap), "Search the jobs", list.search,
                              {.number = false, .placeholder = "Search by name, material or part", .live = true}))
    list.search = *text;
  if (!list.deleted().empty()) {
    const std::string name = "Bring back " + list.deleted().back().state.document.job->name;
    if (button(column.cut_top(control_height(), gap), {"bring back", name}, {.icon = Icon::undo}))
      later([&list] { list.bring_back(); });
  }
  draw_rows(list, work, platform, scroller);
}

}  // namespace lowline::ui
