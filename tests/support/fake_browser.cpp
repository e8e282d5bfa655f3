#include "tests/support/fake_browser.hpp"

#include <optional>
#include <utility>

#include "core/service/locked_solver.hpp"

namespace lowline {

void FakeBrowser::settle() {
  for (bool busy = true; busy;) {
    busy = app.tick();
    app.actions.attempt([&] { busy = serve_request() || busy; });
  }
}

bool FakeBrowser::serve_request() {
  const TimeIsUp never = [] { return false; };
  if (const auto list = std::exchange(list_, std::nullopt)) {
    app.lists.on_reading(examine_list(list->first, list->second));
  } else if (const auto seek = std::exchange(seek_, std::nullopt)) {
    const Document& run = seek->first;
    app.on_generation(*Generations(run.job, run.settings).seek(seek->second, never));
  } else if (const auto search = std::exchange(search_, std::nullopt)) {
    const Document& document = *search;
    const auto solver = solver_for(document, false, 0, 1);
    if (document.layout) search_on_from(*solver, document.job, *document.layout);
    run_solver(*solver, search_steps, never);
    app.on_layout(solver->best());
    app.stage.packing.finished();
  } else {
    return false;
  }
  return true;
}

}  // namespace lowline
