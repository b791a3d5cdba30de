#include "search/sweep.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "base/buffer.hpp"
#include "base/random.hpp"
#include "search/decision_tree.hpp"

namespace ifvs::search {
namespace {

// As in prices.hpp, but rounded down to fit 64 bits. So a state may be kept in vain, but is never dropped wrongly.
using Loss = std::int64_t;

struct State {
  Sum weight;
  Loss loss;
  std::uint64_t hash;  // linear in its rooms
  Index slot;          // where its rooms are
  Index node;          // the items on which it went against the profit
};

constexpr auto is_better = [](const State& a, const State& b) {
  return a.loss != b.loss ? a.loss < b.loss : a.hash < b.hash;
};

// Room is the narrowest type that holds the block's rooms, so that the loops over points vectorise well.
template <class Room>
class Sweep {
 public:
  Sweep(const Packing& block, const Prices& prices, Sum to_beat, std::size_t width)
      : block_(block),
        prices_(prices),
        width_(width),
        shift_(std::max(0, std::ilogb(static_cast<double>(std::max<Sum>(prices.loss_allowed(to_beat), 1))) - 59)),
        loss_allowed_(static_cast<Loss>(std::max<Sum>(prices.loss_allowed(to_beat), -1) >> shift_)),
        undecided_(block.full_load()),
        hash_before_(block.points() + 1, 0) {
    for (Index p = 0; p < block.points(); ++p) hash_before_[p + 1] = hash_before_[p] + random_bits(0, p);
  }

  SweepResult run(const Deadline& deadline) {
    constexpr std::size_t most_nodes = 1 << 24;
    std::size_t states = 0;
    for (Index item = 0; item < block_.items() && !states_.empty(); ++item) {
      const std::size_t steps = steps_for(item);
      decide(item);
      states += states_.size();
      tree_.collect_garbage(states_);
      if (!states_.empty() && (deadline.passed_after(steps) || tree_.size() > most_nodes))
        return {choice_of(std::ranges::min(states_, {}, &State::loss)), false, states, item + 1};
    }
    if (states_.empty()) return {std::nullopt, is_exact_, states, block_.items()};
    return {choice_of(std::ranges::max(states_, {}, &State::weight)), is_exact_, states, block_.items()};
  }

 private:
  // A point of the item in hand where leaving it may put room out of reach.
  struct Ceiling {
    Index offset;
    Room most;
    Sum price;
    std::uint64_t hash;
  };

  [[nodiscard]] std::size_t span() const { return end_ - begin_; }
  [[nodiscard]] Room* rooms_of(const State& state) { return rooms_.data() + state.slot * stride_ + (begin_ - base_); }

  [[nodiscard]] std::size_t steps_for(Index item) const {
    const std::span<const Use> uses = block_.uses_of(item);
    const std::size_t points = std::max(end_, uses.back().to) - uses.front().from;
    return points + states_.size() * (16 + uses.size() + points * sizeof(Room) / 32);
  }

  [[nodiscard]] Choice choice_of(const State& state) const {
    Choice taken(block_.items());
    for (Index item = 0; item < block_.items(); ++item) taken[item] = std::uint8_t{prices_.profit(item) > 0};
    tree_.for_each_item(state.node, [&](Index item) { taken[item] ^= 1U; });
    return taken;
  }

  // Each state leaves the item in place, and takes it in a copy.
  void decide(Index item) {
    const std::span<const Use> uses = block_.uses_of(item);
    const bool has_moved = uses.front().from > begin_;
    begin_ = uses.front().from;
    reach(uses.back().to);
    if (has_moved) drop_dominated();
    find_ceilings(uses);

    const Sum profit = prices_.profit(item);
    const Loss loss_of_taking = as_loss(std::max<Sum>(-profit, 0));
    const Loss loss_of_leaving = as_loss(std::max<Sum>(profit, 0));
    std::uint64_t hash = 0;
    for (const Use& use : uses)
      hash += static_cast<std::uint64_t>(use.demand) * (hash_before_[use.to] - hash_before_[use.from]);

    next_.clear();
    for (State state : states_) {
      const Loss loss_if_taken = state.loss + loss_of_taking;
      if (is_hopeful(loss_if_taken) && fits(state, uses)) {
        const Index node = profit > 0 ? state.node : tree_.add(state.node, item);
        next_.push_back({state.weight + block_.weight[item], loss_if_taken, state.hash - hash, copy(state), node});
        take(next_.back(), uses);
      }
      state.loss += loss_of_leaving;
      if (is_hopeful(state.loss)) lower_to_ceilings(state);
      if (!is_hopeful(state.loss)) {
        free_slots_.push_back(state.slot);
        continue;
      }
      if (profit > 0) state.node = tree_.add(state.node, item);
      next_.push_back(state);
    }
    merge_equal();
    cut_to_width();
  }

