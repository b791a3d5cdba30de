#include "values/clock.hpp"

#include <cstddef>
#include <string_view>

namespace ifvs {
namespace {

constexpr std::size_t max_second_places = 26;  // and 12 digits of whole seconds make the 38 that 128 bits hold

enum class Half : std::uint8_t { am, pm, noon, midnight };

// The figures of a clock, and whether their shape alone shows them to be one.
struct Figures {
  Clock clock;
  ClockPlace needs;
};

Fraction to_fraction(std::string_view digits) {
  digits = digits.substr(0, digits.find_last_not_of('0') + 1);
  Fraction fraction{.rounded = digits.size() > max_second_places};
  for (const char digit : digits.substr(0, max_second_places)) {
    fraction.digits = fraction.digits * 10 + (digit - '0');
    ++fraction.places;
  }
  if (fraction.rounded) {
    if (digits[max_second_places] >= '5') ++fraction.digits;
    for (; fraction.places > 0 && fraction.digits % 10 == 0; --fraction.places) fraction.digits /= 10;
  }
  return fraction;
}

bool take_before_digit(TextCursor& in, char separator) { return is_digit(in.peek(1)) && in.take(separator); }

// 1030 or 103015.25
std::optional<Figures> take_packed(TextCursor& in, std::string_view digits) {
  if (digits.size() != 4 && digits.size() != 6) return std::nullopt;
  Clock clock{.hour = to_int(digits.substr(0, 2)), .minute = to_int(digits.substr(2, 2))};
  if (digits.size() == 6) {
    clock.second = to_int(digits.substr(4));
    clock.fraction = take_fraction(in);
  }
  return Figures{.clock = clock, .needs = ClockPlace::after_date};
}

// What follows the hour and its separator in 10:30, 10.30.15 or 10:30:15.25.
std::optional<Figures> take_separated(TextCursor& in, int hour, char separator) {
  const bool padded = is_digit(in.peek(1));
  const auto minute = in.take_int(separator == ':' ? 1 : 2, 2);
  if (!minute) return std::nullopt;
  Clock clock{.hour = hour, .minute = *minute};
  if (take_before_digit(in, separator)) {
    clock.second = in.take_int(1, 2);
    if (!clock.second) return std::nullopt;
    // SQL Server puts a colon before milliseconds.
    const bool milliseconds = is_digit(in.peek(2)) && is_digit(in.peek(3)) && take_before_digit(in, ':');
    clock.fraction = milliseconds ? to_fraction(in.take_digits()) : take_fraction(in);
  } else if (separator == '-') {
    return std::nullopt;  // 10-12 is more likely a range of hours
  }
  return Figures{.clock = clock, .needs = separator == ':' && padded ? ClockPlace::anywhere : ClockPlace::after_date};
}

// A number and one of these signs, as in 30分.
std::optional<int> take_counted(TextCursor& in, std::initializer_list<std::string_view> signs) {
  TextCursor ahead = in;
  ahead.take_spaces();
  const auto count = ahead.take_int(1, 2);
  if (!count || !ahead.take_any(signs)) return std::nullopt;
  in = ahead;
  return count;
}

// What follows the hour in 9h, 9 h 30 or 9時30分15秒.
std::optional<Clock> take_lettered(TextCursor& in, int hour) {
  Clock clock{.hour = hour};
  if (in.take_any({"時", "时", "点", "시"})) {
    clock.minute = take_counted(in, {"分", "분"}).value_or(0);
    clock.second = take_counted(in, {"秒", "초"});
    return clock;
  }
  TextCursor ahead = in;
  ahead.take_spaces();
  if (!ahead.take_word("h")) return std::nullopt;
  in = ahead;
  ahead.take_spaces();
  if (const auto minute = ahead.take_int(2, 2)) {
    clock.minute = *minute;
    in = ahead;
  }
  return clock;
}

std::optional<Figures> take_figures(TextCursor& in) {
  const std::string_view digits = in.take_digits();
  if (digits.size() == 3 && in.peek() != ':') return std::nullopt;
  if (digits.empty() || digits.size() > 3) return take_packed(in, digits);

  const int hour = to_int(digits);
  for (const char separator : {':', '.', '-'}) {
    TextCursor ahead = in;
    if (!take_before_digit(ahead, separator)) continue;
    if (const auto figures = take_separated(ahead, hour, separator)) {
      in = ahead;
      return figures;
    }
    return std::nullopt;
  }
  if (const auto clock = take_lettered(in, hour)) return Figures{.clock = *clock, .needs = ClockPlace::anywhere};
  return Figures{.clock = {.hour = hour}, .needs = ClockPlace::after_t};
}

// 10.5, 10:30,5 or 1030.5
std::optional<Clock> take_with_fraction(TextCursor& in) {
  TextCursor ahead = in;
  const std::string_view whole = ahead.take_digits();
  if (whole.size() != 2 && whole.size() != 4) return std::nullopt;
  Clock clock{.hour = to_int(whole.substr(0, 2)), .minute = to_int(whole.substr(2))};
  const auto minute = whole.size() == 2 && ahead.take(':') ? ahead.take_int(2, 2) : std::nullopt;
  if (!take_before_digit(ahead, '.') && !take_before_digit(ahead, ',')) return std::nullopt;
  Fraction fraction = to_fraction(ahead.take_digits());
  if (ahead.peek() == '.') return std::nullopt;  // 10.30.15

  Sum one = 1;
  for (int place = 0; place < fraction.places; ++place) one *= 10;
  fraction.digits *= minute || whole.size() == 4 ? seconds_per_minute : seconds_per_hour;
  const auto seconds = static_cast<int>(fraction.digits / one);
  fraction.digits %= one;
  for (; fraction.places > 0 && fraction.digits % 10 == 0; --fraction.places) fraction.digits /= 10;
  clock.minute += minute.value_or(0) + seconds / seconds_per_minute;
  clock.second = seconds % seconds_per_minute;
  clock.fraction = fraction;
  clock.possible = clock.minute < 60;
  in = ahead;
  return clock;
}

std::optional<Half> take_noon_or_midnight(TextCursor& in) {
  if (in.take_word("noon midday")) return Half::noon;
  if (in.take_word("midnight")) return Half::midnight;
  return std::nullopt;
}

// Chinese, Japanese and Korean put it before the figures.
std::optional<Half> take_leading_half(TextCursor& in) {
  if (in.take_any({"上午", "午前", "오전"})) return Half::am;
  if (in.take_any({"下午", "午後", "오후"})) return Half::pm;
  return std::nullopt;
}

// AM, a.m., a. m. or a
std::optional<Half> take_trailing_half(TextCursor& in) {
  const Half half = to_lower(in.peek()) == 'a' ? Half::am : Half::pm;
  if (in.take_word("a p")) {
    TextCursor ahead = in;
    ahead.take('.');
    ahead.take_spaces();
    if (ahead.take_word("m")) in = ahead;
  } else if (!in.take_word("am pm")) {
    return take_noon_or_midnight(in);
  }
  in.take('.');
  return half;
}

void convert_to_24_hours(Clock& clock, Half half) {
  const bool morning = half == Half::am || half == Half::midnight;
  if (half == Half::noon || half == Half::midnight) {
    clock.possible = clock.whole_seconds() == 12 * seconds_per_hour && clock.fraction.digits == 0;
  } else {
    clock.possible = clock.hour <= (morning ? 12 : 23);  // 14:00 PM says the same thing twice
  }
  clock.twelve_hour = true;
  clock.hour = clock.hour % 12 + (morning ? 0 : 12);
}

}  // namespace

Fraction take_fraction(TextCursor& in) {
  return take_before_digit(in, '.') || take_before_digit(in, ',') ? to_fraction(in.take_digits()) : Fraction{};
}

Value seconds_value(std::int64_t seconds, const Fraction& fraction, ValueKind kind) {
  Sum mantissa = seconds;
  for (int place = 0; place < fraction.places; ++place) mantissa *= 10;
  return {.amount = {.mantissa = mantissa + fraction.digits, .exponent = -fraction.places},
          .kind = kind,
          .rounded = fraction.rounded};
}

std::optional<Clock> take_clock(TextCursor& in, ClockPlace place) {
  if (const auto named = take_noon_or_midnight(in))
    return Clock{.hour = named == Half::noon ? 12 : 0, .twelve_hour = true};
  if (const auto clock = place == ClockPlace::after_t ? take_with_fraction(in) : std::nullopt) return clock;

  TextCursor ahead = in;
  std::optional<Half> half = take_leading_half(ahead);
  ahead.take_spaces();
  const auto figures = take_figures(ahead);
  if (!figures) return std::nullopt;

  TextCursor suffix = ahead;
  suffix.take_spaces();
  const bool labelled = suffix.take_word("h hrs Uhr");
  if (!half && !labelled) half = take_trailing_half(suffix);
  if (half || labelled) ahead = suffix;
  // A label does not vouch for the figures: 1.50 h is a length of time.
  if (!half && figures->needs > place) return std::nullopt;

  Clock clock = figures->clock;
  if (half) convert_to_24_hours(clock, *half);
  clock.possible = clock.possible && clock.minute < 60 && clock.second.value_or(0) <= 60;
  in = ahead;
  return clock;
}

}  // namespace ifvs
