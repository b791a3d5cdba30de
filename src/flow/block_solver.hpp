// Solves a block by the method that choose_method() names, in integers that are wide enough for it.
#pragma once

#include <cstddef>

#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/greedy.hpp"
#include "flow/methods.hpp"
#include "flow/windows.hpp"

namespace ifvs {

template <class W>
class BlockSolver {
 public:
  void solve(const Block<W>& block, Meter& meter, std::size_t threads = 1);

 private:
  template <class P>
  struct InWidth {
    Methods<P> methods;
    Windows<P> windows;
    Buffer<P> weight;  // if P is not W
    Buffer<P> price;

    void solve(const MethodChoice& choice, const Block<W>& block, std::size_t threads, Meter& meter);
  };

  void solve_many_lanes(const MethodChoice& choice, const Block<W>& block, std::size_t threads, Meter& meter);

  Greedy greedy_;
  Methods<W> methods_;
  InWidth<Weight> narrow_;
  InWidth<Sum> wide_;
  Buffer<Index> load_;
};

}  // namespace ifvs
