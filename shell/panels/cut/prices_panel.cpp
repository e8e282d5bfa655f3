#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "core/formats/quote.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/price_edits.hpp"
#include "shell/state/typed_numbers.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

std::string number_text(const Editor& editor, std::int64_t millionths) {
  return millionths > 0 ? with_mark(decimal_text(millionths), editor.mark()) : "";
}

void price_row(Editor& editor, Rect& column, const ControlName& name, const std::string& value,
               const std::function<void(Editor&, const std::string&)>& set, bool is_number = true) {
  entry(form_row(column, name.words, 76), name, value, [&editor, set](const std::string& text) { set(editor, text); },
        {.number = is_number, .placeholder = "–"});
}

void band_price_rows(Editor& editor, Rect& column) {
  constexpr std::size_t most_listed = 20;
  const Job& job = editor.job();
  std::vector<std::string> names = band_names(*job);
  names.resize(std::min(names.size(), most_listed));
  const std::string length = job->unit == Unit::none ? "A length of 1" : job->unit == Unit::inch ? "A foot" : "A metre";
  for (const std::string& band : names) {
    price_row(editor, column,
              {"band price " + std::to_string(&band - names.data()), std::string(length).append(" of ").append(band)},
              number_text(editor, band_price(*job, band)),
              [band = band](Editor& it, const std::string& text) { set_band_price(it, band, text); });
  }
  const Length extra = job->pricing.band_extra;
  if (!names.empty())
    price_row(editor, column, "Extra band at each edge", extra > 0 ? job.text(extra) : "", set_band_extra);
}

void own_lines(Editor& editor, Rect& column) {
  const std::vector<OwnLine>& lines = editor.job()->pricing.lines;
  heading(column, "Lines of your own");
  for (int index = 0; index < std::min<int>(max_quote_lines, std::ssize(lines) + 1); ++index) {
    const bool is_empty = index == std::ssize(lines);
    const OwnLine line = is_empty ? OwnLine{} : lines[index];
    Rect row = column.cut_top(control_height(), 4);
    const Rect remove = row.cut_right(display().touch ? 40 : 24);
    const Rect price = row.cut_right(62, 2);
    const Rect quantity = row.cut_right(44, 2);
    const auto cell = [&](Rect rect, const char* name, LineCell which, const std::string& value,
                          const char* placeholder) {
      entry(rect, numbered(name, index + 1), value,
            [&editor, index, which](const std::string& text) { set_line_cell(editor, index, which, text); },
            {.number = which != LineCell::what, .placeholder = placeholder});
    };
    cell(row, "Item of line", LineCell::what, line.what, "Hinges, hours…");
    cell(quantity, "Quantity of line", LineCell::quantity,
         is_empty ? "" : with_mark(decimal_text(line.quantity), editor.mark()), "1");
    cell(price, "Price of line", LineCell::price, number_text(editor, line.price), "price");
    if (!is_empty && delete_button(remove, numbered("Delete line", index + 1)))
      later([&editor, index] { delete_line(editor, index); });
  }
  column.cut_top(gap);
}

}  // namespace

void prices_panel(Editor& editor, const Viewer& viewer, Rect& column) {
  const Job& job = editor.job();
  const Pricing& pricing = job->pricing;
  heading(column, "Prices");
  paragraph(column, "Sheets, bars and rolls have their prices under Materials.", caption());
  if (job->guillotine || has_bars(*job))
    price_row(editor, column, "One cut", number_text(editor, pricing.cut_price), set_cut_price);
  band_price_rows(editor, column);
  price_row(editor, column, "Markup in percent", number_text(editor, pricing.markup), set_markup);
  price_row(editor, column, "Currency", pricing.currency, set_currency, /*is_number=*/false);
  column.cut_top(gap);
  own_lines(editor, column);
  if (viewer.settled() && has_quote(*job)) fact(column, "Total", total_words(job, quote_of(job, viewer.shown()->bill)));
}

}  // namespace lowline::ui
