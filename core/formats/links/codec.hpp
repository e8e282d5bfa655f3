#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "core/formats/links/bytes.hpp"
#include "core/model/fields.hpp"
#include "core/model/input_error.hpp"
#include "core/support/blob.hpp"

// Writes and reads any struct that lists its fields, as a table of format 2. docs/formats.md gives the bytes.
// Only a few lines for each type are templates, which keeps the download small and the build short.
namespace lowline {

// The bytes are whole, but say something that matters and that this version does not know.
class NewerLink : public InputError {
 public:
  using InputError::InputError;
};

namespace codec {

// One field of many rows, as a pointer to each row's value. A lone struct is a column of one.
using Values = std::vector<const void*>;
using Slots = std::vector<void*>;

// How a column of one type is stored. Reading throws InputError.
class Codec {
 public:
  virtual void write(ByteWriter& out, const Values& column) const = 0;
  virtual void read(ByteReader& in, const Slots& column, const FieldRules& rules) const = 0;

 protected:
  // Each is a static object, so none needs to be destroyed.
  ~Codec() = default;
};

// Whole numbers, switches and choices.
struct Numbers final : Codec {
  std::int64_t (*get)(const void* value) = nullptr;
  void (*set)(void* slot, std::int64_t number) = nullptr;
  std::int64_t least = 0;
  std::int64_t most = std::numeric_limits<int>::max();
  bool is_choice = false;

  void write(ByteWriter& out, const Values& column) const override;
  void read(ByteReader& in, const Slots& column, const FieldRules& rules) const override;
};

// Vectors, arrays and optionals.
struct Lists final : Codec {
  const Codec* entries = nullptr;
  std::size_t (*size)(const void* list) = nullptr;
  // Null for an array, whose size is not stored.
  void (*resize)(void* list, std::size_t size) = nullptr;
  const void* (*entry)(const void* list, std::size_t index) = nullptr;
  bool is_optional = false;

  void write(ByteWriter& out, const Values& column) const override;
  void read(ByteReader& in, const Slots& column, const FieldRules& rules) const override;
};

struct Tables final : Codec {
  struct Member {
    FieldRules rules;
    std::ptrdiff_t offset;
    const Codec* codec;
    bool (*are_equal)(const void* one, const void* other);
  };
  std::vector<Member> members;
  const void* defaults = nullptr;

  void write(ByteWriter& out, const Values& column) const override;
  void read(ByteReader& in, const Slots& column, const FieldRules& rules) const override;
};

template <class Value>
const Codec& codec_of();
template <>
const Codec& codec_of<std::string>();
template <>
const Codec& codec_of<Blob>();
template <>
const Codec& codec_of<Job>();

template <class Value>
bool are_equal(const void* one, const void* other) {
  return *static_cast<const Value*>(one) == *static_cast<const Value*>(other);
}

template <class Value>
Numbers numbers_codec() {
  Numbers numbers;
  numbers.get = [](const void* value) { return static_cast<std::int64_t>(*static_cast<const Value*>(value)); };
  numbers.set = [](void* slot, std::int64_t number) { *static_cast<Value*>(slot) = static_cast<Value>(number); };
  numbers.is_choice = std::is_enum_v<Value>;
  if constexpr (!std::is_enum_v<Value>) {
    numbers.least = std::int64_t{std::numeric_limits<Value>::min()};
    numbers.most = std::int64_t{std::numeric_limits<Value>::max()};
  }
  return numbers;
}

template <class List>
Lists lists_codec() {
  using Entry = typename List::value_type;
  Lists lists;
  lists.entries = &codec_of<Entry>();
  if constexpr (requires(List maybe) { maybe.has_value(); }) {
    lists.is_optional = true;
    lists.size = [](const void* maybe) -> std::size_t { return static_cast<const List*>(maybe)->has_value() ? 1 : 0; };
    lists.entry = [](const void* maybe, std::size_t) -> const void* { return &**static_cast<const List*>(maybe); };
    lists.resize = [](void* maybe, std::size_t size) {
      if (size > 0) static_cast<List*>(maybe)->emplace(blank<Entry>());
    };
  } else {
    lists.size = [](const void* list) { return static_cast<const List*>(list)->size(); };
    lists.entry = [](const void* list, std::size_t at) -> const void* {
      return &(*static_cast<const List*>(list))[at];
    };
    if constexpr (requires(List list) { list.resize(0); })
      lists.resize = [](void* list, std::size_t size) { *static_cast<List*>(list) = List(size); };
  }
  return lists;
}

template <class Struct>
Tables tables_codec() {
  static_assert(std::apply([](auto... each) { return ((each.rules.tag > 0) && ...); }, fields_of<Struct>),
                "every field that is stored needs a tag");
  static const auto defaults = blank<Struct>();
  Tables tables;
  tables.defaults = &defaults;
  for_each_field<Struct>([&]<class Value>(Value Struct::* member, const FieldRules& rules) {
    const auto offset = reinterpret_cast<const char*>(&(defaults.*member)) - reinterpret_cast<const char*>(&defaults);
    tables.members.push_back({rules, offset, &codec_of<Value>(), are_equal<Value>});
  });
  return tables;
}

template <class Value>
const Codec& codec_of() {
  static const auto codec = [] {
    if constexpr (std::is_scalar_v<Value>) {
      return numbers_codec<Value>();
    } else if constexpr (HasFields<Value>) {
      return tables_codec<Value>();
    } else {
      return lists_codec<Value>();
    }
  }();
  return codec;
}

std::string write_row(const Codec& codec, const void* row);
void read_row(const Codec& codec, std::string_view bytes, void* row);

}  // namespace codec

template <HasFields Struct>
std::string encode(const Struct& row) {
  return codec::write_row(codec::codec_of<Struct>(), &row);
}

// Checks each job in it, but nothing else. Throws InputError.
template <HasFields Struct>
Struct decode(std::string_view bytes) {
  auto row = blank<Struct>();
  codec::read_row(codec::codec_of<Struct>(), bytes, &row);
  return row;
}

}  // namespace lowline
