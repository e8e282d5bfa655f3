#include "core/formats/quote.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/amount_text.hpp"
#include "core/formats/bill_words.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

// Halves are rounded up, as on an invoice.
Area in_whole_cents(Area dividend, Area divisor) {
  constexpr Area cent = one_unit / 100;
  return (dividend + divisor * cent / 2) / (divisor * cent) * cent;
}

class QuoteWriter {
 public:
  explicit QuoteWriter(const Job& job) : job_(job) {}

  void add(Quote::Section section, std::string what, Area quantity, Money price) {
    quote.lines.push_back({section, std::move(what), quantity, "", price > 0 ? std::optional(price) : std::nullopt,
                           in_whole_cents(quantity * price, one_unit)});
    quote.subtotal += quote.lines.back().amount;
    quote.unpriced_lines += price > 0 ? 0 : 1;
  }

  void add_length(Quote::Section section, std::string what, Area length, Money price) {
    const int units = units_in_trade_unit(job_->unit);
    add(section, std::move(what), (length + units / 2) / units, price);
    quote.lines.back().unit = job_->unit == Unit::none ? "" : job_->unit == Unit::inch ? "ft" : "m";
  }

  void add_stock(Quote::Section section, const std::vector<Bill::Line>& lines) {
    for (const Bill::Line& line : lines) {
      const std::string words = line_words(job_, line);
      if (line.length > 0) {
        add_length(section, "R" + words.substr(1), line.length, price_of(job_, line));
      } else {
        const char* noun = job_->stock[line.stock].form == Form::bar ? "Bar " : "Sheet ";
        add(section, noun + words, Area{line.count} * one_unit, price_of(job_, line));
      }
    }
  }

  Quote quote;

 private:
  const Job& job_;
};

}  // namespace

bool has_quote(const JobSpec& job) {
  const Pricing& pricing = job.pricing;
  const auto any_priced = [](const auto& rows) {
    return std::any_of(rows.begin(), rows.end(), [](const auto& it) { return it.price > 0; });
  };
  const auto is_priced_in_use = [&](const Stock& it) {
    return it.price > 0 && (job.on_sheets || it.form == Form::bar);
  };
  return std::any_of(job.stock.begin(), job.stock.end(), is_priced_in_use) || (!job.on_sheets && job.strip_price > 0) ||
         pricing.cut_price > 0 || any_priced(pricing.band_prices) || any_priced(pricing.lines);
}

Quote quote_of(const Job& job, const Bill& bill) {
  const Pricing& pricing = job->pricing;
  QuoteWriter writer(job);
  writer.add_stock(Quote::Section::to_buy, bill.to_buy);
  writer.add_stock(Quote::Section::to_buy, bill.rolls);
  writer.add_stock(Quote::Section::in_stock, bill.in_stock);
  for (const BandLength& band : bill.banding) {
    writer.add_length(Quote::Section::banding, band_title(band), band.length + Area{pricing.band_extra} * band.edges,
                      band_price(*job, band.name));
  }
  if (pricing.cut_price > 0 && bill.cuts > 0)
    writer.add(Quote::Section::work, "Cuts", Area{bill.cuts} * one_unit, pricing.cut_price);
  for (const OwnLine& line : pricing.lines) {
    if (!line.what.empty() || line.price > 0)
      writer.add(Quote::Section::work, on_one_line(line.what), line.quantity, line.price);
  }
  Quote quote = std::move(writer.quote);
  quote.markup = in_whole_cents(quote.subtotal * pricing.markup, Area{100} * one_unit);
  return quote;
}

std::string money_text(const Job& job, Area amount) {
  const std::string currency = on_one_line(job->pricing.currency);
  const bool leads = currency == "$" || currency == "£" || currency == "¥";
  return currency.empty() ? amount_text(amount)
         : leads          ? currency + amount_text(amount)
                          : amount_text(amount) + " " + currency;
}

std::string total_words(const Job& job, const Quote& quote) {
  return (quote.unpriced_lines > 0 ? "at least " : "") + money_text(job, quote.total());
}

}  // namespace lowline
