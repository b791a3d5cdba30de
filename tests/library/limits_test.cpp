// Caps that vary, covers and seeds, against the definition: on every subset, and as a flow in LEMON.
#include "support/limits.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <ifvs/ifvs.hpp>
#include <limits>
#include <map>

#include "library/lemon_reference.hpp"
#include "support/brute_force.hpp"

namespace ifvs::test {
namespace {

using testing::ElementsAre;

Solution answer(const Instance& instance) {
  return instance.options.is_cover() ? cover(instance.intervals, instance.options)
                                     : solve(instance.intervals, instance.options);
}

// The feasible removals that cost least: for a cover, those that remove most.
Optima best_of(const Instance& instance, const std::vector<Subset>& removals) {
  if (!instance.options.is_cover()) return lightest(instance.intervals, removals);
  Optima best;
  for (const Subset removed : removals)
    best.removed_weight = std::max(best.removed_weight, weight_of(instance.intervals, removed));
  std::ranges::copy_if(removals, std::back_inserter(best.removals),
                       [&](Subset removed) { return weight_of(instance.intervals, removed) == best.removed_weight; });
  return best;
}

template <class Check>
void for_each_solvable(std::uint64_t seeds, const Check& check) {
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = small_instance_with_limits(seed);
    if (lacks_a_limit(instance)) continue;
    if (const std::vector<Subset> removals = removals_within_limits(instance); !removals.empty())
      check(instance, removals);
  }
}

TEST(Limits, AnswersEqualBruteForceAndAreProven) {
  std::size_t point_prices = 0;
  for_each_solvable(40'000, [&](const Instance& instance, const std::vector<Subset>& removals) {
    const Solution solution = answer(instance);
    const Subset removed = subset_of(solution.removed);
    EXPECT_THAT(best_of(instance, removals).removals, testing::Contains(removed));
    EXPECT_EQ(solution.removed_weight, weight_of(instance.intervals, removed));
    EXPECT_EQ(solution.kept_weight,
              weight_of(instance.intervals, removed ^ ((Subset{1} << instance.intervals.size()) - 1)));
    EXPECT_EQ(describe(verify(instance.intervals, solution, instance.options)), "feasible and optimal");
    point_prices += solution.point_prices.size();
    for (std::size_t i = 0; i < instance.intervals.size(); ++i) {
      const bool is_a_cost = contains(removed, i) != instance.options.is_cover();
      EXPECT_FALSE(is_a_cost && std::ranges::binary_search(removals, removed ^ Subset{1} << i)) << i << " is needless";
      for (std::size_t j = 0; j < i; ++j) {
        EXPECT_FALSE(solution.lane[i] != no_lane && solution.lane[i] == solution.lane[j] &&
                     overlap(instance.intervals[i], instance.intervals[j], instance.options.ends));
      }
    }
  });
  EXPECT_GT(point_prices, 500);
}

TEST(Limits, AreRefusedJustWhereOneIsMissingOrThePinsExceedIt) {
  std::map<std::string, int> refusals;
  for (std::uint64_t seed = 0; seed < 6000 && !HasFailure(); ++seed) {
    const Instance instance = small_instance_with_limits(seed);
    try {
      std::ignore = answer(instance);
      EXPECT_FALSE(lacks_a_limit(instance) || removals_within_limits(instance).empty()) << seed;
    } catch (const NoLimit& error) {
      ++refusals["no limit"];
      const Interval& interval = instance.intervals[error.interval()];
      EXPECT_TRUE(holds(interval.start, interval.end, error.point(), instance.options.ends)) << seed;
      EXPECT_EQ(limit_by_definition(instance.options, interval.group, error.point()), std::nullopt) << seed;
    } catch (const PinsExceedCap& error) {
      ++refusals[error.point() ? "pins inside" : "pins at a start"];
      const Interval& pin = instance.intervals[error.interval()];
      const Coordinate point = error.point().value_or(pin.start);
      EXPECT_EQ(limit_by_definition(instance.options, pin.group, point), error.cap()) << seed;
      EXPECT_GT(std::ssize(error.pins()), error.cap()) << seed;
      for (const std::size_t i : error.pins())
        EXPECT_TRUE(holds(instance.intervals[i].start, instance.intervals[i].end, point, instance.options.ends))
            << seed;
    }
  }
  EXPECT_EQ(refusals.size(), 3);
}

