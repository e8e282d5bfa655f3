#include <algorithm>
#include <string>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

// Returns whether it was dismissed.
bool toast(Rect& room, const std::string& text, const char* role, ImU32 colour, ImU32 ink) {
  const float text_room = room.width - control_height() - 2 * margin;
  const float height = std::min(paragraph_height(text, text_room), room.height / 2);
  Rect rect = room.cut_bottom(std::max(height + 2 * 12, control_height() + gap), gap);
  const Layer layer(role, rect);
  draw_raised(rect, colour, ink);
  Rect column = rect.inset(margin, 0).cut_left(text_room).with_height(height);
  paragraph(column, text, {Face::body, ink}, role);
  const Rect close = rect.inset(4, 0).cut_right(control_height()).with_height(control_height());
  return icon_button(close, {role, std::string("Dismiss ") + role}, Icon::close);
}

void question_toast(Editor& editor, Rect& room) {
  const Messages::Question& question = *editor.messages.question;
  const float width = room.width - 2 * margin;
  Rect measured{0, 0, width, 0};
  ButtonRows trial(measured);
  for (const AmbiguousEntry::Meaning& meaning : question.meanings) trial.place(meaning.words);
  const Rect rect = room.cut_bottom(paragraph_height(question.words, width) + measured.y + 26, gap);
  const Layer layer("alert", rect);
  draw_raised(rect, theme().warning_soft, theme().warning);
  Rect column = rect.inset(margin, 12);
  paragraph(column, question.words, {}, "alert");
  ButtonRows rows(column);
  for (int index = 0; index < std::ssize(question.meanings); ++index) {
    const std::string& words = question.meanings[index].words;
    if (button(rows.place(words), {"meaning " + std::to_string(index), words}))
      later([&editor, index] { choose_meaning(editor, *actions, index); });
  }
}

}  // namespace

void toasts(Editor& editor, Platform& platform, NoticeTimer& timer, Rect over) {
  constexpr double notice_seconds = 10;
  Messages& messages = editor.messages;
  const double now = platform.now();
  if (std::exchange(timer.notice, messages.notice) != messages.notice) timer.ends_at = now + notice_seconds;
  if (now >= timer.ends_at) messages.notice.clear();

  // The zoom buttons are on the right.
  over.cut_right(control_height());
  Rect room = over.centred(std::min(560.F, over.width - 2 * gap), over.height);
  std::string& alert = messages.alert_shown();
  if (messages.is_asking()) {
    question_toast(editor, room);
  } else if (!alert.empty() && toast(room, alert, "alert", theme().danger_soft, theme().danger)) {
    later([&alert] { alert.clear(); });
  }
  if (messages.notice.empty()) {
    // Screen readers announce a change in a live region, but not one that appears.
    mirror().add({"notice", "", {}, "notice"});
    return;
  }
  platform.wake_in(timer.ends_at - now);
  if (toast(room, messages.notice, "notice", theme().accent_soft, theme().ink))
    later([&messages] { messages.notice.clear(); });
}

}  // namespace lowline::ui
