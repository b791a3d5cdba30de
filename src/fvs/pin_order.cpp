#include "fvs/pin_order.hpp"

#include <utility>

#include "fvs/ranks.hpp"

namespace ifvs::fvs {

PinOrder::PinOrder(const Piece& graph) : graph_(graph), number_(graph.size(), no_index), order_(number_pins()) {}

ArcOrder PinOrder::number_pins() {
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (graph_.is_pinned(v)) number_[v] = pins_++;
  }
  std::vector<ArcOrder::Arc> arcs;
  for (Vertex tail = 0; tail < graph_.size(); ++tail) {
    if (!graph_.is_pinned(tail)) continue;
    for (const Vertex next : graph_.out[tail]) {
      const bool is_fixed = graph_.is_pinned(next);
      const Vertex head = is_fixed ? next : graph_.out[next].front();
      if (head != tail)
        arcs.push_back({number_[tail], number_[head], static_cast<double>(graph_.weight[next]), is_fixed});
    }
  }
  return {pins_, arcs};
}

Removal PinOrder::backward_arcs(const ArcOrder::Ranks& rank) const {
  Removal removed(graph_.size());
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (number_[v] == no_index)
      removed[v] = std::uint8_t{rank[number_[graph_.in[v].front()]] >= rank[number_[graph_.out[v].front()]]};
  }
  return removed;
}

Removal PinOrder::anneal(const Removal& start, std::uint64_t work, std::uint64_t seed, const Deadline& deadline) const {
  ArcOrder::Ranks rank(pins_);
  for (ArcOrder::Rank next = 0; const Vertex v : order_kept(graph_, start)) {
    if (number_[v] != no_index) rank[number_[v]] = next++;
  }
  return backward_arcs(order_.anneal(std::move(rank), work, seed, deadline));
}

}  // namespace ifvs::fvs
