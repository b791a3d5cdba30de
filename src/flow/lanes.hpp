// Gives each kept interval, in start order, a free lane, or else a new one. That never needs more lanes than overlap.
#pragma once

#include <cstdint>
#include <ifvs/solve.hpp>
#include <span>

#include "base/buffer.hpp"
#include "network/timeline.hpp"

namespace ifvs {

class Lanes {
 public:
  // `kept` is by position in the stretch, and overlaps at most `cap` times. Sets the `lane` of each kept interval,
  // by input index.
  void assign(const Timeline& timeline, Stretch stretch, std::span<const bool> kept, Index cap, std::span<Lane> lane);

 private:
  // Over the kept intervals alone: number i frees its lane for number first_after[i].
  void choose_among_few(std::span<const Index> first_after, std::span<Lane> chosen);
  void choose_among_many(std::span<const Index> first_after, std::span<Lane> chosen);

  Buffer<Index> first_after_;
  Buffer<Index> positions_;
  Buffer<Index> kept_before_;
  Buffer<std::uint64_t> freed_at_;
  Buffer<Index> queue_place_;
  Buffer<Lane> queue_;
};

}  // namespace ifvs
