#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "shell/state/messages.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/storage/store.hpp"

// One file with all jobs, lessons, remembered answers and the shop.
namespace lowline {

// web/page/incoming.ts knows this mark too, and lets such a file be larger than a list.
inline constexpr std::string_view backup_mark = "lowline backup 1\n";

std::string backup_file(std::vector<StoredRecord> records);
bool looks_like_backup(std::string_view bytes);
// Throws InputError.
std::vector<StoredRecord> records_of_backup(std::string_view file);

void back_up(Store& store, Platform& platform, Messages& messages);
// Adds what this browser lacks, and replaces nothing. A job or a lesson that differs is kept beside the one that is
// here. Throws InputError, and then adds nothing.
void restore_backup(std::string_view file, Store& store, Messages& messages, std::function<void()> when_done);

}  // namespace lowline
