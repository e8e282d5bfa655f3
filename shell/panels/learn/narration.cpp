#include "shell/panels/learn/narration.hpp"

#include <algorithm>
#include <string_view>

#include "core/formats/exports/palette.hpp"
#include "core/genetic/generation_story.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/state/landing_call.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

// The stories name a piece as "piece 7", or in a repair as "7 → 3".
bool names_a_piece(std::string_view before, std::string_view after) {
  return before.ends_with("iece ") || before.ends_with("→ ") || after.starts_with(" →");
}

void draw_mention(const Instance& instance, Rect rect, std::string_view digits, Face face) {
  const int piece = std::stoi(std::string(digits)) - 1;
  const Rect chip = rect.inset(-2, 1);
  if (hovered(chip)) pointed_next.piece = piece;
  fill(chip, rgb(part_colour(instance.shape(piece + 1).part)), 4);
  draw_text(rect, digits, {face, part_ink});
  if (pointed.piece == piece) outline(chip.inset(-1), theme().ink, 5, 2);
}

}  // namespace

std::string run_sentence(Viewer& viewer) {
  Inspector& inspector = viewer.inspector;
  const auto& view = viewer.playback.view();
  if (viewer.view.mode != Mode::evolve || inspector.empty() || !view) return "";
  if (viewer.view.run_view == RunView::placing) {
    const std::string call = call_sentence(viewer);
    return call.empty() ? inspector.moment().sentence : call;
  }
  if (viewer.view.run_view == RunView::breeding) {
    if (view->generation == 0)
      return generation_sentence(inspector.instance(), view->population, {}, 0, view->stats[0]);
    return breeding_sentence(inspector.instance(), view->population, view->parents, view->stats[view->generation],
                             viewer.document().settings, viewer.breeding.moment());
  }
  if (viewer.view.run_view != RunView::layout && viewer.view.run_view != RunView::population) return "";
  if (inspector.rank() == Inspector::by_hand)
    return "Your own order has height " + viewer.job().text(total_height(viewer.shown()->layout)) + ".";
  return generation_sentence(inspector.instance(), view->population, view->parents, inspector.rank(),
                             view->stats[view->generation]);
}

void narrate(Viewer& viewer, Rect& column, const std::string& sentence, Face face) {
  constexpr std::string_view digits = "0123456789";
  Rect rect = column;
  // A live region that changed with every generation of a run would never fall silent.
  paragraph(column, sentence, {face}, viewer.playback.playing() ? "text" : "notice");
  const std::string_view whole = sentence;
  for (const std::string_view line : wrap(whole, face, rect.width)) {
    const Rect row = rect.cut_top(line_height(face));
    const auto offset = static_cast<std::size_t>(line.data() - whole.data());
    for (std::size_t start = line.find_first_of(digits); start != std::string_view::npos;) {
      const std::size_t end = std::min(line.find_first_not_of(digits, start), line.size());
      const std::string_view number = line.substr(start, end - start);
      if (names_a_piece(whole.substr(0, offset + start), whole.substr(offset + end))) {
        const Rect place{row.x + text_width(line.substr(0, start), face), row.y, text_width(number, face), row.height};
        draw_mention(viewer.inspector.instance(), place, number, face);
      }
      start = line.find_first_of(digits, end);
    }
  }
}

}  // namespace lowline::ui
