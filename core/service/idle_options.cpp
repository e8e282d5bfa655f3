#include "core/service/idle_options.hpp"

#include <algorithm>
#include <initializer_list>

#include "core/formats/lists/common_sizes.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/formats/quote.hpp"
#include "core/model/banding.hpp"
#include "core/service/workshop_options.hpp"
#include "core/support/utf8.hpp"

namespace lowline {

namespace {

// Fewer sheets than this are far more usual than boards so thin.
constexpr int least_count_like_a_thickness = 12;

void note_thicknesses(const Job& job, std::vector<std::string>& notes) {
  for (const Stock& stock : job->stock) {
    if (stock.form != Form::sheet || stock.count < least_count_like_a_thickness || job->unit == Unit::inch) continue;
    if (!is_common_thickness(stock.count * one_unit)) continue;
    notes.push_back("--sheet gives " + count_text(stock.count, "sheet") + " of " +
                    job.size_text(stock.width, stock.height) + ": its third number is a count, not a thickness");
  }
}

// Programs of earlier releases may give "--width 1,200", so it cannot be refused.
void note_thousands(const Options& options, std::vector<std::string>& notes) {
  for (const std::string name : {"width", "sheet", "bar", "roll", "kerf", "trim", "trim-left", "trim-right",
                                 "trim-bottom", "trim-top", "oversize", "min-offcut", "band", "band-extra"}) {
    for (const std::string& value : options.all(name)) {
      const std::string lengths = split_name(value).value;
      const std::vector<std::string_view> numbers = split_at(lengths, "x*@");
      const auto is_doubtful = [](std::string_view number) {
        return parse_measure(number, DecimalMark::point).value_or(Measure{}).doubtful == DecimalMark::comma;
      };
      if (std::any_of(numbers.begin(), numbers.end(), is_doubtful))
        notes.push_back(std::string("in --").append(name).append(" ").append(value).append(
            " the comma is taken to group thousands; for decimals write a point"));
    }
  }
}

void note_prices_by_length(const Job& job, std::vector<std::string>& notes) {
  const auto is_priced_roll = [](const Stock& it) { return it.form == Form::roll && it.price > 0; };
  const bool has_any =
      !job->pricing.band_prices.empty() || std::any_of(job->stock.begin(), job->stock.end(), is_priced_roll);
  if (has_any && job->unit == Unit::none)
    notes.emplace_back(
        "the job has no unit, so bands and rolls are priced for a length of 1; for a metre, give --unit");
}

}  // namespace

std::vector<std::string> notes_on_options(const Job& job, const Options& options) {
  std::vector<std::string> notes;
  const auto idle = [&](std::initializer_list<std::string> names, const char* reason) {
    for (const std::string& name : names) {
      if (options.has(name)) notes.push_back("--" + name + " does nothing " + reason);
    }
  };
  if (options.get("method").value_or("best") == "best") {
    idle({"placer", "mutate", "population", "generations", "patience", "stage1", "stage2"},
         "without a genetic method, such as --method paper");
  } else if (options.has("steps") || options.has("seconds")) {
    idle({"generations"}, "beside --steps or --seconds");
  }
  if (!job->guillotine) idle({"prefer"}, "without --guillotine");
  if (!job->on_sheets && !options.has("bar")) idle({"min-offcut", "offcuts-first"}, "on a strip");
  if (!job->on_sheets || options.has("sheet")) idle({"stock-answer"}, "without --stock");
  if (!has_banded_parts(*job)) idle({"band", "band-price", "band-extra"}, "here: the list has no banded edge");
  if (!has_bars(*job))
    idle({"bar"}, "here: the list has no bars, which are rows with a length alone or of the kind \"bar\"");
  if (!job->guillotine && !has_bars(*job))
    idle({"cut-price"}, "without --guillotine, since only then are cuts counted");
  if (!has_quote(*job)) idle({"markup", "currency"}, "here: nothing has a price");
  for (const BandPrice& band : job->pricing.band_prices) {
    const std::vector<std::string> names = band_names(*job);
    const auto is_it = [&](const std::string& name) { return folded(name) == folded(band.name); };
    if (!band.name.empty() && !names.empty() && std::none_of(names.begin(), names.end(), is_it))
      notes.push_back("--band-price names " + in_quotes(band.name) + ", which is on no edge");
  }
  const std::vector<std::string> sheets = options.all("sheet");
  for (std::size_t row = 0; row < sheets.size(); ++row) {
    if (!job->stock[row].defects.empty() && read_sheet_option(sheets[row], job->unit).count == Stock::unlimited)
      notes.push_back("--sheet " + sheets[row] +
                      " has a defect, so it is one sheet; give it again for more without any");
  }
  if (options.has("sheet")) note_thicknesses(job, notes);
  note_thousands(options, notes);
  note_prices_by_length(job, notes);
  const std::string kerf = options.get("kerf").value_or("");
  const bool is_bare_fraction = kerf.find('/') != std::string::npos && is_digit(kerf.back());
  if (is_bare_fraction && job->unit != Unit::inch && job->unit != Unit::none)
    notes.push_back("--kerf " + kerf + " is taken in " + std::string(unit_name(job->unit)) + "; for inches write " +
                    kerf + "in");
  return notes;
}

}  // namespace lowline
