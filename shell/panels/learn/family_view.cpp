#include <algorithm>
#include <cstdlib>
#include <string>
#include <vector>

#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

constexpr float row_height = 56;
constexpr float mate_width = 92;

std::string height_text(const Viewer& viewer, Coord height) {
  return viewer.job().text(viewer.inspector.instance().length(height));
}

// The other parent joins the trunk from the right, below its child.
void draw_mate(Viewer& viewer, const Ancestor& child, Rect rect, ImVec2 junction) {
  const std::string height = height_text(viewer, child.mate_height);
  pen().PathLineTo(junction);
  pen().PathLineTo({rect.centre().x, junction.y});
  pen().PathLineTo({rect.centre().x, rect.bottom()});
  pen().PathStroke(theme().edge, 0, 1.5F);
  card(rect, hovered(rect) ? theme().hover : theme().page, faded(theme().edge, 150));
  Rect words = rect.inset(4);
  draw_text(words.cut_top(words.height / 2), "other parent", caption(Align::centre));
  draw_text(words, height, {.align = Align::centre});
  const IndividualId mate{child.id.generation - 1, child.mate};
  if (hotspot(rect, {"mate " + std::to_string(mate.generation),
                     "Other parent in generation " + std::to_string(mate.generation) + ": height " + height}))
    go_to_individual(viewer, mate);
}

void draw_ancestor(Viewer& viewer, const std::vector<Ancestor>& line, int index, Rect row, IndividualId in_hand) {
  const Ancestor& it = line[index];
  const bool has_parent = index + 1 < std::ssize(line);
  const ImU32 colour = theme().series[static_cast<int>(it.origin.source) % factor_count];
  const ImVec2 node(row.cut_left(20, 4).centre().x, row.y + (row_height - 12) / 2);
  const ImVec2 junction(node.x, row.bottom() - 6);
  if (index > 0) fill({node.x - 1, row.y, 2, node.y - row.y}, theme().edge);
  if (has_parent) fill({node.x - 1, node.y, 2, row.bottom() - node.y}, theme().edge);
  pen().AddCircleFilled(node, 6, colour);
  row.cut_bottom(12);
  const Rect mate = row.cut_right(mate_width, gap);

  const bool chosen = it.id == in_hand;
  card(row,
       chosen         ? theme().accent_soft
       : hovered(row) ? theme().hover
                      : theme().panel,
       chosen ? theme().accent : theme().line);
  const Instance& instance = viewer.inspector.instance();
  const Length gain = has_parent ? instance.length(line[index + 1].height) - instance.length(it.height) : 0;
  const std::string change = gain == 0 ? "" : viewer.job().text(std::abs(gain)) + (gain > 0 ? " lower" : " higher");
  const std::string generation = "Generation " + std::to_string(it.id.generation);
  const std::string height = "height " + height_text(viewer, it.height);
  Rect bottom = row.inset(gap, 4);
  const Rect top = bottom.cut_top(bottom.height / 2);
  draw_text(top, generation);
  draw_text(top, height, {.align = Align::right});
  draw_text(bottom.cut_right(text_width(change, Face::strong), 4), change,
            {Face::strong, gain > 0 ? theme().series[3] : theme().muted});
  draw_text(bottom, operator_words(it.origin), {Face::caption, colour});
  const std::string name =
      generation + ": " + operator_words(it.origin) + ", " + height + (gain == 0 ? "" : ", " + change);
  if (hotspot(row, {generation, name}, chosen)) go_to_individual(viewer, it.id);
  if (it.mate != Origin::none) draw_mate(viewer, it, mate, junction);
}

}  // namespace

void family_view(Viewer& viewer, Rect rect) {
  Inspector& inspector = viewer.inspector;
  Rect top = rect.inset(margin, 4);
  if (inspector.rank() == Inspector::by_hand) {
    return paragraph(top, "This order was made by hand. Choose an individual under Population.",
                     {Face::body, theme().muted});
  }
  const Ancestry& ancestry = viewer.playback.view()->ancestry;
  const std::vector<Ancestor>& line = inspector.family(ancestry);
  const Instance& instance = inspector.instance();
  paragraph(top, gains_sentence(instance, line), {viewer.lecturing() && rect.width > 500 ? Face::title : Face::strong});
  rect.cut_top(top.y - rect.y);

  const bool wide = rect.width > 520;
  const Rect picture = (wide ? rect.cut_right(rect.width * 0.4F) : rect.cut_top(rect.height * 0.3F)).inset(gap, 4);
  const Layout& layout = viewer.shown()->layout;
  const Length first_height = std::max(tallest_sheet(layout), instance.length(line.back().height) / instance.strips());
  const float across = static_cast<float>(static_cast<double>(viewer.job()->strip_width) * instance.strips());
  Rect upper = picture;
  draw_thumbnail(viewer.job(), layout, upper.cut_top(std::min(picture.height, picture.width * first_height / across)),
                 first_height);

  Scroller scroller("Family tree", rect, margin);
  const IndividualId in_hand = ancestry.ancestors[ancestry.heads[inspector.rank()]].id;
  scroller.rows(static_cast<int>(line.size()), row_height,
                [&](int index, Rect row) { draw_ancestor(viewer, line, index, row, in_hand); });
}

}  // namespace lowline::ui
