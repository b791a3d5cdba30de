#include "io/guess/time_columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "base/text_cursor.hpp"
#include "io/source/time_zone.hpp"
#include "io/table/cell.hpp"
#include "io/table/cell_reader.hpp"
#include "values/date.hpp"
#include "values/offset.hpp"
#include "values/range.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {
namespace {

constexpr std::size_t farthest_sibling = 100;

// The nearest column that passes the test, this one included.
template <class Test>
MaybeColumn nearest(const ColumnPicker& picker, std::size_t column, const Test& test) {
  for (std::size_t distance = 0; distance <= farthest_sibling; ++distance) {
    for (const std::size_t other : {column + distance, column - distance}) {
      if (other < picker.width() && !picker[other].ignored && test(other)) return other;
    }
  }
  return std::nullopt;
}

bool have_one_subject(const ColumnProfile& a, const ColumnProfile& b) {
  return !a.name.empty() && !b.name.empty() && a.time_name.subject == b.time_name.subject;
}

// "Check-in date" and "Arrival time".
bool have_one_role(const ColumnProfile& a, const ColumnProfile& b) {
  return std::ranges::any_of(std::array{Role::start, Role::end},
                             [&](Role role) { return std::min(fit(a.name, role), fit(b.name, role)) >= Fit::as_part; });
}

// A day, and beside it a time of day that is called only "Time", or whose name begins alike.
bool are_neighbours(const ColumnPicker& picker, std::size_t day, std::size_t clock) {
  if ((clock != day + 1 && day != clock + 1) || picker[clock].kind != ValueKind::time_of_day) return false;
  const std::string& subject = picker[clock].time_name.subject;
  if (subject.find_first_not_of("0123456789") == std::string::npos)
    return clock == day + 1;  // pandas adds ".1" to a repeated name
  const std::string& other = picker[day].time_name.subject;
  const bool is_endpoint =
      std::max(fit(picker[clock].name, Role::start), fit(picker[clock].name, Role::end)) != Fit::none;
  return !is_endpoint && std::ranges::mismatch(subject, other).in1 - subject.begin() >= 3;
}

bool belong_together(const ColumnPicker& picker, std::size_t day, std::size_t clock, int looseness) {
  if (looseness == 0) return have_one_subject(picker[day], picker[clock]);
  return looseness == 1 ? have_one_role(picker[day], picker[clock]) : are_neighbours(picker, day, clock);
}

bool holds_whole_numbers(const ColumnProfile& column, std::size_t most_digits) {
  return column.most([&](std::string_view cell) {
    TextCursor in(cell);
    return in.take_int(1, most_digits) && (in.done() || in.rest() == ".0");
  });
}

bool holds_date_part(const ColumnProfile& column, TimePart part) {
  const TimePart named = column.time_name.part;
  if (named != part && (part != TimePart::day || named != TimePart::date)) return false;
  if (part == TimePart::month && column.most([](std::string_view cell) {
        TextCursor in(cell);
        return take_month_name(in) && in.rest().size() <= 1;
      }))
    return true;
  return holds_whole_numbers(column, part == TimePart::year ? 4 : 2);
}

// The day of this time of day. A number passes for one only if something else shows that these are times.
DayColumns day_beside(const ColumnPicker& picker, std::size_t clock) {
  for (int looseness = 0; looseness <= 2; ++looseness) {
    const MaybeColumn found = nearest(picker, clock, [&](std::size_t other) {
      const bool are_numbers = picker[clock].kind == ValueKind::number && holds_day_numbers(picker[other]);
      return other != clock && belong_together(picker, other, clock, looseness) && day_at(picker, other) &&
             (!are_numbers || speaks_of(picker[other].name, Topic::days));
    });
    if (found) return day_at(picker, *found);
  }
  return {};
}

// The time of day on this day, written as one rather than as a number if there are both.
MaybeColumn clock_beside(const ColumnPicker& picker, const DayColumns& day) {
  for (const bool written : {true, false}) {
    const MaybeColumn found = nearest(picker, day.finest(), [&](std::size_t other) {
      return holds_times_of_day(picker[other]) && (picker[other].kind != ValueKind::number) == written &&
             day_beside(picker, other) == day;
    });
    if (found) return found;
  }
  return std::nullopt;
}

ClockStyle style_of(const ColumnProfile& clocks) {
  const auto fits = [&](ClockStyle style) {
    return clocks.all([&](std::string_view cell) { return clock_number(cell, style).has_value(); });
  };
  const auto has_fraction = [](std::string_view cell) {
    return cell.find_first_of(".,") != std::string_view::npos && !cell.ends_with(".0");
  };
  const bool fractions = std::ranges::any_of(clocks.cells, has_fraction);
  if (fractions && fits(ClockStyle::day_fraction)) return ClockStyle::day_fraction;
  // 9.3 is more likely 9.30 that has lost its zero than 09:18.
  const bool quarters = clocks.all(
      [](std::string_view cell) { return clock_number(cell, ClockStyle::decimal_hours).value_or(1) % 900 == 0; });
  if (fractions && quarters && !fits(ClockStyle::hours)) return ClockStyle::decimal_hours;
  const bool hours = std::ranges::all_of(
      clocks.cells, [](std::string_view cell) { return TextCursor(cell).take_digits().size() <= 2; });
  return hours ? ClockStyle::hours : ClockStyle::packed;
}

// Of their starts.
ValueKind kind_of_ranges(const ColumnProfile& column) {
  const auto certain = std::ranges::find_if(column.cells, is_certain_range);
  const ValueKind kind = guess_kind(split_range(*certain).value_or(Range{}).start).value_or(ValueKind::number);
  return kind == ValueKind::number ? ValueKind::time_of_day : kind;
}

// Is this column of zones that of the endpoint?
bool is_zone_of(const ColumnPicker& picker, std::size_t zone, const Endpoint& endpoint) {
  return !picker[zone].time_name.subject.empty() && (have_one_subject(picker[zone], picker[endpoint.column]) ||
                                                     have_one_role(picker[zone], picker[endpoint.column]));
}

}  // namespace

