// Streaming and Dask solve an input piece by piece, and must choose the same rows among tied optima as one call would.
#include <gtest/gtest.h>

#include <ifvs/solve.hpp>
#include <limits>
#include <vector>

#include "support/instances.hpp"

namespace ifvs::test {
namespace {

TEST(Locality, OtherRowsDoNotChangeTheAnswerForAGroup) {
  Random random(1);
  for (const std::int64_t cap : {1, 2, 5, 40, 200}) {
    for (const Weights weights : {Weights::equal, Weights::tied, Weights::spread}) {
      std::vector<Interval> rows =
          random_intervals(random, {.count = 3000, .span = 3000, .longest = 4 * cap, .weights = weights});
      for (Interval& row : rows) row.group = 1;
      const Solution alone = solve(rows, {.max_overlap = cap});

      // These come first in the same stretch, and force 128-bit weights and sort keys.
      constexpr auto most = std::numeric_limits<std::int64_t>::max();
      const std::size_t count = rows.size();
      for (int i = 0; i < 300; ++i) rows.push_back({.start = i - most, .end = most - i, .weight = most - i});
      Solution together = solve(rows, {.max_overlap = cap});
      together.lane.resize(count);
      std::erase_if(together.prices, [&](const Price& price) { return price.interval >= count; });
      EXPECT_TRUE(together.lane == alone.lane) << "cap " << cap;
      EXPECT_TRUE(together.prices == alone.prices) << "cap " << cap;
    }
  }
}

}  // namespace
}  // namespace ifvs::test
