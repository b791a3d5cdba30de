// Solves a long block in windows, which fit the cache and can be shared among threads.
//
// A choice seldom depends on what lies more than a few arcs' lengths away. So each window is solved alone, with a
// margin on both sides that is then thrown away:
//
//     window 0   ==========....
//     window 1         ....==========....
//     window 2                   ....==========
//
// The pieces need not agree at the seams. Wherever the whole then breaks a rule of block.hpp, a range around that place
// is repaired, with the prices outside it held fixed. That goes on with ever wider ranges until nothing is broken, so
// at worst the last range is the whole block. Windows and ranges depend on the block alone, and not on the threads.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/methods.hpp"
#include "flow/repair.hpp"

namespace ifvs {

// P must suit the block: see suits_repair().
template <class P>
class Windows {
 public:
  void solve(const Block<P>& block, WindowPlan plan, std::size_t threads, Meter& meter);

 private:
  // The arcs that lie in a range of cliques, cut off at its ends. There is one for each thread.
  struct Part {
    std::vector<Index> members;
    Buffer<Arc> arcs;
    Buffer<P> weight;
    Buffer<bool> kept;
    Buffer<P> price;
    Buffer<Index> load;
    Methods<P> methods;
    Repair<P> repair;
  };
  using Changes = std::vector<std::pair<Index, bool>>;  // arcs, and their new fates

  void index_heads(const Block<P>& block);
  void cut_out(const Block<P>& block, Arc range, Part& part) const;
  void solve_window(const Block<P>& block, Arc window, Arc with_margins, Part& part, Meter& meter) const;
  std::vector<Arc> broken_ranges(const Block<P>& block, Index radius);
  Changes repair_range(const Block<P>& block, Arc range, Part& part, Meter& meter) const;

  std::vector<Part> parts_;
  std::vector<Index> farthest_head_;  // in each chunk of arcs
  std::vector<Index> farthest_so_far_;
  Buffer<P> potential_;
  Buffer<Index> load_;
};

}  // namespace ifvs
