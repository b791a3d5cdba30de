#include "flow/two_pass.hpp"

#include <algorithm>
#include <numeric>

#include "base/choose.hpp"

namespace ifvs {
namespace {

template <class W>
constexpr W no_distance = 2 * weight_limit<W>;

// Offers that land within this many runs are found by looking at them all, which takes no branch.
constexpr Index near = 8;

template <class W>
W least_of_near(const W* offers) {
  const auto least_of_four = [](const W* four) {
    return std::min(std::min(four[0], four[1]), std::min(four[2], four[3]));
  };
  return std::min(least_of_four(offers), least_of_four(offers + 4));
}

// The offers that land further, in a Fenwick tree of suffix minima: slot i covers [i, i + lowest bit of i). Slots
// behind the sweep or past every offer are left alone, so an operation costs the logarithm of an arc's length.
template <class W>
class FarOffers {
 public:
  explicit FarOffers(std::span<W> slots) : slots_(slots) {}

  void add(Index from, Index to, W offer) {
    for (; farthest_ < to; ++farthest_) slots_[farthest_ + 1] = no_distance<W>;
    for (Index i = to; i > from && offer < slots_[i]; i &= i - 1) slots_[i] = offer;
  }

  [[nodiscard]] W least_from(Index run) const {
    W least = no_distance<W>;
    for (Index i = run; i <= farthest_; i += i & -i) least = std::min(least, slots_[i]);
    return least;
  }

 private:
  std::span<W> slots_;
  Index farthest_ = 0;
};

}  // namespace

template <class W>
void TwoPass<W>::solve(const Block<W>& block, Meter& meter) {
  longest_.measure(block);
  take_first_path(block);
  meter.count(block.size());
  sweep(block);
  meter.count(block.size());
  trace_paid_arcs(block);
  take_second_path(block);

  for (Index clique = 0; clique < block.cliques(); ++clique) block.price[clique] = level_[clique] - level_[clique + 1];
}

template <class W>
void TwoPass<W>::take_first_path(const Block<W>& block) {
  const std::span<const Index> first_arc = longest_.first_arcs();
  const std::span<Index> run_of = run_of_.assign(block.cliques() + 1, 0);
  const std::span<Run> runs = runs_.reset(block.cliques() + 1);
  std::ranges::fill(block.kept, false);
  Index count = 0;
  Index entry = no_index;
  Index node = 0;
  while (node < block.cliques()) {
    const Index arc = first_arc[node];
    runs[count++] = {.first = node, .last = block.arcs[arc].from, .entry = entry};
    block.kept[arc] = true;
    entry = arc;
    node = block.arcs[arc].to;
    run_of[node] = 1;
  }
  runs[count++] = {.first = node, .last = node, .entry = entry};
  runs_.truncate(count);
  std::partial_sum(run_of.begin(), run_of.end(), run_of.begin());
}

// Until the sweep reaches a node, its level is the least offer that has landed on it. The inner loop is over arcs and
// not nodes, so that its end is the only branch that cannot be predicted.
template <class W>
void TwoPass<W>::sweep(const Block<W>& block) {
  const std::span<const Arc> arcs = block.arcs;
  const std::span<const W> weight = block.weight;
  const std::span<const W> d = longest_.to_sink();
  const std::span<const Index> run_of = run_of_.span();
  const std::span<W> level = level_.assign(block.cliques() + 1, no_distance<W>);
  const std::span<W> offers = near_offers_.assign(runs_.size() + near, no_distance<W>);
  FarOffers<W> far(far_offers_.reset(runs_.size()));

  W here = d[0];
  Index arc = 0;
  for (Index run = 1; run < runs_.size(); ++run) {
    const Index first = runs_[run].first;
    const Index entry = runs_[run].entry;
    for (; arc < arcs.size() && arcs[arc].from < first; ++arc) {
      const auto [from, to] = arcs[arc];
      level[from] = here = std::min(here, level[from]);
      const W landing = arc == entry ? no_distance<W> : here - weight[arc];
      level[to] = std::min(level[to], landing);
      const Index target = run_of[to];
      const W offer = landing - d[to];
      if (target >= run + near) far.add(run - 1, target, offer);
      offers[target] = std::min(offers[target], offer);
    }
    runs_[run].arcs_before = arc;
    here = std::min(here, d[first] + std::min(least_of_near(&offers[run]), far.least_from(run)));
  }
  level[block.cliques()] = here;
}

// The second path is free but for the arcs that set a level, so only those are traced, from the sink back. Finding each
// by its cost, in one backward scan of the arcs, is cheaper than recording a predecessor for every offer.
template <class W>
void TwoPass<W>::trace_paid_arcs(const Block<W>& block) {
  const std::span<const W> d = longest_.to_sink();
  const std::span<const W> level = level_.span();
  const std::span<Leg> legs = legs_.reset(block.cliques() + 1);
  Index count = 0;
  Index arc = block.size();
  Index exit = no_index;
  for (Index last = block.cliques();;) {
    Index node = last;
    while (node > 0 && level[node - 1] == level[node]) --node;
    legs[count++] = {.first = node, .last = last, .exit = exit};
    if (node == 0) break;

    const W dist = level[node] - d[node];
    const Run& run = runs_[run_of_[node]];
    const bool on_path = run.first == node;
    const Index beyond = choose(on_path, block.cliques() - node, Index{0});  // a head may be this far past the node
    arc = choose(on_path, run.arcs_before, arc);
    const auto explains = [&](Index candidate) {
      const auto [from, to] = block.arcs[candidate];
      const W faults = W{to - node > beyond} + W{block.kept[candidate]};  // one branch for them all
      return (faults | ((level[from] - block.weight[candidate] - d[to]) ^ dist)) == 0;
    };
    while (!explains(--arc)) continue;
    exit = arc;
    last = block.arcs[arc].from;
  }
  legs_.truncate(count);
}

// From the head of a paid arc, free steps lead forward onto P and then back along it. They meet a later leg, never an
// earlier one, and the path goes on from the first that they meet, so it cannot loop.
template <class W>
void TwoPass<W>::take_second_path(const Block<W>& block) {
  const std::span<const Index> first_arc = longest_.first_arcs();
  const std::span<const Leg> legs = legs_.span();
  for (std::size_t leg = legs.size() - 1; leg > 0;) {
    block.kept[legs[leg].exit] = true;
    for (Index node = block.arcs[legs[leg].exit].to;;) {
      while (legs[leg].last < node) --leg;
      while (legs[leg + 1].last >= node) ++leg;
      if (legs[leg].first <= node) break;

      const Run& run = runs_[run_of_[node]];
      if (node > run.last) {
        const auto [from, to] = block.arcs[first_arc[node]];
        if (from == node) block.kept[first_arc[node]] = true;
        node = from == node ? to : node + 1;
      } else if (node > run.first) {
        node = run.first;
      } else {
        block.kept[run.entry] = false;
        node = block.arcs[run.entry].from;
      }
    }
  }
}

template class TwoPass<Weight>;
template class TwoPass<Sum>;

}  // namespace ifvs
