#include "core/formats/exports/sheet_figure.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "core/formats/exports/drawing.hpp"
#include "core/formats/exports/markup.hpp"

#include "core/formats/exports/paper.hpp"
#include "core/formats/size_words.hpp"
#include "core/model/grain.hpp"
#include "core/support/utf8.hpp"
#include "core/workshop/offcuts.hpp"

namespace lowline {

const char* const sheet_figure_style = R"(
svg { display: block; overflow: visible; print-color-adjust: exact; -webkit-print-color-adjust: exact }
svg text { font-size: 10px; text-anchor: middle }
.stock { fill: url(#waste); stroke: #000; stroke-width: 0.3 }
.part { stroke: #000; stroke-width: 0.15 }
.offcut { fill: #fff; stroke: #000; stroke-width: 0.15; stroke-dasharray: 1 0.7 }
.grain { stroke: #000; stroke-opacity: 0.4; stroke-width: 0.1 }
.matched { fill: none; stroke: #000; stroke-width: 0.7; stroke-dasharray: 2 1 }
.defect { fill: #000; stroke: #000; stroke-width: 0.8 }
.cut circle { fill: #000; stroke: #fff; stroke-width: 0.8 }
.cut text { fill: #fff; font-weight: 700 }
)";

const char* const sheet_figure_patterns =
    R"svg(<svg width="0" height="0" style="position: absolute"><pattern id="waste" width="1.4" height="1.4" )svg"
    R"svg(patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="0.15" height="1.4" fill="#777"/>)svg"
    R"svg(</pattern></svg>)svg";

namespace {

using markup::element;
using paper::number;

// These are in millimetres.
constexpr double band_thickness = 0.7;
constexpr double largest_number = 4.2;
constexpr double small_letters = 2.5;
constexpr double disc_radius = 1.75;
constexpr double least_disc_radius = 1.1;
// A drawing with more has no room for their numbers.
constexpr std::size_t most_cuts_marked = 400;

double width_of(const std::string& text, double letters) { return tenths_wide(text) * letters / 10; }

std::string shortened(std::string_view text, double width) {
  if (width_of(std::string(text), small_letters) <= width) return std::string(text);
  std::string start;
  int characters = 0;
  for (; !text.empty() && width_of(start + "…", small_letters) + small_letters / 2 <= width; ++characters)
    append_character(start, take_character(text));
  return characters < 4 ? "" : start + "…";
}

// Lines of text in the middle of a rectangle. The first is a heading, which shrinks and never goes.
struct Caption {
  std::string heading;
  double heading_size = 0;
  std::vector<std::string> lines;

  double height() const { return heading_size + 1.2 * small_letters * static_cast<double>(lines.size()); }
  double width() const {
    double widest = width_of(heading, heading_size);
    for (const std::string& line : lines) widest = std::max(widest, width_of(line, small_letters));
    return widest;
  }
  double merit() const { return heading_size / largest_number + static_cast<double>(lines.size()); }
};

// The size is the more useful at the saw, so the name goes first.
Caption fitted_caption(const std::string& heading, const std::string& name, const std::string& size, double width,
                       double height) {
  Caption caption{heading, std::min({largest_number, height * 0.85, width / width_of(heading, 1)})};
  const int room = static_cast<int>((height - 1.5 - caption.heading_size) / (1.2 * small_letters));
  const bool has_size = room >= 1 && width_of(size, small_letters) <= width;
  const std::string short_name = shortened(name, width - 1);
  if (room >= (has_size ? 2 : 1) && !short_name.empty()) caption.lines.push_back(short_name);
  if (has_size) caption.lines.push_back(size);
  // A slat has room for one long line.
  const std::string joined = heading + "  " + size;
  const double letters = std::min(small_letters * 1.15, height * 0.8);
  if (room < 1 && letters > small_letters * 0.8 && width_of(joined, letters) <= width)
    return {heading + " · " + size, letters};
  return caption;
}

class Figure {
 public:
  Figure(const Job& job, const Sheet& sheet, const Folding& folding, const std::vector<std::uint32_t>& colours)
      : job_(job), sheet_(sheet), folding_(folding), colours_(colours) {}

  std::string draw(const std::vector<Cut>& cuts) {
    const Sides size{sheet_.width, sheet_.height};
    const double pitch = millimetres(sheet_.width) * (1 + gap_between_lengths);
    along_ = millimetres(length_of(size, folding_, 0).height);
    for (int index = 0; index < folding_.lengths; ++index) {
      shown_ = length_of(size, folding_, index);
      offset_ = pitch * index;
      draw_length(cuts);
    }
    const double across = offset_ + millimetres(sheet_.width);
    return folding_.turned ? paper::svg(along_, across, markup_) : paper::svg(across, along_, markup_);
  }

 private:
  double millimetres(Length length) const { return static_cast<double>(length) * folding_.scale; }
  bool shows(const Box& box) const { return overlap(box, shown_).height > 0; }

  paper::Rect rect_of(const Box& whole) const {
    const Box box = overlap(whole, shown_);
    const double across = offset_ + millimetres(box.x);
    const double along = millimetres(box.y - shown_.y);
    if (folding_.turned) return {along, across, millimetres(box.height), millimetres(box.width)};
    return {across, along_ - along - millimetres(box.height), millimetres(box.width), millimetres(box.height)};
  }

  void draw_length(const std::vector<Cut>& cuts) {
    markup_ += paper::rectangle(rect_of(shown_), R"(class="stock")");
    for (const Box& offcut : offcuts_of(job_, sheet_)) {
      markup_ += paper::rectangle(rect_of(offcut), R"(class="offcut")");
      write(rect_of(offcut), "offcut", "", stock_size_text(job_, offcut.width, offcut.height), false);
    }
    for (const Placement& placement : sheet_.placements) {
      if (shows(box_of(job_, placement))) draw_part(placement);
    }
    for (const SetOutline& set : set_outlines(job_, sheet_)) {
      if (shows(set.box)) markup_ += paper::rectangle(rect_of(set.box), R"(class="matched")");
    }
    for (const Box& defect : defects_of(job_, sheet_))
      markup_ += paper::rectangle(rect_of(defect), R"(class="defect")");
    for (std::size_t index = 0; index < cuts.size() && cuts.size() <= most_cuts_marked; ++index) {
      Box blade = cuts[index].blade(cuts[index].kerf);
      blade.height = std::max<Length>(1, blade.height);
      if (shows(blade)) mark_cut(rect_of(blade), index + 1);
    }
  }

  void draw_part(const Placement& placement) {
    const paper::Rect rect = rect_of(box_of(job_, placement));
    markup_ += paper::rectangle(
        rect, R"(class="part" fill=")" + paper::colour_text(paper::tint_of(colours_[placement.part])) + "\"");
    const Side grain = placed_grain(job_, placement);
    if (grain != Side::none) draw_grain(rect, (grain == Side::width) != folding_.turned);
    for (const Box& band : band_marks(job_, placement, std::llround(band_thickness / folding_.scale))) {
      if (shows(band)) markup_ += paper::rectangle(rect_of(band), R"(class="band")");
    }
    // A piece on a fold is named once, or it would look like two.
    const Box box = box_of(job_, placement);
    if (!shows({box.x, box.y + box.height / 2, box.width, 1})) return;

    write(rect, "#" + std::to_string(placement.part + 1), on_one_line(job_->parts[placement.part].label),
          length_by_width(job_, job_.cut_size(placement.part)), true);
  }

  void draw_grain(const paper::Rect& rect, bool lying) {
    for (const int sixteenths : grain_line_sixteenths) {
      const double x = rect.x + rect.width * (lying ? 1 : sixteenths) / 16;
      const double y = rect.y + rect.height * (lying ? sixteenths : 1) / 16;
      markup_ += paper::line(x, y, x + (lying ? rect.width * 14 / 16 : 0), y + (lying ? 0 : rect.height * 14 / 16),
                             R"(class="grain")");
    }
  }

  // Scaled from 10 units, because browsers set tiny fonts badly.
  static std::string text_at(double y, double letters, const std::string& text, bool strong) {
    return element("text transform=\"translate(0 " + number(y) + ") scale(" + number(letters / 10) + ")\"" +
                       (strong ? R"( font-weight="700")" : ""),
                   markup::escaped(text));
  }

  void write(const paper::Rect& rect, const std::string& heading, const std::string& name, const std::string& size,
             bool strong) {
    const Caption lying = fitted_caption(heading, name, size, rect.width, rect.height);
    const Caption upward = fitted_caption(heading, name, size, rect.height, rect.width);
    const bool runs_up =
        upward.merit() > lying.merit() + 0.3 || (upward.heading.size() > lying.heading.size() && lying.lines.empty());
    Caption caption = runs_up ? upward : lying;
    if (!strong) caption.heading_size = std::min(caption.heading_size, small_letters);
    double y = caption.heading_size * 0.86 - caption.height() / 2;
    std::string text = text_at(y, caption.heading_size, caption.heading, strong);
    for (const std::string& line : caption.lines) text += text_at(y += 1.2 * small_letters, small_letters, line, false);
    markup_ += element("g transform=\"translate(" + number(rect.middle_x()) + " " + number(rect.middle_y()) +
                           (runs_up ? ") rotate(-90)\"" : ")\""),
                       text);
    const double width = runs_up ? caption.height() : caption.width();
    const double height = runs_up ? caption.width() : caption.height();
    if (sheet_.placements.size() <= most_cuts_marked)
      taken_.push_back({rect.middle_x() - width / 2, rect.middle_y() - height / 2, width, height});
  }

  double room_around(double x, double y) const {
    double room = 2 * disc_radius;
    for (const paper::Rect& rect : taken_) {
      room = std::min(room, std::max(std::abs(x - rect.middle_x()) - rect.width / 2,
                                     std::abs(y - rect.middle_y()) - rect.height / 2));
    }
    return room;
  }

  // Its number in a disc, at the place along the cut with most room. It shrinks to hide nothing, or else it is left
  // out.
  void mark_cut(const paper::Rect& blade, std::size_t cut) {
    const bool lying = blade.width > blade.height;
    std::pair<double, double> best;
    double most_room = -largest_number * largest_number;
    for (const double share : {0.5, 0.35, 0.65, 0.22, 0.78, 0.12, 0.88, 0.05, 0.95, 0.42, 0.58, 0.28, 0.72}) {
      const double x = blade.x + blade.width * (lying ? share : 0.5);
      const double y = blade.y + blade.height * (lying ? 0.5 : share);
      if (room_around(x, y) <= most_room) continue;
      most_room = room_around(x, y);
      best = {x, y};
    }
    if (most_room < least_disc_radius) return;
    const double radius = std::min(disc_radius, most_room);
    taken_.push_back({best.first - radius, best.second - radius, 2 * radius, 2 * radius});
    markup_ += element("g class=\"cut\" transform=\"translate(" + number(best.first) + " " + number(best.second) +
                           ") scale(" + number(radius / (cut < 100 ? 8 : 10)) + ")\"",
                       std::string(cut < 100 ? "<circle r=\"8\"/>" : "<circle r=\"10\"/>") +
                           element("text y=\"3.5\"", std::to_string(cut)));
  }

  const Job& job_;
  const Sheet& sheet_;
  Folding folding_;
  const std::vector<std::uint32_t>& colours_;
  // The length in hand: what it shows, how far it lies from the first, and how long the longest is.
  Box shown_;
  double offset_ = 0;
  double along_ = 0;
  // Captions and discs have taken these places.
  std::vector<paper::Rect> taken_;
  std::string markup_;
};

}  // namespace

std::string sheet_figure(const Job& job, const Sheet& sheet, const std::vector<Cut>& cuts, const Folding& folding,
                         const std::vector<std::uint32_t>& colours) {
  return Figure(job, sheet, folding, colours).draw(cuts);
}

}  // namespace lowline
