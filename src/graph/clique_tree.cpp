#include "graph/clique_tree.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "graph/partition.hpp"

namespace ifvs::graph {
namespace {

// Lexicographic breadth-first search: each vertex in turn draws its unranked neighbours to the front of their cells.
class Search {
 public:
  struct Visit {
    Vertex vertex;
    std::span<const Rank> earlier;  // its neighbours of lower rank, ascending
  };

  explicit Search(const Graph& graph) : graph_(graph) { order_.reset(0, static_cast<Index>(graph.vertex_count())); }

  // Gives the next rank away.
  Visit visit(Rank rank) {
    const Vertex v = order_.item_at(rank);
    order_.retire(v);
    divide(graph_.neighbours(v), rank);
    for (const Vertex u : later_.span()) {
      __builtin_prefetch(graph_.neighbours(u).data());  // its turn comes soon
      order_.pull(u, Side::front);
    }
    order_.settle();
    return {v, sorted_earlier()};
  }

 private:
  // Without a branch, which would go wrong for every other neighbour.
  void divide(std::span<const Vertex> neighbours, Rank rank) {
    const std::span<Rank> earlier = earlier_.reset(neighbours.size());
    const std::span<Vertex> later = later_.reset(neighbours.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
      const Index position = order_.position(neighbours[i]);
      earlier[count] = position;
      later[i - count] = neighbours[i];
      count += static_cast<std::size_t>(position < rank);
    }
    earlier_.truncate(count);
    later_.truncate(neighbours.size() - count);
  }

  // A few distinct ranks are placed faster by counting, again for want of branches.
  std::span<const Rank> sorted_earlier() {
    const std::span<Rank> earlier = earlier_.span();
    if (earlier.size() > few_.size()) {
      std::ranges::sort(earlier);
      return earlier;
    }
    for (const Rank rank : earlier) {
      Index below = 0;
      for (const Rank other : earlier) below += static_cast<Index>(other < rank);
      few_[below] = rank;
    }
    return std::span(few_).first(earlier.size());
  }

  const Graph& graph_;
  Partition order_;
  Buffer<Rank> earlier_;
  Buffer<Vertex> later_;
  std::array<Rank, 48> few_{};
};

// The tree's last clique is always open to newcomers.
void add_newcomer(CliqueTree& tree, Vertex v) {
  tree.all_members.push_back(static_cast<Rank>(tree.vertex.size()));
  tree.vertex.push_back(v);
  tree.home.push_back(tree.size() - 1);
  ++tree.first_member.back();
  ++tree.first_newcomer.back();
}

void open_clique(CliqueTree& tree, std::span<const Rank> separator) {
  tree.all_members.insert(tree.all_members.end(), separator.begin(), separator.end());
  tree.first_member.push_back(tree.all_members.size());
  tree.first_newcomer.push_back(static_cast<Rank>(tree.vertex.size()));
}

// The first of the ranks that the clique lacks. A merge would cost too much where a large clique has many children.
std::optional<Rank> first_outside(std::span<const Rank> ranks, std::span<const Rank> clique) {
  auto next = clique.begin();
  for (const Rank rank : ranks) {
    if (next != clique.end() && *next < rank) next = std::lower_bound(next + 1, clique.end(), rank);
    if (next == clique.end() || *next != rank) return rank;
    ++next;
  }
  return std::nullopt;
}

void list_visits(CliqueTree& tree) {
  tree.first_visit.assign(tree.vertex.size() + 1, 0);
  for (Clique c = 0; c < tree.size(); ++c) {
    for (const Rank r : tree.separator(c)) ++tree.first_visit[r];
  }
  std::partial_sum(tree.first_visit.begin(), tree.first_visit.end(), tree.first_visit.begin());
  reserve_huge(tree.all_visits, tree.first_visit.back());
  tree.all_visits.resize(tree.first_visit.back());
  for (Clique c = tree.size(); c-- > 0;) {
    for (const Rank r : tree.separator(c)) tree.all_visits[--tree.first_visit[r]] = c;
  }
}

}  // namespace

std::vector<CliqueRange> CliqueTree::components() const {
  std::vector<CliqueRange> ranges;
  for (Clique c = 0; c < size(); ++c) {
    if (separator(c).empty()) ranges.push_back({.begin = c});
    ranges.back().end = c + 1;
  }
  return ranges;
}

std::variant<CliqueTree, CycleWitness> find_clique_tree(const Graph& graph, Progress& progress, double share) {
  const std::size_t size = graph.vertex_count() + graph.edge_count();
  Meter meter(progress, share, size);
  CliqueTree tree;
  tree.first_member = {0};
  tree.first_newcomer = {0};
  reserve_huge(tree.all_members, size);

  Search search(graph);
  for (Rank rank = 0; rank < graph.vertex_count(); ++rank) {
    const auto [v, earlier] = search.visit(rank);
    if (earlier.empty() || !std::ranges::equal(earlier, tree.members(tree.size() - 1))) {
      if (!earlier.empty()) {
        // The latest neighbour's home holds all of that neighbour's own earlier neighbours.
        const Rank latest = earlier.back();
        if (const auto stranger = first_outside(earlier, tree.members(tree.home[latest]))) {
          return CycleWitness{.a = tree.vertex[*stranger], .middle = v, .b = tree.vertex[latest]};
        }
      }
      open_clique(tree, earlier);
    }
    add_newcomer(tree, v);
    meter.count(1 + earlier.size());
  }
  list_visits(tree);
  return tree;
}

}  // namespace ifvs::graph
