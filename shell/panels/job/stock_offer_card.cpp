#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/support/utf8.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

constexpr float card_padding = 12;

struct Offer {
  std::string question;
  std::vector<std::string> names;
  std::vector<std::function<void()>> actions;

  void add(std::string name, std::function<void()> action) {
    names.push_back(std::move(name));
    actions.push_back(std::move(action));
  }
};

Offer offer_for(App& app) {
  const Job& job = app.job();
  Offer offer{lacks_stock(job) ? "Some materials have no stock. Which sheet are they cut from?"
                               : "Cutting these from sheets? Choose a size."};
  if (const Lists::Shared list = app.lists.of_job(); list && with_stock_of_workbook(job, list->reading)) {
    const ListReading& reading = list->reading;
    offer.question = "The worksheet " + in_quotes(reading.worksheets[reading.stock_worksheet - 1]) +
                     " lists sheets. Cut from those?";
    offer.add("The workbook's sheets", [&app, list] { take_stock_of_workbook(app.editor, app.stage, list->reading); });
    if (job->on_sheets && !lacks_stock(job)) return offer;
  }
  if (!job->on_sheets && !job->stock.empty())
    offer.add("The list's own sheets", [&app] { take_offer(app.editor, app.stage, nullptr); });
  for (const Board& board : boards_for(*job))
    offer.add(board.name, [&app, board = board] { take_offer(app.editor, app.stage, &board); });
  return offer;
}

// It is worked out once for each job.
const Offer& kept_offer(App& app) {
  static std::optional<Job> offered_for;
  static Lists::Shared offered_with;
  static Offer offer;
  if (std::exchange(offered_with, app.lists.of_job()) != app.lists.of_job() || !offered_for ||
      &**offered_for != &*app.job()) {
    offered_for = app.job();
    offer = offer_for(app);
  }
  return offer;
}

// Beside the button that closes the card, and no lower than that button.
Rect cut_question_off(Rect& column, const Offer& offer) {
  const float width = column.width - control_height();
  const float height = std::max(paragraph_height(offer.question, width, Face::strong), control_height() - 2 * gap);
  return column.cut_top(height, gap).cut_left(width);
}

}  // namespace

float stock_offer_card_height(App& app, float width) {
  if (!offers_stock(app.work.state())) return 0;
  const Offer& offer = kept_offer(app);
  Rect column{0, 0, width - 2 * card_padding, 0};
  cut_question_off(column, offer);
  ButtonRows rows(column);
  for (const std::string& name : offer.names) rows.place(name);
  return column.y + 2 * card_padding - 6;
}

void stock_offer_card(App& app, Rect rect) {
  const Offer& offer = kept_offer(app);
  const Region region("region", "Choice of stock", rect);
  card(rect, theme().accent_soft, theme().accent);
  Rect column = rect.inset(card_padding);
  Rect text = cut_question_off(column, offer);
  paragraph(text, offer.question, {Face::strong});
  ButtonRows rows(column);
  for (std::size_t at = 0; at < offer.names.size(); ++at) {
    const std::string& name = offer.names[at];
    if (button(rows.place(name), name, {at == 0 ? Look::primary : Look::plain})) later(offer.actions[at]);
  }
  if (icon_button(rect.inset(4).cut_top(control_height()).cut_right(control_height()), "No sheets for now",
                  Icon::close))
    later([&app] { decline_offer(app.work); });
}

}  // namespace lowline::ui
