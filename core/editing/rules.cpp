#include "core/editing/rules.hpp"

#include <algorithm>
#include <utility>

#include "core/model/grain.hpp"
#include "core/model/matching.hpp"
#include "core/model/slicing.hpp"

namespace lowline {
namespace {

bool lie_closer_than(Length distance, const Box& one, const Box& other) {
  return one.x < other.right() + distance && other.x < one.right() + distance && one.y < other.top() + distance &&
         other.y < one.top() + distance;
}

bool is_inside(const Box& box, Box room, bool open_at_top) {
  if (open_at_top) room.height = box.top() - room.y;
  return room.contains(box);
}

std::optional<Rule> rule_of_stock(const Job& job, const Sheet& sheet, const Placement& piece) {
  const Part& part = job->parts[piece.part];
  if (const std::optional<Rule> rule = rule_against_moving(job, piece.part)) return rule;
  const bool is_strip = form_of(job, sheet) == Form::roll;
  if (form_of(job, sheet) != job.form_for(piece.part)) return Rule::material;
  if (!sheet.placements.empty() && material_of(job, sheet) != part.material) return Rule::material;
  if (sheet.stock != Sheet::strip && !job->stock[sheet.stock].serves(part.material)) return Rule::material;
  const Side grain = stock_grain(job, sheet.stock);
  if (!allows(turning_of(job, piece.part, grain), piece.rotated))
    return grain != Side::none && part.effective_grain() != Side::none ? Rule::grain : Rule::turning;
  const Box box = box_of(job, piece);
  if (!is_inside(box, {0, 0, sheet.width, sheet.height}, is_strip)) return Rule::edge;
  if (!is_inside(box, trimmed_box(sheet, job.trims_for(piece.part)), is_strip)) return Rule::trim;
  const std::vector<Box>& defects = defects_of(job, sheet);
  if (std::any_of(defects.begin(), defects.end(), [&](const Box& it) { return it.overlaps(box); })) return Rule::defect;
  return std::nullopt;
}

std::string cuts_words(const Job& job) {
  return "Edge-to-edge cuts could not free every part" +
         (job->max_stages > 0 ? " in " + count_text(job->max_stages, "stage") : "") +
         (job->first_cut == FirstCut::any ? "." : ", with the first cut in the job's direction.");
}

}  // namespace

std::optional<Rule> rule_against_moving(const Job& job, int part) {
  if (job->parts[part].is_bar()) return Rule::bar;
  return has_partners(job, part) ? std::optional(Rule::match) : std::nullopt;
}

std::optional<BrokenRule> rule_against(const Job& job, const Sheet& sheet, const Placement& piece) {
  if (const std::optional<Rule> rule = rule_of_stock(job, sheet, piece)) return BrokenRule{*rule};
  const Box box = box_of(job, piece);
  std::optional<BrokenRule> too_close;
  for (const Placement& other : sheet.placements) {
    const Box its_box = box_of(job, other);
    if (lie_closer_than(0, box, its_box)) return BrokenRule{Rule::overlap, other};
    if (lie_closer_than(job.kerf_for(piece.part), box, its_box)) too_close = BrokenRule{Rule::kerf, other};
  }
  if (too_close || !job->guillotine) return too_close;
  Sheet joined = sheet;
  joined.placements.push_back(piece);
  return can_be_sawn(job, std::move(joined)) ? std::nullopt : std::optional(BrokenRule{Rule::cuts});
}

bool can_be_sawn(const Job& job, Sheet sheet) {
  if (!job->guillotine || sheet.placements.empty()) return true;
  if (form_of(job, sheet) == Form::roll) sheet.height = used_length(job, sheet.placements);
  return slice_sheet(job, sheet).has_value();
}

std::string rule_words(const Job& job, const BrokenRule& broken) {
  const std::string obstacle = broken.obstacle ? "#" + std::to_string(broken.obstacle->part + 1) : "";
  switch (broken.rule) {
    case Rule::material: return "That stock is for another material.";
    case Rule::grain: return "It would lie across the grain.";
    case Rule::turning: return "That part may not be turned.";
    case Rule::edge: return "It would cross the edge.";
    case Rule::trim: return "It would reach into the trim.";
    case Rule::overlap: return "It would overlap " + obstacle + ".";
    case Rule::kerf:
      return "It would lie closer to " + obstacle + " than the kerf of " +
             job.text(broken.obstacle ? job.kerf_for(broken.obstacle->part) : job->kerf) + ".";
    case Rule::cuts: return cuts_words(job);
    case Rule::room: return "No other sheet has room for it, and the stock has no further one that takes it.";
    case Rule::lock: return "That sheet is locked.";
    case Rule::defect: return "It would cover a defect.";
    case Rule::match: return "That piece is matched for grain, and stays with its set.";
    case Rule::bar: return "Pieces on bars are not moved by hand.";
  }
  return "";
}

}  // namespace lowline