bool holds_days(const ColumnProfile& column) {
  return column.kind == ValueKind::date ||
         (column.kind == ValueKind::local_time && column.all([](std::string_view cell) {
           const Value day_first = parse_time(cell, DateOrder::dmy);
           const Value time = day_first ? day_first : parse_time(cell, DateOrder::mdy);
           return !time || time.amount == midnight_of(time.amount);
         }));
}

bool holds_day_numbers(const ColumnProfile& column) {
  return column.kind == ValueKind::number &&
         column.all([](std::string_view cell) { return !is_digit(cell.front()) || day_number(cell); });
}

bool holds_unix_times(const ColumnProfile& column) {
  return column.most([](std::string_view cell) {
    return unix_time_exponent(parse_number(cell, DecimalMark::point).amount).has_value();
  });
}

std::optional<ShortClock> short_clock_in_name(std::string_view name) {
  if (!speaks_of(name, Topic::minutes)) return std::nullopt;
  if (speaks_of(name, Topic::hours)) return ShortClock::hours_minutes;
  return speaks_of(name, Topic::seconds) ? std::optional(ShortClock::minutes_seconds) : std::nullopt;
}

bool holds_dummy_days(const ColumnProfile& column) {
  return column.has_dates() && column.all([](std::string_view cell) {
    return !is_digit(cell.front()) ||
           is_one_of(cell.substr(0, 10),
                     "1899-12-30 1899-12-31 1900-01-01 1970-01-01 12/30/1899 30/12/1899 30.12.1899");
  }) && column.most([](std::string_view cell) { return is_digit(cell.front()); });
}

bool holds_times_of_day(const ColumnProfile& column) {
  if (fit(column.name, Role::duration) >= Fit::among_words) return false;
  if (column.kind == ValueKind::time_of_day || holds_dummy_days(column)) return true;
  if (holds_ranges(column)) return kind_of_ranges(column) == ValueKind::time_of_day;
  const TimePart part = column.time_name.part;
  if (part != TimePart::time && part != TimePart::hour) return false;
  return column.cells.empty() ||
         (column.kind == ValueKind::number && column.most([&, style = style_of(column)](std::string_view cell) {
           return clock_number(cell, style).has_value();
         }));
}

