// solve() and cover() with demands and links, against the definition tried on every subset.
#include <gtest/gtest.h>

#include <algorithm>
#include <ifvs/ifvs.hpp>
#include <limits>
#include <optional>
#include <vector>

#include "support/brute_force.hpp"
#include "support/instances.hpp"
#include "support/limits.hpp"

namespace ifvs::test {
namespace {

struct SizedInstance : Instance {
  std::vector<Demand> demand;  // either may be empty
  std::vector<Link> link;

  [[nodiscard]] Intervals view() const {
    Intervals all(intervals);
    if (!demand.empty()) all.demand = Column(demand.data());
    if (!link.empty()) all.together = Column(link.data());
    return all;
  }

  [[nodiscard]] Solution answer() const { return options.is_cover() ? cover(view(), options) : solve(view(), options); }

  [[nodiscard]] Sum cost(Subset removed) const {
    return weight_of(intervals, options.is_cover() ? removed ^ ((Subset{1} << intervals.size()) - 1) : removed);
  }

  [[nodiscard]] Demand load(Subset subset) const {
    Demand sum = 0;
    for (std::size_t i = 0; i < intervals.size(); ++i) sum += contains(subset, i) ? view().demand_of(i) : 0;
    return sum;
  }

  [[nodiscard]] Subset linked_to(std::size_t i) const {
    Subset all = Subset{1} << i;
    for (std::size_t j = 0; j < link.size(); ++j) all |= Subset{link[i] != no_link && link[j] == link[i]} << j;
    return all;
  }

