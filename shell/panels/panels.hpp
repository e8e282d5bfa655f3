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
#include "shell/ui/text.hpp"

namespace lowline::ui {

// The panels, by their folders. Each gets only the parts of the state that it shows. Those that take the whole App
// arrange other panels, and hand the parts out.
//
// One that takes a `Rect&` cuts what it needs off that. One that takes a column or a Scroller fills it from the top.

// The three screens. Each returns the room that it leaves for messages.
Rect learn_workspace(App& app, PageMemory& memory, Rect rect);
Rect cut_workspace(App& app, PageMemory& memory, Rect rect);
// For a class: the drawing takes the whole height, and all words and controls stand beside it.
Rect lecture(App& app, FigureMemory& figure, Rect rect);

// Pack's result and its settings, in both workspaces.
void pack_panel(Viewer& viewer, Editor& editor, Rect& column);
void search_settings(Viewer& viewer, Rect& column);

// frame/: what every screen has.

void header(App& app, Rect rect);
// On a narrower page, the panels that edit the job have Undo and Redo themselves.
inline bool header_has_undo() { return ImGui::GetIO().DisplaySize.x >= 700; }
// Messages have a room of their own, so they cover nothing. It is empty while there are none.
Rect cut_room_for_messages(Messages& messages, Rect& room, float most_height);
void messages_panel(Editor& editor, Platform& platform, NoticeTimer& timer, Rect rect);
// Shows the cards that a new list brings, and has `draw` fill what they leave. The offer may be null.
void among_cards(App& app, const StockOffer* stock_offer, Rect room, const std::function<void(Rect)>& draw);
std::string status_of(const Viewer& viewer);
void status_line(const Viewer& viewer, Rect rect, Face face);
void work_progress(Viewer& viewer, Rect rect);
// Pack, and beside it Stop or Edit.
void pack_buttons(Editor& editor, Viewer& viewer, Rect& row, bool offers_editing);
// Those three in one row.
void status_bar(Editor& editor, Viewer& viewer, Rect& room, float least_height, bool offers_editing);
void unplaced_note(const Viewer& viewer, Rect& column);

// table/: the parts.

// `draw_tools` cuts the room for what stands above and below the rows.
void parts_table(App& app, const ColumnNeeds& needs, Rect rect, const std::function<void(Rect&)>& draw_tools);
void table_tools(Editor& editor, const ColumnNeeds& needs, Rect& room);

// reading/: how a list was read.

void list_sources(Lists& lists, Screen& screen, Rect& room, float padding);
// The first open question about the list. Its height is 0 if there is none.
float question_card_height(const Lists& lists, const Editor& editor, float width, float most_height);
void question_card(Lists& lists, Editor& editor, Rect rect);
// Without a doubt, the one button says that the question has been checked.
void answer_buttons(Lists& lists, Rect& column, const Doubt* doubt);

// drawing/: a layout.

void layout_view(Viewer& viewer, FigureMemory& figure, Rect rect);
// The two bars below, as far as they are needed. They must be drawn before the layout.
void layout_controls(Viewer& viewer, Rect& room);
void edit_bar(Viewer& viewer, Rect& room);
// Which sheet is shown, and its cuts one by one.
void sheet_bar(Viewer& viewer, const Shown& shown, Rect& room);

// learn/

void lessons_panel(Classroom& classroom, Rect rect);
void rectangles_panel(App& app, const ColumnNeeds& needs, Rect rect);
void strip_width_row(Editor& editor, Rect rect);
// The tabs and the transport, and what they leave room for.
void figure_controls(Viewer& viewer, Rect& room);
void figure_drawing(Viewer& viewer, FigureMemory& figure, Rect rect);
inline constexpr float least_width_for_compare_tab = 700;
void view_tabs(Viewer& viewer, Rect row);
void transport(Viewer& viewer, Rect rect);
// Whichever view of the run is chosen.
void run_view(Viewer& viewer, FigureMemory& figure, Rect rect);
bool run_view_is_layout(const Viewer& viewer);
void breeding_view(Viewer& viewer, BreedingMotion& motion, Rect rect);
// The four shares, and the count towards a change of stage. `sorted` goes from 0 to 1 in a generation's last moment.
void shares_bar(const Viewer& viewer, float sorted, Rect& room);
void gains_chart(Viewer& viewer, Rect rect);
void population_view(Viewer& viewer, Rect rect);
void origin_view(Viewer& viewer, Story& story, Rect rect);
void practice_view(Viewer& viewer, Practice& practice, Rect rect);
void family_view(Viewer& viewer, Rect rect);
void placing_view(Viewer& viewer, PlacingMotion& change, Rect rect);
void charts_view(Viewer& viewer, Rect rect);
void results_view(Viewer& viewer, Rect rect);
// What the problem is, whose method this is, and what to press.
void headline(Rect& column);
void details_panel(Editor& editor, Viewer& viewer, Rect rect);
void settings_button(const Viewer& viewer, Screen& screen, Rect rect);
void settings_panel(Viewer& viewer, Rect& column);
// How many are not the paper's.
int changed_settings(const GeneticSettings& settings);
void compare_panel(Viewer& viewer, Rect& column);

// cut/

// Common sheets, for a list that has none. Null if there is nothing to offer.
const StockOffer* current_stock_offer(Editor& editor, Viewer& viewer, const Lists& lists, StockOffer& offer);
float stock_offer_card_height(const StockOffer& offer, float width);
void stock_offer_card(const StockOffer& offer, Work& work, Rect rect);
void material_cards(Editor& editor, Viewer& viewer, const Shop& shop, MaterialsMemory& memory, Scroller& scroller);
void saw_settings(Editor& editor, Rect& column);
// The job's stock is its own copy, and this says how that stands to the shop's.
void shop_standing(JobStock& stock, Screen& screen, Rect& column);

// The sheets as small pictures, by material. The pieces of the row that is pointed at stand out.
void sheet_rail(Viewer& viewer, Scroller& scroller, int columns, int group_to_reveal = -1);
// "Sheets 2, 5", or nothing for a row that is not placed.
std::string sheets_of_part(const Shown& shown, int part);
// These list what is on the sheet in view.
void pieces_list(Viewer& viewer, Screen& screen, Scroller& scroller);
void cuts_list(Viewer& viewer, Scroller& scroller);
void sheet_booking_button(Viewer& viewer, JobStock& stock, Rect& room);

// Which output is in view: as a column of tabs, or as a choice for a narrow page.
void output_list(Viewer& viewer, Rect rect);
void output_choice(Viewer& viewer, Rect rect);
void output_buttons(Viewer& viewer, Screen& screen, Rect& row);
void output_preview(Viewer& viewer, const Screen& screen, PreviewMemory& memory, Rect rect);
// What to buy and to keep, and the ways to the saw and into the shop's ledger.
void purchase_panel(Viewer& viewer, JobStock& stock, Rect& column);
// What the quote needs beside the prices of the stock.
void prices_panel(Editor& editor, const Viewer& viewer, Rect& column);
// Fills the page with one cut.
void saw_view(Viewer& viewer, JobStock& stock, Rect rect);

// dialogs/

// Under the header's right end or left, whichever its button is nearer. It has the messages while it is open.
void popovers(App& app, PageMemory& page, Rect below_header);
void gallery(Classroom& classroom, Rect& column);
void share_panel(Viewer& viewer, Screen& screen, Rect& column);
void export_panel(Viewer& viewer, Screen& screen, Rect& column);
void reading_panel(Lists& lists, Messages& messages, Rect& column);
void jobs_panel(App& app, Scroller& scroller);
void saved_jobs(JobList& list, const Work& work, const Platform& platform, Scroller& scroller);
void shop_panel(JobStock& stock, const Platform& platform, Scroller& scroller);
void typing_panel(App& app, Rect& column);
void edges_panel(Editor& editor, Rect& column);
void defects_panel(Editor& editor, Rect& column);
void lesson_panel(LessonDraft& draft, Classroom& classroom, Navigation& navigation, Rect& column);
void result_panel(Classroom& classroom, Rect& column);
void board_panel(ClassBoard& board, Rect& column);
void help_panel(View& view, Screen& screen, Rect& column);

}  // namespace lowline::ui
