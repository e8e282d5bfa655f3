#pragma once

#include <string>

#include "core/experiments/plot.hpp"
#include "shell/state/classroom.hpp"
#include "shell/state/lesson_draft.hpp"
#include "shell/state/navigation.hpp"

namespace lowline {

void share(Classroom& classroom, Navigation& navigation);
// Makes the link and the QR code of the student's result. The address stays that of the lesson. Throws InputError.
void send_result(Classroom& classroom);

void share_draft(const LessonDraft& draft, Classroom& classroom, Navigation& navigation);

}  // namespace lowline
