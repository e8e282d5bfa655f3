#include "shell/state/assets.hpp"

#include <map>
#include <string_view>

namespace lowline {

std::string_view asset(std::string_view name) {
  static const std::map<std::string_view, std::string_view> table{
#include "asset_table.inc"
  };
  const auto found = table.find(name);
  return found == table.end() ? std::string_view() : found->second;
}

}  // namespace lowline
