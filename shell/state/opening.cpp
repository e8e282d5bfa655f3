#include "shell/state/opening.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/experiments/paper_tables.hpp"
#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/model/banding.hpp"
#include "core/model/grid.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"
#include "shell/state/answers.hpp"
#include "shell/state/carrying.hpp"
#include "shell/state/shop.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {

namespace {

// The width that came with the example is no choice of the user's, and should not make a mess of their first list.
std::string widen_untouched_strip(JobSpec& job, const JobSpec& before) {
  if (job.on_sheets || before.strip_width != table_one_job().strip_width || before.parts != table_one_job().parts)
    return "";
  const Job checked(job);
  if (2 * placeable_parts(checked).size() >= job.parts.size()) return "";
  for (const Part& part : job.parts) job.strip_width = std::max(job.strip_width, 2 * std::min(part.width, part.height));
  job.strip_width = std::min(job.strip_width, max_length);
  return "The strip was widened to " + checked.text(job.strip_width) +
         " to fit these parts. Set your own width under Stock.";
}

// A class's rectangles have neither a unit nor a material, nor edges to band.
bool names_real_boards(const Job& job) {
  const auto is_named = [](const std::string& material) { return !material.empty(); };
  return job->unit != Unit::none || has_banded_parts(*job) ||
         std::any_of(job.materials().begin(), job.materials().end(), is_named);
}

View view_for(const App& app, const Job& job) {
  View view = from_the_start(app.view, job);
  if (view.mode == Mode::compare) view.mode = view.generation ? Mode::evolve : Mode::pack;
  view.run_view = RunView::layout;
  view.saw = {};
  return view;
}

void take_parts(App& app, ListSource& source, JobSpec listed) {
  const bool is_first = has_stock_of_example(*app.job()) && app.document().locked.empty();
  const std::optional<JobSpec> shop =
      listed.stock.empty() ? shop_for_next_list(app.platform, *app.job()) : std::nullopt;
  JobSpec job = shop.value_or(*app.job());
  const bool borrows_unit = listed.unit == Unit::none && job.unit != Unit::none;
  if (!borrows_unit) convert_job(job, listed.unit);
  job.name = listed.name.empty() ? on_one_line(source.name.substr(0, source.name.rfind('.'))) : listed.name;
  job.notation = listed.notation;
  job.parts = std::move(listed.parts);
  job.parts_question = listed.parts_question;
  if (listed.kerf > 0) job.kerf = listed.kerf;
  if (!listed.stock.empty()) take_stock(job, listed);
  const std::string widening = widen_untouched_strip(job, *app.job());
  std::string notice;
  if (shop) notice += " Your usual stock, kerf and trim are used.";
  const bool stock_is_as_read = !source.as_read || shop_of(**source.as_read) == shop_of(*app.job());
  source.wants_stock = (is_first && !shop) || (source.wants_stock && stock_is_as_read);
  if (borrows_unit)
    notice += " The list has no unit, so it is taken as " + std::string(unit_name(job.unit)) + ", like the stock.";
  if (!listed.stock.empty() && !job.on_sheets) notice += " The list's own stock is under Sheets.";
  if (source.uses_remembered_answers)
    notice += " Your earlier answers for these headings were used; Review shows them.";
  if (source.lineage == app.work.lineage() && source.as_read && (*source.as_read)->parts != app.job()->parts)
    notice += " The list was read again, without your edits to its parts. Undo brings them back.";
  const bool is_read_again = source.lineage == app.work.lineage();
  Messages losses;
  JobState state = with_job(app.work.state(), Job(std::move(job)), losses);
  const View view = view_for(app, state.document.job);
  is_read_again ? app.work.change(std::move(state)) : app.work.open(std::move(state), view);
  app.messages.clear();
  app.messages.loss = losses.loss;
  app.messages.notice = losses.notice;
  if (!app.document().locked.empty()) notice += " Your locked sheets are kept, with this list's parts on them.";
  source.wants_stock = source.wants_stock || lacks_stock(app.job()) || (!source.as_read && with_stock_of_workbook(app));
  // Somebody who is about to choose sheets has no use for generations, or for news of the strip.
  const bool is_for_sheets = source.wants_stock && names_real_boards(app.job());
  if (is_for_sheets) app.stage.leave_run();
  app.messages.notice = trimmed((is_for_sheets ? "" : widening) + notice + " " + app.messages.notice);
}

std::string rows_left_out(const ListReading& reading) {
  const std::vector<PreviewRow>& rows = reading.preview.rows;
  const auto count = std::count_if(rows.begin(), rows.end(),
                                   [](const PreviewRow& row) { return row.table >= 0 && !row.left_out.empty(); });
  return count == 0 ? "" : ", and " + count_text(count, "row") + " left out";
}

}  // namespace

