#include "flow/cheapest_paths.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <tuple>
#include <utility>

namespace ifvs {
namespace {

// A distance is the cost of a path, at most the total weight, plus a difference of potentials. Those start within the
// total weight of each other, and drift by no more than the removed weight grows.
constexpr Sum no_path = 3 * max_total_weight + 1;

}  // namespace

CheapestPaths::CheapestPaths(OptimalFlow& flow) : flow_(flow) {
  make_bundles();
  std::vector<Arc> arcs;
  arcs.reserve(bundles_.size());
  for (const Bundle& bundle : bundles_) arcs.push_back(flow.arcs[members_[bundle.begin]]);
  network_.build(
      arcs, flow.nodes(), [](Index /*bundle*/) { return Sum{0}; }, [](Index /*bundle*/) { return false; });
  network_.list_arcs_of_exits(bundle_of_);
  for (Index b = 0; b < bundles_.size(); ++b) update_exits(b);
}

void CheapestPaths::make_bundles() {
  const std::span<const Arc> arcs = flow_.arcs.span();
  for (Index arc = 0; arc < arcs.size(); ++arc) {
    if (arcs[arc].from != arcs[arc].to && !flow_.locked[arc]) members_.push_back(arc);
  }
  const auto rank = [&](Index arc) { return std::tuple(arcs[arc].to, -flow_.weight[arc], !flow_.kept[arc], arc); };
  for (auto first = members_.begin(); first != members_.end();) {  // they are in order of `from` already
    const auto last =
        std::find_if(first, members_.end(), [&](Index arc) { return arcs[arc].from != arcs[*first].from; });
    std::ranges::sort(first, last, {}, rank);
    first = last;
  }

  for (Index member = 0; member < members_.size(); ++member) {
    const Index arc = members_[member];
    if (member == 0 || arcs[arc].from != arcs[members_[member - 1]].from ||
        arcs[arc].to != arcs[members_[member - 1]].to) {
      bundles_.push_back({.begin = member, .first_removed = member});
    }
    bundles_.back().first_removed += static_cast<Index>(flow_.kept[arc]);
    bundles_.back().end = member + 1;
  }
}

void CheapestPaths::update_exits(Index b) {
  const Bundle& bundle = bundles_[b];
  const Index forward = network_.forward_exit[b];
  const Index backward = network_.exits[forward].twin;
  network_.open[forward] = bundle.first_removed < bundle.end;
  network_.open[backward] = bundle.first_removed > bundle.begin;
  if (network_.open[forward]) network_.exits[forward].gain = flow_.weight[members_[bundle.first_removed]];
  if (network_.open[backward]) network_.exits[backward].gain = -flow_.weight[members_[bundle.first_removed - 1]];
}

void CheapestPaths::expand(Index node) {
  const std::span<const Sum> potential = flow_.potential.span();
  const std::span<Sum> distance = distance_.span();
  const Sum here = distance[node];
  const Sum base = here - potential[node];
  const auto offer = [&](Index head, Sum cost, Index bundle) {
    const Sum offered = base + cost + potential[head];
    if (offered >= distance[head]) return;
    distance[head] = offered;
    entered_by_[head] = {.tail = node, .head = head, .arc = bundle};
    offered == here ? nearest_.push_back(head) : heap_.lower(head, offered);
  };
  if (node + 1 < distance.size()) offer(node + 1, 0, no_index);
  if (node > 0 && flow_.spare_lanes[node - 1] > 0) offer(node - 1, 0, no_index);
  for (Index exit = network_.first_exit[node]; exit < network_.first_exit[node + 1]; ++exit) {
    if (network_.open[exit]) offer(network_.exits[exit].head, -network_.exits[exit].gain, bundle_of_[exit]);
  }
}

bool CheapestPaths::find(Index origin, Index goal) {
  const Index nodes = flow_.nodes();
  distance_.assign(nodes, no_path);
  settled_.assign(nodes, false);
  entered_by_.reset(nodes);
  heap_.reset(nodes);
  distance_[origin] = 0;
  nearest_.assign(1, origin);
  while (!settled_[goal]) {
    if (nearest_.empty() && heap_.empty()) return false;
    if (nearest_.empty()) nearest_.push_back(heap_.pop());
    const Index node = nearest_.back();
    nearest_.pop_back();
    if (!std::exchange(settled_[node], true)) expand(node);
  }
  for (Index node = 0; node < nodes; ++node) flow_.potential[node] -= std::min(distance_[node], distance_[goal]);
  return true;
}

Sum CheapestPaths::send(Index origin, Index goal) {
  if (!find(origin, goal)) throw std::logic_error("the residual network has no such path");
  Sum cost = 0;
  for (Index node = goal; node != origin; node = entered_by_[node].tail) {
    const auto [tail, head, b] = entered_by_[node];
    if (b == no_index) {
      flow_.make(entered_by_[node]);
      continue;
    }
    const Index arc = members_[tail < head ? bundles_[b].first_removed++ : --bundles_[b].first_removed];
    cost += flow_.cost(arc);
    flow_.make(flow_.reversal(arc));
    update_exits(b);
  }
  return cost;
}

}  // namespace ifvs
