// Each method of the search by itself, since on small inputs the first would leave nothing to the others.
#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "packings.hpp"
#include "search/free_room.hpp"
#include "search/greedy.hpp"
#include "search/neighbourhoods.hpp"
#include "search/relaxation.hpp"
#include "search/sweep.hpp"
#include "support/instances.hpp"

namespace ifvs::search {
namespace {

class SearchMethods : public testing::Test {
 protected:
  template <class Check>
  void for_small_blocks(std::uint64_t count, const Check& check) {
    for (std::uint64_t seed = 0; seed < count && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      for (const Block& block : blocks_of(random_packing(seed, 11, 6))) check(block, heaviest_by_brute_force(block));
    }
  }

  [[nodiscard]] Prices estimate(const Block& block, int rounds) const {
    return {block, estimate_relaxation(block, {}, rounds, deadline).price};
  }

  Options options{.time_limit = 1000};
  SearchMonitor monitor{options};
  Deadline deadline{monitor};
};

TEST_F(SearchMethods, AWideSweepIsExactUnderAnyPrices) {
  for_small_blocks(200, [&](const Block& block, Sum best) {
    for (const int rounds : {0, 300}) {
      const SweepResult result = sweep(block, estimate(block, rounds), best - 1, 4096, deadline);
      const Choice taken = result.taken.value_or(Choice(block.items()));
      EXPECT_TRUE(result.is_exact && fits(block, taken) && block.weight_of(taken) == best);
    }
  });
}

TEST_F(SearchMethods, ANarrowSweepThatMissesTheOptimumSaysSo) {
  int missed = 0;
  for_small_blocks(200, [&](const Block& block, Sum best) {
    const SweepResult result = sweep(block, estimate(block, 5), 0, 2, deadline);
    const Choice taken = result.taken.value_or(Choice(block.items()));
    missed += int{block.weight_of(taken) < best};
    EXPECT_TRUE(fits(block, taken) && (block.weight_of(taken) == best || !result.is_exact));
  });
  EXPECT_GT(missed, 5);
}

TEST_F(SearchMethods, FixingByPricesKeepsAnOptimum) {
  for_small_blocks(200, [&](const Block& block, Sum best) {
    const Prices prices = estimate(block, 300);
    const Blocks core = split_into_blocks(block, prices.fates_to_beat(best - 1)).value_or(Blocks{});
    ASSERT_FALSE(core.taken.empty());
    Sum weight = block.weight_of(core.taken);
    for (const Block& part : core.blocks) weight += heaviest_by_brute_force(part) * part.weight_unit;
    EXPECT_TRUE(prices.bound() >= best && weight == best);
  });
}

TEST_F(SearchMethods, TheEstimateNearsTheLinearProgram) {
  for (const Block& block : blocks_of(random_packing(1, 600, 100))) {
    const Sum exact = Prices(block, solve_relaxation(block, deadline).value_or(Relaxation{}).price).bound();
    const Sum estimated = estimate(block, 3000).bound();
    EXPECT_TRUE(exact <= estimated && estimated <= exact + exact / 500 + 1);
  }
}

TEST_F(SearchMethods, ImprovingInPartsGainsOnGreedy) {
  const Block block = std::ranges::max(blocks_of(random_packing(2, 2000, 400)), {}, &Packing::items);
  const Choice greedy = take_greedily(block, order_by_density(block));
  const Choice improved = improve_in_parts(block, greedy, 0, 1, deadline);
  EXPECT_TRUE(fits(block, greedy) && fits(block, improved) && block.weight_of(improved) > block.weight_of(greedy));
}

TEST(FreeRoom, AgreesWithAPlainList) {
  for (const Index points : {1U, 32U, 33U, 1024U, 1500U, 40'000U}) {
    test::Random random(points);
    std::vector<Demand> room(points);
    for (Demand& each : room) each = random.between(200, 400);
    FreeRoom free(room);
    for (int i = 0; i < 2000; ++i) {
      const auto from = static_cast<Index>(random.below(points));
      const Use use{from, from + 1 + static_cast<Index>(random.below(points - from) >> random.below(12)),
                    random.between(1, 9)};
      const std::span<Demand> part = std::span(room).subspan(use.from, use.to - use.from);
      const bool has_room = std::ranges::min(part) >= use.demand;
      ASSERT_EQ(free.fits({&use, 1}), has_room);
      if (!has_room) continue;
      free.take({&use, 1});
      for (Demand& each : part) each -= use.demand;
    }
  }
}

}  // namespace
}  // namespace ifvs::search
