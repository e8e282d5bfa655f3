#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/layout.hpp"

// Edge bands. A part is listed at its finished size, and cut smaller by its bands only if the job asks for that.
namespace lowline {

// The name of a band that was only marked.
inline constexpr std::string_view plain_band = "band";

// 0 unless the job asks for this band to be taken off. Names match whatever their case.
Length band_thickness(const JobSpec& job, const std::string& name);
// The price of a metre or a foot of it, or 0 if it has none.
Money band_price(const JobSpec& job, const std::string& name);
// By part: its size less its bands, and then with its oversize. Throws InputError if they leave nothing of one.
std::vector<Sides> cut_sizes(const JobSpec& job);
// Whether its list has allowed for the bands already.
inline bool is_listed_as_cut(const Part& part) { return part.finished_width > 0 || part.finished_height > 0; }
// Gives the size with the bands on.
Sides finished_size(const Job& job, int part);

// The finished length of one of its edges.
Length edge_length(const Job& job, int part, Edge edge);

bool has_banded_parts(const JobSpec& job);
// Whether any part is cut to another size than it is finished at.
bool cut_differs_from_finished(const Job& job);
// They come in the order of their first use.
std::vector<std::string> band_names(const JobSpec& job);
// The edge of the part that lies on this side of the piece. A rotated piece is turned a quarter anticlockwise.
Edge edge_lying_at(const Placement& placement, Edge side);

// The bands by the side of the piece that they lie on, and the finished size with the width along x.
Edges edges_as_placed(const Job& job, const Placement& placement);
Sides finished_size_as_placed(const Job& job, const Placement& placement);

struct BandLength {
  std::string name;
  Area length = 0;
  // Only where plain bands are kept apart, and are on several materials.
  std::string material;
  std::int64_t edges = 0;
};
// A band that was only marked will be one that matches its board, so it is ordered for each material.
enum class PlainBands : std::uint8_t { together, by_material };
// The finished lengths of the placed pieces' banded edges.
std::vector<BandLength> banding_of(const Job& job, const Layout& layout, PlainBands plain = PlainBands::together);

}  // namespace lowline
