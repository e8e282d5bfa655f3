#include "shell/panels/entry.hpp"

#include <cmath>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>

#include "core/formats/lists/measure.hpp"
#include "shell/panels/later.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

void entry(Rect rect, const ControlName& name, const std::string& value, Actions::Commit commit, FieldStyle style) {
  const Messages::Rejected* rejected = actions->rejected_in(name.id);
  style.invalid = style.invalid || rejected != nullptr;
  if (rejected != nullptr) style.reason = rejected->reason;
  const std::string shown = rejected != nullptr ? rejected->text
                            : style.number      ? with_mark(value, display().mark)
                                                : value;
  if (const auto text = field(rect, name, shown, style)) actions->enter(name.id, *text, std::move(commit));
}

void text_entry(Rect rect, const ControlName& name, const std::string& value, Actions::Commit commit) {
  const Messages::Rejected* rejected = actions->rejected_in(name.id);
  if (const auto text = text_area(rect, name, rejected != nullptr ? rejected->text : value, /*wraps=*/true))
    actions->enter(name.id, *text, std::move(commit));
  if (rejected != nullptr) mirror().last_node().flags.emplace_back("invalid");
}

void whole_entry(Rect& column, const ControlName& name, std::int64_t value, std::int64_t least, std::int64_t most,
                 std::function<void(std::int64_t)> set) {
  entry(form_row(column, name.words), name, std::to_string(value),
        [least, most, name = name.words, set = std::move(set)](const std::string& text) {
          set(typed_whole(text, least, most, display().mark, name));
        });
}

void seconds_entry(Rect& column, const ControlName& name, std::int64_t& millionths) {
  entry(form_row(column, name.words), name, decimal_text(millionths),
        [&millionths, name = name.words](const std::string& text) {
          const std::int64_t entered = read_decimal(text, name);
          if (entered < one_unit / 100 || entered > 3600 * one_unit)
            refuse_value(name, text, "is not from 0.01 to 3600");
          millionths = entered;
        });
}

}  // namespace lowline::ui
