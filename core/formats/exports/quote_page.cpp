#include "core/formats/exports/quote_page.hpp"

#include <array>

#include "core/formats/amount_text.hpp"
#include "core/formats/exports/markup.hpp"
#include "core/formats/quote.hpp"
#include "core/formats/summary.hpp"
#include "core/model/input_error.hpp"

namespace lowline {
namespace {

constexpr std::string_view quote_style = R"(
@page { margin: 18mm }
body { max-width: 174mm; margin: 0 auto; font: 10.5pt/1.4 Inter, system-ui, sans-serif; color: #000; background: #fff }
@media screen { body { padding: 10mm } }
h1 { font-size: 22pt; margin: 0 }
h1 + p { margin: 1mm 0 8mm; font-size: 13pt; overflow-wrap: anywhere }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
tr { break-inside: avoid }
th, td { padding: 1.2mm 0 1.2mm 4mm; border-bottom: 0.15mm solid #bbb; text-align: right; white-space: nowrap }
th:first-child, td:first-child { padding-left: 0; text-align: left; white-space: normal; overflow-wrap: anywhere }
thead th { font-size: 8.5pt; border-color: #000 }
tbody th { padding-top: 4mm; break-after: avoid }
.sums td { border: 0 }
.sums tr:first-child td { padding-top: 5mm }
.sums .total td { border-top: 0.4mm solid #000; font-size: 14pt; font-weight: 700 }
.warning { margin: 5mm 0 0; padding: 1.5mm 3mm; border: 0.4mm solid #000 }
)";

std::string cells_of(const char* tag, std::initializer_list<std::string> texts) {
  std::string cells;
  for (const std::string& text : texts) cells += markup::element(tag, markup::escaped(text));
  return cells;
}

// With all its decimals, so that the customer can check the amount.
std::string price_text(Money price) { return price % (one_unit / 100) == 0 ? amount_text(price) : decimal_text(price); }

std::string quote_rows(const Quote& quote) {
  constexpr std::array titles{"Materials to buy", "Materials from stock", "Edge banding", "Work and other items"};
  std::string rows;
  const Quote::Line* before = nullptr;
  for (const Quote::Line& line : quote.lines) {
    if (before == nullptr || before->section != line.section)
      rows += markup::element("tr", markup::element(R"(th colspan="4")", titles[static_cast<int>(line.section)]));
    const std::string quantity = exact_area_text(line.quantity * one_unit) + (line.unit.empty() ? "" : " " + line.unit);
    rows +=
        markup::element("tr", cells_of("td", {line.what, quantity, line.price ? price_text(*line.price) : "no price",
                                              line.price ? amount_text(line.amount) : "–"}));
    before = &line;
  }
  return rows;
}

std::string quote_warnings(const Job& job, const Layout& layout, const Quote& quote) {
  std::vector<std::string> warnings;
  if (quote.unpriced_lines > 0)
    warnings.push_back("The total leaves out " + count_text(quote.unpriced_lines, "item") + " without a price.");
  if (const int left = job.piece_count() - placed_pieces(layout); left > 0)
    warnings.push_back("The quote leaves out " + count_text(left, "piece") + " for which there is no stock.");
  if (const auto rows = std::ssize(incomplete_rows(*job)); rows > 0)
    warnings.push_back("The quote leaves out " + count_text(rows, "incomplete row") + ".");
  if (!open_questions(job).empty()) warnings.emplace_back("A question about the list is still open.");
  std::string text;
  for (const std::string& warning : warnings) text += markup::element(R"(p class="warning")", warning);
  return text;
}

}  // namespace

std::string quote_page(const Job& job, const Layout& layout) {
  using markup::element;
  if (!has_quote(*job)) throw InputError("there is no quote, since nothing has a price");
  const Quote quote = quote_of(job, bill_of(job, layout));
  const auto sum_row = [](const char* tag, const std::string& what, const std::string& amount) {
    return element(tag, element(R"(td colspan="2")", markup::escaped(what)) +
                            element(R"(td colspan="2")", markup::escaped(amount)));
  };
  std::string sums;
  if (job->pricing.markup > 0) {
    sums = sum_row("tr", "Subtotal", amount_text(quote.subtotal)) +
           sum_row("tr", "Markup, " + decimal_text(job->pricing.markup) + " %", amount_text(quote.markup));
  }
  sums += sum_row(R"(tr class="total")", "Total", total_words(job, quote));
  const std::string about = job->name + (job->name.empty() ? "" : " · ") + count_text(placed_pieces(layout), "piece");
  const std::string table = element("thead", element("tr", cells_of("th", {"Item", "Quantity", "Price", "Amount"}))) +
                            element("tbody", quote_rows(quote)) + element(R"(tbody class="sums")", sums);
  return markup::page(job->name.empty() ? "Quote" : "Quote for " + job->name, quote_style,
                      element("h1", "Quote") + element("p", markup::escaped(about)) + element("table", table) +
                          quote_warnings(job, layout, quote));
}

}  // namespace lowline
