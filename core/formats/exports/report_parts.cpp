#include "core/formats/exports/report_parts.hpp"

#include <map>
#include <vector>

#include "core/formats/exports/markup.hpp"
#include "core/formats/exports/paper.hpp"
#include "core/formats/size_words.hpp"
#include "core/formats/summary.hpp"
#include "core/model/banding.hpp"
#include "core/model/grain.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {

namespace {

using markup::element;
using markup::escaped;

constexpr double sketch_side = 4.6;

// Gives each part its sheets, as in "1 (×2), 3–4, 1 unplaced".
std::vector<std::string> places_of_parts(const Job& job, const Layout& layout) {
  std::vector<std::string> places(job->parts.size());
  std::vector<int> placed(job->parts.size());
  const auto add = [&](int part, const std::string& words) {
    places[part] += (places[part].empty() ? "" : ", ") + words;
  };
  for (const SheetGroup& group : group_sheets(layout)) {
    std::map<int, int> counts;
    for (const Placement& placement : layout.sheets[group.sheet].placements) ++counts[placement.part];
    const std::string numbers =
        (layout.sheets[group.sheet].is_bar() ? "bar\u00A0" : "") + sheet_numbers(layout, group.sheets);
    for (const auto& [part, count] : counts) {
      const bool is_plain = count == 1 || count == job->parts[part].pieces();
      add(part,
          numbers + (is_plain ? "" : "\u00A0(×" + std::to_string(count) + (group.count > 1 ? "\u00A0each)" : ")")));
      placed[part] += count * group.count;
    }
  }
  for (int part = 0; part < std::ssize(places); ++part) {
    const int left = job->parts[part].pieces() - placed[part];
    if (left > 0) add(part, std::to_string(left) + " unplaced");
  }
  return places;
}

// A row of the table, without the columns that the job has no use for.
class PartRows {
 public:
  explicit PartRows(const Job& job)
      : has_finished_sizes_(cut_differs_from_finished(job)),
        has_grain_(has_grained_parts(job)),
        has_bands_(has_banded_parts(*job)),
        has_groups_(any_part_has(*job, &Part::group)),
        has_notes_(any_part_has(*job, &Part::note)) {}

  // `sketch` is markup, and the rest is text.
  struct Cells {
    std::string sketch, number, label, cut, finished, quantity, grain, edges, sheets, group, note;
  };

  std::string row(const std::string& tag, const Cells& cells) const {
    const auto cell = [&](bool is_shown, const std::string& text, const std::string& kind = "") {
      return is_shown ? element(kind.empty() ? tag : tag + " class=\"" + kind + "\"", escaped(text)) : "";
    };
    return element("tr", element(tag + R"( class="sketch")", cells.sketch) + cell(true, cells.number, "strong whole") +
                             cell(has_groups_, cells.group) + cell(true, cells.label) +
                             cell(true, cells.quantity, "number") + cell(true, cells.cut, "strong whole") +
                             cell(has_finished_sizes_, cells.finished, "whole") +
                             cell(has_grain_, cells.grain, cells.grain.size() < 20 ? "whole" : "") +
                             cell(has_bands_, cells.edges) + cell(true, cells.sheets) + cell(has_notes_, cells.note));
  }

 private:
  bool has_finished_sizes_;
  bool has_grain_;
  bool has_bands_;
  bool has_groups_;
  bool has_notes_;
};

}  // namespace

std::string parts_section(const Job& job, const Layout& layout, const std::vector<std::uint32_t>& colours) {
  const PartRows rows(job);
  const std::vector<std::string> places = places_of_parts(job, layout);
  std::vector<std::string> by_material(job.materials().size());
  for (int index = 0; index < std::ssize(job->parts); ++index) {
    const Part& part = job->parts[index];
    if (part.pieces() == 0) continue;
    const Sides cut = job.cut_size(index);
    const Sides finished = finished_size(job, index);
    const std::string match = match_words(job, index);
    by_material[job.material_of(index)] += rows.row(
        "td", {paper::part_sketch(job, index, colours[index], sketch_side), "#" + std::to_string(index + 1), part.label,
               length_by_width(job, cut), length_by_width(job, finished), std::to_string(part.quantity),
               grain_words(job, index) + (match.empty() ? "" : ", set " + match), edge_words(job, index), places[index],
               part.group, part.note});
  }
  std::string body;
  for (std::size_t material = 0; material < by_material.size(); ++material) {
    const std::string& name = job.materials()[material];
    const bool needs_title = !name.empty() || by_material.size() > 1;
    const std::string title = element(R"(td colspan="11")", name.empty() ? "No material" : escaped(name));
    body += element("tbody", (needs_title ? element(R"(tr class="material")", title) : "") + by_material[material]);
  }
  const std::string head = rows.row("th", {"", "No.", "Part", "Cut length × width", "Finished", "Qty", "Grain",
                                           "Banded edges", job->on_sheets ? "On sheet" : "On strip", "Group", "Note"});
  return element("h2", "Parts") + element(R"(table class="parts")", element("thead", head) + body);
}

}  // namespace lowline
