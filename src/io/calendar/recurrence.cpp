#include "io/calendar/recurrence.hpp"

#include <fmt/format.h>
#include <libical/ical.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <memory>
#include <span>
#include <utility>

#include "base/printable.hpp"
#include "io/source/lazy_function.hpp"
#include "values/clock.hpp"

namespace ifvs::io {
namespace {

IFVS_LAZY(ical, icalrecur_iterator_free);
IFVS_LAZY(ical, icalrecur_iterator_new);
IFVS_LAZY(ical, icalrecur_iterator_next);
IFVS_LAZY(ical, icalrecurrencetype_from_string);
IFVS_LAZY(ical, icaltime_is_null_time);

icaltimetype to_ical(std::int64_t local, bool is_date) {
  const std::chrono::sys_seconds when{std::chrono::seconds(local)};
  const auto day = std::chrono::floor<std::chrono::days>(when);
  const std::chrono::year_month_day date(day);
  const auto clock = static_cast<int>(is_date ? 0 : (when - day).count());
  icaltimetype time{};
  time.year = int{date.year()};
  time.month = static_cast<int>(unsigned{date.month()});
  time.day = static_cast<int>(unsigned{date.day()});
  time.hour = clock / seconds_per_hour;
  time.minute = clock / 60 % 60;
  time.second = clock % 60;
  time.is_date = int{is_date};
  return time;
}

std::int64_t from_ical(const icaltimetype& time) {
  const std::chrono::sys_days day = std::chrono::year(time.year) / time.month / time.day;
  const int clock =
      time.is_date != 0 ? 0 : time.hour * seconds_per_hour + time.minute * seconds_per_minute + time.second;
  return day.time_since_epoch().count() * std::int64_t{seconds_per_day} + clock;
}

std::span<short> listed(std::span<short> list) {
  return {list.begin(), std::ranges::find(list, ICAL_RECURRENCE_ARRAY_MAX)};
}

// What libical tries in one period of a rule, such as a week or a year. It tries each time, even if the rule then lets
// none pass.
class Tries {
 public:
  explicit Tries(icalrecurrencetype& rule) : rule_(rule) {
    const auto count = [&](std::span<short> list, icalrecurrencetype_frequency from) {
      return rule.freq >= from ? static_cast<double>(std::max<std::size_t>(listed(list).size(), 1)) : 1;
    };
    on_a_day_ = count(rule.by_second, ICAL_MINUTELY_RECURRENCE) * count(rule.by_minute, ICAL_HOURLY_RECURRENCE) *
                count(rule.by_hour, ICAL_DAILY_RECURRENCE);
    days_ = count(rule.by_day, ICAL_WEEKLY_RECURRENCE);
    if (rule.freq < ICAL_MONTHLY_RECURRENCE) return;
    const auto is_unnumbered = [](short day) { return day <= ICAL_SATURDAY_WEEKDAY && day > 0; };  // MO, and not 2MO
    const bool is_weekly = std::ranges::any_of(listed(rule.by_day), is_unnumbered);
    days_ = std::max(days_ * (is_weekly ? 5 : 1), count(rule.by_month_day, ICAL_MONTHLY_RECURRENCE));
    const double months =
        listed(rule.by_month).empty() && is_weekly ? 12 : count(rule.by_month, ICAL_YEARLY_RECURRENCE);
    if (rule.freq == ICAL_YEARLY_RECURRENCE)
      days_ = std::max(days_ * months, count(rule.by_year_day, ICAL_YEARLY_RECURRENCE));
  }

  [[nodiscard]] double per_second() const {
    constexpr auto periods = std::to_array<double>({1, 60, 3600, 86'400, 7 * 86'400, 28 * 86'400, 365 * 86'400});
    return on_a_day_ * days_ / (periods.at(rule_.freq) * rule_.interval);
  }

  // It begins with the period that the start is in.
  [[nodiscard]] double before(const icaltimetype& start) const {
    const int earlier_months = rule_.freq == ICAL_YEARLY_RECURRENCE ? start.month - 1 : 0;
    const double days_so_far = rule_.freq < ICAL_MONTHLY_RECURRENCE ? 7 : 31 * earlier_months + start.day;
    return on_a_day_ * std::min(days_, days_so_far) - 1;
  }

