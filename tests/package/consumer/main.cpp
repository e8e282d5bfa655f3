#include <iostream>

#include "core/formats/lists/read_list.hpp"
#include "core/formats/summary.hpp"
#include "core/service/search.hpp"

int main() try {
  lowline::JobSpec spec = lowline::read_list("width,height,quantity\n30,20,4\n").job;
  spec.strip_width = 60 * lowline::one_unit;
  const lowline::Job job(spec);
  const auto solver = lowline::make_solver(job, {}, /*genetic=*/false, /*worker=*/0);
  lowline::run_solver(*solver, /*until_steps=*/100, [] { return false; });
  std::cout << lowline::summary_line(job, solver->best()) << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
