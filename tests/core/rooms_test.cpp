#include <algorithm>
#include <filesystem>
#include <iterator>
#include <map>
#include <regex>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"

namespace lowline {
namespace {

// A room may include itself and the rooms before it. docs/architecture.md has the picture.
const std::vector<std::string_view> rooms{
    "core/support/",        "core/model/",           "core/genetic/",      "core/search/common/", "core/search/bounds/",
    "core/search/fill/",    "core/search/columns/",  "core/search/strip/", "core/search/sheets/", "core/search/bars/",
    "core/search/defects/", "core/search/portions/", "core/workshop/",     "core/editing/",       "core/formats/",
    "core/experiments/",    "core/service/",         "shell/state/",       "shell/ui/",           "shell/panels/"};

int room_of(std::string_view path) {
  const auto found = std::find_if(rooms.begin(), rooms.end(), [&](auto room) { return path.starts_with(room); });
  return found == rooms.end() ? -1 : static_cast<int>(std::distance(rooms.begin(), found));
}

bool may_include(std::string_view file, std::string_view header) {
  // The paper's method and the best search stay apart, and so do the two searches for whole jobs.
  if (file.starts_with("core/search/") && header.starts_with("core/genetic/")) return false;
  if (file.starts_with("core/search/sheets/") && header.starts_with("core/search/strip/")) return false;
  // The exports are written from what lies at the top of core/formats, so none of that may lean on them.
  const bool is_shared_format = std::filesystem::path(file).parent_path() == "core/formats";
  if (is_shared_format && header.starts_with("core/formats/exports/")) return false;
  return room_of(header) >= 0 && room_of(header) <= room_of(file);
}

std::vector<std::string> files_under(const std::string& folder) {
  std::vector<std::string> files;
  const std::filesystem::path root = LOWLINE_ROOT;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(root / folder)) {
    const std::filesystem::path ending = entry.path().extension();
    if (ending == ".cpp" || ending == ".hpp") files.push_back(entry.path().lexically_relative(root).string());
  }
  return files;
}

std::vector<std::string> own_headers_of(const std::string& file) {
  constexpr std::string_view opening = "#include \"";
  std::vector<std::string> headers;
  std::istringstream lines(file_text(file));
  for (std::string line; std::getline(lines, line);) {
    // The table of assets is written by the build, and lies in no room.
    if (line.starts_with(opening) && !line.ends_with("asset_table.inc\""))
      headers.push_back(line.substr(opening.size(), line.rfind('"') - opening.size()));
  }
  return headers;
}

}  // namespace

TEST_CASE("the order of the rooms forbids what it should") {
  CHECK(may_include("core/formats/link.cpp", "core/model/job.hpp"));
  CHECK_FALSE(may_include("core/model/job.cpp", "core/formats/link.hpp"));
  CHECK_FALSE(may_include("core/formats/summary.cpp", "core/formats/exports/svg.hpp"));
  CHECK_FALSE(may_include("core/search/fill/beam.cpp", "core/genetic/pmx.hpp"));
  CHECK_FALSE(may_include("core/search/strip/best_fit.cpp", "core/search/sheets/dive.hpp"));
  CHECK_FALSE(may_include("core/service/search.cpp", "../web/bindings/bytes.hpp"));
}

TEST_CASE("each file lies in a room, and includes only rooms before it") {
  const std::string folder = GENERATE("core", "shell/state", "shell/ui", "shell/panels");
  const std::vector<std::string> files = files_under(folder);
  REQUIRE_FALSE(files.empty());
  for (const std::string& file : files) {
    CAPTURE(file);
    CHECK(room_of(file) >= 0);
    for (const std::string& header : own_headers_of(file)) {
      CAPTURE(header);
      CHECK(may_include(file, header));
    }
  }
}

// The linker would take the code of one for the other's, and say nothing.
TEST_CASE("no two headers define a type of the same name") {
  const std::regex definition(R"((?:struct|class) (\w+) [{:].*)");
  std::map<std::string, std::string> homes;
  std::vector<std::string> files = files_under("core");
  for (std::string& file : files_under("shell/state")) files.push_back(std::move(file));
  for (const std::string& file : files) {
    std::istringstream lines(file.ends_with(".hpp") ? file_text(file) : "");
    std::string scope;
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("namespace ")) scope = line.substr(10, line.size() - 12) + "::";
      std::smatch name;
      const bool may_define = line.starts_with("struct ") || line.starts_with("class ");
      if (may_define && std::regex_match(line, name, definition))
        CHECK(homes.try_emplace(scope + name.str(1), file).first->second == file);
    }
  }
  CHECK(homes.contains("lowline::Layout"));
}

}  // namespace lowline
