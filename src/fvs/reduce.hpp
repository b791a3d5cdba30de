// Rules that make a graph smaller and leave an optimum of it within reach. undirected_rules.cpp and directed_rules.cpp
// state them.
#pragma once

#include <utility>
#include <vector>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

// The optimum of the graph is `weight` plus those of the pieces.
struct Kernel {
  std::vector<Piece> pieces;
  Sum weight = 0;
  Removal removed;                                // of the vertices that are in no piece
  std::vector<std::pair<Vertex, Vertex>> unless;  // the first goes unless the second does

  // Completes `removed`, once each piece has written its own part there.
  void lift() {
    for (std::size_t i = unless.size(); i-- > 0;)
      removed[unless[i].first] = std::uint8_t{removed[unless[i].second] == 0};
  }
};

// Into the components that hold the cycles, once `removed` is gone. That counts towards the kernel's weight.
[[nodiscard]] Kernel split(const Piece& graph, const Removal& removed);

// Applies the rules to the pieces, and splits them again, until nothing more changes or the deadline passes.
void reduce(Kernel& kernel, const Deadline& deadline);

}  // namespace ifvs::fvs
