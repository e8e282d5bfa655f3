#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/learn/narration.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/motion.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

constexpr double seconds_a_step = 2;
constexpr float least_height_for_both = 470;

void animate(Story& story, double now) {
  story.go_to_step(0);
  story.next_step_at = now + seconds_a_step;
}

Story story_of(Viewer& viewer, const Individual& child) {
  const Population& parents = viewer.playback.view()->parents;
  Story story{child, {child.origin.parent}};
  if (child.origin.other_parent != Origin::none) story.parent_ranks.push_back(child.origin.other_parent);
  for (const int rank : story.parent_ranks) story.layouts.push_back(viewer.inspector.layout_of(parents[rank].genes));
  story.layouts.push_back(viewer.inspector.layout_of(child.genes));
  story.steps = origin_steps(child.origin, parents);
  if (!display().reduced_motion) animate(story, viewer.platform.now());
  return story;
}

std::string member_name(const Story& story, std::size_t member) {
  if (member == story.parent_ranks.size()) return "Child";
  return story.parent_ranks.size() == 1 ? "Parent" : member == 0 ? "Parent A" : "Parent B";
}

void draw_family(Viewer& viewer, const Story& story, Rect row) {
  const Job& job = viewer.job();
  const GenerationView& view = *viewer.playback.view();
  Length height = 0;
  for (const Layout& layout : story.layouts) height = std::max(height, tallest_sheet(layout));
  const float width = row.width / story.layouts.size();
  for (std::size_t member = 0; member < story.layouts.size(); ++member) {
    Rect cell = row.cut_left(width).inset(4, 0);
    const std::string name = member_name(story, member);
    label(cell.cut_top(22, 2), name + " · " + percent_text(utilisation(job, story.layouts[member]), 1),
          {Face::caption, 0, Align::centre});
    const Rect action = cell.cut_bottom(control_height(), 6).centred(std::min(cell.width, 170.F), control_height());
    draw_thumbnail(job, story.layouts[member], cell, height);
    const IndividualId birth = view.ancestry.ancestors[view.ancestry.heads[viewer.inspector.rank()]].id;
    if (member < story.parent_ranks.size()) {
      if (button(action, {"parent " + std::to_string(member), "Go to " + name}))
        go_to_individual(viewer, {view.generation - 1, story.parent_ranks[member]});
    } else if (birth.generation < view.generation &&
               button(action, {"birth", "Made in generation " + std::to_string(birth.generation)})) {
      go_to_individual(viewer, birth);
    }
  }
}

void draw_step_choice(Viewer& viewer, Story& story, Rect row) {
  const double now = viewer.platform.now();
  const int last = static_cast<int>(story.steps.size()) - 1;
  if (story.next_step_at && now >= *story.next_step_at && story.step < last) {
    story.go_to_step(story.step + 1);
    story.next_step_at = now + seconds_a_step;
  }
  if (story.step == last) story.next_step_at.reset();
  if (story.next_step_at) viewer.platform.wake_in(*story.next_step_at - now);
  const Rect again = row.cut_right(button_width("Animate"), gap);
  std::vector<std::string> names;
  names.reserve(story.steps.size());
  for (const OriginStep& step : story.steps) names.push_back(std::to_string(names.size() + 1) + " " + step.title);
  if (const auto chosen = tabs(row, "How it was made", names, story.step)) {
    story.go_to_step(*chosen);
    story.next_step_at.reset();
  }
  if (button(again, "Animate")) animate(story, now);
}

