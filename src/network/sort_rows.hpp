// Sorts intervals by start without ever reading the input out of order, which would cost more than the sort.
//
// One pass deals the rows, whole, into buckets by their starts. A bucket of a few thousand rows fits in the cache, and
// the leading bits of a start and an index within it fit in 32 bits, which a vector sort handles three times as fast as
// 64. Both steps share out between threads. Bunched starts make a bucket large: slower, but still O(n log n).
#pragma once

#include <cstddef>
#include <ifvs/solve.hpp>

#include "base/buffer.hpp"
#include "base/index.hpp"
#include "base/progress.hpp"
#include "network/keys.hpp"

namespace ifvs {

template <class Key>
struct Extent {
  Key start;
  Key last;  // the last point that the interval covers
};

// By start and then input index. Empty intervals come last, and are left out of `extent`.
template <class Key>
struct SortedRows {
  Buffer<Extent<Key>> extent;
  Buffer<Index> index;
  Buffer<Weight> weight;  // if asked for
};

struct SortRequest {
  const Intervals& intervals;
  const InputStats& stats;
  Ends ends;
  KeyLayout layout;
  bool with_weights;
  std::size_t threads;
  Progress& progress;  // only asked whether to go on
};

template <class Key>
[[nodiscard]] SortedRows<Key> sort_rows(const SortRequest& request);

}  // namespace ifvs
