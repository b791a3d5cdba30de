// The residual network that every search walks: for each node, the ways out of it along arcs.
//
// An arc is an exit of both its nodes. Forward it keeps the arc's interval, and gains its weight; backward it removes
// the interval, and loses that. Only the exit that changes the interval's fate is open. Idle arcs are not listed.
#pragma once

#include <numeric>
#include <span>
#include <utility>

#include "base/buffer.hpp"
#include "network/network.hpp"

namespace ifvs {

template <class W>
struct ResidualNetwork {
  struct Exit {
    W gain;
    Index head;
    Index twin;  // the same arc's exit at the head
  };

  Buffer<Index> first_exit;  // of each node, and one past the last
  Buffer<Exit> exits;        // a node's exits are in the order of their arcs
  Buffer<bool> open;
  Buffer<Index> forward_exit;  // of each arc

  // `weight` and `kept` are functions of an arc's number.
  template <class WeightOf, class IsKept>
  void build(std::span<const Arc> arcs, std::size_t nodes, const WeightOf& weight, const IsKept& kept) {
    const std::span<Index> first = first_exit.assign(nodes + 1, 0);
    for (const Arc arc : arcs) {
      ++first[arc.from];
      ++first[arc.to];
    }
    std::partial_sum(first.begin(), first.end(), first.begin());
    exits.reset(first.back());
    open.reset(first.back());
    forward_exit.reset(arcs.size());
    for (auto arc = static_cast<Index>(arcs.size()); arc-- > 0;) {
      const auto [from, to] = arcs[arc];
      const Index forward = forward_exit[arc] = --first[from];
      const Index backward = --first[to];
      exits[forward] = {.gain = weight(arc), .head = to, .twin = backward};
      exits[backward] = {.gain = -weight(arc), .head = from, .twin = forward};
      open[forward] = !kept(arc);
      open[backward] = kept(arc);
    }
  }

  // For a search that must tell the arc of an exit.
  void list_arcs_of_exits(Buffer<Index>& arc_of) const {
    arc_of.reset(exits.size());
    for (Index arc = 0; arc < forward_exit.size(); ++arc)
      arc_of[forward_exit[arc]] = arc_of[exits[forward_exit[arc]].twin] = arc;
  }

  [[nodiscard]] Index tail(Index exit) const { return exits[exits[exit].twin].head; }
  [[nodiscard]] bool is_kept(Index arc) const { return !open[forward_exit[arc]]; }

  // Changes the fate of the exit's interval.
  void reverse(Index exit) { std::swap(open[exit], open[exits[exit].twin]); }
};

}  // namespace ifvs
