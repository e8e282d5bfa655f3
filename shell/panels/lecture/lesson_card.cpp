#include <algorithm>
#include <string>

#include "shell/panels/common_buttons.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/lecture/lecture.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/typed_numbers.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

constexpr float padding = 12;

struct Faces {
  Face text;
  Face question;
};
constexpr Faces large_faces{Face::slide, Face::title};
constexpr Faces small_faces{Face::body, Face::strong};

// With the answer, each choice also has its votes from the class board.
std::vector<std::string> choice_words(const Classroom& classroom) {
  const OpenLesson& open = *classroom.lesson;
  std::vector<std::string> words = open.current().choices;
  if (!open.answer_shown || classroom.board.size() == 0) return words;
  for (const QuestionTally& tally : classroom.board.tally().questions) {
    if (tally.key != question_key(open.lesson, open.slide)) continue;
    for (int choice = 0; choice < std::ssize(words); ++choice)
      words[choice] += " · " + count_text(tally.votes_for(choice), "vote");
  }
  return words;
}

// A question takes no answer once its own has been shown. That needs saying only where that is hidden again.
bool explains_closing(const Classroom& classroom) {
  const OpenLesson& open = *classroom.lesson;
  return !open.answer_shown && classroom.own_result.is_closed(question_key(open.lesson, open.slide));
}
constexpr const char* closing_words = "Closed, since you have seen the answer.";
constexpr float closing_height = 20;

float responses_height(const Classroom& classroom, float width) {
  if (classroom.lesson->current().choices.empty())
    return classroom.lesson->current().asks_for_number ? control_height() + 6 : 0;
  Rect column{0, 0, width, 0};
  ButtonRows rows(column);
  for (const std::string& words : choice_words(classroom)) rows.place(button_width(words) + 6);
  return column.y + (explains_closing(classroom) ? closing_height : 0);
}

void responses(Classroom& classroom, Rect& column) {
  const OpenLesson& open = *classroom.lesson;
  OwnResult& own = classroom.own_result;
  const std::uint32_t key = question_key(open.lesson, open.slide);
  const std::optional<std::int64_t> given = own.response_to(key);
  const bool is_open = !own.is_closed(key);
  if (open.current().choices.empty()) {
    if (!is_open)
      return label(column.cut_top(control_height(), 6),
                   given                         ? "You said " + with_mark(decimal_text(*given), display().mark) + "."
                   : explains_closing(classroom) ? closing_words
                                                 : "",
                   caption());
    return entry(form_row(column, "Your number"), "Your number", given ? decimal_text(*given) : "",
                 [&own, key](const std::string& text) {
                   if (!text.empty()) own.respond(key, typed_answer(text, display().mark));
                 });
  }
  if (explains_closing(classroom)) label(column.cut_top(closing_height), closing_words, caption());
  ButtonRows rows(column);
  const std::vector<std::string> words = choice_words(classroom);
  for (int choice = 0; choice < std::ssize(words); ++choice) {
    const Rect rect = rows.place(button_width(words[choice]) + 6);
    const bool is_given = given == choice;
    card(rect,
         is_given                   ? theme().accent
         : is_open && hovered(rect) ? theme().hover
                                    : theme().panel,
         is_open ? theme().accent : theme().line);
    draw_text(rect.inset(4, 0), words[choice],
              {Face::strong, is_given ? theme().on_accent : theme().ink, Align::centre});
    if (hotspot(rect, {"choice " + std::to_string(choice), words[choice]}, is_given))
      later([&own, key, choice] { own.respond(key, choice); });
    if (!is_open) mirror().flag("disabled");
  }
}

// The answer takes the place of the text, so that the drawing keeps its room. Where not all fits, the question comes
// first.
void slide_words(Classroom& classroom, Faces faces, bool fits, Rect& column) {
  const OpenLesson& open = *classroom.lesson;
  const Slide& slide = open.current();
  const std::string& words = open.answer_shown ? slide.answer : slide.text;
  const bool are_words_first = open.answer_shown != fits;
  if (are_words_first && !words.empty()) paragraph(column, words, {faces.text});
  if (!slide.question.empty()) paragraph(column, slide.question, {faces.question});
  if (slide.takes_answers()) responses(classroom, column);
  if (!are_words_first && !words.empty()) paragraph(column, words, {faces.text});
}

