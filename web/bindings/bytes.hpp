#pragma once

#include <emscripten/val.h>

#include <string>
#include <string_view>

// Embind converts a std::string as UTF-8 text, a byte at a time. These move raw bytes, in one copy.
namespace lowline {

inline emscripten::val to_js_bytes(std::string_view bytes) {
  const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
  return emscripten::val(emscripten::typed_memory_view(bytes.size(), data)).call<emscripten::val>("slice");
}

inline std::string from_js_bytes(const emscripten::val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  auto* data = reinterpret_cast<unsigned char*>(bytes.data());
  emscripten::val(emscripten::typed_memory_view(bytes.size(), data)).call<void>("set", array);
  return bytes;
}

}  // namespace lowline
