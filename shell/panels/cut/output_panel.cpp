#include <algorithm>
#include <string>
#include <vector>

#include "core/formats/quote.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/outputs.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

// The browser would take seconds to lay out the report of a larger job, and the page would stand still.
constexpr int most_pieces_to_preview = 2'000;

bool is_ready(const Viewer& viewer, const OutputKind& kind) {
  if (kind.output == Output::quote && !has_quote(*viewer.job())) return false;
  return !kind.needs_layout() || (viewer.settled() && !viewer.shown()->layout.sheets.empty());
}

// Empty if there can be a preview.
std::string reason_for_no_preview(const Viewer& viewer, const OutputKind& kind) {
  if (!viewer.messages.rejected.empty())
    return "An entry is still to be put right: " + viewer.messages.rejected.begin()->second.reason;
  if (viewer.job().piece_count() == 0) return "There are no parts yet. Type or paste them under Parts.";
  if (kind.needs_layout() && has_no_sheets(*viewer.job()))
    return "There is no layout yet. Choose the sheets, and press Pack.";
  if (viewer.packing.running() || !viewer.settled()) return "Packing…";
  if (kind.output == Output::quote && !has_quote(*viewer.job()))
    return "Nothing has a price yet. Give the stock its prices under Materials, and all else here.";
  if (!is_ready(viewer, kind)) return "No part fits the stock.";
  if (viewer.job().piece_count() > most_pieces_to_preview && kind.output != Output::quote)
    return "This job is too large for a preview. It can still be printed or saved.";
  return "";
}

}  // namespace

void output_list(Viewer& viewer, Rect rect) {
  const Output in_view = output_in_view(viewer).output;
  const std::vector<OutputKind> kinds = outputs_of(viewer.job());
  constexpr float height = 44;
  Scroller scroller("Things to print or save", rect, gap);
  scroller.content.cut_top(gap);
  const Region list("tablist", "Outputs", Rect(scroller.content).cut_top(height * static_cast<float>(kinds.size())));
  for (const OutputKind& kind : kinds) {
    const Rect row = scroller.content.cut_top(height).inset(0, 1);
    const bool is_chosen = kind.output == in_view;
    if (is_chosen || hovered(row)) fill(row, is_chosen ? theme().accent_soft : theme().hover, radius);
    Rect words = row.inset(gap, 4);
    draw_text(words.cut_top(19), kind.name, {is_chosen ? Face::strong : Face::body});
    draw_text(words, kind.about, caption());
    if (tab(row, {kind.format + std::string(kind.ending), kind.name}, is_chosen))
      later([&viewer, output = kind.output] { viewer.view.output = output; });
  }
}

void output_choice(Viewer& viewer, Rect rect) {
  const std::vector<OutputKind> kinds = outputs_of(viewer.job());
  std::vector<std::string> names;
  int index = 0;
  for (const OutputKind& kind : kinds) {
    if (kind.output == viewer.view.output) index = static_cast<int>(names.size());
    names.emplace_back(kind.name);
  }
  if (const auto chosen = select(rect, "Output shown", names, index))
    later([&viewer, output = kinds[*chosen].output] { viewer.view.output = output; });
}

void output_buttons(Viewer& viewer, Screen& screen, Rect& row) {
  const OutputKind kind = output_in_view(viewer);
  const bool prints = kind.is_for_paper && can_print();
  const Rect first = row.cut_right(84, gap);
  if (button(prints ? row.cut_right(84, gap) : first, "Save file",
             {.look = prints ? Look::plain : Look::primary, .enabled = is_ready(viewer, kind), .once = true}))
    later([&viewer, &screen, kind] { save_output(viewer, screen, kind); });
  // The menu of Export has a Print of its own.
  if (prints && screen.popover != Popover::exports &&
      button(first, "Print", {.look = Look::primary, .enabled = is_ready(viewer, kind), .once = true}))
    later([&viewer, &screen, kind] { print_output(viewer, screen, kind); });
}

void output_preview(Viewer& viewer, const Screen& screen, PreviewMemory& memory, Rect rect) {
  const OutputKind kind = output_in_view(viewer);
  fill(rect, theme().panel);
  outline(rect.inset(-1), theme().line);
  if (const std::string reason = reason_for_no_preview(viewer, kind); !reason.empty()) {
    Rect column = rect.centred(std::min(340.F, rect.width - 2 * margin), 40);
    return paragraph(column, reason, {Face::body, theme().muted, Align::centre});
  }
  if (memory.shown != viewer.shown() || memory.output != kind.output) {
    memory = {viewer.shown(), kind.output};
    later([&viewer, kind] { request_preview(viewer, kind); });
  }
  // The browser shows it above the canvas, where it would cover a dialog.
  if (screen.popover == Popover::none) mirror().add({"preview", std::string("Preview: ") + kind.name, rect, "preview"});
}

}  // namespace lowline::ui
