#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "core/formats/exports/palette.hpp"
#include "core/formats/lists/fold.hpp"
#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/learn/narration.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

// The values serve as indices for `part_colour`.
enum class Parentage : std::uint8_t { parent_a, parent_b, changed };

void begin_repair(Practice& practice) {
  const auto [begin, end] = std::minmax(practice.cuts[0], practice.cuts[1]);
  practice.repair.emplace(practice.parents[0], practice.parents[1], Cuts{begin, end});
  practice.verdict.clear();
}

void follow_parents(Practice& practice, const Population& population) {
  for (int& rank : practice.ranks) rank = std::min(rank, static_cast<int>(population.size()) - 1);
  const std::array parents{population[practice.ranks[0]].genes, population[practice.ranks[1]].genes};
  if (parents == practice.parents) return;
  const auto genes = static_cast<int>(parents[0].size());
  if (parents[0].size() != practice.parents[0].size()) practice.cuts = {genes / 3, 2 * genes / 3};
  practice.parents = parents;
  practice.picked.clear();
  begin_repair(practice);
}

void parent_row(const Viewer& viewer, Practice& practice, int parent, const char* name, Rect& column) {
  const Population& population = viewer.playback.view()->population;
  std::vector<std::string> options;
  for (const Individual& one : population)
    options.push_back("Rank " + std::to_string(options.size() + 1) + ", height " +
                      viewer.job().text(viewer.inspector.instance().length(one.height)));
  Rect row = column.cut_top(control_height() - 4, 2);
  fill(row.cut_left(10, 6).with_height(10), rgb(part_colour(parent)), 2);
  draw_text(row.cut_left(66), name, {Face::strong});
  if (const auto chosen = select(row.cut_left(170), name, options, practice.ranks[parent]))
    practice.ranks[parent] = *chosen;
}

// Over a single row of genes, the thumb stands at its cut.
void cut_slider(Practice& practice, int cut, Rect& column) {
  const auto genes = static_cast<int>(practice.parents[0].size());
  Rect row = column.cut_top(display().touch ? 32 : 20);
  const Rect last = gene_cell(row, genes, genes - 1);
  if (last.y == row.y) row.width = last.right() - row.x;
  const int at = practice.cuts[cut];
  if (const auto to = slider(row.inset(-8, 0), cut == 0 ? "First cut" : "Second cut", at, genes,
                             "after " + count_text(at, "gene"))) {
    practice.cuts[cut] = *to;
    begin_repair(practice);
  }
}

void draw_by_parentage(const Inspector& inspector, const Chromosome& genes, const std::vector<Parentage>& parentage,
                       const Layout& layout, Length height, Rect rect) {
  const Job& job = inspector.instance().job();
  const float width = rect.width / static_cast<float>(layout.sheets.size());
  for (int strip = 0; strip < std::ssize(layout.sheets); ++strip) {
    const Sheet& sheet = layout.sheets[strip];
    const Projection projection = Projection::fitting(rect.cut_left(width).inset(4, 0), sheet.width, height);
    draw_ground(projection, sheet, true);
    auto placement = sheet.placements.begin();
    for (std::size_t position = 0; position < genes.size(); ++position) {
      if (inspector.instance().shape(genes[position]).strip != strip) continue;
      const Box box = box_of(job, *placement++);
      const Rect piece = projection.of(box);
      draw_blank_piece(piece, rgb(part_colour(static_cast<int>(parentage[position]))));
      draw_piece_number(job, piece_of(genes[position]), box, piece);
    }
  }
}

struct Relative {
  std::string name;
  Chromosome genes;
  std::vector<Parentage> parentage;
};

void draw_relatives(const Viewer& viewer, const std::vector<Relative>& relatives, int places, Rect rect) {
  std::vector<Layout> layouts;
  Length tallest = 1;
  for (const Relative& one : relatives)
    tallest = std::max(tallest, tallest_sheet(layouts.emplace_back(viewer.inspector.layout_of(one.genes))));
  const float width = rect.width / static_cast<float>(places);
  for (std::size_t at = 0; at < relatives.size(); ++at) {
    Rect cell = rect.cut_left(width);
    label(cell.cut_bottom(22), relatives[at].name + ": height " + viewer.job().text(total_height(layouts[at])),
          {.align = Align::centre});
    draw_by_parentage(viewer.inspector, relatives[at].genes, relatives[at].parentage, layouts[at], tallest, cell);
  }
}

Relative whole_parent(const char* name, const Chromosome& genes, Parentage parentage) {
  return {name, genes, std::vector(genes.size(), parentage)};
}

Relative child_of(const Chromosome& genes, const std::vector<GeneMark>& marks) {
  Relative child{"Child", genes};
  for (const GeneMark mark : marks)
    child.parentage.push_back(mark == GeneMark::none           ? Parentage::parent_a
                              : mark == GeneMark::between_cuts ? Parentage::parent_b
                                                               : Parentage::changed);
  return child;
}

