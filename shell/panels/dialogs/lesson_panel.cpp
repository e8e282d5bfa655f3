#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/support/utf8.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/downloads.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/teaching.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

// "Placing, generation 12"
std::string scene_words(const Slide& slide) {
  std::string words(scene_names[static_cast<int>(slide.scene)]);
  words[0] = static_cast<char>(words[0] - 'a' + 'A');
  const bool has_generation = slide.scene < Scene::pack && slide.document.generation;
  return words + (has_generation ? ", generation " + std::to_string(*slide.document.generation) : "");
}

void slide_list(LessonDraft& draft, Rect& column) {
  for (int index = 0; index < std::ssize(draft.lesson().slides); ++index) {
    const Slide& slide = draft.lesson().slides[index];
    const Rect row = column.cut_top(control_height(), 2);
    if (index == draft.chosen || hovered(row))
      fill(row, index == draft.chosen ? theme().accent_soft : theme().hover, radius);
    const std::string name = "Slide " + std::to_string(index + 1) + ": " + scene_words(slide);
    Rect words = row.inset(gap, 0);
    draw_text(words.cut_left(std::min(text_width(name), words.width), gap), name);
    if (words.width > 30) draw_text(words, on_one_line(slide.text), caption());
    if (hotspot(row, {std::to_string(index), name}, index == draft.chosen))
      later([&draft, index] { draft.chosen = index; });
  }
  column.cut_top(gap);
}

void show_chosen_slide(LessonDraft& draft, Classroom& classroom) {
  const Slide& slide = draft.lesson().slides[draft.chosen];
  // A puzzle has no place on the page but in a lesson.
  slide.scene == Scene::your_turn ? try_draft(classroom, draft, draft.chosen)
                                  : show_slide(classroom.viewer, slide, Work::Standing::borrowed);
}

void response_form(LessonDraft& draft, Rect& column) {
  const int index = draft.chosen;
  const Slide& slide = draft.lesson().slides[index];
  const auto edit_slide = [&draft, index](const std::function<void(Slide&)>& change) {
    if (index < std::ssize(draft.lesson().slides)) draft.edit([&](Lesson& lesson) { change(lesson.slides[index]); });
  };
  std::string lines;
  for (const std::string& choice : slide.choices) lines.append(lines.empty() ? "" : "\n").append(choice);
  draw_text(column.cut_top(18), "Choices for the class, one a line", caption());
  text_entry(column.cut_top(62, 2), numbered("Choices of slide", index + 1), lines,
             [edit_slide](const std::string& text) {
               edit_slide([&](Slide& it) {
                 it.choices.clear();
                 for (const std::string_view line : split_at(text, "\n")) {
                   if (!trimmed(line).empty()) it.choices.emplace_back(trimmed(line));
                 }
               });
             });
  // The row stays without its box. Otherwise leaving the field would move the button that is being pressed.
  const Rect row = column.cut_top(control_height());
  if (slide.choices.empty() && checkbox(row, "Ask for a number instead", slide.asks_for_number))
    later([edit_slide] { edit_slide([](Slide& it) { it.asks_for_number ^= true; }); });
}

void slide_form(LessonDraft& draft, Classroom& classroom, Rect& column) {
  const int index = draft.chosen;
  const auto words_box = [&](const std::string& name, std::string Slide::* words, float height) {
    draw_text(column.cut_top(18), name, caption());
    const ControlName full_name = numbered(name + " of slide", index + 1);
    text_entry(column.cut_top(height, 6), full_name, draft.lesson().slides[index].*words,
               [&draft, index, words](const std::string& text) {
                 if (index < std::ssize(draft.lesson().slides))
                   draft.edit([&](Lesson& lesson) { lesson.slides[index].*words = on_one_line(trimmed(text)); });
               });
  };
  words_box("Text", &Slide::text, 64);
  words_box("Question", &Slide::question, 48);
  response_form(draft, column);
  words_box("Answer", &Slide::answer, 48);
  ButtonRows rows(column);
  tool_button(rows, "Show", true, [&] { show_chosen_slide(draft, classroom); });
  tool_button(rows, "Earlier", index > 0, [&] { draft.move_chosen(-1); });
  tool_button(rows, "Later", index + 1 < std::ssize(draft.lesson().slides), [&] { draft.move_chosen(1); });
  tool_button(rows, "Delete slide", true, [&] { draft.delete_chosen(); });
}

