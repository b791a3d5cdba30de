#include "flow/methods.hpp"

#include <stdexcept>

namespace ifvs {

template <class W>
// NOLINTNEXTLINE(misc-no-recursion): a levelled block is not levelled again
void Methods<W>::run(const MethodChoice& choice, const Block<W>& block, Meter& meter) {
  switch (choice.method) {
    case FlowMethod::greedy:
      return greedy_.solve(block);
    case FlowMethod::one_clique:
      return one_clique_.solve(block);
    case FlowMethod::longest_path:
      return longest_path_.solve(block);
    case FlowMethod::two_pass:
      return two_pass_.solve(block, meter);
    case FlowMethod::estimate:
      if (!from_estimate_.solve(block, meter)) sampling_.solve(block, meter);
      return;
    case FlowMethod::levelling: {
      const Block<W> regular = levelled_.level(block);
      run({.method = method_for_lanes(regular.room.front()), .overload = no_index}, regular, meter);
      return levelled_.write_back(block);
    }
    case FlowMethod::shortest_paths:
      return shortest_paths_.solve(block, choice.overload, meter);
    case FlowMethod::windows:
      throw std::logic_error("a block that is to be cut into windows was run in one piece");
  }
}

template class Methods<Weight>;
template class Methods<Sum>;

}  // namespace ifvs
