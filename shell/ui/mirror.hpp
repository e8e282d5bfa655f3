#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// One control, text or container. web/page/mirror_elements.ts lists the roles and flags.
struct Node {
  const char* role = "";
  std::string name;
  Rect box;
  // What identifies it from frame to frame. Every control has one, and a text without one is known by its words.
  std::string key;
  std::optional<std::string> value;
  std::string hint;
  std::vector<std::string> options;
  double number = 0;
  double most = 0;
  std::vector<std::string> flags;
};

// Collects what each frame draws, for the DOM to mirror, and hands the DOM's events back to the widgets.
class Mirror {
 public:
  void begin_frame();
  void end_frame() {
    activations_.clear();
    gesture_ = {};
  }

  // Returns the node's id.
  int add(Node node);
  Node& node(int id);
  int last_id() const { return entries_.back().id; }
  Node& last_node() { return entries_.back().node; }
  // Until `leave`, nodes are children of this one, whose content starts at `origin`.
  void enter(int id, ImVec2 origin) { parents_.push_back({id, origin}); }
  void leave() { parents_.pop_back(); }

  void activate(int id, std::string value) { activations_[id] = std::move(value); }
  std::optional<std::string> activation(int id) const;
  // What a table's cell was asked besides taking its value. web/page/grid_cell.ts lists the kinds.
  struct Gesture {
    int id = 0;
    std::string kind;
    std::string value;
  };
  void take_gesture(Gesture gesture) { gesture_ = std::move(gesture); }
  // Null unless there is one for the node that was added last.
  const Gesture* gesture() const { return gesture_.id == entries_.back().id ? &gesture_ : nullptr; }
  // Adds it to the node that was added last.
  void flag(const char* name) { last_node().flags.emplace_back(name); }
  // Whether the user has just pressed or changed something that was drawn before the open dialog.
  bool activated_outside_dialog() const;
  // Gives the focus to the next node with this key to be drawn.
  void focus(std::string key) { focus_key_ = std::move(key); }

  struct Scrolling {
    double offset = 0;
    float content = 0;
    // The shell has moved it, and the DOM must follow.
    bool moved = false;
    int frame = 0;
  };
  Scrolling& scrolling(int id);

  // Empty if nothing has changed since the last call.
  std::string take_json();

 private:
  struct Entry {
    int id;
    int parent;
    Node node;
  };
  struct Parent {
    int id;
    ImVec2 origin;
  };

  std::string json_of(Entry& entry);

  int frame_ = 0;
  std::vector<Entry> entries_;
  std::map<int, std::size_t> index_;
  std::vector<Parent> parents_;
  std::map<int, std::string> activations_;
  Gesture gesture_;
  std::map<int, Scrolling> scrollings_;
  std::string focus_key_;
  std::string last_json_;
};

Mirror& mirror();

}  // namespace lowline::ui
