// Take cliques, single edges among them, of which no two share an edge, and let S be their vertices. A forest has at
// least k - 1 edges in a clique of which it keeps k vertices, and fewer edges than vertices in S. So if vertex v lies
// in d(v) of these c cliques,
//
//     sum over S of (d(v) - 1) * kept(v)  <=  c - 1
//
// A cycle is the case where each d(v) is 2. To find a violated one, the edges are divided into cliques, and vertices
// are peeled off, each time the one whose going adds most to the violation.
#include <algorithm>
#include <queue>

#include "base/disjoint_sets.hpp"
#include "base/random.hpp"
#include "fvs/cuts.hpp"

namespace ifvs::fvs {
namespace {

constexpr double negligible = 1e-6;

struct Clique {
  std::vector<Vertex> members;
  double excess = -1;  // what is kept of it, less one
};

// Grows one from v, and takes its edges out of those that are unused.
Clique take_clique(Vertex v, Fractions x, std::vector<std::vector<Vertex>>& unused) {
  Clique clique{.members = {v}, .excess = -x[v]};
  for (const Vertex u : unused[v]) {
    const auto is_joined = [&](Vertex member) { return member == v || std::ranges::count(unused[u], member) > 0; };
    if (!std::ranges::all_of(clique.members, is_joined)) continue;
    clique.members.push_back(u);
    clique.excess += 1 - x[u];
  }
  for (const Vertex a : clique.members) {
    for (const Vertex b : clique.members) {
      if (a != b) unused[a].erase(std::ranges::find(unused[a], b));
    }
  }
  return clique;
}

// Greedily, each from the edge that is kept most. Only those with an excess are of use.
std::vector<Clique> divide_into_cliques(const Piece& graph, Fractions x, std::uint64_t seed) {
  const auto merit = [&](Vertex v) { return x[v] + static_cast<double>(random_bits(seed, v) % 1024) / 8192; };
  std::vector<Vertex> order;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (x[v] < 1 - negligible) order.push_back(v);
  }
  std::vector<double> key(graph.size());
  for (const Vertex v : order) key[v] = merit(v);
  const auto by_merit = [&](Vertex v) { return std::pair(key[v], v); };
  std::ranges::sort(order, {}, by_merit);
  std::vector<std::vector<Vertex>> unused(graph.size());  // edges
  for (const Vertex v : order) {
    for (const Vertex u : graph.out[v]) {
      if (x[u] < 1 - negligible) unused[u].push_back(v);
    }
  }

  std::vector<Clique> cliques;
  for (const Vertex v : order) {
    while (!unused[v].empty()) {
      Clique clique = take_clique(v, x, unused);
      if (clique.excess > negligible) cliques.push_back(std::move(clique));
    }
  }
  return cliques;
}

class Peeler {
 public:
  Peeler(const Piece& graph, Fractions x, std::uint64_t seed)
      : x_(x),
        cliques_(divide_into_cliques(graph, x, seed)),
        cliques_of_(graph.size()),
        is_peeled_(graph.size(), true) {
    for (Index c = 0; c < cliques_.size(); ++c) {
      for (const Vertex v : cliques_[c].members) cliques_of_[v].push_back(c);
    }
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (cliques_of_[v].empty()) continue;
      is_peeled_[v] = false;
      ++left_;
      queue_.emplace(worth(v), v);
    }
  }

  // Looks at what is left whenever no peeling would help and a part of it has gone since the last look.
  void find(std::vector<Cut>& cuts) {
    for (std::size_t next_look = left_; !queue_.empty();) {
      const auto [value, v] = queue_.top();
      queue_.pop();
      if (is_peeled_[v]) continue;
      if (value > negligible && left_ <= next_look) {
        add_components(cuts);
        next_look = left_ * 3 / 4;
      }
      peel(v);
    }
  }

 private:
  // By how much the violation would fall without it.
  [[nodiscard]] double worth(Vertex v) const {
    const double kept = 1 - x_[v];
    double sum = -kept;
    for (const Index c : cliques_of_[v]) sum += std::clamp(cliques_[c].excess, 0.0, kept);
    return sum;
  }

  void peel(Vertex v) {
    is_peeled_[v] = true;
    --left_;
    for (const Index c : cliques_of_[v]) {
      Clique& clique = cliques_[c];
      std::erase(clique.members, v);
      if (clique.excess <= negligible) continue;
      clique.excess -= 1 - x_[v];
      for (const Vertex u : clique.members) queue_.emplace(worth(u), u);
    }
  }

  void add_components(std::vector<Cut>& cuts) const {
    DisjointSets sets(x_.size());
    std::vector<int> count(x_.size(), 0);
    for (const Clique& clique : cliques_) {
      for (const Vertex v : clique.excess > negligible ? std::span(clique.members) : std::span<const Vertex>()) {
        sets.unite(clique.members.front(), v);
        ++count[v];
      }
    }
    std::vector<Cut> by_root(x_.size());
    for (const Clique& clique : cliques_) {
      if (clique.excess > negligible) --by_root[sets.find(clique.members.front())].at_least;
    }
    for (Vertex v = 0; v < x_.size(); ++v) {
      if (count[v] < 2) continue;
      by_root[sets.find(v)].terms.emplace_back(v, count[v] - 1);
      by_root[sets.find(v)].at_least += count[v] - 1;
    }
    for (Cut& cut : by_root) {
      if (!cut.terms.empty() && cut.violation(x_) > least_violation) cuts.push_back(std::move(cut));
    }
  }

  Fractions x_;
  std::vector<Clique> cliques_;
  std::vector<std::vector<Index>> cliques_of_;
  std::vector<bool> is_peeled_;
  std::size_t left_ = 0;
  std::priority_queue<std::pair<double, Vertex>, std::vector<std::pair<double, Vertex>>, std::greater<>> queue_;
};

}  // namespace

void find_density_cuts(const Piece& graph, Fractions x, std::uint64_t seed, std::vector<Cut>& cuts) {
  Peeler(graph, x, seed).find(cuts);
}

}  // namespace ifvs::fvs
