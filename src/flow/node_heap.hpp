// A priority queue of nodes whose keys only fall: a 4-ary heap that knows where each node is.
#pragma once

#include <algorithm>

#include "base/buffer.hpp"
#include "base/choose.hpp"
#include "base/index.hpp"

namespace ifvs {

template <class Key>
class NodeHeap {
 public:
  // Empties the heap, for nodes below `nodes`.
  void reset(Index nodes) {
    items_.reset(nodes);
    slot_of_.assign(nodes, no_index);
    size_ = 0;
  }

  [[nodiscard]] bool empty() const { return size_ == 0; }

  // Inserts the node or lowers its key. A node that was popped must not come back.
  void lower(Index node, Key key) {
    const Index slot = slot_of_[node];
    sift_up(slot == no_index ? size_++ : slot, {.key = key, .node = node});
  }

  // Removes and returns a node of least key. The heap must not be empty.
  Index pop() {
    const Index least = items_[0].node;
    const Index last = --size_;
    // The hole sinks to a leaf without looking at the item that will fill it, which nearly always belongs there.
    Index hole = 0;
    for (Index first = 1; first < last; first = arity * hole + 1) {
      const auto lesser = [&](Index a, Index b) { return choose(items_[b].key < items_[a].key, b, a); };
      const auto child = [&](Index i) { return std::min(first + i, last - 1); };
      const Index least_child = lesser(lesser(first, child(1)), lesser(child(2), child(3)));
      put(hole, items_[least_child]);
      hole = least_child;
    }
    if (hole != last) sift_up(hole, items_[last]);
    return least;
  }

 private:
  static constexpr Index arity = 4;

  struct Item {
    Key key;
    Index node;
  };

  void put(Index slot, Item item) {
    items_[slot] = item;
    slot_of_[item.node] = slot;
  }

  void sift_up(Index slot, Item item) {
    for (; slot > 0 && item.key < items_[(slot - 1) / arity].key; slot = (slot - 1) / arity) {
      put(slot, items_[(slot - 1) / arity]);
    }
    put(slot, item);
  }

  Buffer<Item> items_;
  Buffer<Index> slot_of_;
  Index size_ = 0;
};

}  // namespace ifvs
