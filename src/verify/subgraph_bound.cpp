#include "verify/subgraph_bound.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "verify/inequality_sum.hpp"

namespace ifvs::checker {
namespace {

using Vertices = std::vector<Vertex>;

// Gives the inequality of a subgraph, or nothing if the graph has no such subgraph.
class SubgraphReader {
 public:
  explicit SubgraphReader(const Graph& graph) : is_directed_(graph.is_directed()), heads_(graph.vertex_count()) {
    for (Vertex v = 0; v < heads_.size(); ++v) heads_[v].assign(graph.neighbours(v).begin(), graph.neighbours(v).end());
    for (const auto [u, v] : graph.double_edges()) heads_[u].push_back(v);
    for (Vertices& heads : heads_) std::ranges::sort(heads);
  }

  [[nodiscard]] std::optional<Inequality> read(const Subgraph& subgraph) const {
    switch (subgraph.kind) {
      case SubgraphKind::cycle:
        return of_cycle(subgraph.vertices);
      case SubgraphKind::clique:
        return of_clique(subgraph.vertices);
      case SubgraphKind::dense:
        return of_dense(subgraph.cliques);
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::ptrdiff_t edges(Vertex from, Vertex to) const {
    const auto [first, last] = std::equal_range(heads_[from].begin(), heads_[from].end(), to);
    return last - first;
  }

  [[nodiscard]] bool are_a_cycle(Vertex a, Vertex b) const {
    return is_directed_ ? edges(a, b) > 0 && edges(b, a) > 0 : edges(a, b) > 1;
  }

  // They must be two or more different vertices of the graph.
  [[nodiscard]] std::optional<Inequality> each_once(const Vertices& vertices, Sum at_least) const {
    Inequality inequality{.count = {}, .at_least = at_least};
    for (const Vertex v : vertices) {
      if (v >= heads_.size() || !inequality.count.emplace(v, 1).second) return std::nullopt;
    }
    return vertices.size() >= 2 ? std::optional(std::move(inequality)) : std::nullopt;
  }

  template <class Test>
  [[nodiscard]] static bool holds_for_pairs(const Vertices& vertices, const Test& test) {
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!test(vertices[i], vertices[j])) return false;
      }
    }
    return true;
  }

  [[nodiscard]] std::optional<Inequality> of_cycle(const Vertices& cycle) const {
    std::optional<Inequality> inequality = each_once(cycle, 1);
    if (!inequality || (cycle.size() == 2 && !are_a_cycle(cycle[0], cycle[1]))) return std::nullopt;
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      if (edges(cycle[i], cycle[(i + 1) % cycle.size()]) == 0) return std::nullopt;
    }
    return inequality;
  }

  [[nodiscard]] std::optional<Inequality> of_clique(const Vertices& clique) const {
    std::optional<Inequality> inequality = each_once(clique, std::ssize(clique) - 1);
    if (!inequality || holds_for_pairs(clique, [this](Vertex a, Vertex b) { return are_a_cycle(a, b); }))
      return inequality;
    if (is_directed_ || !holds_for_pairs(clique, [this](Vertex a, Vertex b) { return edges(a, b) > 0; }))
      return std::nullopt;
    --inequality->at_least;
    return inequality;
  }

  // If k vertices of a clique are kept, so are at least k - 1 of its edges. But a forest has fewer edges than vertices.
  [[nodiscard]] std::optional<Inequality> of_dense(const std::vector<Vertices>& cliques) const {
    if (is_directed_ || cliques.empty()) return std::nullopt;
    Inequality inequality{.count = {}, .at_least = 1 - std::ssize(cliques)};
    std::map<std::pair<Vertex, Vertex>, int> uses;
    const auto has_unused_edge = [&](Vertex a, Vertex b) { return ++uses[std::minmax(a, b)] <= edges(a, b); };
    for (const Vertices& clique : cliques) {
      if (!each_once(clique, 0) || !holds_for_pairs(clique, has_unused_edge)) return std::nullopt;
      for (const Vertex v : clique) ++inequality.count.try_emplace(v, -1).first->second;
    }
    for (const auto& [v, count] : inequality.count) inequality.at_least += count;
    return inequality;
  }

  bool is_directed_;
  std::vector<Vertices> heads_;  // ascending; a double edge is there twice
};

}  // namespace

GraphVerdict subgraph_bound(const Graph& graph, std::span<const Sum> weight, std::span<const Multiplier> multipliers,
                            Sum scale) {
  if (multipliers.empty()) return {};
  const SubgraphReader reader(graph);
  InequalitySum sums(graph.vertex_count());
  for (std::size_t i = 0; i < multipliers.size(); ++i) {
    const std::optional<Inequality> inequality = reader.read(multipliers[i].subgraph);
    if (!inequality) return {.fault = GraphFault::false_subgraph, .detail = {.interval = i}};
    if (scale < 1 || multipliers[i].amount < 0 || !sums.add(*inequality, multipliers[i].amount))
      return {.fault = GraphFault::bad_multiplier, .detail = {.interval = i}};
  }
  return {.lower_bound = sums.bound(
              weight, [&](Vertex v) { return graph.is_pinned(v); }, scale)};
}

}  // namespace ifvs::checker
