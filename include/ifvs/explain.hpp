// Why this interval? Tells the removals that are forced from those that broke a tie, and prices the alternative.
//
// An optimum is any set of least weight whose removal meets the cap and spares the pins. That includes sets which
// remove an interval of weight zero needlessly, though solve() never returns one of those.
//
// Two answers differ by cycles in the residual network of either, so an interval's fate varies among the optima exactly
// when it lies on a cycle that costs nothing, and its margin is the cheapest cycle through it.
//
// For a cover, an optimum keeps the least weight, and a margin is how much more must be kept.
//
// Both functions ignore `method` of the options, and throw as solve() does.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <vector>

namespace ifvs {

// Indices into the input, ascending. Each is in one of the three lists.
struct Explanation {
  std::vector<std::size_t> always;     // removed in every optimum
  std::vector<std::size_t> sometimes;  // in some, but not all
  std::vector<std::size_t> never;      // in none
  Sum removed_weight = 0;              // of each optimum

  bool operator==(const Explanation&) const = default;
};

// One solve, then O(n) time.
[[nodiscard]] Explanation explain(const Intervals& intervals, const Options& options = {});

// A longest stretch throughout which the input overlaps more than the cap. Its ends are of the same kind as the
// input's. A cover has none.
struct Overload {
  Coordinate start = 0;
  Coordinate end = 0;
  std::int64_t peak_overlap = 0;

  bool operator==(const Overload&) const = default;
};

struct Margin {
  bool removed = false;    // the interval's fate in the answer of solve()
  Sum removed_weight = 0;  // of that answer

  // How much more weight the best answer with the opposite fate removes. There is no such answer if the interval is
  // pinned, or if at some point of it the cap leaves no lane beside the pins.
  std::optional<Sum> extra_weight = std::nullopt;

  // The other intervals whose fate changes with it, as few as can be, ascending.
  std::vector<std::size_t> newly_removed;
  std::vector<std::size_t> newly_kept;

  // The overloads that the interval crosses, whole and in order.
  std::vector<Overload> overloads;

  bool operator==(const Margin&) const = default;
};

// What reversing the fate of one interval costs. One solve, then O(n log n) time. Throws InvalidInput for an index past
// the input.
[[nodiscard]] Margin margin(const Intervals& intervals, std::size_t interval, const Options& options = {});

}  // namespace ifvs
