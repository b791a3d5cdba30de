// The events and time zones of an iCalendar file (RFC 5545), as they are written.
//
// libical reads the values. The lines are split here, as its parser tells no line numbers, and drops without a word
// whatever a line lists beyond 500 dates.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "io/source/text.hpp"

namespace ifvs::io {

struct CalendarTime {
  std::int64_t local = 0;  // seconds from 1970, by its own clock
  bool is_date = false;
  std::string zone{};  // a TZID, a key of Calendar::zones, or "UTC"; empty if it holds wherever the reader is

  auto operator<=>(const CalendarTime&) const = default;
};

// A day lasts from midnight to midnight, whatever the clocks do.
struct CalendarDuration {
  std::int64_t days = 0;
  std::int64_t seconds = 0;

  auto operator<=>(const CalendarDuration&) const = default;
};

struct CalendarSpan {
  CalendarTime start;
  std::optional<CalendarTime> end{};
  std::optional<CalendarDuration> duration{};

  auto operator<=>(const CalendarSpan&) const = default;
};

struct Rule {
  std::string pattern;  // such as FREQ=WEEKLY;BYDAY=MO, without the next two
  std::optional<std::int64_t> count{};
  std::optional<CalendarTime> until{};

  auto operator<=>(const Rule&) const = default;
};

// A VEVENT, or one of a VTIMEZONE's changes of the clock, which recur in the same way.
struct CalendarEvent {
  std::size_t line = 0;
  std::string fault{};  // why its times cannot be read, if so

  bool has_start = false;
  CalendarSpan first{};
  std::vector<Rule> rules{};
  std::vector<CalendarSpan> extra_dates{};
  std::vector<CalendarTime> exceptions{};

  // The occurrence of another event with its UID that it stands in for, and whether also for all later ones.
  std::optional<CalendarTime> replaces{};
  bool replaces_later_ones = false;

  std::map<std::string, std::string, std::less<>> properties{};  // the others, by their names in lower case

  // All that it says, to tell a copy by.
  [[nodiscard]] auto content() const { return std::tie(first, rules, extra_dates, exceptions, properties); }

  [[nodiscard]] bool is_cancelled() const;
  [[nodiscard]] int sequence() const;
  [[nodiscard]] std::string_view property(std::string_view name) const;
  [[nodiscard]] std::string place() const;  // such as: line 12, event "Planning"
};

struct ZoneDefinition {
  std::string tzid;
  std::vector<CalendarEvent> changes;
};

// A file may join several, and each may mean another zone by one TZID. The first such zone has the TZID as its key.
struct Calendar {
  std::vector<CalendarEvent> events;
  std::map<std::string, ZoneDefinition> zones;
  std::string own_zone;           // X-WR-TIMEZONE
  std::size_t other_entries = 0;  // such as to-dos
};

// Throws BadInput if it is none, or is cut short.
[[nodiscard]] Calendar read_calendar(const Text& file);

}  // namespace ifvs::io
