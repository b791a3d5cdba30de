#include "flow/window_solver.hpp"

#include <algorithm>

namespace ifvs {
template <class P>
void WindowSolver<P>::solve(const Block<P>& block, Meter& meter) {
  const Index overload = worst_overload(block, load_);
  const Index most_room = std::ranges::max(block.room);
  // An estimate takes about as long as so many shortest-path passes, whatever the rooms are. A pass is quicker where
  // many arcs share few cliques.
  const Index most_passes = block.size() / block.cliques() >= 8 ? 30 : 9;
  // Building up the lanes may take fewer passes than taking off the overload, but needs a block that is or can be made
  // regular.
  const bool is_regular = block.is_regular();
  const bool can_build_up = is_regular || most_room <= LevelledBlock<P>::most_room;
  if (std::min(overload, can_build_up ? most_room - std::min(most_room, 2U) : overload) > most_passes) {
    if (!from_estimate_.solve(block, meter)) sampling_.solve(block, meter);
    return;
  }
  if (is_regular) return solve_regular(block, overload, meter);
  if (overload + 2 <= most_room || !can_build_up) return shortest_paths_.solve(block, overload, meter);
  solve_regular(levelled_.level(block), no_index, meter);
  levelled_.write_back(block);
}

template <class P>
void WindowSolver<P>::solve_regular(const Block<P>& block, Index overload, Meter& meter) {
  if (block.room.front() < 2) return longest_path_.solve(block);
  if (block.room.front() == 2) return two_pass_.solve(block, meter);
  shortest_paths_.solve(block, overload, meter);
}

template class WindowSolver<Weight>;
template class WindowSolver<Sum>;

}  // namespace ifvs