 private:
  const icalrecurrencetype& rule_;
  double on_a_day_;
  double days_;
};

// Against dateutil, libical 3.0 gives wrong days for these, without a word. Calendar programs hardly write them.
bool is_beyond_libical(icalrecurrencetype& rule) {
  const auto has = [](std::span<short> list) { return !listed(list).empty(); };
  const bool has_several_times =
      listed(rule.by_hour).size() > 1 || listed(rule.by_minute).size() > 1 || listed(rule.by_second).size() > 1;
  const bool limits_its_own_steps = (rule.freq <= ICAL_HOURLY_RECURRENCE && has(rule.by_hour)) ||
                                    (rule.freq <= ICAL_MINUTELY_RECURRENCE && has(rule.by_minute)) ||
                                    (rule.freq == ICAL_SECONDLY_RECURRENCE && has(rule.by_second));
  const bool is_short = rule.freq < ICAL_MONTHLY_RECURRENCE;
  const bool counts_back = rule.by_month_day[0] < 0;
  const bool is_yearly = rule.freq == ICAL_YEARLY_RECURRENCE;
  if (has(rule.by_set_pos) && (is_short || has_several_times || counts_back)) return true;
  if (has(rule.by_year_day) && (!is_yearly || has(rule.by_month) || has(rule.by_month_day))) return true;
  return has(rule.by_week_no) || limits_its_own_steps || (is_short && counts_back) ||
         (is_yearly && has(rule.by_month_day) && !has(rule.by_month));
}

// Counted from the rule's first day of the week.
std::int64_t week_number(std::int64_t local, const icalrecurrencetype& rule) {
  const std::chrono::days since_week_began(ICAL_THURSDAY_WEEKDAY - rule.week_start);  // in 1970, on its first day
  return std::chrono::floor<std::chrono::weeks>(std::chrono::seconds(local) + since_week_began).count();
}

icalrecurrencetype parse_pattern(const std::string& pattern, bool is_all_day) {
  constexpr std::size_t longest = 2000;
  const bool is_gregorian = pattern.find("RSCALE") == std::string::npos;
  icalrecurrencetype rule =
      icalrecurrencetype_from_string(is_gregorian && pattern.size() < longest ? pattern.c_str() : "");
  if (rule.freq == ICAL_NO_RECURRENCE || rule.interval < 1)
    throw BadEvent(fmt::format("the rule {} cannot be read", in_quotes(pattern)));
  for (const std::span<short> list :
       std::initializer_list<std::span<short>>{rule.by_second, rule.by_minute, rule.by_hour, rule.by_month_day})
    std::ranges::sort(listed(list));  // as libical assumes
  if (is_all_day) {                   // RFC 5545 says to ignore these
    for (const std::span<short> list :
         std::initializer_list<std::span<short>>{rule.by_second, rule.by_minute, rule.by_hour})
      std::ranges::fill(list, ICAL_RECURRENCE_ARRAY_MAX);
  }
  if (is_beyond_libical(rule))
    throw BadEvent(fmt::format("the rule {} is of a kind that is not supported", in_quotes(pattern)));
  return rule;
}

[[noreturn]] void refuse_as_runaway() {
  throw RunawayRule(
      fmt::format("the calendar's rules repeat more than {} times; give an earlier --until, or simplify this rule",
                  size_limits::recurrence_steps));
}

[[noreturn]] void refuse_as_endless() {
  throw RunawayRule(
      "it repeats without end, or into the year 2500; say how far to go with --until, as in --until 2030-01-01");
}

}  // namespace

// It went through thousands of years.
void Recurrences::charge_vain_search() { charge(size_limits::recurrence_steps / 10.0); }

void Recurrences::charge(double steps) {
  steps_left_ -= steps;
  if (steps_left_ < 0) refuse_as_runaway();
}

std::vector<std::int64_t> Recurrences::expand(const Rule& rule, const CalendarTime& first, std::int64_t last) {
  icalrecurrencetype pattern = parse_pattern(rule.pattern, first.is_date);
  // libical may begin every other week in the wrong one, so it is asked for all.
  const short weeks_apart = pattern.freq == ICAL_WEEKLY_RECURRENCE ? std::exchange(pattern.interval, 1) : short{1};
  if (last >= calendar_horizon && !rule.count) refuse_as_endless();
  const Tries tries(pattern);
  charge(tries.before(to_ical(first.local, first.is_date)));
  const double rate = tries.per_second();
  const std::int64_t affordable = first.local + static_cast<std::int64_t>(std::min(steps_left_ / rate, 1e12));
  if (affordable < last && !rule.count) refuse_as_runaway();
  const std::int64_t stop = std::min({last, affordable, calendar_horizon});

  std::vector<std::int64_t> found;
  const auto is_complete = [&] { return rule.count && std::ssize(found) + 1 >= *rule.count; };
  if (last < first.local || is_complete()) return found;
  // libical looks for the next month or year that fits without regard to an end, so its work shows only if it has none.
  const bool is_long = pattern.freq >= ICAL_MONTHLY_RECURRENCE;
  if (!is_long) pattern.until = to_ical(stop, first.is_date);
  const std::unique_ptr<icalrecur_iterator, void (*)(icalrecur_iterator*)> iterator(
      icalrecur_iterator_new(pattern, to_ical(first.local, first.is_date)), icalrecur_iterator_free.get());
  if (iterator == nullptr) {
    charge_vain_search();
    throw BadEvent(fmt::format("no day fits the rule {}", in_quotes(rule.pattern)));
  }

  for (double steps = 0; !is_complete(); ++steps) {
    const icaltimetype next = icalrecur_iterator_next(iterator.get());
    const bool is_over = icaltime_is_null_time(next) != 0;
    if (is_over && is_long) charge_vain_search();
    if (is_over || from_ical(next) > stop) break;
    if (steps > steps_left_) refuse_as_runaway();
    const std::int64_t local = from_ical(next);
    if (local > first.local && (week_number(local, pattern) - week_number(first.local, pattern)) % weeks_apart == 0)
      found.push_back(local);
  }
  if (!is_complete() && stop < last) stop == calendar_horizon ? refuse_as_endless() : refuse_as_runaway();
  const std::int64_t reached = is_complete() ? found.back() : stop;
  steps_left_ -= std::max(static_cast<double>(found.size()), rate * static_cast<double>(reached - first.local));
  return found;
}

}  // namespace ifvs::io
