#include "core/service/trial.hpp"

#include <limits>

#include "core/model/checker.hpp"

namespace lowline {

Trial run_trial(const Experiment& experiment, int index, const TimeIsUp& time_is_up) {
  const Job job(experiment.jobs[experiment.job_of(index)]);
  const Contender& contender = experiment.contenders[experiment.contender_of(index)];
  GeneticSettings settings = contender.settings;
  settings.seed = experiment.seed_of(index);

  const Budget& budget = experiment.budget;
  const auto solver = make_solver(job, settings, contender.genetic, 0, budget.placings);
  const bool by_generations = budget.placings == 0 && budget.seconds == 0;
  run_solver(*solver, by_generations ? settings.generations : std::numeric_limits<std::int64_t>::max(),
             [&] { return budget.seconds > 0 && time_is_up(); });

  const Layout layout = solver->best();
  require_valid(job, layout);
  return {index, total_height(layout), utilisation(job, layout), solver->placings()};
}

}  // namespace lowline
