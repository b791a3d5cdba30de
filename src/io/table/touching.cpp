#include "io/table/touching.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "base/buffer.hpp"
#include "base/index.hpp"

namespace ifvs::io {
namespace {

// Looks up every start in a hash table of the first `count` ends.
bool touches_first_ends(const Intervals& intervals, std::size_t count, std::size_t slots_wanted) {
  Buffer<Index> table;
  const std::span<Index> slots = table.assign(std::bit_ceil(slots_wanted), no_index);
  const int shift = std::countl_zero(slots.size()) + 1;
  const auto slot_of_end = [&](Group group, Coordinate point) -> Index& {
    constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
    const std::uint64_t mixed = (static_cast<std::uint64_t>(point) + group * golden) * golden;
    for (std::size_t at = (mixed ^ mixed >> 32) * golden >> shift;; ++at) {
      Index& slot = slots[at & (slots.size() - 1)];
      if (slot == no_index || (intervals.end[slot] == point && intervals.group[slot] == group)) return slot;
    }
  };

  for (Index i = 0; i < count; ++i) {
    Index& slot = slot_of_end(intervals.group[i], intervals.end[i]);
    if (slot == no_index || intervals.start[i] < intervals.end[i]) slot = i;  // a point would only find itself
  }
  for (Index i = 0; i < intervals.size; ++i) {
    if (const Index other = slot_of_end(intervals.group[i], intervals.start[i]); other != no_index && other != i)
      return true;
  }
  return false;
}

}  // namespace

bool some_end_touches_a_start(const Intervals& intervals) {
  // Where ends touch at all they mostly do so often, and a sparse table that fits in the cache finds one quickly.
  constexpr std::size_t sample = 4096;
  if (intervals.size > sample && touches_first_ends(intervals, sample, 32 * sample)) return true;
  return touches_first_ends(intervals, intervals.size, 2 * intervals.size + 2);
}

}  // namespace ifvs::io
