#include "shell/state/list_taking.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/formats/links/bytes.hpp"
#include "core/formats/links/codec.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/support/utf8.hpp"
#include "shell/state/carrying.hpp"
#include "shell/state/examples.hpp"
#include "shell/state/row_merge.hpp"
#include "shell/state/shop/next_job.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/state/strip_width.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {
namespace {

// A width that the user has not chosen should not make a mess of their list. Returns what to tell them.
std::string suit_strip_to_list(JobSpec& job, JobState& state, const Work& work) {
  if (job.on_sheets) return "";
  const bool is_chosen = work.is_own() && !has_stock_of_example(*work.job());
  if (!state.strip_follows_parts && (is_chosen || !has_unsuitable_strip(job))) return "";
  state.strip_follows_parts = true;
  job.strip_width = suitable_strip_width(job);
  return "The strip is " + length_text(job.strip_width, job.notation) +
         " wide, to suit these sizes. You can set your own width.";
}

std::uint32_t checksum_of_parts(const JobSpec& job) { return crc32(encode(JobSpec{.parts = job.parts})); }

// The open job's stock with the list's parts, and with whatever else the list says.
JobSpec with_parts(JobSpec job, JobSpec listed, std::string& notice) {
  if (listed.unit == Unit::none && job.unit != Unit::none) {
    notice += " The list has no unit, so it is taken as " + std::string(unit_name(job.unit)) + ", like the stock.";
  } else {
    convert_job(job, listed.unit);
  }
  job.notation = listed.notation;
  job.parts = std::move(listed.parts);
  job.parts_question = listed.parts_question;
  if (listed.kerf > 0) job.kerf = listed.kerf;
  if (listed.stock.empty()) return job;
  take_stock(job, std::move(listed));
  if (!job.on_sheets) notice += " The list's own sheets are under Materials.";
  return job;
}

void take_job(ListTaken& taken, JobSpec job) {
  spell_stock_as_parts(job);
  Messages told;
  taken.state = with_job(std::move(taken.state), Job(std::move(job)), told);
  taken.notice += " " + told.notice;
  taken.loss = told.loss;
}

void take_stock_list(ListTaken& taken, JobSpec listed) {
  JobSpec job = *taken.state.document.job;
  const bool is_first_stock = !job.on_sheets || job.stock.empty();
  job.stock_question = listed.stock_question;
  take_stock(job, std::move(listed));
  if (is_first_stock) taken.notice += " " + set_up_saw(job);
  taken.state.wants_stock = false;
  taken.state.stock_is_own = true;
  take_job(taken, std::move(job));
}

bool can_be_merged(const JobSpec& earlier_reading, const JobSpec& edited, const JobSpec& listed) {
  return !earlier_reading.parts.empty() && std::max(edited.parts.size(), listed.parts.size()) <= most_rows_merged;
}

// The parts in the job's unit, where they have come by way of another.
std::vector<Part> parts_in_unit(JobSpec job, Unit by_way_of, Unit unit) {
  convert_job(job, by_way_of);
  convert_job(job, unit);
  return std::move(job.parts);
}

void take_parts_again(ListTaken& taken, const ListSource& source, JobSpec listed, const JobSpec& earlier_reading) {
  const Job before = taken.state.document.job;
  JobSpec job = with_parts(*before, std::move(listed), taken.notice);
  if (can_be_merged(earlier_reading, *before, job)) {
    job.parts = merged_rows(parts_in_unit(earlier_reading, before->unit, job.unit),
                            parts_in_unit(*before, before->unit, job.unit), job.parts);
  } else if (checksum_of_parts(*before) != source.parts_as_read) {
    taken.notice += " The list was read again, without your edits to its parts. Undo brings them back.";
  }
  take_job(taken, std::move(job));
}

void add_parts(ListTaken& taken, const ReadList& list, JobSpec listed, const JobSpec& earlier_reading) {
  JobSpec job = *taken.state.document.job;
  const int rows_before = list.source.rows_before;
  const bool is_unchanged =
      list.is_of_job ? checksum_of_parts(job) == list.source.parts_as_read : std::ssize(job.parts) == rows_before;
  const bool merges = list.is_of_job && can_be_merged(earlier_reading, job, listed);
  if (!merges && (!is_unchanged || std::ssize(job.parts) < rows_before))
    throw InputError("the table has changed since this list was pasted into it: correct its rows there");
  taken.notice = count_text(std::ssize(listed.parts), "row") + " added to the table.";
  if (listed.unit == Unit::none && job.unit != Unit::none)
    taken.notice += " They are taken as " + std::string(unit_name(job.unit)) + ", like the others.";
  if (listed.unit != Unit::none && job.unit == Unit::none) {
    job.unit = listed.unit;
    taken.notice += " The rows before them are taken as " + std::string(unit_name(job.unit)) + " too.";
  }
  if (!listed.stock.empty() || listed.kerf > 0) taken.notice += " The list's own sheets and kerf are not used.";
  convert_job(listed, job.unit);
  if (merges) {
    job.parts = merged_rows(parts_in_unit(earlier_reading, job.unit, job.unit), job.parts, listed.parts);
  } else {
    job.parts.resize(rows_before);
    job.parts.insert(job.parts.end(), listed.parts.begin(), listed.parts.end());
  }
  job.parts_question = listed.parts_question;
  if (taken.state.strip_follows_parts && !job.on_sheets) job.strip_width = suitable_strip_width(job);
  take_job(taken, std::move(job));
}

void take_new_parts(ListTaken& taken, const Shop& shop, const Work& work, const ReadList& list, JobSpec listed) {
  const Job& before = work.job();

  const Workspace from = work.view().workspace;
  const Workspace to = is_for_workshop(listed) || !listed.stock.empty() ? Workspace::cut : from;
  // An empty job that the user has named or given its stock is waiting for this list.
  taken.is_new_job = !before->parts.empty() || !work.is_own() || to != from;

  NextJob next = taken.is_new_job ? next_job(shop, work.state(), from, to, listed.unit, listed.stock.empty())
                                  : NextJob{work.state(), *before};
  const bool brings_first_sheets = has_no_sheets(next.stock) && !listed.stock.empty();
  taken.state = std::move(next.state);
  if (next.is_from_shop) taken.notice += " Your shop's stock, kerf and trim are used.";
  const std::string& file = list.source.name;
  const std::string name = listed.name.empty() ? on_one_line(file.substr(0, file.rfind('.'))) : listed.name;
  JobSpec job = with_parts(std::move(next.stock), std::move(listed), taken.notice);
  if (job.name.empty() || (job.name.starts_with(Work::start_of_default_name) && !name.empty())) job.name = name;
  taken.notice = suit_strip_to_list(job, taken.state, work) + taken.notice;
  if (brings_first_sheets) {
    taken.state.wants_stock = false;
    taken.notice += " The list's own sheets are used. " + set_up_saw(job);
  }
  take_job(taken, std::move(job));

  JobState& state = taken.state;
  const Job& now = state.document.job;
  state.document.layout.reset();
  state.moved = {};
  if (!state.document.locked.empty()) taken.notice += " Your locked sheets are kept, with this list's parts on them.";
  state.wants_stock = state.wants_stock || (next.is_from_shop && lacks_whole_sheets(now)) || lacks_stock(now) ||
                      with_stock_of_workbook(now, list.reading);
  View& view = taken.view;
  view.workspace = to;
  view.step = CutStep::parts;
  view.pane = LearnPane::figure;
  view.shows_rectangles = true;
  if (to == Workspace::learn) view.mode = Mode::evolve;
  view = view_of_new_job(view, now);
}

}  // namespace

ListTaken take_list(const Shop& shop, const Editor& editor, const ReadList& list, JobSpec listed,
                    const JobSpec& earlier_reading) {
  ListTaken taken{editor.work.state(), editor.work.view()};
  ListSource source = list.source;
  if (source.options.stock) {
    take_stock_list(taken, std::move(listed));
  } else if (source.rows_before > 0) {
    add_parts(taken, list, std::move(listed), earlier_reading);
  } else if (list.is_of_job) {
    take_parts_again(taken, source, std::move(listed), earlier_reading);
  } else {
    take_new_parts(taken, shop, editor.work, list, std::move(listed));
  }
  taken.state.wants_stock = taken.state.wants_stock || lacks_stock(taken.state.document.job);
  source.parts_as_read = checksum_of_parts(*taken.state.document.job);
  put_list(taken.state, std::move(source));
  return taken;
}

void put_list(JobState& state, ListSource source) {
  std::erase_if(state.lists, [&](const ListSource& it) { return it.options.stock == source.options.stock; });
  state.lists.push_back(std::move(source));
}

}  // namespace lowline
