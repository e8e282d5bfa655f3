#include "core/service/workshop_options.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/model/fields.hpp"
#include "core/model/material_rules.hpp"

namespace lowline {
namespace {

Length option_length(std::string_view text, Unit unit, const std::string& option) {
  return read_length(text, unit, Notation::decimal_point, "--" + option);
}

// "1,200" may be twelve hundred or a little over one, and a quote must not guess.
std::int64_t option_amount(std::string_view text, const std::string& place) {
  if (parse_measure(text, DecimalMark::unknown).value_or(Measure{}).doubtful == DecimalMark::comma)
    refuse_value(place, text, "may mean thousands or decimals: write it without the comma, or with a point");
  return read_decimal(text, place);
}

// A name that no part has is probably misspelt, and its parts would be cut by other rules than the user meant.
std::string material_named(const JobSpec& job, const std::string& name, const std::string& option) {
  std::string material = matching_material(name, job.parts);
  const auto is_of_it = [&](const Part& part) { return part.material == material; };
  if (!name.empty() && std::none_of(job.parts.begin(), job.parts.end(), is_of_it))
    refuse_value("--" + option, name, "is the material of no part");
  return material;
}

// "2400", "2400x6" or "pine=2400x6@4.80"; and for a roll "felt=1400@9.50".
Stock read_stock_option(const JobSpec& job, const std::string& text, Form form) {
  const std::string option(form_names[static_cast<int>(form)]);
  const auto [name, value] = split_name(text);
  Stock stock{.material = material_named(job, name, option), .form = form};
  const std::size_t at = std::min(value.find('@'), value.size());
  if (at < value.size()) stock.price = option_amount(value.substr(at + 1), "--" + option + "'s price");
  const std::string size = folded(value.substr(0, at));
  const std::size_t times = form == Form::bar ? size.find_first_of("x*") : std::string::npos;
  if (times != std::string::npos)
    stock.count = static_cast<int>(read_whole(size.substr(times + 1), 0, 1'000'000'000, "--bar's count"));
  (form == Form::bar ? stock.height : stock.width) = option_length(size.substr(0, times), job.unit, option);
  if (stock.lacks_size()) refuse_value("--" + option, text, "has a size of 0");
  return stock;
}

// "1:200,300,40x40"
void add_defect(JobSpec& job, const std::string& text, std::size_t sheet_rows) {
  const std::size_t colon = text.find(':');
  if (colon == std::string::npos) refuse_value("--defect", text, "is not ROW:X,Y,WxH, such as 1:200,300,40x40");
  const auto row = static_cast<std::size_t>(read_whole(text.substr(0, colon), 1, max_stock_rows, "--defect's row"));
  if (row > sheet_rows)
    refuse_value("--defect", text,
                 "names row " + std::to_string(row) + ", but the stock has " +
                     count_text(static_cast<std::int64_t>(sheet_rows), "row"));
  Stock& stock = job.stock[row - 1];
  if (stock.count != 1 && stock.count != Stock::unlimited)
    refuse_value(
        "--defect", text,
        "is on a row with a count of " + std::to_string(stock.count) + ", but a row with a defect is one sheet");
  stock.count = 1;
  stock.defects.push_back(read_defect(text.substr(colon + 1), job.unit, "--defect"));
}

// "Hinges=12@3.50", or "Delivery=40" for one.
OwnLine read_own_line(const std::string& text) {
  const auto [what, value] = split_name(text);
  if (what.empty()) refuse_value("--quote-line", text, "is not WHAT=[QUANTITY@]PRICE, such as Hinges=12@3.50");
  const std::size_t at = value.find('@');
  if (at == std::string::npos) return {what, one_unit, option_amount(value, "--quote-line's price")};
  return {what, option_amount(value.substr(0, at), "--quote-line's quantity"),
          option_amount(value.substr(at + 1), "--quote-line's price")};
}

}  // namespace

NamedValue split_name(const std::string& text) {
  const std::size_t equals = text.rfind('=');
  if (equals == std::string::npos) return {"", text};
  return {std::string(trimmed(std::string_view(text).substr(0, equals))), text.substr(equals + 1)};
}

bool may_name_material(std::string_view option) { return option == "kerf" || option == "trim" || option == "oversize"; }

void add_workshop_stock(JobSpec& job, const Options& options) {
  const std::size_t sheet_rows = job.stock.size();
  for (const std::string& defect : options.all("defect")) add_defect(job, defect, sheet_rows);
  for (const std::string& bar : options.all("bar")) job.stock.push_back(read_stock_option(job, bar, Form::bar));
  for (const std::string& roll : options.all("roll")) job.stock.push_back(read_stock_option(job, roll, Form::roll));
}

void set_material_rules(JobSpec& job, const Options& options) {
  for (const auto& [option, member] : {std::pair("kerf", &MaterialRules::kerf),
                                       {"trim", &MaterialRules::trim},
                                       {"oversize", &MaterialRules::oversize}}) {
    for (const std::string& text : options.all(option)) {
      if (text.find('=') == std::string::npos) continue;
      const auto [name, value] = split_name(text);
      rules_for(job, material_named(job, name, option)).*member = option_length(value, job.unit, option);
    }
  }
}

Pricing pricing_from(const Options& options, Unit unit) {
  std::string markup = options.get("markup").value_or("0");
  if (markup.ends_with('%')) markup.pop_back();
  Pricing pricing{.cut_price = option_amount(options.get("cut-price").value_or("0"), "--cut-price"),
                  .band_extra = option_length(options.get("band-extra").value_or("0"), unit, "band-extra"),
                  .markup = option_amount(markup, "--markup"),
                  .currency = options.get("currency").value_or("")};
  for (const std::string& text : options.all("band-price")) {
    const auto [name, value] = split_name(text);
    pricing.band_prices.push_back({name, option_amount(value, "--band-price")});
  }
  for (const std::string& text : options.all("quote-line")) pricing.lines.push_back(read_own_line(text));
  return pricing;
}

}  // namespace lowline
