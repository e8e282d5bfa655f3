#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

void draw_source(Lists& lists, Screen& screen, const ReadList& list, Rect& column) {
  const ListReading& reading = list.reading;
  const bool refused = !reading.refusal.empty();
  const std::string name = list.source.name.empty() ? "pasted list" : list.source.name;
  const std::string understood = refused ? "" : list.understood;
  const float words_height = refused ? 0 : paragraph_height(understood, column.width - 2 * gap, Face::caption) + 6;
  Rect box = column.cut_top(control_height() + words_height, gap);
  fill(box, refused ? theme().danger_soft : reading.doubts.empty() ? theme().page : theme().warning_soft, radius);
  Rect row = box.cut_top(control_height());
  const Rect review = row.cut_right(button_width("Review"));
  const std::string outcome = refused                   ? "Refused"
                              : !reading.doubts.empty() ? count_text(std::ssize(reading.doubts), "question")
                              : reading.notes.empty()   ? "Read"
                                                        : count_text(std::ssize(reading.notes), "note");
  label(row.inset(gap, 0), outcome + " · " + name, {Face::caption});
  if (button(review, {refused ? "review refused" : "review", "Review"},
             {.look = Look::quiet, .open = screen.popover == Popover::reading})) {
    later([&lists, &screen, refused] {
      if (!refused) lists.dismiss_refused();
      screen.popover = Popover::reading;
    });
  }
  box = box.inset(gap, 0);
  if (!refused) paragraph(box, understood, {Face::caption});
}

}  // namespace

void list_sources(Lists& lists, Screen& screen, Rect& room, float padding) {
  Rect column = room.inset(padding, 0);
  for (const Lists::Shared& list : {lists.refused(), lists.of_job()}) {
    if (list) draw_source(lists, screen, *list, column);
  }
  room.cut_top(column.y - room.y);
}

}  // namespace lowline::ui
