// The bound that multipliers on inequalities prove. verify_graph.hpp has the mathematics; arcs count as vertices do.
#pragma once

#include <algorithm>
#include <ifvs/graph.hpp>
#include <map>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace ifvs::checker {

// The counts of the removed vertices add up to at least so much.
struct Inequality {
  std::map<Vertex, Sum> count;
  Sum at_least = 0;
};

// Adds up inequalities, in groups that share no vertex.
class InequalitySum {
 public:
  explicit InequalitySum(std::size_t vertices) : leader_(vertices), charge_(vertices, 0), taken_(vertices, 0) {
    std::iota(leader_.begin(), leader_.end(), Vertex{0});
  }

  // False on overflow. Everything that is added counts towards `size_`, so while that fits, all sums do.
  bool add(const Inequality& inequality, Sum multiplier) {
    Sum counts = std::max(inequality.at_least, -inequality.at_least);
    for (const auto& [v, count] : inequality.count) counts += count;
    if (counts > 0 && multiplier > (max_total_weight - size_) / counts) return false;
    size_ += multiplier * counts;
    const Vertex first = inequality.count.begin()->first;
    taken_[first] += multiplier * inequality.at_least;
    for (const auto& [v, count] : inequality.count) {
      charge_[v] += multiplier * count;
      const Vertex leader = leader_of(first);
      leader_[leader_of(v)] = leader;
    }
    return true;
  }

  template <class IsPinned>
  [[nodiscard]] Sum bound(std::span<const Sum> weight, const IsPinned& is_pinned, Sum scale) {
    std::vector<Sum> sum(weight.size(), 0);
    std::vector<Sum> unit(weight.size(), 0);
    for (Vertex v = 0; v < weight.size(); ++v) {
      const Vertex leader = leader_of(v);
      sum[leader] += taken_[v];
      if (is_pinned(v)) continue;
      if (weight[v] <= charge_[v] / scale) sum[leader] -= charge_[v] - weight[v] * scale;
      for (Sum rest = weight[v]; rest != 0;) rest = std::exchange(unit[leader], rest) % rest;
    }
    Sum total = 0;
    for (Vertex v = 0; v < weight.size(); ++v) {
      if (sum[v] > 0 && unit[v] > 0) total += ((sum[v] - 1) / scale / unit[v] + 1) * unit[v];
    }
    return total;
  }

 private:
  Vertex leader_of(Vertex v) {
    while (leader_[v] != v) v = leader_[v] = leader_[leader_[v]];
    return v;
  }

  std::vector<Vertex> leader_;
  std::vector<Sum> charge_;
  std::vector<Sum> taken_;  // of each inequality, at one of its vertices
  Sum size_ = 0;
};

}  // namespace ifvs::checker