  [[nodiscard]] Loss as_loss(Sum amount) const {
    return static_cast<Loss>(std::min<Sum>(amount >> shift_, loss_allowed_ + 1));
  }
  [[nodiscard]] bool is_hopeful(Loss loss) const { return loss <= loss_allowed_; }

  // Makes every state hold the points up to `end`. Slots are laid out afresh when they cannot.
  void reach(Index end) {
    if (end <= end_) return;
    if (end - base_ > stride_) {
      const std::size_t stride = std::size_t{end - begin_} * 3 / 2 + 16;
      const std::size_t slots = std::min(2 * width_, 4 * states_.size());
      spare_.reset(slots * stride);
      for (Index slot = 0; slot < states_.size(); ++slot) {
        if (end_ > begin_) std::copy_n(rooms_of(states_[slot]), span(), spare_.data() + slot * stride);
        states_[slot].slot = slot;
      }
      std::swap(rooms_, spare_);
      stride_ = stride;
      base_ = begin_;
      used_slots_ = static_cast<Index>(states_.size());
      free_slots_.clear();
    }
    const std::span<const Demand> fresh = std::span(block_.room).subspan(end_, end - end_);
    for (const State& state : states_)
      std::ranges::transform(fresh, rooms_of(state) + span(), [](Demand room) { return static_cast<Room>(room); });
    end_ = end;
  }

  // Returns a new slot with the state's rooms.
  Index copy(const State& state) {
    if (free_slots_.empty()) {
      if ((used_slots_ + 1) * stride_ > rooms_.size()) {
        std::ranges::copy(rooms_.span(), spare_.reset(2 * rooms_.size()).begin());
        std::swap(rooms_, spare_);
      }
      free_slots_.push_back(used_slots_++);
    }
    State other = state;
    other.slot = free_slots_.back();
    free_slots_.pop_back();
    std::copy_n(rooms_of(state), span(), rooms_of(other));
    return other.slot;
  }

  [[nodiscard]] bool fits(const State& state, std::span<const Use> uses) {
    Room signs = 0;
    for (const Use& use : uses) {
      const auto demand = static_cast<Room>(use.demand);
      for (const Room room : std::span(rooms_of(state) + (use.from - begin_), use.to - use.from))
        signs |= static_cast<Room>(room - demand);
    }
    return signs >= 0;
  }

  void take(const State& state, std::span<const Use> uses) {
    for (const Use& use : uses) {
      const auto demand = static_cast<Room>(use.demand);
      for (Room& room : std::span(rooms_of(state) + (use.from - begin_), use.to - use.from))
        room = static_cast<Room>(room - demand);
    }
  }

  void find_ceilings(std::span<const Use> uses) {
    ceilings_.clear();
    for (const Use& use : uses) {
      for (Index p = use.from; p < use.to; ++p) {
        undecided_[p] -= use.demand;
        if (undecided_[p] >= block_.room[p]) continue;
        ceilings_.push_back(
            {p - begin_, static_cast<Room>(undecided_[p]), prices_.price(p), hash_before_[p + 1] - hash_before_[p]});
      }
    }
  }

  void lower_to_ceilings(State& state) {
    Room* const rooms = rooms_of(state);
    Sum price_of_unused = 0;
    for (const Ceiling& ceiling : ceilings_) {
      const Room lowered = std::min(rooms[ceiling.offset], ceiling.most);
      const auto unused = static_cast<Room>(rooms[ceiling.offset] - lowered);
      rooms[ceiling.offset] = lowered;
      price_of_unused += ceiling.price * unused;
      state.hash -= ceiling.hash * static_cast<std::uint64_t>(unused);
    }
    state.loss += as_loss(price_of_unused);
  }

