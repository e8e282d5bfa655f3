#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "core/model/job.hpp"
#include "shell/state/actions.hpp"
#include "shell/state/editor.hpp"
#include "shell/state/part_cells.hpp"

namespace lowline {

// Edits of the job's tables. They throw InputError.

// Applies `change` to a copy of the job.
void edit_job(Editor& editor, const std::function<void(JobSpec&)>& change);

// Opens a part's edges for editing, with the band that it has, or else the one that the job uses.
void show_edges(Editor& editor, int row);
// Puts the screen's band on the edge, or takes it off if it is there.
void toggle_edge(Editor& editor, int row, Edge edge);
void set_band_thickness(Editor& editor, const std::string& band, const std::string& text);

// A length of the job itself, such as its kerf. `name` is for the message.
void set_job_length(Editor& editor, Length JobSpec::* length, const std::string& name, const std::string& text);

// Takes the entry that is in question with this meaning.
void choose_meaning(Editor& editor, Actions& actions, int meaning);
// Lengths keep their true size when both units are known; otherwise they keep their numbers.
void set_unit(Editor& editor, Unit unit);

}  // namespace lowline
