#include "flow/shortest_paths.hpp"

#include <algorithm>
#include <numeric>

namespace ifvs {
namespace {

// Gains of real paths lie within the weight limit of zero, so none is this low.
template <class W>
constexpr W unreached = -weight_limit<W> - 1;

}  // namespace

template <class W>
void ShortestPaths<W>::solve(const Block<W>& block, Index overload, Meter& meter) {
  const bool adding = block.room.front() >= 2 && block.room.front() < overload + 2ULL && block.is_regular();
  if (adding) {
    two_pass_.solve({block.arcs, block.weight, two_lanes_.assign(block.cliques(), 2), block.kept, block.price}, meter);
  } else {
    std::ranges::fill(block.kept, true);
    std::ranges::fill(block.price, 0);
  }
  change_lanes(block, adding ? block.room.front() - 2 : overload, adding, {}, meter);
}

template <class W>
void ShortestPaths<W>::take_lanes_away(const Block<W>& block, std::span<Sum> costs, Meter& meter) {
  change_lanes(block, static_cast<Index>(costs.size()), false, costs, meter);
}

// From the block's answer for so many lanes fewer, or more.
template <class W>
void ShortestPaths<W>::change_lanes(const Block<W>& block, Index passes, bool adding, std::span<Sum> costs,
                                    Meter& meter) {
  const Index nodes = block.cliques() + 1;
  const std::span<Index> load_change = load_change_.assign(nodes, 0);
  for (Index arc = 0; arc < block.size(); ++arc) {
    load_change[block.arcs[arc].from] += static_cast<Index>(block.kept[arc]);
    load_change[block.arcs[arc].to] -= static_cast<Index>(block.kept[arc]);
  }
  network_.build(
      block.arcs, nodes, [&](Index arc) { return block.weight[arc]; }, [&](Index arc) { return block.kept[arc]; });
  gain_.reset(nodes).front() = 0;
  std::partial_sum(block.price.begin(), block.price.end(), gain_.data() + 1);
  const std::span<Index> run_of = run_of_.reset(nodes);
  std::iota(run_of.begin(), run_of.end(), Index{0});

  for (Index pass = 0; pass < passes; ++pass) {
    find_runs(block.room, adding ? pass - passes : passes - pass);
    const Index origin = adding ? 0 : runs_ - 1;
    const Index goal = runs_ - 1 - origin;
    search(origin, meter);
    augment(origin, goal);
    if (!costs.empty()) costs[pass] -= gain_[goal];
    meter.reach((pass + 1.0) / passes);
  }

  for (Index arc = 0; arc < block.size(); ++arc) block.kept[arc] = network_.is_kept(arc);
  for (Index clique = 0; clique < block.cliques(); ++clique) {
    block.price[clique] = gain_[run_of[clique + 1]] - gain_[run_of[clique]];
  }
}

// Regroups the nodes for rooms that are larger by `shift`, modulo 2^32, and takes the last search's gains as their
// potentials.
template <class W>
void ShortestPaths<W>::find_runs(std::span<const Index> room, Index shift) {
  const std::span<Index> run_of = run_of_.span();
  const std::span<const Index> load_change = load_change_.span();
  const std::span<const W> gain = gain_.span();
  const std::span<Index> first_node = first_node_.reset(run_of.size() + 1);
  const std::span<W> potential = potential_.reset(run_of.size());
  first_node[0] = 0;
  Index run = 0;
  Index load = 0;
  for (Index node = 0; node < run_of.size(); ++node) {
    potential[run] = gain[run_of[node]];
    run_of[node] = run;
    first_node[run + 1] = node + 1;
    load += load_change[node];
    run += static_cast<Index>(node < room.size() && load == room[node] + shift);
  }
  runs_ = run_of.back() + 1;
}

// Dijkstra for the path of greatest gain. A run's key is how far its gain falls short of its potential, which is its
// distance in reduced costs. A settled run cannot be improved, so it needs no mark.
template <class W>
void ShortestPaths<W>::search(Index origin, Meter& meter) {
  const std::span<const Index> run_of = run_of_.span();
  const auto exits = network_.exits.span();
  const std::span<const bool> open = network_.open.span();
  const std::span<const Index> first_exit = network_.first_exit.span();
  const std::span<const W> potential = potential_.span();
  const std::span<W> gain = gain_.assign(runs_, unreached<W>);
  const std::span<Index> entered_by = entered_by_.reset(runs_);
  const auto offer = [&](Index run, W offered, Index exit) {
    if (offered <= gain[run]) return;
    gain[run] = offered;
    entered_by[run] = exit;
    heap_.lower(run, potential[run] - offered);
  };

  heap_.reset(runs_);
  offer(origin, 0, no_index);
  for (Index settled = 0; settled < runs_; ++settled) {
    const Index run = heap_.pop();
    const W here = gain[run];
    if (run + 1 < runs_) offer(run + 1, here, no_index);
    const Index end = first_exit[first_node_[run + 1]];
    for (Index exit = first_exit[first_node_[run]]; exit < end; ++exit) {
      offer(run_of[exits[exit].head], choose(open[exit], here + exits[exit].gain, unreached<W>), exit);
    }
    meter.count(end - first_exit[first_node_[run]]);
  }
}

template <class W>
void ShortestPaths<W>::augment(Index origin, Index goal) {
  for (Index run = goal; run != origin;) {
    if (entered_by_[run] == no_index) {  // by the idle arc
      --run;
      continue;
    }
    const Index exit = entered_by_[run];
    network_.reverse(exit);
    ++load_change_[network_.tail(exit)];
    --load_change_[network_.exits[exit].head];
    run = run_of_[network_.tail(exit)];
  }
}

template class ShortestPaths<Weight>;
template class ShortestPaths<Sum>;

}  // namespace ifvs
