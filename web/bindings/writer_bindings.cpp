// The exports are a module of their own, so that the page loads them only when one is asked for.

#include <emscripten/bind.h>

#include <string>
#include <vector>

#include "core/experiments/results.hpp"
#include "core/formats/exports/doubt_text.hpp"
#include "core/formats/exports/parts_json.hpp"
#include "core/formats/summary.hpp"
#include "core/service/render.hpp"
#include "web/bindings/calls.hpp"

namespace lowline {
namespace {

using emscripten::val;

val list_json(const val& args) { return to_js_bytes(parts_json(message<ListReading>(args[0]))); }

val list_findings(const val& args) {
  const auto reading = message<ListReading>(args[0]);
  val findings = val::object();
  findings.set("understood", understood_line(reading));
  findings.set("notes", array_of(reading.notes));
  findings.set("doubtsText", doubts_text(reading));
  findings.set("doubtsJson", doubts_json(reading));
  return findings;
}

val render_document(const val& args) {
  return to_js_bytes(
      render(document_in(args[0]), args[1].as<std::string>(), args[2].isUndefined() ? 0 : args[2].as<int>()));
}

val render_files(const val& args) {
  val files = val::array();
  for (const SheetFile& file : render_each_sheet(document_in(args[0]), args[1].as<std::string>())) {
    val entry = val::object();
    entry.set("name", file.name);
    entry.set("content", to_js_bytes(file.content));
    files.call<void>("push", entry);
  }
  return files;
}

val describe(const val& args) {
  const Document document = document_in(args[0]);
  val description = val::object();
  description.set("generations", document.settings.generations);
  const Job& job = document.job;
  description.set("hasBars", has_bars(*job));
  description.set("questions", array_of(open_questions(job)));
  description.set("unplaced", array_of(document.layout ? unplaced_lines(job, *document.layout) : unfitting_lines(job)));
  return description;
}

val results(const val& args) {
  const auto experiment = message<Experiment>(args[0]);
  std::vector<Trial> trials;
  for (const val& bytes : emscripten::vecFromJSArray<val>(args[1])) trials.push_back(message<Trial>(bytes));
  return to_js_bytes(render_results(experiment, std::move(trials), args[2].as<std::string>()));
}

}  // namespace

EMSCRIPTEN_BINDINGS(writer) {
  using emscripten::function;
  function("listJson", guarded<list_json>);
  function("listFindings", guarded<list_findings>);
  function("render", guarded<render_document>);
  function("renderEachSheet", guarded<render_files>);
  function("describe", guarded<describe>);
  function("renderResults", guarded<results>);
}

}  // namespace lowline
