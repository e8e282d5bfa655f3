#pragma once

#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

// Zoom and pan over a picture that starts out fitted to its rectangle.
class Camera {
 public:
  // Follows the wheel, a drag, a pinch and a double click.
  void steer(Rect view, const Surface& surface);
  void zoom_by(double factor, Rect view, ImVec2 about);
  // The distances are shares of the view.
  void pan_by(ImVec2 shares, Rect view);
  void reset() { *this = {}; }

  bool fitted() const { return zoom_ == 1; }
  // Takes a projection of the fitted picture.
  Projection apply(Projection fitted, Rect view) const;
  bool operator==(const Camera&) const = default;

 private:
  void keep_in_view(Rect view);

  double zoom_ = 1;
  double x_ = 0;
  double y_ = 0;
};

// In the bottom right corner of the view, if it has room for them.
void camera_buttons(Camera& camera, Rect view);

}  // namespace lowline::ui
