// Good feedback arc sets of a directed graph, with no bound. Each is the arcs that lead backwards in some order of the
// vertices.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/deadline.hpp"
#include "base/index.hpp"

namespace ifvs::fvs {

class ArcOrder {
 public:
  using Rank = std::int64_t;
  using Ranks = std::vector<Rank>;  // by vertex. The two ends of an arc never share one.

  struct Arc {
    Index from = 0;
    Index to = 0;
    double weight = 0;
    bool is_fixed = false;  // it must lead forwards. Such arcs have no cycle.
  };

  ArcOrder(Index vertices, std::span<const Arc> arcs);

  // By the method of Eades, Lin and Smyth (1993), in O(m log m) time.
  [[nodiscard]] Ranks greedy() const;

  // Moves each vertex in turn to a place among its neighbours, the more likely the less weight then leads backwards.
  // Gives the best order met, after looking at about `work` arcs.
  [[nodiscard]] Ranks anneal(Ranks start, std::uint64_t work, std::uint64_t seed, const Deadline& deadline) const;

 private:
  class Greedy;
  class Annealer;

  // An arc, from either end.
  struct Link {
    Index other;
    bool is_outgoing;
    bool is_fixed;
    double weight;
  };

  [[nodiscard]] Index size() const { return static_cast<Index>(first_.size() - 1); }
  [[nodiscard]] std::span<const Link> links_of(Index v) const {
    return {links_.data() + first_[v], links_.data() + first_[v + 1]};
  }

  std::vector<std::size_t> first_;
  std::vector<Link> links_;
};

}  // namespace ifvs::fvs
