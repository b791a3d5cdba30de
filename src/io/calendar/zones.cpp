#include "io/calendar/zones.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "values/clock.hpp"

namespace ifvs::io {
namespace {

// +0100, or with seconds.
int read_utc_offset(std::string_view text) {
  TextCursor in(text);
  const int sign = in.take('-') ? -1 : 1;
  in.take('+');
  const std::string_view digits = in.take_digits();
  if (!in.done() || (digits.size() != 4 && digits.size() != 6))
    throw BadEvent(fmt::format("its zone has the offset {}, which cannot be read", in_quotes(text)));
  return sign * ((to_int(digits.substr(0, 2)) * 60 + to_int(digits.substr(2, 2))) * 60 + to_int(digits.substr(4)));
}

// Some programs put their own name in front: /example.org/20240101/Europe/Berlin.
std::optional<TimeZone> find_by_ending(std::string_view name) {
  constexpr std::size_t longest = 200;
  for (std::size_t slash = name.find('/'); name.size() < longest && slash != std::string_view::npos;
       slash = name.find('/', slash + 1)) {
    if (auto zone = TimeZone::find(std::string(name.substr(slash + 1)))) return zone;
  }
  return std::nullopt;
}

}  // namespace

CalendarZone::CalendarZone(const std::string& name, const Calendar& calendar, Recurrences& recurrences) {
  const auto own = calendar.zones.find(name);
  const bool is_defined = own != calendar.zones.end() && !own->second.changes.empty();
  const std::string& tzid = own != calendar.zones.end() ? own->second.tzid : name;
  // Letters such as EST name a zone without summer time here, whatever the file means by them.
  if (!is_defined || tzid.find('/') != std::string::npos) known_ = TimeZone::find(tzid);
  if (!known_ && !is_defined) known_ = find_by_ending(tzid);
  if (known_) return;
  if (!is_defined) {
    throw BadEvent(
        fmt::format("the zone {} is not defined in the file, and is no name such as Europe/Berlin that tzdata knows",
                    in_quotes(tzid)));
  }
  for (const CalendarEvent& observance : own->second.changes) add_changes(observance, recurrences);
  std::ranges::sort(changes_, {}, &Change::instant);
}

void CalendarZone::add_changes(const CalendarEvent& observance, Recurrences& recurrences) {
  if (!observance.fault.empty())
    throw BadEvent(fmt::format("in its zone, on line {}, {}", observance.line, observance.fault));
  const int from = read_utc_offset(observance.property("tzoffsetfrom"));
  const int to = read_utc_offset(observance.property("tzoffsetto"));
  const auto local_of = [from](const CalendarTime& time) { return time.local + (time.zone == "UTC" ? from : 0); };
  const auto add = [&](std::int64_t local) { changes_.push_back({.instant = local - from, .from = from, .to = to}); };
  add(local_of(observance.first.start));
  for (const CalendarSpan& extra : observance.extra_dates) add(local_of(extra.start));
  for (const Rule& rule : observance.rules) {
    const std::int64_t last =
        std::min(calendar_horizon - 1, rule.until ? local_of(*rule.until) + seconds_per_day : calendar_horizon);
    std::ranges::for_each(recurrences.expand(rule, observance.first.start, last), add);
  }
}

std::int64_t CalendarZone::to_instant(std::int64_t local) const {
  if (known_) return static_cast<std::int64_t>(known_->to_instant({local, 0}).instant.mantissa);
  const auto next = std::ranges::partition_point(
      changes_, [&](const Change& change) { return change.instant + std::max(change.from, change.to) <= local; });
  return local - (next == changes_.begin() ? next->from : std::prev(next)->to);
}

std::int64_t CalendarZone::to_local(std::int64_t instant) const {
  if (known_) return static_cast<std::int64_t>(known_->to_local({instant, 0}).mantissa);
  const auto next = std::ranges::upper_bound(changes_, instant, {}, &Change::instant);
  return instant + (next == changes_.begin() ? next->from : std::prev(next)->to);
}

}  // namespace ifvs::io
