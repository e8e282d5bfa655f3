#pragma once

#include <functional>
#include <string>

#include "shell/panels/learn/placing_motion.hpp"
#include "shell/panels/learn/story.hpp"
#include "shell/panels/page_memory.hpp"
#include "shell/panels/table/part_columns.hpp"
#include "shell/state/app.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// Each panel has a file of its name, and gets only the parts of the state that it shows. Those that take the whole App
// arrange other panels, and hand the parts out.

// On a narrower page, the panels that edit the job have Undo and Redo themselves.
inline bool header_has_undo() { return ImGui::GetIO().DisplaySize.x >= 700; }

void header(App& app, Rect rect);
// Under the header's right end or left, whichever its button is nearer.
// It has the messages while it is open, since it would hide them.
void popovers(App& app, PageMemory& memory, Rect below_header);

// Messages have a room of their own, so they cover nothing. It is cut off the bottom, and is empty while there are
// none.
Rect cut_room_for_messages(Messages& messages, Rect& room, float most_height);
void messages_panel(Editor& editor, Platform& platform, NoticeTimer& timer, Rect rect);
// On the first screen, in the place of what has nothing to show yet.
void welcome_card(Classroom& classroom, Rect rect);
// Draws that card. It is empty except on the first screen.
using Welcome = std::function<void(Rect)>;
// Shows the cards that a new list brings, and has `draw` fill what they leave. Returns the room for messages.
Rect among_cards(App& app, StockOffer& stock_offer, Rect room, bool covers_table,
                 const std::function<void(Rect)>& draw);
// The first open question about the list. Its height is 0 if there is none.
float question_card_height(const Lists& lists, const Editor& editor, float width, float most_height);
void question_card(Lists& lists, Editor& editor, Rect rect);
// Common sheets, for a list that has none.
void update_stock_offer(Editor& editor, Viewer& viewer, const Lists& lists, StockOffer& offer);
float stock_offer_card_height(const StockOffer& offer, float width);
void stock_offer_card(const StockOffer& offer, Work& work, Rect rect);
// Without a doubt, the one button says that the question has been checked.
void answer_buttons(Lists& lists, Rect& column, const Doubt* doubt);

// `draw_tools` cuts the room for what stands above and below the table.
void parts_table(App& app, const ColumnNeeds& needs, Rect rect, const std::function<void(Rect&)>& draw_tools);
// These two cut their room off the top.
void table_tools(Editor& editor, const ColumnNeeds& needs, Rect& room);
void list_sources(Lists& lists, Screen& screen, Rect& room, float padding);

// These fill a column that scrolls.
void material_cards(Editor& editor, Viewer& viewer, const Shop& shop, MaterialsMemory& memory, Scroller& scroller);
void saw_settings(Editor& editor, Rect& column);
// The job's stock is its own copy, and this says how that stands to the shop's.
void shop_standing(JobStock& stock, Screen& screen, Rect& column);

// The sheets as small pictures, by material. The pieces of the row that is pointed at stand out.
void sheet_rail(Viewer& viewer, Scroller& scroller, int columns);
// "Sheets 2, 5", or nothing for a row that is not placed.
std::string sheets_of_part(const Shown& shown, int part);
// Of the sheet in view.
void pieces_list(Viewer& viewer, Screen& screen, Scroller& scroller);
void cuts_list(Viewer& viewer, Scroller& scroller);

// Which output is in view: as a column of tabs, or as a choice for a narrow page.
void output_list(Viewer& viewer, Rect rect);
void output_choice(Viewer& viewer, Rect rect);
// Print and Save. Cuts their room off the right.
void output_buttons(Viewer& viewer, Screen& screen, Rect& row);
void output_preview(Viewer& viewer, const Screen& screen, PreviewMemory& memory, Rect rect);

// The middle of the page, and what it may hold.
void stage_panel(Viewer& viewer, FigureMemory& figure, Rect rect, const Welcome& welcome);
// The same for a class: the drawing takes the whole height, and all words and controls stand beside it.
// Returns the room for messages.
Rect lecture(App& app, FigureMemory& figure, Rect rect);
// These three cut their room off the top.
void status_bar(Viewer& viewer, Rect& room, float least_height);
void unplaced_note(const Viewer& viewer, Rect& column);
void edit_bar(Viewer& viewer, Rect& room);
void view_tabs(Viewer& viewer, Rect row);
// Whichever view of the run is chosen.
void run_view(Viewer& viewer, FigureMemory& figure, Rect rect);
bool run_view_is_layout(const Viewer& viewer);
// They cut their room off the top and the bottom, and must be drawn before the layout.
void layout_controls(Viewer& viewer, Rect& room);
void layout_view(Viewer& viewer, FigureMemory& figure, Rect rect);
// Which sheet is shown, and its cuts one by one. Cuts its room off the bottom.
void sheet_bar(Viewer& viewer, const Shown& shown, Rect& room);
// Fills the page with one cut.
void saw_view(Viewer& viewer, JobStock& stock, Rect rect);
void population_view(Viewer& viewer, Rect rect);
void origin_view(Viewer& viewer, Story& story, Rect rect);
void family_view(Viewer& viewer, Rect rect);
void placing_view(Viewer& viewer, PlacingMotion& change, Rect rect);
void charts_view(Viewer& viewer, Rect rect);
void results_view(Viewer& viewer, Rect rect);
void transport(Viewer& viewer, Rect rect);

// These fill a column that scrolls.
void pack_panel(Viewer& viewer, Editor& editor, JobStock& stock, Rect& column);
void evolve_panel(Viewer& viewer, Rect& column, const Welcome& welcome);
void compare_panel(Viewer& viewer, Rect& column);
void gallery(Classroom& classroom, Rect& column);
void share_panel(Viewer& viewer, Screen& screen, Rect& column);
void export_panel(Viewer& viewer, Screen& screen, Rect& column);
void reading_panel(Lists& lists, Messages& messages, Rect& column);
void jobs_panel(App& app, Scroller& scroller);
void saved_jobs(JobList& list, const Work& work, const Platform& platform, Scroller& scroller);
void shop_panel(JobStock& stock, const Platform& platform, Scroller& scroller);
void typing_panel(Screen& screen, Rect& column, const std::function<void(const std::string&)>& open_list);
void edges_panel(Editor& editor, Rect& column);
void lesson_panel(LessonDraft& draft, Classroom& classroom, Navigation& navigation, Rect& column);
void help_panel(View& view, Screen& screen, Rect& column);

}  // namespace lowline::ui
