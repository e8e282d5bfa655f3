#include "shell/panels/dialogs/choice.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/downloads.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

void export_panel(Viewer& viewer, Screen& screen, Rect& column) {
  const auto offer = [&](const char* name, const char* about, const char* format, const char* ending) {
    if (choice(column, name, about))
      later([&viewer, &screen, format, ending] { export_layout(viewer, screen, format, ending); });
  };
  const Job& job = viewer.job();
  const bool in_inches = job->unit == Unit::inch;
  // Phones do not reliably print a page from within another, but they do print a file.
  const bool saves = display().touch;
  offer("Print", saves ? "saves the report, to open and print" : "the report, on paper or as PDF", "html",
        saves ? " report.html" : "");
  offer("Part labels", in_inches ? "Letter, 3 by 10" : "A4, 3 by 7", "labels", saves ? " labels.html" : "");
  offer(in_inches ? "Labels on A4" : "Labels on Letter", in_inches ? "3 by 7" : "3 by 10",
        in_inches ? "labels-a4" : "labels-letter", saves ? " labels.html" : "");
  if (!saves) offer("Report file", "the report, to keep or send", "html", " report.html");
  offer("SVG", "a drawing at true scale", "svg", ".svg");
  offer("DXF", "for CAD and cutting machines", "dxf", ".dxf");
  offer("PNG", "a picture", "svg", ".png");
  offer("CSV", "where each piece lies", "csv", " layout.csv");
  offer("JSON", "for programs", "json", ".json");
  offer("Part list", "the table, for a spreadsheet", "list", " parts.csv");
  if (job->on_sheets) offer("Stock list", "what is left after this job", "stock", " stock.csv");
  offer("Job file", "everything, to open here again", "job", ".lowline");
}

}  // namespace lowline::ui
