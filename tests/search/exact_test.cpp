// The methods that claim an optimum, on inputs made to defeat a tolerance.
#include <gtest/gtest.h>

#include <algorithm>
#include <iterator>
#include <vector>

#include "lp/branch_and_cut.hpp"
#include "packings.hpp"
#include "search/block_search.hpp"
#include "search/halves.hpp"
#include "search/packing_problem.hpp"
#include "search/sweep.hpp"
#include "support/instances.hpp"

namespace ifvs::search {
namespace {

using Proposer = lp::CutProgram::Proposer;

// Horowitz and Sahni's meet in the middle, for one point.
Sum heaviest_over_one_point(const Packing& packing) {
  const auto subsets = [&](Index first, Index end) {
    std::vector<std::pair<Demand, Sum>> all{{0, 0}};
    for (Index item = first; item < end; ++item) {
      for (std::size_t i = all.size(); i-- > 0;)
        all.emplace_back(all[i].first + packing.uses[item].demand, all[i].second + packing.weight[item]);
    }
    return all;
  };
  auto second = subsets(packing.items() / 2, packing.items());
  std::ranges::sort(second);
  for (std::size_t i = 1; i < second.size(); ++i) second[i].second = std::max(second[i].second, second[i - 1].second);
  Sum best = 0;
  for (const auto& [demand, weight] : subsets(0, packing.items() / 2)) {
    const auto past = std::ranges::upper_bound(second, packing.room[0] - demand, {}, &std::pair<Demand, Sum>::first);
    if (past != second.begin()) best = std::max(best, weight + std::prev(past)->second);
  }
  return best;
}

class Exactness : public testing::Test {
 protected:
  template <class Check>
  void for_small_blocks(std::uint64_t count, const Check& check) {
    for (std::uint64_t seed = 0; seed < count && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      for (const Packing& packing :
           {random_packing(seed, 11, 6), near_equal_ratios(seed, 10, static_cast<Index>(1 + seed % 3))}) {
        for (const Block& block : blocks_of(packing)) check(block, heaviest_by_brute_force(block));
      }
    }
  }

  [[nodiscard]] Choice branch_and_cut(const Block& block, Proposer proposer) const {
    PackingProblem problem(block);
    lp::Incumbent best(problem);
    lp::BranchAndCut search(problem, best, proposer);
    while (!best.is_proved()) search.run(20'000, deadline);
    return complement(best.removed());
  }

  [[nodiscard]] Choice all_steps(const Block& block) {
    BlockSearch search(block, monitor);
    while (!search.is_done()) search.step(deadline);
    return search.taken();
  }

  static void expect_optimum(const Block& block, const Choice& taken, Sum best) {
    EXPECT_TRUE(fits(block, taken) && block.weight_of(taken) == best);
  }

  Options options{.time_limit = 1e6};
  SearchMonitor monitor{options};
  Deadline deadline{monitor};
};

TEST_F(Exactness, HalvesAgreeWithBruteForce) {
  for_small_blocks(120, [&](const Block& block, Sum best) {
    expect_optimum(block, solve_in_halves(block, deadline).value(), best);
  });
}

TEST_F(Exactness, BranchAndCutAgreesWithBruteForce) {
  for_small_blocks(60, [&](const Block& block, Sum best) {
    for (const Proposer proposer : {Proposer::highs, Proposer::dual_ascent})
      expect_optimum(block, branch_and_cut(block, proposer), best);
  });
}

TEST_F(Exactness, ASweepKeepsAChoiceThatIsHeavierByOne) {
  for_small_blocks(120, [&](const Block& block, Sum best) {
    const Prices prices(block, estimate_relaxation(block, {}, 300, deadline).price);
    expect_optimum(block, sweep(block, prices, best - 1, 4096, deadline).taken.value(), best);
  });
}

TEST_F(Exactness, EveryRoundedCutHoldsForEveryChoiceThatFits) {
  std::size_t count = 0;
  for_small_blocks(60, [&](const Block& block, Sum /*best*/) {
    test::Random random(block.uses.size());
    std::vector<lp::Cut> cuts = PackingProblem(block).constraints();
    std::vector<double> x(block.items());
    for (int round = 0; round < 6; ++round) {
      for (double& each : x) each = static_cast<double>(random.below(5)) / 4;
      std::vector<lp::Difference> differences;
      for (Index c = 0; c < cuts.size(); ++c)
        differences.insert(differences.end(), {{c}, {c, static_cast<Index>(random.below(cuts.size()))}});
      find_rounding_cuts(std::vector(cuts), differences, x, deadline, cuts);
    }
    count += cuts.size() - block.points();
    Choice taken(block.items());
    for (std::uint32_t subset = 0; subset < 1U << block.items(); ++subset) {
      for (Index item = 0; item < block.items(); ++item) taken[item] = subset >> item & 1;
      const auto holds = [&](const lp::Cut& cut) {
        Sum sum = 0;
        for (const auto& [item, coefficient] : cut.terms) sum += taken[item] == 0 ? coefficient : 0;
        return sum >= cut.at_least;
      };
      ASSERT_TRUE(!fits(block, taken) || std::ranges::all_of(cuts, holds));
    }
  });
  EXPECT_GT(count, 500U);
}

TEST_F(Exactness, AllStepsAgreeWithMeetInTheMiddleOnNearEqualRatios) {
  for (std::uint64_t seed = 0; seed < 60 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    for (const Block& block : blocks_of(near_equal_ratios(seed, static_cast<Index>(20 + seed % 7), 1)))
      expect_optimum(block, all_steps(block), heaviest_over_one_point(block));
  }
}

// Too large for brute force, and wide enough that the first sweeps hand over.
TEST_F(Exactness, AllStepsAndBranchAndCutAgreeWithAnUnboundedSweep) {
  for (const std::uint64_t seed : {1U, 2U, 4U, 7U}) {
    Packing packing = random_packing(seed, 90, 8);
    for (Demand& room : packing.room) room *= 4;
    for (const Block& block : blocks_of(packing)) {
      const Choice taken = all_steps(block);
      const Prices prices(block, estimate_relaxation(block, {}, 3000, deadline).price);
      const SweepResult check = sweep(block, prices, block.weight_of(taken) - 1, 1 << 22, deadline);
      ASSERT_TRUE(check.is_exact);
      expect_optimum(block, taken, block.weight_of(check.taken.value()));
      expect_optimum(block, branch_and_cut(block, Proposer::highs), block.weight_of(taken));
    }
  }
}

}  // namespace
}  // namespace ifvs::search
