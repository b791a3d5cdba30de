// Expands recurrence rules, by libical, within a limit on the work.
//
// Rules run on the event's own clock, so a meeting at 9:00 stays at 9:00 when the clocks change.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <vector>

#include "io/calendar/events.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {

// The message is about the event, and lacks its place.
class BadEvent : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The same, where leaving the event out is no way forward.
class RunawayRule : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The start of the year 2500. libical stops soon after, without a word.
inline constexpr std::int64_t calendar_horizon = 16'725'225'600;

class Recurrences {
 public:
  // The local times of the occurrences after the first, up to `last` and the rule's count.
  [[nodiscard]] std::vector<std::int64_t> expand(const Rule& rule, const CalendarTime& first, std::int64_t last);

 private:
  void charge(double steps);
  void charge_vain_search();

  double steps_left_ = size_limits::recurrence_steps;  // for all the rules of a file
};

}  // namespace ifvs::io
