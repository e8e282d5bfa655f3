#include <algorithm>
#include <functional>
#include <string>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

constexpr float widest_card = 760;

// For a panel's rows of controls, and a drawing or a few parts between them.
float least_panel_height() { return display().touch ? 380 : 270; }

float with_gap(float card_height) { return card_height > 0 ? card_height + gap : 0; }

Rect cut_card_off_top(Rect& room, float width, float height) {
  return room.cut_top(height + gap).cut_bottom(height).centred(width, height);
}

struct Warning {
  const char* name;
  std::string words;
  const char* remedy;
};

// Returns whether the remedy was pressed.
bool warning_card(const Warning& warning, Rect& room, float width) {
  const std::string& words = warning.words;
  const float text_width = width - button_width(warning.remedy) - 3 * gap - 4;
  const float text_height = paragraph_height(words, text_width);
  const Rect rect = cut_card_off_top(room, width, std::max(text_height, control_height()) + 12);
  const Region region("region", warning.name, rect);
  card(rect, theme().warning_soft, theme().warning);
  Rect row = rect.inset(gap, 0);
  const Rect place = row.cut_right(button_width(warning.remedy), gap).with_height(control_height());
  Rect text = row.cut_right(text_width).with_height(text_height);
  paragraph(text, words);
  return button(place, warning.remedy);
}

void stock_warnings(JobStock& stock, Screen& screen, Rect& room, float width) {
  if (!stock.booking_warning().empty()) {
    if (warning_card({"Cut sheets", stock.booking_warning(), "Open the shop"}, room, width))
      screen.popover = Popover::shop;
  } else if (stock.shop_has_changed()) {
    if (warning_card({"Changed stock", "The shop's stock has changed since this job was planned.", "Plan again"}, room,
                     width))
      later([&stock] { stock.plan_again(); });
  }
}

}  // namespace

void among_cards(App& app, const StockOffer* stock_offer, Rect room, const std::function<void(Rect)>& draw) {
  const float width = std::min(widest_card, room.width - 2 * gap);
  if (app.view.workspace == Workspace::cut && app.view.mode != Mode::edit)
    stock_warnings(app.job_stock, app.screen, room, width);
  const float offer = stock_offer != nullptr ? stock_offer_card_height(*stock_offer, width) : 0;
  const float question = question_card_height(app.lists, app.editor, width, room.height / 2);
  const float cards = with_gap(offer) + with_gap(question);
  if (cards == 0 || room.height - cards >= least_panel_height()) {
    if (question > 0)
      question_card(app.lists, app.editor, room.cut_bottom(question + 2 * gap).centred(width, question));
    if (offer > 0) stock_offer_card(*stock_offer, app.work, cut_card_off_top(room, width, offer));
    return draw(room);
  }

  // A page that scrolls would take the finger that drags a piece, so the cards wait until the editing is done.
  if (app.view.mode == Mode::edit) {
    return draw(room);
  }

  // On a small screen the cards come first, and the panel follows at its full size.
  Scroller scroller("Questions, and the page below them", room, 0);
  if (std::exchange(app.screen.job_scrolled, app.work.id()) != app.work.id()) scroller.scroll_to(0);
  if (question > 0) {
    const float height = question_card_height(app.lists, app.editor, width, room.height - gap);
    question_card(app.lists, app.editor, cut_card_off_top(scroller.content, width, height));
  }
  if (offer > 0) stock_offer_card(*stock_offer, app.work, cut_card_off_top(scroller.content, width, offer));
  draw(scroller.content.cut_top(room.height));
}

}  // namespace lowline::ui
