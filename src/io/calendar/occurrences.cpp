#include "io/calendar/occurrences.hpp"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <utility>

#include "values/clock.hpp"

namespace ifvs::io {
namespace {

std::int64_t day_number_of(std::int64_t local) {
  return std::chrono::floor<std::chrono::days>(std::chrono::seconds(local)).count();
}

}  // namespace

const CalendarZone& Scheduler::zone(const std::string& name) {
  const std::string& meant = name.empty() ? home_ : name;
  return zones_.try_emplace(meant, meant, calendar_, recurrences_).first->second;
}

// A time without a zone is in that of the event's start.
std::int64_t Scheduler::instant_of(const CalendarTime& time, const CalendarTime& beside) {
  return zone(time.zone.empty() ? beside.zone : time.zone).to_instant(time.local);
}

// Each occurrence lasts exactly as long as the first, unless that is given in days.
std::int64_t Scheduler::end_of(const CalendarTime& start, const CalendarSpan& like) {
  CalendarDuration length = like.duration.value_or(CalendarDuration{.days = like.start.is_date ? 1 : 0});
  if (like.end && like.end->is_date && like.start.is_date) {
    length = {.days = day_number_of(like.end->local) - day_number_of(like.start.local)};
    if (length.days == 0) length.days = 1;  // as calendars show it
  } else if (like.end) {
    length = {.seconds = instant_of(*like.end, like.start) - instant_of(like.start, like.start)};
  }
  return zone(start.zone).to_instant(start.local + length.days * seconds_per_day) + length.seconds;
}

// The latest instant that the rule's UNTIL allows. Some programs write a day's first or last second in UTC, and mean
// the day wherever it is.
std::int64_t Scheduler::last_start_of(const Rule& rule, const CalendarTime& first) {
  if (!rule.until) return std::numeric_limits<std::int64_t>::max();
  const CalendarTime& end = *rule.until;
  const bool is_day = end.is_date || (first.is_date && (end.local + 1) % seconds_per_day <= 1);
  if (is_day) return zone(first.zone).to_instant((day_number_of(end.local) + 1) * seconds_per_day) - 1;
  return instant_of(end, first);
}

// Their local times, with some that fall outside the window, or could be moved into it.
std::vector<std::int64_t> Scheduler::repeats_of(const CalendarEvent& event, std::int64_t farthest_shift) {
  const CalendarTime& first = event.first.start;
  const CalendarZone& own = zone(first.zone);
  const std::int64_t length = end_of(first, event.first) - instant_of(first, first);
  std::vector<std::int64_t> repeats;
  for (const Rule& rule : event.rules) {
    const std::int64_t last = std::min(last_start_of(rule, first), until + farthest_shift);
    if (last + length + seconds_per_day + farthest_shift < from) continue;  // it is over, and need not be readable
    // An hour more, as the clocks may have gone back just before.
    std::vector<std::int64_t> found = recurrences_.expand(rule, first, own.to_local(last) + seconds_per_hour);
    while (!found.empty() && own.to_instant(found.back()) > last) found.pop_back();
    repeats.insert(repeats.end(), found.begin(), found.end());
  }
  return repeats;
}

// A date names a whole day, and so does any time beside an event that lasts all day.
Planned Scheduler::planned(const CalendarTime& time, const CalendarTime& first) {
  if (!time.is_date && !first.is_date) return {.is_day = false, .number = instant_of(time, first)};
  const bool is_midnight = time.local % seconds_per_day == 0;
  return {.is_day = true,
          .number = day_number_of(time.zone == "UTC" && !is_midnight ? zone("").to_local(time.local) : time.local)};
}

bool Scheduler::still_has(const CalendarEvent& series, const CalendarEvent& moved,
                          std::span<const CalendarEvent* const> replacements) {
  const CalendarTime& first = series.first.start;
  const std::int64_t instant = instant_of(moved.replaces.value(), first);
  const Planned own = planned(*moved.replaces, first);
  const Planned own_day = own.is_day ? own : Planned{true, day_number_of(zone(first.zone).to_local(instant))};
  const auto excludes = [&](const CalendarTime& time) {
    return planned(time, first) == (time.is_date ? own_day : own);
  };
  const auto cancels = [&](const CalendarEvent* other) {
    return other->replaces_later_ones && other->is_cancelled() && other->sequence() >= moved.sequence() &&
           instant_of(other->replaces.value(), first) <= instant;
  };
  return std::ranges::none_of(series.exceptions, excludes) && std::ranges::none_of(replacements, cancels);
}

std::map<std::int64_t, Scheduler::Shift> Scheduler::shifts_of(const CalendarTime& first,
                                                              std::span<const CalendarEvent* const> replacements) {
  const auto on_own_clock = [&](const CalendarTime& time) {
    return zone(first.zone).to_local(instant_of(time, first));
  };
  std::map<std::int64_t, Shift> shifts;
  for (const CalendarEvent* const replacement : replacements) {
    const bool is_cancelled = replacement->is_cancelled();  // and then needs no start
    if (!replacement->replaces_later_ones || (!is_cancelled && !replacement->fault.empty())) continue;
    const CalendarTime replaced = replacement->replaces.value_or(first);
    shifts[instant_of(replaced, first)] = {
        replacement, is_cancelled ? 0 : on_own_clock(replacement->first.start) - on_own_clock(replaced)};
  }
  return shifts;
}

// A series that is split at its first occurrence is left with an UNTIL before its start.
bool Scheduler::has_first_occurrence(const CalendarEvent& event) {
  const CalendarTime& first = event.first.start;
  const auto allows_first = [&](const Rule& rule) { return last_start_of(rule, first) >= instant_of(first, first); };
  return event.replaces || event.rules.empty() || std::ranges::any_of(event.rules, allows_first);
}

// The occurrences that are excluded or replaced.
std::set<Planned> Scheduler::called_off(const CalendarEvent& event,
                                        std::span<const CalendarEvent* const> replacements) {
  const CalendarTime& first = event.first.start;
  std::set<Planned> found;
  for (const CalendarTime& exception : event.exceptions) found.insert(planned(exception, first));
  for (const CalendarEvent* const replacement : replacements)
    found.insert(planned(replacement->replaces.value_or(first), first));
  return found;
}

std::vector<Occurrence> Scheduler::occurrences_of(const CalendarEvent& event,
                                                  std::span<const CalendarEvent* const> replacements) {
  if (!event.fault.empty()) throw BadEvent(event.fault);
  const CalendarTime& first = event.first.start;
  std::set<Planned> taken = called_off(event, replacements);  // and then those that have been listed
  const std::map<std::int64_t, Shift> shifts = shifts_of(first, replacements);
  std::int64_t farthest_shift = 0;
  for (const auto& [since, shift] : shifts) farthest_shift = std::max(farthest_shift, std::abs(shift.seconds));

  std::vector<Occurrence> found;
  const auto add = [&](CalendarTime start, const CalendarSpan* like) {
    if (start.zone.empty()) start.zone = first.zone;
    const std::int64_t as_planned = instant_of(start, first);
    if (taken.contains({true, day_number_of(start.local)}) || !taken.insert({false, as_planned}).second) return;
    const CalendarEvent* owner = &event;
    if (const auto later = shifts.upper_bound(as_planned); later != shifts.begin()) {
      owner = std::prev(later)->second.by;
      if (owner->is_cancelled()) return;
      start.local += std::prev(later)->second.seconds;
      like = &owner->first;
    }
    const std::int64_t instant = instant_of(start, first);
    const std::int64_t end = end_of(start, *like);
    if ((instant >= from || end > from) && instant < until)
      found.push_back({.start = instant, .end = end, .event = owner});
  };
  if (has_first_occurrence(event)) add(first, &event.first);
  if (event.replaces) return found;
  for (CalendarSpan extra : event.extra_dates) {
    if (extra.start.is_date) extra.start.local += first.local - day_number_of(first.local) * seconds_per_day;
    add(extra.start, extra.end || extra.duration ? &extra : &event.first);
  }
  for (const std::int64_t local : repeats_of(event, farthest_shift))
    add({.local = local, .is_date = first.is_date}, &event.first);
  return found;
}

}  // namespace ifvs::io
