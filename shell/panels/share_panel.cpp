#include "shell/panels/panels.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void share_panel(App& app, Rect& column) {
  const Screen& screen = app.screen;
  paragraph(column, screen.link_copied ? "The link is on the clipboard and in the address bar."
                                       : "The link is in the address bar. Copy it from there, or from here:");
  field(column.cut_top(control_height(), gap), "Link", screen.link, {.number = false});
  paragraph(column, "The link holds the whole job and its layout. No server sees it.", caption());
}

}  // namespace lowline::ui
