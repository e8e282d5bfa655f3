#include "core/formats/quote.hpp"
#include "shell/panels/dialogs/choice.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/outputs.hpp"

namespace lowline::ui {

void export_panel(Viewer& viewer, Screen& screen, Rect& column) {
  const auto offer = [&](const char* name, const char* about, const OutputKind& kind, bool prints) {
    if (choice(column, name, about))
      later([&viewer, &screen, kind, prints] {
        prints ? print_output(viewer, screen, kind) : save_output(viewer, screen, kind);
      });
  };
  for (const OutputKind& kind : outputs_of(viewer.job())) {
    if (kind.output == Output::quote && !has_quote(*viewer.job())) continue;
    if (kind.output != Output::report) {
      offer(kind.name, kind.about, kind, kind.is_for_paper && can_print());
      continue;
    }
    offer("Print", can_print() ? "the report, on paper or as PDF" : "saves the report, to open and print", kind,
          can_print());
    if (can_print()) offer("Report file", "the report, to keep or send", kind, /*prints=*/false);
  }
}

}  // namespace lowline::ui
