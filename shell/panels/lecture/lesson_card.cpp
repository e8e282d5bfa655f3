#include <algorithm>
#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/lecture/lecture.hpp"
#include "shell/state/teaching.hpp"
#include "shell/ui/containers.hpp"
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

// The answer takes the place of the text, so that the drawing keeps its room.
void slide_words(const OpenLesson& open, Faces faces, Rect& column) {
  const Slide& slide = open.current();
  if (!open.answer_shown && !slide.text.empty()) paragraph(column, slide.text, {faces.text});
  if (!slide.question.empty()) paragraph(column, slide.question, {faces.question});
  if (open.answer_shown) paragraph(column, slide.answer, {faces.text});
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
    later([&classroom] { classroom.lesson->answer_shown ^= true; });
  if (has_several) {
    label(row.inset(4, 0), std::to_string(slide + 1) + " of " + std::to_string(open.lesson.slides.size()),
          caption(Align::right));
    if (button(previous, "Previous slide", {Look::plain, Icon::left, "", slide > 0}))
      later([&classroom, slide] { go_to_slide(classroom, slide - 1); });
  }
  if (next.width > 0 && button(next, {"next", onward}, {.enabled = to_next_lesson || !open.is_at_end()})) {
    later([&classroom] {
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
         (has_buttons(classroom) ? control_height() + gap : 0);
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
  const Region region("region", "Lesson", rect);
  fill(rect, theme().accent_soft, radius);
  Rect title = rect.cut_top(control_height() + 4).inset(4, 2);
  const Rect close = title.cut_right(control_height());
  label(title.inset(padding - 4, 0), lesson_heading(open.lesson.title, open.number), {Face::strong, theme().accent},
        "heading");
  const Rect buttons =
      has_buttons(classroom) ? rect.cut_bottom(control_height() + gap).inset(gap, 0).cut_top(control_height()) : Rect{};
  {
    // Each text starts at its top.
    Scroller scroller((open.answer_shown ? "Answer of slide " : "Slide ") + std::to_string(open.slide + 1), rect,
                      padding);
    slide_words(open, faces, scroller.content);
  }
  if (has_buttons(classroom)) slide_buttons(classroom, buttons);
  if (icon_button(close, "End lesson", Icon::close)) later([&classroom] { end_lesson(classroom); });
}

}  // namespace lowline::ui
