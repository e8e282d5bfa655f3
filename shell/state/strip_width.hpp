#pragma once

#include "core/model/job.hpp"

namespace lowline {

// A round width that every part fits, and on which they pile up to about a square.
Length suitable_strip_width(const JobSpec& job);
// Whether the job's own width would leave most parts out, or lay them all in one row or one column.
bool has_unsuitable_strip(const JobSpec& job);

}  // namespace lowline
