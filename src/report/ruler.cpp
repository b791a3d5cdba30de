#include "report/ruler.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <string_view>

#include "base/civil_time.hpp"
#include "report/text.hpp"

namespace ifvs::report {
namespace {

namespace chrono = std::chrono;

constexpr double calendar_seconds = 2.6e11;  // a little past the year 9999
constexpr std::int64_t seconds_a_month = 2'629'746;

Sum floor_divide(Sum a, Sum b) { return (a / b) - (a % b < 0 ? 1 : 0); }
Sum round_up(Sum value, Sum step) { return -floor_divide(-value, step) * step; }

std::int64_t power_of_ten(int exponent) {
  std::int64_t power = 1;
  for (; exponent > 0; --exponent) power *= 10;
  return power;
}

// Without a comma in four digits, which may well be a year.
std::string number_text(Sum place, int exponent) {
  std::string text = decimal(place, exponent);
  if (std::abs(static_cast<double>(place)) * std::pow(10.0, exponent) < 10'000) std::erase(text, ',');
  return text;
}

// A place on a ruler of times, as a calendar and a clock read it.
struct Moment : CivilTime {
  Moment(const Ruler& ruler, Sum place) : CivilTime(at({place, ruler.exponent}).value_or(CivilTime{})) {}

  [[nodiscard]] std::string year() const { return std::to_string(int{date().year()}); }

  [[nodiscard]] std::string month() const {
    constexpr std::string_view names = "JanFebMarAprMayJunJulAugSepOctNovDec";
    return std::string(names.substr(std::size_t{3} * (unsigned{date().month()} - 1), 3));
  }
  [[nodiscard]] std::string day_and_month() const { return std::to_string(unsigned{date().day()}) + " " + month(); }
  [[nodiscard]] std::string days_later() const { return day == 0 ? "" : (day > 0 ? "+" : "") + counted(day, "day"); }

  // With seconds only if steps of `step` need them.
  [[nodiscard]] std::string clock(const Ruler& ruler, Sum step) const {
    return clock_text(step % (Sum{ruler.second} * 60) != 0);
  }
};

// The least of 1, 2, 5, 10, 20, 50... that is at least `least`.
Sum round_step(double least) {
  for (Sum power = 1;; power *= 10) {
    for (const int digit : {1, 2, 5}) {
      if (static_cast<double>(power * digit) >= least) return power * digit;
    }
  }
}

// The same on a clock, up to a fortnight; beyond that, 0.
Sum clock_step(const Ruler& ruler, double least) {
  if (least <= static_cast<double>(ruler.second)) return round_step(least);
  constexpr std::array seconds{2,    5,    10,   15,     30,     60,     120,    300,     600,     900,
                               1800, 3600, 7200, 10'800, 21'600, 43'200, 86'400, 172'800, 604'800, 1'209'600};
  for (const Sum count : seconds) {
    if (static_cast<double>(count * ruler.second) >= least) return count * ruler.second;
  }
  return 0;
}

std::vector<Tick> number_ticks(const Ruler& ruler, Place first, Place last, Sum step) {
  std::vector<Tick> ticks;
  for (Sum at = round_up(first, step); at <= last; at += step) {
    ticks.push_back({static_cast<Place>(at), number_text(at, ruler.exponent)});
  }
  return ticks;
}

std::vector<Tick> clock_ticks(const Ruler& ruler, Place first, Place last, Sum step) {
  const Sum day = Sum{ruler.second} * seconds_a_day;
  const Sum monday = step > 2 * day ? 4 * day : 0;
  std::vector<Tick> ticks;
  for (Sum at = round_up(first - monday, step) + monday; at <= last; at += step) {
    const Moment moment(ruler, at);
    Tick tick{static_cast<Place>(at), moment.clock(ruler, step), moment.days_later()};
    if (ruler.kind == AxisKind::date_time) {
      if (step >= day) tick.label = moment.day_and_month();
      tick.context = (step >= day ? "" : moment.day_and_month() + " ") + moment.year();
    }
    ticks.push_back(std::move(tick));
  }
  return ticks;
}

std::vector<Tick> month_ticks(const Ruler& ruler, Place first, Place last, double least_months) {
  int step = least_months <= 3 ? 3 : 6;
  if (least_months <= 1) step = 1;
  if (least_months > 6) step = 12 * static_cast<int>(round_step(least_months / 12));

  std::vector<Tick> ticks;
  const auto year = static_cast<int>(round_up(int{Moment(ruler, first).date().year()}, std::max(step / 12, 1)));
  for (auto month = chrono::year(year) / chrono::January;; month += chrono::months(step)) {
    const Sum at = Sum{chrono::sys_days(month / 1).time_since_epoch().count()} * seconds_a_day * ruler.second;
    if (at > last) return ticks;
    if (at < first) continue;
    const Moment moment(ruler, at);
    ticks.push_back(
        {static_cast<Place>(at), step < 12 ? moment.month() : moment.year(), step < 12 ? moment.year() : ""});
  }
}

// The greatest distance from zero, in seconds or plain numbers.
double reach(const Intervals& intervals, const Axis& axis) {
  double most = 0;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    for (const Coordinate coordinate : {intervals.start[i], intervals.end[i]}) {
      const double value = axis.position ? axis.position(coordinate) : static_cast<double>(coordinate);
      if (std::isfinite(value)) most = std::max(most, std::abs(value));
    }
  }
  return axis.position ? most : most * std::pow(10.0, axis.exponent);
}

Sum find_grain(const Intervals& intervals, const Ruler& ruler) {
  for (const std::int64_t seconds : {seconds_a_day, std::int64_t{60}}) {
    const Sum grain = Sum{ruler.second} * seconds;
    std::size_t i = 0;
    const auto on_grain = [&](Coordinate coordinate) { return ruler.place(coordinate) % grain == 0; };
    while (i < intervals.size && on_grain(intervals.start[i]) && on_grain(intervals.end[i])) ++i;
    if (i == intervals.size) return grain;
  }
  return 1;
}

}  // namespace

Place Ruler::place(Coordinate coordinate) const {
  if (!axis->position) return coordinate * power_of_ten(axis->exponent - exponent);
  constexpr double limit = 2e15;  // past every finite value
  const double units = axis->position(coordinate) * std::pow(10.0, -exponent);
  return std::isnan(units) ? 0 : std::llround(std::clamp(units, -limit, limit));
}

std::string Ruler::text(Coordinate coordinate) const {
  if (axis->text) return displayable(axis->text(coordinate));
  if (kind == AxisKind::number) return number_text(place(coordinate), exponent);

  const Moment moment(*this, place(coordinate));
  const std::string clock = moment.clock(*this, grain);
  if (kind == AxisKind::time_of_day) return clock + (moment.day == 0 ? "" : " ") + moment.days_later();
  return moment.date_text() + (grain == Sum{second} * seconds_a_day ? "" : " " + clock);
}

Ruler make_ruler(const Intervals& intervals, const Axis& axis) {
  Ruler ruler{.axis = &axis, .exponent = axis.exponent};
  const double most = reach(intervals, axis);
  if (axis.position) {  // keep the 15 digits that a double is sure of
    ruler.exponent = most == 0 ? 0 : std::max(static_cast<int>(std::ceil(std::log10(most))) - 15, -300);
  }
  if (axis.kind == AxisKind::number || !(most < calendar_seconds) || std::abs(ruler.exponent) > 18) return ruler;

  ruler.kind = axis.kind;
  ruler.exponent = std::min(ruler.exponent, 0);
  ruler.second = power_of_ten(-ruler.exponent);
  ruler.grain = find_grain(intervals, ruler);
  return ruler;
}

std::vector<Tick> make_ticks(const Ruler& ruler, Place first, Place last, double width) {
  const auto ticks_apart = [&](double pixels) {
    const double least =
        std::max(static_cast<double>(Sum{last} - first) * pixels / width, static_cast<double>(ruler.grain));
    if (ruler.kind == AxisKind::number) return number_ticks(ruler, first, last, round_step(least));
    if (const Sum step = clock_step(ruler, least); step != 0) return clock_ticks(ruler, first, last, step);
    return month_ticks(ruler, first, last, least / static_cast<double>(ruler.second) / seconds_a_month);
  };
  std::size_t longest = 0;
  for (const Tick& tick : ticks_apart(56)) longest = std::max(longest, tick.label.size());
  std::vector<Tick> ticks = ticks_apart(std::max(56.0, (6.5 * static_cast<double>(longest)) + 16));

  for (std::size_t i = ticks.size(); i-- > 1;) {
    if (ticks[i].context == ticks[i - 1].context) ticks[i].context.clear();
  }
  return ticks;
}

}  // namespace ifvs::report
