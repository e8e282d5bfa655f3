#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "shell/state/breeding_play.hpp"
#include "shell/state/comparison.hpp"
#include "shell/state/inspector.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/packing.hpp"
#include "shell/state/pieces_in_hand.hpp"
#include "shell/state/playback.hpp"
#include "shell/state/shop/shop.hpp"
#include "shell/state/shown.hpp"
#include "shell/state/work.hpp"

namespace lowline {

// Shows the open job as the View asks: its own layout, or an individual of its genetic run. It drives the workers that
// work those out.
class Viewer {
 public:
  Viewer(Platform& platform, Messages& messages, Work& work, View& view, const Shop& shop);

  const Document& document() const { return work.document(); }
  const Job& job() const { return work.job(); }
  const Shop& shop() const { return shop_; }
  // Null until there is a first layout.
  const std::shared_ptr<const Shown>& shown() const { return shown_; }
  // Whether the layout shown is that of the job as it stands, and not one from before an edit.
  bool settled() const { return settled_; }
  // The job with the layout shown and the view, for a link, a slide or an export.
  Document shown_document() const;
  // The settings as entered, in which the factors may not yet sum to 1.
  const GeneticSettings& draft() const;
  // The drawing fills the page, and all is in large type.
  bool lecturing() const { return view.presenting || work.is_slide(); }
  bool busy() const { return packing.running() || playback.busy() || comparison.running(); }

  // After the job has changed.
  void follow(Work::Change change);
  // After the view has been replaced.
  void show_view();
  // A link brings its individual's layout, which stands in while the run catches up.
  void show_layout_as_individual();
  // After each frame. Returns whether the picture has moved on.
  bool tick();

  // The functions from here on throw InputError.
  void require_ready() const;
  void choose_mode(Mode mode);
  void change_settings(const GeneticSettings& settings);
  // Neither of these ever ends with a worse layout than the job has.
  void pack();
  void keep_going();
  // Leaves the genetic run for the job's own layout, or for a quick search if it has none.
  void leave_run();
  void compare(Experiment experiment, std::string title, bool is_of_job);
  // Moves the genetic run with `move`, and shows where it arrives.
  void evolve(const std::function<void(Playback&)>& move, int rank = 0);
  // Changes the individual in hand with `change`, and shows it.
  void inspect(const std::function<void(Inspector&)>& change);
  // Holds the genetic run at the generation that it has reached.
  void pause();
  void stop();

  // Answers from the workers.
  void on_generation(GenerationView arrived);
  void on_layout(Layout found);

  Platform& platform;
  Messages& messages;
  Work& work;
  View& view;
  Playback playback;
  BreedingPlay breeding{platform, view, playback};
  Packing packing;
  Inspector inspector;
  Comparison comparison;
  PiecesInHand hand;

 private:
  void show(Layout layout, std::optional<ShownIndividual> individual);
  void show_generation_reached();
  void show_individual();
  // An edit can cost a cut sheet its lock. When that sheet is in the layout again, it gets its lock back.
  void lock_cut_sheets();
  void search(bool from_own_layout);

  const Shop& shop_;
  int shop_changes_shown_ = 0;
  // The job and the settings that the genetic run is of.
  Document run_;
  std::shared_ptr<const Shown> shown_;
  bool settled_ = false;
  // The run is on its way to the view's generation, and those before it are not shown.
  bool catching_up_ = false;
};

}  // namespace lowline
