#include "shell/panels/learn/chromosome.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "core/formats/exports/palette.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/pointed.hpp"
#include "shell/state/timeline.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

// A short chromosome has room to be read from afar.
float gene_height(int genes) { return display().touch ? 36 : genes <= 20 ? 32 : 24; }

int genes_in_a_row(int genes, float width) {
  const float least = (genes < 100 ? 29 : genes < 1000 ? 38 : 48) + (display().touch && genes > 12 ? 8 : 0);
  constexpr float most = 52;
  return std::max(1, std::min(static_cast<int>(width / least), std::max(genes, static_cast<int>(width / most))));
}

std::string gene_text(Gene gene) { return (gene < 0 ? "−" : "") + std::to_string(piece_of(gene) + 1); }

void draw_tools(Viewer& viewer, Rect row) {
  const Inspector& inspector = viewer.inspector;
  const bool selected = inspector.selected_gene >= 0;
  const bool narrow = row.width < 500;
  const auto tool = [&](Rect rect, const char* name, const char* shown, Icon icon, void (*change)(Inspector&)) {
    if (button(rect, name, {Look::plain, icon, shown, selected})) later([&viewer, change] { viewer.inspect(change); });
  };
  const float move_width = narrow ? control_height() : 84;
  Rect tools = row.cut_right(2 * move_width + 52 + 8, gap);
  std::string words = "Made by hand";
  if (inspector.rank() != Inspector::by_hand) {
    words = individual_words(inspector.rank(), viewer.playback.view()->population[inspector.rank()].origin);
  }
  label(row, words + (selected || narrow ? "" : " · choose a gene to change"), caption());
  tool(tools.cut_left(move_width, 4), "Move gene earlier", narrow ? "" : "Earlier", Icon::left,
       [](Inspector& it) { it.move_gene(-1); });
  tool(tools.cut_left(move_width, 4), "Move gene later", narrow ? "" : "Later", Icon::right,
       [](Inspector& it) { it.move_gene(1); });
  tool(tools, "Turn gene", "Turn", Icon::none, [](Inspector& it) { it.flip_gene(); });
}

}  // namespace

const char* source_name(Source source) {
  return std::array{"kept", "crossover", "exchange", "rotation", "random"}[static_cast<int>(source)];
}

std::string individual_words(int rank, const Origin& origin) {
  return "Rank " + std::to_string(rank + 1) + " · " + source_name(origin.source);
}

void draw_gene(Rect rect, const Instance& instance, Gene gene, GeneMark mark, bool lit) {
  if (mark == GeneMark::between_cuts) fill(rect, theme().accent);
  const bool inverse = mark == GeneMark::duplicate || mark == GeneMark::changed;
  const ImU32 marked = mark == GeneMark::duplicate ? theme().danger : theme().ink;
  fill(rect.inset(1.5F, 2), inverse ? marked : rgb(part_colour(instance.shape(gene).part)), 4);
  const bool is_roomy = rect.height >= 32 && text_width(gene_text(gene), Face::strong) <= rect.width - 4;
  draw_text(rect, gene_text(gene),
            {is_roomy ? Face::strong : Face::caption, inverse ? theme().panel : part_ink, Align::centre});
  if (lit) outline(rect, theme().ink, 5, 2);
}

Rect gene_cell(Rect column, int genes, int position) {
  const int in_a_row = genes_in_a_row(genes, column.width);
  const float width = column.width / in_a_row;
  const int row = position / in_a_row;
  return {column.x + width * (position % in_a_row), column.y + gene_height(genes) * row, width, gene_height(genes)};
}

void go_to_individual(Viewer& viewer, IndividualId individual) {
  later([&viewer, individual] {
    const auto seek = [individual](Playback& playback) {
      playback.stop();
      playback.seek(individual.generation);
    };
    viewer.evolve(seek, individual.rank);
  });
}

float chromosome_height(int genes, float width) {
  return divide_up(genes, genes_in_a_row(genes, width)) * gene_height(genes);
}

