#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shell/state/answers.hpp"
#include "shell/state/editor.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/shop/job_stock.hpp"

namespace lowline {

// Has lists read by a worker, takes them into jobs, and keeps the readings that Review and the questions show.
class Lists {
 public:
  using Shared = std::shared_ptr<const ReadList>;

  Lists(Platform& platform, RememberedAnswers& answers, JobStock& stock, Editor& editor)
      : platform_(platform), answers_(answers), stock_(stock), editor_(editor) {}

  // A list of parts becomes a new job, and a list of stock changes the open one.
  void open(std::string_view bytes, const std::string& name, bool is_stock);
  // Its parts follow those of the open job. Throws InputError.
  void add_to_parts(std::string_view bytes);
  // Reads it again with other options.
  void correct(const ReadList& list, ListOptions options);
  // Gives an answer, or corrects the reading unasked. It is remembered if it is about the headings.
  void answer(const ReadList& list, const Answer& answer);
  // A column that had this role takes the other's, which swaps width and length in one go.
  void give_role(const ReadList& list, int table, int column, Role role);
  void forget_answers(const ReadList& list);
  // For a question whose list is not at hand, as in a link.
  void mark_as_checked();
  void dismiss_refused();

  // The job's list that has a question open, or else its latest. Null while it is being read, or if there is none.
  const Shared& of_job() const { return of_job_; }
  // A list that could not be used. The job and its own lists are as they were.
  const Shared& refused() const { return refused_; }
  const Shared& reviewed() const { return refused_ ? refused_ : of_job_; }
  // The doubts of `of_job` that are still open, or null.
  const std::vector<Doubt>* open_doubts() const;
  bool is_reading() const { return request_.has_value(); }

  void follow(Work::Change change);
  // Answers from the worker. The first throws InputError for a list that is refused.
  void on_reading(ListReading reading);
  void on_failure() { request_.reset(); }

  // The first column that is shown of a table that is too wide for the page. With -1 the question decides.
  int first_column = -1;

 private:
  enum class Purpose : std::uint8_t { open, correct_new, correct_job, recall };
  struct Request {
    ListSource source;
    Purpose purpose;
    // What the list gave before it was corrected.
    JobSpec earlier_reading;
    bool uses_remembered_answers = false;
  };

  bool is_in_cut() const { return editor_.work.view().workspace == Workspace::cut; }
  void read(Request request);
  void find_reading_of_job();
  void keep_reading(ReadList list);

  Platform& platform_;
  RememberedAnswers& answers_;
  JobStock& stock_;
  Editor& editor_;
  std::optional<Request> request_;
  // The latest few, so that Undo and Redo need no worker.
  std::deque<Shared> readings_;
  Shared of_job_;
  Shared refused_;
};

}  // namespace lowline
