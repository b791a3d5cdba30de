#include "io/source/time_zone.hpp"

#include <cctz/civil_time.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "base/text_cursor.hpp"
#include "values/clock.hpp"
#include "values/number.hpp"
#include "values/offset.hpp"

namespace ifvs::io {
namespace {

// cctz would also open a path, or take the empty name for UTC.
bool is_zone_name(std::string_view name) {
  const auto allowed = [](char c) {
    return is_letter(c) || is_digit(c) || c == '/' || c == '_' || c == '+' || c == '-';
  };
  return !name.empty() && is_letter(name.front()) && std::ranges::all_of(name, allowed);
}

// The commonest of Windows' names, as Outlook and Microsoft's services write them, without " Standard Time".
constexpr auto windows_zones = std::to_array<std::pair<std::string_view, const char*>>({
    {"Hawaiian", "Pacific/Honolulu"},
    {"Alaskan", "America/Anchorage"},
    {"Pacific", "America/Los_Angeles"},
    {"US Mountain", "America/Phoenix"},
    {"Mountain", "America/Denver"},
    {"Central", "America/Chicago"},
    {"Eastern", "America/New_York"},
    {"Atlantic", "America/Halifax"},
    {"E. South America", "America/Sao_Paulo"},
    {"GMT", "Europe/London"},
    {"Greenwich", "Atlantic/Reykjavik"},
    {"W. Europe", "Europe/Berlin"},
    {"Romance", "Europe/Paris"},
    {"Central Europe", "Europe/Budapest"},
    {"Central European", "Europe/Warsaw"},
    {"GTB", "Europe/Bucharest"},
    {"FLE", "Europe/Helsinki"},
    {"South Africa", "Africa/Johannesburg"},
    {"Israel", "Asia/Jerusalem"},
    {"Turkey", "Europe/Istanbul"},
    {"Russian", "Europe/Moscow"},
    {"Arabian", "Asia/Dubai"},
    {"India", "Asia/Kolkata"},
    {"SE Asia", "Asia/Bangkok"},
    {"China", "Asia/Shanghai"},
    {"Singapore", "Asia/Singapore"},
    {"Tokyo", "Asia/Tokyo"},
    {"Korea", "Asia/Seoul"},
    {"AUS Eastern", "Australia/Sydney"},
    {"New Zealand", "Pacific/Auckland"},
});

std::string usual_name(const std::string& name) {
  for (const auto& [windows, usual] : windows_zones) {
    if (name.starts_with(windows) && std::string_view(name).substr(windows.size()) == " Standard Time") return usual;
  }
  return name;
}

std::int64_t whole_seconds(const Decimal& seconds) {
  constexpr Sum limit = Sum{1} << 50;  // far beyond any date that can be written
  return static_cast<std::int64_t>(std::clamp(round_down(seconds).value_or(0), -limit, limit));
}

ClockChange change_at(const cctz::time_zone::civil_lookup& lookup) {
  if (lookup.kind == cctz::time_zone::civil_lookup::REPEATED) return ClockChange::repeated;
  return lookup.kind == cctz::time_zone::civil_lookup::SKIPPED ? ClockChange::skipped : ClockChange::none;
}

}  // namespace

std::optional<TimeZone> TimeZone::find(const std::string& name) {
  TimeZone found;
  TextCursor in(name);
  if (const auto offset = take_offset(in); offset && offset->fault.empty() && in.done()) {
    found.zone_ = cctz::fixed_time_zone(cctz::seconds(offset->seconds));
  } else if (!is_zone_name(usual_name(name)) || !cctz::load_time_zone(usual_name(name), &found.zone_)) {
    return std::nullopt;
  }
  return found;
}

std::optional<TimeZone> TimeZone::find_in_cell(const std::string& cell, const TimeZone* home) {
  if (auto zone = find(cell)) return zone;
  constexpr Decimal a_recent_time{1'735'689'600, 0};
  std::optional<Sum> seconds;
  TextCursor in(cell);
  if (const auto settled = home != nullptr ? home->offset_named(cell, a_recent_time) : std::nullopt) {
    if (cell.size() == 2) return *home;  // CT
    seconds = settled;
  } else if (const auto offset = take_zone(in); offset && offset->fault.empty() && in.done()) {
    seconds = offset->seconds;
  } else if (const Value hours =
                 parse_number(cell, cell.find(',') == std::string::npos ? DecimalMark::point : DecimalMark::comma);
             hours && hours.amount >= Decimal{-12, 0} && hours.amount <= Decimal{14, 0}) {
    const auto quarters = in_units(multiply(hours.amount, {4, 0}).value_or(Decimal{1, -1}), 0);
    if (quarters) seconds = *quarters * seconds_per_hour / 4;
  }
  if (!seconds) return std::nullopt;
  TimeZone found;
  found.zone_ = cctz::fixed_time_zone(cctz::seconds(static_cast<int>(*seconds)));
  return found;
}

std::optional<int> TimeZone::offset_named(std::string_view letters, const Decimal& local_seconds) const {
  const auto now = zone_.lookup(cctz::civil_second() + whole_seconds(local_seconds)).pre;
  // CDT in January is still five hours behind UTC, so the other seasons are looked at too.
  for (const int days : {0, 1, -1, 120, -120, 240}) {
    const auto there = zone_.lookup(now + cctz::seconds(days * seconds_per_day));
    const std::string_view used = there.abbr;
    const bool all_year =
        letters.size() == 2 && used.size() == 3 && same_word(letters, std::string{used[0], used[2]});  // CT
    if (all_year || same_word(letters, used)) return there.offset;
  }
  return std::nullopt;
}

ZonedTime TimeZone::to_instant(const Decimal& local_seconds) const {
  const std::int64_t whole = whole_seconds(local_seconds);
  const auto lookup = zone_.lookup(cctz::civil_second() + whole);
  const Decimal offset{.mantissa = whole - lookup.pre.time_since_epoch().count()};
  // Every time that parse_time gives leaves room for an offset.
  return {.instant = subtract(local_seconds, offset).value_or(local_seconds), .change = change_at(lookup)};
}

Decimal TimeZone::to_local(const Decimal& instant) const {
  const cctz::time_point<cctz::seconds> when{cctz::seconds(whole_seconds(instant))};
  return add(instant, {.mantissa = zone_.lookup(when).offset}).value_or(instant);
}

}  // namespace ifvs::io
