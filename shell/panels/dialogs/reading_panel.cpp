#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/reading/list_table.hpp"
#include "shell/state/answers.hpp"
#include "shell/state/opening.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

void correct(App& app, std::function<void(ListOptions&)> change) {
  later([&app, change = std::move(change)] {
    change(app.list->options);
    read_again(app);
  });
}

// Settings stand side by side, as far as there is room, each under its name.
class SettingPlaces {
 public:
  explicit SettingPlaces(Rect& column) : column_(column), width_(column.width / (column.width < 640 ? 2 : 4)) {}

  Rect next(const char* name) {
    if (row_.width < width_ - 1) row_ = column_.cut_top(20 + control_height(), gap);
    Rect place = row_.cut_left(width_ - gap, gap);
    draw_text(place.cut_top(20), name, caption());
    return place;
  }

 private:
  Rect& column_;
  float width_;
  Rect row_;
};

// The first option leaves it to the reader, and says what that found. Returns the index among `names`, or -1 for that.
template <class Names>
std::optional<int> setting(SettingPlaces& places, const char* name, const std::string& found, const Names& names,
                           int chosen) {
  std::vector<std::string> options{found.empty() || chosen >= 0 ? "automatic" : found + " (found)"};
  options.insert(options.end(), names.begin(), names.end());
  const std::optional<int> index = select(places.next(name), name, options, chosen + 1);
  return index ? std::optional(*index - 1) : std::nullopt;
}

void settings(App& app, Rect& column) {
  const ListOptions& options = app.list->options;
  const ListReading& reading = *app.list->reading;
  SettingPlaces places(column);
  if (reading.worksheets.empty()) {
    const int encoding =
        options.encoding.empty()
            ? -1
            : std::find(encoding_names.begin(), encoding_names.end(), options.encoding) - encoding_names.begin();
    if (const auto index = setting(places, "Encoding", reading.encoding, encoding_names, encoding)) {
      correct(app, [index](ListOptions& it) { it.encoding = *index < 0 ? "" : encoding_names[*index]; });
    }
    const std::size_t found = separator_characters.find(reading.separator);
    const std::string found_name = reading.separator == 0           ? "typed lines"
                                   : found < separator_names.size() ? std::string(separator_names[found])
                                                                    : "other";
    if (const auto index = setting(places, "Separator", found_name, separator_names,
                                   static_cast<int>(separator_characters.find(options.separator)))) {
      correct(app, [index](ListOptions& it) {
        it.separator = *index < 0 ? '\0' : separator_characters[*index];
        it.answers.clear();
      });
    }
  } else if (const auto index = select(places.next("Worksheet"), "Worksheet", reading.worksheets,
                                       std::max(0, reading.worksheet - 1))) {
    correct(app, [index](ListOptions& it) {
      it.worksheet = *index + 1;
      it.answers.clear();
    });
  }
  const std::string unit = reading.job.unit == Unit::none ? "none" : std::string(unit_name(reading.job.unit));
  if (const auto index = setting(places, "Unit of the list", unit, std::array{"mm", "cm", "m", "in"},
                                 static_cast<int>(options.unit) - 1)) {
    correct(app, [index](ListOptions& it) { it.unit = static_cast<Unit>(*index + 1); });
  }
  const char* mark = !reading.refusal.empty()                          ? ""
                     : reading.job.notation == Notation::decimal_comma ? "comma"
                                                                       : "point";
  if (const auto index = setting(places, "Decimal mark", mark, std::array{"point", "comma"},
                                 static_cast<int>(options.decimal_mark) - 1)) {
    correct(app, [index](ListOptions& it) { it.decimal_mark = static_cast<DecimalMark>(*index + 1); });
  }
}

void questions(App& app, Rect& column, const std::vector<Doubt>& doubts) {
  if (doubts.size() > 1)
    label(column.cut_top(20), "Question 1 of " + std::to_string(doubts.size()), {Face::caption, theme().warning});
  paragraph(column, doubts[0].question, {Face::strong, theme().warning},
            app.messages.alert_shown().empty() ? "alert" : "text");
  answer_buttons(app, column, doubts.data());
}

void own_rows(App& app, Rect& column, const Doubt* doubt) {
  const Preview& preview = app.list->reading->preview;
  std::vector<const PreviewRow*> rows;
  rows.reserve(preview.rows.size());
  for (const PreviewRow& row : preview.rows) rows.push_back(&row);
  list_table(app, column, rows, doubt);
  column.cut_top(gap);
  if (preview.rows_not_shown > 0)
    paragraph(column, "And " + count_text(preview.rows_not_shown, "more row") + ".", caption());
}

// Those that the table does not show already.
void notes(const ListReading& reading, Rect& column) {
  for (const std::string& note : reading.notes) {
    const auto shows_it = [&](const PreviewRow& row) {
      return !row.left_out.empty() && note.starts_with("line " + std::to_string(row.line) + " is left out");
    };
    const std::vector<PreviewRow>& rows = reading.preview.rows;
    if (!note.starts_with("line ") || std::none_of(rows.begin(), rows.end(), shows_it))
      paragraph(column, "Note: " + note, caption());
  }
}

}  // namespace

void reading_panel(App& app, Rect& column) {
  if (!app.list || !app.list->reading) return;
  const ListReading& reading = *app.list->reading;
  if (reading.refusal.empty()) paragraph(column, app.list->understood);
  if (!reading.refusal.empty()) paragraph(column, "Refused: " + reading.refusal, {Face::body, theme().danger});
  const std::vector<Doubt>* doubts = open_doubts(app);
  if (doubts != nullptr) questions(app, column, *doubts);
  settings(app, column);
  own_rows(app, column, doubts == nullptr ? nullptr : doubts->data());
  notes(reading, column);
  if (app.list->options.answers.empty()) return;
  const Rect forget = column.cut_top(control_height(), gap).cut_left(button_width("Forget my answers"));
  if (button(forget, "Forget my answers")) later([&app] { forget_answers(app); });
}

}  // namespace lowline::ui
