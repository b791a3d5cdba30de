#include "fvs/quick_bounds.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace ifvs::fvs {

DegreeBound bound_by_degrees(const Piece& graph) {
  if (graph.total_weight() > max_total_weight >> 34) return {};  // the products below might overflow
  const auto gain = [&](Vertex v) { return static_cast<Sum>(graph.out[v].size()) - 1; };
  const auto rate = [&](Vertex v) { return static_cast<double>(graph.weight[v]) / static_cast<double>(gain(v)); };
  std::vector<Vertex> order(graph.size());
  std::iota(order.begin(), order.end(), Vertex{0});
  std::vector<double> rates(graph.size());
  std::ranges::transform(order, rates.begin(), rate);
  std::ranges::sort(order, {}, [&](Vertex v) { return rates[v]; });
  const Sum cycles = static_cast<Sum>(graph.out.total() / 2) - graph.size() + 1;
  std::size_t last = 0;
  for (Sum broken = gain(order[0]); broken < cycles; broken += gain(order[last])) ++last;

  // Any price for a cycle gives a bound, so the order need not have been exact. That of the last vertex gives the best.
  const Sum price = graph.weight[order[last]];
  const Sum scale = gain(order[last]);
  Sum bound = price * cycles;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (!graph.is_pinned(v)) bound -= std::max<Sum>(price * gain(v) - graph.weight[v] * scale, 0);
  }
  return {std::max<Sum>(bound + scale - 1, 0) / scale, rates[order[last]]};
}

Sum CyclePacker::pack(std::uint64_t steps, const Deadline& deadline) {
  constexpr Vertex fair_trial = 200;
  for (const std::uint64_t until = deadline.steps() + steps; !is_done() && deadline.steps() < until;) {
    const Vertex v = next_source_++;
    const bool are_rare = v >= fair_trial && found_ < v / 20 && most_edges_ < graph_.out.total();
    if (v == graph_.size() || are_rare) {
      most_edges_ *= 4;
      next_source_ = 0;
      found_ = 0;
      continue;
    }
    edges_left_ = most_edges_;
    const Sum charged = graph_.is_directed ? pack_directed(v) : pack_undirected(v);
    found_ += std::size_t{charged > 0};
    bound_ += charged;
    if (deadline.passed_after(1 + most_edges_ - edges_left_)) break;
  }
  return bound_;
}

Sum CyclePacker::pack_undirected(Vertex source) {
  reached_[source] = {++search_, no_index, source};
  std::vector<Vertex>& queue = queues_[0];
  queue.assign(1, source);
  for (std::size_t done = 0; done < queue.size() && left_[source] > 0; ++done) {
    const Vertex v = queue[done];
    for (const Vertex u : graph_.out[v]) {
      if (--edges_left_ == 0) return 0;
      if (left_[u] == 0 || u == reached_[v].previous) continue;
      if (reached_[u].search != search_) {
        reached_[u] = {search_, v, v == source ? u : reached_[v].branch};
        queue.push_back(u);
      } else if (reached_[u].branch != reached_[v].branch) {
        return charge(source, v, u);
      }
    }
  }
  return 0;
}

// From both sides at once, which in a large graph looks at about the square root of what one side would. Here a
// vertex's branch is its side: 0 if the source reaches it, and 1 if it reaches the source.
Sum CyclePacker::pack_directed(Vertex source) {
  reached_[source] = {++search_, no_index, no_index};
  std::array<std::size_t, 2> done{0, 0};
  for (std::vector<Vertex>& queue : queues_) queue.assign(1, source);
  while (left_[source] > 0 && done[0] < queues_[0].size() && done[1] < queues_[1].size()) {
    const Vertex side = queues_[0].size() <= queues_[1].size() ? 0 : 1;
    const Vertex v = queues_[side][done[side]++];
    for (const Vertex u : (side == 0 ? graph_.out : graph_.in)[v]) {
      if (--edges_left_ == 0) return 0;
      if (left_[u] == 0) continue;
      if (reached_[u].search != search_) {
        reached_[u] = {search_, v, side};
        queues_[side].push_back(u);
      } else if (reached_[u].branch != side) {
        return side == 0 ? charge(source, v, u) : charge(source, u, v);
      }
    }
  }
  return 0;
}

// The cycle goes from the source to `tail`, over one edge to `head`, and back.
Sum CyclePacker::charge(Vertex source, Vertex tail, Vertex head) {
  std::vector<Vertex> cycle;
  for (Vertex v = tail; v != no_index; v = reached_[v].previous) cycle.push_back(v);
  std::ranges::reverse(cycle);
  for (Vertex v = head; v != source; v = reached_[v].previous) cycle.push_back(v);
  const Sum least = left_[std::ranges::min(cycle, {}, [this](Vertex v) { return left_[v]; })];
  for (const Vertex v : cycle) left_[v] -= least;
  if (packed_ != nullptr) packed_->push_back({{SubgraphKind::cycle, std::move(cycle)}, least});
  return least;
}

}  // namespace ifvs::fvs
