#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/model/box.hpp"
#include "core/model/length.hpp"
#include "core/model/pricing.hpp"

namespace lowline {

inline constexpr int max_pieces = 200'000;
inline constexpr int max_stock_rows = 1'000;
inline constexpr int max_bands = 1'000;
inline constexpr int max_material_rules = 1'000;
inline constexpr int max_defects = 100;
inline constexpr int max_text_bytes = 2'000;
inline constexpr int max_cut_stages = 9;
// With stages enough, any plan can start either way. So a first cut brings this limit with it, unless there is one.
inline constexpr int stages_with_first_cut = 3;

// The values of these enums are stored in links.
enum class Side : std::uint8_t { none, width, height };
// The side of the stock that its grain runs along. `longer` is a strip's length, and a square sheet's height.
enum class SheetGrain : std::uint8_t { longer, width, height, none, as_job };

// The direction of the first stage: `across` cuts run across the width.
enum class FirstCut : std::uint8_t { any, across, along };

// What counts first among guillotine layouts of equal cost: easy sawing, or the largest offcut.
enum class Preference : std::uint8_t { cuts, offcut };

// A panel is cut from a sheet or a roll. A bar, such as timber, tube or an extrusion, is only cut to length.
enum class PartKind : std::uint8_t { panel, bar };

// How a material is sold. A roll is cut like a strip, and has no end.
enum class Form : std::uint8_t { sheet, bar, roll };

enum class Edge : std::uint8_t { left, right, bottom, top };
inline constexpr std::array all_edges{Edge::left, Edge::right, Edge::bottom, Edge::top};

// The name of the band on each edge of a part, or "" for none. Left and right are as long as its height.
struct Edges {
  std::string left;
  std::string right;
  std::string bottom;
  std::string top;

  std::string& operator[](Edge edge) { return *std::array{&left, &right, &bottom, &top}[static_cast<int>(edge)]; }
  const std::string& operator[](Edge edge) const {
    return *std::array{&left, &right, &bottom, &top}[static_cast<int>(edge)];
  }
  bool any() const { return !left.empty() || !right.empty() || !bottom.empty() || !top.empty(); }
  bool operator==(const Edges&) const = default;
};

// How much to take off a part for each edge with this band. One without a name stands for all that are not listed.
struct Band {
  std::string name;
  Length thickness = 0;

  bool operator==(const Band&) const = default;
};

struct Sides {
  Length width = 0;
  Length height = 0;

  bool operator==(const Sides&) const = default;
};

// One row of the parts table. Its size is as listed: banding.hpp has the cut size and the finished one.
struct Part {
  Length width = 0;
  Length height = 0;
  int quantity = 1;
  bool may_rotate = true;
  std::string label;
  std::string material;
  // The side that must run along the stock's grain. It takes the place of `may_rotate`: see grain.hpp.
  Side grain = Side::none;
  Edges edges;
  // Where a list says that its size is the one to cut, no band is taken off again. These are then the finished size
  // that it gave, or the size to cut once more if it gave none. Otherwise they are 0.
  Length finished_width = 0;
  Length finished_height = 0;
  // The cabinet or assembly that it belongs to, and how many of those are made. `quantity` is for all of them.
  std::string group;
  int group_count = 1;
  std::string note;
  // A bar's height is its length. Its width may be 0, since its cross-section belongs to its material.
  PartKind kind = PartKind::panel;
  // Parts that share this name are matched for grain.
  std::string match;

  bool is_bar() const { return kind == PartKind::bar; }
  bool is_matched() const { return !match.empty() && !is_bar(); }
  // A matched part always has a grain, which runs along its length unless it says otherwise. A bar has none.
  Side effective_grain() const {
    return is_bar() ? Side::none : grain == Side::none && is_matched() ? Side::height : grain;
  }

