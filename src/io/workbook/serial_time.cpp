#include "io/workbook/serial_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cmath>

#include "base/ascii.hpp"
#include "base/text_cursor.hpp"
#include "values/clock.hpp"
#include "values/duration.hpp"
#include "values/time.hpp"

namespace ifvs::io {
namespace {

struct SectionCode {
  std::string letters;    // its own, in lower case: without text in quotes, escapes, colours and locales
  std::string condition;  // such as <=1
  bool is_general = false;
};

SectionCode take_section(TextCursor& in) {
  SectionCode code;
  std::string& kept = code.letters;
  const auto take_through = [&in](char closing) {
    const std::string_view inside = in.take_bytes(in.rest().find(closing));
    in.take(closing);
    return to_lower(inside);
  };
  while (!in.done() && in.peek() != ';') {
    if (in.take('"')) {
      take_through('"');
    } else if (in.take('[')) {
      const std::string inside = take_through(']');
      if (is_one_of(inside, "h hh m mm s ss")) kept += '[' + inside;
      if (inside.find_first_of("<=>") == 0) code.condition = inside;
    } else if (in.take_any({"\\", "_", "*"})) {
      in.take_bytes(1);
    } else if (in.take_any({"AM/PM", "am/pm", "A/P", "a/p"})) {
      kept += 'h';
    } else if (in.take_word("general standard")) {
      code.is_general = true;
    } else {
      kept += to_lower(in.take_bytes(1));
    }
  }
  return code;
}

std::string date_of_serial(std::int64_t day, bool from_1904) {
  using std::chrono::year;
  // The 1900 system has a 29 February 1900, as its day 60.
  const std::chrono::sys_days epoch = from_1904 ? year(1904) / 1 / 1 : year(1899) / 12 / (day < 60 ? 31 : 30);
  const std::chrono::year_month_day date = epoch + std::chrono::days(day);
  return fmt::format("{:04}-{:02}-{:02}", int{date.year()}, unsigned{date.month()}, unsigned{date.day()});
}

NumberFormat number_format(const std::string& letters) {
  const auto has = [&](std::string_view any) { return letters.find_first_of(any) != std::string::npos; };
  const std::size_t point = letters.find("s.0");
  if (has("#?") || (has("0") && point == std::string::npos)) return {};  // a number with its unit, as in 0.0 h
  NumberFormat format{.has_clock = has("hs["), .has_seconds = has("s"), .is_elapsed = has("[")};
  format.has_date = !format.is_elapsed && (has("yd") || (has("m") && !format.has_clock));
  if (point != std::string::npos)
    format.decimals = static_cast<int>(TextCursor(letters.substr(point + 2, 3)).take_digits().size());
  return format;
}

}  // namespace

CellFormat::CellFormat(std::string_view code) {
  constexpr std::size_t most_sections = 3;  // a fourth is for text
  TextCursor in(code);
  do {
    const TextCursor begin = in;
    const SectionCode written = take_section(in);
    Section section{.format = number_format(written.letters)};
    if (const std::string_view whole = in.since(begin);
        whole.size() < 20 && whole.find_first_not_of('0') == std::string_view::npos)
      section.format.least_digits = whole.size();
    section.shows_value =
        section.format.is_time() || written.is_general || written.letters.find_first_of("0#?@") != std::string::npos;
    const std::string& condition = written.condition;
    section.relation = condition.substr(0, condition.find_first_not_of("<=>"));
    std::from_chars(condition.data() + section.relation.size(), condition.data() + condition.size(), section.limit);
    sections_.push_back(std::move(section));
  } while (in.take(';') && sections_.size() < most_sections);

  // Without conditions, the sections are for positive numbers, negative ones and zero.
  if (sections_.size() > 1 && sections_[0].relation.empty()) sections_[0].relation = sections_.size() == 2 ? ">=" : ">";
  if (sections_.size() > 2 && sections_[1].relation.empty()) sections_[1].relation = "<";
}

CellFormat CellFormat::built_in(std::size_t number) {
  const auto within = [number](std::size_t first, std::size_t last) { return number >= first && number <= last; };
  if (number == 18 || number == 20 || number == 32 || number == 75) return CellFormat("h:mm");
  if (number == 19 || number == 21 || number == 33 || number == 45 || number == 76) return CellFormat("h:mm:ss");
  if (number == 22 || number == 77) return CellFormat("d/m/y h:mm");
  if (number == 46 || number == 79) return CellFormat("[h]:mm:ss");
  if (number == 47 || number == 80) return CellFormat("mm:ss.0");
  const bool is_date = within(14, 17) || within(27, 36) || within(50, 58) || within(71, 74) || number == 81;
  return is_date ? CellFormat("d/m/y") : CellFormat();
}

bool CellFormat::Section::holds_for(double value) const {
  const auto allows = [this](char sign) { return relation.find(sign) != std::string::npos; };
  return relation.empty() || (allows('<') && value < limit) || (allows('=') && value == limit) ||
         (allows('>') && value > limit);
}

// A section that shows only a text, such as "midnight", leaves it to the others to say what the value is.
std::optional<NumberFormat> CellFormat::for_value(double value) const {
  const auto own = std::ranges::find_if(sections_, [value](const Section& each) { return each.holds_for(value); });
  if (own != sections_.end() && own->shows_value) return own->format;
  const auto other = std::ranges::find_if(sections_, &Section::shows_value);
  if (other == sections_.end()) return NumberFormat{};
  return value == 0 && other->format.has_date ? std::nullopt : std::optional(other->format);
}

std::optional<StrictTime> read_strict_time(std::string_view text) {
  constexpr double serial_of_1970 = 25'569;
  const bool is_elapsed = text.starts_with('P');
  if (text.ends_with('Z')) text.remove_suffix(1);  // a sheet knows no zones, and shows the time as it stands
  if (text.starts_with('T')) text.remove_prefix(1);
  const Value time = is_elapsed ? parse_duration(text, DecimalMark::point) : parse_time(text, DateOrder::ymd);
  if (!time || time.kind == ValueKind::instant) return std::nullopt;
  const bool has_date = !is_elapsed && time.kind != ValueKind::time_of_day;
  double serial = to_double(time.amount) / seconds_per_day + (has_date ? serial_of_1970 : 0);
  if (has_date && serial >= 1 && serial < 61) serial -= 1;  // before the 29 February 1900 that serials count
  const bool has_clock = time.kind != ValueKind::date;
  return StrictTime{serial,
                    {.has_date = has_date,
                     .has_clock = has_clock,
                     .has_seconds = has_clock,
                     .is_elapsed = is_elapsed,
                     .decimals = 3}};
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
