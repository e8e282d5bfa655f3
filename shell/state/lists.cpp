#include "shell/state/lists.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/lists/fold.hpp"
#include "shell/state/list_taking.hpp"
#include "shell/state/row_merge.hpp"

namespace lowline {
namespace {

const std::string& question_about(const ListSource& source, const Job& job) {
  return source.options.stock ? job->stock_question : job->parts_question;
}

const ListSource* source_in_view(const JobState& state) {
  for (const ListSource& source : state.lists) {
    if (!question_about(source, state.document.job).empty()) return &source;
  }
  return state.lists.empty() ? nullptr : &state.lists.back();
}

void set_answer(ListOptions& options, const Answer& answer) {
  std::erase_if(options.answers, [&](const Answer& it) { return it.topic == answer.topic; });
  options.answers.push_back(answer);
}

std::string words_on_notes(const ListReading& reading) {
  if (reading.notes.empty() || !reading.doubts.empty()) return "";
  if (reading.notes.size() == 1) return "Note: " + reading.notes.front() + ".";
  // Any one of several notes might hide another that matters more.
  const std::vector<PreviewRow>& rows = reading.preview.rows;
  const auto left_out = std::count_if(rows.begin(), rows.end(),
                                      [](const PreviewRow& row) { return row.table >= 0 && !row.left_out.empty(); });
  return "The list has " + count_text(std::ssize(reading.notes), "note") +
         (left_out == 0 ? "" : ", and " + count_text(left_out, "row") + " left out") + ". Review shows them.";
}

}  // namespace

void Lists::read(Request request) {
  request_ = std::move(request);
  platform_.read_list(request_->source.bytes.bytes(), request_->source.options);
}

void Lists::open(std::string_view bytes, const std::string& name, bool is_stock) {
  first_column = -1;
  read({{Blob(std::string(bytes)), name, {.stock = is_stock, .length_first = is_in_cut()}}, Purpose::open});
}

void Lists::add_to_parts(std::string_view bytes) {
  // The job has room for one question about its parts.
  if (!editor_.job()->parts_question.empty())
    throw InputError("answer the question about the first list before you add another");
  first_column = -1;
  read({{.bytes = Blob(std::string(bytes)),
         .options = {.length_first = is_in_cut()},
         .rows_before = static_cast<int>(editor_.job()->parts.size())},
        Purpose::open});
}

void Lists::correct(const ReadList& list, ListOptions options) {
  ListSource source = list.source;
  source.options = std::move(options);
  if (source.options.answers != list.source.options.answers) answers_.remember(list.reading, source.options.answers);
  read({std::move(source), list.is_of_job ? Purpose::correct_job : Purpose::correct_new, list.reading.job});
}

void Lists::answer(const ReadList& list, const Answer& answer) {
  first_column = -1;
  ReadList answered = list;
  set_answer(answered.source.options, answer);
  std::vector<Doubt>& doubts = answered.reading.doubts;
  const auto confirms = [&](const Doubt& it) {
    return it.topic == answer.topic && it.choices[0].name == answer.choice;
  };
  if (&list != of_job_.get() || open_doubts() == nullptr || std::erase_if(doubts, confirms) == 0)
    return correct(list, answered.source.options);

  // Confirming what was taken changes no part, so the layout and the user's edits stay.
  answers_.remember(list.reading, answered.source.options.answers);
  JobSpec job = *editor_.job();
  (list.source.options.stock ? job.stock_question : job.parts_question) = doubts.empty() ? "" : doubts[0].question;
  JobState state = editor_.edited(editor_.work.state(), std::move(job));
  put_list(state, answered.source);
  keep_reading(std::move(answered));
  editor_.work.change(std::move(state));
}

void Lists::give_role(const ReadList& list, int table, int column, Role role) {
  const PreviewTable& shown = list.reading.preview.tables[table];
  const int other = role == Role::ignored || role == Role::trim ? -1 : index_of(shown.columns, role);
  const auto answer_for = [&](int index, Role its_role) {
    return Answer{column_topic(index, shown.topic_suffix), name_of(its_role)};
  };
  if (other < 0 || other == column) {
    const int shown_first = first_column;
    answer(list, answer_for(column, role));
    first_column = shown_first;
    return;
  }
  ListOptions options = list.source.options;
  set_answer(options, answer_for(other, shown.columns[column].role));
  set_answer(options, answer_for(column, role));
  correct(list, std::move(options));
}

void Lists::forget_answers(const ReadList& list) {
  ListOptions options = list.source.options;
  options.answers.clear();
  correct(list, std::move(options));
}

void Lists::dismiss_refused() {
  refused_.reset();
  editor_.messages.list_refusal.clear();
}

void Lists::mark_as_checked() {
  JobSpec job = *editor_.job();
  (job.parts_question.empty() ? job.stock_question : job.parts_question).clear();
  editor_.change_job(std::move(job));
}

const std::vector<Doubt>* Lists::open_doubts() const {
  if (!of_job_) return nullptr;
  const std::vector<Doubt>& doubts = of_job_->reading.doubts;
  return !doubts.empty() && doubts[0].question == question_about(of_job_->source, editor_.job()) ? &doubts : nullptr;
}

void Lists::follow(Work::Change change) {
  const Shared before = of_job_;
  dismiss_refused();
  // What is on its way is of the job as it was.
  if (change != Work::Change::edited && request_ && request_->purpose >= Purpose::correct_job) request_.reset();
  find_reading_of_job();
  if (change != Work::Change::restored || !before) return;
  // An answer that is undone must not come back with the next list.
  for (const ListSource& now : editor_.work.state().lists) {
    if (now.bytes == before->source.bytes && now.options.answers != before->source.options.answers)
      answers_.remember(before->reading, now.options.answers);
  }
}

void Lists::find_reading_of_job() {
  of_job_.reset();
  const ListSource* source = source_in_view(editor_.work.state());
  if (source == nullptr) return;
  const auto found =
      std::find_if(readings_.begin(), readings_.end(), [&](const Shared& it) { return it->source == *source; });
  if (found != readings_.end()) {
    of_job_ = *found;
  } else if (!request_) {
    read({*source, Purpose::recall});
  }
}

void Lists::keep_reading(ReadList list) {
  constexpr std::size_t most_kept = 6;
  list.is_of_job = true;
  readings_.push_front(std::make_shared<const ReadList>(std::move(list)));
  if (readings_.size() > most_kept) readings_.pop_back();
}

void Lists::on_reading(ListReading reading) {
  if (!request_) return;
  Request request = *std::exchange(request_, std::nullopt);
  const bool leaves_learn =
      request.purpose == Purpose::open && request.source.rows_before == 0 && is_for_workshop(reading.job);
  // Only the reading shows that the list is for Cut, which says the length first.
  if (leaves_learn && !std::exchange(request.source.options.length_first, true)) return read(std::move(request));
  if (request.purpose == Purpose::open && !request.uses_remembered_answers) {
    request.source.options.answers = answers_.recall(reading);
    request.uses_remembered_answers = !request.source.options.answers.empty();
    if (request.uses_remembered_answers) return read(std::move(request));
  }

  const std::string understood = understood_line(reading, is_for_workshop(reading.job) || is_in_cut());
  JobSpec listed = reading.job;
  if (listed.parts.size() > most_rows_merged) reading.job.parts = {};
  ReadList list{std::move(request.source), std::move(reading), understood, request.purpose == Purpose::correct_job};
  if (request.purpose == Purpose::recall) {
    keep_reading(std::move(list));
    return find_reading_of_job();
  }
  if (!list.reading.refusal.empty()) {
    refused_ = std::make_shared<const ReadList>(std::move(list));
    find_reading_of_job();
    if (!refused_->reading.preview.rows.empty()) editor_.messages.list_refusal = refused_->reading.refusal;
    throw InputError(refused_->reading.refusal);
  }

  if (!list.is_of_job && !list.source.options.stock && list.source.rows_before == 0 && !editor_.job()->parts.empty())
    stock_.set_up_empty_shop();
  ListTaken taken = take_list(stock_.shop, editor_, list, std::move(listed), request.earlier_reading);
  if (request.uses_remembered_answers)
    taken.notice += " Your earlier answers for these headings were used; Review shows them.";
  Screen& screen = editor_.screen;
  if (screen.popover != Popover::reading) taken.notice = words_on_notes(list.reading) + " " + taken.notice;
  if (screen.popover == Popover::typing) screen.popover = Popover::none;
  if (list.source.bytes.bytes() == screen.typed_list) screen.typed_list.clear();
  list.source = taken.state.lists.back();
  keep_reading(std::move(list));
  taken.is_new_job ? editor_.work.open(std::move(taken.state), std::move(taken.view), Work::Standing::own)
                   : editor_.work.change(std::move(taken.state), std::move(taken.view));
  editor_.messages.clear();
  editor_.messages.notice = trimmed(taken.notice);
  editor_.messages.loss = taken.loss;
}

}  // namespace lowline