void draw_chromosomes(Viewer& viewer, Story& story, Scroller& scroller) {
  const Instance& instance = viewer.inspector.instance();
  const Population& parents = viewer.playback.view()->parents;
  const OriginStep& step = story.steps[story.step];
  const float share = step.journeys.empty() ? 1 : story.motion.progress();
  // Until a gene has arrived, its place shows the one that it replaces.
  const Chromosome& before = story.step > 0 ? story.steps[story.step - 1].child : parents[story.parent_ranks[0]].genes;
  const std::vector<GeneMark> marks_before =
      story.step > 0 ? story.steps[story.step - 1].child_marks : step.child_marks;
  std::vector<Rect> rows;
  for (std::size_t member = 0; member < story.layouts.size(); ++member) {
    const bool child = member == story.parent_ranks.size();
    draw_text(scroller.content.cut_top(20), member_name(story, member), caption());
    rows.push_back(scroller.content);
    const Chromosome& genes = !child ? parents[story.parent_ranks[member]].genes : share < 1 ? before : step.child;
    chromosome(scroller, instance, genes, member_name(story, member),
               {!child      ? step.parent_marks
                : share < 1 ? marks_before
                            : step.child_marks});
  }
  for (std::size_t index = 0; share < 1 && index < step.journeys.size(); ++index) {
    const GeneJourney& journey = step.journeys[index];
    const Rect from = gene_cell(rows[journey.from_other_parent ? 1 : 0], instance.pieces(), journey.from);
    const Rect to = gene_cell(rows.back(), instance.pieces(), journey.to);
    draw_gene(between(from, to, share), instance, step.child[journey.to], GeneMark::none, true);
  }
}

}  // namespace

void origin_view(Viewer& viewer, Story& story, Rect rect) {
  const GenerationView& view = *viewer.playback.view();
  const int rank = viewer.inspector.rank();
  Scroller scroller("Origin of the individual", rect, margin);
  Rect& column = scroller.content;
  column.cut_top(4);
  const auto offer_practice = [&viewer](Rect row) {
    if (button(row.cut_left(button_width("Try it yourself")), "Try it yourself"))
      later([&viewer] { viewer.view.run_view = RunView::practice; });
  };
  if (rank == Inspector::by_hand || view.generation == 0) {
    paragraph(column,
              rank == Inspector::by_hand ? "This order was made by hand. Choose an individual under Population."
                                         : "The first generation is drawn at random. Press Step to breed the next.",
              {Face::body, theme().muted});
    return offer_practice(column.cut_top(control_height()));
  }
  if (story.child != view.population[rank]) story = story_of(viewer, view.population[rank]);

  Rect title = column.cut_top(control_height(), 2);
  const auto neighbour = [&](Rect place, const char* name, Icon icon, int other) {
    if (icon_button(place, name, icon, other >= 0 && other < static_cast<int>(view.population.size()))) {
      later([&viewer, other] { viewer.inspect([other](Inspector& it) { it.choose(other); }); });
    }
  };
  Rect arrows = title.cut_right(2 * control_height());
  offer_practice(title.cut_right(button_width("Try it yourself"), gap));
  label(title, individual_words(rank, story.child.origin), {Face::strong}, "heading");
  neighbour(arrows.cut_left(control_height()), "Fitter individual", Icon::left, rank - 1);
  neighbour(arrows, "Less fit individual", Icon::right, rank + 1);
  const auto family = [&] {
    draw_family(viewer, story, column.cut_top(std::clamp(rect.height * 0.3F, 150.F, 280.F), 12));
  };
  // Where only one of them fits, the genes matter more than the layouts.
  const bool genes_first = rect.height < least_height_for_both;
  if (!genes_first) family();
  if (story.steps.size() > 1) draw_step_choice(viewer, story, column.cut_top(control_height(), gap));

  std::optional<Region> panel;
  if (story.steps.size() > 1) panel.emplace("tabpanel", "How it was made", column);
  const OriginStep& step = story.steps[story.step];
  const Face face = viewer.lecturing() && rect.width > 500 ? Face::title : Face::body;
  Rect words = column.cut_top(std::max(2 * line_height(face), paragraph_height(step.sentence, column.width, face)), 4);
  narrate(viewer, words, step.sentence, face);
  draw_chromosomes(viewer, story, scroller);
  column.cut_top(gap);
  panel.reset();
  if (genes_first) family();
}

}  // namespace lowline::ui
