#include "graph/obstacles.hpp"

#include <algorithm>
#include <stdexcept>

#include "graph/clique_chain.hpp"

namespace ifvs::graph {
namespace {

// Shortest paths from a vertex that keep clear of another and of its neighbours, except perhaps at their two ends.
class Detours {
 public:
  Detours(const Graph& graph, Vertex from, Vertex avoided)
      : previous_(graph.vertex_count(), no_index), barred_(graph.vertex_count()) {
    barred_[avoided] = true;
    for (const Vertex v : graph.neighbours(avoided)) barred_[v] = true;
    previous_[from] = from;
    std::vector<Vertex> queue{from};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const Vertex v : graph.neighbours(queue[i])) {
        if (previous_[v] != no_index) continue;
        previous_[v] = queue[i];
        if (!barred_[v]) queue.push_back(v);
      }
    }
  }

  [[nodiscard]] bool keeps_clear_to(Vertex v) const { return previous_[v] != no_index && !barred_[v]; }

  [[nodiscard]] std::vector<Vertex> path_back_from(Vertex v) const {
    std::vector<Vertex> path{v};
    while (previous_.at(path.back()) != path.back()) path.push_back(previous_[path.back()]);
    return path;
  }

 private:
  std::vector<Vertex> previous_;
  std::vector<bool> barred_;
};

// Doubles and then halves, so that an obstacle near the root is found in little time.
CliqueRange shortest_failing_run(const CliqueTree& tree, CliqueRange component, Progress& progress) {
  CliqueChain chain(tree);
  Index passes = 1;
  Index fails = component.size();
  while (passes + 1 < fails) {
    const Index size = passes + std::min(passes, (fails - passes) / 2);
    (chain.line_up({component.begin, component.begin + size}) ? passes : fails) = size;
    progress.advance(0);
  }
  return {component.begin, component.begin + fails};
}

// The graph of a run of cliques, numbered from its last rank backward.
Graph reversed_subgraph(const CliqueTree& tree, CliqueRange run) {
  const Rank last = tree.first_newcomer[run.end] - 1;
  std::vector<Edge> edges;
  for (Clique c = run.begin; c < run.end; ++c) {
    const std::span<const Rank> members = tree.members(c);
    for (std::size_t i = tree.separator(c).size(); i < members.size(); ++i) {
      for (const Rank earlier : members.first(i)) edges.push_back({last - members[i], last - earlier});
    }
  }
  return {last + 1 - tree.first_newcomer[run.begin], edges};
}

// The separators on the way from a clique to the root. A set of vertices parts the two just when it holds one whole.
class Gates {
 public:
  Gates(const CliqueTree& tree, Clique from) : tree_(tree), ending_at_(tree.vertex.size(), no_index) {
    for (Clique c = from; tree.parent(c) != no_index; c = tree.parent(c)) ending_at_[tree.separator(c).back()] = c;
  }

  // Linear: for all gates but one at most, the sizes alone decide.
  [[nodiscard]] bool are_barred_by(std::span<const Rank> separator) const {
    for (std::size_t i = 0; i < separator.size(); ++i) {
      if (ending_at_[separator[i]] == no_index) continue;
      const std::span<const Rank> gate = tree_.separator(ending_at_[separator[i]]);
      if (gate.size() <= i + 1 && std::ranges::includes(separator, gate)) return true;
    }
    return false;
  }

 private:
  const CliqueTree& tree_;
  std::vector<Clique> ending_at_;  // by a gate's last rank
};

// Completes the triple of vertex 0, where the search began, and a newcomer of the run's last clique.
std::array<Vertex, 3> complete_triple(const Graph& graph, const CliqueTree& tree, CliqueRange run) {
  const Vertex x = 0;
  const Vertex y = tree.vertex[tree.first_newcomer[run.end - 1]];
  const Detours from_x(graph, x, y);
  const Detours from_y(graph, y, x);
  const Gates gates(tree, run.end - 1);
  for (Clique c = run.begin; c < run.end; ++c) {
    if (gates.are_barred_by(tree.separator(c))) continue;
    for (const Rank r : tree.newcomers(c)) {
      const Vertex z = tree.vertex[r];
      if (from_x.keeps_clear_to(z) && from_y.keeps_clear_to(z)) return {x, y, z};
    }
  }
  throw std::logic_error("no asteroidal triple where there must be one");
}

}  // namespace

std::vector<Vertex> find_chordless_cycle(const Graph& graph, CycleWitness witness) {
  std::vector<Vertex> cycle = Detours(graph, witness.b, witness.middle).path_back_from(witness.a);
  cycle.push_back(witness.middle);

  // The same cycle always reads the same: from its least vertex toward the lesser neighbour.
  std::rotate(cycle.begin(), std::ranges::min_element(cycle), cycle.end());
  if (cycle.back() < cycle[1]) std::reverse(cycle.begin() + 1, cycle.end());
  return cycle;
}

std::array<Vertex, 3> find_asteroidal_triple(const CliqueTree& tree, CliqueRange component, Progress& progress) {
  const CliqueRange run = shortest_failing_run(tree, component, progress);
  const Graph part = reversed_subgraph(tree, run);
  const CliqueTree from_x = std::get<CliqueTree>(find_clique_tree(part, progress, 0));
  std::array triple = complete_triple(part, from_x, shortest_failing_run(from_x, {0, from_x.size()}, progress));
  for (Vertex& v : triple) v = tree.vertex[tree.first_newcomer[run.end] - 1 - v];
  std::ranges::sort(triple);
  return triple;
}

}  // namespace ifvs::graph
