#pragma once

#include <string>
#include <string_view>

#include "core/formats/lists/read_list.hpp"
#include "shell/state/app.hpp"

namespace lowline {

// The ways in which a job arrives. They throw InputError, and then leave the user's work as it was.

// A file or a paste: a part list, a link, a job file, a lesson or a backup.
void open_input(App& app, std::string_view bytes, const std::string& name);
void open_job(Work& work, JobSpec job);
// An empty one, to type into.
void start_new_job(App& app);

// Other random sizes each time.
void open_random_job(App& app);

}  // namespace lowline
