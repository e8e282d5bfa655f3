// The functions that every worker has from the start. web/engine/core.ts has their types.

#include <emscripten/bind.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "core/service/messages.hpp"
#include "web/bindings/bytes.hpp"
#include "web/bindings/calls.hpp"

namespace lowline {
namespace {

using emscripten::val;

// A worker has one genetic run at a time.
struct {
  std::optional<Document> document;
  std::unique_ptr<Generations> generations;
} run;

val place(const val& args) {
  const Document document = document_in(args[0]);
  Layout layout = place_listed_order(document.job, document.settings.placer, args[1].as<std::string>());
  return bytes_of(with_layout(document, std::move(layout), std::nullopt));
}

val add_layout(const val& args) {
  const auto generation =
      args[2].isNull() ? std::nullopt : std::optional(static_cast<std::int64_t>(args[2].as<double>()));
  return bytes_of(with_layout(document_in(args[0]), message<Layout>(args[1]), generation));
}

val seek_generation(const val& args) {
  const Document document = document_in(args[0]);
  if (!run.generations || document != run.document) {
    run.generations.reset();
    run.generations = std::make_unique<Generations>(document.job, document.settings);
    run.document = document;
  }
  const std::optional<GenerationView> view = run.generations->seek(args[1].as<int>(), after(args[2].as<double>()));
  if (!view) return val::null();
  val found = val::object();
  found.set("generation", view->generation);
  found.set("view", to_js_bytes(wire::pack(*view)));
  return found;
}

}  // namespace

EMSCRIPTEN_BINDINGS(core) {
  using emscripten::function;
  function("place", guarded<place>);
  function("addLayout", guarded<add_layout>);

  function("seekGeneration", guarded<seek_generation>);
}

}  // namespace lowline
