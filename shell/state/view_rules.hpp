#pragma once

#include "core/formats/document.hpp"

// How a View goes with a job.
namespace lowline {

// The same view of a job that is new or changed, with its run at the start.
View from_the_start(View view, const Job& job);

// For a job that is opened where `before` was in view. It keeps to the genetic run if that was showing.
View view_of_new_job(const View& before, const Job& job);

// Gives the view of the same job from this workspace.
View in_workspace(View view, Workspace workspace, const Document& document);
// `view`, but showing the layout or the individual that `earlier` showed. Undo leaves the rest of the page as it is.
View with_layout_of(const View& earlier, View view);

// Brings every value within what the document allows, since a view may come from a link.
void fit_view(View& view, const Document& document);

}  // namespace lowline
