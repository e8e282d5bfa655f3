#include "core/editing/locks.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
#include <utility>

#include "core/model/checker.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {
namespace {

// Hands out the pieces and the sheets of the changed job, each only as often as it is there.
class Matcher {
 public:
  Matcher(const Job& from, const Job& to) : from_(from), to_(to), left_(*to) {
    for (int row = 0; row < std::ssize(to->parts); ++row) rows_[kind_of(to, row)].push_back(row);
  }

  // Without the pieces that the changed job no longer has. Nothing if it lacks the stock.
  std::optional<Sheet> take(const Sheet& old) {
    const Stock& was = from_->stock[old.stock];
    const auto likeness = [&](int row) {
      const Stock& now = left_.stock[row];
      const bool serves = now.count != 0 && now.form == was.form && now.width == was.width &&
                          now.height == was.height && now.serves(material_of(from_, old)) && now.offcut == was.offcut;
      return serves ? 1 + (now.defects == was.defects ? 4 : 0) + (now.material == was.material ? 2 : 0) +
                          (row == old.stock ? 1 : 0)
                    : 0;
    };
    int best = 0;
    for (int row = 0; row < std::ssize(left_.stock); ++row) best = likeness(row) > likeness(best) ? row : best;
    if (left_.stock.empty() || likeness(best) == 0) return std::nullopt;
    left_out.clear();
    Sheet sheet{best, old.width, old.height, {}, old.emptied, old.keeps_offcut};
    for (const Placement& placement : old.placements) {
      if (const std::optional<Placement> piece = take(placement)) {
        sheet.placements.push_back(*piece);
      } else {
        sheet.emptied.push_back(box_of(from_, placement));
        left_out.push_back(placement.part);
      }
    }
    if (left_.stock[best].count != Stock::unlimited) --left_.stock[best].count;
    return sheet;
  }

  void give_back(const Sheet& sheet) {
    for (const Placement& placement : sheet.placements) ++left_.parts[placement.part].quantity;
    if (to_->stock[sheet.stock].count != Stock::unlimited) ++left_.stock[sheet.stock].count;
  }

  // The old parts of the pieces that the sheet taken last has lost.
  std::vector<int> left_out;

 private:
  // The material, the shorter side and the longer.
  using Kind = std::tuple<std::string, Length, Length>;
  static Kind kind_of(const Job& job, int row) {
    const Sides size = job.cut_size(row);
    return {job->parts[row].material, std::min(size.width, size.height), std::max(size.width, size.height)};
  }

  // Of several rows of one size, that with the same label, and then that in the same place.
  std::optional<Placement> take(const Placement& old) {
    const auto likeness = [&](int row) {
      const Part& now = left_.parts[row];
      if (now.pieces() == 0) return 0;
      return 1 + (now.label == from_->parts[old.part].label ? 2 : 0) + (row == old.part ? 1 : 0);
    };
    const std::vector<int>& rows = rows_[kind_of(from_, old.part)];
    const auto best =
        std::max_element(rows.begin(), rows.end(), [&](int a, int b) { return likeness(a) < likeness(b); });
    if (best == rows.end() || likeness(*best) == 0) return std::nullopt;
    --left_.parts[*best].quantity;
    const bool is_listed_alike = to_.cut_size(*best) == from_.cut_size(old.part);
    return Placement{*best, old.rotated == is_listed_alike, old.x, old.y};
  }

  const Job& from_;
  const Job& to_;
  JobSpec left_;
  std::map<Kind, std::vector<int>> rows_;
};

Sheet in_unit(Sheet sheet, Unit from, Unit to) {
  sheet.width = convert(sheet.width, from, to);
  sheet.height = convert(sheet.height, from, to);
  for (Placement& placement : sheet.placements) {
    placement.x = convert(placement.x, from, to);
    placement.y = convert(placement.y, from, to);
  }
  for (Box& box : sheet.emptied) {
    for (Length* length : {&box.x, &box.y, &box.width, &box.height}) *length = convert(*length, from, to);
  }
  return sheet;
}

}  // namespace

std::vector<bool> locked_flags(const Layout& layout, const std::vector<Sheet>& locks) {
  std::vector<bool> flags(layout.sheets.size());
  if (locks.empty()) return flags;
  std::map<SheetKey, int> waiting;
  for (const Sheet& lock : locks) ++waiting[key_of(lock)];
  for (std::size_t sheet = 0; sheet < flags.size(); ++sheet) flags[sheet] = waiting[key_of(layout.sheets[sheet])]-- > 0;
  return flags;
}

Job job_beside(const Job& job, const std::vector<Sheet>& locks) {
  JobSpec rest = *job;
  for (const Sheet& sheet : locks) {
    for (const Placement& placement : sheet.placements) --rest.parts[placement.part].quantity;
    if (rest.stock[sheet.stock].count != Stock::unlimited) --rest.stock[sheet.stock].count;
  }
  return Job(std::move(rest));
}

CarriedLocks carry_locks(const Job& from, const std::vector<Sheet>& locks, const Job& to) {
  CarriedLocks carried;
  if (locks.empty()) return carried;
  JobSpec converted = *from;
  convert_job(converted, to->unit);
  const Job before(std::move(converted));
  Matcher matcher(before, to);
  std::vector<int> lost_parts;
  std::string reason;
  for (const Sheet& lock : locks) {
    const std::optional<Sheet> sheet = to->on_sheets ? matcher.take(in_unit(lock, from->unit, to->unit)) : std::nullopt;
    if (!sheet) {
      reason = "the job no longer has that stock";
    } else if (sheet->placements.empty() || find_fault(to, {{*sheet}})) {
      reason = sheet->placements.empty() ? "the list has none of those parts"
               : from->unit != to->unit  ? "its measures, rounded to the new unit, break a rule"
                                         : "it breaks a rule of the changed job";
      matcher.give_back(*sheet);
      if (sheet->placements.empty()) ++carried.emptied_sheets;
    } else {
      lost_parts.insert(lost_parts.end(), matcher.left_out.begin(), matcher.left_out.end());
      carried.locks.push_back(*sheet);
    }
  }
  if (const std::int64_t lost = std::ssize(locks) - std::ssize(carried.locks); lost > 0)
    carried.losses = count_text(lost, "sheet") + " could not stay locked: " + reason + ". ";
  if (!lost_parts.empty()) {
    const Sides size = before.cut_size(lost_parts.front());
    carried.losses += "The list no longer has " + count_text(std::ssize(lost_parts), "piece") +
                      " of the locked sheets at the size that is cut there (" +
                      before.size_text(size.height, size.width) + (lost_parts.size() > 1 ? " is one" : "") +
                      "). That room stays empty while the sheet is locked or marked as cut. ";
  }
  if (!carried.losses.empty()) carried.losses += "Undo brings everything back.";
  return carried;
}

}  // namespace lowline
