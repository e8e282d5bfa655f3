#include "shell/state/carrying.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/editing/locks.hpp"
#include "core/model/checker.hpp"
#include "shell/state/material_stock.hpp"

namespace lowline {
namespace {

bool has_all_locks(const Layout& layout, const std::vector<Sheet>& locks) {
  const std::vector<bool> flags = locked_flags(layout, locks);
  return std::count(flags.begin(), flags.end(), true) == std::ssize(locks);
}

// A layout that is still valid stays until a search beats it. What was proven of it no longer holds.
std::optional<Layout> still_valid(const Document& before, const Document& after) {
  if (!before.layout || after.job.piece_count() > before.job.piece_count()) return std::nullopt;
  const Layout layout{.sheets = before.layout->sheets, .is_quick = true};
  if (layout.sheets.empty() || find_fault(after.job, layout) || !has_all_locks(layout, after.locked))
    return std::nullopt;
  return layout;
}

// A row of stock, by material and form.
using RowsByMaterial = std::map<std::pair<std::string, Form>, int>;

// The one row that each material can be cut from. It is empty if some material has a choice, or has none.
RowsByMaterial only_rows(const Job& job) {
  RowsByMaterial rows;
  for (MaterialStock& one : stock_by_material(job).materials) {
    std::erase_if(one.rows, [&](int row) { return job->stock[row].lacks_size() || job->stock[row].count == 0; });
    if (!job->on_sheets || one.rows.size() != 1) return {};
    rows[{one.material, one.form}] = one.rows.front();
  }
  return rows;
}

// Where no material has a choice of stock, prices decide nothing. Returns `only_rows` of the later job if that is all
// that has changed.
RowsByMaterial rows_at_new_prices(const Job& before, const Job& after) {
  if (before->stock == after->stock || before.materials() != after.materials()) return {};
  const RowsByMaterial old_rows = only_rows(before);
  RowsByMaterial rows = only_rows(after);
  if (old_rows.size() != rows.size()) return {};
  for (const auto& [material, row] : rows) {
    if (!old_rows.contains(material)) return {};
    const Stock& was = before->stock[old_rows.at(material)];
    Stock now = after->stock[row];
    now.price = was.price;
    if (now.count == Stock::unlimited) now.material = was.material;
    if (now != was) return {};
  }
  JobSpec rest = *after;
  rest.stock = before->stock;
  return packs_alike(before, Job(std::move(rest))) ? rows : RowsByMaterial();
}

void move_to_rows(JobState& state, const RowsByMaterial& rows) {
  Document& document = state.document;
  const Job& job = document.job;
  const auto move = [&](std::vector<Sheet>& sheets) {
    for (Sheet& sheet : sheets)
      sheet.stock = rows.at({material_of(job, sheet), job.form_for(sheet.placements.front().part)});
  };
  move(document.locked);
  move(state.moved);
  if (document.layout) move(document.layout->sheets);
}

std::map<std::pair<Length, Length>, std::int64_t> pieces_of(const Job& job, const std::string& material) {
  std::map<std::pair<Length, Length>, std::int64_t> pieces;
  for (int row = 0; row < std::ssize(job->parts); ++row) {
    const Sides size = job.cut_size(row);
    if (job->parts[row].material == material) pieces[{size.width, size.height}] += job->parts[row].pieces();
  }
  return pieces;
}

// Takes those sheets out of `moved` whose material the edit has left alone, and gives them as sheets of the new job.
std::vector<Sheet> carry_moves(std::vector<Sheet>& moved, const Document& before, const Document& after) {
  const auto is_untouched = [&](const Sheet& sheet) {
    const std::string& material = material_of(before.job, sheet);
    return sheet.stock != Sheet::strip && std::count(before.locked.begin(), before.locked.end(), sheet) == 0 &&
           pieces_of(before.job, material) == pieces_of(after.job, material);
  };
  std::vector<Sheet> held = before.locked;
  std::copy_if(moved.begin(), moved.end(), std::back_inserter(held), is_untouched);
  std::vector<Sheet> carried = carry_locks(before.job, held, after.job).locks;
  if (carried.size() - after.locked.size() != held.size() - before.locked.size()) return {};
  std::erase_if(moved, is_untouched);
  carried.erase(carried.begin(), carried.begin() + std::ssize(after.locked));
  return carried;
}

}  // namespace

bool packs_alike(const Job& before, const Job& after) {
  if (before->parts.size() != after->parts.size() || before->stock.size() != after->stock.size()) return false;
  // What decides nothing is taken from the job before, and the rest is then compared.
  JobSpec rest = *after;
  for (int row = 0; row < std::ssize(rest.parts); ++row) {
    const Part& was = before->parts[row];
    Part& part = rest.parts[row];
    if (before.cut_size(row) != after.cut_size(row)) return false;
    std::tie(part.label, part.edges, part.width, part.height, part.finished_width, part.finished_height) =
        std::tie(was.label, was.edges, was.width, was.height, was.finished_width, was.finished_height);
    std::tie(part.group, part.group_count, part.note) = std::tie(was.group, was.group_count, was.note);
  }
  std::tie(rest.name, rest.notation, rest.bands, rest.parts_question, rest.stock_question) =
      std::tie(before->name, before->notation, before->bands, before->parts_question, before->stock_question);
  rest.strip_price = before->strip_price;
  rest.pricing = before->pricing;
  for (std::size_t row = 0; row < rest.stock.size(); ++row) {
    if (rest.stock.size() == 1 || rest.stock[row].form == Form::roll) rest.stock[row].price = before->stock[row].price;
  }
  return rest == *before;
}

JobState with_job(JobState state, Job job, Messages& messages) {
  const Document before = state.document;
  Document& after = state.document;
  after.job = std::move(job);
  const RowsByMaterial rows = rows_at_new_prices(before.job, after.job);
  if (!rows.empty()) move_to_rows(state, rows);
  if (!rows.empty() || packs_alike(before.job, after.job)) {
    if (after.layout && after.job->stock != before.job->stock) {
      // Both were worked out at the old price.
      after.layout->cost_bound = 0;
      after.layout->stage_choices.clear();
    }
    return state;
  }

  CarriedLocks carried = carry_locks(before.job, before.locked, after.job);
  after.locked = std::move(carried.locks);
  state.sheets_off_the_list += carried.emptied_sheets;
  after.layout = still_valid(before, after);
  if (!carried.losses.empty()) messages.loss = carried.losses;
  const std::vector<Sheet> kept_moves =
      after.layout || state.moved.empty() ? std::vector<Sheet>() : carry_moves(state.moved, before, after);
  // A locked sheet that has come along may have other row numbers now, but is not lost.
  std::erase_if(state.moved, [&](const Sheet& sheet) {
    return std::count(before.locked.begin(), before.locked.end(), sheet) >
           std::count(after.locked.begin(), after.locked.end(), sheet);
  });
  tell_of_lost_moves(state, messages);
  state.moved.insert(state.moved.end(), kept_moves.begin(), kept_moves.end());
  return state;
}

Document with_moves_held(const JobState& state) {
  Document document = state.document;
  if (document.layout || state.moved.empty() || !document.job->on_sheets) return document;
  for (const Sheet& sheet : state.moved) {
    if (std::count(state.document.locked.begin(), state.document.locked.end(), sheet) == 0)
      document.locked.push_back(sheet);
  }
  Layout held{document.locked};
  put_bars_last(held.sheets);
  return find_fault(document.job, held) ? state.document : document;
}

void tell_of_lost_moves(JobState& state, Messages& messages) {
  const Document& document = state.document;
  const std::vector<Sheet>& kept = document.layout ? document.layout->sheets : document.locked;
  const auto is_lost = [&](const Sheet& sheet) { return std::find(kept.begin(), kept.end(), sheet) == kept.end(); };
  if (std::erase_if(state.moved, is_lost) == 0) return;
  messages.notice = "Your moves by hand give way to a new layout. Undo brings them back.";
  if (document.job->on_sheets) messages.notice += " To keep a sheet, lock it.";
}

}  // namespace lowline
