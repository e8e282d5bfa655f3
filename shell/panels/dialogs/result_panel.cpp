#include <string>

#include "shell/panels/dialogs/qr_code.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/sharing.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

// It cannot be undone, so it asks first.
void offer_to_start_again(Classroom& classroom, Rect& column) {
  bool& is_asking = classroom.screen.asks_to_forget_result;
  const Rect row = column.cut_top(control_height(), gap);
  if (button(row, "Start again as another student", {.look = Look::quiet, .open = is_asking}))
    later([&is_asking] { is_asking = !is_asking; });
  if (!is_asking || !button(column.cut_top(control_height(), gap), "Forget these answers and layouts")) return;
  later([&classroom] {
    if (classroom.puzzle) classroom.puzzle->start_again();
    classroom.own_result.forget();
    classroom.screen.asks_to_forget_result = false;
    classroom.screen.popover = Popover::none;
  });
}

}  // namespace

void result_panel(Classroom& classroom, Rect& column) {
  const ClassResult& result = classroom.own_result.result();
  const Screen& screen = classroom.screen;
  paragraph(column,
            "It holds your name, " + count_text(std::ssize(result.responses), "answer") + " and " +
                count_text(std::ssize(result.piles), "layout") + ". No server sees it.",
            caption());
  entry(form_row(column, "Your name", column.width - 86), "Your name", result.name,
        [&classroom](const std::string& name) { classroom.own_result.set_name(name); },
        {.number = false, .live = true});
  const bool is_made = screen.sent_code == result_code(result) && screen.shared.link.ends_with(screen.sent_code);
  if (button(column.cut_top(control_height(), gap), {"send", is_made ? "Copy the link again" : "Make my code"},
             {is_made ? Look::plain : Look::primary}))
    later([&classroom] { send_result(classroom); });
  if (!is_made) return offer_to_start_again(classroom, column);
  paragraph(column, screen.shared.copied ? "The link is on the clipboard. Send it to your teacher, or let them scan it."
                                         : "Copy the code or the link, and send it to your teacher.");
  field(form_row(column, "Code", column.width - 50), "Code", screen.sent_code, {.number = false});
  field(form_row(column, "Link", column.width - 50), "Link", screen.shared.link, {.number = false});
  if (!screen.shared.qr_code.empty()) draw_qr_code(column, screen.shared.qr_code);
}

}  // namespace lowline::ui
