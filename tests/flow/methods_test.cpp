// Each method by itself, on blocks that the solver would give to another too. The reference is the certificate, checked
// clique by clique from its definition in block.hpp.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "flow/block_solver.hpp"
#include "support/instances.hpp"

namespace ifvs::test {
namespace {

enum class Weighting : std::uint8_t { spread, tied, by_length, nearly_equal, over_many_scales };

Weight draw_weight(Random& random, Weighting weighting, Arc arc) {
  switch (weighting) {
    case Weighting::spread:
      return random.between(1, 1'000'000);
    case Weighting::tied:
      return random.between(0, 3);
    case Weighting::by_length:
      return Weight{1000} * (arc.to - arc.from) + random.between(0, 999);
    case Weighting::nearly_equal:
      return 1'000'000 + random.between(0, 9);
    case Weighting::over_many_scales:
      return Weight{1} << random.between(0, 40);
  }
  return 0;
}

template <class W>
struct RandomBlock {
  std::vector<Arc> arcs;
  std::vector<W> weight;
  Buffer<bool> kept;
  std::vector<W> price;
  std::vector<Index> room;
  Index overload = 0;
  Block<W> block;

  RandomBlock(Random& random, Index cap, std::int64_t most_cliques, bool rooms_vary = false) {
    const auto cliques = static_cast<Index>(random.between(1, most_cliques));
    const std::size_t longest = 1 + random.below(cliques);
    const auto weighting = static_cast<Weighting>(random.below(5));
    const std::size_t surplus = random.one_in(2) ? 3 : 3 * cap + 1;
    std::vector<Index> load(cliques);
    for (Index from = 0; from < cliques; ++from) {
      const std::size_t wanted = cap + 1 + random.below(surplus);
      do {
        const Index to = std::min(cliques, from + 1 + static_cast<Index>(random.below(longest)));
        arcs.push_back({from, to});
        weight.push_back(draw_weight(random, weighting, arcs.back()));
        for (Index clique = from; clique < to; ++clique) ++load[clique];
      } while (load[from] < wanted);
    }
    for (Index clique = 0; clique < cliques; ++clique) {
      room.push_back(rooms_vary && !random.one_in(3) ? static_cast<Index>(random.below(load[clique])) : cap);
      overload = std::max(overload, load[clique] - room.back());
    }
    price.resize(cliques);
    block = {.arcs = arcs, .weight = weight, .room = room, .kept = kept.reset(arcs.size()), .price = price};
  }
};

template <class W>
std::string_view flaw(const Block<W>& block) {
  std::vector<Index> load(block.cliques());
  for (Index arc = 0; arc < block.size(); ++arc) {
    Sum price = 0;
    for (Index clique = block.arcs[arc].from; clique < block.arcs[arc].to; ++clique) {
      load[clique] += static_cast<Index>(block.kept[arc]);
      price += block.price[clique];
    }
    if (block.kept[arc] ? price > block.weight[arc] : price < block.weight[arc]) return "an arc is on the wrong side";
  }
  for (Index clique = 0; clique < block.cliques(); ++clique) {
    if (load[clique] > block.room[clique]) return "a clique is overfull";
    if (block.price[clique] < 0) return "a price is negative";
    if (block.price[clique] > 0 && load[clique] < block.room[clique]) return "a priced clique is not full";
  }
  return "";
}

// One solver takes every block, as in a real run, so that stale scratch space would show.
template <class W>
class Methods : public testing::Test {
 protected:
  template <class Solve>
  void expect_proofs(std::uint64_t seeds, Index least_cap, Index most_cap, std::int64_t most_cliques, Solve solve) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      Random random(seed);
      const RandomBlock<W> made(random, static_cast<Index>(random.between(least_cap, most_cap)), most_cliques,
                                rooms_vary && seed % 2 == 1);
      solve(made);
      ASSERT_EQ(flaw(made.block), "") << "seed " << seed;
    }
  }

  bool rooms_vary = false;  // in every other block
  Progress progress{nullptr, 1};
  Meter meter{progress};
};

using Widths = testing::Types<Weight, Sum>;
TYPED_TEST_SUITE(Methods, Widths, );

TYPED_TEST(Methods, OneCliqueProvesItsAnswer) {
  OneClique<TypeParam> method;
  this->expect_proofs(300, 0, 300, 1, [&](const auto& made) {
    Block<TypeParam> crowded = made.block;
    const Index room = crowded.room.front() / 200;
    crowded.room = {&room, 1};
    method.solve(crowded);
    EXPECT_EQ(flaw(crowded), "");
    method.solve(made.block);
  });
}

TYPED_TEST(Methods, LongestPathProvesItsAnswer) {
  LongestPath<TypeParam> method;
  this->expect_proofs(300, 0, 1, 100, [&](const auto& made) { method.solve(made.block); });
}

TYPED_TEST(Methods, TwoPassProvesItsAnswer) {
  TwoPass<TypeParam> method;
  this->expect_proofs(2000, 2, 2, 150, [&](const auto& made) { method.solve(made.block, this->meter); });
}

