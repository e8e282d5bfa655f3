#include <algorithm>
#include <string>
#include <vector>

#include "core/formats/summary.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/reading/list_table.hpp"
#include "shell/state/answers.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

constexpr std::size_t most_rows_in_card = 3;
constexpr float card_padding = 12;
constexpr float widest_card = 760;
// For a question that has only one answer to press.
constexpr const char* remedy = "If not, correct the table of parts.";

std::vector<std::string> button_words(const Doubt* doubt) {
  if (doubt == nullptr) return {"I have checked it"};
  std::vector<std::string> words;
  words.reserve(doubt->choices.size());
  for (const Choice& choice : doubt->choices) words.push_back(choice.words);
  return words;
}

float buttons_height(const Doubt* doubt, float width) {
  Rect column{0, 0, width, 0};
  ButtonRows rows(column);
  for (const std::string& words : button_words(doubt)) rows.place(words);
  if (doubt != nullptr && doubt->choices.size() == 1) rows.place(text_width(remedy, Face::caption) + 2);
  return column.y;
}

// The rows that it names, or else the first of the table that it is about.
std::vector<const PreviewRow*> rows_in_question(const Preview& preview, const Doubt& doubt) {
  const std::size_t suffix = std::min(doubt.topic.size(), doubt.topic.find("-of-"));
  const auto is_in_question = [&](const PreviewRow& row) {
    if (!doubt.lines.empty()) return std::binary_search(doubt.lines.begin(), doubt.lines.end(), row.line);
    return row.table >= 0 && row.left_out.empty() &&
           preview.tables[row.table].topic_suffix == doubt.topic.substr(suffix);
  };
  std::vector<const PreviewRow*> rows;
  for (const PreviewRow& row : preview.rows) {
    if (rows.size() < most_rows_in_card && is_in_question(row)) rows.push_back(&row);
  }
  return rows;
}

}  // namespace

void answer_buttons(App& app, Rect& column, const Doubt* doubt) {
  ButtonRows rows(column);
  const std::vector<std::string> words = button_words(doubt);
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (!button(rows.place(words[at]), words[at],
                {.look = at == 0 ? Look::primary : Look::plain, .key = "answer " + std::to_string(at)}))
      continue;
    if (doubt == nullptr) app.later([&app] { mark_as_checked(app); });
    if (doubt != nullptr)
      app.later([&app, answer = Answer{doubt->topic, doubt->choices[at].name}] { give_answer(app, answer); });
  }
  if (doubt != nullptr && words.size() == 1)
    label(rows.place(text_width(remedy, Face::caption) + 2), remedy, caption());
}

void question_card(App& app, Rect& room) {
  const std::vector<std::string> questions = open_questions(app.job());
  const std::vector<Doubt>* doubts = open_doubts(app);
  if (questions.empty() || (doubts != nullptr && app.screen.popover == Popover::reading)) return;
  // There is one alert at a time.
  if (!app.alert_shown().empty()) return;
  const Doubt* doubt = doubts == nullptr ? nullptr : &doubts->front();
  const std::string question = doubt == nullptr ? questions.front() : doubt->question;
  if (question == app.messages.question_put_off) return;

  const float card_width = std::min(widest_card, room.width - 2 * gap);
  const float width = card_width - 2 * card_padding;
  const float question_height = paragraph_height(question, width, Face::strong) + gap;
  std::vector<const PreviewRow*> rows;
  if (doubt != nullptr) rows = rows_in_question(app.list->reading->preview, *doubt);
  const auto height = [&] {
    return control_height() + question_height + list_table_height(rows) + buttons_height(doubt, width) +
           2 * card_padding;
  };
  while (!rows.empty() && height() > room.height / 2) rows.pop_back();

  const Rect rect = room.cut_bottom(height() + gap).cut_top(height()).centred(card_width, height());
  const Layer layer("question", rect);
  const Region region("region", "Question about the list", rect);
  draw_raised(rect, theme().panel, theme().warning);
  Rect column = rect.inset(card_padding, 4);
  Rect title = column.cut_top(control_height());
  const Rect close = title.cut_right(control_height());
  const std::size_t count = doubts == nullptr ? 1 : doubts->size();
  label(title, count == 1 ? "Check this before you cut" : "Check this before you cut · 1 of " + std::to_string(count),
        {Face::caption, theme().warning});
  paragraph(column, question, {Face::strong}, "alert");
  column.y -= gap;
  if (doubt != nullptr) list_table(app, column, rows, doubt);
  column.cut_top(card_padding);
  answer_buttons(app, column, doubt);
  if (icon_button(close, "Answer later", Icon::close))
    app.later([&app, question = question] { app.messages.question_put_off = question; });
}

}  // namespace lowline::ui
