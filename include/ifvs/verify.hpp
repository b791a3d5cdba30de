// Checks an answer from the input and its prices alone, with no code in common with the solvers.
//
// Let price(i) be the sum of the prices inside interval i. For any prices that are not negative,
//
//     removed weight of any feasible answer  >=  sum of min(weight(i), price(i))  -  sum of cap * price over the points
//
// and an answer meets that bound, and so is optimal, exactly when every priced point holds its cap of kept intervals,
// no kept interval weighs less than its price, and no removed interval weighs more. A pinned interval counts price(i)
// whole, whatever its weight, and so only has to be kept.
//
// For a cover the sides are swapped. Every priced point holds just the kept intervals that it needs, no kept interval
// weighs more than its price, and no removed interval weighs less. O(n log n) time.
//
// With demands or links, price(i) counts demand(i) times, and linked intervals count as one. The bound still holds, but
// an optimal answer may lie above it. So there an answer need only be feasible, and the verdict gives the gap.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <string>

namespace ifvs {

enum class Fault : std::uint8_t {
  none,
  unknown_interval,     // a removal or a price names an index past the input
  removed_twice,        //
  removed_pin,          // it is pinned, but removed
  wrong_weight,         // removed_weight is `found`, but the removed intervals weigh `expected`
  overloaded,           // `found` kept intervals lie over this one's start, more than the cap `expected`
  bad_price,            // a price is negative, or the prices add up to more than 128 bits hold
  price_on_slack,       // this one's start has a price, but only `found` kept intervals of the cap `expected`
  kept_below_price,     // it is kept, but its weight `found` is less than its price `expected`
  removed_above_price,  // it is removed, but its weight `found` is more than its price `expected`
  unknown_period,       // a price names a line that is not there, or an end that its period lacks

  // Of a cover.
  uncovered,            // only `found` kept intervals lie over a point that needs `expected`
  price_on_surplus,     // a point has a price, but `found` kept intervals where it needs `expected`
  kept_above_price,     // it is kept, but its weight `found` is more than its price `expected`
  removed_below_price,  // it is removed, but its weight `found` is less than its price `expected`

  // After a search.
  split_link,        // it is removed, but one that is linked to it is kept
  prices_too_large,  // their bound cannot be worked out in 128 bits
};

// The first fault found, and where. It converts to true when there is none: the answer is feasible, and without
// demands or links also optimal. With demands, overlaps are sums of them.
struct Verdict {
  Fault fault = Fault::none;
  std::optional<std::size_t> interval = std::nullopt;
  Sum found = 0;
  Sum expected = 0;
  std::int64_t peak_overlap = 0;                   // of the whole input; set when there is no fault
  std::optional<Coordinate> point = std::nullopt;  // in the interval's group, if the fault is not at its start

  // If there is no fault: the bound that the prices prove, and how far the answer is above it.
  Sum lower_bound = 0;
  Sum gap = 0;

  explicit operator bool() const { return fault == Fault::none; }
};

// Reads `removed`, `removed_weight` and the prices of the solution, and the limits and `ends` of the options.
// Throws InvalidInput for the same inputs as solve().
[[nodiscard]] Verdict verify(const Intervals& intervals, const Solution& solution, const Options& options = {});

// How describe() writes an interval and a weight, so that a caller can speak of rows and of its own units.
struct Wording {
  std::function<std::string(std::size_t)> interval = [](std::size_t i) { return "interval " + std::to_string(i); };
  std::function<std::string(Sum)> weight = [](Sum amount) { return to_string(amount); };
  std::function<std::string(Coordinate)> point = [](Coordinate at) { return std::to_string(at); };
  std::function<std::string(Sum)> load = [](Sum demand) { return to_string(demand); };
};

// One sentence on what is wrong and where.
[[nodiscard]] std::string describe(const Verdict& verdict, const Wording& wording = {});

// Lanes are no part of the proof, so verify() passes over them. This says what is wrong with them, if anything: just
// the kept intervals have one, none is above the largest cap, and no two that overlap share one.
[[nodiscard]] std::optional<std::string> find_fault_in_lanes(const Intervals& intervals, const Solution& solution,
                                                             const Options& options = {}, const Wording& wording = {});

}  // namespace ifvs
