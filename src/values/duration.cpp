#include "values/duration.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "base/text_cursor.hpp"
#include "values/clock.hpp"
#include "values/numeral.hpp"

namespace ifvs {
namespace {

constexpr std::string_view not_a_duration = "is not a length of time such as 90s, 1h 30m or 01:30:00";

// From the longest, which is the order of a duration's terms.
enum class Unit : std::uint8_t { year, month, week, day, hour, minute, second, milli, micro, nano };

struct UnitDefinition {
  std::string_view names;
  std::uint32_t factor;  // the unit is factor * 10^exponent seconds; 0 if its length varies
  int exponent;
};

constexpr auto units = std::to_array<UnitDefinition>({
    {"y yr yrs year years", 0, 0},
    {"mo mos mon mons month months", 0, 0},
    {"w wk wks week weeks", 7 * seconds_per_day, 0},
    {"d day days night nights", seconds_per_day, 0},
    {"h hr hrs hour hours", seconds_per_hour, 0},
    {"m mn min mins minute minutes", seconds_per_minute, 0},
    {"s sec secs second seconds", 1, 0},
    {"ms msec msecs millis millisecond milliseconds", 1, -3},
    {"us usec usecs microsecond microseconds", 1, -6},
    {"ns nsec nsecs nanosecond nanoseconds", 1, -9},
});

// Adds up terms, and keeps the first fault.
class Total {
 public:
  void fail(std::string_view fault) {
    if (sum_) sum_ = {.fault = fault};
  }

  void add_term(const Value& count, Unit unit) {
    const UnitDefinition& definition = units[static_cast<std::size_t>(unit)];
    if (!count) fail(count.fault == not_a_number ? not_a_duration : count.fault);
    if (last_ && unit <= *last_) fail(not_a_duration);
    if (definition.factor == 0 && count.amount.mantissa != 0) fail("is in months or years, which have no fixed length");
    last_ = unit;

    const auto term = multiply(count.amount, {definition.factor, definition.exponent});
    if (const auto sum = term ? add(sum_.amount, *term) : std::nullopt) {
      sum_.amount = *sum;
      sum_.rounded = sum_.rounded || count.rounded;
    } else {
      fail("has more digits than can be held exactly");
    }
  }

  void add_term(int count, Unit unit) { add_term({.amount = {.mantissa = count}}, unit); }

  [[nodiscard]] bool failed() const { return !sum_; }
  [[nodiscard]] std::optional<Unit> last() const { return last_; }

  // Whole seconds get the exponent 0, like times.
  [[nodiscard]] Value result() const {
    if (!sum_) return {.fault = sum_.fault};
    if (!last_) return {.fault = not_a_duration};
    const auto whole = in_units(sum_.amount, 0);
    return {.amount = whole ? Decimal{.mantissa = *whole} : normalized(sum_.amount), .rounded = sum_.rounded};
  }

