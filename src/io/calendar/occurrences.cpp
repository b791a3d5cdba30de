#include "io/calendar/occurrences.hpp"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <utility>

#include "io/values/clock.hpp"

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

// Their local times, with some that fall outside the window, or could be moved into it.
std::vector<std::int64_t> Scheduler::repeats_of(const CalendarEvent& event, std::int64_t farthest_shift) {
  const CalendarTime& first = event.first.start;
  std::vector<std::int64_t> repeats;
  for (const Rule& rule : event.rules) {
    std::int64_t last = zone(first.zone).to_local(until + farthest_shift) + seconds_per_hour;
    if (const std::optional<CalendarTime>& end = rule.until) {
      const bool is_local = end->zone.empty() || first.is_date;
      last = std::min(last, is_local ? end->local + (end->is_date ? seconds_per_day - 1 : 0)
                                     : zone(first.zone).to_local(end->local));
    }
    if (last + seconds_per_day + farthest_shift < from) continue;  // it is over, and need not even be readable
    const std::vector<std::int64_t> found = recurrences_.expand(rule, first, last);
    repeats.insert(repeats.end(), found.begin(), found.end());
  }
  return repeats;
}

// A date names a whole day, and so does any time beside an event that lasts all day.
void Scheduler::take(const CalendarTime& time, const CalendarTime& first, Taken& taken) {
  if (!time.is_date && !first.is_date) return void(taken.instants.insert(instant_of(time, first)));
  const bool is_midnight = time.local % seconds_per_day == 0;
  taken.days.insert(day_number_of(time.zone == "UTC" && !is_midnight ? zone("").to_local(time.local) : time.local));
}

std::vector<Occurrence> Scheduler::occurrences_of(const CalendarEvent& event,
                                                  std::span<const CalendarEvent* const> replacements) {
  if (!event.fault.empty()) throw BadEvent(event.fault);
  const CalendarTime& first = event.first.start;
  Taken taken;
  for (const CalendarTime& exception : event.exceptions) take(exception, first, taken);

  std::map<std::int64_t, std::pair<const CalendarEvent*, std::int64_t>>
      shifts;  // from when, by which event, and how far
  std::int64_t farthest_shift = 0;
  for (const CalendarEvent* const replacement : replacements) {
    const CalendarTime replaced = replacement->replaces.value_or(first);
    take(replaced, first, taken);
    if (!replacement->replaces_later_ones || !replacement->fault.empty()) continue;
    const auto on_own_clock = [&](const CalendarTime& time) {
      return zone(first.zone).to_local(instant_of(time, first));
    };
    const std::int64_t shift = on_own_clock(replacement->first.start) - on_own_clock(replaced);
    shifts[instant_of(replaced, first)] = {replacement, shift};
    farthest_shift = std::max(farthest_shift, std::abs(shift));
  }

  std::vector<Occurrence> found;
  const auto add = [&](CalendarTime start, const CalendarSpan* like) {
    if (start.zone.empty()) start.zone = first.zone;
    const std::int64_t planned = instant_of(start, first);
    if (taken.days.contains(day_number_of(start.local)) || !taken.instants.insert(planned).second) return;
    const CalendarEvent* owner = &event;
    if (const auto later = shifts.upper_bound(planned); later != shifts.begin()) {
      owner = std::prev(later)->second.first;
      start.local += std::prev(later)->second.second;
      like = &owner->first;
    }
    const std::int64_t instant = instant_of(start, first);
    if (instant >= from && instant < until)
      found.push_back({.start = instant, .end = end_of(start, *like), .event = owner});
  };
  add(first, &event.first);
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
