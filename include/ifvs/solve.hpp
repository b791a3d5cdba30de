// Removes intervals of least total weight so that no point lies in more than k of the rest.
//
// With k = 2 that is a minimum weight feedback vertex set of the interval graph (Saha and Pal, 2005). The answer is
// exact and carries a proof, which verify.hpp checks.
//
// After one sort, the problem is a k-unit flow along the overloaded cliques. Equal weights, and any weights at k <= 2,
// take O(n log n) time; other cases take a few shortest-path passes, or an exact repair of estimated prices.
// Memory is O(n): the graph's edges are never built. docs/method.md has the mathematics.
//
// With demands or links the problem is NP-hard. Parts of it that are still flows are solved as such, and the rest is
// searched until the optimum is proved or the time is up. The answer is always feasible, and says how far from optimal
// it may be. docs/search.md has the methods.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/intervals.hpp>
#include <optional>
#include <vector>

namespace ifvs {

enum class Method : std::uint8_t {
  automatic,  // the fastest known method for each part of the input
  saha_pal,   // the published algorithms, in saha_pal.hpp: for k = 2, on one thread
};

// A cap or a floor, for one group or all and for a period or all time. The period has the intervals' kind of ends, and
// may lack either. Only whole numbers are points, so with closed ends nothing lies between [0,4] and [5,9].
struct Limit {
  std::int64_t count = 0;
  std::optional<Group> group = std::nullopt;
  std::optional<Coordinate> start = std::nullopt;
  std::optional<Coordinate> end = std::nullopt;
};

inline constexpr double default_time_limit = 30;

struct Options {
  std::int64_t max_overlap = 2;  // the cap k, 0 or more
  Ends ends = Ends::closed;
  int threads = 1;  // 0 uses every core; the solution is the same for any number
  Method method = Method::automatic;

  // Told now and then what fraction of the work is done, by one thread at a time. Returning false stops the call,
  // which throws Cancelled.
  std::function<bool(double)> progress = nullptr;

  // Where several lines apply, those with both a group and a period win over the others, and of the winners the least
  // holds. Where none applies, max_overlap does; or with `only_caps`, an interval there is refused with NoLimit.
  std::vector<Limit> caps{};
  bool only_caps = false;

  // Either makes the question that of cover(), also for verify(), the analyses and the reports. The floors follow the
  // rules of the caps, but the greatest holds. Where none applies, min_overlap does, or else NoLimit is thrown.
  std::optional<std::int64_t> min_overlap = std::nullopt;
  std::vector<Limit> floors{};

  // Breaks ties at random, so that each of several identical intervals is as likely to be kept; the same way for the
  // same seed.
  std::optional<std::uint64_t> seed = std::nullopt;

  // For a search, in seconds. One that is cut short by it may give another answer each time.
  std::optional<double> time_limit = std::nullopt;

  // Told now and then, during a search, the weight of the best answer so far and the lower bound on it.
  std::function<void(Sum best, Sum lower_bound)> on_bounds = nullptr;

  [[nodiscard]] bool is_cover() const { return min_overlap || !floors.empty(); }
};

// A price on the point where an interval starts, in that interval's group.
struct Price {
  std::size_t interval = 0;
  Sum amount = 0;

  bool operator==(const Price&) const = default;
};

// Names a point by what lies there.
enum class Anchor : std::uint8_t {
  start,         // of the interval
  after_end,     // the first point after the interval
  period_start,  // of the line
  after_period,  // the first point after the line's period
};

// A price on any point, in the group of `interval`. `line` is an index into the options' caps or floors.
struct PointPrice {
  std::size_t interval = 0;
  Anchor anchor = Anchor::start;
  std::size_t line = 0;
  Sum amount = 0;

  bool operator==(const PointPrice&) const = default;
};

using Lane = std::uint32_t;
inline constexpr Lane no_lane = 0;

struct Solution {
  // Indices into the input, ascending. None could be put back, even at weight zero; in a cover, no more could go.
  std::vector<std::size_t> removed;
  Sum removed_weight = 0;
  Sum kept_weight = 0;

  // For each interval, a lane from 1 to the largest cap; intervals in one lane never overlap. Removed intervals have
  // no_lane, as do the empty intervals that are kept at k = 0, and all intervals if they have demands.
  std::vector<Lane> lane;

  // The proof of optimality: positive prices, by group and then position. See verify.hpp.
  std::vector<Price> prices;

  // The most intervals over one point, or the most demand, before any is removed.
  std::int64_t peak_overlap = 0;

  // The rest of the proof, in the same order: prices where no interval starts. One cap for all points needs none.
  std::vector<PointPrice> point_prices{};

  // No feasible answer removes less weight than the bound, or for a cover keeps less. Only a search can fall short.
  bool optimal = true;
  Sum lower_bound = 0;

  // After a search, a price is `amount / price_scale` for each unit of demand. The scale is a power of ten.
  Sum price_scale = 1;

  bool operator==(const Solution&) const = default;
};

// Throws InvalidInput for an end before its start, a negative weight or a negative cap, and PinsExceedCap if the
// pinned intervals cannot all be kept.
[[nodiscard]] Solution solve(const Intervals& intervals, const Options& options = {});

// Keeps intervals of least total weight so that each point stays in at least its floor of them, or in all that it has.
// The options must have `min_overlap` or `floors`. The intervals that go are the heaviest set under the cap
// `overlap - floor`, so this is the same flow, with the same kind of proof.
[[nodiscard]] Solution cover(const Intervals& intervals, const Options& options);

}  // namespace ifvs
