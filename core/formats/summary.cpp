#include "core/formats/summary.hpp"

#include <algorithm>
#include <cstdint>

#include "core/formats/bill_words.hpp"
#include "core/formats/proof_words.hpp"
#include "core/formats/quote.hpp"
#include "core/formats/size_words.hpp"
#include "core/model/fields.hpp"
#include "core/model/grain.hpp"
#include "core/model/unplaced.hpp"
#include "core/support/utf8.hpp"
#include "core/workshop/bill.hpp"
#include "core/workshop/cut_plan.hpp"

namespace lowline {

std::string unit_suffix(const Job& job) {
  const bool marked = job->unit == Unit::none || job->notation == Notation::fraction;
  return marked ? "" : " " + std::string(unit_name(job->unit));
}

std::string measure_text(const Job& job, Length length) { return job.text(length) + unit_suffix(job); }

namespace {

// `extent` says how much of a strip is used.
std::string figures_line(const Job& job, const Layout& layout, const std::string& extent) {
  const int placed = placed_pieces(layout);
  const std::int64_t bars = std::ssize(bars_of(layout));
  const std::int64_t rolls = std::count_if(layout.sheets.begin(), layout.sheets.end(),
                                           [&](const Sheet& it) { return form_of(job, it) == Form::roll; });
  const std::int64_t sheets = std::ssize(layout.sheets) - bars - rolls;
  const bool has_only_bars = bars > 0 && sheets + rolls == 0;
  std::string line = count_text(placed, "piece");
  if (job->on_sheets && (sheets > 0 || layout.sheets.empty())) line += " · " + count_text(sheets, "sheet");
  if (rolls > (job->on_sheets ? 0 : 1)) line += " · " + count_text(rolls, job->on_sheets ? "roll" : "strip");
  if (!job->on_sheets && !has_only_bars) line += " · " + extent;
  if (bars > 0) line += " · " + count_text(bars, "bar");
  line += " · " + percent_text(has_only_bars ? bar_utilisation(job, layout) : utilisation(job, layout));
  if (placed < job.piece_count()) line += " · " + std::to_string(job.piece_count() - placed) + " unplaced";
  if (const auto rows = std::ssize(incomplete_rows(*job)); rows > 0)
    line += " · " + count_text(rows, "row") + " incomplete";
  if (!open_questions(job).empty()) line += " · a question is open";
  return line;
}

std::string proof_suffix(const Job& job, const Layout& layout) {
  const std::string proof = bound_words(job, layout);
  const bool may_improve = layout.is_quick && !layout.sheets.empty() &&
                           (job->guillotine || job->on_sheets || total_height(layout) > layout.bound);
  return (proof.empty() ? "" : " · " + proof) + (may_improve ? " · quick first layout" : "");
}

}  // namespace

std::string summary_line(const Job& job, const Layout& layout) {
  return figures_line(job, layout, "height " + job.text(total_height(layout)));
}

std::vector<std::string> open_questions(const Job& job) {
  std::vector<std::string> questions;
  if (!job->parts_question.empty()) questions.push_back(on_one_line(job->parts_question));
  if (!job->stock_question.empty() && job->on_sheets) questions.push_back(on_one_line(job->stock_question));
  return questions;
}

std::string grain_words(const Job& job, int part) {
  const Side grain = job->parts[part].effective_grain();
  const Sides size = job.cut_size(part);
  return grain == Side::none ? "" : "along " + saw_text(job, grain == Side::width ? size.width : size.height);
}

std::string edge_words(const Job& job, int part) { return edge_words(job->parts[part].edges); }

std::string edge_words(const Edges& edges) {
  std::vector<std::pair<std::string, std::string>> by_band;
  for (const Edge edge : all_edges) {
    if (edges[edge].empty()) continue;
    auto entry = std::find_if(by_band.begin(), by_band.end(), [&](const auto& it) { return it.first == edges[edge]; });
    if (entry == by_band.end()) entry = by_band.insert(entry, {edges[edge], ""});
    entry->second.append(entry->second.empty() ? "" : ", ").append(edge_names[static_cast<int>(edge)]);
  }
  std::string words;
  for (const auto& [band, names] : by_band) {
    words.append(words.empty() ? "" : "; ").append(names == "left, right, bottom, top" ? "all round" : names);
    if (band != plain_band) words.append(": ").append(on_one_line(band));
  }
  return words;
}

std::string trim_words(const Job& job) {
  const Trims trims = job.trims();
  if (trims.are_equal()) return measure_text(job, trims.left);
  return "left " + job.text(trims.left) + ", right " + job.text(trims.right) + ", bottom " + job.text(trims.bottom) +
         ", top " + measure_text(job, trims.top);
}

std::string bound_words(const Job& job, const Layout& layout) { return proof_words(job, layout).verdict; }

std::string summary_with_proof(const Job& job, const Layout& layout) {
  return summary_line(job, layout) + proof_suffix(job, layout);
}

std::string workshop_summary(const Job& job, const Layout& layout) {
  return figures_line(job, layout, "length " + measure_text(job, total_height(layout))) + proof_suffix(job, layout);
}

std::string sheet_title(const Job& job, const Sheet& sheet, int number, int count) {
  const std::string& material = material_of(job, sheet);
  const std::array nouns{"Sheet ", "Bar ", job->on_sheets ? "Roll " : "Strip "};
  return nouns[static_cast<int>(form_of(job, sheet))] + std::to_string(number) +
         (count > 1 ? " (× " + std::to_string(count) + ")" : "") + ": " +
         (sheet.is_bar() ? "" : job.text(sheet.width) + " × ") + measure_text(job, sheet.height) +
         (material.empty() ? "" : ", " + on_one_line(material));
}

std::string row_name(const Job& job, int part) {
  const std::string& label = job->parts[part].label;
  return "row " + std::to_string(part + 1) + (label.empty() ? "" : " (" + on_one_line(label) + ")");
}

namespace {

std::string unplaced_line(const Job& job, const Unplaced& left) {
  return row_name(job, left.part) + ", " + count_text(left.quantity, "piece") + ": " + left.reason;
}

// Its edges and its finished size are given as it lies, like its place and its size.
std::string piece_line(const Job& job, const Placement& placement) {
  const Box box = box_of(job, placement);
  const auto size_words = [&](Sides size) {
    return size.width == 0 ? job.text(size.height) : job.size_text(size.width, size.height);
  };
  std::string line = row_name(job, placement.part) + ": " + size_words({box.width, box.height}) + " at " +
                     (box.width == 0 ? "" : "x " + job.text(box.x) + " y ") + job.text(box.y) +
                     (placement.rotated ? ", rotated" : "");
  const Sides finished = finished_size_as_placed(job, placement);
  if (box.width > 0 && job->parts[placement.part].edges.any())
    line += "; banded " + edge_words(edges_as_placed(job, placement));
  if (finished != Sides{box.width, box.height}) line += "; finished " + size_words(finished);
  if (const std::string match = match_words(job, placement.part); !match.empty()) line += "; matched as " + match;
  return line;
}

}  // namespace

std::vector<std::string> unplaced_lines(const Job& job, const Layout& layout) {
  std::vector<std::string> lines;
  for (const Unplaced& left : unplaced_parts(job, layout)) lines.push_back(unplaced_line(job, left));
  return lines;
}

std::vector<std::string> unfitting_lines(const Job& job) {
  std::vector<std::string> lines;
  for (const Unplaced& left : unplaced_parts(job, {})) {
    if (!can_be_placed(job, left.part)) lines.push_back(unplaced_line(job, left));
  }
  return lines;
}

std::string layout_text(const Job& job, const Layout& layout) {
  std::string text = summary_with_proof(job, layout) + "\n";
  for (const std::string& question : open_questions(job)) text += "Open question: " + question + "\n";
  const Bill bill = bill_of(job, layout);
  for (const auto* lines : {&bill.to_buy, &bill.in_stock, &bill.rolls}) {
    for (const Bill::Line& line : *lines)
      text += line.stock == Sheet::strip ? "" : counted_line_words(job, line) + "\n";
  }
  for (const Bill::Line& line : bill.offcuts_used)
    text += std::to_string(line.count) + " of offcut " + line_words(job, line) + "\n";
  for (const BandLength& band : bill.banding) text += "Banding: " + band_words(job, band) + "\n";
  if (job->on_sheets || job->guillotine || bill.cuts > 0) {
    for (const auto& [name, value] : bill_facts(job, layout, bill))
      text.append(name).append(": ").append(value).append("\n");
  }
  if (job->pricing != Pricing{} && has_quote(*job)) text += "Quote: " + total_words(job, quote_of(job, bill)) + "\n";
  const std::vector<StageOption> options = stage_options(job, layout, bill);
  for (const StageOption& option : options) text += option.words + (&option == &options.back() ? "\n" : " · ");
  int number = 0;
  for (const Sheet& sheet : layout.sheets) {
    if (&sheet == bars_of(layout).data()) number = 0;
    text += "\n" + sheet_title(job, sheet, ++number) + "\n";
    for (const Placement& placement : sheet.placements) text += "  " + piece_line(job, placement) + "\n";
    int cuts = 0;
    for (const Cut& cut : all_cuts_of(job, sheet))
      text += "  " + std::to_string(++cuts) + ". " + cut_words(job, cut) + "\n";
  }
  const std::vector<std::string> unplaced = unplaced_lines(job, layout);
  if (!unplaced.empty()) text += "\nUnplaced\n";
  for (const std::string& line : unplaced) text += "  " + line + "\n";
  return text;
}

}  // namespace lowline
