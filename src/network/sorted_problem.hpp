// Where every solve and every analysis starts: the input, validated and sorted once.
#pragma once

#include <cstddef>
#include <ifvs/solve.hpp>
#include <vector>

#include "base/buffer.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "network/timeline.hpp"

namespace ifvs {

class SortedProblem {
 public:
  // Throws InvalidInput.
  SortedProblem(const Intervals& given, const Options& options);

  [[nodiscard]] Sum weight_at(Index position) const {
    if (weights_.size() > 0) return weights_[position];
    return stats.equal_weights ? intervals.weight_of(0) : wide_weights_[position];
  }

  // The same for many positions, which is quicker.
  template <class W>
  void gather_weights(std::span<const Index> positions, std::span<W> into) const {
    const auto gather = [&](auto sorted) {
      std::ranges::transform(positions, into.begin(), [sorted](Index p) { return static_cast<W>(sorted[p]); });
    };
    if (!stats.equal_weights) return weights_.size() > 0 ? gather(weights_.span()) : gather(wide_weights_.span());
    if (!into.empty()) std::ranges::fill(into, static_cast<W>(intervals.weight_of(0)));
  }

  // The flow carries the kept intervals, but for a cover the removed ones. So "kept" in a network, a block or a flow
  // means carried, and these two give the user's view.
  [[nodiscard]] bool is_removed(bool carried) const { return carried == limits.are_floors(); }
  [[nodiscard]] Sum removed_weight(Sum not_carried) const {
    return limits.are_floors() ? stats.total_weight - not_carried : not_carried;
  }

  // Cuts up every position: the empty intervals, if any, make the last stretch.
  [[nodiscard]] std::vector<Stretch> stretches() const;

 private:
  Buffer<Weight> weights_;  // by position, in one of the two, unless all are equal
  Buffer<Sum> wide_weights_;

 public:
  const Intervals intervals;
  const InputStats stats;
  const Limits limits;
  const std::optional<std::uint64_t> seed;
  const std::size_t threads;
  const Timeline timeline;
};

}  // namespace ifvs
