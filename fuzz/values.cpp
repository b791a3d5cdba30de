#include <ifvs/error.hpp>
#include <ifvs/intervals.hpp>

#include "base/weekdays.hpp"
#include "formulation/allowed_cell.hpp"
#include "targets.hpp"
#include "values/duration.hpp"
#include "values/number.hpp"
#include "values/numeric_time.hpp"
#include "values/range.hpp"
#include "values/time.hpp"

namespace ifvs::fuzz {

void numbers(std::string_view bytes) {
  for (const DecimalMark mark : {DecimalMark::point, DecimalMark::comma}) {
    const Value amount = parse_amount(bytes, mark);
    const Value number = parse_number(bytes, mark);
    expect(!number || (amount && amount.amount == number.amount), "a number is an amount");
    if (!amount) continue;
    const Value again = parse_number(to_string(amount.amount), DecimalMark::point);
    expect(!again || again.amount == amount.amount, "a number reads back as it is written");
  }
}

void places(std::string_view bytes) {
  NameTable known;
  known.add("Hall, East");
  try {
    const auto list = parse_allowed(bytes, known, bytes.size() % 2 == 0 ? DecimalMark::point : DecimalMark::comma);
    expect(list.has_value() != without_padding(bytes).empty(), "only an empty cell allows all");
  } catch (const InvalidInput& refusal) {
    expect(std::string_view(refusal.what()).starts_with("allows "), "a refusal can follow the name of a row");
  }
}

void times(std::string_view bytes) {
  const Value duration = parse_duration(bytes, DecimalMark::point);
  expect(!duration || duration.amount.mantissa >= 0, "a duration is not negative");

  if (const auto range = split_range(bytes))
    expect(bytes.starts_with(range->start) && bytes.ends_with(range->end), "a range is its cell");
  if (const auto days = parse_weekdays(bytes)) expect(days->any(), "weekdays are some days");
  if (const auto day = day_number(bytes))
    expect(static_cast<bool>(parse_time(format_time(day->amount, day->kind), DateOrder::dmy)), "a day number is a day");

  const Value day_first = parse_time(bytes, DateOrder::dmy);
  const Value month_first = parse_time(bytes, DateOrder::mdy);
  expect(needs_date_order(bytes) ||
             (static_cast<bool>(day_first) == static_cast<bool>(month_first) && day_first.amount == month_first.amount),
         "the order matters only where it is said to");
  const Value time = parse_time(bytes, DateOrder::ymd);
  if (!time || time.kind == ValueKind::time_of_day) return;
  const Value again = parse_time(format_time(time.amount, time.kind), DateOrder::dmy);
  expect(!again || again.amount == time.amount, "a time reads back as it is written");
}

}  // namespace ifvs::fuzz
