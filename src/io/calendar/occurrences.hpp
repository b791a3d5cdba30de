// From a calendar's events to the times at which they occur: rules are expanded, exceptions taken out, and moved
// occurrences put in their place.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "io/calendar/events.hpp"
#include "io/calendar/recurrence.hpp"
#include "io/calendar/zones.hpp"

namespace ifvs::io {

// Times are instants, in seconds from 1970.
struct Occurrence {
  std::int64_t start;
  std::int64_t end;
  const CalendarEvent* event;
};

// Names an occurrence of a series by when it was planned: an instant, or the number of a day.
struct Planned {
  bool is_day = false;
  std::int64_t number = 0;

  auto operator<=>(const Planned&) const = default;
};

class Scheduler {
 public:
  // `home` is the zone of the times that name none.
  Scheduler(const Calendar& calendar, std::string home) : calendar_(calendar), home_(std::move(home)) {}

  // Only what starts in [from, until) is listed, and what starts earlier but still runs.
  std::int64_t from = std::numeric_limits<std::int32_t>::min() * std::int64_t{1000};
  std::int64_t until = -from;

  // These throw BadEvent or RunawayRule.

  // The empty name is that of the home zone.
  [[nodiscard]] const CalendarZone& zone(const std::string& name);

  // Of a time in EXDATE or RECURRENCE-ID, beside the first start of its series.
  [[nodiscard]] Planned planned(const CalendarTime& time, const CalendarTime& first);

  // Does the series still have the occurrence that this event stands in for? An EXDATE may have taken it out, or one of
  // the replacements, by cancelling all from some occurrence on.
  [[nodiscard]] bool still_has(const CalendarEvent& series, const CalendarEvent& moved,
                               std::span<const CalendarEvent* const> replacements);

  // `replacements` are the events that stand in for some of its occurrences. Each is an event of its own here, but one
  // that replaces the later occurrences too takes those over.
  [[nodiscard]] std::vector<Occurrence> occurrences_of(const CalendarEvent& event,
                                                       std::span<const CalendarEvent* const> replacements);

 private:
  // Of RANGE=THISANDFUTURE.
  struct Shift {
    const CalendarEvent* by = nullptr;
    std::int64_t seconds = 0;
  };

  [[nodiscard]] bool has_first_occurrence(const CalendarEvent& event);
  [[nodiscard]] std::set<Planned> called_off(const CalendarEvent& event,
                                             std::span<const CalendarEvent* const> replacements);

  // By the instant from which each holds.
  std::map<std::int64_t, Shift> shifts_of(const CalendarTime& first,
                                          std::span<const CalendarEvent* const> replacements);
  [[nodiscard]] std::int64_t instant_of(const CalendarTime& time, const CalendarTime& beside);
  [[nodiscard]] std::int64_t end_of(const CalendarTime& start, const CalendarSpan& like);
  [[nodiscard]] std::int64_t last_start_of(const Rule& rule, const CalendarTime& first);
  [[nodiscard]] std::vector<std::int64_t> repeats_of(const CalendarEvent& event, std::int64_t farthest_shift);

  const Calendar& calendar_;
  std::string home_;
  Recurrences recurrences_;
  std::map<std::string, CalendarZone> zones_;
};

}  // namespace ifvs::io
