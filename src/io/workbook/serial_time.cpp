#include "io/workbook/serial_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>

#include "base/ascii.hpp"
#include "base/text_cursor.hpp"
#include "io/values/clock.hpp"

namespace ifvs::io {
namespace {

// The first section's own letters and digits, in lower case: without text in quotes, escapes, colours and locales.
std::string placeholders_of(std::string_view code) {
  std::string kept;
  const auto take_through = [](TextCursor& in, char closing) {
    const std::string_view inside = in.take_bytes(in.rest().find(closing));
    in.take(closing);
    return to_lower(inside);
  };
  for (TextCursor in(code); !in.done() && in.peek() != ';';) {
    if (in.take('"')) {
      take_through(in, '"');
    } else if (in.take('[')) {
      const std::string inside = take_through(in, ']');
      if (is_one_of(inside, "h hh m mm s ss")) kept += '[' + inside;
    } else if (in.take_any({"\\", "_", "*"})) {
      in.take_bytes(1);
    } else if (in.take_any({"AM/PM", "am/pm", "A/P", "a/p"})) {
      kept += 'h';
    } else if (!in.take_word("general standard")) {
      kept += to_lower(in.take_bytes(1));
    }
  }
  return kept;
}

std::string date_of_serial(std::int64_t day, bool from_1904) {
  using std::chrono::year;
  // The 1900 system has a 29 February 1900, as its day 60.
  const std::chrono::sys_days epoch = from_1904 ? year(1904) / 1 / 1 : year(1899) / 12 / (day < 60 ? 31 : 30);
  const std::chrono::year_month_day date = epoch + std::chrono::days(day);
  return fmt::format("{:04}-{:02}-{:02}", int{date.year()}, unsigned{date.month()}, unsigned{date.day()});
}

}  // namespace

NumberFormat number_format(std::string_view code) {
  if (code.size() < 20 && code.find_first_not_of('0') == std::string_view::npos) return {.least_digits = code.size()};
  const std::string letters = placeholders_of(code);
  const auto has = [&](std::string_view any) { return letters.find_first_of(any) != std::string::npos; };
  const std::size_t point = letters.find("s.0");
  if (has("#?") || (has("0") && point == std::string::npos)) return {};  // a number with its unit, as in 0.0 h
  NumberFormat format{.has_clock = has("hs["), .has_seconds = has("s"), .is_elapsed = has("[")};
  format.has_date = !format.is_elapsed && (has("yd") || (has("m") && !format.has_clock));
  if (point != std::string::npos)
    format.decimals = static_cast<int>(TextCursor(letters.substr(point + 2, 3)).take_digits().size());
  return format;
}

NumberFormat built_in_format(std::size_t number) {
  const auto within = [number](std::size_t first, std::size_t last) { return number >= first && number <= last; };
  if (number == 18 || number == 20 || number == 32 || number == 75) return number_format("h:mm");
  if (number == 19 || number == 21 || number == 33 || number == 45 || number == 76) return number_format("h:mm:ss");
  if (number == 22 || number == 77) return number_format("d/m/y h:mm");
  if (number == 46 || number == 79) return number_format("[h]:mm:ss");
  if (number == 47 || number == 80) return number_format("mm:ss.0");
  return {.has_date = within(14, 17) || within(27, 36) || within(50, 58) || within(71, 74) || number == 81};
}

std::optional<ShownTime> show_serial(double serial, NumberFormat format, bool from_1904) {
  constexpr double last_serial = 2'958'466;  // the end of the year 9999
  if (serial < 0 || serial >= last_serial) return std::nullopt;
  std::int64_t ticks_per_second = 1;
  for (int digit = 0; digit < format.decimals; ++digit) ticks_per_second *= 10;
  const std::int64_t ticks = std::llround(serial * static_cast<double>(seconds_per_day * ticks_per_second));
  std::int64_t seconds = ticks / ticks_per_second;

  ShownTime shown;
  if (format.has_clock && !format.has_seconds && seconds % 60 != 0) {
    shown.hidden = ShownTime::Hidden::seconds;
    seconds -= seconds % 60;
  }
  const std::int64_t day = seconds / seconds_per_day;
  constexpr int longest_clock_in_days = 60;  // beyond it, the day under a clock is a date
  const bool is_dated = format.has_date ? day > 0 || from_1904 : !format.is_elapsed && day > longest_clock_in_days;
  if (is_dated) {
    shown.text = date_of_serial(day, from_1904);
    seconds %= seconds_per_day;
    if (!format.has_clock && seconds == 0) return shown;
    shown.text += ' ';
  }
  if (!format.has_clock && seconds > 0) shown.hidden = ShownTime::Hidden::time_of_day;
  shown.text += fmt::format("{:02}:{:02}:{:02}", seconds / seconds_per_hour, seconds / 60 % 60, seconds % 60);
  if (ticks % ticks_per_second != 0) shown.text += fmt::format(".{:0{}}", ticks % ticks_per_second, format.decimals);
  return shown;
}

}  // namespace ifvs::io
