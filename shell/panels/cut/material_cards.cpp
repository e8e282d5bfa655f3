#include <algorithm>
#include <array>
#include <functional>
#include <string>
#include <vector>

#include "core/formats/amount_text.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/formats/size_words.hpp"
#include "core/model/grain.hpp"
#include "shell/panels/common_buttons.hpp"
#include "shell/panels/cut/material_rules_form.hpp"
#include "shell/panels/cut/stock_table.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/defect_edits.hpp"
#include "shell/state/edits.hpp"
#include "shell/state/stock_edits.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

constexpr float card_inset = 12;
constexpr float card_title_height = 46;

std::string noun_of(Form form) { return std::string(form_names[static_cast<int>(form)]); }

std::string material_title(const std::string& material) {
  return material.empty() ? "Parts without a material" : material;
}

std::string parts_words(const Job& job, const MaterialStock& one) {
  return count_text(one.pieces, "piece") +
         (job->unit == Unit::none ? "" : " · " + (one.form == Form::bar ? long_length_text : area_text)(job, one.area));
}

// "6 sheets", or "12.40 m" of a roll. Empty while the layout has none of this material.
std::string use_words(const Viewer& viewer, const MaterialStock& one) {
  if (!viewer.settled()) return "";
  const Shown& shown = *viewer.shown();
  int sheets = 0;
  Area length = 0;
  for (const Sheet& sheet : shown.layout.sheets) {
    if (material_of(shown.job, sheet) != one.material || form_of(shown.job, sheet) != one.form) continue;
    ++sheets;
    length += sheet.height;
  }
  return sheets == 0              ? ""
         : one.form == Form::roll ? long_length_text(shown.job, length)
                                  : count_text(sheets, noun_of(one.form));
}

std::string shop_words(const Shop& shop, const MaterialStock& one) {
  std::int64_t sheets = 0;
  std::int64_t offcuts = 0;
  for (const ShopRow& row : shop.stock().rows) {
    const bool serves = row.stock.material.empty() || material_key(row.stock.material) == material_key(one.material);
    if (row.stock.count > 0 && row.stock.form == one.form && serves)
      (row.stock.offcut ? offcuts : sheets) += row.stock.count;
  }
  if (sheets + offcuts == 0) return "";
  return " · the shop has " + (sheets > 0 ? count_text(sheets, noun_of(one.form)) : "") +
         (sheets > 0 && offcuts > 0 ? " and " : "") + (offcuts > 0 ? count_text(offcuts, "offcut") : "");
}

struct CardWords {
  std::string title;
  std::string about;
  std::string use;
  bool lacks_stock = false;
};

// Draws the card around `height` of contents, which `draw` cuts off the scroller's content.
void draw_card(Scroller& scroller, const CardWords& words, float height, const std::function<void()>& draw) {
  Rect after = scroller.content;
  const Rect rect = after.cut_top(card_title_height + height + 2 * card_inset - 4, 12);
  // The next card beyond each edge gives Tab somewhere to go.
  if (rect.overlaps(clip_rect().inset(0, -ImGui::GetIO().DisplaySize.y / 2))) {
    const Region region("group", words.title, rect);
    card(rect, theme().panel, words.lacks_stock ? theme().warning : theme().line);
    scroller.content = rect.inset(card_inset, card_inset - 4);
    Rect title = scroller.content.cut_top(24);
    const Rect use = title.cut_right(text_width(words.use, Face::strong) + 1, gap);
    label(title, words.title, {Face::strong}, "heading");
    if (!words.use.empty()) label(use, words.use, {Face::strong, words.lacks_stock ? theme().warning : theme().accent});
    label(scroller.content.cut_top(18, 4), words.about, caption());
    draw();
  }
  scroller.content = after;
}

