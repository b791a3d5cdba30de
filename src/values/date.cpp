#include "values/date.hpp"

#include <array>
#include <cstddef>
#include <span>

#include "values/clock.hpp"

namespace ifvs {
namespace {

using namespace std::string_view_literals;

constexpr std::array month_names{"january"sv, "february"sv, "march"sv,     "april"sv,   "may"sv,      "june"sv,
                                 "july"sv,    "august"sv,   "september"sv, "october"sv, "november"sv, "december"sv};
constexpr std::array weekday_names{"monday"sv, "tuesday"sv,  "wednesday"sv, "thursday"sv,
                                   "friday"sv, "saturday"sv, "sunday"sv};

// Its place from 1. Three letters or more abbreviate a name.
std::optional<int> take_name(TextCursor& in, std::span<const std::string_view> names) {
  const std::string_view word = TextCursor(in).take_letters();
  if (word.size() < 3) return std::nullopt;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (same_word(word, names[i].substr(0, word.size())) && in.take(word)) return static_cast<int>(i) + 1;
  }
  return std::nullopt;
}

// Two digits are a year from 1969 to 2068, as in POSIX.
std::optional<int> to_year(std::string_view digits) {
  if (digits.size() != 2 && digits.size() != 4) return std::nullopt;
  const int year = to_int(digits);
  if (digits.size() == 4) return year;
  return year + (year < 69 ? 2000 : 1900);
}

bool is_short(std::string_view digits) { return digits.size() == 1 || digits.size() == 2; }

// The punctuation between two parts of a date, less the spaces around it; a space if there are only spaces.
std::string_view take_separator(TextCursor& in) {
  const bool spaced = in.take_spaces();
  const TextCursor start = in;
  if (!in.take_any({"-", "/", ".,", ".", ",", "_", "\\", "\u2010", "\u2011", "–", "\u2212"})) return spaced ? " " : "";
  const std::string_view separator = in.since(start);
  in.take_spaces();
  return separator;
}

std::optional<int> take_day(TextCursor& in) {
  const auto day = in.take_int(1, 2);
  if (day) in.take_word("st nd rd th");
  return day;
}

// Completes a date whose day and month have been read. In "Jan 5 10:30" the 10 is no year.
Date with_year(TextCursor& in, Date date) {
  TextCursor ahead = in;
  take_separator(ahead);
  TextCursor clock = ahead;
  const bool attached = ahead.since(in).size() <= 1 && in.peek() != ' ' && in.peek() != ',';  // as in 05JAN24:10:30:00
  if (attached || TextCursor(ahead).take_int(4, 4) || !take_clock(clock, ClockPlace::anywhere)) {
    ahead.take_any({"'", "’"});
    date.year = to_year(ahead.take_digits());
  }
  if (date.year) {
    in = ahead;
  } else {
    in.take('.');
  }
  return date;
}

// Jan 5, 2024 or January 2024
std::optional<Date> take_month_first(TextCursor& in) {
  const auto month = take_name(in, month_names);
  if (!month) return std::nullopt;
  take_separator(in);
  if (const auto year = in.take_int(4, 4)) return Date{.year = year, .month = *month, .month_only = true};
  const auto day = take_day(in);
  if (!day) return std::nullopt;
  return with_year(in, {.month = *month, .day = *day});
}

// 5 January 2024, 5th of Jan '24, 05JAN24, 2024-Jan-05
std::optional<Date> take_around_month(TextCursor& in, DateOrder order) {
  const std::string_view first = in.take_digits();
  const bool ordinal = in.take_word("st nd rd th");
  take_separator(in);
  if (in.take_word("of")) in.take_spaces();
  const auto month = take_name(in, month_names);
  if (!month) return std::nullopt;

  if (first.size() == 4) {
    Date date{.year = to_int(first), .month = *month, .month_only = in.done()};
    take_separator(in);
    const auto day = date.month_only ? 1 : take_day(in);
    if (!day || ordinal) return std::nullopt;
    date.day = *day;
    return date;
  }
  if (!is_short(first)) return std::nullopt;
  const TextCursor after_month = in;
  const Date date = with_year(in, {.month = *month, .day = to_int(first)});

  TextCursor last = after_month;
  take_separator(last);
  const auto day = last.take_int(2, 2);
  if (order != DateOrder::ymd || ordinal || first.size() != 2 || !date.year || !day) return date;
  return Date{.year = to_year(first), .month = *month, .day = *day};
}

// 2024年1月5日 or 2024년 1월 5일
std::optional<Date> take_east_asian(TextCursor& in) {
  const auto year = in.take_int(4, 4);
  if (!year || !in.take_any({"年", "년"})) return std::nullopt;
  in.take_spaces();
  const auto month = in.take_int(1, 2);
  if (!month || !in.take_any({"月", "월"})) return std::nullopt;
  if (in.done()) return Date{.year = year, .month = *month, .month_only = true};
  in.take_spaces();
  const auto day = in.take_int(1, 2);
  if (!day || !in.take_any({"日", "号", "일"})) return std::nullopt;
  return Date{.year = year, .month = *month, .day = *day};
}

Date date_of(std::chrono::sys_days day) {
  const std::chrono::year_month_day date(day);
  return {.year = static_cast<int>(date.year()),
          .month = static_cast<int>(static_cast<unsigned>(date.month())),
          .day = static_cast<int>(static_cast<unsigned>(date.day()))};
}

// 2024-005, the fifth day of the year; before a time also 2024005.
std::optional<Date> take_ordinal_date(TextCursor& in) {
  const std::string_view digits = in.take_digits();
  std::optional<int> day;
  if (digits.size() == 4 && in.take('-')) day = in.take_int(3, 3);
  if (digits.size() == 7 && in.peek() == 'T') day = to_int(digits.substr(4));
  if (!day) return std::nullopt;
  const std::chrono::year year(to_int(digits.substr(0, 4)));
  if (*day < 1 || *day > (year.is_leap() ? 366 : 365)) return Date{.fault = "is a day that does not exist"};
  return date_of(std::chrono::sys_days(year / 1 / 1) + std::chrono::days(*day - 1));
}

// 2024-W01-5. A week belongs to the year of its Thursday, so the first holds 4 January.
std::optional<Date> take_week_date(TextCursor& in) {
  namespace chrono = std::chrono;
  const auto year = in.take_int(4, 4);
  const auto week = year && in.take("-W") ? in.take_int(2, 2) : std::nullopt;
  const auto weekday = week && in.take('-') ? in.take_int(1, 1) : std::nullopt;
  if (!year || !week || !weekday) return std::nullopt;

  const chrono::sys_days fourth = chrono::year(*year) / 1 / 4;
  const chrono::sys_days monday = fourth - (chrono::weekday(fourth) - chrono::Monday) + chrono::weeks(*week - 1);
  if (*weekday < 1 || *weekday > 7 || chrono::year_month_day(monday + chrono::days(3)).year() != chrono::year(*year)) {
    return Date{.fault = "has a week or a weekday that does not exist"};
  }
  return date_of(monday + chrono::days(*weekday - 1));
}

// 2024-01 or 01/2024. With a point, a comma or a space it could be a number.
std::optional<Date> to_month(std::string_view first, std::string_view separator, std::string_view second) {
  if (second.size() == 4) std::swap(first, second);
  if (first.size() != 4 || !is_short(second) || (separator != "-" && separator != "/")) return std::nullopt;
  return Date{.year = to_int(first), .month = to_int(second), .month_only = true};
}

std::optional<Date> to_date(std::string_view first, std::string_view second, std::string_view third, DateOrder order) {
  const bool by_order = first.size() != 4;
  if (!is_short(second) || !(by_order ? is_short(first) : is_short(third))) return std::nullopt;
  if (!is_short(third) && third.size() != 4) return std::nullopt;

  const bool year_first = !by_order || order == DateOrder::ymd;
  const auto year = to_year(year_first ? first : third);
  if (!year || (year_first && !is_short(third))) {
    return Date{.by_order = true, .fault = year_first ? "does not begin with a year" : "does not end with a year"};
  }
  if (year_first) return Date{.year = year, .month = to_int(second), .day = to_int(third), .by_order = by_order};
  if (order == DateOrder::dmy) std::swap(first, second);
  return Date{.year = year, .month = to_int(first), .day = to_int(second), .by_order = true};
}

std::optional<Date> take_numeric(TextCursor& in, DateOrder order) {
  const std::string_view first = in.take_digits();
  if (first.size() == 8) {  // alone, or with a fraction, it is a plain number
    if (in.done() || in.peek() == '.' || in.peek() == ',') return std::nullopt;
    return to_date(first.substr(0, 4), first.substr(4, 2), first.substr(6), order);
  }
  // Cameras write 2024:01:05.
  const auto take_between = [&] { return first.size() == 4 && in.take(':') ? ":"sv : take_separator(in); };
  const std::string_view separator = take_between();
  const std::string_view second = in.take_digits();
  if (in.done()) return to_month(first, separator, second);

  // Separators differ in the Nordic 5/1-2024, but in "5/1 10:30" the third number is an hour.
  const bool alike = take_between() == separator;
  const std::string_view third = in.take_digits();
  if (!alike && (third.size() != 4 || separator != "/")) return std::nullopt;
  if (separator == " " && in.peek() == ':') return std::nullopt;
  if (separator == "." && !is_digit(in.peek(1))) in.take('.');
  return to_date(first, second, third, order);
}

}  // namespace

std::optional<Date> take_date(TextCursor& in, DateOrder order) {
  const TextCursor start = in;
  // A spelling that does not fit may have consumed part of the cell.
  const auto from_start = [&]() -> TextCursor& { return in = start; };
  std::optional<Date> date = is_digit(in.peek()) ? take_numeric(in, order) : take_month_first(in);
  if (!date) date = take_around_month(from_start(), order);
  if (!date) date = take_east_asian(from_start());
  if (!date) date = take_week_date(from_start());
  if (!date) date = take_ordinal_date(from_start());
  if (!date) in = start;
  return date;
}

std::optional<std::chrono::weekday> take_weekday(TextCursor& in) {
  TextCursor ahead = in;
  const bool bracketed = ahead.take('(');
  const auto weekday = take_name(ahead, weekday_names);
  ahead.take('.');
  if (!weekday || (bracketed && !ahead.take(')'))) return std::nullopt;
  in = ahead;
  return std::chrono::weekday(static_cast<unsigned>(*weekday));
}

std::optional<int> take_month_name(TextCursor& in) { return take_name(in, month_names); }

}  // namespace ifvs
