#include <algorithm>

#include "fvs/cuts.hpp"

namespace ifvs::fvs {
namespace {

// From v and one of its candidates, adds whichever of the rest fit, in their order.
template <class AreJoined>
std::vector<Vertex> grow_clique(Vertex v, Vertex second, std::span<const Vertex> candidates,
                                const AreJoined& are_joined) {
  std::vector<Vertex> clique{second};
  for (const Vertex u : candidates) {
    if (std::ranges::all_of(clique, [&](Vertex member) { return are_joined(u, member); })) clique.push_back(u);
  }
  clique.push_back(v);
  return clique;
}

template <class AreJoined>
void find_cliques(const Piece& graph, Fractions x, int most_kept, const AreJoined& are_joined, const Deadline& deadline,
                  std::vector<Cut>& cuts) {
  constexpr std::size_t most_tries = 6;
  std::vector<Vertex> candidates;
  for (Vertex v = 0; v < graph.size() && (v % 64 != 63 || !deadline.passed()); ++v) {
    if (x[v] > 1 - least_violation) continue;
    candidates.clear();
    for (const Vertex u : graph.out[v]) {
      if (are_joined(v, u) && (candidates.empty() || candidates.back() != u)) candidates.push_back(u);
    }
    std::ranges::sort(candidates, {},
                      [&](Vertex u) { return std::tuple(x[u], graph.size() - graph.out[u].size(), u); });
    for (const Vertex second : std::span(candidates).first(std::min(candidates.size(), most_tries))) {
      std::vector<Vertex> clique = grow_clique(v, second, candidates, are_joined);
      const int at_least = static_cast<int>(clique.size()) - most_kept;
      Cut cut = Cut::of(std::move(clique), at_least);
      if (cut.violation(x) > least_violation) cuts.push_back(std::move(cut));
    }
  }
}

}  // namespace

void find_clique_cuts(const Piece& graph, Fractions x, const Deadline& deadline, std::vector<Cut>& cuts) {
  find_cliques(
      graph, x, 1, [&](Vertex a, Vertex b) { return graph.are_doubly_joined(a, b); }, deadline, cuts);
  if (graph.is_directed) return;
  find_cliques(
      graph, x, 2, [&](Vertex a, Vertex b) { return std::ranges::binary_search(graph.out[a], b); }, deadline, cuts);
}

}  // namespace ifvs::fvs
