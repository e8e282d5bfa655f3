#include "core/search/defects/flawless_job.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/model/unplaced.hpp"
#include "core/search/defects/defect_tuning.hpp"

namespace lowline {
namespace {

PlacedTree past_the_defects(PlacedTree tree, Random& random, std::int64_t& work) {
  double flawed = tree.flawed_area();
  for (int tried = 0; flawed > 0 && tried < tuning::defects::rearrangements; ++tried) {
    PlacedTree other = tree;
    other.rearrange(random);
    work += work_of::copying_a_sheet(std::ssize(tree.nodes()) * (2 + std::ssize(tree.defects())) / 2);
    if (other.flawed_area() > flawed) continue;
    tree = std::move(other);
    flawed = tree.flawed_area();
  }
  return tree;
}

class Dealer {
 public:
  Dealer(const Job& job, const Layout& layout, Random& random)
      : job_(job), sheets_(layout.sheets), random_(random), trees_(sheets_.size()) {
    for (const Stock& stock : job->stock)
      dealt_.sheets_left.push_back(!stock.available() ? 0 : stock.count == Stock::unlimited ? max_pieces : stock.count);
    for (const Unplaced& left : unplaced_parts(job, layout))
      dealt_.waiting.insert(dealt_.waiting.end(), left.quantity, left.part);
  }

  // `patterns` are indices of sheets of the layout, and `rows` the true rows that can take them.
  void deal(std::vector<int> patterns, const std::vector<int>& rows) {
    std::vector<std::pair<double, int>> flawed_rows;
    std::int64_t needed = std::ssize(patterns);
    for (const int row : rows) {
      const std::vector<Box>& defects = job_->stock[row].defects;
      if (defects.empty()) needed -= dealt_.sheets_left[row];
      if (!defects.empty()) flawed_rows.emplace_back(static_cast<double>(defects.size()) + random_.fraction(), row);
    }
    // Of those that are needed, the worst comes first and so has the emptiest patterns to choose from.
    std::sort(flawed_rows.begin(), flawed_rows.end());
    std::reverse(flawed_rows.begin(), flawed_rows.begin() + std::max<std::int64_t>(0, needed));
    std::stable_sort(patterns.begin(), patterns.end(),
                     [&](int a, int b) { return parts_area(job_, sheets_[a]) < parts_area(job_, sheets_[b]); });
    for (const auto& [rank, row] : flawed_rows) deal_flawed(patterns, row, needed-- > 0);
    for (const int pattern : patterns) {
      const int row = *std::find_if(rows.begin(), rows.end(), [&](int it) {
        return job_->stock[it].defects.empty() && dealt_.sheets_left[it] > 0;
      });
      --dealt_.sheets_left[row];
      trees_[pattern] = PlacedTree::from(job_, row, sheets_[pattern]);
      if (!trees_[pattern]) dealt_.fixed.emplace_back(sheets_[pattern]).stock = row;
      dealt_.work += work_of::converting_a_piece * std::ssize(sheets_[pattern].placements);
    }
  }

  DealtSheets finish() {
    for (std::optional<PlacedTree>& tree : trees_) {
      if (tree) dealt_.trees.push_back(std::move(*tree));
    }
    return std::move(dealt_);
  }

 private:
  void deal_flawed(std::vector<int>& patterns, int row, bool is_needed) {
    std::optional<PlacedTree> best;
    std::size_t chosen = 0;
    for (std::size_t at = 0; at < std::min(patterns.size(), tuning::defects::patterns_tried); ++at) {
      std::optional<PlacedTree> tree = PlacedTree::from(job_, row, sheets_[patterns[at]]);
      if (tree) tree = past_the_defects(std::move(*tree), random_, dealt_.work);
      if (tree && (!best || tree->flawed_area() < best->flawed_area())) std::tie(best, chosen) = std::tie(tree, at);
    }
    if (!is_needed && (!best || best->flawed_area() > 0)) return;
    const Sheet& sheet = sheets_[patterns[chosen]];
    if (!best) {
      best.emplace(job_, row, job_.material_of(sheet.placements.front().part));
      for (const Placement& piece : sheet.placements) dealt_.waiting.push_back(piece.part);
    }
    best->remove_flawed(dealt_.waiting);
    --dealt_.sheets_left[row];
    trees_[patterns[chosen]] = std::move(best);
    patterns.erase(patterns.begin() + static_cast<std::ptrdiff_t>(chosen));
  }

  const Job& job_;
  const std::vector<Sheet>& sheets_;
  Random& random_;
  // These follow the order of the layout.
  std::vector<std::optional<PlacedTree>> trees_;
  DealtSheets dealt_;
};

}  // namespace

FlawlessJob without_defects(const Job& job) {
  JobSpec spec = *job;
  spec.stock.clear();
  std::vector<std::vector<int>> true_rows;
  // Of equal sheets a search takes the first, and at equal cost it is the flawed one that should go.
  std::vector<int> rows(job->stock.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::stable_partition(rows.begin(), rows.end(), [&](int row) { return !job->stock[row].defects.empty(); });
  for (const int row : rows) {
    Stock stock = job->stock[row];
    if (!stock.available()) continue;
    stock.defects.clear();
    const auto like = std::find_if(spec.stock.begin(), spec.stock.end(), [&](Stock other) {
      other.count = stock.count;
      return other == stock;
    });
    if (like == spec.stock.end()) {
      spec.stock.push_back(stock);
      true_rows.push_back({row});
      continue;
    }
    true_rows[like - spec.stock.begin()].push_back(row);
    const bool is_unlimited = like->count == Stock::unlimited || stock.count == Stock::unlimited;
    like->count =
        is_unlimited ? Stock::unlimited : std::min(like->count, max_pieces) + std::min(stock.count, max_pieces);
  }
  return {Job(std::move(spec)), std::move(true_rows)};
}

DealtSheets deal_onto_true_sheets(const Job& job, const FlawlessJob& flawless, const Layout& layout, Random& random) {
  std::vector<std::vector<int>> patterns(flawless.true_rows.size());
  for (int sheet = 0; sheet < std::ssize(layout.sheets); ++sheet) patterns[layout.sheets[sheet].stock].push_back(sheet);
  Dealer dealer(job, layout, random);
  for (std::size_t row = 0; row < patterns.size(); ++row)
    dealer.deal(std::move(patterns[row]), flawless.true_rows[row]);
  return dealer.finish();
}

}  // namespace lowline
