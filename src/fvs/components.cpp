#include "fvs/components.hpp"

#include <algorithm>

namespace ifvs::fvs {
namespace {

// Tarjan's algorithm. Undirected, it is the same, but for not going back along the edge that it came by.
class ComponentFinder {
 public:
  ComponentFinder(const Adjacency& out, Vertex size, bool is_directed)
      : out_(out), is_directed_(is_directed), low_(size, unseen), label_(size, no_index) {}

  std::vector<Index> find() && {
    for (Vertex root = 0; root < low_.size(); ++root) {
      if (low_[root] == unseen) enter(root, no_index);
      while (!path_.empty()) advance();
    }
    return std::move(label_);
  }

 private:
  static constexpr Index unseen = 0;
  static constexpr Index finished = no_index;

  struct Visit {
    Vertex vertex;
    Vertex came_from;
    Index number;
    Index next = 0;
  };

  void enter(Vertex v, Vertex from) {
    low_[v] = ++visits_;
    path_.push_back({v, is_directed_ ? no_index : from, visits_});
    open_.push_back(v);
  }

  void advance() {
    Visit& visit = path_.back();
    const Vertex v = visit.vertex;
    if (visit.next == out_[v].size()) return leave();
    const Vertex u = out_[v][visit.next++];
    if (u == visit.came_from) {
      visit.came_from = no_index;  // a second edge to it closes a cycle
    } else if (low_[u] == unseen) {
      enter(u, v);
    } else {
      low_[v] = std::min(low_[v], low_[u]);
    }
  }

  void leave() {
    const Visit visit = path_.back();
    path_.pop_back();
    if (low_[visit.vertex] < visit.number) {
      low_[path_.back().vertex] = std::min(low_[path_.back().vertex], low_[visit.vertex]);
      return;
    }
    const Index label = open_.back() == visit.vertex ? no_index : components_++;
    for (; low_[visit.vertex] != finished; open_.pop_back()) {
      low_[open_.back()] = finished;
      label_[open_.back()] = label;
    }
  }

  const Adjacency& out_;
  const bool is_directed_;
  std::vector<Index> low_;
  std::vector<Index> label_;
  std::vector<Visit> path_;
  std::vector<Vertex> open_;
  Index visits_ = 0;
  Index components_ = 0;
};

}  // namespace

std::vector<Index> label_cyclic_components(const Adjacency& out, Vertex size, bool is_directed) {
  return ComponentFinder(out, size, is_directed).find();
}

}  // namespace ifvs::fvs
