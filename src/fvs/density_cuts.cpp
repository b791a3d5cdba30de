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

// Divides the edges into cliques greedily, each from the edge that is kept most.
class CliqueMaker {
 public:
  CliqueMaker(const Piece& graph, Fractions x, std::uint64_t seed, const Deadline& deadline)
      : x_(x), deadline_(deadline), edges_(graph.size()) {
    std::vector<std::pair<double, Vertex>> keyed;
    for (Vertex v = 0; v < graph.size(); ++v) {
      const double noise = static_cast<double>(random_bits(seed, v) % 1024) / 8192;  // so that rounds differ
      if (x[v] < 1 - negligible) keyed.emplace_back(x[v] + noise, v);
    }
    std::ranges::sort(keyed);
    for (const auto& [key, v] : keyed) {
      for (const Vertex u : graph.out[v]) {
        if (x[u] < 1 - negligible) edges_[u].push_back({.to = static_cast<Rank>(vertex_.size())});
      }
      vertex_.push_back(v);
    }
  }

  // Only those with an excess are of use.
  std::vector<Clique> divide() && {
    std::vector<Clique> cliques;
    for (Rank r = 0; r < vertex_.size(); ++r) {
      for (const HalfEdge& edge : edges_[vertex_[r]]) {
        if (edge.is_used) continue;
        Clique clique = take_clique(r, edge.to);
        if (deadline_.passed_after(20)) return {};
        if (clique.excess > negligible) cliques.push_back(std::move(clique));
      }
    }
    return cliques;
  }

 private:
  using Rank = Index;  // a vertex's place, from the most kept

  struct HalfEdge {
    Rank to;
    bool is_used = false;
  };

  [[nodiscard]] HalfEdge* find_unused(Rank from, Rank to) {
    std::vector<HalfEdge>& edges = edges_[vertex_[from]];
    for (auto edge = std::ranges::lower_bound(edges, to, {}, &HalfEdge::to); edge != edges.end() && edge->to == to;
         ++edge) {
      if (!edge->is_used) return &*edge;
    }
    return nullptr;
  }

  // It looks for more members among the neighbours of the end that has fewer, so that a hub costs no more than its
  // edges.
  Clique take_clique(Rank a, Rank b) {
    std::vector<Rank> members{a, b};
    const Rank fewer =
        std::min(a, b, [this](Rank p, Rank q) { return edges_[vertex_[p]].size() < edges_[vertex_[q]].size(); });
    for (const HalfEdge& edge : edges_[vertex_[fewer]]) {
      if (edge.is_used || edge.to <= b) continue;
      const auto stranger = std::ranges::find_if(members, [&](Rank member) { return !find_unused(edge.to, member); });
      if (deadline_.passed_after(4 * static_cast<std::size_t>(stranger - members.begin() + 1))) break;
      if (stranger == members.end()) members.push_back(edge.to);
    }
    deadline_.count(edges_[vertex_[fewer]].size() / 4);
    Clique clique;
    for (const Rank member : members) {
      clique.members.push_back(vertex_[member]);
      clique.excess += 1 - x_[vertex_[member]];
      for (const Rank other : members) {
        if (other != member) find_unused(member, other)->is_used = true;
      }
    }
    return clique;
  }

  Fractions x_;
  const Deadline& deadline_;
  std::vector<Vertex> vertex_;                // by rank
  std::vector<std::vector<HalfEdge>> edges_;  // by vertex, ascending
};

class Peeler {
 public:
  Peeler(Fractions x, std::vector<Clique> cliques)
      : x_(x), cliques_(std::move(cliques)), cliques_of_(x.size()), worth_(x.size()), is_peeled_(x.size(), true) {
    for (Index c = 0; c < cliques_.size(); ++c) {
      for (const Vertex v : cliques_[c].members) cliques_of_[v].push_back(c);
    }
    for (Vertex v = 0; v < x.size(); ++v) {
      if (cliques_of_[v].empty()) continue;
      is_peeled_[v] = false;
      ++left_;
      worth_[v] = x[v] - 1;
      for (const Index c : cliques_of_[v]) worth_[v] += share_of(v, cliques_[c].excess);
      queue_.emplace(worth_[v], v);
    }
  }

  // Looks at what is left whenever no peeling would help and a part of it has gone since the last look.
  void find(const Deadline& deadline, FoundCuts& found) {
    for (std::size_t next_look = left_; !queue_.empty();) {
      const auto [value, v] = queue_.top();
      queue_.pop();
      if (deadline.passed_after(20)) return;
      if (is_peeled_[v]) continue;
      if (value > negligible && left_ <= next_look) {
        add_components(found);
        if (deadline.passed_after(4 * (x_.size() + cliques_.size()))) return;
        next_look = left_ * 3 / 4;
      }
      peel(v);
    }
  }

 private:
  // What a clique with this excess adds to the vertex's worth.
  [[nodiscard]] double share_of(Vertex v, double excess) const { return std::clamp(excess, 0.0, 1 - x_[v]); }

  void peel(Vertex v) {
    is_peeled_[v] = true;
    --left_;
    for (const Index c : cliques_of_[v]) {
      Clique& clique = cliques_[c];
      std::erase(clique.members, v);
      if (clique.excess <= negligible) continue;
      const double before = std::exchange(clique.excess, clique.excess - (1 - x_[v]));
      for (const Vertex u : clique.members) {
        const double loss = share_of(u, before) - share_of(u, clique.excess);
        if (loss > 0) queue_.emplace(worth_[u] -= loss, u);
      }
    }
  }

  void add_components(FoundCuts& found) const {
    DisjointSets sets(x_.size());
    std::vector<int> count(x_.size(), 0);
    for (const Clique& clique : cliques_) {
      for (const Vertex v : clique.excess > negligible ? std::span(clique.members) : std::span<const Vertex>()) {
        sets.unite(clique.members.front(), v);
        ++count[v];
      }
    }
    std::vector<Cut> by_root(x_.size());
    std::vector<std::vector<const Clique*>> parts(x_.size());
    for (const Clique& clique : cliques_) {
      if (clique.excess > negligible) parts[sets.find(clique.members.front())].push_back(&clique);
    }
    for (Vertex v = 0; v < x_.size(); ++v) {
      if (count[v] < 2) continue;
      by_root[sets.find(v)].terms.emplace_back(v, count[v] - 1);
      by_root[sets.find(v)].at_least += count[v] - 1;
    }
    for (Vertex root = 0; root < x_.size(); ++root) {
      Cut& cut = by_root[root];
      cut.at_least -= std::ssize(parts[root]);
      if (cut.terms.empty() || cut.violation(x_) <= least_violation) continue;
      found.add(std::move(cut), [&] {
        Subgraph dense{SubgraphKind::dense};
        for (const Clique* const clique : parts[root]) dense.cliques.push_back(clique->members);
        return dense;
      });
    }
  }

  Fractions x_;
  std::vector<Clique> cliques_;
  std::vector<std::vector<Index>> cliques_of_;
  std::vector<double> worth_;  // by how much the violation would fall without the vertex
  std::vector<bool> is_peeled_;
  std::size_t left_ = 0;
  std::priority_queue<std::pair<double, Vertex>, std::vector<std::pair<double, Vertex>>, std::greater<>> queue_;
};

}  // namespace

void find_density_cuts(const Piece& graph, Fractions x, std::uint64_t seed, const Deadline& deadline,
                       FoundCuts& found) {
  Peeler(x, CliqueMaker(graph, x, seed, deadline).divide()).find(deadline, found);
}

}  // namespace ifvs::fvs
