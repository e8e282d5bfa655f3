#pragma once

#include <vector>

#include "shell/state/screen.hpp"
#include "shell/state/viewer.hpp"

namespace lowline {

// Something that can be printed or saved.
struct OutputKind {
  Output output;
  const char* name;
  const char* about;
  // One of render's formats, and the end of the file's name.
  const char* format;
  const char* ending;
  // The format that shows it best on the page.
  const char* preview;
  bool is_for_paper = false;

  bool needs_layout() const { return output != Output::part_list && output != Output::job_file; }
};

std::vector<OutputKind> outputs_of(const Job& job);

// The one that the view asks for, or else the report.
OutputKind output_in_view(const Viewer& viewer);

// These throw InputError while a layout is needed and missing.
void print_output(Viewer& viewer, Screen& screen, const OutputKind& kind);
void save_output(Viewer& viewer, Screen& screen, const OutputKind& kind);

void request_preview(Viewer& viewer, const OutputKind& kind);

}  // namespace lowline