void lesson_choice(LessonDraft& draft, Rect& column) {
  std::vector<std::string> ids;
  std::vector<std::string> titles;
  for (const auto& [id, kept] : draft.all()) {
    if (kept.revision.empty() && id != draft.id()) continue;
    ids.push_back(id);
    titles.push_back((kept.lesson.title.empty() ? "Untitled" : kept.lesson.title) + " · " +
                     count_text(std::ssize(kept.lesson.slides), "slide"));
  }
  if (ids.size() < 2) return;
  const auto index = static_cast<int>(std::find(ids.begin(), ids.end(), draft.id()) - ids.begin());
  if (const auto chosen = select(form_row(column, "Lesson", column.width - 60), "Lesson in hand", titles, index))
    later([&draft, id = ids[*chosen]] { draft.choose(id); });
}

void add_buttons(LessonDraft& draft, Classroom& classroom, Rect& column) {
  ButtonRows rows(column);
  if (button(rows.place("Add this view as a slide "), "Add this view as a slide", {Look::primary}))
    later([&] { draft.add(slide_of(classroom)); });
  if (!button(rows.place("Add as a puzzle"), "Add as a puzzle")) return;
  later([&] { draft.add(puzzle_slide(classroom)); });
}

void lesson_buttons(LessonDraft& draft, Classroom& classroom, Navigation& navigation, Rect& column) {
  ButtonRows rows(column);
  const bool has_slides = !draft.lesson().slides.empty();
  tool_button(rows, "Try it", has_slides, [&] { try_draft(classroom, draft, 0); });
  tool_button(rows, "Share lesson", has_slides, [&] { share_draft(draft, classroom, navigation); });
  tool_button(rows, "Save as a file", has_slides, [&] {
    classroom.board.note_shared(draft.lesson());
    save_lesson(classroom.viewer.platform, draft.lesson());
  });
  tool_button(rows, "New lesson", has_slides, [&] { draft.start_another(); });
  bool& is_asking = classroom.screen.asks_to_delete_lesson;
  if (button(rows.place("Delete lesson"), "Delete lesson", {.enabled = has_slides, .open = is_asking}))
    later([&is_asking] { is_asking = !is_asking; });
  tool_button(rows, "Undo change", draft.can_undo(), [&] { draft.undo(); });
  if (is_asking && has_slides) {
    tool_button(rows, "Yes, delete all its slides", true, [&] {
      draft.edit([](Lesson& lesson) { lesson = {}; });
      is_asking = false;
    });
  }
  if (!classroom.lesson) return;
  tool_button(rows, "Copy the open lesson", true, [&] {
    draft.start_another();
    draft.edit([&](Lesson& lesson) { lesson = classroom.lesson->lesson; });
  });
}

}  // namespace

void lesson_panel(LessonDraft& draft, Classroom& classroom, Navigation& navigation, Rect& column) {
  if (draft.lesson().slides.empty())
    paragraph(column, "Set the page up as the class should see it, and add it as a slide. Then do so for the next.",
              caption());
  lesson_choice(draft, column);
  const auto retitle = [&draft](const std::string& text) {
    draft.edit([&](Lesson& lesson) { lesson.title = on_one_line(trimmed(text)); });
  };
  entry(form_row(column, "Title", column.width - 60), "Title of the lesson", draft.lesson().title, retitle,
        {.number = false});
  add_buttons(draft, classroom, column);
  slide_list(draft, column);
  if (draft.chosen >= 0) slide_form(draft, classroom, column);
  fill(column.cut_top(hairline(), gap), theme().line);
  lesson_buttons(draft, classroom, navigation, column);
}

}  // namespace lowline::ui