  // A row with a 0 in it keeps its place in the table, but gives no pieces.
  int pieces() const { return (width > 0 || is_bar()) && height > 0 ? quantity : 0; }
  // The count that the quantity is a multiple of. A program may have changed the one without the other.
  int copies_of_group() const { return group_count > 1 && quantity % group_count == 0 ? group_count : 1; }
  // It is wanted, and something of it has been entered, but not both of its sides.
  bool is_incomplete() const { return quantity > 0 && pieces() == 0 && (width > 0 || height > 0 || !label.empty()); }
  bool operator==(const Part&) const = default;
};

// One size of sheet, one length of bar or one roll. A bar has only a height, and a roll has only a width.
struct Stock {
  static constexpr int unlimited = -1;

  Length width = 0;
  Length height = 0;
  int count = unlimited;
  // Stock with no material serves parts of any material, one material a sheet.
  std::string material;
  // 0: no price. That of a roll is for a metre, or for a foot in a job of inches.
  Money price = 0;
  // Offcuts are already paid for, so one is used wherever it saves a new sheet.
  bool offcut = false;
  SheetGrain grain = SheetGrain::as_job;
  Form form = Form::sheet;
  // No part may cover one of these. A row that has any is a single sheet.
  std::vector<Box> defects;

  // Whether it has a sheet to give. The next two say the same of a bar and of a roll.
  bool available() const { return width > 0 && height > 0 && count != 0; }
  bool has_bars() const { return form == Form::bar && height > 0 && count != 0; }
  bool has_roll() const { return form == Form::roll && width > 0; }
  bool lacks_size() const { return (width == 0 && form != Form::bar) || (height == 0 && form != Form::roll); }
  bool serves(const std::string& part_material) const { return material.empty() || material == part_material; }
  bool operator==(const Stock&) const = default;
};

// What one material needs in place of the job's own settings.
struct MaterialRules {
  std::string material;
  std::optional<Length> kerf;
  // For every edge, or for both ends of a bar.
  std::optional<Length> trim;
  std::optional<Length> oversize;

  bool operator==(const MaterialRules&) const = default;
};

// A job as it was entered, not yet checked. It keeps both the strip and the sheets, so that changing
// from one to the other loses nothing.
struct JobSpec {
  std::string name;
  std::vector<Part> parts;
  bool on_sheets = false;
  Length strip_width = 0;
  std::vector<Stock> stock;
  Length kerf = 0;
  Length trim = 0;
  bool may_rotate = true;
  bool guillotine = false;
  // The most stages of guillotine cuts; 0 is no limit.
  int max_stages = 0;
  // The shortest side that a leftover needs to count as an offcut; 0 leaves it to the size of the sheet.
  Length min_offcut = 0;
  Unit unit = Unit::none;
  Notation notation = Notation::decimal_point;
  // Of the strip, and of each sheet that does not say.
  SheetGrain sheet_grain = SheetGrain::longer;
  // A doubt about how the list of parts, or of stock, was read, for as long as nobody has answered it.
  std::string parts_question;
  std::string stock_question;
  // One edge's own trim, in place of `trim`.
  std::optional<Length> trim_left;
  std::optional<Length> trim_right;
  std::optional<Length> trim_bottom;
  std::optional<Length> trim_top;
  std::vector<Band> bands;
  FirstCut first_cut = FirstCut::any;
  Preference prefer = Preference::cuts;
  // Offcuts are used up even where they save no new sheet.
  bool offcuts_first = false;
  // The price of a metre of the strip, or of a foot for a job in inches. 0 is no price.
  Money strip_price = 0;
  // Each panel is cut so much larger in both directions, and each bar so much longer.
  Length oversize = 0;
  std::vector<MaterialRules> material_rules;
  Pricing pricing;

  bool operator==(const JobSpec&) const = default;
};

// The margin on each edge of the stock. It includes the kerf of the cut that takes it off.
struct Trims {
  Length left = 0;
  Length right = 0;
  Length bottom = 0;
  Length top = 0;