void instruction(Viewer& viewer, const std::string& sentence, Rect& column) {
  Rect words = column.cut_top(std::max(2 * line_height(), paragraph_height(sentence, column.width)), 2);
  narrate(viewer, words, sentence, Face::body);
}

std::vector<Relative> try_crossover(Viewer& viewer, Practice& practice, Scroller& scroller) {
  const Instance& instance = viewer.inspector.instance();
  Rect& column = scroller.content;
  std::vector<GeneMark> between_cuts = practice.repair->marks();
  std::replace_if(
      between_cuts.begin(), between_cuts.end(), [](GeneMark it) { return it != GeneMark::between_cuts; },
      GeneMark::none);
  parent_row(viewer, practice, 0, "Parent A", column);
  if (const auto position = chromosome(scroller, instance, practice.parents[0], "Parent A", {between_cuts, -1, true}))
    practice.verdict = practice.repair->try_piece(piece_of(practice.parents[0][*position]));
  cut_slider(practice, 0, column);
  cut_slider(practice, 1, column);
  chromosome(scroller, instance, practice.parents[1], "Parent B", {between_cuts});
  parent_row(viewer, practice, 1, "Parent B", column);

  const RepairExercise& repair = *practice.repair;
  draw_text(column.cut_top(20), "Child", {Face::strong});
  chromosome(scroller, instance, repair.child(), "Child", {repair.marks(), repair.duplicate().value_or(-1)});
  column.cut_top(4);
  const bool is_mistake = !practice.verdict.empty() && !practice.verdict.starts_with("Right");
  const std::string colours =
      repair.duplicate() ? ""
                         : " Its blue pieces are parent A's, the orange ones parent B's, and the yellow ones repairs.";
  instruction(viewer,
              is_mistake ? practice.verdict : std::string(trimmed(practice.verdict + " " + repair.task() + colours)),
              column);
  std::vector<Relative> relatives{whole_parent("Parent A", practice.parents[0], Parentage::parent_a),
                                  whole_parent("Parent B", practice.parents[1], Parentage::parent_b)};
  if (!repair.duplicate()) relatives.push_back(child_of(repair.child(), repair.marks()));
  return relatives;
}

std::vector<Relative> try_mutation(Viewer& viewer, Practice& practice, Scroller& scroller) {
  const Instance& instance = viewer.inspector.instance();
  const Chromosome& parent = practice.parents[0];
  std::vector<int>& picked = practice.picked;
  const std::size_t needed = practice.source == Source::exchange ? 2 : 1;
  std::vector<GeneMark> marks(parent.size());
  for (const int position : picked) marks[position] = GeneMark::changed;
  parent_row(viewer, practice, 0, "Parent", scroller.content);
  const std::optional<int> pressed = chromosome(scroller, instance, parent, "Parent", {marks, -1, true});

  std::vector<Relative> relatives{whole_parent("Parent", parent, Parentage::parent_a)};
  std::string sentence = needed == 1      ? "Press the gene that is to turn."
                         : picked.empty() ? "Press the two genes that are to change places."
                                          : "Now press the second gene.";
  if (picked.size() == needed) {
    Origin origin{practice.source, 0};
    (needed == 1 ? origin.flipped : origin.exchanged) = picked[0];
    if (needed == 2) origin.exchanged_with = picked[1];
    const OriginStep made = origin_steps(origin, {{parent}}).back();
    draw_text(scroller.content.cut_top(20), "Child", {Face::strong});
    chromosome(scroller, instance, made.child, "Child", {made.child_marks});
    sentence = made.sentence + " Press a gene to try another.";
    relatives.push_back(child_of(made.child, made.child_marks));
  }
  scroller.content.cut_top(4);
  instruction(viewer, sentence, scroller.content);
  if (pressed && picked.size() == needed) picked.clear();
  if (pressed && std::erase(picked, *pressed) == 0) picked.push_back(*pressed);
  return relatives;
}

}  // namespace

void practice_view(Viewer& viewer, Practice& practice, Rect rect) {
  follow_parents(practice, viewer.playback.view()->population);
  Scroller scroller("Trying the operators", rect, margin);
  scroller.content.cut_top(4);
  const Rect row = scroller.content.cut_top(control_height(), 4);
  if (const auto chosen = tabs(Rect(row).cut_left(std::min(row.width, 340.F)), "Operator",
                               {"Crossover", "Exchange", "Rotation"}, static_cast<int>(practice.source) - 1)) {
    practice.source = static_cast<Source>(*chosen + 1);
    practice.picked.clear();
  }
  const Region panel("tabpanel", "Operator", Rect(scroller.content).cut_top(0));
  const bool is_crossover = practice.source == Source::crossover;
  const std::vector<Relative> relatives =
      is_crossover ? try_crossover(viewer, practice, scroller) : try_mutation(viewer, practice, scroller);
  draw_relatives(viewer, relatives, is_crossover ? 3 : 2,
                 scroller.content.cut_top(std::max(120.F, rect.height - scroller.used() - 4)));
}

}  // namespace lowline::ui
