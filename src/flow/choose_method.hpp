// Chooses the method for a block. docs/method.md says why each is right.
//
// Where optima tie, methods differ in which they find. The choice therefore looks at nothing but the block, not even at
// W, so that a block has the same answer whether it is solved alone or as part of any larger input.
#pragma once

#include <cstdint>

#include "base/buffer.hpp"
#include "flow/block.hpp"

namespace ifvs {

// In the order in which they are considered.
enum class FlowMethod : std::uint8_t {
  greedy,          // the weights are equal
  one_clique,      // there is one constraint
  longest_path,    // a regular block of at most one lane
  two_pass,        // or of two
  windows,         // it is long enough to be cut, and a method is then chosen for each window
  estimate,        // it is many lanes from both two and the peak
  levelling,       // its rooms are small, but it is not regular
  shortest_paths,  // any other, and any whose weights are too large for a repair
};

struct WindowPlan {
  Index count = 0;
  Index typical_length = 0;  // of an arc, in cliques
};

struct MethodChoice {
  FlowMethod method;
  Index overload = 0;    // for shortest_paths: the worst
  WindowPlan windows{};  // for windows
};

enum class MayCut : bool { no, yes };

template <class W>
[[nodiscard]] MethodChoice choose_method(const Block<W>& block, MayCut may_cut, Buffer<Index>& scratch);

// For a regular block with this room, whose lanes are built up one by one.
[[nodiscard]] constexpr FlowMethod method_for_lanes(Index room) {
  if (room < 2) return FlowMethod::longest_path;
  return room == 2 ? FlowMethod::two_pass : FlowMethod::shortest_paths;
}

}  // namespace ifvs
