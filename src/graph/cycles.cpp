#include <algorithm>
#include <cstdint>
#include <ifvs/cycles.hpp>
#include <utility>

#include "fvs/components.hpp"
#include "fvs/ranks.hpp"
#include "graph/to_piece.hpp"

namespace ifvs {
namespace graph {
namespace {

// Breadth-first searches, which pass only through the vertices that are not removed.
class ShortestCycles {
 public:
  ShortestCycles(fvs::Piece piece, fvs::Removal is_removed)
      : graph(std::move(piece)), removed(std::move(is_removed)), reached_(graph.size()) {}

  // Empty if there is none of fewer than `too_long` vertices. The source itself may be removed.
  Cycle through(Vertex source, std::size_t too_long = no_index) {
    Cycle best;
    search(source, [&](Vertex v, Vertex u) {
      const Reached& from = reached_[v];
      const Reached& to = reached_[u];
      if (from.depth + 1 >= too_long || (!graph.is_directed && 2 * from.depth + 1 >= too_long)) return false;
      const bool closes = graph.is_directed ? u == source : u != from.previous && to.branch != from.branch;
      if (to.search != searches_ || !closes || from.depth + to.depth + 1 >= too_long) return true;
      best = path_to(v);
      for (Vertex back = u; back != source; back = reached_[back].previous) best.push_back(back);
      too_long = best.size();
      return true;
    });
    return best;
  }

  // Empty if there is none.
  std::vector<Vertex> path(Vertex source, Vertex target) {
    search(source, [&](Vertex /*v*/, Vertex /*u*/) { return reached_[target].search != searches_; });
    return reached_[target].search == searches_ ? path_to(target) : std::vector<Vertex>();
  }

  // Takes out each source after its search, and whatever is then on no cycle, so that one long cycle costs one pass.
  Cycle anywhere() {
    const std::size_t least_possible = graph.is_directed || has_double_edge() ? 2 : 3;
    const std::uint64_t most_steps =
        std::min<std::uint64_t>(1000 * graph.out.total(), 1U << 28) + 4 * graph.out.total();
    std::vector<std::size_t> edges_left(graph.size());
    for (Vertex v = 0; v < graph.size(); ++v) edges_left[v] = graph.out[v].size();
    Cycle best;
    for (Vertex v = 0; v < graph.size() && best.size() != least_possible; ++v) {
      if (!best.empty() && steps_ > most_steps) break;
      if (removed[v] != 0) continue;
      if (Cycle found = through(v, best.empty() ? no_index : best.size()); !found.empty()) best = std::move(found);
      take_out(v, edges_left);
    }
    return best;
  }

  const fvs::Piece graph;
  fvs::Removal removed;

 private:
  struct Reached {
    std::size_t search = 0;
    std::size_t depth = 0;
    Vertex previous = no_index;
    Vertex branch = no_index;  // the first on its path after the source
  };

  // Calls goes_on(v, u) for each arc before it is followed.
  template <class GoesOn>
  void search(Vertex source, const GoesOn& goes_on) {
    reached_[source] = {++searches_, 0, no_index, source};
    queue_.assign(1, source);
    for (std::size_t done = 0; done < queue_.size(); ++done) {
      const Vertex v = queue_[done];
      for (const Vertex u : graph.out[v]) {
        ++steps_;
        if (removed[u] != 0 && u != source) continue;
        if (!goes_on(v, u)) return;
        if (reached_[u].search == searches_) continue;
        reached_[u] = {searches_, reached_[v].depth + 1, v, v == source ? u : reached_[v].branch};
        queue_.push_back(u);
      }
    }
  }

  [[nodiscard]] std::vector<Vertex> path_to(Vertex v) const {
    std::vector<Vertex> vertices;
    for (; v != no_index; v = reached_[v].previous) vertices.push_back(v);
    std::ranges::reverse(vertices);
    return vertices;
  }

  [[nodiscard]] bool has_double_edge() const {
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (std::ranges::adjacent_find(graph.out[v]) != graph.out[v].end()) return true;
    }
    return false;
  }

  void take_out(Vertex first, std::vector<std::size_t>& edges_left) {
    for (std::vector<Vertex> waiting{first}; !waiting.empty();) {
      const Vertex v = waiting.back();
      waiting.pop_back();
      if (std::exchange(removed[v], 1) != 0) continue;
      for (const Vertex u : (graph.is_directed ? graph.in : graph.out)[v]) {
        if (--edges_left[u] == (graph.is_directed ? 0U : 1U)) waiting.push_back(u);
      }
    }
  }

  std::vector<Reached> reached_;
  std::vector<Vertex> queue_;
  std::size_t searches_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace
}  // namespace graph

std::vector<Tangle> find_tangles(const Graph& graph) {
  const fvs::Piece whole = graph::to_piece(graph);
  const std::vector<Index> label = fvs::label_cyclic_components(whole.out, whole.size(), whole.is_directed);
  std::vector<Tangle> tangles;
  for (fvs::Piece& piece : fvs::split_by_label(whole, label)) {
    Tangle& tangle = tangles.emplace_back(Tangle{piece.outer, {}});
    tangle.cycle = graph::ShortestCycles(std::move(piece), fvs::Removal(tangle.vertices.size())).anywhere();
    for (Vertex& v : tangle.cycle) v = tangle.vertices[v];
  }
  for (const Vertex v : graph.loops()) {
    if (label[v] == no_index) {
      tangles.push_back({{v}, {v}});
    } else if (tangles[label[v]].cycle.size() > 1) {
      tangles[label[v]].cycle = {v};
    }
  }
  std::ranges::sort(tangles, {},
                    [](const Tangle& each) { return std::pair(-std::ssize(each.vertices), each.vertices[0]); });
  return tangles;
}

struct RemovalCycles::State {
  graph::ShortestCycles search;
  std::vector<Edge> removals{};  // a vertex is from itself to no_index, or to itself if it has a loop
};

RemovalCycles::RemovalCycles(const Graph& graph, const Solution& solution)
    : state_(new State{{graph::to_piece(graph), graph::as_removal(graph, solution.removed)}}) {
  for (const std::size_t removed : solution.removed) {
    const auto v = static_cast<Vertex>(removed);
    state_->removals.push_back({v, std::ranges::binary_search(graph.loops(), v) ? v : no_index});
  }
}

RemovalCycles::RemovalCycles(const ArcGraph& graph, const Solution& solution)
    : state_(new State{{graph::to_piece(graph.without(solution.removed)), fvs::Removal(graph.vertex_count())}}) {
  for (const std::size_t i : solution.removed) state_->removals.push_back({graph.arcs()[i].from, graph.arcs()[i].to});
}

RemovalCycles::~RemovalCycles() = default;

Cycle RemovalCycles::cycle_of(std::size_t place) {
  const auto [from, to] = state_->removals.at(place);
  if (to == no_index) return state_->search.through(from);
  Cycle cycle = state_->search.path(to, from);
  if (!cycle.empty()) std::rotate(cycle.begin(), cycle.end() - 1, cycle.end());
  return cycle;
}

std::vector<Vertex> topological_order(const Graph& graph, const Solution& solution) {
  return fvs::order_kept(graph::to_piece(graph), graph::as_removal(graph, solution.removed));
}

}  // namespace ifvs