void stock_adder(Editor& editor, const StockTable& table, Form form, bool offers_roll, Rect rect) {
  const std::vector<Board>& boards = form == Form::bar ? common_bars() : common_boards();
  const std::string words = "Add a " + noun_of(form);
  std::vector<std::string> options{words + "…", form == Form::bar ? "A length of your own" : "A size of your own"};
  for (const Board& board : boards) options.push_back(board.name + ", " + board.use);
  if (offers_roll) options.emplace_back("A roll, in place of sheets");
  const auto chosen = select(rect, {"add", words + table.name_ending}, options, 0);
  if (!chosen || *chosen == 0) return;
  const bool is_roll = *chosen == std::ssize(boards) + 2;
  const Board* board = *chosen == 1 || is_roll ? nullptr : &boards[*chosen - 2];
  later([&editor, board, its_form = is_roll ? Form::roll : form, material = table.material] {
    add_stock(editor, board, material, its_form);
  });
}

void defects_button(Editor& editor, const StockTable& table, Rect& row) {
  const std::vector<Stock>& stock = editor.job()->stock;
  const auto sheet = std::find_if(table.rows.begin(), table.rows.end(), [&](int it) { return stock[it].available(); });
  if (sheet == table.rows.end()) return;
  if (button(row.cut_right(button_width("Defects") - 6), {"defects", "Mark defects" + table.name_ending},
             {.look = Look::quiet, .shown = "Defects"}))
    later([&editor, its_row = *sheet, material = table.material] { show_defects(editor, its_row, material); });
}

// `one` is null for stock that belongs to no material of the job.
void stock_card(Editor& editor, const StockTable& table, const CardWords& words, const MaterialStock* one,
                Scroller& scroller) {
  const float width = scroller.content.width - 2 * card_inset;
  const float rules_height = one == nullptr ? 0 : material_rules_height(editor, one->material);
  // A roll's card has nothing to add, and its own rules need no button once it has some.
  const bool has_tools = one == nullptr || one->form != Form::roll || !has_own_rules(editor, one->material);
  const float tools_height = has_tools ? 6 + control_height() : 0;
  draw_card(scroller, words, stock_table_height(table, width) + tools_height + rules_height, [&] {
    stock_table(editor, table, scroller);
    Rect row = scroller.content.cut_top(tools_height).cut_bottom(control_height()).inset(2, 0);
    const Form form = one == nullptr ? Form::sheet : one->form;
    const Rect adder = row.cut_left(std::min(140.F, row.width * 0.45F));
    if (form != Form::roll) stock_adder(editor, table, form, one != nullptr && form == Form::sheet, adder);
    if (one == nullptr) return;
    material_rules_button(editor, one->material, table.name_ending, row);
    defects_button(editor, table, row);
    material_rules_form(editor, one->material, table.name_ending, scroller.content);
  });
}

void material_card(Editor& editor, const Viewer& viewer, const Shop& shop, const MaterialStock& one,
                   Scroller& scroller) {
  const std::string name = one.material.empty() && one.form == Form::bar ? "Bars" : material_title(one.material);
  stock_card(editor, {one.material, one.rows, one.material.empty() ? "" : " for " + one.material},
             {name, parts_words(editor.job(), one) + shop_words(shop, one),
              one.has_stock ? use_words(viewer, one) : "No " + noun_of(one.form) + "s", !one.has_stock},
             &one, scroller);
}

void sheet_cards(Editor& editor, const Viewer& viewer, const Shop& shop, const StockByMaterial& sorted,
                 Scroller& scroller) {
  for (const MaterialStock& one : sorted.materials) material_card(editor, viewer, shop, one, scroller);
  if (sorted.materials.empty()) {
    stock_card(editor, {"", sorted.other_rows}, {"Sheets", "Each material gets a card here, once it has parts."},
               nullptr, scroller);
  } else if (!sorted.other_rows.empty()) {
    stock_card(editor, {"", sorted.other_rows, " for other jobs"},
               {"Other stock", "No part of this job is cut from these."}, nullptr, scroller);
  }
}