TYPED_TEST(Methods, ShortestPathsProveTheirAnswer) {
  ShortestPaths<TypeParam> method;
  this->rooms_vary = true;
  this->expect_proofs(300, 1, 30, 60, [&](const auto& made) { method.solve(made.block, made.overload, this->meter); });
}

TYPED_TEST(Methods, SamplingProvesItsAnswerAtAnyCap) {
  Sampling<TypeParam> method;
  this->rooms_vary = true;
  const auto solve = [&](const auto& made) { method.solve(made.block, this->meter); };
  this->expect_proofs(300, 1, 40, 40, solve);
  this->expect_proofs(60, 64, 600, 150, solve);
}

TYPED_TEST(Methods, AnEstimateIsRepairedToAProofAndUsuallyServes) {
  FromEstimate<TypeParam> method;
  int served = 0;
  this->rooms_vary = true;
  this->expect_proofs(200, 1, 200, 100, [&](const auto& made) {
    const bool solved = method.solve(made.block, this->meter);
    if (!solved) Sampling<TypeParam>().solve(made.block, this->meter);
    served += int{solved};
  });
  EXPECT_GT(served, 100);
}

TYPED_TEST(Methods, ALevelledBlockHasTheAnswerOfTheGivenOne) {
  LevelledBlock<TypeParam> levelled;
  ShortestPaths<TypeParam> method;
  this->rooms_vary = true;
  this->expect_proofs(400, 0, 4, 60, [&](const auto& made) {
    const Block<TypeParam> regular = levelled.level(made.block);
    EXPECT_TRUE(regular.is_regular());
    Buffer<Index> load;
    method.solve(regular, worst_overload(regular, load), this->meter);
    levelled.write_back(made.block);
  });
}

// Short arcs, and in every third block a few that cross several windows.
TYPED_TEST(Methods, WindowsAreJoinedIntoOneProofOnAnyNumberOfThreads) {
  Windows<TypeParam> method;
  for (std::uint64_t seed = 0; seed < 15; ++seed) {
    Random random(seed);
    constexpr Index cliques = 12'000;
    const auto longest = static_cast<Index>(seed % 2 == 0 ? 6 : 30);
    std::vector<Arc> arcs;
    std::vector<TypeParam> weight;
    for (Index arc = 0; arc < 3 * cliques; ++arc) {
      const std::size_t length = 1 + random.below(seed % 3 == 0 && arc % 2000 == 0 ? cliques / 2 : longest);
      arcs.push_back({arc / 3, std::min(cliques, arc / 3 + static_cast<Index>(length))});
      weight.push_back(draw_weight(random, static_cast<Weighting>(seed % 5), arcs.back()));
    }
    std::vector<Index> room(cliques + 1);
    count_load(arcs, room);
    room.pop_back();
    for (Index clique = 0; clique < cliques; ++clique)
      room[clique] = std::min(room[clique] - 1, longest * (2 + clique / 500 % 2) / 3);

    std::vector<std::vector<TypeParam>> prices(2, std::vector<TypeParam>(cliques));
    std::array kept{Buffer<bool>(arcs.size()), Buffer<bool>(arcs.size())};
    for (const std::size_t run : {0U, 1U}) {
      const Block<TypeParam> block{arcs, weight, room, kept[run].span(), prices[run]};
      method.solve(block, {.count = 2 + 2 * static_cast<Index>(seed % 2), .typical_length = longest}, 1 + 2 * run,
                   this->meter);
      ASSERT_EQ(flaw(block), "") << "seed " << seed;
    }
    EXPECT_TRUE(prices[0] == prices[1] && std::ranges::equal(kept[0].span(), kept[1].span())) << "seed " << seed;
  }
}

TYPED_TEST(Methods, SamplingReportsRisingProgressAndCanBeCancelled) {
  Random random(3);
  const RandomBlock<TypeParam> made(random, 2000, 3000);
  std::vector<double> told;
  Progress watched(
      [&](double done) {
        told.push_back(done);
        return done < 0.2;
      },
      1);
  Meter watching(watched);
  watching.next_task(1);
  EXPECT_THROW(Sampling<TypeParam>().solve(made.block, watching), Cancelled);
  EXPECT_GT(told.size(), 1);
  EXPECT_TRUE(std::ranges::is_sorted(told));
}

// A repair needs more headroom than the other methods. It takes 128 bits for it, or else leaves the block to them.
TYPED_TEST(Methods, LargeCapsDoNotOverflowUpToTheWeightLimit) {
  BlockSolver<TypeParam> solver;
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    Random random(seed);
    RandomBlock<TypeParam> made(random, 130, 30);
    const TypeParam share = weight_limit<TypeParam> >> (1 + seed % 12);
    for (TypeParam& weight : made.weight) weight = share / made.block.size() / 1000 * (weight % 1000);
    made.weight.front() = share;
    solver.solve(made.block, this->meter);
    ASSERT_EQ(flaw(made.block), "") << "seed " << seed;
  }
}

}  // namespace
}  // namespace ifvs::test
