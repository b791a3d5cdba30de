// Good answers for a subdivided piece, whose pins are the vertices of a directed graph and whose other vertices are its
// arcs. Such an answer is an order of the pins, and removes the arcs that lead backwards. The moves of anneal.hpp would
// never shift a pin.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

class ArcOrder {
 public:
  // The piece must outlive it.
  explicit ArcOrder(const Piece& graph);

  // By the method of Eades, Lin and Smyth (1993), in O(m log m) time.
  [[nodiscard]] Removal greedy_removal() const;

  // Moves each pin in turn to a place among its neighbours, the more likely the less weight then leads backwards. Gives
  // the lightest answer met from a feasible start, after looking at about `work` arcs.
  [[nodiscard]] Removal anneal(const Removal& start, std::uint64_t work, std::uint64_t seed,
                               const Deadline& deadline) const;

 private:
  using Rank = std::int64_t;
  class Greedy;
  class Annealer;

  struct Link {
    Index other;  // pins are numbered among themselves
    bool is_outgoing;
    bool is_fixed;  // it joins two pins, so it must lead forwards; it has no weight
    double weight;
  };

  [[nodiscard]] Index pins() const { return static_cast<Index>(first_.size() - 1); }
  [[nodiscard]] std::span<const Link> links_of(Index pin) const {
    return {links_.data() + first_[pin], links_.data() + first_[pin + 1]};
  }
  [[nodiscard]] Removal backward_arcs(std::span<const Rank> rank) const;

  const Piece& graph_;
  std::vector<Index> number_;  // of each pin, by vertex
  std::vector<std::size_t> first_{0};
  std::vector<Link> links_;
};

}  // namespace ifvs::fvs
