#pragma once

#include "shell/state/stage.hpp"

namespace lowline {

// Opens what a link or a job file holds, with its view.
void open_document(Stage& stage, const Document& document, Work::Standing standing);

}  // namespace lowline
