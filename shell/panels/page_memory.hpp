#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "shell/panels/drawing/camera.hpp"
#include "shell/panels/drawing/sliding.hpp"
#include "shell/panels/learn/breeding_motion.hpp"
#include "shell/panels/learn/placing_motion.hpp"
#include "shell/panels/learn/practice.hpp"
#include "shell/panels/learn/story.hpp"
#include "shell/panels/table/part_columns.hpp"
#include "shell/state/lists.hpp"
#include "shell/state/material_stock.hpp"

// What the drawing carries from one frame to the next: motions, measures and zoom. None of it is the user's work.
namespace lowline::ui {

struct FigureMemory {
  Camera camera;
  // The job and the sheet that the camera is on.
  std::pair<const JobSpec*, int> in_view;
  Sliding sliding;
  Story story;
  PlacingMotion placing;
  BreedingMotion breeding;
  Practice practice;
};

// The choices of the card that offers sheets. They are worked out once for each job.
struct StockOffer {
  std::optional<Job> job;
  Lists::Shared list;
  std::string question;
  std::vector<std::string> names;
  std::vector<std::function<void()>> actions;

  void add(std::string name, std::function<void()> action) {
    names.push_back(std::move(name));
    actions.push_back(std::move(action));
  }
};

struct MaterialsMemory {
  std::optional<Job> job;
  StockByMaterial sorted;
};

// What the preview was last asked to show.
struct PreviewMemory {
  std::shared_ptr<const Shown> shown;
  Output output = Output::report;
};

struct DialogMemory {
  Popover drawn = Popover::none;
  float content_height = 0;
};

struct NoticeTimer {
  std::string notice;
  double ends_at = 0;
};

struct PageMemory {
  FigureMemory figure;
  ColumnNeeds columns;
  MaterialsMemory materials;
  PreviewMemory preview;
  // The group of sheets that the rail last scrolled to.
  int revealed_sheet = -1;
  StockOffer offer;
  DialogMemory dialog;
  NoticeTimer notice;
};

}  // namespace lowline::ui