  // From `next_` into `states_`.
  void merge_equal() {
    const auto bits = static_cast<int>(std::bit_width(2 * next_.size() + 1));
    const std::span<Index> table = table_.assign(std::size_t{1} << bits, no_index);
    states_.clear();
    for (State& state : next_) {
      const auto is_same = [&](const State& other) {
        return other.hash == state.hash && std::equal(rooms_of(state), rooms_of(state) + span(), rooms_of(other));
      };
      std::size_t at = state.hash >> (64 - bits);
      while (table[at] != no_index && !is_same(states_[table[at]])) at = (at + 1) & (table.size() - 1);
      if (table[at] == no_index) {
        table[at] = static_cast<Index>(states_.size());
        states_.push_back(state);
        continue;
      }
      if (state.weight > states_[table[at]].weight) std::swap(state, states_[table[at]]);
      free_slots_.push_back(state.slot);
    }
  }

  void cut_to_width() {
    if (states_.size() <= width_) return;
    is_exact_ = false;
    const auto cut = states_.begin() + static_cast<std::ptrdiff_t>(width_);
    std::ranges::nth_element(states_, cut, is_better);
    for (auto state = cut; state != states_.end(); ++state) free_slots_.push_back(state->slot);
    states_.erase(cut, states_.end());
  }

  [[nodiscard]] bool has_as_much_room(const Room* a, const Room* b) const {
    constexpr std::size_t run = 32 / sizeof(Room);
    std::size_t p = 0;
    Room signs = 0;
    for (; p + run <= span() && signs >= 0; p += run) {
      for (std::size_t i = 0; i < run; ++i) signs |= static_cast<Room>(a[p + i] - b[p + i]);
    }
    for (; p < span() && signs >= 0; ++p) signs |= static_cast<Room>(a[p] - b[p]);
    return signs >= 0;
  }

  // A state that dominates another has no more loss, and the few with the least dominate most that can go.
  void drop_dominated() {
    constexpr std::size_t most_tried = 16;
    const auto last_tried = states_.begin() + static_cast<std::ptrdiff_t>(std::min(most_tried, states_.size()));
    std::ranges::partial_sort(states_, last_tried, is_better);
    std::size_t kept = 0;
    for (const State& state : states_) {
      const Room* const rooms = rooms_of(state);
      const auto dominates = [&](const State& other) {
        return other.weight >= state.weight && has_as_much_room(rooms_of(other), rooms);
      };
      if (std::ranges::any_of(std::span(states_).first(std::min(kept, most_tried)), dominates)) {
        free_slots_.push_back(state.slot);
      } else {
        states_[kept++] = state;
      }
    }
    states_.resize(kept);
  }

  const Packing& block_;
  const Prices& prices_;
  const std::size_t width_;
  const int shift_;
  const Loss loss_allowed_;
  bool is_exact_ = true;

  std::vector<Demand> undecided_;  // by point
  std::vector<std::uint64_t> hash_before_;
  std::vector<Ceiling> ceilings_;

  // A state's rooms are those of the points from begin_ to end_. A slot has stride_ places, the first for base_.
  Index begin_ = 0;
  Index end_ = 0;
  Index base_ = 0;
  std::size_t stride_ = 0;
  Buffer<Room> rooms_;
  Buffer<Room> spare_;
  Index used_slots_ = 0;
  std::vector<Index> free_slots_;

  std::vector<State> states_{{0, 0, 0, 0, DecisionTree::root}};
  std::vector<State> next_;
  Buffer<Index> table_;
  DecisionTree tree_;
};

template <class Room>
bool holds_rooms(const Packing& block) {
  return std::ranges::max(block.room) <= std::numeric_limits<Room>::max();
}

}  // namespace

std::size_t widest_sweep(const Packing& block) {
  constexpr std::size_t most_bytes = 256 << 20;
  constexpr std::size_t most_span = 1 << 16;
  std::size_t span = 0;
  for (Index item = 0; item < block.items(); ++item)
    span = std::max<std::size_t>(span, block.uses_of(item).back().to - block.uses_of(item).front().from);
  const std::size_t room_bytes = holds_rooms<std::int16_t>(block) ? 2 : 8;
  return span > most_span ? 0 : most_bytes / (8 * (span + 16) * room_bytes + 8 * sizeof(State));
}

SweepResult sweep(const Packing& block, const Prices& prices, Sum to_beat, std::size_t width,
                  const Deadline& deadline) {
  if (width == 0) return {};
  if (holds_rooms<std::int16_t>(block)) return Sweep<std::int16_t>(block, prices, to_beat, width).run(deadline);
  if (holds_rooms<std::int32_t>(block)) return Sweep<std::int32_t>(block, prices, to_beat, width).run(deadline);
  return Sweep<Demand>(block, prices, to_beat, width).run(deadline);
}

}  // namespace ifvs::search
