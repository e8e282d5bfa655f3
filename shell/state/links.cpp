#include "shell/state/links.hpp"

#include <string>
#include <utility>

#include "core/formats/link.hpp"
#include "shell/state/carrying.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {
namespace {

// People open the links that they have made themselves, and scan one code twice.
bool is_open_job(const Work& work, const Document& linked, const View& view) {
  const Document& own = work.document();
  if (!work.is_own() || work.in_own_notation(linked.job) != own.job || linked.settings != own.settings ||
      linked.locked.size() > own.locked.size())
    return false;
  const bool shows_individual = view.generation && view.rank != View::rank_of_layout;
  return shows_individual || (linked.layout && own.layout && linked.layout->sheets == own.layout->sheets);
}

// Its sheets are the same sheets when a link is open in two tabs, or is an older link of the job in hand.
std::string booking_name_for(const Work& work, const Job& linked) {
  const bool is_same_order = work.is_own() && linked->name == work.job()->name && packs_alike(work.job(), linked);
  return is_same_order ? work.state().booking_name : fingerprint(link_fragment({linked}));
}

}  // namespace

void open_document(Viewer& viewer, const Document& document, Work::Standing standing) {
  View view = view_of(document);
  // A job file from the command line may have no layout, and then says nothing of what to show.
  if (!document.layout && !document.view && !document.generation && view.workspace == Workspace::learn)
    view = view_of_new_job(viewer.view, document.job);
  if (is_open_job(viewer.work, document, view)) {
    OpenJob own = viewer.work.open_job();
    if (!viewer.view.saw.cuts_made.empty()) view.saw = viewer.view.saw;
    own.view = std::move(view);
    return viewer.work.open(std::move(own));
  }
  JobState state = state_of(document);
  state.booking_name = booking_name_for(viewer.work, document.job);
  viewer.work.open(std::move(state), std::move(view), standing);
  viewer.show_layout_as_individual();
}

}  // namespace lowline