bool has_buttons(const Classroom& classroom) {
  return classroom.lesson->lesson.slides.size() > 1 || !classroom.lesson->current().answer.empty() ||
         has_next_lesson(classroom);
}

void slide_buttons(Classroom& classroom, Rect row) {
  const OpenLesson& open = *classroom.lesson;
  const int slide = open.slide;
  const bool to_next_lesson = open.is_at_end() && has_next_lesson(classroom);
  const std::string onward = to_next_lesson ? "Next lesson" : "Next slide";
  const bool has_several = open.lesson.slides.size() > 1;
  const Rect next = has_several || to_next_lesson ? row.cut_right(button_width(onward), 4) : Rect{};
  const Rect previous = has_several ? row.cut_right(control_height(), 4) : Rect{};
  const std::string reveal = open.answer_shown ? "Hide answer" : "Show answer";
  if (!open.current().answer.empty() && button(row.cut_left(button_width("Show answer")), {"answer", reveal}))
    later([&classroom] {
      classroom.viewer.messages.require_no_refused_entry();
      classroom.lesson->answer_shown ^= true;
    });
  if (has_several) {
    label(row.inset(4, 0), std::to_string(slide + 1) + " of " + std::to_string(open.lesson.slides.size()),
          caption(Align::right));
    if (button(previous, "Previous slide", {Look::plain, Icon::left, "", slide > 0}))
      later([&classroom, slide] { go_to_slide(classroom, slide - 1); });
  }
  if (next.width > 0 && button(next, {"next", onward}, {.enabled = to_next_lesson || !open.is_at_end()})) {
    later([&classroom] {
      // A number that was refused would be lost without a word.
      classroom.viewer.messages.require_no_refused_entry();
      classroom.lesson->answer_shown = true;
      go_on(classroom);
    });
  }
}

float height_in(Faces faces, const Classroom& classroom, float width) {
  const OpenLesson& open = *classroom.lesson;
  const Slide& slide = open.current();
  width -= 2 * padding;
  return control_height() + 4 + paragraph_height(open.answer_shown ? slide.answer : slide.text, width, faces.text) +
         gap + (slide.question.empty() ? 0 : paragraph_height(slide.question, width, faces.question) + gap) +
         responses_height(classroom, width) + (has_buttons(classroom) ? control_height() + gap : 0);
}

Faces faces_for(const Classroom& classroom, float width, float most_height) {
  return height_in(large_faces, classroom, width) <= most_height ? large_faces : small_faces;
}

}  // namespace

float lesson_card_height(const Classroom& classroom, float width, float most_height, bool for_a_room) {
  const Faces faces = for_a_room ? faces_for(classroom, width, most_height) : small_faces;
  return std::min(most_height, height_in(faces, classroom, width));
}

void lesson_card(Classroom& classroom, Rect rect) {
  const OpenLesson& open = *classroom.lesson;
  const Faces faces = faces_for(classroom, rect.width, rect.height + 0.5F);
  const bool fits = height_in(faces, classroom, rect.width) <= rect.height + 0.5F;
  const Region region("region", "Lesson", rect);
  fill(rect, theme().accent_soft, radius);
  Rect title = rect.cut_top(control_height() + 4).inset(4, 2);
  const Rect close = title.cut_right(control_height());
  const bool has_result = !classroom.own_result.is_empty();
  const Rect send = title.cut_right(has_result ? button_width("Send my result") - gap : 0);
  label(title.inset(padding - 4, 0), lesson_heading(open.lesson.title, open.number), {Face::strong, theme().accent},
        "heading");
  const Rect buttons =
      has_buttons(classroom) ? rect.cut_bottom(control_height() + gap).inset(gap, 0).cut_top(control_height()) : Rect{};
  {
    // Each text starts at its top.
    Scroller scroller((open.answer_shown ? "Answer of slide " : "Slide ") + std::to_string(open.slide + 1), rect,
                      padding);
    slide_words(classroom, faces, fits, scroller.content);
  }
  if (has_buttons(classroom)) slide_buttons(classroom, buttons);
  if (has_result) dialog_button(classroom.screen, send.inset(0, 2), "Send my result", Popover::result, {});
  if (icon_button(close, "End lesson", Icon::close)) later([&classroom] { end_lesson(classroom); });
}

}  // namespace lowline::ui