std::optional<int> chromosome(Scroller& scroller, const Instance& instance, const Chromosome& genes,
                              const std::string& name, const ChromosomeStyle& style) {
  const int count = static_cast<int>(genes.size());
  const int in_a_row = genes_in_a_row(count, scroller.content.width);
  const float width = scroller.content.width / in_a_row;
  std::optional<int> pressed;
  scroller.rows(divide_up(count, in_a_row), gene_height(count), [&](int row, Rect rect) {
    const Rect whole = rect;
    std::string words = name + ":";
    for (int position = row * in_a_row; position < std::min(count, (row + 1) * in_a_row); ++position) {
      const Gene gene = genes[position];
      const Rect cell = rect.cut_left(width);
      if (hovered(cell)) pointed_next.piece = piece_of(gene);
      draw_gene(cell, instance, gene, style.marks.empty() ? GeneMark::none : style.marks[position],
                position == style.selected || position == style.in_hand);
      if (position < style.in_hand && pointed.piece != piece_of(gene)) fill(cell, faded(theme().panel, 140));
      if (pointed.piece == piece_of(gene)) outline(cell, theme().ink, 5, 3.5F);
      if (position == style.in_hand) gene_in_hand = cell;
      words += " " + gene_text(gene);
      const std::string key = "Gene " + std::to_string(position + 1);
      if (style.pressable && hotspot(cell, {key, key + ": " + gene_text(gene)}, position == style.selected))
        pressed = position;
    }
    if (!style.pressable) mirror().add({"text", words, whole});
  });
  return pressed;
}

void genes_to_press(Viewer& viewer, Scroller& scroller) {
  Inspector& inspector = viewer.inspector;
  const int genes = static_cast<int>(inspector.genes().size());
  const bool has_begun = shows_placing(viewer) && inspector.moment().kind != PlacingMoment::Kind::start;
  const bool is_one_control = inspector.selected_gene < 0 && !viewer.lecturing();
  const ChromosomeStyle style{
      {}, inspector.selected_gene, !is_one_control, has_begun ? inspector.moment().position : -1};
  const Rect all = Rect(scroller.content).cut_top(chromosome_height(genes, scroller.content.width));
  if (std::exchange(inspector.revealed_gene, style.in_hand) != style.in_hand && has_begun)
    scroller.reveal(gene_cell(all, genes, style.in_hand).y - all.y + scroller.used(), gene_height(genes));
  std::optional<int> position = chromosome(scroller, inspector.instance(), inspector.genes(), "Order", style);
  // Until one is chosen they are one stop for Tab, and not sixty.
  if (is_one_control && hotspot(all, "Choose a gene")) {
    position = 0;
    for (int at = 0; at < genes; ++at) {
      if (gene_cell(all, genes, at).contains(ImGui::GetMousePos())) position = at;
    }
    mirror().focus("Gene " + std::to_string(*position + 1));
  }
  if (position)
    later([&inspector, position] { inspector.selected_gene = inspector.selected_gene == *position ? -1 : *position; });
}

void genes_panel(Viewer& viewer, Scroller& scroller) {
  const Rect row = scroller.content.cut_top(control_height(), 4);
  if (viewer.inspector.selected_gene < 0) {
    Rect title = row;
    label(title.cut_left(text_width("Genes", Face::strong), gap), "Genes", {Face::strong}, "heading");
    draw_text(title, "the pieces, in placing order", caption());
  } else {
    draw_tools(viewer, row);
  }
  genes_to_press(viewer, scroller);
  const Instance& instance = viewer.inspector.instance();
  const Chromosome& genes = viewer.inspector.genes();
  const auto lies_one_way = [&](Gene gene) {
    const Shape& shape = instance.shape(gene);
    return shape.width != shape.height && shape.rotated != (gene < 0);
  };
  if (std::none_of(genes.begin(), genes.end(), lies_one_way)) return;
  scroller.content.cut_top(4);
  paragraph(scroller.content, "A minus turns a piece, but some of these can lie only one way.", caption());
}

void chromosome_editor(Viewer& viewer, Rect& room, float most_rows, bool always_with_tools) {
  Inspector& inspector = viewer.inspector;
  if (inspector.empty() || !viewer.playback.view() || room.height < 260) return;
  const int genes = static_cast<int>(inspector.genes().size());
  const bool is_placing = shows_placing(viewer);
  const bool has_tools = (always_with_tools && !(is_placing && viewer.lecturing())) || inspector.selected_gene >= 0;
  Rect rect =
      room.cut_bottom(std::min(chromosome_height(genes, room.width - 2 * margin), most_rows * gene_height(genes)) +
                          (has_tools ? control_height() + 4 : 0),
                      4);
  const Region region("group", "Chromosome", rect);
  if (has_tools) draw_tools(viewer, rect.cut_top(control_height(), 4).inset(margin, 0));
  Scroller scroller("Genes", rect, margin);
  genes_to_press(viewer, scroller);
}

}  // namespace lowline::ui
