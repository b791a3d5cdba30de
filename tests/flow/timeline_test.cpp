// The bucket sort against std::sort, on starts that are spread, bunched and tied, at every width of key.
#include "network/timeline.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <ifvs/error.hpp>
#include <numeric>
#include <tuple>
#include <vector>

#include "support/instances.hpp"

namespace ifvs::test {
namespace {

constexpr std::size_t many = 70'000;  // more than one slice, and enough to overfill a bucket

void expect_sorted_like_the_standard_library(const std::vector<Interval>& rows, Ends ends) {
  const auto is_empty = [&](Index i) { return ends == Ends::half_open && rows[i].start == rows[i].end; };
  std::vector<Index> order(rows.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::erase_if(order, is_empty);
  std::ranges::sort(order, {}, [&](Index i) { return std::tuple(rows[i].group, rows[i].start, i); });

  const Options options{.ends = ends, .threads = 2};
  Buffer<Weight> weights;
  const Timeline timeline = make_timeline(rows, options, validate(rows, options), Limits(options), &weights);
  ASSERT_EQ(timeline.reach.size(), order.size());
  EXPECT_TRUE(std::ranges::all_of(timeline.empty_intervals(), is_empty));
  for (std::size_t p = 0; p < order.size(); ++p) {
    const Interval& row = rows[order[p]];
    const auto starts_before_its_end = [&](Index i) {
      const auto start = std::tie(rows[i].group, rows[i].start);
      return ends == Ends::closed ? start <= std::tie(row.group, row.end) : start < std::tie(row.group, row.end);
    };
    ASSERT_EQ(timeline.order[p], order[p]);
    ASSERT_EQ(timeline.reach[p], std::ranges::partition_point(order, starts_before_its_end) - order.begin());
    ASSERT_EQ(weights[p], row.weight);
  }
}

TEST(Timeline, SortsSpreadStartsAtEveryWidthOfKey) {
  Random random(1);
  for (const int bits : {3, 29, 30, 45, 61, 62}) {
    const Coordinate span = (Coordinate{1} << bits) - 1;
    const auto rows = random_intervals(random, {.count = many, .span = span, .longest = span / 999 + 2, .groups = 2});
    expect_sorted_like_the_standard_library(rows, bits % 2 == 0 ? Ends::closed : Ends::half_open);
  }
}

TEST(Timeline, SortsStartsThatAreBunchedAtEveryScale) {
  Random random(2);
  for (const std::size_t count : {std::size_t{3000}, many}) {
    auto rows = random_intervals(random, {.count = count, .span = Coordinate{1} << 62, .groups = 1});
    for (Interval& row : rows) {
      row.start >>= random.between(0, 62);
      row.end = row.start + random.between(0, 9);
      row.group = random.one_in(50) ? 4'000'000'000 : 0;
    }
    expect_sorted_like_the_standard_library(rows, Ends::half_open);
  }
}

TEST(Timeline, IntervalsMayOutlastEveryStartOrEndExactlyOnTheLast) {
  Random random(4);
  for (const Ends ends : {Ends::closed, Ends::half_open}) {
    auto rows = random_intervals(random, {.count = 3000, .span = 500, .groups = 1});
    const Coordinate last_start = std::ranges::max(rows, {}, &Interval::start).start;
    for (Interval& row : rows) row.end = last_start + (random.one_in(10) ? 0 : 1);
    expect_sorted_like_the_standard_library(rows, ends);
  }
}

TEST(Timeline, ALargeSortCanBeCancelled) {
  Random random(3);
  const auto rows = random_intervals(random, {.count = many, .span = 1'000'000, .longest = 10});
  const Options options{.progress = [](double /*done*/) { return false; }};
  EXPECT_THROW((void)make_timeline(rows, options, validate(rows, options), Limits(options)), Cancelled);
}

}  // namespace
}  // namespace ifvs::test
