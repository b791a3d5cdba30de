#include "flow/greedy.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ifvs {

void Greedy::start_sweep(Index cliques, std::span<bool> kept) {
  ending_at_.assign(cliques + 1, {});
  below_.reset(kept.size());
  nearest_removed_head_.assign(cliques, no_index);
  heads_.reset(cliques);  // heads that the sweep has passed stay in it, but are never the largest
  std::ranges::fill(kept, true);
}

inline void Greedy::push(Index arc, Index head) {
  Stack& stack = ending_at_[head];
  below_[arc] = stack.top;
  stack = {.top = arc, .size = stack.size + 1};
  heads_.insert(head);
}

inline Index Greedy::pop(Index head) {
  Stack& stack = ending_at_[head];
  const Index arc = stack.top;
  stack = {.top = below_[arc], .size = stack.size - 1};
  heads_.erase_if(stack.size == 0, head);
  return arc;
}

void Greedy::keep_most(std::span<const Arc> arcs, std::span<const Index> room, std::span<bool> kept) {
  start_sweep(static_cast<Index>(room.size()), kept);
  Index overlap = 0;
  Index arc = 0;
  for (Index clique = 0; clique < room.size(); ++clique) {
    overlap -= ending_at_[clique].size;
    for (; arc < arcs.size() && arcs[arc].from == clique; ++arc, ++overlap) push(arc, arcs[arc].to);
    for (; overlap > room[clique]; --overlap) {
      nearest_removed_head_[clique] = heads_.largest();
      kept[pop(nearest_removed_head_[clique])] = false;
    }
  }
}

// The same choices in half the time. With one cap for all cliques each arc is settled as it comes, in a single loop,
// and one that would be the first to go never enters the stacks.
void Greedy::keep_most(std::span<const Arc> arcs, Index cliques, Index cap, std::span<bool> kept) {
  start_sweep(cliques, kept);
  Index overlap = 0;
  Index last_head = 0;
  for (Index arc = 0; arc < arcs.size(); ++arc) {
    const auto [from, to] = arcs[arc];
    overlap -= std::exchange(ending_at_[from].size, 0);
    Index& nearest = nearest_removed_head_[from];
    if (overlap < cap) {
      push(arc, to);
      ++overlap;
      last_head = std::max(last_head, to);
    } else if (to >= last_head) {
      kept[arc] = false;
      nearest = std::min(nearest, to);
    } else {
      push(arc, to);
      kept[pop(last_head)] = false;
      nearest = std::min(nearest, last_head);
      last_head = heads_.largest(last_head);
    }
  }
}

template <class W>
void Greedy::solve(const Block<W>& block) {
  block.is_regular() ? keep_most(block.arcs, block.cliques(), block.room.front(), block.kept)
                     : keep_most(block.arcs, block.room, block.kept);

  Index last_priced = block.cliques();
  for (Index clique = block.cliques(); clique-- > 0;) {
    const bool priced = nearest_removed_head_[clique] <= last_priced;
    block.price[clique] = block.weight.front() * priced;
    last_priced = choose(priced, clique, last_priced);
  }
}

template <class W>
void Greedy::restore_weightless(const Block<W>& block) {
  const auto is_candidate = [&](Index arc) { return block.weight[arc] == 0 && !block.kept[arc]; };
  const std::span<Index> room = room_.assign(block.cliques() + 1, 0);
  candidates_.clear();
  for (Index arc = 0; arc < block.size(); ++arc) {
    if (is_candidate(arc)) candidates_.push_back(block.arcs[arc]);
    room[block.arcs[arc].from] -= block.kept[arc];
    room[block.arcs[arc].to] += block.kept[arc];
  }
  std::partial_sum(room.begin(), room.end(), room.begin());
  std::ranges::transform(block.room, room, room.begin(), std::plus());

  keep_most(candidates_, room.first(block.cliques()), restored_.reset(candidates_.size()));
  for (Index arc = 0, candidate = 0; arc < block.size(); ++arc) {
    if (is_candidate(arc)) block.kept[arc] = restored_[candidate++];
  }
}

template void Greedy::solve(const Block<Weight>&);
template void Greedy::solve(const Block<Sum>&);
template void Greedy::restore_weightless(const Block<Weight>&);
template void Greedy::restore_weightless(const Block<Sum>&);

}  // namespace ifvs
