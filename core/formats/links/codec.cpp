#include "core/formats/links/codec.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "core/formats/links/columns.hpp"
#include "core/model/job.hpp"

namespace lowline::codec {
namespace {

// A field's key is its tag, and whether a reader that does not know the tag may skip it.
int field_key(const FieldRules& rules) { return 2 * rules.tag + (rules.skippable ? 1 : 0); }
constexpr int end_key = 0;

struct StoredField {
  std::string_view bytes;
  bool skippable = false;
};

// The keys are the fields' tags.
std::map<int, StoredField> split_fields(ByteReader& in) {
  constexpr int most_int = std::numeric_limits<int>::max();
  std::map<int, StoredField> fields;
  for (int key = in.small_number(most_int); key != end_key; key = in.small_number(most_int)) {
    const StoredField field{in.raw(in.count(most_int)), key % 2 == 1};
    if (!fields.emplace(key / 2, field).second) throw InputError("a field stands twice in it");
  }
  return fields;
}

void require_end(const ByteReader& in) {
  if (!in.at_end()) throw InputError("it goes on after its end");
}

std::vector<std::int64_t> read_within(ByteReader& in, std::size_t count, std::int64_t least, std::int64_t most,
                                      const FieldRules& rules) {
  std::vector<std::int64_t> numbers = read_numbers(in, count);
  for (const std::int64_t number : numbers) {
    if (number < least || number > most) throw InputError("its " + std::string(rules.name) + " is out of range");
  }
  return numbers;
}

struct Texts final : Codec {
  void write(ByteWriter& out, const Values& column) const override {
    std::vector<const std::string*> texts;
    for (const void* value : column) texts.push_back(static_cast<const std::string*>(value));
    write_texts(out, texts);
  }
  void read(ByteReader& in, const Slots& column, const FieldRules& /*rules*/) const override {
    std::vector<std::string*> texts;
    for (void* slot : column) texts.push_back(static_cast<std::string*>(slot));
    read_texts(in, texts);
  }
};

struct Blobs final : Codec {
  void write(ByteWriter& out, const Values& column) const override {
    for (const void* value : column) out.text(static_cast<const Blob*>(value)->bytes());
  }
  void read(ByteReader& in, const Slots& column, const FieldRules& /*rules*/) const override {
    for (void* slot : column)
      *static_cast<Blob*>(slot) = Blob(std::string(in.raw(in.count(std::numeric_limits<int>::max()))));
  }
};

struct Jobs final : Codec {
  void write(ByteWriter& out, const Values& column) const override {
    Values specs;
    for (const void* value : column) specs.push_back(&**static_cast<const Job*>(value));
    codec_of<JobSpec>().write(out, specs);
  }
  void read(ByteReader& in, const Slots& column, const FieldRules& rules) const override {
    std::vector<JobSpec> specs(column.size());
    Slots slots;
    for (JobSpec& spec : specs) slots.push_back(&spec);
    codec_of<JobSpec>().read(in, slots, rules);
    for (std::size_t row = 0; row < column.size(); ++row) *static_cast<Job*>(column[row]) = Job(std::move(specs[row]));
  }
};

}  // namespace

template <>
const Codec& codec_of<std::string>() {
  static const Texts texts{};
  return texts;
}

template <>
const Codec& codec_of<Blob>() {
  static const Blobs blobs{};
  return blobs;
}

template <>
const Codec& codec_of<Job>() {
  static const Jobs jobs{};
  return jobs;
}

void Numbers::write(ByteWriter& out, const Values& column) const {
  std::vector<std::int64_t> numbers;
  for (const void* value : column) numbers.push_back(get(value));
  write_numbers(out, numbers);
}

void Numbers::read(ByteReader& in, const Slots& column, const FieldRules& rules) const {
  const std::vector<std::int64_t> numbers = read_within(in, column.size(), least, most, rules);
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (!is_choice || numbers[row] < std::ssize(rules.choices)) {
      set(column[row], numbers[row]);
    } else if (!rules.skippable) {
      throw NewerLink("it has a " + std::string(rules.name) + " that this version does not know");
    }
  }
}

void Lists::write(ByteWriter& out, const Values& column) const {
  std::vector<std::int64_t> sizes;
  Values all;
  for (const void* list : column) {
    sizes.push_back(static_cast<std::int64_t>(size(list)));
    for (std::size_t index = 0; index < size(list); ++index) all.push_back(entry(list, index));
  }
  if (resize != nullptr) write_numbers(out, sizes);
  entries->write(out, all);
}

void Lists::read(ByteReader& in, const Slots& column, const FieldRules& rules) const {
  if (resize != nullptr) {
    const std::vector<std::int64_t> sizes = read_within(in, column.size(), 0, is_optional ? 1 : rules.most, rules);
    // All the rows' lists together have a limit too, so that a short link cannot ask for much memory.
    const std::int64_t most_in_all = std::max<std::int64_t>(rules.most, max_pieces);
    std::int64_t total = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
      total += sizes[row];
      if (!is_optional && total > most_in_all)
        throw InputError("it has more than " + count_text(most_in_all, rules.name));
      resize(column[row], sizes[row]);
    }
  }
  Slots all;
  for (void* list : column) {
    for (std::size_t index = 0; index < size(list); ++index) all.push_back(const_cast<void*>(entry(list, index)));
  }
  entries->read(in, all, rules);
}

void Tables::write(ByteWriter& out, const Values& column) const {
  for (const Member& member : members) {
    const auto within = [&](const void* row) -> const void* { return static_cast<const char*>(row) + member.offset; };
    const auto is_default = [&](const void* row) { return member.are_equal(within(row), within(defaults)); };
    if (std::all_of(column.begin(), column.end(), is_default)) continue;
    Values values;
    for (const void* row : column) values.push_back(within(row));
    ByteWriter field;
    member.codec->write(field, values);
    out.number(field_key(member.rules));
    out.text(field.bytes());
  }
  out.number(end_key);
}

void Tables::read(ByteReader& in, const Slots& column, const FieldRules& /*rules*/) const {
  const std::map<int, StoredField> stored = split_fields(in);
  // First, because a field that this version does not know may be why another makes no sense to it.
  for (const auto& field : stored) {
    const auto has_tag = [&](const Member& member) { return member.rules.tag == field.first; };
    if (!field.second.skippable && std::none_of(members.begin(), members.end(), has_tag))
      throw NewerLink("it has a setting that this version does not know");
  }
  for (const Member& member : members) {
    const auto found = stored.find(member.rules.tag);
    if (found == stored.end()) continue;
    Slots slots;
    for (void* row : column) slots.push_back(static_cast<char*>(row) + member.offset);
    ByteReader field(found->second.bytes);
    member.codec->read(field, slots, member.rules);
    require_end(field);
  }
}

std::string write_row(const Codec& codec, const void* row) {
  ByteWriter out;
  codec.write(out, {row});
  return out.bytes();
}

void read_row(const Codec& codec, std::string_view bytes, void* row) {
  ByteReader in(bytes);
  codec.read(in, {row}, {});
  require_end(in);
}

}  // namespace lowline::codec
