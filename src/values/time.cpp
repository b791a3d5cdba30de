#include "values/time.hpp"

#include <chrono>
#include <cstddef>
#include <optional>

#include "base/civil_time.hpp"
#include "base/text_cursor.hpp"
#include "values/clock.hpp"
#include "values/date.hpp"
#include "values/offset.hpp"

namespace ifvs {
namespace {

constexpr std::string_view not_a_time = "is not a date or a time";

std::int64_t seconds_to(std::chrono::sys_days day) { return std::chrono::sys_seconds(day).time_since_epoch().count(); }

// A 0 in the pattern stands for any digit.
bool has_shape(std::string_view text, std::string_view pattern) {
  if (text.size() < pattern.size()) return false;
  bool matches = true;
  for (std::size_t i = 0; i < pattern.size(); ++i)
    matches &= pattern[i] == '0' ? is_digit(text[i]) : text[i] == pattern[i];
  return matches;
}

int pair_at(std::string_view text, std::size_t i) { return (text[i] - '0') * 10 + (text[i + 1] - '0'); }

// The fast path: 2024-01-05, then perhaps T10:30, :15, .25 and an offset. It leaves every fault to the general one.
std::optional<Value> parse_iso(std::string_view cell) {
  if (!has_shape(cell, "0000-00-00")) return std::nullopt;
  const auto day = find_day(pair_at(cell, 0) * 100 + pair_at(cell, 2), pair_at(cell, 5), pair_at(cell, 8));
  if (!day) return std::nullopt;
  std::int64_t seconds = seconds_to(*day);
  if (cell.size() == 10) return Value{.amount = {.mantissa = seconds}, .kind = ValueKind::date};

  if ((cell[10] != 'T' && cell[10] != ' ') || !has_shape(cell.substr(11), "00:00")) return std::nullopt;
  const bool has_second = has_shape(cell.substr(16), ":00");
  const Clock clock{
      .hour = pair_at(cell, 11), .minute = pair_at(cell, 14), .second = has_second ? pair_at(cell, 17) : 0};
  if (clock.hour > 23 || clock.minute > 59 || clock.second > 59) return std::nullopt;
  seconds += clock.whole_seconds();

  TextCursor in(cell.substr(has_second ? 19 : 16));
  if (in.done()) return Value{.amount = {.mantissa = seconds}, .kind = ValueKind::local_time};
  const Fraction fraction = has_second ? take_fraction(in) : Fraction{};
  if (in.done()) return seconds_value(seconds, fraction, ValueKind::local_time);
  const auto offset = in.take('Z') ? Offset{} : take_offset(in);
  if (!offset || !offset->fault.empty() || !in.done()) return std::nullopt;
  return seconds_value(seconds - offset->seconds, fraction, ValueKind::instant);
}

// The fast path of timetables: 10:30 or 10:30:15.
std::optional<Value> parse_plain_clock(std::string_view cell) {
  const bool has_second = cell.size() == 8;
  if (!(has_second ? has_shape(cell, "00:00:00") : cell.size() == 5 && has_shape(cell, "00:00"))) return std::nullopt;
  const Clock clock{.hour = pair_at(cell, 0), .minute = pair_at(cell, 3), .second = has_second ? pair_at(cell, 6) : 0};
  if (clock.minute > 59 || clock.second > 59) return std::nullopt;
  return Value{.amount = {.mantissa = clock.whole_seconds()}, .kind = ValueKind::time_of_day};
}

// The parts of a cell, each as written.
struct Parts {
  std::optional<std::chrono::weekday> weekday{};
  std::optional<Date> date{};
  std::optional<Clock> clock{};
  std::optional<Offset> offset{};
  bool may_be_range = false;  // the offset could be the end of 9:00-11:00
  bool complete = false;      // nothing else is in the cell
};

// Spaces and what prose puts between a date and a time: ", ", " at ", " - ".
void skip_link(TextCursor& in) {
  const bool spaced = in.take_spaces();
  if (!in.take(',') && spaced) in.take_any({"- ", "– "});
  in.take_spaces();
  if (in.take('@') || in.take_word("at on")) in.take_spaces();
}

// Takes a part that may follow spaces or a link, and leaves those if there is none.
template <class Take>
auto take_linked(TextCursor& in, Take take_part) {
  TextCursor ahead = in;
  skip_link(ahead);
  const auto part = take_part(ahead);
  if (part) in = ahead;
  return part;
}

std::optional<Clock> take_clock_after(TextCursor& in, const Date& date) {
  if (in.take('T') || in.take('t')) return take_clock(in, ClockPlace::after_t);
  if (in.take('_')) return take_clock(in, ClockPlace::after_date);
  if (in.take(':') || in.take('-')) {
    // Seconds tell a time from the offset in 2024-01-05-05:00.
    const auto clock = take_clock(in, ClockPlace::after_date);
    return clock && clock->second ? clock : std::nullopt;
  }
  skip_link(in);
  return take_clock(in, date.year ? ClockPlace::after_date : ClockPlace::anywhere);
}

void take_zone_once(TextCursor& in, Parts& parts) {
  TextCursor ahead = in;
  ahead.take_spaces();
  if (parts.offset || ahead.done()) return;
  parts.offset = take_zone(ahead);
  if (parts.offset) in = ahead;
}

void take_weekday_and_date(TextCursor& in, DateOrder order, Parts& parts) {
  parts.weekday = take_weekday(in);
  if (parts.weekday) skip_link(in);
  if (in.take_word("the")) in.take_spaces();
  parts.date = take_date(in, order);
  if (parts.date && !parts.weekday && !in.done()) parts.weekday = take_linked(in, take_weekday);
}

// A date, and perhaps a time after it.
Parts split_from_date(TextCursor in, DateOrder order) {
  Parts parts;
  take_weekday_and_date(in, order, parts);
  if (!parts.date) return parts;
  if (!in.done()) {
    const bool after_t = to_lower(in.peek()) == 't';
    parts.clock = take_clock_after(in, *parts.date);
    if (!parts.clock || parts.date->month_only) return parts;
    parts.may_be_range = !after_t && !parts.clock->second && in.peek() == '-';
    take_zone_once(in, parts);
  }
  if (!parts.date->year) {  // Fri Jan 5 10:30:00 2024, with the zone on either side of the year
    parts.date->year = take_linked(in, [](TextCursor& ahead) { return ahead.take_int(4, 4); });
    take_zone_once(in, parts);
  }
  parts.complete = in.done();
  return parts;
}

// A time, and perhaps a date after it.
Parts split_from_clock(TextCursor in, DateOrder order) {
  Parts parts{.clock = take_clock(in, ClockPlace::anywhere)};
  if (!parts.clock) return parts;
  parts.may_be_range = !parts.clock->second && in.peek() == '-';
  take_zone_once(in, parts);
  if (!in.done()) {
    skip_link(in);
    take_weekday_and_date(in, order, parts);
    if (!parts.date || parts.date->month_only) return parts;
    take_zone_once(in, parts);
  }
  parts.complete = in.done();
  return parts;
}

Parts split(std::string_view cell, DateOrder order) {
  if (cell.starts_with('[') && cell.ends_with(']')) cell = cell.substr(1, cell.size() - 2);  // as in web servers' logs
  TextCursor in(cell);
  in.take_spaces();
  const Parts from_date = split_from_date(in, order);
  if (from_date.complete || from_date.clock) return from_date;
  return split_from_clock(in, order);
}

Value to_time_of_day(const Clock& clock, bool has_offset) {
  if (has_offset) return {.fault = "has a zone but no date"};
  return seconds_value(clock.whole_seconds(), clock.fraction, ValueKind::time_of_day);
}

Value to_dated(const Date& date, const Parts& parts) {
  if (!date.fault.empty()) return {.fault = date.fault};
  if (!date.year) return {.fault = "lacks a year or a day"};
  if (date.month < 1 || date.month > 12) return {.fault = "has a month that does not exist"};
  const auto day = find_day(*date.year, date.month, date.day);
  if (!day) return {.fault = "is a day that does not exist"};
  if (parts.weekday && parts.weekday != std::chrono::weekday(*day)) return {.fault = "names the wrong weekday"};
  if (!parts.clock) return seconds_value(seconds_to(*day), {}, ValueKind::date);

  const Clock& clock = *parts.clock;
  const bool end_of_day = clock.whole_seconds() == seconds_per_day && clock.fraction.digits == 0;
  if (clock.hour >= 24 && !end_of_day) return {.fault = "has a time past 24:00"};
  const std::int64_t seconds = seconds_to(*day) + clock.whole_seconds() - parts.offset.value_or(Offset{}).seconds;
  return seconds_value(seconds, clock.fraction, parts.offset ? ValueKind::instant : ValueKind::local_time);
}

void settle_letters(Parts& parts, const ZoneLetters& zone) {
  if (!parts.date || !parts.offset || parts.offset->letters.empty()) return;
  const Value local = to_dated(*parts.date, {.clock = parts.clock});
  if (const auto seconds = zone.offset_named(parts.offset->letters, local.amount)) parts.offset = {.seconds = *seconds};
}

}  // namespace

Value parse_time(std::string_view cell, DateOrder order, const ZoneLetters* zone) {
  if (const auto value = parse_iso(cell)) return *value;
  if (const auto value = parse_plain_clock(cell)) return *value;

  Parts parts = split(cell, order);
  if (zone != nullptr) settle_letters(parts, *zone);
  if (parts.offset && parts.may_be_range && !has_shape(cell, "0000-00-00 00:00")) {
    return {.fault = "looks like a range of times"};
  }
  if (parts.date && parts.offset && !parts.offset->fault.empty()) return {.fault = parts.offset->fault};
  if (!parts.complete) return unreadable(cell, not_a_time);
  if (parts.clock && !parts.clock->possible) return {.fault = "has a time of day that does not exist"};
  Value time = parts.date ? to_dated(*parts.date, parts)
                          : to_time_of_day(parts.clock.value_or(Clock{}), parts.offset.has_value());
  time.twelve_hour = parts.clock && parts.clock->twelve_hour;
  return time;
}

bool needs_date_order(std::string_view cell) {
  if (has_shape(cell, "0000-")) return false;
  const Parts parts = split(cell, DateOrder::dmy);
  return parts.complete && parts.date && parts.date->by_order;
}

std::string format_time(const Decimal& seconds, ValueKind kind) {
  const std::optional<CivilTime> time = kind == ValueKind::number ? std::nullopt : CivilTime::at(seconds);
  if (!time) return to_string(seconds);
  const std::string clock = time->clock_text();
  if (kind == ValueKind::time_of_day)
    return time->day == 0 ? clock : clock + (time->day > 0 ? " +" : " ") + std::to_string(time->day) + 'd';
  // A date that a gap or a duration has moved off midnight shows its time.
  if (kind == ValueKind::date && clock == "00:00") return time->date_text();
  return time->date_text() + ' ' + clock + (kind == ValueKind::instant ? " UTC" : "");
}

}  // namespace ifvs
