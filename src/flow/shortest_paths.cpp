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
  const Index nodes = block.cliques() + 1;
  const bool adding = block.has_equal_rooms() && block.room.front() <= overload;
  const std::span<Index> load_change = load_change_.assign(nodes, 0);
  for (Index arc = 0; !adding && arc < block.size(); ++arc) {
    ++load_change[block.arcs[arc].from];
    --load_change[block.arcs[arc].to];
  }
  network_.build(
      block.arcs, nodes, [&](Index arc) { return block.weight[arc]; }, [&](Index /*arc*/) { return !adding; });

  // With nothing kept the heaviest paths from the source are valid potentials; with everything kept, zeros are.
  const std::span<W> gain = gain_.assign(nodes, 0);
  W best = 0;
  for (Index arc = 0, node = 0; adding && node < nodes; ++node) {
    gain[node] = best = std::max(best, gain[node]);
    for (; arc < block.size() && block.arcs[arc].from == node; ++arc) {
      gain[block.arcs[arc].to] = std::max(gain[block.arcs[arc].to], best + block.weight[arc]);
    }
  }
  const std::span<Index> run_of = run_of_.reset(nodes);
  std::iota(run_of.begin(), run_of.end(), Index{0});

  const Index passes = adding ? block.room.front() : overload;
  for (Index pass = 0; pass < passes; ++pass) {
    find_runs(block.room, adding ? pass - passes : passes - pass);
    const Index origin = adding ? 0 : runs_ - 1;
    const Index goal = runs_ - 1 - origin;
    search(origin, meter);
    augment(origin, goal);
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
