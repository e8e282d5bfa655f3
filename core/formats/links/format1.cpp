#include "core/formats/links/format1.hpp"

#include <limits>

#include "core/formats/links/bytes.hpp"
#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"

namespace lowline {
namespace {

enum Contents : std::uint8_t { has_layout = 1, has_generation = 2 };
enum JobFlags : std::uint8_t { on_sheets = 1, job_may_rotate = 2, guillotine = 4 };
enum PartFlags : std::uint8_t { part_may_rotate = 1, has_label = 2, has_material = 4 };
constexpr int largest_whole = std::numeric_limits<int>::max();
constexpr Length farthest = 2 * max_length * (max_pieces + 1);

// Lengths are stored as multiples of their common divisor, which makes most of them a byte or two.
Length read_step(ByteReader& in, Length most) {
  const Length step = in.number(most);
  if (step == 0) throw InputError("its step is 0");
  return step;
}

std::vector<Part> read_parts(ByteReader& in) {
  const Length step = read_step(in, max_length);
  std::vector<Part> parts(in.count(max_pieces));
  std::vector<std::string> materials;
  // A material's name is stored once, so its copies are what could inflate.
  std::int64_t text_bytes = 0;
  for (Part& part : parts) {
    part.width = in.number(max_length / step) * step;
    part.height = in.number(max_length / step) * step;
    const auto packed = static_cast<std::uint64_t>(in.number(std::int64_t{largest_whole} * 8 + 7));
    part.quantity = static_cast<int>(packed / 8);
    part.may_rotate = (packed & part_may_rotate) != 0;
    if ((packed & has_label) != 0) part.label = in.text(max_text_bytes);
    if ((packed & has_material) != 0) {
      const std::size_t material = in.small_number(static_cast<int>(materials.size()));
      if (material == materials.size()) materials.push_back(in.text(max_text_bytes));
      part.material = materials[material];
    }
    text_bytes += static_cast<std::int64_t>(part.label.size() + part.material.size());
    check_text_total(text_bytes);
  }
  return parts;
}

Job read_job(ByteReader& in) {
  JobSpec job;
  job.name = in.text(max_text_bytes);
  const unsigned flags = in.small_number(7);
  job.on_sheets = (flags & on_sheets) != 0;
  job.may_rotate = (flags & job_may_rotate) != 0;
  job.guillotine = (flags & guillotine) != 0;
  // So that its cuts and offcuts are the ones that were shared.
  if (job.guillotine) job.prefer = Preference::offcut;
  job.unit = static_cast<Unit>(in.number(255));
  job.notation = static_cast<Notation>(in.number(255));
  job.max_stages = in.small_number(max_cut_stages);
  for (Length* length : {&job.strip_width, &job.kerf, &job.trim, &job.min_offcut}) *length = in.number(max_length);
  job.parts = read_parts(in);
  job.stock.resize(in.count(max_stock_rows));
  for (Stock& stock : job.stock) {
    for (Length* value : {&stock.width, &stock.height, &stock.price}) *value = in.number(max_length);
    stock.count = static_cast<int>(in.number(std::int64_t{largest_whole} + 1) - 1);
    stock.offcut = in.number(1) == 1;
    stock.material = in.text(max_text_bytes);
  }
  return Job(std::move(job));
}

GeneticSettings read_settings(ByteReader& in) {
  GeneticSettings settings;
  settings.variant = static_cast<Variant>(in.number(255));
  settings.placer = static_cast<Placer>(in.number(255));
  settings.mutation_pool = static_cast<MutationPool>(in.number(255));
  for (int* value : {&settings.population, &settings.generations, &settings.patience})
    *value = in.small_number(largest_whole);
  for (Factors& stage : settings.stages) {
    for (int& factor : stage) factor = in.small_number(whole_share);
  }
  settings.seed = static_cast<std::uint32_t>(in.number(std::numeric_limits<std::uint32_t>::max()));
  check_settings(settings);
  return settings;
}

Layout read_layout(ByteReader& in, const Job& job) {
  Layout layout;
  layout.bound = in.number(std::numeric_limits<std::int64_t>::max());
  const Length step = read_step(in, farthest);
  int pieces_left = job.piece_count();
  layout.sheets.resize(in.count(pieces_left));
  for (Sheet& sheet : layout.sheets) {
    if (job->on_sheets) sheet.stock = in.small_number(static_cast<int>(job->stock.size()) - 1);
    sheet.placements.resize(in.count(pieces_left));
    pieces_left -= static_cast<int>(sheet.placements.size());
    for (Placement& one : sheet.placements) {
      const int packed = in.small_number(static_cast<int>(job->parts.size()) * 2 - 1);
      one = {packed / 2, packed % 2 == 1};
      one.x = in.number(farthest / step) * step + job->trim;
      one.y = in.number(farthest / step) * step + job->trim;
    }
    sheet.width = job->on_sheets ? job->stock[sheet.stock].width : job->strip_width;
    sheet.height = job->on_sheets ? job->stock[sheet.stock].height : used_length(job, sheet.placements);
  }
  if (const auto fault = find_fault(job, layout)) throw InputError("its layout is not valid: " + *fault);
  return layout;
}

}  // namespace

Document read_format1(std::string_view bytes) {
  ByteReader in(bytes);
  const unsigned contents = in.small_number(3);
  Document document{read_job(in)};
  document.settings = read_settings(in);
  if ((contents & has_generation) != 0) document.generation = in.small_number(document.settings.generations);
  if ((contents & has_layout) != 0) document.layout = read_layout(in, document.job);
  if (!in.at_end()) throw InputError("it goes on after its end");
  return document;
}

}  // namespace lowline
