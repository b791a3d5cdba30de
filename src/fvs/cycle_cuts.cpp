#include <algorithm>
#include <optional>
#include <queue>

#include "fvs/cuts.hpp"

namespace ifvs::fvs {
namespace {

// Searches from each vertex in turn. One that is on no violated cycle is then out of later searches, as is whatever
// that leaves on no cycle at all.
class CycleFinder {
 public:
  CycleFinder(const Piece& graph, Fractions x, const Deadline& deadline)
      : graph_(graph),
        x_(x),
        deadline_(deadline),
        nodes_(graph.size()),
        is_out_(graph.size()),
        edges_left_(graph.size()) {
    for (Vertex v = 0; v < graph.size(); ++v) edges_left_[v] = graph.out[v].size();
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (x[v] > 1 - least_violation) take_out(v);
    }
  }

  std::optional<std::vector<Vertex>> through(Vertex source) {
    if (is_out_[source]) return std::nullopt;
    std::optional<std::vector<Vertex>> cycle = search(source);
    if (!cycle) take_out(source);
    return cycle;
  }

 private:
  // Of two cycles that are violated alike, the shorter is the stronger.
  static constexpr double cost_of_a_step = 1e-6;

  struct Node {
    double length = 0;
    Vertex source = no_index;  // of the search that reached it
    Vertex previous = no_index;
    Vertex branch = no_index;  // the first on its path after the source
  };

  void take_out(Vertex first) {
    for (std::vector<Vertex> waiting{first}; !waiting.empty();) {
      const Vertex v = waiting.back();
      waiting.pop_back();
      if (is_out_[v]) continue;
      is_out_[v] = true;
      for (const Vertex u : (graph_.is_directed ? graph_.in : graph_.out)[v]) {
        if (--edges_left_[u] == (graph_.is_directed ? 0U : 1U)) waiting.push_back(u);
      }
    }
  }

  std::optional<std::vector<Vertex>> search(Vertex source) {
    double shortest = 1 - least_violation;
    std::optional<std::pair<Vertex, Vertex>> closing;  // the edge that is not in the tree of paths
    std::priority_queue<std::pair<double, Vertex>, std::vector<std::pair<double, Vertex>>, std::greater<>> queue;
    nodes_[source] = {x_[source], source, no_index, source};
    for (queue.emplace(x_[source], source); !queue.empty() && queue.top().first < shortest;) {
      const Vertex v = queue.top().second;
      queue.pop();
      if (deadline_.passed_after(8 + graph_.out[v].size())) break;
      const Node from = nodes_[v];
      for (const Vertex u : graph_.out[v]) {
        if (is_out_[u] || (u == from.previous && !graph_.is_directed)) continue;
        Node& to = nodes_[u];
        if (to.source != source) {
          to = {from.length + std::max(x_[u], 0.0) + cost_of_a_step, source, v, v == source ? u : from.branch};
          queue.emplace(to.length, u);
        } else if (graph_.is_directed ? u == source : to.branch != from.branch) {
          const double length = from.length + to.length - x_[source];
          if (length < shortest) closing = {v, u};
          shortest = std::min(shortest, length);
        }
      }
    }
    if (!closing) return std::nullopt;
    return cycle_through(source, *closing);
  }

  [[nodiscard]] std::vector<Vertex> cycle_through(Vertex source, std::pair<Vertex, Vertex> closing) const {
    std::vector<Vertex> cycle;
    for (Vertex v = closing.first; v != no_index; v = nodes_[v].previous) cycle.push_back(v);
    std::ranges::reverse(cycle);
    for (Vertex v = closing.second; v != source; v = nodes_[v].previous) cycle.push_back(v);
    return cycle;
  }

  const Piece& graph_;
  Fractions x_;
  const Deadline& deadline_;
  std::vector<Node> nodes_;
  std::vector<bool> is_out_;
  std::vector<std::size_t> edges_left_;
};

}  // namespace

void find_cycle_cuts(const Piece& graph, Fractions x, const Deadline& deadline, FoundCuts& found) {
  CycleFinder finder(graph, x, deadline);
  std::vector<bool> is_on_one(graph.size());
  for (Vertex v = 0; v < graph.size() && !deadline.passed_after(1); ++v) {
    const std::optional<std::vector<Vertex>> cycle = is_on_one[v] ? std::nullopt : finder.through(v);
    if (!cycle) continue;
    for (const Vertex u : *cycle) is_on_one[u] = true;
    found.add_cycle(*cycle);
  }
}

}  // namespace ifvs::fvs
