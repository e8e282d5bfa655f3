#pragma once

#include "shell/state/viewer.hpp"

namespace lowline {

// Opens what a link or a job file holds, with its view.
void open_document(Viewer& viewer, const Document& document, Work::Standing standing);

}  // namespace lowline
