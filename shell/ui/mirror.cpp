#include "shell/ui/mirror.hpp"

#include <imgui_internal.h>

#include <cmath>
#include <string_view>
#include <utility>

#include "core/formats/exports/json.hpp"
#include "core/model/length.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

std::string number_json(double value) { return decimal_text(std::llround(value * 100) * (one_unit / 100)); }

std::string colour_json(ImU32 colour) {
  const auto channel = [&](unsigned shift) { return std::to_string(colour >> shift & 255U); };
  return json::string("rgb(" + channel(IM_COL32_R_SHIFT) + " " + channel(IM_COL32_G_SHIFT) + " " +
                      channel(IM_COL32_B_SHIFT) + ")");
}

std::string strings_json(std::vector<std::string> texts) {
  for (std::string& text : texts) text = json::string(text);
  return json::array(texts);
}

}  // namespace

Mirror& mirror() {
  static Mirror instance;
  return instance;
}

void Mirror::begin_frame() {
  entries_.clear();
  index_.clear();
  parents_.assign(1, {0, {0, 0}});
  ++frame_;
}

int Mirror::add(Node node) {
  const Parent parent = parents_.back();
  const std::string& key = node.key.empty() ? node.name : node.key;
  int id = static_cast<int>(ImHashData(key.data(), key.size(), ImHashStr(node.role, 0, parent.id)) >> 2U) + 1;
  while (!index_.try_emplace(id, entries_.size()).second) ++id;
  node.box.x -= parent.origin.x;
  node.box.y -= parent.origin.y;
  entries_.push_back({id, parent.id, std::move(node)});
  return id;
}

Node& Mirror::node(int id) { return entries_[index_[id]].node; }

std::optional<std::string> Mirror::activation(int id) const {
  const auto found = activations_.find(id);
  return found == activations_.end() ? std::nullopt : std::optional(found->second);
}

bool Mirror::activated_outside_dialog() const {
  for (const Entry& entry : entries_) {
    const std::string_view role = entry.node.role;
    if (role == "dialog") break;
    // A field commits when it loses the focus, as it does to a dialog that opens.
    if (role != "textbox" && activations_.contains(entry.id)) return true;
  }
  return false;
}

Mirror::Scrolling& Mirror::scrolling(int id) {
  Scrolling& state = scrollings_[id];
  // A scroller that comes back gets a new element, which starts at the top.
  if (state.frame < frame_ - 1 && state.offset > 0) state.moved = true;
  state.frame = frame_;
  return state;
}

std::string Mirror::json_of(Entry& entry) {
  Node node = entry.node;
  if (!focus_key_.empty() && (node.key.empty() ? node.name : node.key) == focus_key_) {
    node.flags.emplace_back("focus");
    focus_key_.clear();
  }
  if (const auto state = scrollings_.find(entry.id);
      state != scrollings_.end() && std::exchange(state->second.moved, false)) {
    node.flags.emplace_back("scroll");
    node.number = state->second.offset;
  }
  const Rect box = node.box;
  std::string text = json::object(
      {{"id", std::to_string(entry.id)},
       {"parent", std::to_string(entry.parent)},
       {"role", json::string(node.role)},
       {"name", json::string(node.name)},
       {"box", json::array({number_json(box.x), number_json(box.y), number_json(box.width), number_json(box.height)})},
       {"number", number_json(node.number)},
       {"most", number_json(node.most)},
       {"flags", strings_json(node.flags)},
       {"options", strings_json(node.options)}});
  text.pop_back();
  if (node.value) text += ",\"value\":" + json::string(*node.value);
  if (!node.hint.empty()) text += ",\"hint\":" + json::string(node.hint);
  return text + "}";
}

std::string Mirror::take_json() {
  std::vector<std::string> nodes;
  nodes.reserve(entries_.size());
  for (Entry& entry : entries_) nodes.push_back(json_of(entry));
  focus_key_.clear();
  const std::string style = json::object({{"--zoom", json::ratio(display().zoom)},
                                          {"--page", colour_json(theme().page)},
                                          {"--field", colour_json(theme().field)},
                                          {"--ink", colour_json(theme().ink)},
                                          {"--accent", colour_json(theme().accent)},
                                          {"--edge", colour_json(theme().edge)},
                                          {"--scheme", json::string(display().dark ? "dark" : "light")}});
  std::string text = json::object({{"style", style}, {"nodes", json::array(nodes)}});
  if (text == last_json_) return "";
  return last_json_ = std::move(text);
}

}  // namespace lowline::ui
