// Step 4 of MWFVS: the minimum weight 2-flow, by Edmonds and Karp's successive shortest paths.
//
// Send one unit along a shortest path, then another along a shortest path of the residual network, where an arc that
// carries flow can be walked backward at minus its weight. Measured against the first search's distances, no residual
// weight is negative or above C, so Dijkstra serves both times.
#include <algorithm>
#include <ifvs/saha_pal.hpp>

#include "base/progress.hpp"
#include "saha_pal/radix_heap.hpp"
#include "saha_pal/starts.hpp"

namespace ifvs::saha_pal {
namespace {

using Step = Augmentation::Step;

// The network as the flow so far leaves it.
struct Residual {
  const Network& network;
  const Starts& starts;
  const TwoFlow& flow;

  [[nodiscard]] Node tail(Step step) const { return step.backward ? network.to(step.arc) : network.from(step.arc); }
  [[nodiscard]] Node head(Step step) const { return step.backward ? network.from(step.arc) : network.to(step.arc); }
  [[nodiscard]] Sum weight(Step step) const { return (step.backward ? -1 : 1) * network.weight[step.arc]; }

  [[nodiscard]] Sum reduced_weight(Step step) const {
    return weight(step) + flow.potential[tail(step)] - flow.potential[head(step)];
  }

  template <class Visit>
  void for_each_step_from(Node u, Visit visit) const {
    const auto forward = [&](Arc e) {
      if (flow.f[e] < network.capacity(e)) visit(Step{.arc = e, .backward = false});
    };
    const auto backward = [&](Arc e) {
      if (flow.f[e] > 0) visit(Step{.arc = e, .backward = true});
    };
    for (const Arc e : starts.after(u)) forward(e);
    if (u < network.n()) forward(network.d_arc_into(u + 1));
    if (u > 0) {
      backward(u);
      backward(network.d_arc_into(u));
    }
  }
};

struct ShortestPaths {
  std::vector<Sum> distance;  // in reduced weights
  std::vector<Step> last_step;
};

// The d-arcs have room for both units, so every node is reached, at a distance of at most d(0).
ShortestPaths dijkstra(const Residual& residual, RadixHeap& heap, const std::function<void()>& on_settled) {
  constexpr Sum unreached = -1;
  const Node nodes = residual.network.n() + 1;
  ShortestPaths paths{.distance = std::vector<Sum>(nodes, unreached), .last_step = std::vector<Step>(nodes)};
  paths.distance[0] = 0;
  heap.insert(0, 0);
  while (!heap.empty()) {
    const Node u = heap.delete_min();
    residual.for_each_step_from(u, [&](Step step) {
      const Node v = residual.head(step);
      const Sum label = paths.distance[u] + residual.reduced_weight(step);
      if (paths.distance[v] == unreached) {
        heap.insert(v, label);
      } else if (label < paths.distance[v]) {
        heap.decrease(v, label);
      } else {
        return;
      }
      paths.distance[v] = label;
      paths.last_step[v] = step;
    });
    on_settled();
  }
  return paths;
}

Augmentation path_to_sink(const Residual& residual, const ShortestPaths& paths) {
  Augmentation path;
  for (Node v = residual.network.n(); v != 0; v = residual.tail(paths.last_step[v])) {
    path.steps.push_back(paths.last_step[v]);
    path.weight += residual.weight(paths.last_step[v]);
  }
  std::ranges::reverse(path.steps);
  return path;
}

// C, the heap's bound on a reduced weight. In N^U the d-arcs add up to d(0), which bounds every weight (Lemma 10).
Sum weight_of_d_arcs(const Network& network) {
  Sum total = 0;
  for (Node i = 1; i <= network.n(); ++i) total += network.weight[network.d_arc_into(i)];
  return total;
}

void add(HeapWork& total, const HeapWork& work) {
  total.inserts += work.inserts;
  total.decreases += work.decreases;
  total.delete_mins += work.delete_mins;
  total.bucket_steps += work.bucket_steps;
  total.moves += work.moves;
  total.tree_steps += work.tree_steps;
}

}  // namespace

TwoFlow minimum_weight_two_flow(const Network& network, const OnProgress& progress) {
  const Node nodes = network.n() + 1;
  TwoFlow flow;
  flow.f.assign(network.arcs() + 1, 0);
  flow.potential.assign(nodes, 0);
  const Starts starts(network.l);
  const Residual residual{.network = network, .starts = starts, .flow = flow};
  const Sum c = weight_of_d_arcs(network);
  Progress whole(progress, 1);
  Meter meter(whole, 1, flow.augmentations.size() * nodes);

  for (Augmentation& path : flow.augmentations) {
    RadixHeap heap(nodes, c);
    const ShortestPaths paths = dijkstra(residual, heap, [&] { meter.count(1); });
    path = path_to_sink(residual, paths);
    for (const auto [e, backward] : path.steps) backward ? --flow.f[e] : ++flow.f[e];
    for (Node v = 0; v < nodes; ++v) flow.potential[v] += paths.distance[v];
    add(flow.work, heap.work());
  }
  meter.finish(1);
  return flow;
}

}  // namespace ifvs::saha_pal
