// The core of a flow: its undecided arcs alone, in the room that the other kept arcs leave them.
//
// Most cliques then constrain nothing that another does not. If clique j has less room than clique i by at least the
// number of core arcs that lie in i but not in j, whatever fits in j fits in i, and i is dropped. A core of a quarter
// of the arcs keeps about a tenth of the cliques. O(n) time.
#pragma once

#include <span>

#include "base/buffer.hpp"
#include "flow/pseudoflow.hpp"

namespace ifvs {

template <class P>
class Core {
 public:
  // Where the kept arcs that are not `in_core` overfill a clique by themselves, they join the core.
  void extract(const Pseudoflow<P>& whole, std::span<const Index> room, std::span<bool> in_core);

  [[nodiscard]] Pseudoflow<P> flow() { return {arcs_.span(), weight_.span(), kept_.span(), potential_.span()}; }
  [[nodiscard]] std::span<const Index> room() const { return room_.span(); }

  // Gives the whole flow the core's choices and prices.
  void write_back(const Pseudoflow<P>& whole) const;

 private:
  void measure_settled_load(const Pseudoflow<P>& whole, std::span<const bool> in_core);
  void add_arcs_of_overfull_cliques(const Pseudoflow<P>& whole, std::span<const Index> room, std::span<bool> in_core);
  void renumber(const Pseudoflow<P>& whole);

  Buffer<Index> settled_load_;  // for each clique of the whole
  Buffer<Index> at_node_;       // scratch, for each node of the whole

  Buffer<Index> members_;  // each arc's number in the whole
  Buffer<Arc> arcs_;
  Buffer<P> weight_;
  Buffer<bool> kept_;

  Buffer<Index> cliques_;  // each clique's number in the whole
  Buffer<Index> room_;
  Buffer<P> potential_;
};

}  // namespace ifvs
