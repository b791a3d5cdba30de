// The time zones that a calendar names.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/calendar/events.hpp"
#include "io/calendar/recurrence.hpp"
#include "io/source/time_zone.hpp"

namespace ifvs::io {

// By the system's data if that knows the name, as the copy in a file is often stale or partial; else by the file's own
// VTIMEZONE, as for Outlook's "W. Europe Standard Time". Times are in seconds from 1970.
class CalendarZone {
 public:
  // Throws BadEvent if neither knows it.
  CalendarZone(const std::string& name, const Calendar& calendar, Recurrences& recurrences);

  // A time that the clocks skip or repeat is read by the offset before the change.
  [[nodiscard]] std::int64_t to_instant(std::int64_t local) const;
  [[nodiscard]] std::int64_t to_local(std::int64_t instant) const;

 private:
  struct Change {
    std::int64_t instant;
    int from;
    int to;
  };

  void add_changes(const CalendarEvent& observance, Recurrences& recurrences);

  std::optional<TimeZone> known_;
  std::vector<Change> changes_;  // in order
};

}  // namespace ifvs::io
