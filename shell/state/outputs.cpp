#include "shell/state/outputs.hpp"

#include <algorithm>

#include "shell/state/downloads.hpp"

namespace lowline {

std::vector<OutputKind> outputs_of(const Job& job) {
  const bool in_inches = job->unit == Unit::inch;
  const char* other_labels = in_inches ? "labels-a4" : "labels-letter";
  std::vector<OutputKind> kinds{
      {Output::report, "Report", "sheets, cuts and what to buy", "html", " report.html", "html", true},
      {Output::labels, "Part labels", in_inches ? "Letter, 3 by 10" : "A4, 3 by 7", "labels", " labels.html", "labels",
       true},
      {Output::other_labels, in_inches ? "Labels on A4" : "Labels on Letter", in_inches ? "3 by 7" : "3 by 10",
       other_labels, " labels.html", other_labels, true},
      {Output::svg, "SVG", "a drawing at true scale", "svg", ".svg", "svg"},
      {Output::dxf, "DXF", "for CAD and cutting machines", "dxf", ".dxf", "svg"},
      {Output::png, "PNG", "a picture", "svg", ".png", "svg"},
      {Output::csv, "CSV", "where each piece lies", "csv", " layout.csv", "csv"},
      {Output::json, "JSON", "for programs", "json", ".json", "json"},
      {Output::part_list, "Part list", "the table, for a spreadsheet", "list", " parts.csv", "list"},
      {Output::stock_list, "Stock list", "what is left after this job", "stock", " stock.csv", "stock"},
      {Output::job_file, "Job file", "everything, to open here again", "job", ".lowline", "job"}};
  if (!job->on_sheets) std::erase_if(kinds, [](const OutputKind& it) { return it.output == Output::stock_list; });
  return kinds;
}

OutputKind output_in_view(const Viewer& viewer) {
  const std::vector<OutputKind> kinds = outputs_of(viewer.job());
  const auto found =
      std::find_if(kinds.begin(), kinds.end(), [&](const OutputKind& it) { return it.output == viewer.view.output; });
  return found == kinds.end() ? kinds.front() : *found;
}

void print_output(Viewer& viewer, Screen& screen, const OutputKind& kind) {
  export_layout(viewer, screen, kind.format, "");
}

void save_output(Viewer& viewer, Screen& screen, const OutputKind& kind) {
  export_layout(viewer, screen, kind.format, kind.ending);
}

void request_preview(Viewer& viewer, const OutputKind& kind) {
  viewer.platform.preview(viewer.shown_document(), local_format(viewer, kind.preview, kind.ending));
}

}  // namespace lowline
