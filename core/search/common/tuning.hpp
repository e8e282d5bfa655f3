#pragma once

#include <cstddef>
#include <cstdint>

// The numbers that steer the best search. None decides what is valid or what is proven. Judge a change to one over many
// jobs and seeds: docs/search.md says how.
namespace lowline::tuning {

// How the work is shared. Only the ratios among the engines of one problem matter.
namespace share {
// The engine that made the last gain is the likeliest to make the next.
inline constexpr double leader_factor = 2;
// Materials share by their pieces plus this many, so that a small one is not starved.
inline constexpr int base_pieces = 20;
// A material that another worker attends to gets this much of its usual share, until this worker's own are finished.
inline constexpr double of_others_group = 0.01;
// With more materials, the first layout does not wait for their stronger bounds.
inline constexpr std::size_t most_groups_bounded_at_once = 8;

// On strips, the beams find most of the best layouts; the order search leads only where they cannot run.
inline constexpr double beam = 6;
inline constexpr double bands = 6;
inline constexpr double large_first = 15;
inline constexpr double order_beside_beam = 0.7;
inline constexpr double order_alone = 4;
inline constexpr double greedy = 1;
inline constexpr double guillotine_strip = 2;
// A beam gains little where most pieces lie one above another.
inline constexpr double guillotine_stack = 6;
// Aiming at the bound, and branch and bound, both succeed soon on few pieces and seldom on many.
inline constexpr std::size_t few_for_bound = 35;
inline constexpr double at_bound_of_few = 6;
inline constexpr double at_bound_of_many = 1.5;
inline constexpr std::size_t few_for_exact = 11;
inline constexpr double exact_of_few = 10;
inline constexpr double exact_of_many = 1;
// A factor for the searches of stacked pieces, which are quicker but cannot reach every layout.
inline constexpr double stacked_factor = 0.7;

// A batch has so many copies of the mean item, and more than so many sheets. There the linear programme leads.
inline constexpr int many_copies = 4;
inline constexpr int batch_sheets = 20;
inline constexpr double bound_in_batch = 20;
inline constexpr double bound_otherwise = 3;
inline constexpr double dive_in_batch = 20;
inline constexpr double first_dive_factor = 4;
// Nothing gets near the first dive as quickly, so the other engines wait until the programme has had this much work.
inline constexpr std::int64_t head_start_per_item = 800'000;
inline constexpr std::int64_t longest_head_start = 80'000'000;
// Otherwise dives do well only with a few pieces a sheet.
inline constexpr double dive_few_per_sheet = 8;
inline constexpr double dive_many_per_sheet = 1.5;
// The more items a batch has, the longer the programme takes to overtake sheets that are filled one by one.
inline constexpr double fill_in_batch = 1;
inline constexpr double fill_in_batch_per_item = 0.15;
// Ruin and recreate is at its best with a few pieces a sheet, and the beam with many or on a large job.
inline constexpr int many_per_sheet = 12;
inline constexpr int large_job_pieces = 300;
inline constexpr double ruin_leading = 8;
inline constexpr double ruin_following = 3;
inline constexpr double fill_leading = 6;
inline constexpr double fill_following = 1.5;
// The offcut matters only at equal cost.
inline constexpr double offcut = 1;
// A tiny job is what a newcomer tries first, and the exact search settles it.
inline constexpr double two_stages = 20;
// With more parts than fit, nothing else comes as near to the best.
inline constexpr double refill = 20;
// Factors: for the proof once the dives have little to gain, and for an engine that only waits.
inline constexpr double urgent_proof_factor = 3;
inline constexpr double idle_factor = 0.001;
// Fewer stages matter only at equal cost, so they get a small part of what the other engines have together. It is less
// still for a limit that is proven to cost more.
inline constexpr double staged_part = 0.06;
inline constexpr double descent_part = 0.05;
inline constexpr double outdone_stages_factor = 0.4;
// While the cost may still fall, what they find may be of no use.
inline constexpr double stages_before_proof_factor = 0.5;
// For engines that are left mostly to another worker. In a batch every worker needs the programme for its dives.
inline constexpr double left_to_others_factor = 0.15;
inline constexpr double left_to_others_in_batch_factor = 0.4;
}  // namespace share

namespace strip {
// A strip is tight if a layout at its bound wastes less than one in so many of a mean piece; the bound then prunes
// hard. With more pieces than the second number, a beam does not get there.
inline constexpr double tight_waste_divisor = 20;
inline constexpr std::size_t most_tight_pieces = 120;
// With so many copies of the mean item, stacks shrink the job to a size that a beam searches well.
inline constexpr std::size_t least_copies_to_stack = 6;
inline constexpr int stacks_wanted = 120;
// An item's stacks come in about so many sizes, which limits how many columns each size may have.
inline constexpr int stack_sizes = 12;
// A band stays below what a beam can hold, and keeps its turn long enough to end a beam or two.
inline constexpr int pieces_per_band = 200;
inline constexpr std::int64_t work_per_band = 2'000'000;
// See best_fit.hpp. The first layout takes a middling ratio, and later passes try one on either side.
inline constexpr int first_wide_gap_ratio = 2;
inline constexpr int later_wide_gap_ratios[] = {1, 3};
// A target lies below the best by at most one in so many of the gap to the bound, or most would be out of reach.
inline constexpr int gap_divisor = 8;
inline constexpr int guillotine_gap_divisor = 6;
// A guillotine search that is stuck restarts after this much work, and waits a fifth longer each time.
inline constexpr std::int64_t first_patience = 100'000'000;
inline constexpr int patience_growth_divisor = 5;
inline constexpr double wide_share_of_a_stack = 0.5;
// Lanes along the strip are first tried this much longer than the area needs: one in so many.
inline constexpr int first_lane_step_divisor = 20;
// Below this, building anew is so quick that every restart does it.
inline constexpr int few_for_rebuilding = 100;
}  // namespace strip

namespace large_first {
// A beam is quick on so few, and they must hold this much of the area for their layout to decide the height.
inline constexpr std::size_t most_large_pieces = 150;
inline constexpr double least_share_of_area = 0.6;
// Each small piece looks at every hole, so the work grows with the square of the pieces.
inline constexpr std::size_t most_pieces = 50'000;
}  // namespace large_first

namespace beam {
// Narrow beams are quick and often enough; the beam's width grows only after one that had to drop states.
inline constexpr double first_beam_width = 8;
inline constexpr double beam_growth = 1.2;
// Bounds the memory: moves in the trail, with a state counted as so many moves.
inline constexpr double most_moves = 2e6;
inline constexpr std::size_t moves_per_state = 20;
// The cost of each part of the free space, in mean pieces. The less area there is to spare, the more that free space
// in few parts is the sign of being on the right track.
inline constexpr double part_cost_at_bound = 2;
inline constexpr double part_cost_guillotine = 1.2;
inline constexpr double part_cost_free = 0.6;
// Lost area never comes back, so it weighs far more than placed area.
inline constexpr double waste_cost = 16;
// A piece that is left over gains in urgency, which fades again over a few beams.
inline constexpr double urgency_gain = 0.2;
inline constexpr double urgency_kept = 0.8;
}  // namespace beam

namespace order {
// Its index has a row of bits for each distinct side, and a placing must end within a step or so.
inline constexpr std::size_t most_pieces = 25'000;
inline constexpr std::size_t most_sides_times_pieces = 50'000'000;
// There are more pairs to swap than pieces to turn.
inline constexpr double flip_chance = 0.25;
// A new order goes by a random blend of width, height and area. Noise parts the nearly equal.
inline constexpr double most_area_weight = 2;
inline constexpr double noise = 0.1;
// Moves without a gain, before a bold target is brought nearer: for each piece, and at most.
inline constexpr int stalls_per_piece = 10;
inline constexpr int most_stalls = 500;
// Before a new order: by then nearly every swap has been tried.
inline constexpr int stalls_per_pair = 5;
}  // namespace order

namespace ruin {
// Building from nothing takes time that grows with the square of the pieces.
inline constexpr int most_pieces_built_anew = 12'000;
// Where the job sets no limit, holes deeper than this are too small to be worth a look.
inline constexpr int deepest_hole = 40;
// An iteration's work must not grow with the job, so it sees some of the sheets and some of the waiting pieces.
inline constexpr std::size_t widest_window = 60;
inline constexpr int iterations_per_window = 500;
inline constexpr int most_tried_again = 30;
// Two subtrees allow an exchange; many are seldom put back better than they were.
inline constexpr int least_removed = 2;
inline constexpr int most_removed = 6;
// Subtrees of one sheet may merge into a large hole.
inline constexpr double same_sheet_chance = 0.3;
// Emptying a small sheet lets another size take its place.
inline constexpr double whole_sheet_chance = 0.05;
inline constexpr std::size_t small_sheet_nodes = 100;
// Overlooking a place, and noise in the order of insertion, keep the search from repeating itself.
inline constexpr double blink_chance = 0.1;
inline constexpr double order_noise = 0.5;
// A change is judged by the weight left unplaced and by this share of the leftovers' value. It may lose up to
// `tolerated_loss` of a mean piece.
inline constexpr double leftover_share = 0.4;
inline constexpr double tolerated_loss = 0.02;
// When sawing counts: a cut or a setting, in mean pieces, and how many of those a waiting piece may come to need.
inline constexpr double cost_of_effort = 0.05;
inline constexpr int effort_of_a_piece = 4;
// A waiting piece gains this share of its area with each iteration. The gain fades, or old trouble would rule for good.
inline constexpr double weight_growth = 0.001;
inline constexpr double weight_kept = 0.6;
inline constexpr int iterations_per_fading = 1000;
// With more pieces a sheet it cannot change the stock by itself. It is then given other stock after this much work
// without a gain, and a fifth longer each time.
inline constexpr int many_per_sheet = 20;
inline constexpr std::int64_t first_patience = 40'000'000;
inline constexpr int patience_growth_divisor = 5;
}  // namespace ruin

namespace fill {
// A plan needs a beam for each sheet, so they start narrow and widen with each plan.
inline constexpr double first_beam_width = 2;
inline constexpr double beam_growth = 1.15;
inline constexpr double widest_beam = 2'000;
// A beam is offered pieces for several sheets, so that it has a choice. The largest are hard to place later.
inline constexpr double sheets_of_choice = 6;
inline constexpr double least_offered = 120;
inline constexpr int largest_always_offered = 20;
// Each costs a beam: the two best values, and one by chance.
inline constexpr std::size_t most_bins_tried = 3;
// Ranges to draw from, so that plans differ: in mean pieces, and for each unit of area lost.
inline constexpr double most_part_cost = 0.4;
inline constexpr double least_waste_cost = 2;
inline constexpr double waste_cost_range = 10;
// The last sheet is nearly empty through no fault of its pieces, so their value is capped. Values move only a part of
// the way after each plan, or they would swing.
inline constexpr double highest_value = 1.6;
inline constexpr double most_correction = 0.3;
// A piece looks at only so many shelves, which keeps the first plan O(n log n).
inline constexpr int most_shelves_tried = 20;
// In a short plan the choice of stock decides, so most plans are made on a choice that is cheaper than the best one's.
inline constexpr int short_plan_sheets = 30;
inline constexpr double cheaper_stock_chance = 0.8;
// A pattern table's rows and offers grow with the beam's width. A fourth stage gains less than it costs in plans.
inline constexpr int table_stages = 3;
inline constexpr double rows_per_beam_width = 16;
inline constexpr double most_rows = 256;
inline constexpr double offers_per_beam_width = 30;
inline constexpr double most_offers = 200;
// A table would use up the small pieces first, so large ones get a bonus: for the first plan, and a range for the rest.
inline constexpr double first_size_bonus = 0.2;
inline constexpr double least_size_bonus = 0.1;
inline constexpr double size_bonus_range = 0.15;
}  // namespace fill

namespace table {
// A table's work grows with the pieces that lie side by side.
inline constexpr int most_pieces_in_a_row = 2'000;
// An exact table gives up at these; a quick one at the work, so that it fits a few steps.
inline constexpr std::size_t most_bytes = 64'000'000;
inline constexpr std::size_t most_new_rows = 60'000;
inline constexpr int most_stages = 60;
inline constexpr std::int64_t most_work = 20'000'000;
inline constexpr double thickest_first_chance = 0.5;
}  // namespace table

namespace refill {
// Ranges to draw from: no one table is best for all sheets.
inline constexpr int least_stages = 3;
inline constexpr int most_stages = 7;
inline constexpr int least_rows = 64;
inline constexpr int most_row_doublings = 3;
// In shares of the sheet's waste, and halved up to so many times.
inline constexpr double most_noise = 2;
inline constexpr int most_noise_halvings = 5;
inline constexpr std::size_t most_offers = 150;
// Noise can put a pattern with more area behind others.
inline constexpr int patterns_compared = 10;
}  // namespace refill

namespace columns {
// A pivot's work grows with the square of the rows.
inline constexpr std::size_t most_rows = 300;
// One look at all columns yields so many, for the next few pivots.
inline constexpr int most_candidates = 12;
// In dearest sheets. A missing piece costs more than a sheet of its own, and a sheet that is not in stock far more.
inline constexpr double shortage_per_piece = 2;
inline constexpr double shortage_per_sheet_area = 20;
inline constexpr double forbidding_cost = 1e4;
// So that of equal costs, the one with fewer sheets wins.
inline constexpr double cost_of_handling = 1e-6;

// The efforts go from quick to thorough.
struct Effort {
  int stages;
  int most_rows;
  double tolerance;
};
inline constexpr Effort efforts[] = {{2, 128, 1}, {3, 64, 0.1}, {3, 256, 0.2}, {4, 256, 0.1}, {6, 256, 0.1}};
// Several patterns from one table save rounds.
inline constexpr int patterns_per_table = 15;
inline constexpr int patterns_per_exact_table = 12;
// The share of the last round's values in the next. After so many rounds without a pattern it is down to nothing.
inline constexpr double values_kept = 0.6;
inline constexpr int most_blended_misses = 2;
// The cost has stopped falling if so many rounds gain less than this share of it.
inline constexpr std::size_t rounds_to_stall = 8;
inline constexpr std::size_t items_per_stalled_round = 5;
inline constexpr double stalled_share = 1e-4;

// How many columns a master keeps when it has grown to several times that, and how many the pool holds.
inline constexpr std::size_t kept_per_item = 6;
inline constexpr std::size_t least_kept = 30;
inline constexpr std::size_t growth_before_dropping = 4;
inline constexpr std::size_t pool_per_item = 10;
inline constexpr std::size_t least_pool = 200;
inline constexpr std::size_t most_pooled_pieces = 1'000'000;

// A part is tiny if a sheet could hold this many, and also so many times as many as are wanted.
inline constexpr int tiny_parts_per_sheet = 600;
inline constexpr int tiny_part_excess = 20;

// The dives need only so much effort of the whole job's programme, and stay quick until it has that, or this work.
// The relaxed programme starts from its columns, so it skips the lowest effort.
inline constexpr int effort_for_dives = 2;
inline constexpr std::int64_t most_work_before_dives = 600'000'000;
inline constexpr int first_relaxed_effort = 1;
// The first dive goes earlier: as soon as the rounds between two trades gain less than this share of the cost.
inline constexpr double level_share = 0.003;
inline constexpr int least_rounds_before_dives = 8;
inline constexpr int rounds_per_trade = 4;
// Before the programme is solved, a proof comes after this work and so many times that of the last proof.
inline constexpr std::int64_t work_before_proof = 300'000'000;
inline constexpr int proof_spacing = 3;
}  // namespace columns

namespace workers {
// These keep a message, and the memory of what was told, small.
inline constexpr std::size_t most_pieces_told = 20'000;
inline constexpr std::size_t most_remembered_columns = 100'000;
}  // namespace workers

namespace stock {
// Sheets that are given back, and others that are taken, in one exchange.
inline constexpr int most_exchanged = 5;
inline constexpr int most_added = 12;
// The roomiest of up to so many exchanges is taken. With few, choices vary; with many, they are likelier to do.
inline constexpr int most_draws = 60;
}  // namespace stock

namespace dive {
// Efforts to draw from. After a dive that ran out of work, the next takes the least.
inline constexpr int least_effort = 1;
inline constexpr int most_effort = 3;
// For solving the rest after each step: rounds, and a share of the work so far, so that dives begin quick and get
// thorough. The first programme of a dive gets more.
inline constexpr int most_rounds = 10;
inline constexpr int work_divisor = 80;
inline constexpr int first_work_factor = 4;
// How often a dive goes back, and how many sheets it tries at one fork.
inline constexpr int most_setbacks = 6;
inline constexpr std::ptrdiff_t choices_per_fork = 2;
// In amounts of a sheet: the noise in choosing one, and the bonus for one that the plan has already.
inline constexpr double most_noise = 0.5;
inline constexpr double repeat_bonus = 0.1;
inline constexpr double tidy_repeat_bonus = 0.5;
// One dive in so many looks for a tidier plan while a cheaper one may still exist.
inline constexpr int dives_per_tidy_dive = 3;
// A step cuts one more sheet at once for so many patterns in use, and hands on so many columns for each.
inline constexpr int uses_per_extra_sheet = 40;
inline constexpr int uses_per_quick_sheet = 8;
inline constexpr std::size_t columns_per_use = 4;

// Within so many of the dearest sheet above the programme, a dive may change the best plan instead of starting anew.
inline constexpr double near_gap = 2.5;
inline constexpr double keep_sheets_chance = 0.6;
inline constexpr double release_noise = 0.1;
inline constexpr int most_released = 40;
// Its stock may be chosen beforehand, to save up to this share of the gap.
inline constexpr double cheaper_stock_chance = 0.6;
inline constexpr double most_saving = 0.5;

// The slack is what whole sheets must cost above the programme, with a margin. Where costs come in fine steps it is
// a guess. A dive may use up a share of it, spread over the sheets that are left but at least over so many.
inline constexpr double fine_cost_step = 0.5;
inline constexpr double slack_of_fine_steps = 0.3;
inline constexpr double slack_margin = 0.1;
inline constexpr double slack_used = 0.3;
inline constexpr double least_sheets_sharing_slack = 6;

// Dives in a row without a gain, after which a plan of the least cost is as tidy as it gets.
inline constexpr int patience = 100;
}  // namespace dive

namespace stages {
// Each limit is a search of its own, with its own memory.
inline constexpr int most_pieces = 20'000;
inline constexpr int highest_limit = 3;
// The work without a gain, after which a plan of the least cost has the fewest stages that will be found.
inline constexpr std::int64_t patience = 500'000'000;
}  // namespace stages

namespace two_stages {
// Twelve different pieces make 531,441 pairs of a set and a subset. Equal pieces make fewer, so there may be more.
inline constexpr std::int64_t most_pairs = 600'000;
inline constexpr int most_pieces = 16;
inline constexpr std::size_t most_bins = 4;
// It gives up after this. Only very small pieces, which fit a sheet in countless ways, take so long.
inline constexpr std::int64_t most_work = 3'000'000'000;
}  // namespace two_stages

namespace finishing {
// Once the cost is proven, the offcut gets this much work for each piece, and then the cuts get as much.
inline constexpr std::int64_t work_per_piece = 1'500'000;
inline constexpr std::int64_t least_pieces_counted = 80;
inline constexpr std::int64_t most_pieces_counted = 400;
// An attempt ends after this much work without a gain.
inline constexpr std::int64_t patience = 4'000'000;
// Sheets that may take pieces off the last one, and sheets that trade pieces for fewer cuts.
inline constexpr int most_other_sheets = 20;
inline constexpr int most_trading_sheets = 8;
// Mostly the offcut stays at the end where it is, since that is the smaller change.
inline constexpr double same_end_chance = 0.7;
// The last sheet is to get shorter by up to this share of its used length.
inline constexpr double longest_step = 0.1;
}  // namespace finishing

}  // namespace lowline::tuning
