#include <algorithm>
#include <string>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

struct Kind {
  const char* title;
  float width;
  bool at_left;
};

Kind kind_of(const Screen& screen) {
  switch (screen.popover) {
    case Popover::examples: return {"Examples", 400, true};
    case Popover::share: return {screen.shared_lesson ? "Send this lesson" : "Send this layout", 420, false};
    case Popover::reading: return {"How the list was read", 880, true};
    case Popover::jobs: return {"Your jobs", 560, true};
    case Popover::shop: return {"Your shop", 560, true};
    case Popover::typing: return {"Paste or type a list", 400, true};
    case Popover::edges: return {"Edge banding", 340, false};
    case Popover::defects: return {"Defects of a sheet", 620, true};
    case Popover::lesson: return {"Your lesson", 400, true};
    case Popover::result: return {"Send my result", 380, false};
    case Popover::board: return {"Class board", 1000, true};
    case Popover::exports: return {"Export as", 340, false};
    default: return {"About Lowline", 420, false};
  }
}

void fill_dialog(App& app, Scroller& scroller) {
  Rect& column = scroller.content;
  switch (app.screen.popover) {
    case Popover::examples: return gallery(app.classroom, column);
    case Popover::share: return share_panel(app.viewer, app.screen, column);
    case Popover::reading: return reading_panel(app.lists, app.messages, column);
    case Popover::jobs: return jobs_panel(app, scroller);
    case Popover::shop: return shop_panel(app.job_stock, app.platform, scroller);
    case Popover::typing: return typing_panel(app, column);
    case Popover::edges: return edges_panel(app.editor, column);
    case Popover::defects: return defects_panel(app.editor, column);
    case Popover::lesson: return lesson_panel(app.lesson_draft, app.classroom, app.navigation, column);
    case Popover::result: return result_panel(app.classroom, column);
    case Popover::board: return board_panel(app.classroom.board, column);
    case Popover::exports: return export_panel(app.viewer, app.screen, column);
    default: return help_panel(app.view, app.screen, column);
  }
}

}  // namespace

void popovers(App& app, PageMemory& page, Rect below_header) {
  DialogMemory& memory = page.dialog;
  // Measured in the frame before.
  float& content_height = memory.content_height;
  const Popover popover = app.screen.popover;
  const bool opened = std::exchange(memory.drawn, popover) != popover;
  if (popover == Popover::none) return;
  const Kind kind = kind_of(app.screen);
  if (opened) mirror().focus(popover == Popover::typing ? "List" : kind.title);

  Rect room = below_header.inset(gap, 6);
  const float width = std::min(kind.width, room.width);
  const float title_height = control_height() + 2 * gap;
  room = kind.at_left ? room.cut_left(width) : room.cut_right(width);
  const float messages_height = cut_room_for_messages(app.messages, room, room.height / 3).height;
  const Rect rect = room.cut_top(std::min(room.height, content_height + title_height) + messages_height);
  const Layer layer("popover", rect);
  const Region dialog("dialog", kind.title, rect);
  draw_raised(rect, theme().panel, theme().line);
  Rect body = rect;
  messages_panel(app.editor, app.platform, page.notice, body.cut_bottom(messages_height));
  Rect title = body.cut_top(title_height).inset(gap);
  const Rect close = title.cut_right(control_height());
  label(title.inset(gap, 0), kind.title, {Face::strong}, "heading");
  const bool clicked_outside = ImGui::IsMouseClicked(0) && !rect.contains(ImGui::GetMousePos());
  if (icon_button(close, "Close", Icon::close) ||
      (!opened && (clicked_outside || mirror().activated_outside_dialog()))) {
    // The same click may have opened another, or this one for another part.
    later([&app, popover, part = app.screen.banded_part] {
      if (app.screen.popover == popover && app.screen.banded_part == part) app.screen.popover = Popover::none;
    });
  }
  Scroller scroller(std::string("Contents of ") + kind.title, body, margin);
  if (opened) scroller.scroll_to(0);
  fill_dialog(app, scroller);
  scroller.content.cut_top(gap);
  if (std::abs(std::exchange(content_height, scroller.used()) - content_height) > 0.5F) display().animating = true;
}

}  // namespace lowline::ui
