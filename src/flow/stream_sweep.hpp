// Walks along rows that arrive in start order, and tells of each point that matters with its overlap and its limit.
// These are the points of network/points.hpp, found from exact values and with only the open rows in memory.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/error.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <queue>
#include <vector>

#include "base/decimal.hpp"
#include "model/schedule.hpp"

namespace ifvs {

// A value, or the place just after it, which is where a closed interval is over.
struct StreamPoint {
  Decimal value;
  bool after = false;

  [[nodiscard]] std::strong_ordering operator<=>(const StreamPoint& other) const {
    const std::strong_ordering order = value <=> other.value;
    return order != 0 ? order : int{after} <=> int{other.after};
  }
  bool operator==(const StreamPoint& other) const { return (*this <=> other) == 0; }
};

// As a certificate names a point. `row` is the user's number.
struct PointName {
  std::size_t row = 0;
  Anchor anchor = Anchor::start;
  std::size_t line = 0;
};

struct SweptPoint {
  PointName name;
  std::int64_t overlap;
  std::int64_t limit;
};

// As a Segment is in the library, but it always runs up to, and not including, `past`.
struct StreamSegment {
  Decimal from;
  Decimal past;
  std::int64_t overlap;
  Bound bound;
};

struct SweepRules {
  const Schedule<StreamPoint>* schedule = nullptr;  // a group's lines must be in it before its first row
  Ends ends = Ends::closed;
  bool one_cap = true;  // so only the starts are points
  bool are_floors = false;

  // With closed ends, only multiples of this are points, for as long as every value is one: 1, or a day.
  std::optional<Decimal> spacing{};

  // Unless there is one cap. `outside` is before the group's first start, or after its last end.
  std::function<void(const StreamSegment&, bool outside)> on_segment = nullptr;
};

// NoLimit, with the user's number of the row and the point's value.
struct StreamHasNoLimit : InvalidInput {
  StreamHasNoLimit(std::size_t number, const Decimal& value)
      : InvalidInput("a row lies where no limit applies"), row(number), point(value) {}

  std::size_t row;
  Decimal point;
};

class StreamSweep {
 public:
  // `on_close` is given the position that the row was added with.
  StreamSweep(SweepRules rules, std::function<void(const SweptPoint&)> on_point,
              std::function<void(std::size_t)> on_close);

  // Tells of everything before the row's start. False if the row is empty. Throws StreamHasNoLimit, and InvalidInput if
  // a fraction comes after only whole numbers were taken to be points.
  bool add(Group group, const Decimal& start, const Decimal& end, std::size_t number, std::size_t position);

  void end_group();

  [[nodiscard]] std::int64_t peak_overlap() const { return peak_overlap_; }
  [[nodiscard]] bool some_end_touches_a_start() const { return touches_; }
  [[nodiscard]] const std::optional<Decimal>& spacing() const { return rules_.spacing; }

 private:
  struct Open {
    Decimal end;
    std::size_t number;
    std::size_t position;

    bool operator>(const Open& other) const { return end > other.end; }
  };

  [[nodiscard]] StreamPoint point_after(const Open& row) const { return {row.end, rules_.ends == Ends::closed}; }
  [[nodiscard]] Decimal value_of(const StreamPoint& point) const;
  void check_spacing(const Decimal& value);
  void advance(const StreamPoint& to, bool outside);
  void tell_of_point(const StreamPoint& past, bool outside);

  SweepRules rules_;
  std::function<void(const SweptPoint&)> on_point_;
  std::function<void(std::size_t)> on_close_;

  std::optional<Group> group_;  // that has begun
  StreamPoint now_;
  PointName name_;  // of `now_`
  Schedule<StreamPoint>::Step step_;
  std::priority_queue<Open, std::vector<Open>, std::greater<>> open_;
  std::optional<Decimal> last_end_;  // of the rows that are over
  Decimal latest_end_;               // of all the group's rows

  bool relied_on_spacing_ = false;
  std::int64_t peak_overlap_ = 0;
  bool touches_ = false;
};

// Is the value a whole multiple of the spacing?
[[nodiscard]] bool is_on_grid(const Decimal& value, const Decimal& spacing);

}  // namespace ifvs
