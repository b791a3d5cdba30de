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
  struct Census {
    Index members = 0;
    Index contradicted = 0;  // of all arcs: those with a negative reduced cost
  };

  // Starts with none of so many arcs, or with all.
  void reset(Index arcs, bool has_all) { in_core_.assign(arcs, has_all); }
  [[nodiscard]] bool has(Index arc) const { return in_core_[arc]; }

  // Adds the arcs for which is_near(arc, reduced cost) holds.
  template <class IsNear>
  Census widen(const Pseudoflow<P>& whole, const IsNear& is_near) {
    const std::span<bool> in_core = in_core_.span();
    Census census;
    for (Index arc = 0; arc < whole.size(); ++arc) {
      const P reduced_cost = whole.reduced_cost(arc);
      in_core[arc] |= is_near(arc, reduced_cost);
      census.members += static_cast<Index>(in_core[arc]);
      census.contradicted += static_cast<Index>(reduced_cost < 0);
    }
    return census;
  }

  // Calls solve(flow, room) on the core alone. If that succeeds, the whole gets its choices and prices. Where the other
  // kept arcs overfill a clique by themselves, they first join the core.
  template <class Solve>
  bool repair(const Pseudoflow<P>& whole, std::span<const Index> room, const Solve& solve) {
    extract(whole, room, in_core_.span());
    if (!solve(Pseudoflow<P>{arcs_.span(), weight_.span(), kept_.span(), potential_.span()}, room_.span()))
      return false;
    write_back(whole);
    return true;
  }

 private:
  void extract(const Pseudoflow<P>& whole, std::span<const Index> room, std::span<bool> in_core);
  void write_back(const Pseudoflow<P>& whole) const;
  void measure_settled_load(const Pseudoflow<P>& whole, std::span<const bool> in_core);
  void add_arcs_of_overfull_cliques(const Pseudoflow<P>& whole, std::span<const Index> room, std::span<bool> in_core);
  void renumber(const Pseudoflow<P>& whole);

  Buffer<bool> in_core_;        // for each arc of the whole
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
