#include "shell/state/shop.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/link.hpp"
#include "core/model/input_error.hpp"
#include "shell/state/examples.hpp"

namespace lowline {

JobSpec shop_of(JobSpec job) {
  job.parts = {};
  job.name = job.parts_question = "";
  return job;
}

bool has_stock_of_example(const JobSpec& job) {
  static const std::vector<JobSpec> of_examples = [] {
    std::vector<JobSpec> shops;
    for (const Example& example : examples()) shops.push_back(shop_of(example.make()));
    return shops;
  }();
  return std::any_of(of_examples.begin(), of_examples.end(), [&](const JobSpec& it) {
    return it.on_sheets == job.on_sheets && (job.on_sheets ? it.stock == job.stock : it.strip_width == job.strip_width);
  });
}

void remember_shop(Platform& platform, const JobSpec& job) {
  // Sheets without a unit are for a class, and say nothing of a shop.
  if (job.on_sheets && job.unit != Unit::none && !has_stock_of_example(job))
    platform.keep_text(Shelf::browser, "shop", job_file({Job(shop_of(job))}));
}

std::optional<JobSpec> recall_shop(Platform& platform) {
  const std::string file = platform.kept_text(Shelf::browser, "shop");
  if (file.empty()) return std::nullopt;
  try {
    return *open_link(file).job;
  } catch (const InputError&) {
    // A newer version wrote it. The user is offered stock as if there were none.
    return std::nullopt;
  }
}

std::optional<JobSpec> shop_for_next_list(Platform& platform, const JobSpec& job) {
  std::optional<JobSpec> shop = recall_shop(platform);
  if (!shop || has_stock_of_example(job)) return shop;
  JobSpec converted = *shop;
  convert_job(converted, job.unit);
  converted.notation = job.notation;
  return shop->unit != job.unit && converted == shop_of(job) ? shop : std::nullopt;
}

}  // namespace lowline
