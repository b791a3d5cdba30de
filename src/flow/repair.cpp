#include "flow/repair.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/choose.hpp"

namespace ifvs {
namespace {

// Idle arcs are not listed, so their exits have numbers of their own.
constexpr Index to_next_node = no_index - 1;
constexpr Index to_previous_node = no_index - 2;

}  // namespace

template <class P>
bool Repair<P>::run(const Pseudoflow<P>& flow, std::span<const Index> room, P tolerance, Meter& meter,
                    Index most_rounds) {
  potential_ = flow.potential;
  tolerance_ = tolerance;
  longest_walk_ = 64;
  max_price_ = 0;
  for (Index arc = 0; arc < flow.size(); ++arc) {
    flow.kept[arc] = flow.kept[arc] != (flow.reduced_cost(arc) < -tolerance);
    max_price_ = std::max(max_price_, flow.weight[arc] + tolerance + 1);
  }
  network_.build(
      flow.arcs, potential_.size(), [&](Index arc) { return flow.weight[arc]; },
      [&](Index arc) { return flow.kept[arc]; });
  std::int64_t left = find_excesses(flow, room);
  for (; left > 0 && most_rounds > 0; --most_rounds) {
    search<downstream>(meter);
    left -= route<upstream>(meter);
    if (left == 0) break;
    search<upstream>(meter);
    left -= route<downstream>(meter);
  }
  for (Index arc = 0; arc < flow.size(); ++arc) flow.kept[arc] = network_.is_kept(arc);
  meter.count(flow.size());
  return left == 0;
}

// A clique's error is by how much its kept arcs and idle flow exceed its room, and a node's excess is the fall in the
// error across it. So an unpriced clique takes whatever idle flow comes closest to the error before it.
template <class P>
std::int64_t Repair<P>::find_excesses(const Pseudoflow<P>& flow, std::span<const Index> room) {
  const std::span<std::int32_t> excess = excess_.assign(potential_.size(), 0);
  const std::span<std::int32_t> idle_flow = idle_flow_.reset(room.size());
  for (Index arc = 0; arc < flow.size(); ++arc) {  // the change in load, until the sweep overwrites it
    excess[flow.arcs[arc].from] += flow.kept[arc];
    excess[flow.arcs[arc].to] -= flow.kept[arc];
  }
  std::int64_t total = 0;
  std::int32_t load = 0;
  std::int32_t error = 0;
  for (std::size_t clique = 0; clique < room.size(); ++clique) {
    load += excess[clique];
    const std::int32_t overload = load - static_cast<std::int32_t>(room[clique]);
    idle_flow[clique] = potential_[clique + 1] > potential_[clique] ? 0 : std::max(0, error - overload);
    excess[clique] = error - overload - idle_flow[clique];
    error -= excess[clique];
    total += std::max(0, excess[clique]);
  }
  excess.back() = error;
  return total + std::max(0, error);
}

// Nodes at the current distance wait in a plain queue. That spares the heap most of its work, and ranks the nodes of a
// plateau breadth first, which is what lets route() find short paths across it.
template <class P>
template <int Direction>
void Repair<P>::search(Meter& meter) {
  constexpr P unreached = -weight_limit<P>;
  const auto nodes = static_cast<Index>(potential_.size());
  const std::span<const P> potential = potential_;
  const auto exits = network_.exits.span();
  const std::span<const bool> open = network_.open.span();
  const std::span<P> label = label_.reset(nodes);
  const std::span<Index> rank = rank_.assign(nodes, no_index);
  const std::span<Index> queue = queue_.reset(nodes);

  Index queued = 0;
  Index targets = 0;
  for (Index node = 0; node < nodes; ++node) {
    const bool source = Direction * excess_[node] > 0;
    label[node] = choose(source, Direction * potential[node], unreached);
    queue[queued] = node;
    queued += static_cast<Index>(source);
    targets += static_cast<Index>(Direction * excess_[node] < 0);
  }

  // From good prices most targets are near, and the search for the last few would cover the whole network. They come
  // nearer with each round.
  if (tolerance_ == 0) targets = targets / 2 + targets / 8 + 1;
  P distance = 0;
  const auto offer = [&](Index node, P offered) {
    if (offered <= label[node]) return;
    label[node] = offered;
    const P key = Direction * potential[node] - offered;
    if (key > distance) return heap_.lower(node, key);
    queue[queued++] = node;
  };
  heap_.reset(nodes);
  for (Index settled = 0; targets > 0; ++settled) {
    while (settled == queued) {
      queue[queued] = heap_.pop();
      queued += static_cast<Index>(rank[queue[queued]] == no_index);  // it may have gone through the queue since
    }
    const Index node = queue[settled];
    const P here = label[node];
    distance = Direction * potential[node] - here;
    rank[node] = settled;
    targets -= static_cast<Index>(Direction * excess_[node] < 0);

    const P base = here - tolerance_;
    const Index end = network_.first_exit[node + 1];
    for (Index exit = network_.first_exit[node]; exit < end; ++exit) {
      const bool usable = open[exit] == (Direction == downstream);
      offer(exits[exit].head, choose(usable, base + Direction * exits[exit].gain, unreached));
    }
    if (node + 1 < nodes && (Direction == downstream || idle_flow_[node] > 0)) offer(node + 1, here);
    if (node > 0 && (Direction == upstream || idle_flow_[node - 1] > 0)) offer(node - 1, here);
    meter.count(1 + end - network_.first_exit[node]);
  }
  move_potentials<Direction>(distance);
  meter.count(nodes);
}

// A price that no arc would pay says the same as any higher one. Capping it there is what bounds the potentials.
template <class P>
template <int Direction>
void Repair<P>::move_potentials(P farthest) {
  const auto moved = [&](std::size_t node) {
    return Direction * std::max(label_[node], Direction * potential_[node] - farthest);
  };
  P before = moved(0);
  for (std::size_t node = 1; node < potential_.size(); ++node) {
    const P after = moved(node);
    potential_[node] = potential_[node - 1] + std::min(after - before, max_price_);
    before = after;
  }
}

// Walks back from the search's targets towards its sources, and returns how many units arrive. Once the nearby sources
// are used up a walk wanders far, which costs more than another search while there are many; so walks are cut short, at
// a length that doubles with each round. The first is not, and always arrives, so every round gains.
template <class P>
template <int Direction>
std::int64_t Repair<P>::route(Meter& meter) {
  const auto nodes = static_cast<std::int64_t>(potential_.size());
  std::ranges::copy(network_.first_exit.span(), next_exit_.reset(network_.first_exit.size()).begin());
  std::int64_t routed = 0;
  for (Index origin = 0; origin < potential_.size(); ++origin) {
    while (Direction * excess_[origin] > 0 && rank_[origin] != no_index) {
      const bool arrived = walk<Direction>(origin, routed == 0 ? 2 * nodes : longest_walk_, meter);
      for (const Visit& visit : path_) rank_[visit.node] = visit.rank;
      if (!arrived) break;
      push_along_path<Direction>();
      ++routed;
    }
  }
  longest_walk_ = std::min(2 * longest_walk_, 2 * nodes);
  return routed;
}

// A node that the walk backs out of is not tried again in this round, though it may only have been hemmed in by the
// path.
template <class P>
template <int Direction>
bool Repair<P>::walk(Index origin, std::int64_t most_steps, Meter& meter) {
  const auto enter = [&](Index node) { path_.push_back({.node = node, .rank = std::exchange(rank_[node], no_index)}); };
  path_.clear();
  for (enter(origin); !path_.empty() && most_steps-- > 0; meter.count(1)) {
    const Index node = path_.back().node;
    if (Direction * excess_[node] < 0) return true;
    switch (path_.back().exit = best_exit<Direction>(node)) {
      case no_index:
        path_.pop_back();
        break;
      case to_next_node:
        enter(node + 1);
        break;
      case to_previous_node:
        enter(node - 1);
        break;
      default:
        enter(network_.exits[path_.back().exit].head);
    }
  }
  return false;
}

// The free exit to the node that the search settled first, which is the likeliest to be near a source. Where weights
// tie, taking just any free exit needs ten times the rounds. A node with very many exits offers a few at a time.
template <class P>
template <int Direction>
Index Repair<P>::best_exit(Index node) {
  constexpr Index batch = 16;
  const P here = potential_[node];
  Index best = no_index;
  Index best_rank = no_index;
  const auto consider = [&](Index exit, Index head, bool free) {
    const Index rank = choose(free, rank_[head], no_index);
    best = choose(rank < best_rank, exit, best);
    best_rank = std::min(best_rank, rank);
  };

  for (Index& first = next_exit_[node]; first < network_.first_exit[node + 1];) {
    const Index end = first + std::min(batch, network_.first_exit[node + 1] - first);
    for (Index exit = first; exit < end; ++exit) {
      const auto [gain, head, twin] = network_.exits[exit];
      const bool cheap = Direction * (potential_[head] - here - gain) <= tolerance_;
      consider(exit, head, both(cheap, network_.open[exit] == (Direction == downstream)));
    }
    if (best != no_index || end == network_.first_exit[node + 1]) break;
    first = end;
  }
  if (node < idle_flow_.size()) {
    consider(to_next_node, node + 1, Direction == downstream ? potential_[node + 1] == here : idle_flow_[node] > 0);
  }
  if (node > 0) {
    consider(to_previous_node, node - 1,
             Direction == upstream ? potential_[node - 1] == here : idle_flow_[node - 1] > 0);
  }
  return best;
}

template <class P>
template <int Direction>
void Repair<P>::push_along_path() {
  excess_[path_.front().node] -= Direction;
  excess_[path_.back().node] += Direction;
  for (const auto& [node, rank, exit] : path_) {
    if (exit == to_next_node) {
      idle_flow_[node] += Direction;
    } else if (exit == to_previous_node) {
      idle_flow_[node - 1] -= Direction;
    } else if (exit != no_index) {
      network_.reverse(exit);
    }
  }
}

template class Repair<Weight>;
template class Repair<Sum>;

}  // namespace ifvs