TEST(Limits, TheCheckerAcceptsNoOtherWeightAndNothingInfeasible) {
  for_each_solvable(1500, [](const Instance& instance, const std::vector<Subset>& removals) {
    const Optima best = best_of(instance, removals);
    Solution forged = answer(instance);
    for (Subset removed = 0; removed < Subset{1} << instance.intervals.size(); ++removed) {
      forged.removed.clear();
      for (std::size_t i = 0; i < instance.intervals.size(); ++i) {
        if (contains(removed, i)) forged.removed.push_back(i);
      }
      forged.removed_weight = weight_of(instance.intervals, removed);
      const Verdict verdict = verify(instance.intervals, forged, instance.options);
      ASSERT_EQ(static_cast<bool>(verdict), std::ranges::binary_search(best.removals, removed)) << removed;
      ASSERT_EQ(describe(verdict).starts_with("not feasible"), !std::ranges::binary_search(removals, removed))
          << removed;
    }
  });
}

TEST(Limits, ExplainMarginAndEnumerateFollowThem) {
  for_each_solvable(3000, [](const Instance& instance, const std::vector<Subset>& removals) {
    const Optima best = best_of(instance, removals);
    std::vector<Subset> listed;
    ifvs::Optima optima(instance.intervals, instance.options);
    while (const auto removed = optima.next()) listed.push_back(subset_of(*removed));
    EXPECT_EQ(listed.front(), subset_of(answer(instance).removed));
    EXPECT_THAT(listed, testing::UnorderedElementsAreArray(best.removals));
    EXPECT_EQ(optima.removed_weight(), best.removed_weight);

    Subset always = ~Subset{0};
    Subset ever = 0;
    for (const Subset removed : best.removals) std::tie(always, ever) = std::pair(always & removed, ever | removed);
    const Explanation explanation = explain(instance.intervals, instance.options);
    EXPECT_EQ(subset_of(explanation.always), always);
    EXPECT_EQ(subset_of(explanation.sometimes), ever ^ always);

    for (std::size_t i = 0; i < instance.intervals.size(); ++i) {
      const Margin found = margin(instance.intervals, i, instance.options);
      std::vector<Subset> opposite = removals;
      std::erase_if(opposite, [&](Subset removed) { return contains(removed, i) == found.removed; });
      ASSERT_EQ(found.extra_weight.has_value(), !opposite.empty());
      if (opposite.empty()) continue;
      const Optima second = best_of(instance, opposite);
      EXPECT_EQ(found.extra_weight, std::max(second.removed_weight, best.removed_weight) -
                                        std::min(second.removed_weight, best.removed_weight));
      EXPECT_THAT(second.removals,
                  testing::Contains(((listed.front() ^ Subset{1} << i) | subset_of(found.newly_removed)) &
                                    ~subset_of(found.newly_kept)));
    }
  });
}

TEST(Limits, TheCurveShiftsEveryCap) {
  for_each_solvable(4000, [](const Instance& instance, const std::vector<Subset>& /*removals*/) {
    if (instance.options.caps.empty()) return;
    const Curve found = curve(instance.intervals, instance.options);
    for (const auto& [least_cap, removed_weight] : found.points) {
      Instance shifted = instance;
      shifted.options.max_overlap += least_cap - found.least_cap;
      for (Limit& line : shifted.options.caps) line.count += least_cap - found.least_cap;
      EXPECT_EQ(removed_weight, lightest(instance.intervals, removals_within_limits(shifted)).removed_weight);
    }
    EXPECT_EQ(found.points.back().removed_weight, 0);
  });
}

