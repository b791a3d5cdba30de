#include "assign/anneal.hpp"

#include <cmath>
#include <utility>

#include "assign/layout.hpp"
#include "base/random.hpp"

namespace ifvs::assignment {
namespace {

// In units of what a usual item, and then one that loses little, would lose by its second choice. They were tuned on a
// hotel's moves and on classrooms.
constexpr double first_temperature = 1.5;
constexpr double last_temperature = 0.12;

class Annealer {
 public:
  Annealer(const LaneTable& table, const Answer& start, std::uint64_t seed)
      : table_(table),
        layout_(table, start),
        best_(layout_.answer()),
        random_(seed),
        cheapest_(table.items(), no_index) {
    for (Index item = 0; item < table.items(); ++item) {
      weight_.push_back(static_cast<double>(table.block().items[item].weight));
      const std::span<const Index> lanes = table.lanes_for(item);
      if (lanes.empty()) continue;
      movable_.push_back(item);
      cheapest_[item] = std::ranges::min(lanes, {}, [&](Index lane) { return table.cost(item, lane); });
      double next = weight_[item];
      for (const Index lane : lanes) {
        if (table.cost(item, lane) > table.cost(item, cheapest_[item])) next = std::min(next, table.cost(item, lane));
      }
      if (next > table.cost(item, cheapest_[item])) regrets_.push_back(next - table.cost(item, cheapest_[item]));
    }
  }

  Answer run(std::uint64_t steps, const Deadline& deadline) && {
    if (regrets_.empty()) return std::move(best_);
    std::ranges::sort(regrets_);
    const double hottest = first_temperature * regrets_[regrets_.size() / 2];
    const double coldest = last_temperature * regrets_[regrets_.size() / 10];
    const std::uint64_t begin = deadline.steps();
    while (deadline.steps() - begin < steps && !deadline.passed_after(std::exchange(work_, 0))) {
      const double done = static_cast<double>(deadline.steps() - begin) / static_cast<double>(steps);
      const double temperature = hottest * std::pow(coldest / hottest, done);
      for (int move = 0; move < 256; ++move) try_move(-temperature * std::log(1 - random_.fraction()));
      if (excess_ < 0) {
        best_ = layout_.answer();
        excess_ = 0;
        work_ += table_.items();
      }
    }
    return std::move(best_);
  }

 private:
  void try_move(double allowed) {
    const Index item = random_.one_of(movable_);
    const bool tries_cheapest = layout_.lane_of(item) != cheapest_[item] && random_.below(4) == 0;
    const Index lane = tries_cheapest ? cheapest_[item] : random_.one_of(table_.lanes_for(item));
    work_ += 20 * table_.block().items[item].uses.size();
    if (layout_.lane_of(item) == no_index) {
      try_insertion(item, lane, allowed);
    } else if (layout_.lane_of(item) != lane) {
      try_swap(item, lane, allowed);
    }
  }

  void try_swap(Index item, Index lane, double allowed) {
    const std::span<const Index> chain = layout_.find_chain(item, lane);
    const Index own = layout_.lane_of(item);
    double change = 0;
    for (const Index each : chain) {
      const double to_other = table_.cost(each, lane) - table_.cost(each, own);
      change += layout_.lane_of(each) == own ? to_other : -to_other;
      work_ += 8 * table_.block().items[each].uses.size();
    }
    if (change > allowed) return;
    layout_.swap_chain(chain);
    excess_ += change;
  }

  void try_insertion(Index item, Index lane, double allowed) {
    constexpr std::size_t most_displaced = 4;
    const std::vector<Index> displaced = layout_.overlapped(item, lane);
    if (displaced.size() > most_displaced) return;
    double change = table_.cost(item, lane) - weight_[item];
    for (const Index other : displaced) layout_.take_out(other);
    layout_.put(item, lane);
    for (const Index other : displaced) change += place_cheaply(other) - table_.cost(other, lane);
    if (change <= allowed) {
      excess_ += change;
      return;
    }
    layout_.take_out(item);
    for (const Index other : displaced) {
      if (layout_.lane_of(other) != no_index) layout_.take_out(other);
      layout_.put(other, lane);
    }
  }

  // Returns what it then costs.
  double place_cheaply(Index item) {
    Index cheapest = no_index;
    double least = weight_[item];
    for (const Index lane : table_.lanes_for(item)) {
      if (table_.cost(item, lane) >= least || !layout_.is_free(item, lane)) continue;
      cheapest = lane;
      least = table_.cost(item, lane);
    }
    work_ += 8 * table_.lanes_for(item).size();
    if (cheapest != no_index) layout_.put(item, cheapest);
    return least;
  }

  const LaneTable& table_;
  Layout layout_;
  Answer best_;
  double excess_ = 0;  // over the best
  Random random_;
  std::vector<double> weight_;
  std::vector<Index> movable_;
  std::vector<Index> cheapest_;  // lane, by item
  std::vector<double> regrets_;  // what each item loses by its next best fate
  std::uint64_t work_ = 0;
};

}  // namespace

Answer anneal(const LaneTable& table, const Answer& start, std::uint64_t steps, std::uint64_t seed,
              const Deadline& deadline) {
  return Annealer(table, start, seed).run(steps, deadline);
}

}  // namespace ifvs::assignment
