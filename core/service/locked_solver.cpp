#include "core/service/locked_solver.hpp"

#include <vector>

#include "core/editing/locks.hpp"
#include "core/service/search.hpp"

namespace lowline {
namespace {

class LockedSolver : public Solver {
 public:
  LockedSolver(const Document& document, int worker, int workers)
      : locks_(document.locked),
        rest_(make_solver(job_beside(document.job, locks_), document.settings, false, worker, 0, workers)),
        pieces_(document.job.piece_count()) {
    const std::unique_ptr<Solver> unlocked = make_solver(document.job, document.settings, false, worker);
    unlocked->advance();
    const Layout first = unlocked->best();
    if (placed_pieces(first) < pieces_) return;
    bound_ = first.bound;
    cost_bound_ = first.cost_bound;
    bar_bound_ = first.bar_bound;
  }

  void advance() override { rest_->advance(); }
  std::int64_t steps() const override { return rest_->steps(); }
  bool finished() const override { return rest_->finished(); }
  int revision() const override { return rest_->revision(); }

  Layout best() const override {
    Layout layout{locks_};
    for (Sheet& sheet : rest_->best().sheets) layout.sheets.push_back(std::move(sheet));
    put_bars_last(layout.sheets);
    // A bound speaks of every layout, so what is proven of the rest alone must not be passed on.
    if (placed_pieces(layout) == pieces_) {
      layout.bound = bound_;
      layout.cost_bound = cost_bound_;
      layout.bar_bound = bar_bound_;
    }
    return layout;
  }

  void adopt(const Layout& layout) override {
    const std::vector<bool> locked = locked_flags(layout, locks_);
    Layout rest;
    for (std::size_t sheet = 0; sheet < locked.size(); ++sheet) {
      if (!locked[sheet]) rest.sheets.push_back(layout.sheets[sheet]);
    }
    rest_->adopt(rest);
  }

  void tell(Findings& findings) override { rest_->tell(findings); }
  void learn(std::span<const GroupFindings>& findings) override { rest_->learn(findings); }

 private:
  std::vector<Sheet> locks_;
  std::unique_ptr<Solver> rest_;
  int pieces_;
  // These bounds are of the whole job, without locks.
  std::int64_t bound_ = 0;
  std::int64_t cost_bound_ = 0;
  std::int64_t bar_bound_ = 0;
};

}  // namespace

std::unique_ptr<Solver> solver_for(const Document& document, bool genetic, int worker, int workers) {
  if (!document.locked.empty()) return std::make_unique<LockedSolver>(document, worker, workers);
  return make_solver(document.job, document.settings, genetic, worker, /*most_placings=*/0, workers);
}

}  // namespace lowline
