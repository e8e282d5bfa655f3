#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/genetic/origin_story.hpp"
#include "shell/state/viewer.hpp"
#include "shell/ui/containers.hpp"

namespace lowline::ui {

struct ChromosomeStyle {
  // This has a mark for each position, or is empty.
  std::vector<GeneMark> marks;
  int selected = -1;
  // Its genes are buttons.
  bool pressable = false;
  // While an order is placed: the position that has its turn. Those before it fade.
  int in_hand = -1;
};

// Where the gene at a position lies, in rows that begin at the top of this column.
Rect gene_cell(Rect column, int genes, int position);
void draw_gene(Rect rect, const Instance& instance, Gene gene, GeneMark mark, bool lit);
float chromosome_height(int genes, float width);
// As rows of genes in their parts' colours. Returns the position of one that was pressed.
std::optional<int> chromosome(Scroller& scroller, const Instance& instance, const Chromosome& genes,
                              const std::string& name, const ChromosomeStyle& style = {});

// The genes of the individual in hand. A press chooses one.
void genes_to_press(Viewer& viewer, Scroller& scroller);

// The same under a title, whose place the tools take once a gene is chosen.
void genes_panel(Viewer& viewer, Scroller& scroller);

// The individual in hand, with the tools that change it. Cuts its room off the bottom.
void chromosome_editor(Viewer& viewer, Rect& room, float most_rows, bool always_with_tools = true);
void go_to_individual(Viewer& viewer, IndividualId individual);

// "Rank 3 · crossover"
std::string individual_words(int rank, const Origin& origin);
const char* source_name(Source source);

}  // namespace lowline::ui
