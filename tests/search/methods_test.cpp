// Each method of the search by itself, since on small inputs the first would leave nothing to the others.
#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "lp/linear_program.hpp"
#include "search/block_search.hpp"
#include "search/greedy.hpp"
#include "search/neighbourhoods.hpp"
#include "search/programs.hpp"
#include "search/sweep.hpp"
#include "support/instances.hpp"

namespace ifvs::search {
namespace {

// Some items have two uses. Weights and demands may be far finer than any tolerance.
Packing random_packing(std::uint64_t seed, Index items, Index points) {
  test::Random random(seed);
  const Demand size = seed % 5 == 0 ? Demand{1} << 40 : 1;
  const Sum base = seed % 3 == 0 ? Sum{1} << 90 : 0;
  Packing packing;
  for (Index p = 0; p < points; ++p) packing.room.push_back(random.between(10, 30) * size);
  for (Index item = 0; item < items; ++item) {
    for (auto from = static_cast<Index>(random.below(points)); from < points;) {
      const Index to = std::min(points, from + 1 + static_cast<Index>(random.below(5)));
      packing.add_use({from, to, random.between(1, 12) * size + random.between(0, size > 1 ? 1 : 0)});
      from = random.one_in(4) ? to + static_cast<Index>(random.below(3)) : points;
    }
    packing.end_item(base + random.between(0, 20));
  }
  return packing;
}

bool fits(const Packing& packing, const Choice& taken) {
  std::vector<Demand> room = packing.room;
  for (Index item = 0; item < packing.items(); ++item) {
    for (const Use& use : packing.uses_of(item)) {
      for (Index p = use.from; p < use.to; ++p) room[p] -= taken[item] * use.demand;
    }
  }
  return std::ranges::min(room) >= 0;
}

Sum heaviest_by_brute_force(const Packing& packing) {
  Sum best = 0;
  Choice taken(packing.items());
  for (std::uint32_t subset = 0; subset < 1U << packing.items(); ++subset) {
    for (Index item = 0; item < packing.items(); ++item) taken[item] = subset >> item & 1;
    if (packing.weight_of(taken) > best && fits(packing, taken)) best = packing.weight_of(taken);
  }
  return best;
}

std::vector<Block> blocks_of(const Packing& packing) {
  return split_into_blocks(packing, std::vector(packing.items(), Fate::open)).value_or(Blocks{}).blocks;
}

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

TEST_F(SearchMethods, TheIntegerProgramsBoundIsTrueAndIsMetWhereNumbersAreCoarse) {
  ASSERT_TRUE(LinearProgram::is_available());
  for_small_blocks(60, [&](const Block& block, Sum best) {
    Sum bound = block.total_weight();
    solve_integer_program(
        block, {}, deadline, [](const Choice& /*found*/) {}, [&](Sum found) { bound = std::min(bound, found); });
    const bool is_coarse = block.total_weight() < 1000 && std::ranges::max(block.room) < 1000;
    EXPECT_TRUE(is_coarse ? bound == best : bound >= best);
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

// Too large for brute force, and wide enough that the sweeps hand over.
TEST_F(SearchMethods, AllStepsTogetherAgreeWithThePlainIntegerProgram) {
  for (const std::uint64_t seed : {1U, 2U, 4U, 7U}) {
    Packing packing = random_packing(seed, 90, 8);
    for (Demand& room : packing.room) room *= 4;
    for (const Block& block : blocks_of(packing)) {
      Sum best = 0;
      solve_integer_program(
          block, {}, deadline, [](const Choice& /*found*/) {}, [&](Sum found) { best = found; });
      BlockSearch search(block, monitor);
      for (int step = 0; step < 20 && !search.is_proved(); ++step) search.step(deadline);
      EXPECT_TRUE(search.bound() == best && fits(block, search.taken()) && block.weight_of(search.taken()) == best);
    }
  }
}

}  // namespace
}  // namespace ifvs::search
