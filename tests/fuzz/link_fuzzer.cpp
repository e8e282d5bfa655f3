#include <array>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <string>
#include <string_view>

#include "core/formats/class_result.hpp"
#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "core/formats/links/codec.hpp"
#include "core/formats/links/format1.hpp"
#include "core/formats/links/format2.hpp"
#include "core/model/input_error.hpp"
#include "core/service/render.hpp"
#include "shell/state/shop/ledger_words.hpp"
#include "shell/state/shop/shop.hpp"
#include "shell/state/storage/backup.hpp"
#include "shell/state/storage/job_record.hpp"

namespace lowline {
namespace {

void try_reading(Document (*read)(std::string_view), std::string_view bytes) {
  try {
    const Document document = read(bytes);
    if (open_link(link_fragment(document)) != document) std::abort();
    for (const char* format : {"text", "json", "html", "dxf"}) render(document, format);
  } catch (const InputError&) {
    // Refusing is right.
    return;
  }
}

void try_reading(Lesson (*read)(std::string_view), std::string_view bytes) {
  try {
    const Lesson lesson = read(bytes);
    if (open_lesson_link(lesson_fragment(lesson)) != lesson) std::abort();
  } catch (const InputError&) {
    return;
  }
}

void try_result(std::string_view bytes) {
  find_results(bytes);
  try {
    const auto result = decode<ClassResult>(bytes);
    if (open_result(result_code(result).substr(result_mark.size())) != result) std::abort();
  } catch (const InputError&) {
    return;
  }
}

void try_stored(std::string_view bytes) {
  const StoredRecord record{"", "", Blob(std::string(bytes))};
  const std::array<std::function<void()>, 4> readings{
      [&] { records_of_backup(bytes); }, [&] { summary_in(record); },
      [&] {
        const JobState state = job_state_in(bytes);
        if (job_state_in(job_record("", state, 0).body.bytes()) != state) std::abort();
      },
      [&] {
        const LedgerEntry entry = entry_in(record);
        ShopStock stock;
        apply_entry(entry, stock);
        entry_words(entry, Notation::decimal_point);
      }};
  for (const std::function<void()>& read : readings) {
    try {
      read();
    } catch (const InputError&) {
      continue;
    }
  }
}

}  // namespace
}  // namespace lowline

// The checksum would stop nearly every mutation, so the bytes are tried as the body of each format too.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lowline;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  for (const auto read : {open_link, read_format1, read_format2}) try_reading(read, bytes);
  for (const auto read : {open_lesson_link, read_format2_lesson}) try_reading(read, bytes);
  try_result(bytes);
  try_stored(bytes);
  return 0;
}