TEST(Limits, SegmentsHaveTheOverlapAndTheLimitOfEachPoint) {
  for_each_solvable(2000, [](const Instance& instance, const std::vector<Subset>& /*removals*/) {
    const Ends ends = instance.options.ends;
    std::int64_t covered = 0;
    for_each_segment(instance.intervals, instance.options, [&](const Segment& segment) {
      std::vector<std::int64_t> overlaps;
      for (Coordinate point = segment.start; holds(segment.start, segment.end, point, ends); ++point) {
        overlaps.push_back(std::popcount(intervals_over(instance, segment.group, point)));
        covered += overlaps.back();
        EXPECT_EQ(segment.limit, limit_by_definition(instance.options, segment.group, point));
      }
      ASSERT_FALSE(overlaps.empty());
      EXPECT_EQ(segment.least_overlap, std::ranges::min(overlaps));
      EXPECT_EQ(segment.peak_overlap, std::ranges::max(overlaps));
      const std::int64_t last_below = segment.limit.value_or(0) - std::int64_t{instance.options.is_cover()};
      EXPECT_EQ(segment.least_overlap > last_below, segment.peak_overlap > last_below);
    });
    for (const Interval& interval : instance.intervals)
      covered -= interval.end - interval.start + Coordinate{ends == Ends::closed};
    EXPECT_EQ(covered, 0);
  });
}

TEST(Limits, LargerInputsEqualLemonOnAnyNumberOfThreads) {
  for (std::uint64_t seed = 0; seed < 48; ++seed) {
    Instance instance = large_instance_with_limits(seed);
    const Solution solution = answer(instance);
    EXPECT_EQ(solution.removed_weight, lemon_removed_weight_within_limits(instance)) << seed;
    EXPECT_TRUE(verify(instance.intervals, solution, instance.options)) << seed;
    instance.options.threads = 3;
    EXPECT_TRUE(answer(instance) == solution) << seed;
  }
}

TEST(Limits, HoldAtTheEndsOfTheCoordinates) {
  constexpr Coordinate least = std::numeric_limits<Coordinate>::min();
  constexpr Coordinate most = std::numeric_limits<Coordinate>::max();
  const std::vector<Interval> intervals{{least, most, 5}, {least, 0, 1}, {1, most, 2}, {least, most, 9, 7}};
  for (const Options& options :
       {Options{.caps = {{.count = 1, .start = most, .end = most}}}, Options{.min_overlap = 1}}) {
    const Solution solution = answer({intervals, options});
    EXPECT_THAT(solution.removed, ElementsAre(options.is_cover() ? 0 : 2));
    EXPECT_TRUE(verify(intervals, solution, options));
  }
}

TEST(Limits, BadOnesAreRefused) {
  const std::vector<Interval> intervals{{0, 5}};
  for (const Options& options :
       {Options{.caps = {{.count = -1}}}, Options{.caps = {{.count = 1, .start = 3, .end = 2}}},
        Options{.min_overlap = 1}, Options{.method = Method::saha_pal, .caps = {{.count = 1}}},
        Options{.method = Method::saha_pal, .seed = 1}}) {
    EXPECT_THROW(std::ignore = solve(intervals, options), InvalidInput);
  }
  for (const Options& options :
       {Options{}, Options{.min_overlap = -1}, Options{.caps = {{.count = 1}}, .min_overlap = 1}}) {
    EXPECT_THROW(std::ignore = cover(intervals, options), InvalidInput);
  }
  EXPECT_THROW(std::ignore = curve(intervals, {.min_overlap = 1}), InvalidInput);
}

// Five copies of one interval, of which two can stay, among others that keep each method busy.
TEST(Seed, GivesIdenticalIntervalsTheSameChance) {
  constexpr int seeds = 2000;
  for (const Weight other : {3, 1}) {
    std::vector<Interval> intervals(5, {10, 20, 3});
    intervals.insert(intervals.end(),
                     {{0, 10, other}, {20, 30, other}, {25, 40, other}, {26, 27, other}, {0, 3, other}});
    for (Options options : {Options{.max_overlap = 2}, Options{.max_overlap = 3}, Options{.min_overlap = 2}}) {
      std::vector<int> kept(5);
      for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        options.seed = seed;
        const Solution solution = answer({intervals, options});
        for (std::size_t i = 0; i < kept.size(); ++i) kept[i] += int{solution.lane[i] != no_lane};
      }
      EXPECT_GT(std::ranges::min(kept), seeds / 10);
      EXPECT_LT(std::ranges::max(kept) - std::ranges::min(kept), 130);  // six standard deviations of one count
    }
  }
}

}  // namespace
}  // namespace ifvs::test
