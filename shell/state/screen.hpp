#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include "core/editing/moves.hpp"
#include "core/formats/lesson.hpp"
#include "core/model/banding.hpp"
#include "shell/state/cell_range.hpp"
#include "shell/state/examples.hpp"
#include "shell/state/row_order.hpp"

namespace lowline {

enum class Popover : std::uint8_t {
  none,
  examples,
  share,
  exports,
  help,
  reading,
  jobs,
  typing,
  edges,
  lesson,
  shop,
  result,
  board,
  defects
};

// The dialog that is open, and other small things that need not outlast a reload.
struct Screen {
  Popover popover = Popover::none;
  // Whether the saw's settings are unfolded. Unset, they are if the job uses any.
  std::optional<bool> shows_more;
  // The same for the settings of the genetic run.
  bool shows_settings = false;
  // By Workspace: the job that was last open there.
  std::array<std::string, 2> last_jobs;
  RowOrder row_order;
  std::optional<CellRange> selection;
  // The leftmost cell that has been typed into since the focus came to its row. Enter goes on below it.
  std::optional<CellPlace> typing_began;
  // What this tab last put on the clipboard, which is known to be cells and no list.
  std::string copied_cells;
  int copied_from_column = 0;
  // The row that stands out on the sheets while the pointer is on no other, or -1.
  int chosen_part = -1;
  // The table's empty row is to get the focus when it is next drawn.
  bool wants_empty_row = false;
  // A narrow table has a line for the group and the note, though no part has either yet.
  bool shows_groups = false;
  Recipe recipe;
  // The next file that is chosen is a list of stock.
  bool choosing_stock = false;
  // The job whose cards a small screen last scrolled to.
  std::string job_scrolled;
  // What the box for pasting a list holds.
  std::string typed_list;
  // The part whose edges are being set, and the band that a press puts on.
  int banded_part = 0;
  std::string band{plain_band};
  // The row of the stock whose defects are being marked, and the material that it is marked for.
  struct Marking {
    int row = 0;
    std::string material;
    // The point of the sheet where a drag began.
    std::optional<Box> drag_start;
  } marking;
  // The materials whose own kerf, trim and oversize are unfolded, though they have none yet.
  std::set<std::string> shows_rules_of;

  struct Shared {
    // Empty if the job is too large for a link.
    std::string link;
    bool copied = false;
    // A byte for each module, row by row.
    std::string qr_code;
  } shared;
  // The student's result, as it was when its link was made.
  std::string sent_code;
  bool asks_to_forget_result = false;
  bool asks_to_delete_lesson = false;
  // The lesson that was shared, if it was not the job.
  std::optional<Lesson> shared_lesson;
};

}  // namespace lowline
