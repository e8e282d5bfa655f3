#include "shell/state/timeline.hpp"
#include "shell/state/workspaces.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

TEST_CASE_METHOD(Page, "one Step plays a generation, which can be paused, reversed and reloaded") {
  const auto wait = [&](int moments) {
    for (int moment = 0; moment < moments; ++moment) act([&] { clock += 2; });
  };
  const auto place = [&] { return std::pair(*app.view.generation, app.viewer.breeding.moment()); };
  act([&] { choose_run_view(app.viewer, RunView::breeding); });
  act([&] { step(app.viewer, 1); });
  CHECK(place() == std::pair(1, BreedingMoment::ranked));
  wait(9);
  CHECK(place() == std::pair(1, BreedingMoment::sorted));

  act([&] { step(app.viewer, 1); });
  wait(2);
  act([&] { play_or_pause(app.viewer); });
  wait(2);
  reload();
  CHECK(place() == std::pair(2, BreedingMoment::crossover));
  for (int back = 0; back < 3; ++back) act([&] { step(app.viewer, -1); });
  CHECK(place() == std::pair(1, BreedingMoment::sorted));

  act([&] { play_or_pause(app.viewer); });
  wait(7);
  CHECK(place() == std::pair(3, BreedingMoment::selection));
}

}  // namespace lowline
