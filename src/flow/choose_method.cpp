#include "flow/choose_method.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "flow/levelled_block.hpp"
#include "flow/repair.hpp"

namespace ifvs {
namespace {

constexpr std::uint64_t least_window = 8000;  // arcs
constexpr std::uint64_t window_in_lengths = 60;

// In cliques: between the plain mean and the mean by weight, as long and heavy arcs carry a choice far.
template <class W>
Index typical_length(const Block<W>& block) {
  double weight = 1;
  double moment = 0;
  std::uint64_t total = 0;
  for (Index arc = 0; arc < block.size(); ++arc) {
    total += block.arcs[arc].to - block.arcs[arc].from;
    weight += static_cast<double>(block.weight[arc]);
    moment += static_cast<double>(block.weight[arc]) * (block.arcs[arc].to - block.arcs[arc].from);
  }
  return static_cast<Index>(std::sqrt(moment / weight * static_cast<double>(total) / block.size())) + 1;
}

// Where weights tie, a choice carries farther, and a seam costs more to repair.
template <class W>
bool weights_often_tie(const Block<W>& block) {
  std::vector<W> some;
  for (Index arc = 0; arc < block.size(); arc += block.size() / 64 + 1) some.push_back(block.weight[arc]);
  std::ranges::sort(some);
  const auto distinct =
      std::unique(some.begin(), some.end(), [](W a, W b) { return b - a <= b / 1000; }) - some.begin();
  return distinct <= 8;
}

// An even number, so that two threads finish together. It is 0 if the block is too short.
template <class W>
WindowPlan plan_windows(const Block<W>& block) {
  if (block.size() < 2 * least_window) return {};
  const Index length = typical_length(block);
  const std::uint64_t arcs_a_length = std::uint64_t{length} * block.size() / block.cliques();
  const std::uint64_t arcs_a_window =
      std::max(least_window, window_in_lengths * arcs_a_length * (weights_often_tie(block) ? 4 : 1));
  return {.count = 2 * static_cast<Index>(block.size() / arcs_a_window / 2), .typical_length = length};
}

// An estimate takes about as long as so many shortest-path passes, whatever the rooms are. A pass is quicker where many
// arcs share few cliques.
template <class W>
Index passes_like_an_estimate(const Block<W>& block) {
  return block.size() / block.cliques() >= 8 ? 30 : 9;
}

}  // namespace

template <class W>
MethodChoice choose_method(const Block<W>& block, MayCut may_cut, Buffer<Index>& scratch) {
  if (std::ranges::adjacent_find(block.weight, std::not_equal_to()) == block.weight.end()) return {FlowMethod::greedy};
  if (block.cliques() == 1) return {FlowMethod::one_clique};
  if (block.room.front() <= 2 && block.is_regular()) return {method_for_lanes(block.room.front())};
  if (!suits_repair<Sum>(std::ranges::max(block.weight), block.cliques()))
    return {FlowMethod::shortest_paths, worst_overload(block, scratch)};
  if (const WindowPlan plan = may_cut == MayCut::yes ? plan_windows(block) : WindowPlan{}; plan.count > 0)
    return {.method = FlowMethod::windows, .windows = plan};

  // A pass takes one unit off the overload, or adds one lane to the first two. The latter needs a regular block.
  const Index overload = worst_overload(block, scratch);
  const Index most_room = std::ranges::max(block.room);
  const Index lanes_to_add = most_room - std::min(most_room, 2U);
  const bool is_regular = block.is_regular();
  const bool can_level = !is_regular && most_room <= LevelledBlock<W>::most_room;
  const Index passes = is_regular || can_level ? std::min(overload, lanes_to_add) : overload;
  if (passes > passes_like_an_estimate(block)) return {FlowMethod::estimate};
  if (can_level && lanes_to_add < overload) return {FlowMethod::levelling};
  return {FlowMethod::shortest_paths, overload};
}

template MethodChoice choose_method(const Block<Weight>&, MayCut, Buffer<Index>&);
template MethodChoice choose_method(const Block<Sum>&, MayCut, Buffer<Index>&);

}  // namespace ifvs
