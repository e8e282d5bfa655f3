#include "web/bindings/painted_frame.hpp"

namespace lowline {

namespace {

template <class T>
void append(std::string& bytes, const T* values, int count = 1) {
  bytes.append(reinterpret_cast<const char*>(values), count * sizeof(T));
}

}  // namespace

bool PaintedFrame::take(const ImDrawData& frame, ImU32 background) {
  next_.clear();
  append(next_, &background);
  append(next_, &frame.DisplaySize);
  for (const ImDrawList* list : frame.CmdLists) {
    append(next_, list->CmdBuffer.Data, list->CmdBuffer.Size);
    append(next_, list->VtxBuffer.Data, list->VtxBuffer.Size);
    append(next_, list->IdxBuffer.Data, list->IdxBuffer.Size);
  }
  painted_.swap(next_);
  return painted_ != next_;
}

}  // namespace lowline