  Length of_width() const { return left + right; }
  Length of_height() const { return bottom + top; }
  int cuts() const { return (left > 0 ? 1 : 0) + (right > 0 ? 1 : 0) + (bottom > 0 ? 1 : 0) + (top > 0 ? 1 : 0); }
  bool are_equal() const { return left == right && left == bottom && left == top; }
  bool operator==(const Trims&) const = default;
};
inline Trims trims_of(const JobSpec& job) {
  return {job.trim_left.value_or(job.trim), job.trim_right.value_or(job.trim), job.trim_bottom.value_or(job.trim),
          job.trim_top.value_or(job.trim)};
}

// Gives the job another unit. Its lengths keep their true size where both units are known, and else their numbers.
void convert_job(JobSpec& job, Unit unit);

// Converts one row of stock.
Stock converted(Stock stock, Unit from, Unit to);

// Throws InputError if a job's labels and materials together are this large.
void check_text_total(std::int64_t bytes);

// Whether this text, such as the group, is given for any part.
bool any_part_has(const JobSpec& job, std::string Part::* text);

bool has_bars(const JobSpec& job);

// The rows that are incomplete. No layout of the job is whole while there are any.
std::vector<int> incomplete_rows(const JobSpec& job);

// The rows that share a name under `match`, in the order of the list.
struct MatchedSet {
  std::vector<int> rows;
  // Why they cannot be cut as one, or "".
  std::string fault;
};

// A valid job. It never changes, so copies share their data.
class Job {
 public:
  // Throws InputError.
  explicit Job(JobSpec spec);

  const JobSpec& operator*() const { return *spec_; }
  const JobSpec* operator->() const { return spec_.get(); }

  int piece_count() const { return piece_count_; }
  bool prefers_cuts() const { return spec_->guillotine && spec_->prefer == Preference::cuts; }
  // The job's own. The next three give what holds for one part, by its material and its kind.
  Trims trims() const { return trims_of(*spec_); }
  Length kerf_for(int part) const { return facts_of(part).kerf; }
  // A bar stands upright, so its left and right trims are given as those of the bottom and the top.
  Trims trims_for(int part) const;
  Form form_for(int part) const;
  // The row of the stock whose roll it is cut from, or -1.
  int roll_for(int part) const { return facts_of(part).roll; }
  // Null unless it is matched.
  const MatchedSet* set_of(int part) const;
  const std::vector<MatchedSet>& matched_sets() const { return derived_->sets; }
  // What the saw cuts, and what layouts place.
  Sides cut_size(int part) const { return derived_->cut_sizes[part]; }
  // Whether it may turn freely on any stock. turning_of, in grain.hpp, has the whole rule.
  bool may_rotate(int part) const {
    return spec_->may_rotate && spec_->parts[part].may_rotate && spec_->parts[part].effective_grain() == Side::none;
  }
  // The materials that have pieces, in the order of their first rows.
  const std::vector<std::string>& materials() const { return derived_->materials; }
  // The index in materials(), or -1 for a row without pieces.
  int material_of(int part) const { return derived_->material_of[part]; }
  // For people to read. A metric length in a job of inches has three decimals.
  std::string text(Length length) const;
  // "600 × 400"
  std::string size_text(Length width, Length height) const { return text(width) + " × " + text(height); }

  bool operator==(const Job& other) const { return spec_ == other.spec_ || *spec_ == *other.spec_; }

 private:
  struct MaterialFacts {
    Length kerf = 0;
    Trims trims;
    int roll = -1;
  };
  // What is worked out from the spec once.
  struct Derived {
    std::vector<std::string> materials;
    std::vector<int> material_of;
    // The first is for rows without pieces, and each material follows.
    std::vector<MaterialFacts> facts;
    std::vector<Sides> cut_sizes;
    std::vector<MatchedSet> sets;
    // By row, or empty if no row is matched.
    std::vector<int> set_of;
  };

  const MaterialFacts& facts_of(int part) const { return derived_->facts[material_of(part) + 1]; }

  std::shared_ptr<const JobSpec> spec_;
  std::shared_ptr<const Derived> derived_;
  int piece_count_ = 0;
};

}  // namespace lowline