void roll_grain_choice(Editor& editor, Rect& column) {
  constexpr std::array grains{SheetGrain::longer, SheetGrain::width, SheetGrain::none};
  const SheetGrain grain = editor.job()->sheet_grain;
  const int index = grain == SheetGrain::width ? 1 : grain == SheetGrain::none ? 2 : 0;
  const char* name = "Grain of the roll";
  if (const auto chosen = select(form_row(column, name, 110), name, {"along it", "across it", "none"}, index))
    later([&editor, to = grains[*chosen]] { edit_job(editor, [&](JobSpec& job) { job.sheet_grain = to; }); });
}

void roll_form(Editor& editor, Rect column) {
  const Job& job = editor.job();
  entry(form_row(column, "Roll width", 110), "Roll width", saw_text(job, job->strip_width),
        [&editor](const std::string& text) { set_job_length(editor, &JobSpec::strip_width, "roll width", text); });
  const char* price = job->unit == Unit::none   ? "Price for a length of 1"
                      : job->unit == Unit::inch ? "Price for a foot"
                                                : "Price for a metre";
  const auto set_price = [&editor](const std::string& text) {
    edit_job(editor, [&](JobSpec& spec) { spec.strip_price = typed_price(text, editor.mark(), "the roll's price"); });
  };
  entry(form_row(column, price, 110), {"roll price", price}, job->strip_price > 0 ? decimal_text(job->strip_price) : "",
        set_price, {.placeholder = "–"});
  if (has_grained_parts(job)) roll_grain_choice(editor, column);
}

void roll_cards(Editor& editor, const Viewer& viewer, const Shop& shop, const StockByMaterial& sorted,
                Scroller& scroller) {
  const float height = (has_grained_parts(editor.job()) ? 3.F : 2.F) * (control_height() + 6);
  draw_card(scroller, {"Roll", "Each material is cut from a roll of this width."}, height,
            [&] { roll_form(editor, Rect(scroller.content).cut_left(std::min(320.F, scroller.content.width))); });
  for (const MaterialStock& one : sorted.materials) {
    if (one.form == Form::bar) {
      material_card(editor, viewer, shop, one, scroller);
      continue;
    }
    draw_card(scroller, {material_title(one.material), parts_words(editor.job(), one), use_words(viewer, one)},
              material_rules_height(editor, one.material) - 4,
              [&] { material_rules_form(editor, one.material, " for " + one.material, scroller.content); });
  }
}

}  // namespace

void material_cards(Editor& editor, Viewer& viewer, const Shop& shop, MaterialsMemory& memory, Scroller& scroller) {
  const Job& job = editor.job();
  if (!memory.job || &**memory.job != &*job) memory = {job, stock_by_material(job)};
  scroller.content.cut_top(12);
  Rect row = scroller.content.cut_top(control_height(), 12);
  const char* sheets = has_only_bars(*job) ? "Bars" : "Sheets";
  if (const auto chosen =
          tabs(row.cut_left(row.width < 400 ? 120 : 170, 4), "Kind of stock", {sheets, "Roll"}, job->on_sheets ? 0 : 1))
    later([&editor, &shop, chosen] { use_sheets(editor, shop, chosen == 0); });
  if (!header_has_undo()) undo_buttons(editor.work, row);
  const char* read = row.width < button_width("Read a stock list") ? "Read a list" : "Read a stock list";
  if (job->on_sheets &&
      button(row.cut_right(button_width(read)), "Read a stock list", {.look = Look::quiet, .shown = read})) {
    editor.screen.choosing_stock = true;
    viewer.platform.choose_file();
  }
  const Region panel("tabpanel", "Kind of stock", Rect(scroller.content).cut_top(0));
  job->on_sheets ? sheet_cards(editor, viewer, shop, memory.sorted, scroller)
                 : roll_cards(editor, viewer, shop, memory.sorted, scroller);
}

}  // namespace lowline::ui
