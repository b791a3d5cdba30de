// A graph, for those who have one in place of intervals. See recognize.hpp and solve_graph.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <span>
#include <vector>

namespace ifvs {

// Vertices are numbered from 0.
using Vertex = std::uint32_t;

struct Edge {
  Vertex u = 0;
  Vertex v = 0;
};

enum class GraphKind : std::uint8_t {
  simple,      // an edge listed again, in either direction, is one edge
  multigraph,  // an edge listed again is a cycle
  directed,    // an edge is an arc from u to v, and only directed cycles count
};

// Adjacency lists in one array: 8 bytes for each vertex and for each edge.
class Graph {
 public:
  Graph() = default;

  // O(n + m) time. Throws InvalidInput for an end that is no vertex, or for more than max_intervals vertices.
  Graph(std::size_t vertices, std::span<const Edge> edges, GraphKind kind = GraphKind::simple);

  [[nodiscard]] GraphKind kind() const { return kind_; }
  [[nodiscard]] bool is_directed() const { return kind_ == GraphKind::directed; }
  [[nodiscard]] std::size_t vertex_count() const { return first_.size() - 1; }

  // Without loops and repeats.
  [[nodiscard]] std::size_t edge_count() const { return neighbours_.size() / (is_directed() ? 1 : 2); }

  // In the order in which the edges were listed. A vertex is never its own neighbour. If the graph is directed, they
  // are the heads of its arcs.
  [[nodiscard]] std::span<const Vertex> neighbours(Vertex v) const {
    return std::span(neighbours_).subspan(first_[v], first_[v + 1] - first_[v]);
  }

  // The vertices that have a loop, ascending.
  [[nodiscard]] std::span<const Vertex> loops() const { return loops_; }

  // Of a multigraph: the edges that were listed again, once in each direction, ascending.
  [[nodiscard]] std::span<const Edge> double_edges() const { return double_edges_; }

  // How many of the listed edges repeated an earlier one.
  [[nodiscard]] std::size_t repeated_edges() const { return repeated_edges_; }

  // The vertex must be kept. Throws InvalidInput if there is no such vertex.
  void pin(Vertex v);
  [[nodiscard]] bool has_pins() const { return !is_pinned_.empty(); }
  [[nodiscard]] bool is_pinned(Vertex v) const { return has_pins() && is_pinned_[v]; }

 private:
  void fill_lists(std::span<const Edge> edges);
  void drop_repeats();

  std::vector<std::size_t> first_ = std::vector<std::size_t>(1);
  std::vector<Vertex> neighbours_;
  std::vector<Vertex> loops_;
  std::size_t repeated_edges_ = 0;
  GraphKind kind_ = GraphKind::simple;
  std::vector<Edge> double_edges_;
  std::vector<bool> is_pinned_;
};

// Its vertices in order, without the first again. A loop has one.
using Cycle = std::vector<Vertex>;

// Parts of a graph from which every feedback vertex set must take something. verify_graph.hpp says how much.
enum class SubgraphKind : std::uint8_t { cycle, clique, dense };

struct Subgraph {
  SubgraphKind kind = SubgraphKind::cycle;
  std::vector<Vertex> vertices{};              // of a clique, or of a cycle in their order
  std::vector<std::vector<Vertex>> cliques{};  // a dense subgraph is made of these, and no two share an edge

  bool operator==(const Subgraph&) const = default;
};

// One term of a proof that a feedback vertex set is as light as can be.
struct Multiplier {
  Subgraph subgraph;
  Sum amount = 0;

  bool operator==(const Multiplier&) const = default;
};

// A view of one weight for each vertex, of 64 or 128 bits. With none, every vertex weighs 1.
class VertexWeights {
 public:
  VertexWeights() = default;
  VertexWeights(std::span<const Weight> weights) : narrow_(weights) {}
  VertexWeights(std::span<const Sum> weights) : wide_(weights) {}
  VertexWeights(const std::vector<Weight>& weights) : narrow_(weights) {}
  VertexWeights(const std::vector<Sum>& weights) : wide_(weights) {}

  [[nodiscard]] std::size_t size() const { return narrow_.size() + wide_.size(); }

  [[nodiscard]] Sum operator[](std::size_t v) const {
    if (!wide_.empty()) return wide_[v];
    return narrow_.empty() ? 1 : narrow_[v];
  }

 private:
  std::span<const Weight> narrow_;
  std::span<const Sum> wide_;
};

}  // namespace ifvs
