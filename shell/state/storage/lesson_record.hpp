#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>

#include "core/formats/lesson.hpp"
#include "core/formats/lesson_link.hpp"
#include "shell/state/storage/job_record.hpp"
#include "shell/state/storage/record.hpp"

// A lesson that is being written, as a record of the database. Its body is the lesson's file.
namespace lowline {

inline constexpr std::string_view lesson_prefix = "lesson/";

inline StoredRecord lesson_record(const std::string& id, const Lesson& lesson, std::int64_t saved_at) {
  const Blob file(lesson_file(lesson));
  return {std::string(lesson_prefix) + id, fingerprint(file.bytes()), Blob(std::to_string(saved_at)), file};
}

inline std::int64_t date_of_lesson(const StoredRecord& record) {
  return std::strtoll(record.head.text().c_str(), nullptr, 10);
}

// Under another identity, with words added to its title. Throws InputError.
inline StoredRecord copy_of_lesson(const StoredRecord& record, const std::string& id, const std::string& addition) {
  Lesson lesson = open_lesson_link(record.body.bytes());
  lesson.title = name_with(lesson.title, addition);
  return lesson_record(id, lesson, date_of_lesson(record));
}

}  // namespace lowline
