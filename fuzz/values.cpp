#include <ifvs/intervals.hpp>

#include "base/weekdays.hpp"
#include "io/values/duration.hpp"
#include "io/values/number.hpp"
#include "io/values/numeric_time.hpp"
#include "io/values/range.hpp"
#include "io/values/time.hpp"
#include "targets.hpp"

namespace ifvs::fuzz {

void numbers(std::string_view bytes) {
  for (const io::DecimalMark mark : {io::DecimalMark::point, io::DecimalMark::comma}) {
    const io::Value amount = io::parse_amount(bytes, mark);
    const io::Value number = io::parse_number(bytes, mark);
    expect(!number || (amount && amount.amount == number.amount), "a number is an amount");
    if (!amount) continue;
    const io::Value again = io::parse_number(to_string(amount.amount), io::DecimalMark::point);
    expect(!again || again.amount == amount.amount, "a number reads back as it is written");
  }
}

void times(std::string_view bytes) {
  const io::Value duration = io::parse_duration(bytes, io::DecimalMark::point);
  expect(!duration || duration.amount.mantissa >= 0, "a duration is not negative");

  if (const auto range = io::split_range(bytes))
    expect(bytes.starts_with(range->start) && bytes.ends_with(range->end), "a range is its cell");
  if (const auto days = parse_weekdays(bytes)) expect(days->any(), "weekdays are some days");
  if (const auto day = io::day_number(bytes))
    expect(static_cast<bool>(io::parse_time(format_time(day->amount, day->kind), io::DateOrder::dmy)),
           "a day number is a day");

  const io::Value day_first = io::parse_time(bytes, io::DateOrder::dmy);
  const io::Value month_first = io::parse_time(bytes, io::DateOrder::mdy);
  expect(io::needs_date_order(bytes) ||
             (static_cast<bool>(day_first) == static_cast<bool>(month_first) && day_first.amount == month_first.amount),
         "the order matters only where it is said to");
  const io::Value time = io::parse_time(bytes, io::DateOrder::ymd);
  if (!time || time.kind == io::ValueKind::time_of_day) return;
  const io::Value again = io::parse_time(format_time(time.amount, time.kind), io::DateOrder::dmy);
  expect(!again || again.amount == time.amount, "a time reads back as it is written");
}

}  // namespace ifvs::fuzz