bool holds_ranges(const ColumnProfile& column) {
  return column.kind != ValueKind::number && std::ranges::any_of(column.cells, is_certain_range) &&
         column.most([](std::string_view cell) { return split_range(cell).has_value(); });
}

bool holds_units(const ColumnProfile& column) {
  return (speaks_of(column.name, Topic::unit) || fit(column.name, Role::duration) >= Fit::among_words) &&
         column.most([](std::string_view cell) { return seconds_in(cell).has_value(); });
}

bool holds_zones(const ColumnProfile& column) {
  const bool named = column.time_name.part == TimePart::zone;
  const bool surely = named && speaks_of(column.name, Topic::surely_zone);
  return column.most([&](std::string_view cell) {
    if (cell.find('/') != std::string_view::npos) {
      return is_one_of(cell.substr(0, cell.find('/')),
                       "Africa America Antarctica Asia Atlantic Australia Europe Indian Pacific US Canada Etc") &&
             TimeZone::find(std::string(cell));
    }
    const bool is_offset =
        cell.size() >= 5 && (cell.front() == '+' || cell.front() == '-') && cell.find_first_of("01") == 1;
    if (!named || (!surely && !is_offset && !is_letter(cell.front()))) return false;
    TextCursor in(cell);
    return TimeZone::find_in_cell(std::string(cell), nullptr) ||
           take_zone(in).value_or(Offset{}).fault == ambiguous_zone;
  });
}

DayColumns day_at(const ColumnPicker& picker, std::size_t column) {
  const ColumnProfile& own = picker[column];
  if ((holds_days(own) && !holds_dummy_days(own)) || holds_day_numbers(own)) return {.date = column};
  constexpr std::array parts{TimePart::year, TimePart::month, TimePart::day};
  if (std::ranges::none_of(parts, [&](TimePart part) { return holds_date_part(own, part); })) return {};

  const auto find = [&](TimePart part, bool may_be_shared) {
    const auto with_subject = [&](const std::string& subject) {
      return nearest(picker, column, [&](std::size_t other) {
        return picker[other].time_name.subject == subject && holds_date_part(picker[other], part);
      });
    };
    const MaybeColumn found = with_subject(own.time_name.subject);
    return found || !may_be_shared ? found : with_subject("");
  };
  const MaybeColumn day = find(TimePart::day, false);
  const DayColumns found{
      .year = find(TimePart::year, day.has_value()), .month = find(TimePart::month, day.has_value()), .day = day};
  return found.year && found.month && (day || !own.time_name.subject.empty()) ? found : DayColumns{};
}

Endpoint whole_time(const ColumnPicker& picker, std::size_t column) {
  Endpoint time{.column = column};
  if (holds_times_of_day(picker[column])) {
    time.day = day_beside(picker, column);
  } else if (const DayColumns day = day_at(picker, column)) {
    const MaybeColumn clock = clock_beside(picker, day);
    if (clock || !day.date) time = {.column = clock.value_or(day.finest()), .day = day};
  }
  const auto part_of_it = [&](TimePart part) {
    return nearest(picker, time.column, [&](std::size_t other) {
      return picker[other].time_name.part == part && have_one_subject(picker[other], picker[time.column]) &&
             holds_whole_numbers(picker[other], 2);
    });
  };
  if (picker[time.column].time_name.part == TimePart::hour && picker[time.column].kind == ValueKind::number)
    time.minute = part_of_it(TimePart::minute);
  if (time.minute) time.second = part_of_it(TimePart::second);
  return time;
}

std::optional<ValueKind> kind_of(const ColumnPicker& picker, const Endpoint& endpoint) {
  const ColumnProfile& own = picker[endpoint.column];
  if (endpoint.unix_exponent) return ValueKind::instant;
  if (endpoint.is_whole_day()) {
    const auto has_time = [](std::string_view cell) {
      return serial_date(cell).value_or(Value{}).kind == ValueKind::local_time;
    };
    return std::ranges::any_of(own.cells, has_time) ? ValueKind::local_time : ValueKind::date;
  }
  if (endpoint.day) return ValueKind::local_time;
  if (endpoint.minute) return ValueKind::time_of_day;
  return holds_ranges(own) ? kind_of_ranges(own) : own.kind;
}

