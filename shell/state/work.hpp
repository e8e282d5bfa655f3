#pragma once

#include <deque>
#include <optional>

#include "core/formats/document.hpp"

namespace lowline {

// The user's document, with its undo.
class Work {
 public:
  explicit Work(Document document) : document_(std::move(document)) {}

  const Document& document() const { return document_; }
  // Changes whenever the document does.
  int revision() const { return revision_; }

  // A change that can be undone.
  void change(Document document);
  // A new result for the same job, which is no step of its own.
  void set_layout(Layout layout, std::optional<int> generation);

  bool can_undo() const { return !undo_.empty(); }
  bool can_redo() const { return !redo_.empty(); }
  void undo() { travel(undo_, redo_); }
  void redo() { travel(redo_, undo_); }

 private:
  void travel(std::deque<Document>& from, std::deque<Document>& to);

  Document document_;
  std::deque<Document> undo_;
  std::deque<Document> redo_;
  int revision_ = 0;
};

}  // namespace lowline
