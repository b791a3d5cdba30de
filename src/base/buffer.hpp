// Scratch arrays. A first touch of fresh memory costs more than most of our loops, so these are not initialised, are
// reused from block to block, and ask for huge pages.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <memory>
#include <span>
#include <type_traits>
#include <vector>

namespace ifvs {

struct Allocation {
  void* first;   // usable byte
  void* memory;  // to be given back with std::free
};

[[nodiscard]] Allocation allocate_bytes(std::size_t bytes);

void prefer_huge_pages(void* first, std::size_t bytes);

template <class T>
void reserve_huge(std::vector<T>& values, std::size_t count) {
  values.reserve(count);
  prefer_huge_pages(values.data(), count * sizeof(T));
}

template <class T>
requires std::is_trivially_copyable_v<T>
class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(std::size_t size) { reset(size); }

  // Makes room for `size` values, all unspecified.
  std::span<T> reset(std::size_t size) {
    if (size > capacity_) {
      const std::size_t capacity = std::max(size, capacity_ + capacity_ / 2);
      *this = {};  // first, so that the old and the new array are never both held
      const auto [first, memory] = allocate_bytes(capacity * sizeof(T));
      values_ = {static_cast<T*>(first), Free{memory}};
      capacity_ = capacity;
    }
    size_ = size;
    return span();
  }

  std::span<T> assign(std::size_t size, T value) {
    std::ranges::fill(reset(size), value);
    return span();
  }

  // Keeps the first `size` values.
  void truncate(std::size_t size) { size_ = std::min(size, size_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] T* data() { return values_.get(); }
  [[nodiscard]] const T* data() const { return values_.get(); }
  [[nodiscard]] std::span<T> span() { return {data(), size_}; }
  [[nodiscard]] std::span<const T> span() const { return {data(), size_}; }
  [[nodiscard]] T& operator[](std::size_t i) { return span()[i]; }
  [[nodiscard]] const T& operator[](std::size_t i) const { return span()[i]; }

 private:
  struct Free {
    void* memory;
    void operator()(T* /*values*/) const { std::free(memory); }
  };

  std::unique_ptr<T, Free> values_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

// Where `wanted` stands among the values, ascending. It writes every index and advances past only the real ones, since
// a branch on that would be a coin toss.
template <class T>
[[nodiscard]] std::vector<std::size_t> indices_of(T wanted, std::span<const T> values) {
  const auto count = static_cast<std::size_t>(std::ranges::count(values, wanted));
  std::vector<std::size_t> found;
  reserve_huge(found, count);
  found.resize(count);
  for (std::size_t index = 0, i = 0; i < count; ++index) {
    found[i] = index;
    i += static_cast<std::size_t>(values[index] == wanted);
  }
  return found;
}

}  // namespace ifvs