  [[nodiscard]] std::vector<Subset> feasible_removals() const {
    std::vector<Subset> removals;
    for (Subset removed = 0; removed < Subset{1} << intervals.size(); ++removed) {
      bool is_allowed = true;
      for (std::size_t i = 0; i < intervals.size(); ++i)
        is_allowed = is_allowed && (!contains(removed, i) || (!intervals[i].pinned && (linked_to(i) & ~removed) == 0));
      if (is_allowed) removals.push_back(removed);
    }
    for (Group group = 0; group < 2; ++group) {
      for (Coordinate point = 0; point <= 21; ++point) {
        const Subset over = intervals_over(*this, group, point);
        const Demand limit = limit_by_definition(options, group, point).value_or(0);
        std::erase_if(removals, [&](Subset removed) {
          return options.is_cover() ? load(over & ~removed) < std::min(limit, load(over))
                                    : load(over & ~removed) > limit;
        });
      }
    }
    return removals;
  }
};

// Demands of 0, equal ones, some above any cap and some of 15 digits; links within and across groups.
SizedInstance small_sized_instance(std::uint64_t seed) {
  SizedInstance instance{small_instance_with_limits(seed), {}, {}};
  Random random(~seed);
  const std::size_t kind = random.below(5);
  const Demand scale = std::array<Demand, 5>{1, 3, 5, 40'000, 100'000'000'000'000}[kind];
  for (std::size_t i = 0; kind > 0 && i < instance.intervals.size(); ++i)
    instance.demand.push_back(kind == 1 ? 2 : random.between(0, 3 * scale));
  for (std::size_t i = 0; (kind == 0 || seed % 3 == 0) && i < instance.intervals.size(); ++i)
    instance.link.push_back(static_cast<Link>(random.below(4) * 1'000'000'000));
  Options& options = instance.options;
  options.max_overlap *= scale;
  if (options.min_overlap) *options.min_overlap *= scale;
  for (Limit& line : options.is_cover() ? options.floors : options.caps) line.count *= scale;
  return instance;
}

void expect_minimal_with_lanes(const SizedInstance& instance, const Solution& solution,
                               const std::vector<Subset>& feasible) {
  const Subset removed = subset_of(solution.removed);
  ASSERT_TRUE(std::ranges::binary_search(feasible, removed));
  for (std::size_t i = 0; i < instance.intervals.size(); ++i) {
    if (contains(removed, i) != instance.options.is_cover()) {
      ASSERT_FALSE(std::ranges::binary_search(feasible, removed ^ instance.linked_to(i)));
    }
    for (std::size_t j = 0; j < i && instance.demand.empty(); ++j) {
      if (contains(removed, i) || !overlap(instance.intervals[i], instance.intervals[j], instance.options.ends))
        continue;
      ASSERT_NE(solution.lane[i], solution.lane[j]);
    }
  }
}

TEST(Search, AgreesWithEverySubset) {
  int proved_by_prices = 0;
  for (std::uint64_t seed = 0; seed < 6000; ++seed) {
    const SizedInstance instance = small_sized_instance(seed);
    SCOPED_TRACE(seed);
    if (lacks_a_limit(instance)) continue;
    const std::vector<Subset> feasible = instance.feasible_removals();
    if (feasible.empty()) {
      ASSERT_THROW(std::ignore = instance.answer(), PinsExceedCap);
      continue;
    }
    const Sum least = instance.cost(std::ranges::min(feasible, {}, [&](Subset each) { return instance.cost(each); }));
    const Solution solution = instance.answer();
    ASSERT_TRUE(solution.optimal && solution.lower_bound == least &&
                instance.cost(subset_of(solution.removed)) == least);
    ASSERT_NO_FATAL_FAILURE(expect_minimal_with_lanes(instance, solution, feasible));
    const Verdict verdict = verify(instance.view(), solution, instance.options);
    ASSERT_TRUE(verdict && verdict.gap >= 0 && verdict.lower_bound + verdict.gap == least) << describe(verdict);
    ASSERT_EQ(verdict.peak_overlap, solution.peak_overlap);
    proved_by_prices += int{verdict.gap == 0};
  }
  EXPECT_GT(proved_by_prices, 4000);
}

TEST(Search, TheCheckerAcceptsJustTheFeasibleAndNoPricesProveTooMuch) {
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    const SizedInstance instance = small_sized_instance(seed);
    const std::size_t count = instance.intervals.size();
    if (count == 0 || lacks_a_limit(instance)) continue;
    const std::vector<Subset> feasible = instance.feasible_removals();
    Random random(seed);
    Solution claim;
    claim.price_scale = 10;
    for (std::size_t i = 0; i < count; ++i) {
      if (random.one_in(2)) claim.removed.push_back(i);
      claim.point_prices.push_back({i, static_cast<Anchor>(random.below(2)), 0, random.between(0, 8)});
    }
    claim.removed_weight = weight_of(instance.intervals, subset_of(claim.removed));
    const Verdict verdict = verify(instance.view(), claim, instance.options);
    ASSERT_EQ(static_cast<bool>(verdict), std::ranges::binary_search(feasible, subset_of(claim.removed))) << seed;
    for (const Subset other : feasible) ASSERT_TRUE(verdict.lower_bound <= instance.cost(other)) << seed;
  }
}

SizedInstance hard_instance(std::size_t count) {
  Random random(5);
  SizedInstance instance;
  instance.intervals =
      random_intervals(random, {.count = count, .span = static_cast<Coordinate>(count), .longest = 300});
  for (Interval& interval : instance.intervals) interval.group = 0;
  for (std::size_t i = 0; i < count; ++i) instance.demand.push_back(random.between(1, 100));
  instance.options.max_overlap = 3000;
  return instance;
}

TEST(Search, AnyTimeLimitGivesAFeasibleAnswerAndABound) {
  SizedInstance instance = hard_instance(3000);
  for (const double seconds : {0.0, 0.01, 0.3}) {
    instance.options.time_limit = seconds;
    const Solution solution = instance.answer();
    EXPECT_TRUE(verify(instance.view(), solution, instance.options));
    EXPECT_TRUE(!solution.optimal && solution.lower_bound < solution.removed_weight);
  }
}

TEST(Search, TellsOfItsBoundsAndCanBeCancelled) {
  SizedInstance instance = hard_instance(3000);
  std::vector<std::pair<Sum, Sum>> told;
  instance.options.on_bounds = [&](Sum best, Sum bound) { told.emplace_back(best, bound); };
  instance.options.progress = [&](double /*done*/) { return told.empty() || told.back().second == 0; };
  EXPECT_THROW(std::ignore = instance.answer(), Cancelled);
  ASSERT_GE(told.size(), 2U);
  EXPECT_TRUE(told.back().second < told.back().first && told.back().first <= told.front().first);
}

// Groups of 150 rows over few points, which the first sweeps do not prove.
TEST(Threads, DoNotChangeTheAnswerForDemands) {
  Random random(1);
  SizedInstance instance;
  instance.intervals = random_intervals(random, {.count = 600, .span = 20, .longest = 10, .groups = 4});
  for (std::size_t i = 0; i < instance.intervals.size(); ++i) instance.demand.push_back(random.between(1, 100));
  instance.options = {.max_overlap = 1000, .progress = [](double /*done*/) { return true; }, .time_limit = 1000};
  const Solution alone = instance.answer();
  instance.options.threads = 4;
  EXPECT_TRUE(alone.optimal && instance.answer() == alone);
}

TEST(Search, EqualDemandsAreAFlowWhichNeedsNoTime) {
  SizedInstance instance = hard_instance(3000);
  std::ranges::fill(instance.demand, 70);
  instance.options.time_limit = 0;
  const Solution solution = instance.answer();
  EXPECT_TRUE(solution.optimal &&
              solution.removed_weight == solve(instance.intervals, {.max_overlap = 42}).removed_weight);
  EXPECT_TRUE(verify(instance.view(), solution, instance.options).gap == 0);
}

TEST(Search, WhatCannotTakeDemandsSaysSo) {
  SizedInstance instance = hard_instance(5);
  EXPECT_THROW(std::ignore = curve(instance.view()), InvalidInput);
  EXPECT_THROW(std::ignore = explain(instance.view()), InvalidInput);
  EXPECT_THROW(std::ignore = solve(instance.view(), {.method = Method::saha_pal}), InvalidInput);
  for (const Demand bad : {Demand{-1}, std::numeric_limits<Demand>::max()}) {
    instance.demand[2] = bad;
    EXPECT_THROW(std::ignore = instance.answer(), InvalidInput);
  }
}

}  // namespace
}  // namespace ifvs::test
