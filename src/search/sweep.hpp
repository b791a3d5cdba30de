// Dynamic programming along the timeline: exact while its states are few, and a beam search when they are not.
//
// Items are decided in the order of their first points. A state is the room that its decisions leave at the points
// ahead, counted only as far as the undecided items could use it. Of equal states the heaviest is kept. A state goes if
// another has as much weight and as much room everywhere, or if its loss (see prices.hpp) shows that it cannot beat the
// best answer known. If more than `width` states remain, those with the least loss go on.
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "search/packing.hpp"
#include "search/prices.hpp"

namespace ifvs::search {

struct SweepResult {
  std::optional<Choice> taken;  // if it was cut short, it may not fit from there on
  bool is_exact = false;        // no state was cut off, so nothing weighs more than both `taken` and `to_beat`
  std::size_t states = 0;       // over all items
  Index decided = 0;            // the items from this one on are not, as it was cut short
};

// Beyond this width the states would take more than 256 MB. It is 0 if the items span too many points for any sweep.
[[nodiscard]] std::size_t widest_sweep(const Packing& block);

// The items must be in a block's order. O(n * width * points spanned by an item) time.
[[nodiscard]] SweepResult sweep(const Packing& block, const Prices& prices, Sum to_beat, std::size_t width,
                                const Deadline& deadline);

}  // namespace ifvs::search
