#pragma once

#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Carries structs between the page's module and the workers' module as bytes. Both come from one build, so plain
// structs travel as they lie in memory; any other lists its members in a `fields` function. Never store these bytes.
namespace lowline::wire {

template <class T>
concept Plain = std::is_trivially_copyable_v<T>;

class Writer {
 public:
  template <class... Values>
  void operator()(const Values&... values) {
    (put(values), ...);
  }
  std::string bytes;

 private:
  template <class T>
  void put(const T& value) {
    if constexpr (Plain<T>) {
      bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (requires(T list) { list.resize(0); }) {
      put(value.size());
      if constexpr (Plain<typename T::value_type>) {
        bytes.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof(typename T::value_type));
      } else {
        for (const auto& entry : value) put(entry);
      }
    } else {
      // One `fields` serves both directions; writing changes nothing.
      fields(*this, const_cast<T&>(value));
    }
  }
};

class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  template <class... Values>
  void operator()(Values&... values) {
    (get(values), ...);
  }

 private:
  void copy(void* target, std::size_t size) {
    if (size > rest_.size()) throw std::logic_error("a message ends too early");
    if (size > 0) std::memcpy(target, rest_.data(), size);
    rest_.remove_prefix(size);
  }

  template <class T>
  void get(T& value) {
    if constexpr (Plain<T>) {
      copy(&value, sizeof value);
    } else if constexpr (requires { value.resize(0); }) {
      std::size_t size = 0;
      get(size);
      value.resize(size);
      if constexpr (Plain<typename T::value_type>) {
        copy(value.data(), size * sizeof(typename T::value_type));
      } else {
        for (auto& entry : value) get(entry);
      }
    } else {
      fields(*this, value);
    }
  }

  std::string_view rest_;
};

template <class T>
std::string pack(const T& value) {
  Writer writer;
  writer(value);
  return std::move(writer.bytes);
}

template <class T>
T unpack(std::string_view bytes) {
  T value;
  Reader{bytes}(value);
  return value;
}

}  // namespace lowline::wire
