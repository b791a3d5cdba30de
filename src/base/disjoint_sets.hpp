// Union-find, with path halving.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "base/index.hpp"

namespace ifvs {

class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), Index{0}); }

  // The least member of the element's set.
  [[nodiscard]] Index find(Index element) {
    while (parent_[element] != element) element = parent_[element] = parent_[parent_[element]];
    return element;
  }

  // False if they were in one set already.
  bool unite(Index a, Index b) {
    a = find(a);
    b = find(b);
    parent_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  std::vector<Index> parent_;
};

}  // namespace ifvs