 private:
  Value sum_;
  std::optional<Unit> last_;
};

bool at_clock(TextCursor in) { return !in.take_digits().empty() && in.take(':'); }

bool at_closing_minutes(TextCursor in) { return in.take_int(2, 2).value_or(60) < 60 && in.done(); }

// H:MM, H:MM:SS.fff, M:SS or M:SS.fff
void take_clock_terms(TextCursor& in, ShortClock short_clock, Total& total) {
  constexpr int missing = 60;
  const int first = in.take_int(1, 9).value_or(-1);
  const int second = in.take(':') ? in.take_int(2, 2).value_or(missing) : missing;
  const bool has_third = in.take(':');
  const int third = has_third ? in.take_int(2, 2).value_or(missing) : 0;
  if (first < 0 || second >= 60 || third >= 60) return total.fail(not_a_duration);
  const bool has_hours = has_third || (short_clock == ShortClock::hours_minutes && in.done());
  if (has_hours) total.add_term(first, Unit::hour);
  total.add_term(has_hours ? second : first, Unit::minute);
  total.add_term(seconds_value(has_hours ? third : second, take_fraction(in), ValueKind::number), Unit::second);
}

// The days before a clock: Slurm's 1-02:00:00, Oracle's 1 02:00:00, .NET's 1.02:00:00.
void take_bare_days(TextCursor& in, Total& total) {
  TextCursor ahead = in;
  const auto days = ahead.take_int(1, 9);
  const bool separated = std::ranges::count(in.rest(), ':') == 2 ? ahead.take_any({"-", " ", "."}) : ahead.take('-');
  if (!days || !separated || !at_clock(ahead)) return;
  total.add_term(*days, Unit::day);
  in = ahead;
}

std::optional<Unit> take_unit(TextCursor& in) {
  if (in.take_any({"\u00B5s", "\u03BCs"})) return Unit::micro;  // the micro sign, and mu
  for (std::size_t i = 0; i < units.size(); ++i) {
    if (in.take_word(units[i].names)) return static_cast<Unit>(i);
  }
  return std::nullopt;
}

// 1.5h, 90 min, or the 30 of 1h30.
void take_term(TextCursor& in, DecimalMark mark, Total& total) {
  const bool bare_minutes = total.last() == Unit::hour && at_closing_minutes(in);
  const Value count = take_numeral(in, mark);
  in.take_spaces();
  if (count && in.rest() == "M" && total.last() < Unit::week) total.fail("could be months or minutes; write min");

  if (const auto unit = bare_minutes ? Unit::minute : take_unit(in)) {
    total.add_term(count, *unit);
    if (!is_digit(in.peek(1))) in.take('.');
  } else {
    total.fail(count && in.done() ? "has a number without a unit such as s, min, h or d" : not_a_duration);
  }
}

void take_terms(TextCursor& in, DecimalMark mark, ShortClock short_clock, Total& total) {
  take_bare_days(in, total);
  while (!in.done() && !total.failed()) {
    if (at_clock(in)) {
      take_clock_terms(in, total.last() ? ShortClock::hours_minutes : short_clock, total);
      return;
    }
    take_term(in, mark, total);
    const TextCursor after_term = in;
    in.take(',');
    in.take_spaces();
    if (in.take_word("and")) in.take_spaces();
    if (in.done() && !after_term.done()) total.fail(not_a_duration);
  }
}

// What follows the P of P1DT2H30M. ISO 8601 allows either decimal mark, and has no thousands.
void take_iso_terms(TextCursor& in, Total& total) {
  const DecimalMark mark = in.rest().find(',') == std::string_view::npos ? DecimalMark::point : DecimalMark::comma;
  std::string_view letters = "ymwd";
  Unit first = Unit::year;
  while (!in.done() && !total.failed()) {
    if (first == Unit::year && in.take_any({"T", "t"})) {
      letters = "hms";
      first = Unit::hour;
    }
    const Value count = take_numeral(in, mark);
    const std::size_t place = letters.find(to_lower(in.peek()));
    if (place == std::string_view::npos) {
      total.fail(not_a_duration);
      return;
    }
    in.take_bytes(1);
    total.add_term(count, static_cast<Unit>(static_cast<std::size_t>(first) + place));
  }
}

}  // namespace

Value parse_duration(std::string_view cell, DecimalMark mark, ShortClock short_clock) {
  TextCursor in(cell);
  // Programs disagree on how far a minus reaches: -1 day 02:00:00 is -22 hours to some and -26 to others.
  if (in.take_minus()) return unreadable(cell, is_digit(in.peek()) || in.take('P') ? "is negative" : not_a_duration);
  in.take_any({"+", "@ "});  // as Oracle and PostgreSQL may begin

  Total total;
  if (in.take_any({"P", "p"})) {
    take_iso_terms(in, total);
  } else {
    take_terms(in, mark, short_clock, total);
  }
  if (!in.done()) total.fail(not_a_duration);
  const Value result = total.result();
  return result ? result : unreadable(cell, result.fault);
}

bool is_short_clock(std::string_view cell) {
  TextCursor in(cell);
  return in.take_int(1, 9) && in.take(':') && at_closing_minutes(in);
}

bool is_clock_with_seconds(std::string_view cell) {
  const std::size_t colon = cell.find(':');
  return colon != std::string_view::npos && cell.find_first_of(":.,", colon + 1) != std::string_view::npos &&
         parse_duration(cell, DecimalMark::point);
}

std::optional<Decimal> seconds_in(std::string_view unit) {
  TextCursor in(unit);
  const std::optional<Unit> found = take_unit(in);
  if (!found || !in.done() || *found < Unit::week) return std::nullopt;
  const UnitDefinition& definition = units[static_cast<std::size_t>(*found)];
  return Decimal{definition.factor, definition.exponent};
}

}  // namespace ifvs
