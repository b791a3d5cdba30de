// Makes a block regular, so that the methods for one cap can solve it.
//
// Every clique gets the largest room. Filler arcs take up what it did not have before, and weigh more than any prices
// inside them need be, so every optimum keeps them. A node with no arc gets a weightless one.
//
//     room      2  2  1  0  1  2
//     fillers         -------
//                        -
//
// On a million rows with caps that vary around 2, the program takes up to 1.8 times as long without it.
#pragma once

#include <algorithm>
#include <vector>

#include "base/buffer.hpp"
#include "flow/block.hpp"

namespace ifvs {

// P must suit the block: see suits_repair().
template <class P>
class LevelledBlock {
 public:
  // The fillers weigh less than the largest room times the cliques times the heaviest arc.
  static constexpr Index most_room = 15;

  // Its cliques and prices are the given block's.
  Block<P> level(const Block<P>& block) {
    const Index most = std::ranges::max(block.room);
    const P per_clique = std::ranges::max(block.weight) + 1;
    arcs_.clear();
    weight_.clear();
    place_.reset(block.size());
    for (Index node = 0, arc = 0; node <= block.cliques(); ++node) {
      const Index lacking = node < block.cliques() ? most - block.room[node] : 0;
      for (; open_.size() > lacking; open_.pop_back()) {
        arcs_[open_.back()].to = node;
        weight_[open_.back()] = per_clique * (node - arcs_[open_.back()].from);
      }
      while (open_.size() < lacking) open_.push_back(add({node, node}, 0));
      for (; arc < block.size() && block.arcs[arc].from == node; ++arc)
        place_[arc] = add(block.arcs[arc], block.weight[arc]);
      if (node < block.cliques() && (arcs_.empty() || arcs_.back().from != node)) add({node, node + 1}, 0);
    }
    return {arcs_, weight_, room_.assign(block.cliques(), most), kept_.reset(arcs_.size()), block.price};
  }

  // Once that is solved. A weightless arc that was added may be kept, but only where there is no price.
  void write_back(const Block<P>& block) const {
    for (Index arc = 0; arc < block.size(); ++arc) block.kept[arc] = kept_[place_[arc]];
  }

 private:
  Index add(Arc arc, P weight) {
    arcs_.push_back(arc);
    weight_.push_back(weight);
    return static_cast<Index>(arcs_.size() - 1);
  }

  std::vector<Arc> arcs_;
  std::vector<P> weight_;
  std::vector<Index> open_;  // fillers that have not ended
  Buffer<Index> place_;      // of each given arc
  Buffer<Index> room_;
  Buffer<bool> kept_;
};

}  // namespace ifvs
