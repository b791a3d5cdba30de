// The input: weighted intervals on one or more independent timelines.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ifvs {

using Coordinate = std::int64_t;
using Weight = std::int64_t;
using Group = std::uint32_t;
using Demand = std::int64_t;

// Intervals with the same link are kept or removed as one.
using Link = std::uint32_t;
inline constexpr Link no_link = 0;

// Holds any sum of weights.
__extension__ using Sum = __int128;

// In decimal, since the standard library cannot print 128 bits.
[[nodiscard]] std::string to_string(Sum value);

enum class Ends : std::uint8_t {
  closed,     // intervals that touch overlap, and [5,5] is a point
  half_open,  // they do not, and [5,5) is empty
};

struct Interval {
  Coordinate start = 0;
  Coordinate end = 0;   // not before the start
  Weight weight = 1;    // not negative
  Group group = 0;      // intervals of different groups never overlap
  bool pinned = false;  // must be kept
};

// One value for each interval, borrowed from an array or from a field of an array of structs.
template <class T>
class Column {
 public:
  Column() = default;

  // The stride is in bytes. A stride of 0 gives every interval the same value.
  explicit Column(const T* first, std::ptrdiff_t stride = sizeof(T))
      : first_(reinterpret_cast<const std::byte*>(first)), stride_(stride) {}

  [[nodiscard]] const void* address(std::size_t i) const { return first_ + static_cast<std::ptrdiff_t>(i) * stride_; }

  [[nodiscard]] T operator[](std::size_t i) const {
    T value;
    std::memcpy(&value, address(i), sizeof value);  // packed records need not be aligned
    return value;
  }

 private:
  const std::byte* first_ = nullptr;
  std::ptrdiff_t stride_ = 0;
};

// A view of intervals, which every function of the library takes. A vector or span of Interval converts to it; data
// held in columns is viewed without a copy:
//
//     ifvs::Intervals view(starts.size(), ifvs::Column(starts.data()), ifvs::Column(ends.data()));
//     view.weight = ifvs::Column(weights.data());
struct Intervals {
  static constexpr Interval defaults{};

  std::size_t size = 0;
  Column<Coordinate> start;
  Column<Coordinate> end;
  Column<Weight> weight{&defaults.weight, 0};
  Column<Group> group{&defaults.group, 0};
  Column<bool> pinned{&defaults.pinned, 0};
  std::optional<Column<Sum>> wide_weight;  // replaces `weight` where 64 bits are too few

  // Either of these makes the problem one for a search: see solve.hpp.
  std::optional<Column<Demand>> demand;  // how much of a cap or a floor it counts for, in place of 1; not negative
  std::optional<Column<Link>> together;

  Intervals() = default;

  Intervals(std::size_t count, Column<Coordinate> starts, Column<Coordinate> ends)
      : size(count), start(starts), end(ends) {}

  Intervals(std::span<const Interval> intervals) : size(intervals.size()) {
    if (intervals.empty()) return;
    start = Column(&intervals.front().start, sizeof(Interval));
    end = Column(&intervals.front().end, sizeof(Interval));
    weight = Column(&intervals.front().weight, sizeof(Interval));
    group = Column(&intervals.front().group, sizeof(Interval));
    pinned = Column(&intervals.front().pinned, sizeof(Interval));
  }

  Intervals(const std::vector<Interval>& intervals) : Intervals(std::span(intervals)) {}

  [[nodiscard]] Sum weight_of(std::size_t i) const { return wide_weight ? (*wide_weight)[i] : weight[i]; }
  [[nodiscard]] Demand demand_of(std::size_t i) const { return demand ? (*demand)[i] : 1; }
  [[nodiscard]] Link link_of(std::size_t i) const { return together ? (*together)[i] : no_link; }
  [[nodiscard]] bool needs_search() const { return demand || together; }
};

inline constexpr std::size_t max_intervals = 2'000'000'000;

// Leaves the solvers room to add a few path lengths in 128 bits. Weights of 64 bits cannot reach it.
inline constexpr Sum max_total_weight = Sum{1} << 125;

// So that the sum of two loads fits in 64 bits.
inline constexpr Demand max_total_demand = (Demand{1} << 62) - 1;

}  // namespace ifvs