void choose_clock_style(const ColumnPicker& picker, Columns& columns) {
  std::vector<Endpoint*> numeric;
  ColumnProfile clocks;
  for (Endpoint* const endpoint : {&columns.start, columns.end ? &*columns.end : nullptr}) {
    if (endpoint == nullptr || endpoint->is_whole_day() ||
        !(columns.start.day || endpoint->day || endpoint->minute || columns.is_range))
      continue;
    const ColumnProfile& own = picker[endpoint->column];
    if (holds_dummy_days(own)) endpoint->clock = ClockStyle::dummy_day;
    if (own.kind != ValueKind::number && !columns.is_range) continue;
    numeric.push_back(endpoint);
    for (std::string_view cell : own.cells) {
      if (columns.in_meeting_patterns) {
        cell = find_meeting_pattern(cell).value_or(MeetingPattern{}).times.start;
      } else if (columns.is_range) {
        cell = split_range(cell).value_or(Range{}).start;
      }
      if (guess_kind(cell) == ValueKind::number) clocks.cells.push_back(cell);
    }
  }
  const ClockStyle style = style_of(clocks);
  for (Endpoint* const endpoint : numeric) endpoint->clock = style;
  if (numeric.empty() || columns.is_range) return;
  const std::size_t column = numeric.front()->column;
  if (style == ClockStyle::hours && picker[column].time_name.part == TimePart::hour && holds_whole_numbers(clocks, 2))
    return;
  constexpr auto half_past_nine =
      std::to_array<std::string_view>({"", "9.30", "9.5", "930", "0.395833"});  // by ClockStyle
  picker.note(fmt::format("the numbers in {} are read as times of day, {} as 09:30", picker.layout.label_of(column),
                          half_past_nine[static_cast<std::size_t>(style)]));
}

void choose_zones(const ColumnPicker& picker, MaybeColumn chosen, Columns& columns) {
  const bool is_utc = speaks_of(picker[columns.start.column].name, Topic::utc);
  if (!chosen && (columns.kind != ValueKind::local_time || is_utc)) return;
  const auto find = [&](const auto& test) {
    return chosen ? chosen : nearest(picker, columns.start.column, [&](std::size_t other) {
      return test(other) && holds_zones(picker[other]);
    });
  };
  const MaybeColumn shared = find([&](std::size_t other) { return picker[other].time_name.subject.empty(); });
  const MaybeColumn of_start = find([&](std::size_t other) { return is_zone_of(picker, other, columns.start); });
  const MaybeColumn of_end =
      find([&](std::size_t other) { return columns.end && is_zone_of(picker, other, *columns.end); });
  const auto first_of = [](MaybeColumn a, MaybeColumn b) { return a ? a : b; };
  columns.start.zone = first_of(of_start, first_of(shared, of_end));
  if (columns.end) columns.end->zone = first_of(of_end, first_of(shared, of_start));
}

std::optional<Decimal> sample_time(const SampleLine& row, const Endpoint& endpoint, DateOrder order) {
  const auto cell = [&](MaybeColumn column) -> std::string_view {
    if (!column) return "1";
    return *column < row.cells.size() ? std::string_view(row.cells[*column]) : "";
  };
  Value day;
  if (endpoint.day.date) {
    day = day_number(cell(endpoint.day.date)).value_or(parse_time(cell(endpoint.day.date), order));
  } else if (endpoint.day) {
    day = date_from_parts(cell(endpoint.day.year), cell(endpoint.day.month), cell(endpoint.day.day));
  }
  Value time = parse_time(cell(endpoint.column), order);
  if (endpoint.day && (!time || time.kind != ValueKind::time_of_day)) {
    time = {.amount = {clock_number(cell(endpoint.column), endpoint.is_whole_day() ? ClockStyle::usual : endpoint.clock)
                           .value_or(0),
                       0}};
  }
  return day && time ? add(day.amount, time.amount) : std::nullopt;
}

}  // namespace ifvs::io
