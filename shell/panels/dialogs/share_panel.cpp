#include <cmath>
#include <optional>
#include <string>

#include "shell/panels/dialogs/qr_code.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/downloads.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void share_panel(Viewer& viewer, Screen& screen, Rect& column) {
  // Mail and chat programs start to cut links at about this length.
  constexpr std::size_t long_link = 2'900;
  const Screen::Shared& shared = screen.shared;
  const std::optional<Lesson>& lesson = screen.shared_lesson;
  if (!shared.link.empty()) {
    paragraph(column, shared.copied ? "The link is on the clipboard and in the address bar."
                                    : "The link is not on the clipboard. Copy it from here, or from the address bar.");
    field(column.cut_top(control_height(), gap), "Link", shared.link, {.number = false});
  }
  if (lesson) {
    ButtonRows rows(column);
    tool_button(rows, "Class board", true, [&screen] { screen.popover = Popover::board; });
    tool_button(rows, "Print a worksheet", true,
                [&viewer, &lesson] { print_worksheet(viewer.platform, *lesson, can_print()); });
  }
  if (!shared.qr_code.empty()) draw_qr_code(column, shared.qr_code);
  if (!shared.link.empty() && shared.link.size() <= long_link) {
    const std::string holds = lesson ? "opens the whole lesson" : "holds the whole job and its layout";
    paragraph(column, "The link " + holds + ". No server sees it.", caption());
    return;
  }
  paragraph(column, shared.link.empty()
                        ? "This is too large for a link. Send it as a file."
                        : "This link is too long for a QR code, and some programs may cut it. A file is safer.");
  if (button(column.cut_top(control_height(), gap), lesson ? "Save lesson file" : "Save job file", {Look::primary}))
    later([&viewer, &screen, &lesson] {
      lesson ? save_lesson(viewer.platform, *lesson) : export_layout(viewer, screen, "job", ".lowline");
    });
}

}  // namespace lowline::ui
