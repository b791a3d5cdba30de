// Looks for a lane for every wanted item, whatever the places cost.
//
// A left-over item goes where the items that it displaces weigh least. Then its own weight rises, so that hard items
// come to stay, and those that were displaced may not return at once. Swaps of chains keep the rest moving. If
// some pools are closed, one may be exchanged for an open one.
#pragma once

#include <cstdint>
#include <vector>

#include "assign/layout.hpp"
#include "base/random.hpp"

namespace ifvs::assignment {

class Ejection {
 public:
  enum class Manner : bool {
    bold,      // every item weighs 1 at first, and always takes a lane: best from a poor start
    cautious,  // items weigh their length, and displace only what is lighter: it stays near a good start
  };

  // Only the open pools are used. The start may have items on others, and items that are not wanted.
  Ejection(const LaneTable& table, const Answer& start, const std::vector<bool>& is_wanted, std::vector<bool> is_open,
           Manner manner, std::uint64_t seed);

  // True once each wanted item has a lane; false if so many steps, or the time, run out first.
  bool run(std::uint64_t steps, const Deadline& deadline);

  [[nodiscard]] Answer answer() const { return layout_.answer(); }

  // Closes one of the open pools that hold least. False if none may be closed.
  bool close_a_pool();

 private:
  struct Target {
    Index lane = no_index;
    std::uint64_t displaced = UINT64_MAX;  // their weight
    Index closed_lane = no_index;          // if the lane is to be opened, the one that makes way for it
  };

  [[nodiscard]] bool is_open(Index lane) const { return is_open_[table_.pool_of(lane)]; }
  [[nodiscard]] bool may_be_exchanged(Index lane) const;
  void displace(Index item);
  void place(Index item);
  void find_open_lane(Index item, Target& best);
  void find_exchange(Index item, Target& best);
  void exchange(Index closed_lane, Index opened_lane);
  void swap_chains();

  const LaneTable& table_;
  Manner manner_;
  Layout layout_;
  std::vector<bool> is_open_;
  Random random_;
  std::vector<Index> left_over_;
  std::vector<std::uint64_t> weight_;
  std::vector<Index> last_lane_;
  std::vector<std::uint64_t> barred_until_;  // from its last lane
  std::uint64_t turn_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace ifvs::assignment
