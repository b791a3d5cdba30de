#include "flow/choose_method.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace ifvs::test {
namespace {

// Each has arcs of its own.
struct RowOfCliques {
  Index cliques = 10;
  Index arcs_a_clique = 5;
  Index room = 3;
  Index first_room = room;
  Sum weight = 1;
  Sum step = 1;  // from one arc's weight to the next
  MayCut may_cut = MayCut::yes;
};

FlowMethod method_for(const RowOfCliques& shape) {
  std::vector<Arc> arcs;
  std::vector<Sum> weight;
  for (Index arc = 0; arc < shape.cliques * shape.arcs_a_clique; ++arc) {
    arcs.push_back({arc / shape.arcs_a_clique, arc / shape.arcs_a_clique + 1});
    weight.push_back(shape.weight + shape.step * arc);
  }
  std::vector<Index> room(shape.cliques, shape.room);
  room.front() = shape.first_room;
  Buffer<Index> scratch;
  return choose_method(Block<Sum>{arcs, weight, room, {}, {}}, shape.may_cut, scratch).method;
}

TEST(ChooseMethod, EqualWeightsNeedNoFlow) { EXPECT_EQ(method_for({.step = 0}), FlowMethod::greedy); }

TEST(ChooseMethod, OneCliqueNeedsNoFlow) { EXPECT_EQ(method_for({.cliques = 1}), FlowMethod::one_clique); }

TEST(ChooseMethod, OneOrTwoLanesAreNeverCut) {
  EXPECT_EQ(method_for({.cliques = 10'000, .room = 1}), FlowMethod::longest_path);
  EXPECT_EQ(method_for({.cliques = 10'000, .room = 2}), FlowMethod::two_pass);
}

TEST(ChooseMethod, ALongBlockIsCutButAWindowIsNot) {
  EXPECT_EQ(method_for({.cliques = 10'000}), FlowMethod::windows);
  EXPECT_EQ(method_for({.cliques = 10'000, .may_cut = MayCut::no}), FlowMethod::shortest_paths);
}

TEST(ChooseMethod, PricesAreEstimatedOnlyFarFromTwoLanesAndFromThePeak) {
  EXPECT_EQ(method_for({.arcs_a_clique = 200, .room = 100}), FlowMethod::estimate);
  EXPECT_EQ(method_for({.arcs_a_clique = 200, .room = 5}), FlowMethod::shortest_paths);
  EXPECT_EQ(method_for({.arcs_a_clique = 200, .room = 195}), FlowMethod::shortest_paths);
}

TEST(ChooseMethod, SmallRoomsThatDifferAreLevelledIfThatTakesFewerPasses) {
  EXPECT_EQ(method_for({.arcs_a_clique = 200, .room = 2, .first_room = 1}), FlowMethod::levelling);
  EXPECT_EQ(method_for({.arcs_a_clique = 11, .room = 10, .first_room = 9}), FlowMethod::shortest_paths);
}

TEST(ChooseMethod, WeightsThatCouldOverflowARepairGoByShortestPaths) {
  EXPECT_EQ(method_for({.cliques = 2, .arcs_a_clique = 200, .room = 100, .weight = Sum{1} << 119}),
            FlowMethod::shortest_paths);
}

}  // namespace
}  // namespace ifvs::test
