#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/support/utf8.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

constexpr float card_padding = 12;
constexpr float widest_card = 760;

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
  if (with_stock_of_workbook(app)) {
    const ListReading& reading = *app.list->reading;
    offer.question = "The worksheet " + in_quotes(reading.worksheets[reading.stock_worksheet - 1]) +
                     " lists sheets. Cut from those?";
    offer.add("The workbook's sheets", [&app] { take_stock_of_workbook(app); });
    if (job->on_sheets && !lacks_stock(job)) return offer;
  }
  if (!job->on_sheets && !job->stock.empty()) offer.add("The list's own sheets", [&app] { take_offer(app, nullptr); });
  for (const Board& board : boards_for(*job)) offer.add(board.name, [&app, board = board] { take_offer(app, &board); });
  return offer;
}

}  // namespace

void stock_offer_card(App& app, Rect& room) {
  static std::optional<Job> offered_for;
  static Offer offer;
  if (!offers_stock(app)) return;
  const Job& job = app.job();
  if (!offered_for || &**offered_for != &*job) {
    offered_for = job;
    offer = offer_for(app);
  }
  const std::vector<std::string>& names = offer.names;

  const float width = std::min(widest_card, room.width - 2 * gap);
  const std::string& question = offer.question;
  const float question_width = width - 2 * card_padding - control_height();
  const float text_height = paragraph_height(question, question_width, Face::strong);
  Rect measured{0, 0, width - 2 * card_padding, 0};
  ButtonRows measuring(measured);
  for (const std::string& name : names) measuring.place(name);
  const float height = text_height + gap + measured.y + 2 * card_padding - 6;

  const Rect rect = room.cut_top(height + gap).cut_bottom(height).centred(width, height);
  const Region region("region", "Choice of stock", rect);
  card(rect, theme().accent_soft, theme().accent);
  Rect column = rect.inset(card_padding);
  Rect text = column.cut_top(text_height, gap).cut_left(question_width);
  paragraph(text, question, {Face::strong});
  ButtonRows rows(column);
  for (std::size_t at = 0; at < names.size(); ++at) {
    if (button(rows.place(names[at]), names[at], {at == 0 ? Look::primary : Look::plain})) app.later(offer.actions[at]);
  }
  if (icon_button(rect.inset(4).cut_top(control_height()).cut_right(control_height()), "No sheets for now",
                  Icon::close))
    app.later([&app] { app.list->wants_stock = false; });
}

}  // namespace lowline::ui
