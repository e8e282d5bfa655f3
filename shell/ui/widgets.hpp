#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shell/ui/control_name.hpp"
#include "shell/ui/icons.hpp"

namespace lowline::ui {

// Each widget draws itself with ImGui and reports itself to the mirror. ImGui says what the pointer is over; the
// mirror's element takes the click, the keys and the typing, and the widget returns what it brought.

enum class Look : std::uint8_t { plain, primary, quiet };

struct ButtonStyle {
  Look look = Look::plain;
  Icon icon = Icon::none;
  // Shown in place of the name; "" leaves the icon alone.
  std::optional<std::string> shown;
  bool enabled = true;
  // A button that opens something says whether that is open.
  std::optional<bool> open;
  // The second click of a double click is ignored, since it would act on whatever has taken the first one's place.
  bool once = false;
};

float button_width(std::string_view text, Icon icon = Icon::none);
bool button(Rect rect, const ControlName& name, const ButtonStyle& style = {});
bool icon_button(Rect rect, const ControlName& name, Icon icon, bool enabled = true);
// Quiet, since a table has one on every row.
bool delete_button(Rect rect, const ControlName& name);
// Whether Shift was held for the press of the control that was drawn last.
bool was_pressed_with_shift();

// A button that its caller draws.
bool hotspot(Rect rect, const ControlName& name, std::optional<bool> pressed = std::nullopt);

// The same, for what can also be dragged: the pointer reaches the canvas too.
bool grip(Rect rect, const ControlName& name, bool pressed);

struct FieldStyle {
  bool number = true;
  // A table's cell has no frame until the pointer is over it.
  bool cell = false;
  bool invalid = false;
  std::string placeholder;
  // Its value is drawn as faintly as a placeholder.
  bool quiet = false;
  // Why its entry was refused.
  std::string reason;
  // Its text comes back with each key, and not only when it is confirmed.
  bool live = false;
};
std::optional<std::string> field(Rect rect, const ControlName& name, const std::string& value,
                                 const FieldStyle& style = {});
// The browser shows this one itself.
std::optional<std::string> text_area(Rect rect, const ControlName& name, const std::string& value, bool wraps = false);

// Returns whether it was toggled. The name stands beside the box where there is room.
bool checkbox(Rect rect, const ControlName& name, bool on);
std::optional<int> select(Rect rect, const ControlName& name, const std::vector<std::string>& options, int index);
// For a table's cell, which has no frame and shows the choice in a word.
std::optional<int> cell_select(Rect rect, const ControlName& name, const std::vector<std::string>& options, int index,
                               const std::string& word);
std::optional<int> slider(Rect rect, const ControlName& name, int value, int most, const std::string& value_text);
// Steps have their numbers in front of their names.
enum class TabsOf : std::uint8_t { views, steps };
std::optional<int> tabs(Rect rect, const ControlName& name, const std::vector<std::string>& names, int index,
                        TabsOf kind = TabsOf::views);

// One tab that its caller draws, within a region of the role "tablist".
bool tab(Rect rect, const ControlName& name, bool is_chosen);

void progress_bar(Rect rect, const ControlName& name, double share);

bool hovered(Rect rect);
// Whether the pointer has moved so far since it went down that this is a drag.
bool has_left_press();

// A drawing that the pointer works on. Its description is what a screen reader gets.
struct Surface {
  bool hovered = false;
  bool held = false;
  // Pressed and released on one spot.
  bool clicked = false;
};
Surface surface(Rect rect, const char* key, const std::string& description);

}  // namespace lowline::ui
