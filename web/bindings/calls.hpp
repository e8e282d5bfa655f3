#pragma once

// How arguments come in from JavaScript, and outcomes go back.

#include <emscripten.h>
#include <emscripten/val.h>

#include <exception>
#include <new>
#include <string>
#include <vector>

#include "core/model/input_error.hpp"
#include "core/service/messages.hpp"
#include "core/service/options.hpp"
#include "core/service/search.hpp"
#include "web/bindings/bytes.hpp"

namespace lowline {

template <class T>
T message(const emscripten::val& bytes) {
  return wire::unpack<T>(from_js_bytes(bytes));
}

inline Document document_in(const emscripten::val& bytes) { return message<Document>(bytes); }
inline emscripten::val bytes_of(const Document& document) { return to_js_bytes(wire::pack(document)); }

inline Options options_in(const emscripten::val& pairs) {
  Options options;
  for (const emscripten::val& pair : emscripten::vecFromJSArray<emscripten::val>(pairs)) {
    options.add(pair[0].as<std::string>(), pair[1].as<std::string>());
  }
  return options;
}

// An exception that reached JavaScript would have lost its message, and would leak stack.
template <emscripten::val (*Function)(const emscripten::val&)>
emscripten::val guarded(const emscripten::val& args) {
  emscripten::val outcome = emscripten::val::object();
  try {
    outcome.set("value", Function(args));
  } catch (const InputError& error) {
    outcome.set("refused", std::string(error.what()));
  } catch (const std::bad_alloc&) {
    outcome.set("failed", std::string("it ran out of memory"));
  } catch (const std::exception& error) {
    outcome.set("failed", std::string(error.what()));
  }
  return outcome;
}

inline TimeIsUp after(double milliseconds) {
  return [end = emscripten_get_now() + milliseconds] { return emscripten_get_now() >= end; };
}

inline emscripten::val array_of(const std::vector<std::string>& texts) {
  emscripten::val array = emscripten::val::array();
  for (const std::string& text : texts) array.call<void>("push", text);
  return array;
}

}  // namespace lowline
