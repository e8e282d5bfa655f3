#pragma once

#include <vector>

#include "core/formats/lists/read_list.hpp"
#include "shell/state/platform.hpp"

// Answers about a table's headings hold for the next list with the same headings.
namespace lowline {

void remember_answers(Platform& platform, const ListReading& reading, const std::vector<Answer>& answers);
std::vector<Answer> remembered_answers(Platform& platform, const ListReading& reading);

}  // namespace lowline
