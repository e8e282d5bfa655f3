#include "tests/support/random_user.hpp"

#include "shell/state/hand_edits.hpp"
#include "shell/state/keys.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/row_edits.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/stock_edits.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/timeline.hpp"
#include "shell/state/workspaces.hpp"

namespace lowline {
namespace {

using ActionKind = UserAction::Kind;

int any_index(Random& random, std::size_t count) { return random.between(0, static_cast<int>(count) - 1); }

std::string any_number(Random& random, int least, int most) { return std::to_string(random.between(least, most)); }

std::string any_saved_job(Page& tab, Random& random) {
  tab.act([&] { tab.app.job_list.read(); });
  const std::vector<const JobList::Entry*> jobs = tab.app.job_list.found();
  return jobs.empty() ? tab.app.work.id() : jobs[any_index(random, jobs.size())]->id;
}

void add_part(Page& tab, Random& random, const std::string& mark) {
  edit_job(tab.app.editor, [&](JobSpec& job) {
    const int scale = job.on_sheets ? 300 : 1;
    job.parts.push_back(
        {scale * random.between(1, 4) * one_unit, scale * random.between(1, 4) * one_unit, 1, true, mark});
  });
}

void delete_row(Page& tab, Random& random, const std::string& /*mark*/) {
  const std::size_t rows = tab.app.job()->parts.size();
  if (rows > 0) delete_rows(tab.app.editor, {any_index(random, rows)});
}

void change_stock(Page& tab, Random& random, const std::string& /*mark*/) {
  if (tab.app.job()->stock.empty() || random.chance(0.5))
    return set_job_length(tab.app.editor, &JobSpec::trim, "trim", any_number(random, 0, 1));
  set_stock_cell(tab.app.editor, 0, random.chance(0.5) ? StockCell::count : StockCell::price,
                 any_number(random, 1, 40));
}

void answer_question(Page& tab, Random& random, const std::string& /*mark*/) {
  const std::vector<Doubt>* doubts = tab.app.lists.open_doubts();
  if (doubts == nullptr) return;
  const Doubt doubt = doubts->front();
  tab.app.lists.answer(*Lists::Shared(tab.app.lists.of_job()),
                       {doubt.topic, doubt.choices[any_index(random, doubt.choices.size())].name});
}

void move_piece(Page& tab, Random& random, const std::string& /*mark*/) {
  if (!can_edit(tab.app.viewer) || tab.app.viewer.lecturing() || tab.app.view.mode == Mode::saw) return;
  choose_next_piece(tab.app.viewer, -1);
  slide_piece(tab.app.viewer, all_edges[any_index(random, 4)]);
}

void open_new_list(Page& tab, Random& random, const std::string& mark) {
  // The last heading raises a question, and is new each time, so that no remembered answer settles it.
  const std::string heading =
      random.chance(0.5) ? "Qty" : "Lots " + std::string(1, static_cast<char>('a' + random.between(0, 25))) + "q";
  open_input(tab.app,
             "Name,Length (mm),Width (mm)," + heading + "\n" + mark + ",1500,1100,2\nShelf," +
                 any_number(random, 300, 900) + ",400,3\n",
             "");
}

void book_one_sheet(Page& tab, Random& random, const std::string& /*mark*/) {
  const std::optional<Layout>& layout = tab.app.document().layout;
  if (layout && !layout->sheets.empty()) tab.app.job_stock.book({any_index(random, layout->sheets.size())});
}

void toggle_entry_of_shop(Page& tab, Random& random, const std::string& /*mark*/) {
  const std::vector<const Shop::Line*>& history = tab.app.shop.history();
  // The first entry brought the sheets, which the rest of the walk needs.
  const Shop::Line line = *history[any_index(random, history.size())];
  if (line.id != history.front()->id) tab.app.shop.set_undone(line.id, !line.entry.is_undone);
}

void look_into_run(Page& tab, Random& random, const std::string& /*mark*/) {
  Viewer& viewer = tab.app.viewer;
  if (tab.app.classroom.puzzle) return;
  viewer.evolve([&](Playback& playback) { playback.seek(random.between(0, 2)); }, random.between(0, 5));
  tab.settle();
  tab.app.view.run_view = static_cast<RunView>(random.between(0, 5));
  viewer.inspector.selected_gene = 0;
  if (random.chance(0.4)) viewer.inspect(&Inspector::flip_gene);
  if (shows_placing(viewer)) step(viewer, 2);
}

void saw_a_little(Page& tab, Random& /*random*/, const std::string& /*mark*/) {
  const Viewer& viewer = tab.app.viewer;
  if (!viewer.settled() || !viewer.job()->guillotine || viewer.shown()->groups.empty() || viewer.lecturing()) return;
  go_to_saw(tab.app.viewer);
  press_key(tab.app, "ArrowRight");
}

void go_through_history(Page& tab, Random& random, const std::string& /*mark*/) {
  const int by = random.chance(0.7) ? -1 : 1;
  const int index = static_cast<int>(tab.history_index) + by;
  if (index >= 0 && index < std::ssize(tab.history)) tab.go_by(by);
}

void add_slide(Page& tab, Random& /*random*/, const std::string& mark) {
  Slide slide = slide_of(tab.app.classroom);
  slide.text = mark;
  tab.app.lesson_draft.add(slide);
}

bool is_mark(const std::string& text) { return text.starts_with("mark"); }

}  // namespace

const std::vector<UserAction>& user_actions() {
  using Mark = const std::string&;
  static const std::vector<UserAction> actions{
      {"add a part", ActionKind::edit, add_part},
      {"add another part", ActionKind::edit, add_part},
      {"delete a row", ActionKind::edit, delete_row},
      {"change the job's stock", ActionKind::edit, change_stock},
      {"answer", ActionKind::edit, answer_question},
      {"move a piece", ActionKind::edit, move_piece},
      {"lock a sheet", ActionKind::edit,
       [](Page& tab, Random&, Mark) {
         if (tab.app.job()->on_sheets && tab.app.viewer.settled() && !tab.app.viewer.shown()->groups.empty())
           toggle_lock(tab.app.viewer, 0);
       }},
      {"book a sheet", ActionKind::booking, book_one_sheet},
      {"book all", ActionKind::booking, [](Page& tab, Random&, Mark) { tab.app.job_stock.book_all(); }},
      {"undo", ActionKind::travel, [](Page& tab, Random&, Mark) { press_key(tab.app, "Undo"); }},
      {"redo", ActionKind::travel, [](Page& tab, Random&, Mark) { press_key(tab.app, "Redo"); }},
      {"undo in the shop", ActionKind::travel, toggle_entry_of_shop},
      {"mistype", ActionKind::other,
       [](Page& tab, Random&, Mark) {
         tab.type_width("4O");
         tab.reload();
         tab.app.work.undo();
       }},
      {"pack", ActionKind::other, [](Page& tab, Random&, Mark) { tab.app.viewer.pack(); }},
      {"plan again", ActionKind::other, [](Page& tab, Random&, Mark) { tab.app.job_stock.plan_again(); }},
      {"look into the run", ActionKind::other, look_into_run},
      {"saw", ActionKind::other, saw_a_little},
      {"open a list", ActionKind::other, open_new_list},
      {"open an example", ActionKind::other,
       [](Page& tab, Random&, Mark) { open_job(tab.app.work, example_job("four")); }},
      {"change the workspace", ActionKind::other,
       [](Page& tab, Random& random, Mark) {
         choose_workspace(tab.app.saver, tab.app.classroom, static_cast<Workspace>(random.below(2)));
       }},
      {"start a new job", ActionKind::other, [](Page& tab, Random&, Mark) { start_new_job(tab.app); }},
      {"open a saved job", ActionKind::other,
       [](Page& tab, Random& random, Mark) { tab.app.job_list.open(any_saved_job(tab, random)); }},
      {"duplicate", ActionKind::other,
       [](Page& tab, Random& random, Mark) { tab.app.job_list.duplicate(any_saved_job(tab, random)); }},
      {"rename", ActionKind::other,
       [](Page& tab, Random& random, Mark) {
         tab.app.job_list.rename(any_saved_job(tab, random), "Job " + any_number(random, 1, 9));
       }},
      {"delete and bring back", ActionKind::other,
       [](Page& tab, Random& random, Mark) {
         tab.act([&] { tab.app.job_list.remove(any_saved_job(tab, random)); });
         tab.app.job_list.bring_back();
       }},
      {"share and open the link", ActionKind::other,
       [](Page& tab, Random&, Mark) {
         tab.act([&] { share(tab.app.classroom, tab.app.navigation); });
         tab.go_to(std::string(tab.address()));
       }},
      {"go back or forward", ActionKind::other, go_through_history},
      {"reload", ActionKind::other, [](Page& tab, Random&, Mark) { tab.reload(); }},
      {"reload in the middle of an edit", ActionKind::other,
       [](Page& tab, Random& random, Mark mark) {
         add_part(tab, random, mark);
         if (random.chance(0.5)) tab.advance();
         tab.reload();
       }},
      {"add a slide", ActionKind::other, add_slide},
      {"try the lesson", ActionKind::other,
       [](Page& tab, Random&, Mark) { try_draft(tab.app.classroom, tab.app.lesson_draft, 0); }},
      {"start another lesson", ActionKind::other,
       [](Page& tab, Random&, Mark) { tab.app.lesson_draft.start_another(); }},
  };
  return actions;
}

std::set<std::string> marks_in(const JobState& state) {
  std::set<std::string> marks;
  for (const Part& part : state.document.job->parts) {
    if (is_mark(part.label)) marks.insert(part.label);
  }
  return marks;
}

std::set<std::string> marks_in(const Lesson& lesson) {
  std::set<std::string> marks;
  for (const Slide& slide : lesson.slides) marks.insert(slide.text);
  return marks;
}

}  // namespace lowline
