#include "shell/state/sharing.hpp"

#include <optional>
#include <string_view>

#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/model/input_error.hpp"

namespace lowline {

namespace {

void share_fragment(Classroom& classroom, Navigation& navigation, const std::string& fragment) {
  // Browsers refuse much longer addresses.
  constexpr std::size_t longest_link = 500'000;
  classroom.screen.shared = {};
  // It would take the room of the QR code.
  classroom.viewer.messages.notice.clear();
  if (fragment.size() > longest_link) return;
  classroom.screen.shared.link = "#" + fragment;
  classroom.viewer.platform.share(fragment);
  navigation.put_in_address(fragment);
}

}  // namespace

void share(Classroom& classroom, Navigation& navigation) {
  classroom.viewer.messages.require_no_refused_entry();
  // The link is of this moment, so the page should not move on from it.
  classroom.viewer.packing.stop();
  if (classroom.viewer.playback.playing()) classroom.viewer.pause();
  classroom.screen.shared_lesson = classroom.lesson ? std::optional(classroom.lesson->lesson) : std::nullopt;
  if (classroom.lesson && !classroom.lesson->number) classroom.board.note_shared(classroom.lesson->lesson);
  share_fragment(classroom, navigation,
                 classroom.lesson ? classroom.lesson->fragment : link_fragment(classroom.viewer.shown_document()));
}

void share_draft(const LessonDraft& draft, Classroom& classroom, Navigation& navigation) {
  classroom.viewer.messages.require_no_refused_entry();
  classroom.screen.shared_lesson = draft.lesson();
  classroom.board.note_shared(draft.lesson());
  share_fragment(classroom, navigation, lesson_fragment(draft.lesson()));
  classroom.screen.popover = Popover::share;
}

void send_result(Classroom& classroom) {
  const ClassResult& result = classroom.own_result.result();
  if (trimmed(result.name).empty())
    throw InputError("enter your name first, so that your teacher knows whose result this is");
  classroom.viewer.messages.alert.clear();
  classroom.screen.shared = {};
  classroom.screen.sent_code = result_code(result);
  classroom.viewer.platform.share(classroom.screen.sent_code);
}

}  // namespace lowline