void open_document(App& app, const Document& document) {
  View view = view_of(document);
  // A job file from the command line may have no layout, and says nothing of what to show.
  if (!document.layout && !document.view && !document.generation) view = view_for(app, document.job);
  if (view.mode == Mode::puzzle) view.mode = Mode::pack;
  app.work.open(state_of(document), std::move(view));
  app.stage.show_layout_as_individual();
}

void open_input(App& app, std::string_view bytes, const std::string& name) {
  const bool stock = std::exchange(app.choosing_stock, false) && !name.empty();
  if (looks_like_lesson(bytes)) return open_lesson_at(app, bytes);
  if (looks_like_link(bytes)) {
    open_document(app, open_link(bytes));
    return;
  }
  const bool wants_stock = !stock && offers_stock(app);
  app.list = ListSource{std::string(bytes), name, {.stock = stock}};
  app.list->wants_stock = wants_stock;
  read_again(app);
}

void read_again(App& app) { app.platform.read_list(app.list->bytes, app.list->options); }

void resume_saved_job(App& app) {
  app.lesson_draft.resume();
  const std::string file = app.platform.resume_job(Work::resumed);
  if (file.empty()) return;
  try {
    const Document document = open_link(file);
    app.work.resume(state_of(document), view_of(document));
    app.stage.show_layout_as_individual();
  } catch (const InputError& error) {
    app.messages.notice = std::string("The job saved in this browser was left alone: ") + error.what() + ".";
  }
}

void open_address(App& app, const std::string& fragment) {
  const bool is_lesson = fragment.starts_with("lesson=");
  // The browser's Back has led out of it.
  if (app.lesson && !is_lesson) end_lesson(app);
  if (is_lesson) {
    open_lesson_at(app, fragment);
  } else if (!fragment.empty()) {
    const Document document = open_link(fragment);
    // After a reload, the saved job is the link's.
    if (document != app.stage.shown_document()) open_document(app, document);
  }
  if (!fragment.empty()) app.autosave.count_as_in_address(app.work);
}

void open_list(App& app, ListReading reading) {
  ListSource& source = *app.list;
  const bool is_first_reading = !source.reading && !source.uses_remembered_answers;
  if (is_first_reading && recall_answers(app, reading)) return read_again(app);
  source.understood = understood_line(reading);
  JobSpec listed = std::move(reading.job);
  const ListReading& told = source.reading.emplace(std::move(reading));
  if (!told.refusal.empty()) throw InputError(told.refusal);
  if (source.options.stock) {
    JobSpec job = *app.job();
    job.on_sheets = true;
    job.stock_question = listed.stock_question;
    take_stock(job, std::move(listed));
    app.messages.clear();
    app.editor.change_job(std::move(job));
  } else {
    take_parts(app, source, std::move(listed));
  }
  source.lineage = app.work.lineage();
  source.as_read = app.job();
  if (app.screen.popover == Popover::typing) app.screen.popover = Popover::none;
  if (told.notes.empty() || !told.doubts.empty() || app.screen.popover == Popover::reading) return;
  // Any one of several notes might hide another that matters more.
  const std::string notes = told.notes.size() == 1 ? "Note: " + told.notes.front() + "."
                                                   : "The list has " + count_text(std::ssize(told.notes), "note") +
                                                         rows_left_out(told) + ". Review shows them.";
  app.messages.notice = trimmed(notes + " " + app.messages.notice);
}

bool is_first_screen(const App& app) {
  static const Job first(table_one_job());
  return !app.work.can_undo() && !app.lecturing() && app.view.run_view == RunView::layout && app.view.generation == 0 &&
         app.stage.inspector.selected_gene < 0 && app.job() == first;
}

void open_job(App& app, JobSpec job) {
  const Job checked(std::move(job));
  app.work.open({{checked, std::nullopt, app.document().settings}}, view_for(app, checked));
  app.screen.popover = Popover::none;
  app.view.pane = Pane::layout;
}

void start_new_job(App& app) {
  JobSpec job = *app.job();
  job.name.clear();
  job.parts_question.clear();
  job.parts.clear();
  const Pane pane = app.view.pane;
  open_job(app, std::move(job));
  app.view.pane = pane;
}

}  // namespace lowline
