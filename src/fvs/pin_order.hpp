// Good answers for a subdivided piece, from orders of its pins. The moves of anneal.hpp would never shift a pin.
#pragma once

#include <cstdint>
#include <vector>

#include "fvs/arc_order.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

class PinOrder {
 public:
  // The piece must outlive it.
  explicit PinOrder(const Piece& graph);

  [[nodiscard]] Removal greedy_removal() const { return backward_arcs(order_.greedy()); }

  // As anneal() does.
  [[nodiscard]] Removal anneal(const Removal& start, std::uint64_t work, std::uint64_t seed,
                               const Deadline& deadline) const;

 private:
  [[nodiscard]] ArcOrder number_pins();
  [[nodiscard]] Removal backward_arcs(const ArcOrder::Ranks& rank) const;

  const Piece& graph_;
  std::vector<Index> number_;  // of each pin among the pins, by vertex
  Index pins_ = 0;
  ArcOrder order_;
};

}  // namespace ifvs::fvs
