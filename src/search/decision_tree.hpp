// The decisions behind the states of a sweep. States share their past, so each holds only its last node.
#pragma once

#include <vector>

#include "base/index.hpp"

namespace ifvs::search {

class DecisionTree {
 public:
  static constexpr Index root = 0;

  [[nodiscard]] std::size_t size() const { return nodes_.size(); }

  [[nodiscard]] Index add(Index parent, Index item) {
    nodes_.push_back({parent, item});
    return static_cast<Index>(nodes_.size() - 1);
  }

  template <class Visit>
  void for_each_item(Index node, const Visit& visit) const {
    for (; node != root; node = nodes_[node].parent) visit(nodes_[node].item);
  }

  // Frees the nodes that no state's `node` leads to, once the tree has doubled.
  template <class States>
  void collect_garbage(States& states) {
    if (nodes_.size() < next_collection_) return;
    std::vector<Index> renumbered(nodes_.size(), root);
    for (const auto& state : states) renumbered[state.node] = 1;
    for (std::size_t node = nodes_.size(); node-- > 1;) renumbered[nodes_[node].parent] |= renumbered[node];
    renumbered[root] = root;
    Index count = 1;
    for (std::size_t node = 1; node < nodes_.size(); ++node) {
      if (renumbered[node] == root) continue;
      nodes_[count] = {renumbered[nodes_[node].parent], nodes_[node].item};
      renumbered[node] = count++;
    }
    nodes_.resize(count);
    for (auto& state : states) state.node = renumbered[state.node];
    next_collection_ = 2 * std::size_t{count} + least_collection;
  }

 private:
  static constexpr std::size_t least_collection = 1 << 16;

  struct Node {
    Index parent;
    Index item;
  };

  std::vector<Node> nodes_{{root, no_index}};
  std::size_t next_collection_ = least_collection;
};

}  // namespace ifvs::search
