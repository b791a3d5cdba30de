// Decides rows as they arrive in start order, and holds only those from the first undecided one on.
//
// As in network/timeline.hpp, a row covers the positions from its own up to its `reach`: the first row that starts
// after it has ended. With weights, rows are handed to ifvs::solve once no overloaded point can tie them to a later
// row. Without, the greedy rule needs no such wait: when the overlap passes the cap, the row that ends last goes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <ifvs/solve.hpp>
#include <limits>
#include <optional>
#include <queue>
#include <string_view>
#include <utility>
#include <vector>

#include "base/decimal.hpp"

namespace ifvs {

inline constexpr std::string_view weights_too_wide =
    "the weights differ too much in size to be added exactly, and --sorted does not round them; leave it out";

struct StreamRow {
  Decimal start;
  Decimal end;
  Decimal weight{1, 0};
  bool pinned = false;
};

struct DecidedRow {
  bool removed = false;
  Lane lane = no_lane;
  Decimal weight;
  Decimal price;  // on the row's start
};

class StreamSolver {
 public:
  // The greedy rule is for equal weights without pins, and gives no prices.
  StreamSolver(Options options, bool greedy) : options_(std::move(options)), greedy_(greedy) {}

  // It must not start before the last row of its group.
  void push(const StreamRow& row);

  // No later row overlaps an earlier one.
  void end_group();

  // Decides what can be. Throws PinsExceedCap, counting from the first row not yet taken, and InvalidInput for weights
  // that would have to be rounded. The time follows the rows held, so call it when their number has grown by some
  // factor.
  void settle();

  // The decision on the earliest row not yet taken, if there is one.
  [[nodiscard]] std::optional<DecidedRow> take();

  [[nodiscard]] std::int64_t peak_overlap() const { return peak_overlap_; }
  [[nodiscard]] bool some_end_touches_a_start() const { return touches_; }

 private:
  using Position = std::size_t;
  static constexpr Position still_open = std::numeric_limits<Position>::max();

  struct Held {
    Decimal weight;
    Decimal price{};
    Position reach = still_open;
    bool pinned = false;
    bool overloaded = false;  // at its start
    bool removed = false;
  };

  struct Open {
    Decimal end;
    Position position;
  };

  struct EndsEarlier {
    bool operator()(const Open& a, const Open& b) const;
  };
  struct EndsLater {
    bool operator()(const Open& a, const Open& b) const { return EndsEarlier()(b, a); }
  };

  [[nodiscard]] Position next_position() const { return first_ + held_.size(); }
  [[nodiscard]] bool is_open(Position row) const { return row >= first_ && held_[row - first_].reach == still_open; }
  void close_earliest();
  void keep_or_remove_latest(const Open& row);
  [[nodiscard]] std::size_t closed_prefix() const;
  void solve_prefix(std::size_t count);
  Lane free_lane(Position reach);

  Options options_;
  bool greedy_;

  Position first_ = 0;
  std::deque<Held> held_;
  Position solved_up_to_ = 0;
  std::priority_queue<Open, std::vector<Open>, EndsLater> open_;

  // For the greedy rule: a heap of the kept rows, latest end first. Those that have ended sink, and are swept out.
  std::vector<Open> kept_;
  std::size_t kept_and_open_ = 0;

  using BusyLane = std::pair<Position, Lane>;  // until that position
  std::priority_queue<BusyLane, std::vector<BusyLane>, std::greater<>> lanes_;

  std::int64_t peak_overlap_ = 0;
  bool touches_ = false;
};

}  // namespace ifvs
