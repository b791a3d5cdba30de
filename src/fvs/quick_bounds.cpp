#include "fvs/quick_bounds.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace ifvs::fvs {
namespace {

class CyclePacker {
 public:
  explicit CyclePacker(const Piece& graph) : graph_(graph), left_(graph.weight), reached_(graph.size()) {}

  // By breadth-first search, which gives up after so many edges. Returns what it charged.
  Sum pack_one_through(Vertex source, std::size_t most_edges) {
    if (graph_.is_directed) return pack_directed(source, most_edges);
    reached_[source] = {++search_, no_index, source};
    queue_.assign(1, source);
    for (std::size_t done = 0; done < queue_.size() && left_[source] > 0; ++done) {
      const Vertex v = queue_[done];
      for (const Vertex u : graph_.out[v]) {
        if (most_edges-- == 0) return 0;
        if (left_[u] == 0 || u == reached_[v].previous) continue;
        if (reached_[u].search != search_) {
          reached_[u] = {search_, v, v == source ? u : reached_[v].branch};
          queue_.push_back(u);
        } else if (reached_[u].branch != reached_[v].branch) {
          return charge(source, v, u);
        }
      }
    }
    return 0;
  }

 private:
  struct Reached {
    std::size_t search = 0;
    Vertex previous = no_index;
    Vertex branch = no_index;  // the first on its path after the source
  };

  // From both sides at once, which in a large graph looks at about the square root of what one side would. Here a
  // vertex's branch is its side: 0 if the source reaches it, and 1 if it reaches the source.
  Sum pack_directed(Vertex source, std::size_t most_edges) {
    reached_[source] = {++search_, no_index, no_index};
    std::array<std::size_t, 2> done{0, 0};
    for (std::vector<Vertex>& queue : sides_) queue.assign(1, source);
    while (left_[source] > 0 && done[0] < sides_[0].size() && done[1] < sides_[1].size()) {
      const Vertex side = sides_[0].size() <= sides_[1].size() ? 0 : 1;
      const Vertex v = sides_[side][done[side]++];
      for (const Vertex u : (side == 0 ? graph_.out : graph_.in)[v]) {
        if (most_edges-- == 0) return 0;
        if (left_[u] == 0) continue;
        if (reached_[u].search == search_ && reached_[u].branch != side) return charge(source, v, u);
        if (reached_[u].search == search_) continue;
        reached_[u] = {search_, v, side};
        sides_[side].push_back(u);
      }
    }
    return 0;
  }

  Sum charge(Vertex source, Vertex one_end, Vertex other_end) {
    queue_.assign(1, source);
    for (const Vertex end : {one_end, other_end}) {
      for (Vertex v = end; v != source; v = reached_[v].previous) queue_.push_back(v);
    }
    const Sum least = left_[std::ranges::min(queue_, {}, [this](Vertex v) { return left_[v]; })];
    for (const Vertex v : queue_) left_[v] -= least;
    return least;
  }

  const Piece& graph_;
  std::vector<Sum> left_;
  std::vector<Reached> reached_;
  std::vector<Vertex> queue_;
  std::array<std::vector<Vertex>, 2> sides_;
  std::size_t search_ = 0;
};

}  // namespace

Sum bound_by_degrees(const Piece& graph) {
  const auto gain = [&](Vertex v) { return static_cast<Sum>(graph.out[v].size()) - 1; };
  const auto rate = [&](Vertex v) { return static_cast<double>(graph.weight[v]) / static_cast<double>(gain(v)); };
  std::vector<Vertex> order(graph.size());
  std::iota(order.begin(), order.end(), Vertex{0});
  std::ranges::sort(order, {}, rate);
  const Sum cycles = static_cast<Sum>(graph.out.total() / 2) - graph.size() + 1;
  std::size_t last = 0;
  for (Sum broken = gain(order[0]); broken < cycles; broken += gain(order[last])) ++last;

  // Any price for a cycle gives a bound, so the order need not have been exact. That of the last vertex gives the best.
  const Sum price = graph.weight[order[last]];
  const Sum scale = gain(order[last]);
  if (graph.total_weight() > max_total_weight >> 34) return 0;  // the products below might overflow
  Sum bound = price * cycles;
  for (Vertex v = 0; v < graph.size(); ++v) bound -= std::max<Sum>(price * gain(v) - graph.weight[v] * scale, 0);
  return std::max<Sum>(bound + scale - 1, 0) / scale;
}

Sum bound_by_packing_cycles(const Piece& graph, const Deadline& deadline) {
  constexpr Vertex fair_trial = 200;
  CyclePacker packer(graph);
  Sum bound = 0;
  for (std::size_t most_edges = 16; most_edges <= 4 * graph.out.total() + 16; most_edges *= 4) {
    std::size_t found = 0;
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (v >= fair_trial && found < v / 20 && most_edges < graph.out.total()) break;  // such short cycles are rare
      const Sum charged = packer.pack_one_through(v, most_edges);
      found += std::size_t{charged > 0};
      bound += charged;
      if (v % 16 == 15 && deadline.passed()) return bound;
    }
  }
  return bound;
}

}  // namespace ifvs::fvs
