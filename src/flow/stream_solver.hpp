// Decides rows as they arrive in start order, and holds only those from the first undecided one on.
//
// As in network/points.hpp, a row covers a run of numbered points. With weights, rows are handed to the library once no
// point that binds can tie them to a later row. Without, the greedy rule needs no such wait: over a cap the row that
// ends last goes, and under a floor the row that ends last stays.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <ifvs/solve.hpp>
#include <limits>
#include <optional>
#include <queue>
#include <string_view>
#include <utility>
#include <vector>

#include "base/decimal.hpp"
#include "flow/stream_sweep.hpp"

namespace ifvs {

inline constexpr std::string_view weights_too_wide =
    "the weights differ too much in size to be added exactly, and --sorted does not round them; leave it out";

struct StreamRow {
  Decimal start;
  Decimal end;
  Decimal weight{1, 0};
  bool pinned = false;
  std::size_t number = 0;  // the user's, for prices and messages
};

struct DecidedRow {
  bool removed = false;
  Lane lane = no_lane;
  Decimal weight;
};

struct StreamPrice {
  PointName point;
  Decimal amount;
};

class StreamSolver {
 public:
  // The limits are those of the sweep; the options' own only say what kind they are. The greedy rule is for equal
  // weights without pins, and gives no prices.
  StreamSolver(Options options, SweepRules rules, bool greedy);
  StreamSolver(const StreamSolver&) = delete;
  StreamSolver& operator=(const StreamSolver&) = delete;

  // It must not start before the last row of its group. This and end_group() throw as the sweep does.
  void push(const StreamRow& row, Group group);

  // No later row overlaps an earlier one.
  void end_group();

  // Decides what can be, and returns the prices of that part. Throws PinsExceedCap, counting from the first row not yet
  // taken, and InvalidInput for weights that would have to be rounded. The time follows the rows held, so call it when
  // their number has grown by some factor.
  [[nodiscard]] std::vector<StreamPrice> settle();

  // The decision on the earliest row not yet taken, if there is one.
  [[nodiscard]] std::optional<DecidedRow> take();

  [[nodiscard]] const StreamSweep& sweep() const { return sweep_; }

 private:
  using Position = std::size_t;  // of a row, or of a point
  static constexpr Position still_open = std::numeric_limits<Position>::max();

  struct Held {
    Decimal weight;
    Position from = 0;
    Position to = still_open;
    bool pinned = false;
    bool carried = true;  // by the flow: kept under a cap, and removed from a cover
  };

  struct Point {
    PointName name;
    std::int64_t limit;
    bool binds;
  };

  struct Candidate {
    Decimal end;
    std::uint64_t tie_break;
    Position position;

    bool operator<(const Candidate& other) const;
  };

  [[nodiscard]] bool is_open(Position row) const { return row >= first_ && held_[row - first_].to == still_open; }
  void close(Position row);
  void visit(const SweptPoint& point);
  [[nodiscard]] std::size_t closed_prefix() const;
  [[nodiscard]] Options question_for(Position points_end) const;
  std::vector<StreamPrice> solve_prefix(std::size_t count);
  Lane free_lane(const Held& row);

  Options options_;
  bool greedy_;
  bool has_lanes_;
  StreamSweep sweep_;

  Position first_ = 0;
  std::deque<Held> held_;
  Position solved_up_to_ = 0;
  Position next_point_ = 0;
  std::deque<Point> points_;  // the last so many; none for the greedy rule

  // For the greedy rule: a heap of the carried rows, latest end first. Those that have ended sink, and are swept out.
  std::vector<Candidate> carried_;
  std::int64_t carried_and_open_ = 0;

  using BusyLane = std::pair<Position, Lane>;  // until that point
  std::priority_queue<BusyLane, std::vector<BusyLane>, std::greater<>> lanes_;
};

}  // namespace ifvs
